import type { Range } from "../../../diagnostics/problem.js";
import type {
  InferredSyntax,
  ParameterFacts,
  TypeSyntax,
} from "../../../model/facts/facts.js";
import type { InferredCall, InferredConstructor } from "../../frontend.js";
import { ts } from "../../../scan/typescript/typescript.js";
import type { CheckedNode, CheckedSymbol, CheckedType } from "./checked.js";
import { Describer } from "./describe.js";
import { declarationOf, isClass, placeOf } from "./places.js";
import { Shapes } from "./shapes.js";

/** Answers questions about one program, whichever checker made it. */
export class Answers {
  private readonly shapes: Shapes;

  constructor(
    private readonly sourceOf: (file: string) => CheckedNode | undefined,
    private readonly root: string,
    private readonly probeFile: string,
  ) {
    this.shapes = new Shapes(probeFile);
  }

  /** `undefined` for `any`, which is also what a checker makes of much that it cannot find. */
  infer(file: string, { of, range }: InferredSyntax): TypeSyntax | undefined {
    const node = this.nodeAt(file, range);
    const type = node && typeInQuestion(of, node);
    return type && !(type.flags & ts.TypeFlags.Any)
      ? this.describe(type, range, node)
      : undefined;
  }

  /** The type at `range` in the probe. The answer's references stand at `shownAt`. */
  evaluate(range: Range, shownAt: Range): TypeSyntax | undefined {
    const type = this.nodeAt(this.probeFile, range)?.type();
    return type && !type.isError ? this.describe(type, shownAt) : undefined;
  }

  constructorsOf(file: string, range: Range): InferredConstructor[] {
    const symbol = classAround(this.nodeAt(file, range));
    return (symbol?.type().signatures("construct") ?? []).map((signature) => {
      const parameters = signature
        .parameters()
        .map((parameter) => this.parameter(parameter, range));
      const declaration = signature.declaration();
      const owner = declaration?.kind === "Constructor" && declaration.parent();
      return owner
        ? { parameters, owner: placeOf(owner) }
        : { parameters, writtenAt: declaration && placeOf(declaration) };
    });
  }

  callsOf(file: string, range: Range): InferredCall[] {
    const type = this.nodeAt(file, range)?.type();
    return (type?.signatures("call") ?? []).map((signature) => {
      const declaration = signature.declaration();
      return {
        parameters: signature
          .parameters()
          .map((parameter) => this.parameter(parameter, range)),
        result: this.describe(signature.result(), range),
        isGeneric: signature.typeParameters().length > 0,
        writtenAt: declaration && placeOf(declaration),
      };
    });
  }

  private parameter(symbol: CheckedSymbol, range: Range): ParameterFacts {
    return {
      name: symbol.name,
      range,
      type: this.describe(symbol.type(), range),
      isOptional: false,
      isRest: false,
      ...declarationOf(symbol, "Parameter")?.parameter(),
      decorators: [],
    };
  }

  /** To say that an alias's body is that alias would tell nothing. */
  private describe(
    type: CheckedType,
    range: Range,
    node?: CheckedNode,
  ): TypeSyntax {
    let owner = node?.parent();
    while (owner?.kind === "ParenthesizedType") owner = owner.parent();
    const alias = owner?.kind === "TypeAliasDeclaration" && placeOf(owner);
    const shape = alias
      ? this.shapes.without(
          type,
          (each) =>
            each.file === alias.file && each.nameStart() === alias.start,
        )
      : this.shapes.of(type);
    return new Describer(range, this.root).describe(shape);
  }

  /** The outermost node within `range`, or else the innermost around it. */
  private nodeAt(file: string, range: Range): CheckedNode | undefined {
    let node = this.sourceOf(file);
    for (let child; (child = node?.childAround(range));) {
      node = child;
      const { start, end } = node.range();
      if (start === range.start && end === range.end) break;
    }
    return node;
  }
}

function typeInQuestion(
  of: InferredSyntax["of"],
  node: CheckedNode,
): CheckedType | undefined {
  if (of === "type") return node.type();
  const parent = node.parent();
  if (of === "base") return classAround(parent)?.declaredType().baseTypes()[0];
  const signature =
    parent?.kind === "MethodDeclaration" ||
    parent?.kind === "FunctionDeclaration"
      ? parent.signature()
      : node.type().signatures("call")[0];
  return signature?.result();
}

function classAround(node: CheckedNode | undefined): CheckedSymbol | undefined {
  while (node && !isClass(node)) node = node.parent();
  return node?.type().symbol();
}
