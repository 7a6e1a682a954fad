import path from "node:path";
import { compile } from "@di-gen/codegen";
import { build as bundle } from "esbuild";
import * as prettier from "prettier";
import { expect } from "vitest";
import { repository, writeFiles } from "../support/project.js";
import { build } from "../support/typescript.js";

/** `text` is that of one file, or the files by their paths. */
export async function errorsOf(folder, text) {
  writeFiles(
    folder,
    typeof text === "string" ? { "src/services.ts": text } : text,
  );
  const { files, diagnostics } = await compile({ cwd: folder });
  return {
    files,
    errors: diagnostics.filter(({ severity }) => severity === "error"),
  };
}

/** Generates the module, and returns a function that loads it with the `world` that the services report to. */
export async function load(folder, text, { typeCheck }) {
  const { files, errors } = await errorsOf(folder, text);
  expect(errors).toEqual([]);
  const [output] = files;
  writeFiles("/", { [output.path]: output.text });
  expect(output.text).toBe(
    await prettier.format(output.text, { parser: "babel-ts" }),
  );
  if (typeCheck) expect(build(folder)).toEqual([]);

  const { outputFiles } = await bundle({
    entryPoints: [output.path],
    bundle: true,
    write: false,
    globalName: "generated",
    alias: {
      "@di-gen/runtime": path.join(repository, "packages/runtime/src/index.ts"),
    },
  });
  return new Function("world", `${outputFiles[0].text}; return generated;`);
}
