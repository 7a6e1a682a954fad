// Prettier's layout of types and parameter lists.
import { builders, utils } from "prettier/doc";
import {
  isKeyword,
  type ObjectMember,
  type TupleElement,
  type TypeCode,
  type TypedParameter,
} from "../code/types.js";
import {
  braced,
  commaList,
  enclosed,
  trailingComma,
  type Doc,
} from "./docs.js";
import type { Style } from "./style.js";
import {
  elementParts,
  keyWriter,
  nameText,
  needsParentheses,
  parameterHead,
  stringLiteral,
  type Position,
} from "./tokens.js";

const { align, group, ifBreak, indent, join, line, softline } = builders;

export class TypeLayout {
  constructor(private readonly style: Style) {}

  type(node: TypeCode, position: Position = "free"): Doc {
    if (!needsParentheses(node, position)) return this.bare(node);
    return isBreakingUnion(node)
      ? ["(", group(enclosed("", this.alternatives(node.members), "")), ")"]
      : ["(", this.bare(node), ")"];
  }

  /** For a place that gives a broken union its lines and its indentation. */
  unindented(node: TypeCode): Doc {
    return isBreakingUnion(node)
      ? this.alternatives(node.members)
      : this.bare(node);
  }

  typeArguments(args: readonly TypeCode[]): Doc {
    const [first] = args;
    if (!first) return "";
    if (args.length === 1 && staysInBrackets(first))
      return ["<", this.bare(first), ">"];
    const list = commaList(args.map((each) => this.unindented(each)));
    return group(enclosed("<", list, ">"));
  }

  parameter(parameter: TypedParameter): Doc {
    const { type } = parameter;
    return [parameterHead(parameter), type ? this.type(type) : ""];
  }

  /** With the parentheses, and not yet a group. `items` are for parameters that have more than a type. */
  parameters(parameters: TypedParameter[], items?: Doc[]): Doc {
    const [first] = parameters;
    if (!first) return "()";
    // A sole object type opens and closes beside the parentheses.
    if (
      parameters.length === 1 &&
      first.type?.kind === "object" &&
      !first.isRest &&
      !items
    )
      return ["(", parameterHead(first), this.members(first.type.members), ")"];
    const list = commaList(
      items ?? parameters.map((each) => this.parameter(each)),
    );
    const comma = parameters.at(-1)?.isRest
      ? ""
      : trailingComma(this.style, "all");
    return enclosed("(", [list, comma], ")");
  }

  /** The parameters break before the result does, except that a sole one stays beside a result that has to break. */
  signature(
    parameters: TypedParameter[],
    separator: string,
    result: TypeCode | undefined,
    items?: Doc[],
  ): Doc {
    const list = this.parameters(parameters, items);
    if (!result) return group(list);
    const end = this.type(result);
    const isApart =
      parameters.length === 1 &&
      (result.kind === "object" || utils.willBreak(end));
    return group([isApart ? group(list) : list, separator, end]);
  }

  private bare(node: TypeCode): Doc {
    switch (node.kind) {
      case "reference":
      case "query":
        return [
          node.kind === "query" ? "typeof " : "",
          nameText(node.name, this.style),
          this.typeArguments(node.args),
        ];
      case "keyword":
        return node.text;
      case "string":
        return stringLiteral(node.text, this.style);
      case "union":
        return isBreakingUnion(node)
          ? group(indent([softline, this.alternatives(node.members)]))
          : join(
              " | ",
              node.members.map((member) => this.bare(member)),
            );
      case "intersection":
        return this.intersection(node.members);
      case "array":
        return [this.type(node.element, "element"), "[]"];
      case "tuple":
        return this.tuple(node.elements);
      case "operator":
        return [node.operator, " ", this.type(node.operand, "operand")];
      case "indexed":
        return [
          this.type(node.object, "element"),
          ["[", this.type(node.index), "]"],
        ];
      case "function":
        return this.signature(node.parameters, " => ", node.result);
      case "object":
        // Prettier keeps an object broken once it is, which can change what is around it. One that is always broken is stable.
        return group(this.members(node.members), {
          shouldBreak: node.members.length > 0,
        });
    }
  }

  private alternatives(members: TypeCode[]): Doc {
    return group(
      members.map((member, index) => [
        index === 0 ? ifBreak("| ") : [line, "| "],
        align(2, this.type(member, "member")),
      ]),
    );
  }

  /** A line breaks only between two members of which neither is an object. */
  private intersection(members: TypeCode[]): Doc {
    let isIndented = false;
    const parts = members.map((member, index): Doc => {
      const doc = this.type(member, "member");
      if (index === 0) return doc;
      const isObject = member.kind === "object";
      const followsObject = members[index - 1]?.kind === "object";
      if (!isObject && !followsObject) return indent([" &", line, doc]);
      if (isObject !== followsObject && index > 1) isIndented = true;
      return [" & ", isIndented ? indent(doc) : doc];
    });
    return group(parts);
  }

  private tuple(elements: TupleElement[]): Doc {
    if (elements.length === 0) return "[]";
    const items = elements.map((element) => {
      const { type } = element;
      const [before, position, after] = elementParts(element);
      if (before || after || !isBreakingUnion(type))
        return group([before, this.type(type, position), after]);
      const union = this.alternatives(type.members);
      return elements.length === 1
        ? union
        : group([
            indent([ifBreak(["(", softline]), union]),
            softline,
            ifBreak(")"),
          ]);
    });
    const comma = trailingComma(this.style, "es5");
    return group(enclosed("[", [commaList(items), comma], "]"));
  }

  private members(members: ObjectMember[]): Doc {
    if (members.length === 0) return "{}";
    const keyText = keyWriter(members, this.style);
    const items = members.map(({ key, type, isOptional, isReadonly }) =>
      group([
        isReadonly ? "readonly " : "",
        typeof key === "object"
          ? group(enclosed("[", this.parameter(key), "]"))
          : keyText(key),
        isOptional ? "?: " : ": ",
        this.type(type),
      ]),
    );
    const { semi } = this.style;
    const between = [semi ? ";" : ifBreak("", ";"), line];
    return braced([join(between, items), semi ? ifBreak(";") : ""], this.style);
  }
}

/** Any union but one of an object or a name with `null` or `void`, which stays on its line. */
export function isBreakingUnion(
  node: TypeCode,
): node is TypeCode & { kind: "union" } {
  if (node.kind !== "union") return false;
  const [main, other] = node.members.filter(
    (member) => !isKeyword(member, "null") && !isKeyword(member, "void"),
  );
  return !main || !!other || !(main.kind === "object" || isNamed(main));
}

function isNamed(node: TypeCode): node is TypeCode & { kind: "reference" } {
  return node.kind === "reference" && node.name.module === undefined;
}

/** Whether a sole type argument never moves to a line of its own. */
function staysInBrackets(node: TypeCode): boolean {
  if (node.kind === "union") return !isBreakingUnion(node);
  if (isNamed(node)) return node.args.length === 0;
  return ["keyword", "string", "object"].includes(node.kind);
}
