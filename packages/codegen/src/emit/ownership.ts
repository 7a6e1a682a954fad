// Where a binding method may return an instance that is not its own to dispose.
import { isCached, type Injection, type Service } from "../resolve/graph.js";
import { member, type Expression } from "./code/expressions.js";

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

function mayHandBack({ binding }: Service): boolean {
  return binding.method !== undefined && binding.method.returns !== "new";
}
