import { partsOf, type Service } from "../model/graph.js";
import { typesOf } from "../resolve/providers/instantiate.js";
import { isAsyncValue } from "../resolve/planning/lifecycle.js";
import {
  callable,
  when,
  type Callable,
  type Statement,
} from "./code/declarations.js";
import {
  binary,
  returns,
  run,
  string,
  throws,
  valueOf,
} from "./code/expressions.js";
import { keywordType, reference } from "./code/types.js";
import type { EmitContext } from "./context.js";
import { injectedValue } from "./injections.js";
import { AttemptVariable } from "./lifecycle/attempts.js";
import { containerParameter } from "./lookups.js";
import { assignment } from "./properties.js";

/** `injectInto`, for the unmarked classes with injected properties and for the services that have some. */
export function injectIntoCode(context: EmitContext): Callable {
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
  const cases = classes.map((each) =>
    when(
      context.callHelper(
        "isInstance",
        "target",
        valueOf(context.signatures.owner(each)),
      ),
      statementsFor(each, context),
    ),
  );
  const parameters = [
    { name: "target", type: reference("Target") },
    containerParameter(
      classes.some(usesContainer) ? "dependencies" : "_dependencies",
    ),
  ];
  return {
    ...callable(
      "export function ",
      "injectInto",
      parameters,
      reference("Target"),
      [...cases, throws(context.callHelper("notInjectable", "target"))],
    ),
    typeParameter: { name: "Target", bound: keywordType("object") },
  };
}

function needsWaiting({ binding, properties }: Service): boolean {
  return (
    binding.isAwaited === true ||
    properties.some(({ injection }) => isAsyncValue(injection))
  );
}

function usesContainer(service: Service): boolean {
  if (needsWaiting(service)) return false;
  return (
    service.scope !== undefined ||
    service.properties.some(({ injection }) =>
      partsOf(injection).some(
        ({ kind }) => kind === "instance" || kind === "container",
      ),
    )
  );
}

function statementsFor(service: Service, context: EmitContext): Statement[] {
  const { properties, binding, scope } = service;
  const refuse = (reason: string): Statement =>
    throws(context.callHelper("notInjectable", "target", string(reason)));
  if (needsWaiting(service)) return [refuse("it is async")];

  const check = scope
    ? [
        when(
          {
            kind: "not",
            operand: binary("dependencies", "instanceof", scope.container),
          },
          [refuse(`pass an open ${scope.label} as the second argument`)],
        ),
      ]
    : [];
  const attempt = service.hasAttempt
    ? new AttemptVariable(() => "made")
    : undefined;
  const assignments = properties.flatMap(({ property, injection }) => {
    if (!injection || injection.kind === "absent") return [];
    return assignment(
      "target",
      { ...property, isAssignable: false },
      injectedValue(injection, { container: "dependencies", attempt }, context),
      context,
      injection,
    );
  });
  const initialize = binding.isInitializable
    ? [run(context.callHelper("initializeOnce", "target"))]
    : [];
  const body = [...assignments, ...initialize];
  const where = { container: "dependencies", accessor: "injectInto" };
  return [
    ...check,
    ...(attempt?.isUsed ? [run(attempt.around(body, where, context))] : body),
    returns("target"),
  ];
}
