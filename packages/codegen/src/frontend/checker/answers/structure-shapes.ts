// Object and function types without a name.
import type {
  FunctionParameter,
  ObjectMember,
} from "../../../model/facts/facts.js";
import { ts } from "../../../scan/typescript/typescript.js";
import { compareText } from "../../../support/collections.js";
import type {
  CheckedNode,
  CheckedSignature,
  CheckedSymbol,
  CheckedType,
} from "./checked.js";
import {
  declarationOf,
  isInGeneric,
  isInObjectLiteral,
  placeOf,
  type Place,
} from "./places.js";
import { shape, unknownShape, type Shape, type ShapeMaker } from "./shape.js";

export function structureShape(type: CheckedType, shapes: ShapeMaker): Shape {
  const parts = (): Shape[] => [
    ...type.signatures("call").map((each) => signatureShape(each, "", shapes)),
    ...type
      .signatures("construct")
      .map((each) =>
        signatureShape(
          each,
          each.isAbstract ? "abstract new " : "new ",
          shapes,
        ),
      ),
    ...indexShapes(type, shapes),
    ...type
      .properties(true)
      .toSorted((a, b) => compareText(a.name, b.name))
      .map((property) => propertyShape(property, shapes)),
  ];
  const symbol = type.symbol();
  const code = codeOf(symbol);
  const writtenAt = (): Place | undefined => {
    const [declaration] = symbol?.declarations() ?? [];
    return declaration && placeOf(declaration);
  };
  if (!symbol || !code) return shape({ kind: "structure", writtenAt }, parts);
  const isFixed =
    !(type.objectFlags & ts.ObjectFlags.Instantiated) &&
    !isInGeneric(code) &&
    // `f<A>` has the symbol of `f` too.
    (code.kind === "ObjectLiteralExpression" || symbol.type() === type);
  return shape({ kind: "structure", origin: placeOf(code), isFixed }, parts);
}

/** The code whose type this is, as opposed to a type that is written down. */
function codeOf(symbol: CheckedSymbol | undefined): CheckedNode | undefined {
  return (
    declarationOf(
      symbol,
      "ObjectLiteralExpression",
      "FunctionExpression",
      "ArrowFunction",
      "FunctionDeclaration",
      "ClassExpression",
      "ClassDeclaration",
    ) ?? symbol?.declarations().find(isInObjectLiteral)
  );
}

function propertyShape(property: CheckedSymbol, shapes: ShapeMaker): Shape {
  const isOptional = (property.flags & ts.SymbolFlags.Optional) !== 0;
  const declarations = property.declarations();
  const code = declarations.find(isInObjectLiteral);
  const isPlain = !property.hasSymbolName;
  const member = {
    name: isPlain ? property.name : "[symbol]",
    isOptional,
    isReadonly: property.isReadonly(),
  };
  const origin = code && placeOf(code);
  return shape({ kind: "member", member, isPlain, origin }, () => {
    const type = isOptional
      ? shapes.required(property.type(), true)
      : shapes.of(property.type());
    if (isPlain) return [type];
    const key = declarations[0]?.computedName();
    return [type, key ? shapes.of(key) : unknownShape];
  });
}

function indexShapes(type: CheckedType, shapes: ShapeMaker): Shape[] {
  const kinds = ["string", "number", "symbol"] as const;
  return type
    .indexes()
    .map(({ key, value, isReadonly }) => {
      const keyShape = shapes.of(key);
      const index = kinds.find(
        (kind) => keyShape.kind === "keyword" && keyShape.text === kind,
      );
      return { keyShape, index, value, isReadonly };
    })
    .sort((a, b) => compareText(a.index ?? "", b.index ?? ""))
    .map(({ keyShape, index, value, isReadonly }) => {
      const member: ObjectMember = index
        ? { name: "key", index, isOptional: false, isReadonly }
        : { name: "[key]", isOptional: false, isReadonly };
      return shape({ kind: "member", member, isPlain: !!index }, () =>
        index ? [shapes.of(value)] : [shapes.of(value), keyShape],
      );
    });
}

function signatureShape(
  signature: CheckedSignature,
  prefix: "" | "new " | "abstract new ",
  shapes: ShapeMaker,
): Shape {
  const binds = signature.typeParameters().map(shapes.of);
  const parameters = parametersOf(signature, shapes);
  const self = signature.thisParameter()?.type();
  const predicate = signature.predicate();
  const extras = [
    ...(self ? ["this"] : []),
    ...(predicate ? [`predicate ${predicate.kind} ${predicate.index}`] : []),
  ];
  return shape(
    {
      kind: "signature",
      prefix,
      parameters: parameters.map(([parameter]) => parameter),
      binds,
      extras,
    },
    () => [
      ...parameters.map(([, type]) => type),
      ...[signature.result(), self, predicate?.type].flatMap((type) =>
        type ? shapes.of(type) : [],
      ),
      ...binds.flatMap(({ parts }) => parts()),
    ],
  );
}

/** A rest parameter that is a tuple stands for its elements. */
function parametersOf(
  signature: CheckedSignature,
  shapes: ShapeMaker,
): [FunctionParameter, Shape][] {
  return signature.parameters().flatMap((symbol, position, all) => {
    const { name } = symbol;
    const isRest = position === all.length - 1 && signature.hasRestParameter();
    const isOptional =
      declarationOf(symbol, "Parameter")?.parameter().isOptional ?? false;
    const type = isOptional
      ? shapes.required(symbol.type(), false)
      : shapes.of(symbol.type());
    if (
      !isRest ||
      type.kind !== "tuple" ||
      type.elements.slice(0, -1).some((element) => element.isRest)
    )
      return [[{ name, isOptional: isOptional && !isRest, isRest }, type]];
    return type.elements.map((element, index): [FunctionParameter, Shape] => [
      { name: `${name}_${index}`, ...element },
      type.parts()[index] ?? unknownShape,
    ]);
  });
}
