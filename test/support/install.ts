import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { repository, temporaryFolder, writeFiles } from "./project.js";

/** Runs a program as a user's shell would, without the settings of the npm that runs the tests. */
export function shell(folder, program, ...args) {
  return shellWith({}, folder, program, ...args);
}

export function shellWith(variables, folder, program, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^npm_(package|lifecycle|config_(local_)?prefix)|^NODE_PATH$/.test(
          name,
        ),
    ),
  );
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    // These reach the npm that prepares a git dependency too.
    env: {
      ...env,
      npm_config_audit: "false",
      npm_config_prefer_offline: "true",
      ...variables,
    },
    encoding: "utf8",
  });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** The three packages as tarballs. */
export function pack() {
  const folder = temporaryFolder("tarballs");
  const packages = ["runtime", "codegen", "cli"].map((name) =>
    path.join(repository, "packages", name),
  );
  shell(folder, "npm", "pack", ...packages);
  return fs.readdirSync(folder).map((name) => path.join(folder, name));
}

/** The package that holds everything, as it is built. Packing the repository itself would build it again under the other tests. */
export function packWhole() {
  const folder = temporaryFolder("whole");
  for (const name of ["package.json", "bin", "dist"])
    fs.cpSync(path.join(repository, name), path.join(folder, name), {
      recursive: true,
    });
  writeFiles(folder, { "scripts/build.js": "" });
  return path.join(folder, shell(folder, "npm", "pack", "--silent").trim());
}

/** The working tree as a git repository of its own, so that uncommitted work is tested too. */
export function snapshotRepository() {
  const folder = temporaryFolder("di-gen");
  const files = shell(
    repository,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ).split("\0");
  for (const file of files.filter(
    (each) => each && fs.existsSync(path.join(repository, each)),
  )) {
    fs.cpSync(path.join(repository, file), path.join(folder, file));
  }
  shell(folder, "git", "init", "--quiet");
  shell(folder, "git", "add", ".");
  shell(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.test",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "-m",
    "Snapshot",
  );
  return folder;
}
