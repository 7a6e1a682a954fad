import { typesOf } from "../resolve/construction.js";
import type { Service } from "../resolve/graph.js";
import { assignment } from "./construction.js";
import type { EmitContext } from "./context.js";
import { indented, type Code } from "./format/code.js";
import { isAsyncValue } from "../resolve/lifecycle.js";
import { injectionText } from "./injections.js";
import { stringLiteral } from "./literals.js";

/** `injectInto`, for the unmarked classes with injected properties and for the services that have some. */
export function injectIntoCode(context: EmitContext): Code {
  const { services, targets } = context.graph;
  const filled = new Set(targets.map(({ type }) => type.id));
  const fillable = services.filter(
    ({ binding, typeArguments, type }) =>
      binding.properties.length > 0 &&
      typeArguments.length === 0 &&
      !filled.has(type.id),
  );
  // A subclass has more supertypes than its base, and must be tested for first.
  const classes = [...targets, ...fillable]
    .filter(({ binding }) => !binding.isOnDemand)
    .sort((a, b) => typesOf(b).length - typesOf(a).length);
  const unused = classes.some((each) =>
    statementsFor(each, context).some((line) => /\bdependencies\b/.test(line)),
  )
    ? ""
    : "_";
  const cases = classes.map((each) => [
    `if (${context.helper("isInstance")}(target, ${context.signatures.owner(each)})) {`,
    ...indented(statementsFor(each, context)),
    "}",
  ]);
  return {
    kind: "block",
    opening: [
      `export function injectInto<Target extends object>(target: Target, ${unused}dependencies: Dependencies = Dependencies.global): Target {`,
    ],
    items: [...cases, [`throw ${context.helper("notInjectable")}(target);`]],
    closing: ["}"],
    isSpaced: false,
  };
}

function statementsFor(
  { properties, binding, scope }: Service,
  context: EmitContext,
): string[] {
  const refuse = (reason: string): string =>
    `throw ${context.helper("notInjectable")}(target, ${stringLiteral(reason)});`;
  if (
    binding.isAwaited ||
    properties.some(({ injection }) => isAsyncValue(injection))
  )
    return [refuse("it is async")];

  const check = scope
    ? [
        `if (!(dependencies instanceof ${scope.container})) {`,
        `  ${refuse(`pass an open ${scope.label} as the second argument`)}`,
        "}",
      ]
    : [];
  const assignments = properties.flatMap(({ property, injection }) => {
    if (!injection || injection.kind === "absent") return [];
    return assignment(
      "target",
      { ...property, isAssignable: false },
      injectionText(injection, { container: "dependencies" }, context),
      context,
      injection,
    );
  });
  const initialize = binding.isInitializable
    ? [`${context.helper("initializeOnce")}(target);`]
    : [];
  return [...check, ...assignments, ...initialize, "return target;"];
}
