// Prettier's layout of argument lists and of chains of calls.
import { builders, utils } from "prettier/doc";
import {
  isKind,
  type Call,
  type Expression,
  type Member,
} from "../code/expressions.js";
import { commaList, enclosed, trailingComma, type Doc } from "./docs.js";
import type { Style } from "./style.js";

const { breakParent, conditionalGroup, group, hardline, indent } = builders;
const { willBreak } = utils;

/**
 * `docs` are the arguments in their usual form. `hugged` gives the last in the form that starts on the call's
 * own line, if it has one.
 */
export function argumentList(
  args: readonly Expression[],
  docs: Doc[],
  hugged: (last: Expression) => Doc | undefined,
  style: Style,
): Doc {
  const last = args.at(-1);
  if (last === undefined) return "()";
  const list = enclosed(
    "(",
    [commaList(docs), trailingComma(style, "all")],
    ")",
  );
  const composes = composesFunctions(args);
  if (!composes && !hugsLast(args)) return group(list);

  const broken = group(list, { shouldBreak: true });
  const others = docs.slice(0, -1);
  const end = composes || others.some(willBreak) ? undefined : hugged(last);
  if (end === undefined) return broken;
  const endingIn = (doc: Doc): Doc => [
    "(",
    others.map((each) => [each, ", "]),
    doc,
    ")",
  ];
  const opened = endingIn(group(end, { shouldBreak: true }));
  return willBreak(end)
    ? [breakParent, conditionalGroup([opened, broken])]
    : conditionalGroup([endingIn(end), opened, broken]);
}

function isArrow(node: Expression): boolean {
  return isKind(node, "arrow");
}

/** Such arguments get a line each, even if they would fit on one. */
function composesFunctions(args: readonly Expression[]): boolean {
  return (
    args.length > 1 &&
    (args.filter(isArrow).length > 1 ||
      args.some((each) => isKind(each, "call") && each.args.some(isArrow)))
  );
}

function hugsLast(args: readonly Expression[]): boolean {
  const last = args.at(-1);
  const before = args.at(-2);
  if (typeof last !== "object" || isKind(before, last.kind)) return false;
  if (last.kind === "object") return last.entries.length > 0;
  if (last.kind === "arrow")
    return isKind(last.body, "call") || endsInBrackets(last);
  if (last.kind !== "array" || last.items.length === 0) return false;
  return (
    before === undefined ||
    !(isKind(last.items[0], "number") || (args.length === 2 && isArrow(before)))
  );
}

function endsInBrackets(node: Expression): boolean {
  if (!isKind(node, "arrow")) return isKind(node, "array");
  return Array.isArray(node.body) || endsInBrackets(node.body);
}

/** A method call taken apart: `head` and the first of `groups` come before the first method's name. */
export interface Chain {
  head: Expression;
  groups: (Member | Call)[][];
}

export function chainOf(node: Call): Chain {
  const links: (Member | Call)[] = [];
  const headOf = (link: Expression): Expression => {
    if (typeof link === "string") return link;
    const isMethodCall = link.kind === "call" && isKind(link.callee, "member");
    if (link.kind !== "member" && !isMethodCall) return link;
    links.push(link);
    return headOf(link.kind === "member" ? link.object : link.callee);
  };
  const head = headOf(node);
  links.reverse();

  const firstCall = links.findIndex(({ kind }) => kind === "call");
  const start = isKind(head, "call") ? 0 : firstCall - 1;
  const groups = [links.slice(0, start)];
  let from = start;
  links.forEach(({ kind }, index) => {
    if (kind === "call") groups.push(links.slice(from, (from = index + 1)));
  });
  return { head, groups };
}

/** Whether the first method stays on the line of a head that is too short, or too like a class, to stand alone. */
function keepsFirstCall({ head, groups: [own, first] }: Chain): boolean {
  const [start] = first ?? [];
  const last = own?.at(-1);
  const name = last ? last.kind === "member" && last.name : head;
  if (typeof name !== "string") return false;
  return (
    (head === "this" && !last) ||
    /^[A-Z]|^[$_]+$/.test(name) ||
    (start?.kind === "member" && start.access === "[]")
  );
}

/** Whether a chain has calls enough to give each a line. */
export function isLong(chain: Chain): boolean {
  const { length } = chain.groups;
  return length > 3 || (length === 3 && !keepsFirstCall(chain));
}

/** `docs` has one for each of the chain's groups, with the head in the first. */
export function chainLayout(chain: Chain, docs: Doc[]): Doc {
  if (!isLong(chain)) return group(docs);
  const kept = keepsFirstCall(chain) ? 2 : 1;
  const expanded = [
    docs.slice(0, kept),
    indent(docs.slice(kept).map((doc) => [hardline, doc])),
  ];
  const takesFunction = [chain.head, ...chain.groups.flat()].flatMap((link) =>
    isKind(link, "call") ? link.args.some(isArrow) : [],
  );
  const lastBreaks = willBreak(docs.slice(-1));
  const mustExpand =
    (takesFunction.length > 2 && takesFunction.includes(true)) ||
    docs.slice(0, -1).some(willBreak) ||
    (lastBreaks && takesFunction.slice(0, -1).includes(true));
  return mustExpand
    ? group(expanded)
    : [lastBreaks ? breakParent : "", conditionalGroup([docs, expanded])];
}
