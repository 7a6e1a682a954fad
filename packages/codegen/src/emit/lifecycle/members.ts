import { ancestryOf, type Scope } from "../../model/catalog.js";
import { isCached, type Service } from "../../model/graph.js";
import type { Drained } from "../../resolve/planning/draining.js";
import { callable, type Callable } from "../code/declarations.js";
import {
  array,
  callMethod,
  member,
  object,
  returns,
  string,
  valueOf,
  type Expression,
  type Parameter,
} from "../code/expressions.js";
import {
  arrayType,
  keywordType,
  reference,
  type TypeCode,
} from "../code/types.js";
import type { EmitContext } from "../context.js";

/** `start`, `dispose`, and for the root the method that `await using` calls. A scope inherits what it need not change. */
export function lifecycleMembers(
  scope: Scope | undefined,
  context: EmitContext,
): Callable[] {
  const { starters, latecomers, drained } = context;
  const levels = [...ancestryOf(scope), undefined];
  const isNeeded = (byScope: Map<Scope | undefined, unknown>): boolean =>
    !scope || levels.some((level) => byScope.has(level));
  const modifier = scope ? "override " : "";
  const rows = drained.get(scope);
  return [
    ...(isNeeded(starters)
      ? [startMethod(modifier, starters.get(scope) ?? [], context)]
      : []),
    ...(isNeeded(latecomers) || isNeeded(drained)
      ? [disposeMethod(modifier, scope, context)]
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
    ...(rows ? [drainTable(scope, rows, context)] : []),
  ];
}

function startMethod(
  modifier: string,
  starters: Service[],
  context: EmitContext,
): Callable {
  const result = promiseOfNothing(context);
  if (starters.length === 0)
    return callable(
      `${modifier}async `,
      "start",
      [optionsParameter("_options", context)],
      result,
      [],
    );
  const injectables = starters.filter((service) => !isCached(service));
  const started = context.callHelper(
    "startUp",
    "this",
    "options",
    accessorsOf(starters),
    ...(injectables.length > 0 ? [accessorsOf(injectables)] : []),
  );
  return callable(
    modifier,
    "start",
    [optionsParameter("options", context)],
    result,
    [returns(started)],
  );
}

function disposeMethod(
  modifier: string,
  scope: Scope | undefined,
  context: EmitContext,
): Callable {
  const latecomers = context.latecomers.get(scope);
  const plan = [];
  if (context.drained.has(scope))
    plan.push({
      key: "drain",
      value: context.callHelper(
        "draining",
        callMethod("this", context.drainTableOf(scope)),
      ),
    });
  if (latecomers)
    plan.push({
      key: "order",
      value: context.callHelper("lastly", accessorsOf(latecomers)),
    });
  const disposal = context.callHelper(
    "shutDown",
    "this",
    "options",
    ...(plan.length > 0 ? [object(plan)] : []),
  );
  return callable(
    modifier,
    "dispose",
    [optionsParameter("options", context)],
    promiseOfNothing(context),
    [returns(disposal)],
  );
}

/** In the form that the runtime's `Needs` describes. */
function drainTable(
  scope: Scope | undefined,
  rows: Drained[],
  context: EmitContext,
): Callable {
  const entries = rows.map(({ service, holdsContainer, needs }) => ({
    key: service.accessor,
    value: array(
      [
        ...(holdsContainer ? ["(container)"] : []),
        ...needs.map(({ accessor }) => accessor),
      ].map(string),
    ),
  }));
  const text = keywordType("string");
  return callable(
    "protected ",
    context.drainTableOf(scope),
    [],
    reference(context.imports.global("Record"), [text, arrayType(text)]),
    [{ kind: "table", entries }],
  );
}

function accessorsOf(services: Service[]): Expression {
  return array(services.map(({ accessor }) => string(accessor)));
}

function optionsParameter(name: string, context: EmitContext): Parameter {
  return { name, type: context.runtimeType("WaitOptions"), isOptional: true };
}

function promiseOfNothing({ imports }: EmitContext): TypeCode {
  return reference(imports.global("Promise"), [keywordType("void")]);
}
