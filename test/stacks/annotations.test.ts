// GitHub's annotations, after a real pnpm has passed them on.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { command, createProject, source, tool } from "../support/project.js";

/** As GitHub's runner reads a log: `::` counts at the start of a line, and `##[` anywhere in it. */
function annotationsIn(log: string): Record<string, string>[] {
  return log.split("\n").flatMap((line) => {
    const documented = /^\s*::error (.*?)::(.*)/.exec(line);
    const [, head, text] =
      documented ?? /##\[error (.*?)\](.*)/.exec(line) ?? [];
    if (head === undefined) return [];
    const pairs = head
      .split(documented ? "," : ";")
      .map((pair) => pair.split("=").map(decodeURIComponent));
    return { ...Object.fromEntries(pairs), text: decodeURIComponent(text) };
  });
}

function logOf(cwd: string, workspace: string, ...args: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: {
      PATH: process.env.PATH,
      HOME: workspace,
      npm_config_update_notifier: "false",
      CI: "true",
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: workspace,
    },
  });
  return stdout + stderr;
}

const broken = {
  "src/[id];a.ts": source(
    "export class Hen implements Singleton { constructor(readonly hen: Hen) {} }",
  ),
};

test.each([
  ["run", "generate"],
  ["--reporter-hide-prefix=false", "exec", "node", command],
])("survive the prefix of pnpm -r %s", (...args) => {
  const folder = createProject({
    ...broken,
    "package.json": {
      name: "app",
      type: "module",
      scripts: { generate: `node ${JSON.stringify(command)}` },
    },
    "../pnpm-workspace.yaml": "packages: [project]",
  });
  const root = path.dirname(folder);
  const log = logOf(
    root,
    root,
    tool("pnpm/bin/pnpm.cjs"),
    "-r",
    "--parallel",
    ...args,
  );
  expect(log).toMatch(/^project.*: .*title=di-gen/m);
  expect(annotationsIn(log)).toMatchObject([
    {
      file: "project/src/[id];a.ts",
      line: "2",
      title: "di-gen cycle",
      text: expect.stringMatching(/^Hen needs itself[^]*\nfix: /),
    },
  ]);
});

test("have paths from a checkout in a subfolder, past a submodule and a linked workspace", () => {
  const folder = createProject(
    { ...broken, ".git": "gitdir: elsewhere", "../.git/HEAD": "" },
    {},
    "workspace/checkout/app",
  );
  const link = path.join(folder, "../../../link");
  fs.symlinkSync(path.join(folder, "../.."), link);
  expect(annotationsIn(logOf(folder, link, command))).toMatchObject([
    { file: "app/src/[id];a.ts" },
  ]);
});
