// Under Vite an import keeps its identity until its module runs again, which is exactly when what was built from it is out of date.
import { createHash } from "node:crypto";
import type { Rollup } from "vite";

type Program = ReturnType<Rollup.PluginContext["parse"]>;

/** A node of ESTree, as far as it is looked at. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  source?: Node;
  specifiers?: Node[];
  key?: Node;
  local?: Node;
  object?: Node;
  property?: Node;
}

export interface Accessors {
  /** The code of an object with a function for each method, which gives a hash of the method's code and the imported values that it uses. */
  versions: string;
  /** By specifier, the methods that use something from that module. */
  users: Map<string, Set<string>>;
}

/** For a generated module that has been compiled to JavaScript. */
export function accessorsIn(code: string, program: Program): Accessors {
  /** Specifiers by local name. */
  const imported = new Map<string | undefined, unknown>();
  const users = new Map<string, Set<string>>();
  const methods = new Map<string, Node>();
  visit(program, (node) => {
    for (const { local } of node.source ? (node.specifiers ?? []) : [])
      imported.set(local?.name, node.source?.value);
    if (node.type === "MethodDefinition" && node.key?.name)
      methods.set(node.key.name, node);
    return node.type !== "MethodDefinition";
  });
  const textOf = ({ start, end }: Node): string => code.slice(start, end);

  const entries = [...methods].map(([name, method]) => {
    const parts = new Set([method]);
    const values = new Set<string>();
    for (const part of parts)
      visit(part, (node) => {
        const { type, object, property } = node;
        if (type === "ImportExpression") values.add(`await ${textOf(node)}`);
        // Of a wiring file that has run again, a function from another file is still the same.
        const isImported = imported.has((object ?? node).name ?? "");
        if (isImported) values.add(textOf(node));
        const from =
          node.source?.value ?? imported.get((object ?? node).name ?? "");
        if (typeof from === "string")
          users.set(from, (users.get(from) ?? new Set<string>()).add(name));
        const helper =
          property?.name?.startsWith("$") && methods.get(property.name);
        if (helper) parts.add(helper);
        return !isImported;
      });
    const hash = createHash("sha1")
      .update([...parts].map(textOf).join())
      .digest("base64");
    const isAsync = [...values].some((value) => value.startsWith("await "));
    return `[${JSON.stringify(name)}]: ${isAsync ? "async " : ""}() => [${[JSON.stringify(hash), ...values].join(", ")}]`;
  });
  return { versions: `{ ${entries.join(", ")} }`, users };
}

/** It goes below a node if `enter` returns true. The names of members are passed over. */
function visit(value: unknown, enter: (node: Node) => boolean): void {
  if (
    typeof value !== "object" ||
    value === null ||
    (isNode(value) && !enter(value))
  )
    return;
  for (const [key, inner] of Object.entries(value))
    if (key !== "key" && key !== "property") visit(inner, enter);
}

function isNode(value: object): value is Node {
  return "type" in value && "start" in value;
}
