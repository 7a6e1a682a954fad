// Where a binding method may return an instance that is not its own to dispose.
import { isCached, type Injection, type Service } from "../model/graph.js";
import {
  array,
  member,
  run,
  string,
  type Expression,
  type SimpleStatement,
} from "./code/expressions.js";
import type { EmitContext } from "./context.js";

/** Tells the runtime what the new `instance` may really be. `valueFor` gives the variable that holds an argument. */
export function borrowing(
  service: Service,
  instance: string,
  valueFor: (argument: Injection) => Expression,
  context: EmitContext,
): SimpleStatement[] {
  const returnable = mayReturn(service).map(valueFor);
  const others = otherOwnersOf(service);
  const rest = isCached(service)
    ? [others ?? "undefined", string(service.accessor)]
    : others
      ? [others]
      : [];
  return returnable.length > 0 || others
    ? [run(context.callHelper("borrow", instance, array(returnable), ...rest))]
    : [];
}

/** The container whose instances a method might hand back by some other way, where they would then be disposed too early. */
export function otherOwnersOf(service: Service): Expression | undefined {
  const { binding, scope, isDisposedByHolder } = service;
  if (binding.method?.returns !== "unknown") return undefined;
  return isCached(service)
    ? scope && member("this", "$parent")
    : isDisposedByHolder
      ? "this"
      : undefined;
}

/** The arguments that a method might hand back, where that would make the wrong party dispose them. */
export function mayReturn(service: Service): Injection[] {
  const returns = service.binding.method?.returns ?? "new";
  const { scope, isDisposedByHolder } = service;
  // A container disposes an instance once, so nothing goes wrong where it is the owner anyway.
  const isOwnedElsewhere = (target: Service): boolean =>
    isCached(service)
      ? !isCached(target) ||
        target.scope !== scope ||
        target.binding.supplied !== undefined ||
        mayHandBack(target)
      : isCached(target) && isDisposedByHolder === true;
  if (returns === "new") return [];
  return service.arguments
    .filter((_, index) => returns === "unknown" || returns === index)
    .flatMap(({ injection }) =>
      injection?.kind === "instance" && isOwnedElsewhere(injection.target)
        ? [injection]
        : [],
    );
}

export function mayHandBack({ binding }: Service): boolean {
  return binding.method !== undefined && binding.method.returns !== "new";
}
