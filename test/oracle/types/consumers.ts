// The ways in which a service comes to ask for a type. Each declaration is one line, and asks for one thing.
import { declareBinding, rarely } from "./provisions.js";
import { nodesOf, spell } from "./spellings.js";
import { hasAlias, tight } from "./subjects.js";

/** How a generic declaration gets at a type: its parameters, the type in their terms, and the argument to give. */
function carrierOf(type, bound, mayCompute, { pick, declare }) {
  const limit = bound ? ` extends ${bound}` : "";
  const holding = `T extends { x: ${bound ?? "unknown"} }`;
  const holder = () => declare((name) => `interface ${name} { x: ${type} }`);
  const carriers = [
    () => [`T${limit}`, "T", type],
    () => [
      holding,
      'T["x"]',
      pick([true, false]) ? holder() : `{ x: ${type} }`,
    ],
    () => [`${holding}, U${limit} = T["x"]`, "U", holder()],
    (table = holder()) => [`T extends keyof ${table}`, `${table}[T]`, '"x"'],
    () => ["T", "$Unbox<T>", `$Box<${type}>`],
    () => ["T extends () => unknown", "ReturnType<T>", `() => ${type}`],
  ];
  const [parameters, text, argument] = pick(
    carriers.slice(0, mayCompute ? (bound ? 4 : 6) : 1),
  )();
  const names = text === "U" ? "T, U" : "T";
  return { parameters, names, text, argument };
}

const hosts = {
  base({ parameters, names, argument }, parameter, { declare, app, pick }) {
    const own = `declare readonly own: [${names}];`;
    const isHidden = pick([false, false, true]);
    let base = declare(
      (name) =>
        `abstract class ${name}<${parameters}> { ${own} constructor(readonly ${parameter}) {} }`,
      "bases",
    );
    if (isHidden)
      base = declare(
        (name) =>
          `abstract class ${name}<${parameters}> extends $${base}<${names}> {}`,
        "bases",
      );
    app(`extends $${base}<${argument}>`, "");
  },

  service({ parameters, names, argument }, parameter, { declare, app, pick }) {
    const service = declare(
      (name) =>
        `class ${name}<${parameters}> implements ${pick(["Singleton", "Injectable"])} { declare readonly own: [${names}]; constructor(readonly ${parameter}) {} }`,
      "bases",
    );
    app("", `constructor(readonly via: ${service}<${argument}>) {}`);
  },

  method({ parameters, names, argument }, parameter, writer) {
    const { declare, app } = writer;
    const result = declare(
      (name) => `interface ${name}<${parameters}> { own: [${names}] }`,
    );
    declareBinding(
      `<${parameters}>(${parameter}): ${result}<${names}>`,
      (name) => `$$made(${name}, got)`,
      writer,
      { file: "bases" },
    );
    app("", `constructor(readonly via: ${result}<${argument}>) {}`);
  },

  factory({ parameters, names, argument }, parameter, { declare, app, pick }) {
    const factory = declare(
      (name) =>
        `function ${name}<${parameters}>(_?: $Box<T>) { return class { declare readonly own: [${names}]; constructor(readonly ${parameter}) {} }; }`,
      "bases",
    );
    const isInferred = names === "T" && pick([true, false]);
    const call = isInferred ? `({} as $Box<${argument}>)` : `<${argument}>()`;
    app(`extends $${factory}${call}`, "");
  },
};

function forward(parameter, { declare, app }) {
  const base = declare(
    (name) => `class ${name} { constructor(readonly ${parameter}) {} }`,
    "bases",
  );
  app(
    `extends $${base}`,
    `constructor(...args: ConstructorParameters<typeof ${base}>) { super(...args); }`,
  );
}

/**
 * Adds a service that asks for `wrap` of the subject, itself or through something generic.
 * `bound` is what `wrap` demands of its argument, and `isMarked` says that it adds `All` or `Named`.
 */
export function ask(subject, wrap, writer, options = {}) {
  const { bound, isMarked, keepsAliases, isOptional } = options;
  const { pick } = writer;
  const parameterOf = (hole) => {
    const type = wrap(spell(subject, writer, { hole, keepsAliases }));
    const optional = [`got?: ${type}`, `got: ${tight(type)} | undefined`];
    return (isOptional ?? pick([false, false, false, false, true]))
      ? pick(optional)
      : `got: ${type}`;
  };
  // Whether an alias or a marker outlives inference is not specified.
  const inferring =
    writer.isPlain || hasAlias(subject)
      ? []
      : ["factory", ...(isMarked ? [] : ["forward"])];
  const host = pick([
    "self",
    "self",
    "self",
    "base",
    "base",
    "service",
    "method",
    ...inferring,
  ]);
  const isInObject = host !== "forward" && rarely(pick, 4);
  /** A parameter property cannot be destructured. */
  const placed = (parameter, mayDestructure) => {
    if (!isInObject) return parameter;
    const isRequired = !/^got\?|\| undefined$/.test(parameter);
    return mayDestructure && isRequired
      ? `{ got }: { ${parameter} }`
      : `got: Members<{ ${parameter} }>`;
  };
  if (host === "self" && isInObject) {
    const parameter = placed(parameterOf(), true);
    return writer.app(
      "",
      `readonly got: unknown; constructor(${parameter}) { this.got = got; }`,
    );
  }
  if (host === "self")
    return writer.app("", `constructor(readonly ${parameterOf()}) {}`);
  if (host === "forward") return forward(parameterOf(), writer);

  const node = bound ? subject : pick(nodesOf(subject));
  const mayCompute =
    !writer.isPlain && !hasAlias(node, keepsAliases ? undefined : "other");
  const type = spell(node, writer, { keepsAliases });
  const carrier = carrierOf(type, bound, mayCompute, writer);
  const hole = { node, text: carrier.text, isConstrained: !!bound };
  hosts[host](carrier, placed(parameterOf(hole), host === "method"), writer);
}
