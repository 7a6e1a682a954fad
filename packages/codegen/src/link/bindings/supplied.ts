import type { Span } from "../../diagnostics/problem.js";
import type { Binding, Scope } from "../../model/catalog.js";
import { whyNotAKey } from "../../model/types/keys.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import {
  makeType,
  nameAndTypeOf,
  problemIn,
  withName,
} from "../../model/types/types.js";

/** A value that a scope or the root container is given. A member is provided by its type, if that is a key, and under its own name. */
export function suppliedValue(
  owner: TypeOfKind<"declared">,
  scope: Scope | undefined,
  type: Type,
  span: Span,
  member: string | undefined,
): Binding {
  const named =
    member === undefined || nameAndTypeOf(type)
      ? type
      : withName(type, makeType({ kind: "string", text: member }));
  const isKey = whyNotAKey(type) === undefined;
  return {
    label:
      member === undefined
        ? owner.declaration.name
        : `${owner.declaration.name}.${member}`,
    span,
    lifetime: scope ? "scoped" : "singleton",
    scope,
    owner,
    supplied: { member },
    type: isKey ? type : named,
    supertypes: isKey && named !== type ? [named] : [],
    typeParameters: [],
    typeBounds: [],
    parameters: [],
    properties: [],
    isInitializable: false,
    problems: [problemIn(type)].filter((problem) => problem !== undefined),
  };
}
