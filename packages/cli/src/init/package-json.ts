import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { findNodeAtLocation, parseTree, type Node } from "jsonc-parser";

export interface PackageJson {
  text: string;
  fields: Map<string, unknown>;
  scripts: Map<string, string>;
  /** With those for development. */
  dependencies: Set<string>;
  inProduction: Set<string>;
  peers: Set<string>;
}

/** `undefined` if the file could not be edited without loss. */
export function readPackageJson(file: string): PackageJson | undefined {
  const text = readText(file);
  const fields = text === undefined ? text : parse(text.replace(mark, ""));
  const scripts = fields && entriesOf(fields.get("scripts") ?? {});
  if (text === undefined || !fields || !scripts) return undefined;
  return {
    text,
    fields,
    scripts: new Map([...scripts].map(([name, line]) => [name, String(line)])),
    inProduction: new Set(entriesOf(fields.get("dependencies"))?.keys()),
    peers: new Set(entriesOf(fields.get("peerDependencies"))?.keys()),
    dependencies: new Set(
      ["dependencies", "devDependencies"].flatMap((key) => [
        ...(entriesOf(fields.get(key))?.keys() ?? []),
      ]),
    ),
  };
}

/** `undefined` for a file that is missing, unreadable or not UTF-8. */
export function readText(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    return isUtf8(bytes) ? bytes.toString() : undefined;
  } catch {
    return undefined;
  }
}

const mark = /^\uFEFF/;

/** Sets scripts in the text of a `package.json`, and changes nothing else in it. */
export function withScripts(
  original: string,
  scripts: Map<string, string>,
): string {
  let text = original.replace(mark, "");
  for (const [name, line] of scripts) {
    const root = parseTree(text);
    const old = root && findNodeAtLocation(root, ["scripts", name]);
    text = old
      ? text.slice(0, old.offset) +
        JSON.stringify(line) +
        text.slice(old.offset + old.length)
      : withEntry(text, name, line);
  }
  return (mark.exec(original)?.[0] ?? "") + text;
}

/** Adds a script after the last, spaced like those before it. A formatter would touch the lines around it too. */
function withEntry(text: string, name: string, command: string): string {
  const root = parseTree(text);
  const scripts = root && findNodeAtLocation(root, ["scripts"]);
  const object = scripts ?? root;
  if (!root || !object) return text;

  const spaceBefore = (node: Node | undefined): string => {
    const before = text.slice(0, node?.offset ?? 0);
    return before.slice(before.trimEnd().length);
  };
  const outer = spaceBefore(root.children?.[0]);
  const colon = outer === "" ? ":" : ": ";
  const entry = scripts
    ? JSON.stringify(name) + colon + JSON.stringify(command)
    : `"scripts"${colon}{}`;
  const last = object.children?.at(-1);
  const inner = outer + outer.replace(/[\r\n]/g, "");
  const [offset, addition] = last
    ? [last.offset + last.length, `,${spaceBefore(last)}${entry}`]
    : [object.offset + 1, inner + entry + outer];
  const edited =
    text.slice(0, offset) +
    addition +
    (last ? text.slice(offset) : text.slice(offset).trimStart());
  return scripts ? edited : withEntry(edited, name, command);
}

function parse(text: string): Map<string, unknown> | undefined {
  try {
    return entriesOf(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function entriesOf(value: unknown): Map<string, unknown> | undefined {
  return value instanceof Object && !Array.isArray(value)
    ? new Map(Object.entries(value))
    : undefined;
}
