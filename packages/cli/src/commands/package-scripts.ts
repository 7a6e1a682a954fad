import { findNodeAtLocation, parseTree, type Node } from "jsonc-parser";

export interface ScriptEdit {
  text: string;
  added: string[];
  /** Scripts that were wanted, but that the user has for something else. */
  taken: string[];
  usesVite: boolean;
}

/** Each of these gets a `pre` script, so that nobody has to remember to generate. */
const hooked = ["build", "dev", "start", "test"];

/** Adds scripts to the text of a `package.json`, and changes nothing else in it. `undefined` if it is malformed. */
export function addScripts(
  original: string,
  command: string,
  canWatch = true,
): ScriptEdit | undefined {
  const mark = original.startsWith("\uFEFF") ? "\uFEFF" : "";
  let text = original.slice(mark.length);
  const json = parse(text);
  const scripts = json && entriesOf(json.get("scripts") ?? {});
  if (!scripts) return undefined;

  const runsDiGen = (name: string): boolean =>
    /(^|[\s&;|(])di-gen($|[\s&;|)])/.test(String(scripts.get(name)));
  const wanted = new Map([
    ["generate", command],
    ...(canWatch ? [["generate:watch", `${command} --watch`] as const] : []),
    ...hooked
      .filter((name) => scripts.has(name) && !runsDiGen(name))
      .map((name) => [`pre${name}`, command] as const),
  ]);
  const added = [...wanted.keys()].filter((name) => !scripts.has(name));

  for (const name of added) text = withEntry(text, name, wanted.get(name));

  const usesVite = ["dependencies", "devDependencies"].some((key) =>
    entriesOf(json.get(key))?.has("vite"),
  );
  return {
    text: mark + text,
    added,
    taken: [...wanted.keys()].filter(
      (name) => scripts.has(name) && !runsDiGen(name),
    ),
    usesVite,
  };
}

/** Adds a script after the last, spaced like those before it. A formatter would touch the lines around it too. */
function withEntry(
  text: string,
  name: string,
  command: string | undefined,
): string {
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
