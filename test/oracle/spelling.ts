// Ways to write parameters, requests and bindings that must all mean the same.
import fc from "fast-check";

export const groupings = fc.constantFrom(
  ...["positional", "positional", "positional"],
  ...["destructured", "members", "nested"],
);
export const bindings = fc.record({
  binding: fc.constantFrom("method", "inline", "named"),
  isInferred: fc.constantFrom(false, false, false, false, true),
});
export const views = fc.constantFrom(
  ...Array(6).fill(undefined),
  ...["Readonly", "Pick", "Omit"],
);

/** For each lifetime, the marker of a class and that of a module. */
export const markers = {
  singleton: ["Singleton", "Singletons"],
  weak: ["WeakSingleton", "WeakSingletons"],
  injectable: ["Injectable", "Factories"],
  request: ["Scoped<RequestScope>", "ScopedBindings<RequestScope>"],
  transaction: ["Scoped<TransactionScope>", "ScopedBindings<TransactionScope>"],
};

export const viewOf = (type, view) =>
  ({
    Readonly: `Readonly<${type}>`,
    Pick: `Pick<${type}, keyof ${type}>`,
    Omit: `Omit<${type}, "tag">`,
  })[view] ?? type;

/** A parameter list that binds each `{ name, type, isOptional }` to its name, in order. */
export function parametersOf(parameters, grouping) {
  const typed = ({ name, type, isOptional }) =>
    `${name}${isOptional ? "?" : ""}: ${type}`;
  const pattern = (list) => `{ ${list.map(({ name }) => name)} }`;
  const shape = (list) => `{ ${list.map(typed).join("; ")} }`;
  const [first, ...others] = parameters;
  if (!first || grouping === "positional") return parameters.map(typed).join();
  if (grouping === "nested")
    return `{ ${first.name}, inner: ${pattern(others)} }: { ${typed(first)}; inner: Members<${shape(others)}> }`;
  const isRequired = ({ type, isOptional }) =>
    !isOptional && !type.endsWith("| undefined");
  return grouping === "destructured" && parameters.some(isRequired)
    ? `${pattern(parameters)}: ${shape(parameters)}`
    : `${pattern(parameters)}: Members<${shape(parameters)}>`;
}

/** A binding module with one member. */
export function moduleOf(
  { binding, isInferred, isAsync },
  { module, clauses, member, parameters, result, body },
) {
  const written = isAsync ? `Promise<${result}>` : result;
  const signature = `(${parameters})${isInferred ? "" : `: ${written}`}`;
  const modifier = isAsync ? "async " : "";
  const text = {
    method: `${modifier}${member}${signature} { ${body} }`,
    inline: `${member} = ${modifier}${signature} => { ${body} };`,
    named: `${member} = create${module};`,
  }[binding];
  const declared = `${modifier}function create${module}${signature} { ${body} }\n`;
  return `${binding === "named" ? declared : ""}export class ${module} implements ${clauses} { static ${text} }`;
}
