import { hasAlias, kinds, tight } from "./subjects.js";

/** Ways to compute any type, which need no declaration. */
const inline = [
  (x) => `[${x}][0]`,
  (x) => `{ x: ${x} }["x"]`,
  (x) => `$Unbox<$Box<${x}>>`,
  (x) => `$At<$Box<${x}>, "boxed">`,
  (x) => `ReturnType<() => ${x}>`,
  (x) => `${tight(x)}[][number]`,
  (x) => `[${x}] extends [infer Same] ? Same : never`,
];

/** Ways that declare something, and so cannot be used for a type that mentions a type parameter. */
const declared = [
  (x, declare) => `${declare((name) => `interface ${name} { x: ${x} }`)}["x"]`,
  (x, declare) => `typeof ${declare((name) => `declare const ${name}: ${x};`)}`,
  (x, declare) =>
    `ReturnType<typeof ${declare((name) => `declare function ${name}(): ${x};`)}>`,
];

export const nodesOf = (subject) => [
  subject,
  ...subject.parts.flatMap(nodesOf),
];

/**
 * One spelling of a subject, with `hole.text` in the place of `hole.node`.
 * Only an alias of a primitive is ever put through a computed type, and not with `keepsAliases`.
 */
export function spell(subject, writer, options = {}) {
  const { pick, declare, isPlain } = writer;
  const { hole, keepsAliases } = options;
  const kind = kinds[subject.kind];
  const isGeneric = nodesOf(subject).includes(hole?.node);
  const mayLoseAlias = () =>
    !keepsAliases && !hasAlias(subject, "other") && pick([false, false, true]);
  const mayCompute = !isPlain && (!hasAlias(subject) || mayLoseAlias());

  let text = hole?.text;
  if (subject !== hole?.node) {
    const parts = subject.parts.map((part) => spell(part, writer, options));
    const computed = mayCompute ? (kind.computed?.(...parts) ?? []) : [];
    const written = kind.written(...parts);
    text = pick(
      isPlain && parts.length === 0
        ? written.slice(0, 1)
        : [...written, ...computed],
    );
  } else if (hole.isConstrained) return text;

  const disguise = pick([
    "none",
    "none",
    "none",
    "alias",
    "computed",
    "computed",
  ]);
  if (disguise === "computed" && mayCompute)
    text = pick(isGeneric ? inline : [...declared, ...inline])(text, declare);
  if (disguise === "none" || isGeneric || !kind.isNominal) return text;
  return disguise === "alias" || pick([false, false, true])
    ? declare((name) => `type ${name} = ${text};`)
    : text;
}
