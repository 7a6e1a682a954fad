import { ancestryOf, type Scope } from "../model/catalog.js";
import { isCached, type Service } from "../model/graph.js";
import { callable, type Callable } from "./code/declarations.js";
import {
  array,
  arrow,
  callMethod,
  member,
  numbers,
  returns,
  string,
  valueOf,
} from "./code/expressions.js";
import { keywordType, reference, type TypeCode } from "./code/types.js";
import type { EmitContext } from "./context.js";

/** `start`, `dispose`, and for the root the method that `await using` calls. A scope inherits what it need not change. */
export function lifecycleMembers(
  scope: Scope | undefined,
  context: EmitContext,
): Callable[] {
  const { starters, latecomers } = context;
  const levels = [...ancestryOf(scope), undefined];
  const isNeeded = (byScope: Map<Scope | undefined, Service[]>): boolean =>
    !scope || levels.some((level) => byScope.has(level));
  const modifier = scope ? "override " : "";
  return [
    ...(isNeeded(starters)
      ? [startMethod(modifier, starters.get(scope) ?? [], context)]
      : []),
    ...(isNeeded(latecomers)
      ? [disposeMethod(modifier, latecomers.get(scope) ?? [], context)]
      : []),
    ...(scope
      ? []
      : [
          callable(
            "",
            member(valueOf(context.imports.global("Symbol")), "asyncDispose"),
            [],
            promiseOfNothing(context),
            [returns(callMethod("this", "dispose"))],
          ),
        ]),
  ];
}

function startMethod(
  modifier: string,
  starters: Service[],
  context: EmitContext,
): Callable {
  if (starters.length === 0)
    return callable(
      `${modifier}async `,
      "start",
      [],
      promiseOfNothing(context),
      [],
    );
  const builds = starters.map(({ accessor }) =>
    arrow([], callMethod("this", accessor)),
  );
  const injectables = starters.flatMap((service, index) =>
    isCached(service) ? [] : [index],
  );
  const args = [
    "this",
    array(builds),
    ...(injectables.length > 0 ? [numbers(injectables)] : []),
  ];
  return callable(modifier, "start", [], promiseOfNothing(context), [
    returns(context.callHelper("start", ...args)),
  ]);
}

function disposeMethod(
  modifier: string,
  latecomers: Service[],
  context: EmitContext,
): Callable {
  const names = latecomers.map(({ accessor }) => string(accessor));
  const order =
    names.length > 0 ? [context.callHelper("lastly", array(names))] : [];
  return callable(modifier, "dispose", [], promiseOfNothing(context), [
    returns(context.callHelper("dispose", "this", ...order)),
  ]);
}

function promiseOfNothing({ imports }: EmitContext): TypeCode {
  return reference(imports.global("Promise"), [keywordType("void")]);
}
