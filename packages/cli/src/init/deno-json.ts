// Adds entries to a deno.json, and keeps its comments.
import path from "node:path";
import { applyEdits, modify, parse } from "jsonc-parser";
import { readText } from "./package-json.js";
import type { Plan } from "./plan.js";

export interface Entry {
  file: string;
  section: "imports" | "tasks";
  key: string;
  value: string;
}

/** What the file has in the entry's place now. */
export function presentValueOf({ file, section, key }: Entry): unknown {
  return at(at(jsonOf(readText(file)), section), key);
}

/** One edit for each file, and a note for each entry that the user must add. */
export function planEntries(entries: Entry[]): Pick<Plan, "edits" | "notes"> {
  const added = entries.filter(canAdd);
  return {
    edits: [...new Set(added.map(({ file }) => file))].map((file) => {
      const own = added.filter((each) => each.file === file);
      const names = own.map(({ section, key }) => `${key} to "${section}"`);
      return {
        file,
        text: own.reduce(withEntry, readText(file) ?? ""),
        summary: `added ${names.join(", and ")}`,
      };
    }),
    notes: entries.filter((each) => !added.includes(each)).map(askFor),
  };
}

/** Deno would take no notice of a separate import map beside `imports`. */
function canAdd({ file, section }: Entry): boolean {
  const json = jsonOf(readText(file));
  if (!isObject(json)) return false;
  return at(json, section) === undefined
    ? section === "tasks" || at(json, "importMap") === undefined
    : isObject(at(json, section));
}

function askFor({ file, section, key, value }: Entry): string {
  const place =
    section === "imports"
      ? "your import map, with the path as it is from there"
      : path.relative(".", file);
  return `add this to "${section}" in ${place}: "${key}": ${JSON.stringify(value)}`;
}

function withEntry(text: string, { section, key, value }: Entry): string {
  const [indent = "  "] = /^[ \t]+(?=")/m.exec(text) ?? [];
  const formattingOptions = {
    insertSpaces: !indent.includes("\t"),
    tabSize: indent.length,
  };
  return applyEdits(
    text,
    modify(text, [section, key], value, { formattingOptions }),
  );
}

function jsonOf(text: string | undefined): unknown {
  return text === undefined ? undefined : parse(text.replace(/^\uFEFF/, ""));
}

function isObject(json: unknown): json is object {
  return json instanceof Object && !Array.isArray(json);
}

function at(json: unknown, key: string): unknown {
  return isObject(json) ? Reflect.get(json, key) : undefined;
}
