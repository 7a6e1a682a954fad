import * as messages from "../../diagnostics/messages/lifecycle.js";
import type { Problem } from "../../diagnostics/problem.js";
import { encloses, type Scope } from "../../model/catalog.js";
import {
  isCached,
  targetsOf,
  type Graph,
  type ScopeNeed,
  type Service,
} from "../../model/graph.js";
import { distinctBy } from "../../support/collections.js";

/** A service may need only the scopes that it lives in. Otherwise it would keep one scope's instance for all. */
export function checkCaptive({ services, targets, scopes }: Graph): Problem[] {
  if (scopes.length === 0) return [];
  const outOfReach = (service: Service): ScopeNeed[] =>
    service.scopeNeeds.filter(({ scope }) => !encloses(scope, service.scope));
  return [...services, ...targets].flatMap((service) => {
    const needs = outOfReach(service);
    const [first] = needs;
    // A scope that is itself at fault has its own error.
    if (!first || (service.binding.lifetime === "scoped" && !service.scope))
      return [];
    if (isCached(service)) {
      return distinctBy(needs, ({ span }) => span).map(({ scope, span }) =>
        messages.captive(
          {
            ...service,
            isModule: services.some(
              ({ receiver }) => receiver?.target === service,
            ),
          },
          lifetimeOf(service),
          pathTo(scope, service),
          scope.label,
          span,
        ),
      );
    }
    const isFirst = !targetsOf(service).some(
      (target) =>
        !isCached(target) &&
        target !== service &&
        outOfReach(target).length > 0 &&
        !target.isGuarded,
    );
    return isFirst && service.scope
      ? [
          messages.twoScopes(
            service.label,
            [service.scope, first.scope].map((scope) => [
              scope.label,
              pathTo(scope, service),
            ]),
            first.span,
          ),
        ]
      : [];
  });
}

function lifetimeOf({ binding, scope }: Service): string {
  return scope
    ? `scoped to ${scope.label}`
    : binding.lifetime === "weak"
      ? "a weak singleton"
      : "a singleton";
}

/** The labels from the service to what lives in the scope. */
function pathTo(scope: Scope, service: Service): string[] {
  const path = [service.label];
  let step: Service | undefined = service;
  do {
    step = step.scopeNeeds.find((need) => need.scope === scope)?.via;
    path.push(step?.label ?? scope.container);
  } while (step && !isCached(step));
  return path;
}
