import * as messages from "../../diagnostics/messages/lifecycle.js";
import {
  asyncThenable,
  awaitedThenable,
} from "../../diagnostics/messages/types.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { TypeRelations } from "../../model/catalog.js";
import {
  eagerTargetsOf,
  hasDeferredEdge,
  injectionsOf,
  partsOf,
  type Graph,
  type Service,
} from "../../model/graph.js";
import {
  composeType,
  describeType,
  ownNameOf,
} from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { isNominal, withoutName } from "../../model/types/types.js";
import { relativeKeysOf } from "../../resolve/planning/construction.js";
import {
  isAsyncItself,
  isAsyncValue,
} from "../../resolve/planning/lifecycle.js";
import { distinctBy } from "../../support/collections.js";
import { shortestPath } from "../../support/graphs.js";

/** What is async can be reached only where there is a way to wait for it. */
export function checkAsync({ services, targets, catalog }: Graph): Problem[] {
  const deferred = [...services, ...targets]
    .filter(hasDeferredEdge)
    .flatMap(injectionsOf)
    .flatMap((injection) => {
      if (
        !("isPromised" in injection) ||
        injection.isPromised ||
        !isAsyncValue(injection.inner)
      )
        return [];
      const cause = partsOf(injection.inner).find(
        (part) => part.kind === "instance" && part.target.isAsync,
      );
      const { written, span } = injection;
      return cause?.kind === "instance"
        ? [
            messages.notAwaited(
              describeType(written),
              promised(written),
              causeOf(cause.target),
              span,
            ),
          ]
        : [];
    });

  const async = services.filter(({ isAsync }) => isAsync);
  // A cycle of constructors has its own error.
  const inCircles = async.filter(({ circle, edges }) =>
    edges.some(
      ({ kind, target }) =>
        circle !== undefined && kind === "property" && target.circle === circle,
    ),
  );
  return [
    ...deferred,
    ...awaitedThenables([...services, ...targets], catalog.types),
    // What a method has awaited itself is past that danger, unless its type says otherwise in so many words.
    ...async
      .filter(
        ({ binding, type }) =>
          (!binding.method ||
            !binding.isAwaited ||
            isNominal(withoutName(type))) &&
          catalog.types.isThenable(type),
      )
      .map((service) => asyncThenable(service, causeOf(service))),
    ...distinctBy(inCircles, ({ circle }) => circle).map((service) =>
      messages.cannotBeAsync(service, "circle", causeOf(service)),
    ),
    ...async
      .filter((service) => relativeKeysOf(service).length > 0)
      .map((service) =>
        messages.cannotBeAsync(service, "relatives", causeOf(service)),
      ),
    ...targets
      .filter(({ isAsync, isOptionalTarget }) => isAsync && !isOptionalTarget)
      .map((target) =>
        messages.cannotBeAsync(target, "injectInto", causeOf(target)),
      ),
  ];
}

function causeOf(service: Service): messages.AsyncCause {
  const path = isAsyncItself(service)
    ? [service]
    : (shortestPath(service, eagerTargetsOf, isAsyncItself) ?? []);
  const { binding, span } = path.at(-1) ?? service;
  const reason = binding.isOnDemand
    ? "is loaded on demand"
    : binding.method
      ? "returns a promise"
      : "has an async initialize()";
  return { path: path.map(({ label }) => label), reason, span };
}

/** `() => T` as `() => Promise<T>`, and `Lazy<T>` as `Lazy<Promise<T>>`. */
function promised(wrapper: Type): string {
  let remaining = wrapper.args.length;
  return composeType(wrapper, ownNameOf, (part) =>
    --remaining === 0 ? `Promise<${describeType(part)}>` : describeType(part),
  );
}

/** A synchronous service is awaited too, among the items of an async `All` and behind a `Promise<T>`. */
function awaitedThenables(holders: Service[], types: TypeRelations): Problem[] {
  return holders
    .filter((each) => each.collections ?? hasDeferredEdge(each))
    .flatMap((holder) =>
      injectionsOf(holder).flatMap((injection) => {
        const awaited =
          injection.kind === "all"
            ? isAsyncValue(injection)
              ? injection.items
              : []
            : "isPromised" in injection && injection.isPromised
              ? [injection.inner]
              : [];
        return awaited.flatMap((each) =>
          each.kind === "instance" &&
          !each.target.isAsync &&
          types.isThenable(each.target.type)
            ? [
                awaitedThenable(
                  each.target,
                  holder.edges.find(({ target }) => target === each.target)
                    ?.span ?? holder.span,
                ),
              ]
            : [],
        );
      }),
    );
}
