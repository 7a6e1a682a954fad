import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A seeded generator of numbers in [0, 1). */
function random(seed) {
  let state = seed;
  return () =>
    (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const pathOf = (index) => `group${Math.floor(index / 100)}/service${index}`;

function serviceSource(index, dependencies) {
  const marker = index % 3 === 0 ? "Injectable" : "Singleton";
  return `import type { ${marker} } from "@di-gen/runtime";
${dependencies.map((each) => `import type { Service${each} } from "../${pathOf(each)}.js";\n`).join("")}
export class Service${index} implements ${marker} {
  private readonly seen = new Map<string, number>();

  constructor(${dependencies.map((each) => `readonly service${each}: Service${each}`).join(", ")}) {}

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

/** Writes a project of one class a file, each with up to three dependencies. Returns its folder. */
export function createProject(services) {
  const folder = mkdtempSync(join(tmpdir(), "di-gen-bench-"));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  symlinkSync(
    join(import.meta.dirname, "node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  write("package.json", JSON.stringify({ type: "module" }));
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));

  const next = random(1);
  for (let index = 0; index < services; index++) {
    const count = index === 0 ? 0 : Math.floor(next() * 4);
    const dependencies = new Set(
      Array.from({ length: count }, () => Math.floor(next() * index)),
    );
    write(`src/${pathOf(index)}.ts`, serviceSource(index, [...dependencies]));
  }
  return folder;
}
