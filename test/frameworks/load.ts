import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { createProject, generate, read } from "../support/project.js";
import { build } from "../support/typescript.js";

/** Generates and type-checks one of the projects beside this file, and imports its `index`. Call it in a test. */
export async function loadProject(name, compilerOptions = {}) {
  const sources = path.join(import.meta.dirname, name);
  const files = fs
    .readdirSync(sources)
    .map((file) => [`src/${file}`, read(sources, file)]);
  const folder = createProject(Object.fromEntries(files), compilerOptions);
  await generate(folder);
  expect(build(folder)).toEqual([]);
  return import(path.join(folder, "dist/src/index.js"));
}
