// Prettier's layout of expressions and simple statements.
import { builders, utils } from "prettier/doc";
import { entryOf } from "../../support/collections.js";
import {
  isKind,
  type Arrow,
  type Binary,
  type Call,
  type Entry,
  type Expression,
  type Member,
  type SimpleStatement,
} from "../code/expressions.js";
import { assignmentLayout, movesAsWhole } from "./assignments.js";
import { argumentList, chainLayout, chainOf } from "./calls.js";
import {
  braced,
  commaList,
  enclosed,
  isAtMost,
  trailingComma,
  type Doc,
} from "./docs.js";
import type { Style } from "./style.js";
import {
  bareParameter,
  isShorthand,
  isSpread,
  keyWriter,
  stringLiteral,
} from "./tokens.js";
import { TypeLayout } from "./type-layout.js";

const { fill, group, hardline, ifBreak, indent, indentIfBreak } = builders;
const { join, line, softline } = builders;

/** What an expression is part of, where that changes its layout. In a `path`, no line breaks before a dot. */
type Role = "argument" | "assigned" | "path" | "other";

export class ExpressionLayout {
  readonly types: TypeLayout;
  /** A last argument is laid out in two ways. They share its body, or nesting would double the work at each level. */
  private readonly bodies = new Map<Arrow, Doc>();

  constructor(protected readonly style: Style) {
    this.types = new TypeLayout(style);
  }

  statement(statement: SimpleStatement): Doc {
    const { value } = statement;
    const end = this.style.semi ? ";" : "";
    if (statement.kind === "const") {
      const { names } = statement;
      const left = typeof names === "string" ? names : this.array(names);
      return ["const ", this.assignment(left, " =", value), end];
    }
    const doc = this.expression(value);
    if (statement.kind === "run") return [doc, end];
    if (isKind(value, "assignment"))
      return [statement.kind, " (", doc, ")", end];
    const operand = isKind(value, "binary")
      ? group(enclosed(ifBreak("("), doc, ifBreak(")")))
      : doc;
    return [statement.kind, " ", operand, end];
  }

  /** `if (test)` */
  condition(test: Expression): Doc {
    const doc = isKind(test, "binary")
      ? this.operands(test)
      : this.expression(test);
    return group(enclosed("if (", doc, ")"));
  }

  assignment(
    left: Doc,
    operator: string,
    value: Expression,
    role: Role = "assigned",
  ): Doc {
    return assignmentLayout(
      left,
      operator,
      this.expression(value, role),
      movesAsWhole(value, this.style),
    );
  }

  /** `key` is the entry's key as it is written. A very short one keeps its value beside it. */
  entry(key: string, value: Expression): Doc {
    if (isSpread(value)) return this.expression(value);
    if (isShorthand(key, value)) return key;
    return isAtMost(key, this.style.tabWidth + 2)
      ? group([key, ": ", this.expression(value, "assigned")])
      : this.assignment(key, ":", value);
  }

  expression(node: Expression, role: Role = "other"): Doc {
    if (typeof node === "string") return node;
    switch (node.kind) {
      case "string":
        return stringLiteral(node.text, this.style);
      case "number":
        return String(node.value);
      case "import":
        return `import(${stringLiteral(node.module, this.style)})`;
      case "member":
        return this.member(node, role === "path", true);
      case "call":
      case "new":
        return this.call(node);
      case "arrow":
        return this.arrow(node, role);
      case "array":
        return this.array(node.items);
      case "object":
        return this.object(node.entries);
      case "prefix":
        return [node.operator, this.expression(node.operand)];
      case "not":
        return group(enclosed("!(", this.operands(node.operand), ")"));
      case "binary":
        return group(this.operands(node));
      case "assignment": {
        const { left, operator, right } = node;
        const isPath = isKind(left, "member") && isKind(right, "member");
        return this.assignment(
          this.expression(left, "path"),
          ` ${operator}`,
          right,
          isPath ? "path" : "assigned",
        );
      }
    }
  }

  private operands({ left, operator, right }: Binary): Doc {
    return [
      group(this.expression(left)),
      " ",
      group([operator, line, this.expression(right)]),
    ];
  }

  private member(node: Member, isPath: boolean, isOutermost: boolean): Doc {
    const { object, access } = node;
    const isPair = isOutermost && typeof object === "string";
    const step = this.step(node);
    return [
      isKind(object, "member")
        ? this.member(object, isPath, false)
        : this.expression(object),
      isPath || access === "[]" || (isPair && object !== "this")
        ? step
        : group(indent([softline, step])),
    ];
  }

  /** What a member or a call adds to the expression before it. */
  private step(node: Member | Call): Doc {
    if (node.kind === "member")
      return node.access === "[]"
        ? group(enclosed("[", stringLiteral(node.name, this.style), "]"))
        : node.access + node.name;
    const docs = node.args.map((each) => this.expression(each, "argument"));
    const list = argumentList(
      node.args,
      docs,
      (last) => (isKind(last, "arrow") ? this.hugged(last) : docs.at(-1)),
      this.style,
    );
    return node.typeArguments.length === 0
      ? list
      : [this.types.typeArguments(node.typeArguments), list];
  }

  private call(node: Call): Doc {
    const { kind, callee, args, typeArguments } = node;
    if (kind === "new")
      return ["new ", this.expression(callee, "path"), this.step(node)];
    if (!isKind(callee, "member"))
      return [this.expression(callee), this.step(node)];
    // The commonest call by far, `this.accessor()`, has nowhere to break.
    if (
      typeof callee.object === "string" &&
      callee.access !== "[]" &&
      args.length + typeArguments.length === 0
    )
      return `${callee.object}${callee.access}${callee.name}()`;
    const chain = chainOf(node);
    const docs = chain.groups.map((links, index) => [
      index === 0 ? this.expression(chain.head) : "",
      links.map((link) => this.step(link)),
    ]);
    return chainLayout(chain, docs);
  }

  private array(items: Expression[]): Doc {
    if (items.length === 0) return "[]";
    const docs = items.map((item) => this.expression(item));
    const comma = trailingComma(this.style, "es5");
    if (isKind(items[0], "number")) {
      // Numbers fill their lines.
      const id = Symbol();
      const end = comma && ifBreak(",", "", { groupId: id });
      const parts = docs.map((doc, index) => [
        doc,
        index < docs.length - 1 ? "," : end,
      ]);
      return group(enclosed("[", fill(join(line, parts)), "]"), { id });
    }
    const isMatrix =
      items.length > 1 &&
      items.every((item) => isKind(item, "array") && item.items.length > 1);
    const list = commaList(
      docs.map((doc) => (typeof doc === "string" ? doc : group(doc))),
    );
    return group(enclosed("[", [list, comma], "]"), { shouldBreak: isMatrix });
  }

  /** Always broken, like an object type and for the same reason. */
  private object(entries: Entry[]): Doc {
    if (entries.length === 0) return "{}";
    const keyText = keyWriter(entries, this.style);
    const list = commaList(
      entries.map(({ key, value }) => this.entry(keyText(key), value)),
    );
    return group(braced([list, trailingComma(this.style, "es5")], this.style), {
      shouldBreak: true,
    });
  }

  /** Functions that return functions are laid out as one, with several heads. */
  private arrow(node: Arrow, role: Role): Doc {
    const chain = [node];
    let last = node;
    while (isKind(last.body, "arrow")) chain.push((last = last.body));
    const [first = "", ...rest] = chain.map((each) =>
      this.head(each, group(this.types.parameters(each.parameters))),
    );
    const body = this.body(last, "");
    if (rest.length === 0) return group([group(first), " =>", group(body)]);

    const shouldBreak = chain.some(({ parameters }) =>
      parameters.some(({ isRest }) => isRest),
    );
    const others = rest.map((head) => [" =>", line, head]);
    const heads =
      role === "argument"
        ? group([first, indent(others)], { shouldBreak })
        : role === "assigned"
          ? indent([softline, group([first, others], { shouldBreak })])
          : group(indent([first, others]), { shouldBreak });
    const id = Symbol();
    return group([
      group(heads, { id }),
      " =>",
      indentIfBreak(body, { groupId: id }),
    ]);
  }

  /** A last argument whose parameters stay on the line of the call. `undefined` if they cannot. */
  private hugged(node: Arrow): Doc | undefined {
    const parameters = this.types.parameters(node.parameters);
    if (utils.willBreak(parameters)) return undefined;
    const inner = isKind(node.body, "arrow") ? this.hugged(node.body) : "";
    if (inner === undefined) return undefined;
    const body = inner
      ? [" ", inner]
      : this.body(node, [trailingComma(this.style, "all"), softline]);
    const head = this.head(node, utils.removeLines(parameters));
    return group([head, " =>", group(body)]);
  }

  private head(node: Arrow, parameters: Doc): Doc {
    return [
      node.isAsync ? "async " : "",
      bareParameter(node, this.style) ?? parameters,
    ];
  }

  /** What follows `=>`. `end` comes after a body that can move to the next line. */
  private body(node: Arrow, end: Doc): Doc {
    const { body } = node;
    const doc = entryOf(this.bodies, node, () => {
      if (!Array.isArray(body)) return this.expression(body);
      const statements = body.map((each) => this.statement(each));
      return enclosed("{", join(hardline, statements), "}", hardline);
    });
    return Array.isArray(body) || isKind(body, "array")
      ? [" ", doc]
      : [indent([line, doc]), end];
  }
}
