// A scope's class extends its parent's, so accessors are written once and opening a scope is one small object.
import type { Scope } from "../link/catalog.js";
import { method, type Method } from "./accessors.js";
import type { EmitContext } from "./context.js";
import { callable, statement, type Statement } from "./format/code.js";
import { stringLiteral } from "./literals.js";

export function openerMethod(
  scope: Scope,
  name: string,
  context: EmitContext,
): Method {
  const parameters = [
    `values: ${context.signatures.classOf(scope.type, "type")}${scope.needsValues ? "" : " = {}"}`,
  ];
  return method(
    {
      name,
      scope: scope.parent,
      parameters,
      result: scope.container,
      doc: `/** Opens a {@link ${context.signatures.classOf(scope.type, "type")}}. Dispose it when its work is done. */`,
    },
    [
      ...context.goHome(scope.parent, `${name}(values)`),
      `return new ${scope.container}(this, values);`,
    ],
  );
}

/** The fields and the constructor that tie a class to the scopes inside and around it. */
export function scopeMembers(
  scope: Scope | undefined,
  context: EmitContext,
): Statement[] {
  const outward = context.hasInnerScopes(scope)
    ? [
        statement(
          `protected ${context.wayTo(scope)}?: ${scope?.container ?? "Dependencies"};`,
        ),
      ]
    : [];
  if (!scope) return outward;

  const { parent } = scope;
  const type = context.signatures.classOf(scope.type, "type");
  return [
    ...outward,
    statement(`protected readonly ${context.valuesOf(scope)}: ${type};`),
    callable(
      `constructor(parent: ${parent?.container ?? "Dependencies"}, values: ${type})`,
      [
        parent
          ? `super(parent, parent[${stringLiteral(context.valuesOf(parent))}]);`
          : "super();",
        `this.${context.wayTo(parent)} = parent;`,
        `this.${context.valuesOf(scope)} = values;`,
      ],
    ),
  ];
}
