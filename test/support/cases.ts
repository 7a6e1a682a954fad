// A file of cases holds many tiny projects. `fixtures/cases/README.md` describes the format.
import fs from "node:fs";
import path from "node:path";
import { compile } from "@di-gen/codegen";
import { expect } from "vitest";
import { createProject, runNode, source, writeFiles } from "./project.js";
import { build } from "./typescript.js";

export function readCases(file) {
  return fs
    .readFileSync(file, "utf8")
    .split(/^=== /m)
    .slice(1)
    .map((text) => {
      const [head, ...parts] = text.split(/^-- (\S+) --\n/m);
      const [name, ...lines] = head.trim().split("\n");
      const settings = Object.fromEntries(
        lines.map((line) => line.split(/: (.*)/, 2)),
      );
      const files = {};
      for (let index = 0; index < parts.length; index += 2)
        files[parts[index]] = complete(parts[index], parts[index + 1]);
      return { name, settings, files };
    });
}

function complete(file, text) {
  if (file === "src/main.ts")
    return `import assert from "node:assert/strict";\nimport { Dependencies } from "./dependencies.gen.js";\n${text}`;
  return text.startsWith("#markers\n")
    ? source(text.slice("#markers\n".length))
    : text;
}

/** Returns the project's folder and the compilation. */
export async function runCase({ settings, files }) {
  const folder = createProject(files, JSON.parse(settings.options ?? "{}"));
  const result = await compile({ cwd: folder, env: settings.env });
  const found = (severity) =>
    result.diagnostics
      .filter((each) => each.severity === severity)
      .map(({ code, file, line }) => `${code}@${file}:${line}`);
  const listed = (key) => settings[key]?.split(" ") ?? [];
  const messages = result.diagnostics.map(({ message }) => message).join("\n");
  expect(
    { errors: found("error"), warnings: found("warning") },
    messages,
  ).toEqual({ errors: listed("errors"), warnings: listed("warnings") });
  if (settings.errors) return { folder, result };

  for (const { path: file, text } of result.files)
    writeFiles("/", { [file]: text });
  expect(build(folder), result.files[0].text).toEqual([]);
  runNode(folder, "--expose-gc", path.join("dist", "src/main.js"));
  return { folder, result };
}
