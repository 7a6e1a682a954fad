import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { shell } from "./install.js";

/** Installs packages, each `name@version`, into a temporary folder. Their peers are the caller's to give. */
export function installTools(...packages: string[]): {
  folder: string;
  remove: () => void;
} {
  const folder = fs.realpathSync(
    fs.mkdtempSync(path.join(os.tmpdir(), "di-gen-tools-")),
  );
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  shell(
    folder,
    "npm",
    "install",
    "--ignore-scripts",
    "--legacy-peer-deps",
    ...packages,
  );
  return {
    folder,
    remove: () => fs.rmSync(folder, { recursive: true, force: true }),
  };
}
