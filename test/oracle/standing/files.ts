// The source code of a program. Service `i` is the class or module `Si`, with the accessor `si`.
import { source } from "../../support/project.js";
import { markers, moduleOf, parametersOf, viewOf } from "../spelling.js";

const keys = `
export interface RequestScope extends Scope {}
${[0, 1, 2].map((key) => `export interface K${key} { readonly tag: number; [Symbol.dispose](): void }`).join("\n")}
declare global {
  const world: { make<T>(id: number, args: unknown[], instance?: object): T; start(id: number): void; dispose(instance: object): void };
}
`;

const slotOf = ({ key, name, view }) =>
  name
    ? `Named<${viewOf(`K${key}`, view)}, "${name}">`
    : viewOf(`K${key}`, view);

function typeOf(request, hasAsync) {
  const { form, key, isLazy, to } = request;
  const later = (type) => (hasAsync ? `Promise<${type}>` : type);
  const held = (type) => (isLazy ? `Lazy<${later(type)}>` : type);
  if (form === "cell") return `<T>(value: T) => ${later(`S${to}<T>`)}`;
  if (form === "all") return `All<${held(`K${key}`)}>`;
  if (form === "byName") return `ByName<${held(`K${key}`)}>`;
  return form === "optional"
    ? `${slotOf(request)} | undefined`
    : held(slotOf(request));
}

function declarationOf(service, hasAsync) {
  const { id, kind, role, lifetime, env, after, before, isAsync, isStartable } =
    service;
  if (kind === "input")
    return `export interface S${id} extends Inputs { s${id}: ${slotOf(service)} }`;
  const taken = [
    ...service.requests.map((each) => typeOf(each, hasAsync)),
    ...(service.asksName ? ["ConsumerName"] : []),
    ...(role === "cell" ? ["Assisted<T>"] : []),
  ].map((type, at) => ({ name: `p${at}`, type }));
  const parameters = parametersOf(taken, service.grouping);
  const args = `${id}, [${taken.map(({ name }) => name)}]`;
  const clauses = [
    markers[lifetime][kind === "class" ? 0 : 1],
    env && `Env<"${env}">`,
    role === "fallback" && "Fallback",
    after !== undefined && `After<S${after}>`,
    before !== undefined && `Before<S${before}>`,
  ].filter(Boolean);
  if (kind === "method")
    return moduleOf(
      { ...service.spelling, isAsync },
      {
        module: `S${id}`,
        clauses,
        member: `s${id}`,
        parameters,
        result: slotOf(service),
        body: `return world.make<K${service.key}>(${args});`,
      },
    );

  if (service.key !== undefined)
    clauses.push(
      role === "wrapper" ? `Wraps<${slotOf(service)}>` : slotOf(service),
    );
  if (isAsync) clauses.push("Initializable");
  if (isStartable) clauses.push("Startable");
  const members = [
    "readonly tag = 0;",
    `constructor(${parameters}) { world.make(${args}, this); }`,
    isAsync && "async initialize() {}",
    isStartable && `start() { world.start(${id}); }`,
    "[Symbol.dispose]() { world.dispose(this); }",
  ].filter(Boolean);
  return `export class S${id}${role === "cell" ? "<T>" : ""} implements ${clauses} { ${members.join(" ")} }`;
}

function withImports(text, others) {
  const lines = Object.entries(others).flatMap(([file, pattern]) => {
    const names = [
      ...new Set(text.match(new RegExp(`\\b(${pattern})\\b`, "g"))),
    ];
    return names.length > 0
      ? [`import type { ${names} } from "./${file}.js";`]
      : [];
  });
  return source([...lines, text, ""].join("\n"));
}

export function filesOf(program) {
  const hasAsync = program.some(({ isAsync }) => isAsync);
  const middle = program.length >> 1;
  const [a, b] = [program.slice(0, middle), program.slice(middle)];
  const fileOf = (own, file, others) =>
    withImports(own.map((each) => declarationOf(each, hasAsync)).join("\n"), {
      keys: "K\\d|RequestScope",
      [file]: others.map(({ id }) => `S${id}`).join("|"),
    });
  return {
    "di-gen.config.json": JSON.stringify({ env: "test" }),
    "src/keys.ts": source(keys),
    "src/a.ts": fileOf(a, "b", b),
    "src/b.ts": fileOf(b, "a", a),
  };
}
