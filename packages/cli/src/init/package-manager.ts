import { existsSync } from "node:fs";
import path from "node:path";
import { readPackageJson, readText } from "./package-json.js";

export interface PackageManager {
  /** Its command. */
  name: string;
  runsPreScripts: boolean;
}

const lockFiles = new Map([
  ["pnpm-lock.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
  ["package-lock.json", "npm"],
]);

/** By the nearest folder that names one or has its lock file, and otherwise by what started this process. */
export function packageManagerOf(folder: string): PackageManager {
  const at = (name: string): string => path.join(folder, name);
  const declared = readPackageJson(at("package.json"))?.fields.get(
    "packageManager",
  );
  const found =
    parse(declared) ??
    parse([...lockFiles].find(([file]) => existsSync(at(file)))?.[1]);
  if (!found && path.dirname(folder) !== folder)
    return packageManagerOf(path.dirname(folder));

  const { name = "npm", major } =
    found ?? parse(process.env.npm_config_user_agent) ?? {};
  const isModernYarn =
    name === "yarn" && (major ? major !== "1" : existsSync(at(".yarnrc.yml")));
  const ignoresScripts = /^ *ignore-scripts *= *true/m.test(
    readText(at(".npmrc")) ?? "",
  );
  return { name, runsPreScripts: !isModernYarn && !ignoresScripts };
}

function parse(text: unknown): { name?: string; major?: string } | undefined {
  const match = /^(npm|pnpm|yarn|bun)\b(?:[@/](\d+))?/.exec(String(text));
  return match ? { name: match[1], major: match[2] } : undefined;
}
