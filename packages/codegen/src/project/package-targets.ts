// Where the entries of a `package.json` lead.
import { isRecord } from "../support/json.js";
import { absolutePath } from "../support/paths.js";
import type { PackageScope } from "./packages.js";
import type { Tsconfigs } from "./tsconfigs.js";

/** Where the source of a target may be: at the target itself, or where it is built from. */
export function placesOf(
  target: string,
  { folder }: PackageScope,
  tsconfigs: Tsconfigs,
): string[] {
  if (!target.startsWith("./")) return [];
  const path = absolutePath(folder, target);
  return [path, ...tsconfigs.originsOf(path)];
}

/** Every bundler sets these for a browser. */
const certain = new Set(["browser", "import", "default"]);
/** These depend on the bundler, its mode or the form of the import. */
const possible = ["module", "require", "development", "production"];

/** What an entry of `imports` or `exports` may lead to in a browser's bundle. `custom` are conditions that the user may have set. */
export function browserTargetsIn(entry: unknown, custom: string[]): string[] {
  const mayHold = new Set([...possible, ...custom]);
  mayHold.delete("node");
  const targets: string[] = [];
  /** Says whether the search surely ends here. */
  const visit = (value: unknown): boolean => {
    if (typeof value === "string") targets.push(value);
    if (Array.isArray(value)) return value.some(visit);
    if (!isRecord(value)) return true;
    for (const [condition, inner] of Object.entries(value)) {
      if (certain.has(condition)) {
        if (visit(inner)) return true;
      } else if (mayHold.has(condition)) visit(inner);
    }
    return false;
  };
  visit(entry);
  return targets;
}

/** Whether an entry has something that is made for the browser. */
export function namesBrowser(entry: unknown): boolean {
  return (
    (isRecord(entry) || Array.isArray(entry)) &&
    Object.entries(entry).some(
      ([condition, inner]) => condition === "browser" || namesBrowser(inner),
    )
  );
}
