import type { Type, TypeOfKind } from "../model/types/type.js";
import { findType } from "../model/types/types.js";
import { writableArgument, writableForm } from "../model/types/writable.js";
import {
  arrayType,
  functionType,
  indexedType,
  intersection,
  keyOf,
  keywordType,
  numberType,
  objectType,
  reference,
  stringType,
  tupleType,
  typeQuery,
  union,
  type TypeCode,
} from "./code/types.js";
import type { Hoisted } from "./hoisted.js";
import type { Imports } from "./imports.js";

/** Writes types as the generated module can name them, and imports what they mention. */
export class TypeWriter {
  constructor(
    private readonly imports: Imports,
    private readonly hoisted: Hoisted,
  ) {}

  /** `undefined` when a part of the type is not exported, has no name, or is `any`. */
  write(type: Type): TypeCode | undefined {
    if (
      type.kind === "declared" &&
      type.spelling &&
      type.args.length === 0 &&
      !type.keepsWording
    )
      return this.codeOf(type);
    const writable = writableForm(type);
    return writable && !findType(writable, ({ id }) => id === "any")
      ? this.codeOf(writable)
      : undefined;
  }

  /** For types that the checks have found writable. */
  typeArguments(types: Type[]): TypeCode[] {
    return types.map((type) => this.codeOf(writableArgument(type) ?? type));
  }

  private codeOf(type: Type): TypeCode {
    const args = type.args.map((part) => this.codeOf(part));
    const last = args.at(-1) ?? keywordType("unknown");
    switch (type.kind) {
      case "declared": {
        const { spelling, declaration } = type;
        if (!spelling) break;
        const name = this.imports.declaration(
          spelling,
          declaration.name,
          "type",
        );
        return (declaration.kind === "value" ? typeQuery : reference)(
          name,
          args,
        );
      }
      case "runtime":
        return reference(this.imports.runtime(type.name, "type"), args);
      case "container":
        return reference(type.name);
      case "keyword":
        return keywordOrNumber(type.text);
      case "string":
        return stringType(type.text);
      case "union":
        return union(args);
      case "intersection":
        return intersection(args);
      case "array":
        return arrayType(last, type.isReadonly);
      case "function":
        return functionType(
          type.parameters.map((each, index) => ({
            ...each,
            type: args[index],
          })),
          last,
        );
      case "tuple":
        return tupleType(
          args.map((each, index) => {
            const { name, isOptional, isRest } = type.elements[index] ?? {};
            return { type: each, label: name, isOptional, isRest };
          }),
          type.isReadonly,
        );
      case "object":
        return objectType(
          type.members.map(
            ({ name, index, isOptional, isReadonly }, position) => ({
              key: index ? { name, type: keywordType(index) } : name,
              type: args[position] ?? last,
              isOptional,
              isReadonly,
            }),
          ),
        );
      case "operator":
        if (type.operator === "index")
          return indexedType(args[0] ?? last, last);
        return type.operator === "keyof" ? keyOf(last) : last;
      case "verbatim":
        return this.hoisted.alias(
          type.texts,
          args.map((code, index) =>
            mayBeCaptured(type, index)
              ? this.hoisted.alias(["", ""], [code])
              : code,
          ),
        );
      case "anonymous":
      case "parameter":
      case "unresolved":
        break;
    }
    throw new Error(`${type.id} passed the checks, but cannot be written`);
  }
}

function keywordOrNumber(text: string): TypeCode {
  if (/^-?\d+n$/.test(text)) return numberType(BigInt(text.slice(0, -1)));
  return Number.isNaN(Number(text))
    ? keywordType(text)
    : numberType(Number(text));
}

/** What is filled in for a type parameter may have the name of one that the type declares: the `K` of `<K>(key: K) => T`. */
function mayBeCaptured(
  { texts, holes, args }: TypeOfKind<"verbatim">,
  index: number,
): boolean {
  const filled = holes[index] === undefined ? undefined : args[index];
  const words = new Set(texts.join(" ").split(/[^\p{ID_Continue}$]+/u));
  return (
    !!filled &&
    !!findType(
      filled,
      (part) =>
        part.kind === "declared" &&
        [part.declaration.name, ...(part.spelling?.path ?? [])].some((name) =>
          words.has(name),
        ),
    )
  );
}
