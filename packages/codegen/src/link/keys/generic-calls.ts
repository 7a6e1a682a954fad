import type { TypeSyntax, VerbatimSyntax } from "../../model/facts/facts.js";
import type { GenericCall, Type } from "../../model/types/type.js";
import { keyword, makeType, substitute } from "../../model/types/types.js";
import type { Context } from "./context.js";

/** Its type parameters get a prime, so that nothing that is filled in around it can be mistaken for one. */
export function readGenericCall(
  { typeParameters, signature }: NonNullable<VerbatimSyntax["generic"]>,
  context: Context,
  types: { read(syntax: TypeSyntax, context: Context): Type },
): GenericCall {
  const names = typeParameters.map(({ name }) => name);
  const inside = {
    ...context,
    typeParameters: [...context.typeParameters, ...names],
  };
  const primed = new Map(
    names.map((name) => [
      name,
      makeType({ kind: "parameter", name: `${name}'` }),
    ]),
  );
  const read = (syntax: TypeSyntax): Type =>
    substitute(types.read(syntax, inside), primed);
  return {
    bounds: new Map(
      typeParameters.map(({ name, constraint }) => [
        `${name}'`,
        constraint ? read(constraint) : keyword("unknown"),
      ]),
    ),
    signature: read(signature),
  };
}
