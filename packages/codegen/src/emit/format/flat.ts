// Code on one line. Most lines fit, and this is many times faster than laying them out.
import type { Callable, Field, Import } from "../code/declarations.js";
import {
  isKind,
  type Arrow,
  type Expression,
  type Parameter,
  type SimpleStatement,
} from "../code/expressions.js";
import type { ObjectMember, TypeCode } from "../code/types.js";
import type { Style } from "./style.js";
import {
  bareParameter,
  elementParts,
  importedText,
  isShorthand,
  isSpread,
  keyWriter,
  nameText,
  needsParentheses,
  parameterHead,
  stringLiteral,
  type Position,
} from "./tokens.js";

export class Flat {
  /** Set on writing something that prettier may break although it fits. The caller clears it. */
  mayBreak = false;
  readonly semicolon: string;

  constructor(private readonly style: Style) {
    this.semicolon = style.semi ? ";" : "";
  }

  import({ module, isType, names }: Import): string {
    const list =
      typeof names === "string"
        ? names
        : this.braces(names.map((each) => importedText(each, this.style)));
    return `import ${isType ? "type " : ""}${list} from ${stringLiteral(module, this.style)}${this.semicolon}`;
  }

  signature(callable: Callable): string {
    const { modifiers, name, typeParameter, parameters, result } = callable;
    const key = typeof name === "string" ? name : `[${this.expression(name)}]`;
    const generic = typeParameter
      ? `<${typeParameter.name} extends ${this.type(typeParameter.bound)}>`
      : "";
    return `${modifiers}${key}${generic}${this.parameters(parameters)}${result ? `: ${this.type(result)}` : ""}`;
  }

  field({ modifiers, name, isOptional, type, value }: Field): string {
    return `${modifiers}${name}${isOptional ? "?: " : ": "}${this.type(type)}${value ? ` = ${this.expression(value)}` : ""}`;
  }

  statement(statement: SimpleStatement): string {
    const value = this.expression(statement.value);
    switch (statement.kind) {
      case "run":
        return value + this.semicolon;
      case "const": {
        const { names } = statement;
        return `const ${typeof names === "string" ? names : `[${names.join(", ")}]`} = ${value}${this.semicolon}`;
      }
      default:
        return isKind(statement.value, "assignment")
          ? `${statement.kind} (${value})${this.semicolon}`
          : `${statement.kind} ${value}${this.semicolon}`;
    }
  }

  /** `key` is the entry's key as it is written. */
  entry(key: string, value: Expression): string {
    if (isSpread(value)) return this.expression(value);
    return isShorthand(key, value) ? key : `${key}: ${this.expression(value)}`;
  }

  expression(node: Expression): string {
    if (typeof node === "string") return node;
    switch (node.kind) {
      case "member":
        return node.access === "[]"
          ? `${this.expression(node.object)}[${stringLiteral(node.name, this.style)}]`
          : this.expression(node.object) + node.access + node.name;
      case "call":
      case "new":
        return `${node.kind === "new" ? "new " : ""}${this.expression(node.callee)}${this.typeArguments(node.typeArguments)}(${this.list(node.args)})`;
      case "string":
        return stringLiteral(node.text, this.style);
      case "number":
        return String(node.value);
      case "import":
        return `import(${stringLiteral(node.module, this.style)})`;
      case "array":
        this.mayBreak ||= isKind(node.items[0], "array");
        return `[${this.list(node.items)}]`;
      case "object": {
        const keyText = keyWriter(node.entries, this.style);
        return this.braces(
          node.entries.map(({ key, value }) => this.entry(keyText(key), value)),
        );
      }
      case "arrow":
        return this.arrow(node);
      case "prefix":
        return node.operator + this.expression(node.operand);
      case "not":
        return `!(${this.expression(node.operand)})`;
      case "binary":
      case "assignment":
        return `${this.expression(node.left)} ${node.operator} ${this.expression(node.right)}`;
    }
  }

  type(node: TypeCode, position: Position = "free"): string {
    const text = this.bareType(node);
    return needsParentheses(node, position) ? `(${text})` : text;
  }

  private bareType(node: TypeCode): string {
    switch (node.kind) {
      case "reference":
        return nameText(node.name, this.style) + this.typeArguments(node.args);
      case "query":
        return `typeof ${nameText(node.name, this.style)}${this.typeArguments(node.args)}`;
      case "keyword":
        return node.text;
      case "string":
        return stringLiteral(node.text, this.style);
      case "union":
      case "intersection":
        return node.members
          .map((member) => this.type(member, "member"))
          .join(node.kind === "union" ? " | " : " & ");
      case "array":
        return `${this.type(node.element, "element")}[]`;
      case "tuple": {
        const elements = node.elements.map((element) => {
          const [before, position, after] = elementParts(element);
          return before + this.type(element.type, position) + after;
        });
        return `[${elements.join(", ")}]`;
      }
      case "operator":
        return `${node.operator} ${this.type(node.operand, "operand")}`;
      case "indexed":
        return `${this.type(node.object, "element")}[${this.type(node.index)}]`;
      case "function":
        return `${this.parameters(node.parameters)} => ${this.type(node.result)}`;
      case "object":
        return this.objectType(node.members);
    }
  }

  private objectType(members: ObjectMember[]): string {
    const keyText = keyWriter(members, this.style);
    const texts = members.map(({ key, type, isOptional, isReadonly }) => {
      const name =
        typeof key === "object"
          ? `[${key.name}: ${this.type(key.type)}]`
          : keyText(key);
      return `${isReadonly ? "readonly " : ""}${name}${isOptional ? "?" : ""}: ${this.type(type)}`;
    });
    return this.braces(texts, "; ");
  }

  private arrow(node: Arrow): string {
    this.mayBreak = true;
    const head =
      bareParameter(node, this.style) ?? this.parameters(node.parameters);
    const body = Array.isArray(node.body)
      ? this.braces(
          node.body.map((each) => this.statement(each)),
          "; ",
        )
      : this.expression(node.body);
    return `${node.isAsync ? "async " : ""}${head} => ${body}`;
  }

  private parameters(parameters: Parameter[]): string {
    if (parameters.length === 0) return "()";
    const texts = parameters.map(
      (each) =>
        parameterHead(each) +
        (each.type ? this.type(each.type) : "") +
        (each.initial ? ` = ${this.expression(each.initial)}` : ""),
    );
    return `(${texts.join(", ")})`;
  }

  private typeArguments(args: readonly TypeCode[]): string {
    return args.length === 0
      ? ""
      : `<${args.map((each) => this.type(each)).join(", ")}>`;
  }

  private list(items: readonly Expression[]): string {
    let text = "";
    for (const item of items)
      text += text ? `, ${this.expression(item)}` : this.expression(item);
    return text;
  }

  private braces(items: string[], separator = ", "): string {
    const space = this.style.bracketSpacing && items.length > 0 ? " " : "";
    return `{${space}${items.join(separator)}${space}}`;
  }
}
