// Where a binding method may return an instance that is not its own to dispose.
import {
  isCached,
  type Argument,
  type Injection,
  type Service,
} from "../../model/graph.js";
import { parametersOf } from "../../resolve/providers/instantiate.js";
import {
  array,
  member,
  run,
  string,
  type Expression,
  type SimpleStatement,
} from "../code/expressions.js";
import type { EmitContext } from "../context.js";

/** Tells the runtime what the new `instance` may really be. `valueFor` gives the variable that holds an argument. */
export function borrowing(
  service: Service,
  instance: string,
  valueFor: (argument: Injection) => Expression,
  context: EmitContext,
): SimpleStatement[] {
  if (!mayBorrow(service)) return [];
  const returnable = isOthersPart(service)
    ? [instance]
    : mayReturn(service).map((argument) =>
        mayAdopt(service, argument)
          ? context.callHelper("unlessCleaned", valueFor(argument))
          : valueFor(argument),
      );
  const others = otherOwnersOf(service);
  const rest = isCached(service)
    ? [
        others ?? "undefined",
        string(service.accessor),
        ...(others ? ["this"] : []),
      ]
    : others
      ? [others]
      : [];
  return [
    run(context.callHelper("borrow", instance, array(returnable), ...rest)),
  ];
}

export function mayBorrow(service: Service): boolean {
  return (
    mayHandBack(service) &&
    (isOthersPart(service) ||
      otherOwnersOf(service) !== undefined ||
      mayReturn(service).length > 0)
  );
}

/** The container whose instances a method might hand back by some other way, where they would then be disposed too early. */
function otherOwnersOf(service: Service): Expression | undefined {
  const { binding, scope, isDisposedByHolder } = service;
  const mayBeAnything =
    binding.method?.returns === "unknown" ||
    mayReturn(service).some((argument) => mayAdopt(service, argument));
  if (!mayBeAnything || isOthersPart(service)) return undefined;
  return isCached(service)
    ? scope
      ? member("this", "$parent")
      : service.reachesInputs
        ? "undefined"
        : undefined
    : isDisposedByHolder
      ? "this"
      : undefined;
}

/** An `Injectable` that a cached method hands on has no other owner. */
function mayAdopt(service: Service, argument: Injection): boolean {
  return (
    isCached(service) &&
    argument.kind === "instance" &&
    !isCached(argument.target)
  );
}

/** Whether it returns a property of something that was supplied, or that outlives it. */
function isOthersPart(service: Service): boolean {
  const { partOf = -1 } = service.binding.method ?? {};
  const injection = argumentAt(service, partOf)?.injection;
  if (injection?.kind !== "instance") return false;
  const { target } = injection;
  return (
    isCached(target) &&
    (isCached(service)
      ? target.scope !== service.scope || target.binding.supplied !== undefined
      : service.isDisposedByHolder === true)
  );
}

/** The arguments that a method might hand back, where that would make the wrong party dispose them. */
export function mayReturn(service: Service): Injection[] {
  const returns = service.binding.method?.returns ?? "new";
  if (returns === "new" || isOthersPart(service)) return [];
  const { scope, isDisposedByHolder } = service;
  // A container disposes an instance once, and never itself, so nothing goes wrong where it is the owner anyway.
  const isOwnedElsewhere = (argument: Injection): boolean => {
    if (argument.kind === "container")
      return !isCached(service) && isDisposedByHolder === true;
    if (argument.kind !== "instance") return false;
    const { target } = argument;
    return isCached(service)
      ? !isCached(target) ||
          target.scope !== scope ||
          target.binding.supplied !== undefined ||
          mayHandBack(target)
      : isCached(target) && isDisposedByHolder === true;
  };
  return service.arguments
    .filter(
      (each) => returns === "unknown" || each === argumentAt(service, returns),
    )
    .flatMap(({ injection }) =>
      injection && isOwnedElsewhere(injection) ? [injection] : [],
    );
}

/** None for an options object, which is made for the call. */
function argumentAt(service: Service, position: number): Argument | undefined {
  const declared = parametersOf(service)[position];
  return service.arguments.find(({ parameter }) => parameter === declared);
}

export function mayHandBack({ binding }: Service): boolean {
  return binding.method !== undefined && binding.method.returns !== "new";
}
