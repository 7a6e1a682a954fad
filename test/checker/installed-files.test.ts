// The native checker reads installed declaration files by itself. It must answer from the texts that di-gen saw.
import fs from "node:fs";
import path from "node:path";
import { Cache, compile, stopChecker } from "@di-gen/codegen";
import { afterEach, expect, test, vi } from "vitest";
import { stampOf } from "../../packages/codegen/src/disk/records.js";
import { NativeEngine } from "../../packages/codegen/src/frontend/checker/engines/native-engine.js";
import { NativeFiles } from "../../packages/codegen/src/frontend/checker/engines/native-files.js";
import { createProject, source, writeFiles } from "../support/project.js";

const installed = "node_modules/parts/index.d.ts";
const parts = (made) => `export declare class Motor { run(): void }
  export declare class Wheel { turn(): void }
  export declare const part: ${made};`;
const bindings = (method) =>
  source(`import { part } from "parts";
    import "./other.js";
    export class Parts implements Singletons { static ${method}() { return part; } }`);

/** Waits until the file has a stamp, without which its text is sent. */
async function install(cwd, content) {
  const file = path.join(cwd, installed);
  fs.writeFileSync(file, content);
  await vi.waitUntil(() => stampOf(fs.statSync(file)), { timeout: 30_000 });
}

async function create(content = parts("Motor")) {
  const cwd = createProject(
    {
      "node_modules/parts/package.json": { name: "parts", version: "1.0.0" },
      "src/parts.ts": bindings("first"),
      "src/other.ts": "export {};",
      "src/car.ts": source(`import type { Motor, Wheel } from "parts";
        export class Car implements Singleton { constructor(motor?: Motor, wheel?: Wheel) {} }`),
    },
    { lib: ["es5"], types: [] },
  );
  await install(cwd, content);
  return cwd;
}

/** Which of its parts the car receives. */
async function madeIn(cwd, options = {}) {
  const { files, diagnostics } = await compile({ cwd, ...options });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual(
    [],
  );
  const [, given] = /new Car\((this|undefined, this)/.exec(files[0].text) ?? [];
  return given && (given === "this" ? "Motor" : "Wheel");
}

afterEach(() => {
  vi.restoreAllMocks();
  stopChecker();
});

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const text = `/* é€😀 */ ${parts("Motor")}`;

test.each([
  ["UTF-8", Buffer.from(text), 1],
  ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${text}`), 1],
  ["little-endian UTF-16", utf16(text), 1],
  ["big-endian UTF-16", utf16(text).swap16(), 1],
  [
    "invalid UTF-8",
    Buffer.from(`/* \xF0\x9F\x98 \xE2\x82 */ ${parts("Motor")}`, "latin1"),
    0,
  ],
])("a declaration is found in a file of %s", async (_, bytes, links) => {
  const cwd = await create(bytes);
  const layout = vi.spyOn(NativeFiles.prototype, "layoutFor");
  expect(await madeIn(cwd)).toBe("Motor");
  expect(
    layout.mock.results.map(({ value }) => Object.keys(value.symlinks).length),
  ).toEqual([links]);
});

test("a file that changes just before the checker reads it counts as di-gen saw it", async () => {
  const [cwd, cache] = [await create(), new Cache()];
  const { open } = NativeEngine.prototype;
  vi.spyOn(NativeEngine.prototype, "open").mockImplementationOnce(function (
    ...rest
  ) {
    writeFiles(cwd, { [installed]: parts("Wheel") });
    return open.apply(this, rest);
  });
  expect(await madeIn(cwd, { cache })).toBe("Motor");
  expect(await madeIn(cwd, { cache })).toBe("Wheel");
});

test("a file that only Node can read is sent", async () => {
  const cwd = await create();
  const { layoutFor } = NativeFiles.prototype;
  vi.spyOn(NativeFiles.prototype, "layoutFor").mockImplementation(function (
    ...rest
  ) {
    const changes = layoutFor.apply(this, rest);
    for (const link of Object.values(changes.symlinks)) link.target += ".zip";
    return changes;
  });
  expect(await madeIn(cwd)).toBe("Motor");
});

test("a checker that is kept follows an installed file, with or without a new source", async () => {
  const [cwd, cache] = [await create(), new Cache()];
  expect(await madeIn(cwd, { cache })).toBe("Motor");
  for (const [index, made] of ["Wheel", "Motor", "Wheel", "Motor"].entries()) {
    if (index % 2) writeFiles(cwd, { [`src/new${index}.ts`]: "export {};" });
    await install(cwd, parts(made));
    expect(await madeIn(cwd, { cache })).toBe(made);
  }
});

test.each([
  ["one source", {}],
  ["two sources", { "src/other.ts": "export const a = 1;" }],
  ["an import", { "src/other.ts": 'import "./parts.js";' }],
])(
  "a passing change that di-gen never saw leaves no trace after an edit of %s",
  async (_, more) => {
    const [cwd, cache] = [await create(), new Cache()];
    await madeIn(cwd, { cache });
    const edits = { "src/parts.ts": bindings("second"), ...more };
    writeFiles(cwd, { ...edits, [installed]: parts("Wheel") });
    await compile({ cwd, cache, edited: Object.keys(edits) });
    await install(cwd, parts("Motor"));
    expect(await madeIn(cwd, { cache })).toBe("Motor");
  },
);
