import { isCached, type Service } from "../model/graph.js";
import { when, type Statement } from "./code/declarations.js";
import {
  assign,
  binary,
  call,
  callMethod,
  constant,
  member,
  returns,
  run,
  string,
  type Expression,
  type SimpleStatement,
} from "./code/expressions.js";
import { orUndefined, type TypeCode } from "./code/types.js";
import type { EmitContext } from "./context.js";
import { mayBeNullish } from "./signatures.js";

/** How a cached service is kept. `cache` is the expression for the container's cache, or for a circle's draft of it. */
export interface Slot {
  /** The type of the cache's entry. */
  type: TypeCode;
  /** Statements that return the cached instance, if there is one. */
  lookUp(cache: Expression): Statement[];
  store(cache: Expression, instance: string): SimpleStatement;
  /** Both in one expression, where that is possible. */
  lookUpOrStore?(construction: Expression): Expression;
}

export const ownCache: Expression = member("this", "$cache");

export function slotOf(
  service: Service,
  context: EmitContext,
): Slot | undefined {
  if (!isCached(service) || service.binding.supplied) return undefined;
  const { accessor, binding } = service;
  const type = context.signatures.result(service);
  const isWeak = binding.lifetime === "weak";
  const entryIn = (cache: Expression): Expression => member(cache, accessor);

  if (isWeak || service.isAsync) {
    const heldIn = (cache: Expression): Expression =>
      call(member(entryIn(cache), "deref", "?."));
    const share = (construction: Expression): Expression =>
      binary(
        heldIn(ownCache),
        "??",
        context.callHelper(
          "share",
          "this",
          string(accessor),
          construction,
          ...(isWeak ? ["true"] : []),
        ),
      );
    return {
      type: context.runtimeType("Entry", orUndefined(type)),
      lookUp: (cache) => returnIfDefined(heldIn(cache)),
      store: (cache, instance) =>
        run(assign(entryIn(cache), context.callHelper("weak", instance))),
      lookUpOrStore: service.isAsync ? share : undefined,
    };
  }
  if (isBoxed(service)) {
    return {
      type: context.runtimeType("Entry", type),
      lookUp: (cache) => [
        when(entryIn(cache), returns(callMethod(entryIn(cache), "deref"))),
      ],
      store: (cache, instance) =>
        run(assign(entryIn(cache), context.callHelper("box", instance))),
    };
  }
  return {
    type,
    lookUp: (cache) => returnIfDefined(entryIn(cache)),
    store: (cache, instance) => run(assign(entryIn(cache), instance)),
    lookUpOrStore: (construction) =>
      assign(entryIn(ownCache), construction, "??="),
  };
}

function returnIfDefined(value: Expression): Statement[] {
  return [
    constant("cached", value),
    when(binary("cached", "!==", "undefined"), returns("cached")),
  ];
}

/** A value that could be `null` or `undefined` would look like an empty cache. */
export function isBoxed(service: Service): boolean {
  return (
    isCached(service) &&
    service.binding.lifetime !== "weak" &&
    !service.isAsync &&
    mayBeNullish(service)
  );
}
