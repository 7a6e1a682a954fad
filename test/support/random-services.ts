// Random valid sources with names of any length, many parameters and every wrapper, to try the output's layout.
import fc from "fast-check";
import { name } from "../../packages/codegen/test/random-code.js";

const word = name.map((each) => each.replaceAll("$", "x"));

const need = fc.record({
  target: fc.nat(),
  wrapper: fc.constantFrom(
    ...["plain", "plain", "provider", "factory", "Lazy", "Isolated", "WeakRef"],
    ...[
      "All",
      "Lazy of All",
      "Isolated of All",
      "provider of All",
      "All of Lazy",
      "ByName",
      "consumer",
      "maybe",
    ],
  ),
  name: word,
  isProperty: fc.constantFrom(false, false, false, true),
});

const service = fc.record({
  name: word,
  lifetime: fc.constantFrom(
    "Singleton",
    "WeakSingleton",
    "Injectable",
    "Scoped",
  ),
  awaits: fc.constantFrom(false, false, false, true),
  takesOptions: fc.boolean(),
  needs: fc.array(need, { maxLength: 8 }),
});

/** The type that asks for `target`, and whether its holder must wait for it. */
function request({ wrapper }, { type, port, maker, isAsync, lifetime }) {
  const later = (each) => (isAsync ? `Promise<${each}>` : each);
  const all = `All<${port}>`;
  const deferred = {
    provider: `() => ${later(type)}`,
    factory: `(id: string, ...rest: number[]) => ${maker}`,
    Lazy: `Lazy<${later(type)}>`,
    Isolated: `Isolated<${later(type)}>`,
    "Lazy of All": `Lazy<${later(all)}>`,
    "Isolated of All": `Isolated<${later(all)}>`,
    "provider of All": `() => ${later(all)}`,
    "All of Lazy": `All<Lazy<${later(port)}>>`,
  }[wrapper];
  if (wrapper === "consumer") return { text: "Consumed", waits: false };
  if (wrapper === "maybe") return { text: "RegExp", waits: false, mark: "?" };
  if (wrapper === "ByName") return { text: `ByName<${port}>`, waits: false };
  if (deferred) return { text: deferred, waits: false };
  const isWeak = wrapper === "WeakRef" && lifetime !== "Injectable";
  return {
    text: isWeak ? `WeakRef<${type}>` : wrapper === "All" ? all : type,
    waits: isAsync,
  };
}

/** Each needs only those before it, and has an interface with two providers and a class with assisted parameters. */
function layers(services, scope) {
  const known = [];
  return services.map(
    ({ name, lifetime, awaits, takesOptions, needs }, index) => {
      const usable = known.filter(
        (each) => lifetime === "Scoped" || each.lifetime !== "Scoped",
      );
      const requests = (usable.length > 0 ? needs : []).map(
        (each, position) => ({
          ...request(each, usable[each.target % usable.length]),
          name: `p${position}${each.name}`,
          isProperty: each.isProperty,
        }),
      );
      const [type, port, maker] = ["S", "P", "M"].map(
        (letter) => letter + index + name,
      );
      known.push({
        type,
        port,
        maker,
        lifetime,
        isAsync: awaits || requests.some(({ waits }) => waits),
      });
      const properties = requests
        .filter((each) => each.isProperty)
        .map(
          (each) =>
            `readonly ${each.name}${each.mark ?? "!"}: Inject<${each.text}>;`,
        );
      const parameters = requests
        .filter((each) => !each.isProperty)
        .map(({ name, text, mark }) =>
          takesOptions
            ? `${name.length % 3 ? name : `"-${name}"`}${mark ?? ""}: ${text}`
            : `readonly ${name}: ${text}${mark ? " | undefined" : ""}`,
        );
      return `export interface ${port} { id${index}?: string }
      export class ${type} implements ${port}, ${lifetime === "Scoped" ? `Scoped<${scope}>` : lifetime}${awaits ? ", Initializable" : ""} {
        ${properties.join(" ")}
        constructor(${takesOptions ? `options: Members<{ ${parameters} }>` : parameters}) {}
        ${awaits ? "async initialize(): Promise<void> {}" : ""}
      }
      export class B${index}${name} implements Factories { static b${index}${name}(): Named<${port}, "${name}"> { return Object.create(null); } }
      export class ${maker} implements Injectable { constructor(id${name}: Assisted<string>, ...rest${name}: Assisted<number[]>) {} }`;
    },
  );
}

/** A circle of properties, a cycle that is deferred, one that is async too, and a tree of relatives. */
function cycles([a, b, c, d, e, f, g, h]) {
  return `export class A${a} implements Singleton { ${b}!: Inject<C${b}>; }
    export class C${b} implements WeakSingleton, Initializable { private ${a}!: Inject<A${a}>; initialize(): void {} }
    export class D${c} implements Singleton { constructor(a: Lazy<E${d}>) {} }
    export class E${d} implements Injectable { constructor(a: D${c}) {} }
    export class F${e} implements Singleton, Initializable { constructor(a: () => Promise<G${f}>) {} async initialize(): Promise<void> {} }
    export class G${f} implements Singleton, Startable { constructor(a: F${e}) {} start(): void {} }
    export class H${g} implements Injectable { constructor(a: I${h}) {} }
    export class I${h} implements Injectable, Initializable { ${g}!: Relative<H${g}>; initialize(): void {} }`;
}

export const sources = fc
  .tuple(
    fc.array(service, { minLength: 4, maxLength: 8 }),
    fc.array(word, { minLength: 9, maxLength: 9 }),
  )
  .map(([services, [scope, ...words]]) =>
    [
      `export interface J${scope}Scope extends Scope { v${scope}: Date }`,
      `export interface K${scope}Scope extends Scope<J${scope}Scope> {}`,
      `export interface L${scope}Host extends Inputs { w${scope}: RegExp | undefined }`,
      `export class Consumed implements Injectable { constructor(c${scope}: ConsumerName, a?: Assisted<string>) {} }`,
      ...layers(services, `J${scope}Scope`),
      cycles(words),
    ].join("\n"),
  );
