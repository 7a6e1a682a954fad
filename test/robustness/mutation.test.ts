// Whatever is done to a project's files, the result is diagnostics or an output that parses, and never an exception.
import fs from "node:fs";
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { transform } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createProject,
  read,
  repository,
  writeFiles,
} from "../support/project.js";
import { build } from "../support/typescript.js";

const fixtures = path.join(repository, "fixtures");

function filesIn(folder, prefix = "") {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter(
      (name) =>
        /\.([cm]?ts|json)$/.test(name) &&
        !/\.gen\.ts$|^(dist|node_modules)\/|main\.ts$|^tsconfig/.test(name),
    );
  return Object.fromEntries(
    names.sort().map((name) => [prefix + name, read(folder, name)]),
  );
}

const tokens = /[\w$]+|"[^"\n]*"|\s+|[^]/g;
const strangers = [
  "null",
  "[]",
  "{}",
  '""',
  "0",
  "any",
  "never",
  "this",
  "typeof",
  "Singleton",
  "Scope",
  "Lazy<",
  "Promise<",
  "Named<",
  "?",
  "...",
  "static ",
  "abstract ",
  "private ",
  "\0",
  "\uFEFF",
  '"__proto__"',
  "constructor",
];

const edits = fc.array(
  fc.record({
    file: fc.nat(),
    at: fc.nat(),
    other: fc.nat(),
    kind: fc.constantFrom(
      "swap",
      "swap",
      "swap",
      "delete",
      "insert",
      "line",
      "cut",
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

function mutate(text, { at, other, kind }) {
  const parts =
    kind === "line" ? text.split(/^/m) : (text.match(tokens) ?? [""]);
  if (text === "") return text;
  const index = at % parts.length;
  // Swapping like for like keeps the syntax, and so gets past the parser.
  const alike = parts.filter(
    (part) =>
      /^\w/.test(part) === /^\w/.test(parts[index]) &&
      /^[A-Z]/.test(part) === /^[A-Z]/.test(parts[index]) &&
      /^"/.test(part) === /^"/.test(parts[index]),
  );
  if (kind === "cut") return parts.slice(0, index).join("");
  return parts
    .with(
      index,
      kind === "swap"
        ? alike[other % alike.length]
        : kind === "insert"
          ? strangers[other % strangers.length]
          : "",
    )
    .join("");
}

async function survives(projects, seed, runs) {
  const outcomes = new Set();
  const property = fc.asyncProperty(
    fc.nat(),
    edits,
    async (choice, changes) => {
      const { folder, files } = projects[choice % projects.length];
      const names = Object.keys(files);
      const changed = { ...files };
      for (const change of changes)
        changed[names[change.file % names.length]] = mutate(
          changed[names[change.file % names.length]],
          change,
        );
      writeFiles(folder, changed);
      const { files: outputs, diagnostics } = await compile({ cwd: folder });
      for (const { text } of outputs) await transform(text, { loader: "ts" });
      expect(
        outputs.length > 0 ||
          diagnostics.some(
            ({ severity, message, fix }) =>
              severity === "error" && message && fix,
          ),
      ).toBe(true);
      outcomes.add(diagnostics[0]?.code);
    },
  );
  await fc.assert(property, {
    seed,
    numRuns: Number(process.env.ORACLE_RUNS ?? runs),
    unbiased: true,
  });
  return outcomes;
}

function projectOf(files) {
  const folder = createProject(files, {
    experimentalDecorators: true,
    lib: ["es2022", "esnext.disposable", "webworker"],
    types: [],
  });
  return {
    folder,
    files: { ...files, "tsconfig.json": read(folder, "tsconfig.json") },
  };
}

test("mutated sources and configuration", async () => {
  const names = fs
    .readdirSync(path.join(fixtures, "working"))
    .filter((name) => !["real-packages", "back-end"].includes(name));
  const outcomes = await survives(
    names.map((name) =>
      projectOf(filesIn(path.join(fixtures, "working", name))),
    ),
    1,
    300,
  );
  expect(outcomes.size).toBeGreaterThan(7);
});

test("a mutated manifest", async () => {
  const library = createProject(filesIn(path.join(fixtures, "library/mail")), {
    experimentalDecorators: true,
    rootDir: "src",
  });
  expect(build(library)).toEqual([]);
  const installed = "node_modules/@example/mail/";
  const { folder } = projectOf({
    ...filesIn(path.join(fixtures, "library/app")),
    ...filesIn(path.join(library, "dist"), `${installed}dist/`),
  });
  const files = {
    [`${installed}di-gen.manifest.json`]: read(
      fixtures,
      "library/manifest-format-1.json",
    ),
  };
  writeFiles(folder, {
    [`${installed}package.json`]: read(library, "package.json"),
  });
  expect([...(await survives([{ folder, files }], 2, 150))]).toEqual(
    expect.arrayContaining([undefined, "invalid-manifest"]),
  );
});
