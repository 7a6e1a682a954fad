import type { Range } from "../../../diagnostics/problem.js";
import { relativePath } from "../../../support/paths.js";
import type {
  ReferenceSyntax,
  TypeSyntax,
} from "../../../model/facts/facts.js";
import { identityOf } from "./identity.js";
import type { Shape } from "./shape.js";
import { textOf } from "./text.js";
import { inUnionOrder } from "./union-order.js";

const deepest = 20;
/** An object or function type with more parts is anonymous. */
const mostParts = 1000;

class TooLarge extends Error {}

/** Turns shapes into the syntax that a person would have written at `range`. */
export class Describer {
  private around: Shape[] = [];
  /** Set while inside an object or function type. */
  private partsLeft?: number;

  constructor(
    private readonly range: Range,
    private readonly root: string,
  ) {}

  describe(shape: Shape): TypeSyntax {
    const isEndless =
      this.around.length > deepest || this.around.includes(shape);
    if (this.partsLeft !== undefined && (isEndless || --this.partsLeft < 0))
      throw new TooLarge();
    if (isEndless) return this.anonymous(shape);
    this.around.push(shape);
    const syntax = this.syntaxOf(shape);
    this.around.pop();
    return this.withOrigin(syntax ?? this.anonymous(shape), shape);
  }

  /** A type without a name can be a key by where it is written. Only those that may be the whole key are worth the look. */
  private withOrigin(syntax: TypeSyntax, shape: Shape): TypeSyntax {
    const isSeenThrough = (outer: Shape): boolean =>
      outer.kind === "named"
        ? ["Promise", "PromiseLike"].includes(outer.name)
        : outer.kind === "union" || outer.kind === "intersection";
    if (
      shape.kind !== "structure" ||
      !this.around.every(isSeenThrough) ||
      (syntax.kind !== "object" &&
        syntax.kind !== "function" &&
        syntax.kind !== "anonymous")
    )
      return syntax;
    // Members that come from code have told it apart already.
    const place = shape
      .parts()
      .some((part) => part.kind === "member" && part.origin)
      ? undefined
      : shape.writtenAt?.();
    return place
      ? {
          ...syntax,
          origin: `${relativePath(this.root, place.file)}@${place.start}`,
        }
      : syntax;
  }

  private partsOf(shape: Shape): TypeSyntax[] {
    return shape.parts().map((part) => this.describe(part));
  }

  private syntaxOf(shape: Shape): TypeSyntax | undefined {
    const { range } = this;
    switch (shape.kind) {
      case "error":
        return { kind: "keyword", text: "any", isError: true };
      case "keyword":
      case "string":
        return { kind: shape.kind, text: shape.text };
      case "named":
        return this.reference(shape);
      case "parameter":
        return shape.isThis
          ? undefined
          : { kind: "reference", path: [shape.name], args: [], range };
      case "union":
        return { kind: "union", members: inUnionOrder(this.partsOf(shape)) };
      case "intersection":
        return { kind: "intersection", members: this.partsOf(shape) };
      case "array": {
        const [element] = this.partsOf(shape);
        const { isReadonly } = shape;
        return element && { kind: "array", element, isReadonly };
      }
      case "tuple": {
        const { kind, isReadonly, elements } = shape;
        return { kind, isReadonly, elements, types: this.partsOf(shape) };
      }
      case "structure":
        return shape.origin
          ? undefined
          : this.bounded(shape, () => this.structure(shape.parts()));
      default:
        return undefined;
    }
  }

  private reference(shape: Extract<Shape, { kind: "named" }>): TypeSyntax {
    const { name, place, member, isValue, outer = [] } = shape;
    const types = this.partsOf(shape);
    const reference: ReferenceSyntax = {
      kind: "reference",
      path: place.start < 0 ? [] : [name],
      declaredAt: place,
      args: types.slice(outer.length),
      range: this.range,
    };
    if (member !== undefined) reference.member = member;
    if (isValue) reference.isValue = true;
    if (outer.length > 0)
      reference.outer = types
        .slice(0, outer.length)
        .map((type, index) => ({ name: outer[index] ?? "", type }));
    return reference;
  }

  private structure(parts: Shape[]): TypeSyntax | undefined {
    const [only] = parts;
    if (parts.length === 1 && only?.kind === "signature") {
      const { prefix, binds, extras, parameters } = only;
      if (prefix || binds.length + extras.length > 0) return undefined;
      const types = this.partsOf(only);
      const result = types.pop();
      return result && { kind: "function", parameters, types, result };
    }
    const members = parts.flatMap((part) =>
      part.kind === "member" && part.isPlain && !part.origin ? part.member : [],
    );
    if (members.length < parts.length) return undefined;
    const types = parts.flatMap((part) => this.partsOf(part));
    return { kind: "object", members, types };
  }

  /** The outermost structure starts the count anew, so that a type is described alike wherever it stands. */
  private bounded(
    shape: Shape,
    describe: () => TypeSyntax | undefined,
  ): TypeSyntax | undefined {
    if (this.partsLeft !== undefined) return describe();
    const { around } = this;
    this.around = [shape];
    this.partsLeft = mostParts;
    try {
      return describe();
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    } finally {
      this.around = around;
      this.partsLeft = undefined;
    }
  }

  private anonymous(shape: Shape): TypeSyntax {
    const identity = identityOf(shape, this.root);
    const text = textOf(shape);
    return { kind: "anonymous", text, ...(identity ? { identity } : {}) };
  }
}
