// A scope's class extends its parent's, so accessors are written once and opening a scope is one small object.
import type { Scope } from "../model/catalog.js";
import { method, type Method } from "./accessors.js";
import { callable, field, type ClassMember } from "./code/declarations.js";
import {
  assign,
  call,
  construct,
  member,
  object,
  returns,
  run,
} from "./code/expressions.js";
import { reference, type TypeCode } from "./code/types.js";
import type { EmitContext } from "./context.js";

export function openerMethod(
  scope: Scope,
  name: string,
  context: EmitContext,
): Method {
  const values = context.signatures.classOf(scope.type, "type");
  const parameters = [
    {
      name: "values",
      type: reference(values),
      ...(scope.needsValues
        ? {}
        : context.keepsValues(scope)
          ? { initial: object([]) }
          : { isOptional: true }),
    },
  ];
  return method(
    {
      name,
      scope: scope.parent,
      parameters,
      result: reference(scope.container),
      doc: `/** Opens a {@link ${values.path.join(".")}}. Dispose it when its work is done. */`,
    },
    [
      ...context.goHome(scope.parent, name, ["values"]),
      returns(construct(scope.container, ["this", "values"])),
    ],
  );
}

/** The fields and the constructor that tie a class to the scopes inside and around it. */
export function scopeMembers(
  scope: Scope | undefined,
  context: EmitContext,
): ClassMember[] {
  if (!scope) return [];
  const outward = context.hasInnerScopes(scope)
    ? [
        field("protected ", context.wayTo(scope), containerOf(scope), {
          isOptional: true,
        }),
      ]
    : [];

  const { parent } = scope;
  const type = reference(context.signatures.classOf(scope.type, "type"));
  const inherited = parent ? ["parent"] : [];
  const passed = (
    parent
      ? context.keepsValues(parent)
      : context.graph.catalog.inputs.types.length > 0
  )
    ? [member("parent", context.valuesOf(parent), "[]")]
    : [];
  const isKept = context.keepsValues(scope);
  const values = context.valuesOf(scope);
  return [
    ...outward,
    ...(isKept ? [field("protected readonly ", values, type)] : []),
    callable(
      "",
      "constructor",
      [
        { name: "parent", type: containerOf(parent) },
        isKept
          ? { name: "values", type }
          : { name: "_values", type, isOptional: true },
      ],
      undefined,
      [
        run(call("super", [...inherited, ...passed])),
        run(assign(member("this", context.wayTo(parent)), "parent")),
        ...(isKept ? [run(assign(member("this", values), "values"))] : []),
      ],
    ),
  ];
}

function containerOf(scope: Scope | undefined): TypeCode {
  return reference(scope?.container ?? "Dependencies");
}
