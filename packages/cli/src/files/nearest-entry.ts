import { existsSync } from "node:fs";
import path from "node:path";

/** The file or folder of this name in `folder`, or in the nearest folder above it that has one. */
export function nearestEntry(folder: string, name: string): string | undefined {
  const entry = path.join(folder, name);
  if (existsSync(entry)) return entry;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : nearestEntry(parent, name);
}
