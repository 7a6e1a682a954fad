// Erases the types that a configuration script may have, as later versions of Node do.
import { isRecord } from "../../support/json.js";

const erasedWhole = new Set([
  "TSTypeAnnotation",
  "TSTypeAliasDeclaration",
  "TSInterfaceDeclaration",
  "TSDeclareFunction",
  "TSTypeParameterDeclaration",
  "TSTypeParameterInstantiation",
]);

const erasedAfterOperand = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
]);

type Node = Record<string, unknown> & { start: number; end: number };

function isNode(value: unknown): value is Node {
  return (
    isRecord(value) &&
    typeof value.start === "number" &&
    typeof value.end === "number"
  );
}

/** Throws on a syntax error. What cannot be erased, such as an enum, is left for Node to refuse. */
export async function stripTypes(
  text: string,
): Promise<{ source: string; isModule: boolean }> {
  const { parsers } = await import("prettier/plugins/babel");
  // The parser's type asks for all of the printer's options, of which it reads none.
  const tree: unknown = await Reflect.apply(
    parsers["babel-ts"].parse,
    undefined,
    [text, {}],
  );
  const characters = text.split("");
  const pending = [tree];
  let isModule = false;
  while (pending.length > 0) {
    const node = pending.pop();
    if (Array.isArray(node)) for (const each of node) pending.push(each);
    if (!isNode(node)) continue;
    const range = typeRangeOf(node, text);
    if (range) characters.fill(" ", ...range);
    else isModule ||= /^(Import|Export)\w*Declaration$/.test(String(node.type));
    pending.push(Object.values(node));
  }
  return { source: characters.join(""), isModule };
}

/** The part of a node's own text that is only for types. */
function typeRangeOf(node: Node, text: string): [number, number] | undefined {
  const { start, end, expression } = node;
  const type = String(node.type);
  if (node.importKind === "type" || node.exportKind === "type") {
    const comma = type.endsWith("Specifier") && /^\s*,/.exec(text.slice(end));
    return [start, end + (comma ? comma[0].length : 0)];
  }
  if (erasedWhole.has(type) || node.declare === true) return [start, end];
  if (type === "Identifier" && node.optional === true)
    return [start + String(node.name).length, end];
  if (!erasedAfterOperand.has(type) || !isNode(expression)) return undefined;
  // The operand's range leaves out its parentheses.
  const closing = /^[\s)]*/.exec(text.slice(expression.end, end));
  return [expression.end + (closing?.[0].length ?? 0), end];
}
