// Seeded projects: one class a file, with method bodies and up to three dependencies each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createFolder, write } from "../support.js";

export const output = "src/dependencies.gen.ts";

function graphOf(size) {
  let state = 1;
  const random = () =>
    (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return Array.from({ length: size }, (_, index) => {
    const count = index === 0 ? 0 : Math.floor(random() * 4);
    return [
      ...new Set(
        Array.from({ length: count }, () => Math.floor(random() * index)),
      ),
    ];
  });
}

const groupOf = (index) => `group${Math.floor(index / 100)}`;

const pathOf = (index) => `${groupOf(index)}/service${index}`;

const markerOf = (index) => (index % 3 === 0 ? "Injectable" : "Singleton");

function classOf(index, heading, parameters) {
  return `${heading} {
  private readonly seen = new Map<string, number>();

  constructor(${parameters.map((type, position) => `readonly dependency${position}: ${type}`).join(", ")}) {}

  count(words: string[]): number {
    for (const word of words) this.seen.set(word, (this.seen.get(word) ?? 0) + 1);
    return this.seen.size;
  }

  describe(prefix: string): string {
    const words = [...this.seen.keys()].filter((word) => word.startsWith(prefix));
    return \`\${words.join(", ")} (${index})\`;
  }
}
`;
}

function projectOf(size, sourceOf, files = {}) {
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
  };
  const sources = graphOf(size).map((needs, index) => [
    `src/${pathOf(index)}.ts`,
    sourceOf(index, needs),
  ]);
  return createFolder({
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    ...Object.fromEntries(sources),
    ...files,
  });
}

const importsOf = (needs) =>
  needs
    .map(
      (each) =>
        `import type { Service${each} } from "../${pathOf(each)}.js";\n`,
    )
    .join("");
const typesOf = (needs) => needs.map((each) => `Service${each}`);
const markerImport = (index) =>
  `import type { ${markerOf(index)} } from "@di-gen/runtime";\n`;

export function plainProject(size) {
  return projectOf(
    size,
    (index, needs) =>
      markerImport(index) +
      importsOf(needs) +
      classOf(
        index,
        `export class Service${index} implements ${markerOf(index)}`,
        typesOf(needs),
      ),
  );
}

/** With barrels, an interface for every fifth class, third-party bindings, one inferred return type, and prettier options. */
export function mixedProject(size) {
  const typeOf = (index) =>
    index % 5 === 0 ? `Port${index}` : `Service${index}`;
  const files = {
    ".prettierrc":
      '{ "semi": false, "singleQuote": true, "printWidth": 100, "tabWidth": 4, "trailingComma": "es5" }',
    "src/bindings.ts": `import { EventEmitter } from "node:events";
      import { Agent } from "node:http";
      import type { Singletons } from "@di-gen/runtime";
      import type { Service${size - 1} } from "./${groupOf(size - 1)}/index.js";
      export class Bindings implements Singletons {
        static agent(): Agent { return new Agent(); }
        static home(): URL { return new URL("https://example.test"); }
        static events(_last: Service${size - 1}) { return new EventEmitter(); }
      }`,
  };
  for (let index = 0; index < size; index++) {
    const barrel = `src/${groupOf(index)}/index.ts`;
    files[barrel] =
      `${files[barrel] ?? ""}export * from "./service${index}.js";\n`;
  }
  return projectOf(
    size,
    (index, needs) => {
      const usesAgent = index % 50 === 7;
      const imports = needs
        .map(
          (each) =>
            `import type { ${typeOf(each)} } from "../${groupOf(each)}/index.js";\n`,
        )
        .join("");
      const port =
        index % 5 === 0
          ? `export interface Port${index} { count(words: string[]): number }\n`
          : "";
      const heading = `export class Service${index} implements ${markerOf(index)}${port && `, Port${index}`}`;
      const agent = usesAgent
        ? 'import type { Agent } from "node:http";\n'
        : "";
      return (
        markerImport(index) +
        agent +
        imports +
        port +
        classOf(index, heading, [
          ...needs.map(typeOf),
          ...(usesAgent ? ["Agent"] : []),
        ])
      );
    },
    files,
  );
}

/** The plain project's graph as functions with options objects and inferred results. One file wires them. */
export function functionProject(size) {
  const all = Array.from({ length: size }, (_, index) => index);
  const moduleOf = (name, moduleMarker, marker) =>
    `export class ${name} implements ${moduleMarker} {\n${all
      .filter((index) => markerOf(index) === marker)
      .map((index) => `  static service${index} = createService${index};\n`)
      .join("")}}\n`;
  const wiring = `import type { Factories, Singletons } from "@di-gen/runtime";
${all.map((index) => `import { createService${index} } from "./${pathOf(index)}.js";\n`).join("")}
${moduleOf("Shared", "Singletons", "Singleton")}${moduleOf("Fresh", "Factories", "Injectable")}`;
  return projectOf(
    size,
    (index, needs) => {
      const names = needs.map((_, position) => `dependency${position}`);
      const types = typesOf(needs).map(
        (type, position) => `${names[position]}: ${type}`,
      );
      const options =
        needs.length > 0
          ? `{ ${names.join(", ")} }: { ${types.join("; ")} }`
          : "";
      return `${importsOf(needs)}
export function createService${index}(${options}) {
  const seen = new Map<string, number>();
  return {
    ${names.map((name) => `${name},`).join(" ")}
    count(words: string[]): number {
      for (const word of words) seen.set(word, (seen.get(word) ?? 0) + 1);
      return seen.size;
    },
    describe(prefix: string): string {
      const words = [...seen.keys()].filter((word) => word.startsWith(prefix));
      return \`\${words.join(", ")} (${index})\`;
    },
  };
}

export type Service${index} = ReturnType<typeof createService${index}>;
`;
    },
    { "src/wiring.ts": wiring },
  );
}

/** The plain project in Karambit's notation, with a component that offers every service. */
export function karambitProject(size) {
  const all = Array.from({ length: size }, (_, index) => index);
  const component = `${importsOf(all).replaceAll('"../', '"./')}/** @component */\nexport interface App {\n${all.map((each) => `  readonly service${each}: Service${each};\n`).join("")}}\n`;
  const heading = (index) =>
    `/**\n * @inject\n${markerOf(index) === "Singleton" ? " * @reusable\n" : ""} */\nexport class Service${index}`;
  return projectOf(
    size,
    (index, needs) =>
      importsOf(needs) + classOf(index, heading(index), typesOf(needs)),
    { "src/app.ts": component },
  );
}

/** Two kinds of edit to one file: inside a method's body, and to its lifetime, which changes the output. */
export function editorOf(folder) {
  const name = `src/${pathOf(500)}.ts`;
  const edit = (change) =>
    write(folder, { [name]: change(readFileSync(join(folder, name), "utf8")) });
  return {
    body: () => edit((text) => text.replace("return this.seen.size", "$& + 1")),
    wiring: () =>
      edit((text) =>
        text.replace(/Singleton|Injectable/g, (marker) =>
          marker === "Singleton" ? "Injectable" : "Singleton",
        ),
      ),
  };
}
