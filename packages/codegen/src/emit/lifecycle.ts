import type { Scope } from "../link/catalog.js";
import { ancestryOf } from "../link/scopes.js";
import { isCached, type Service } from "../resolve/graph.js";
import type { EmitContext } from "./context.js";
import { callable, type Statement } from "./format/code.js";
import { stringLiteral } from "./literals.js";

/** `start`, `dispose`, and for the root the method that `await using` calls. A scope inherits what it need not change. */
export function lifecycleMembers(
  scope: Scope | undefined,
  context: EmitContext,
): Statement[] {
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
            `[${context.imports.global("Symbol")}.asyncDispose](): ${promiseOfNothing(context)}`,
            ["return this.dispose();"],
          ),
        ]),
  ];
}

function startMethod(
  modifier: string,
  starters: Service[],
  context: EmitContext,
): Statement {
  if (starters.length === 0)
    return callable(
      `${modifier}async start(): ${promiseOfNothing(context)}`,
      [],
    );
  const builds = starters.map(({ accessor }) => `() => this.${accessor}()`);
  const injectables = starters.flatMap((service, index) =>
    isCached(service) ? [] : [index],
  );
  const args = [
    "this",
    `[${builds.join(", ")}]`,
    ...(injectables.length > 0 ? [`[${injectables.join(", ")}]`] : []),
  ];
  return callable(`${modifier}start(): ${promiseOfNothing(context)}`, [
    `return ${context.helper("start")}(${args.join(", ")});`,
  ]);
}

function disposeMethod(
  modifier: string,
  latecomers: Service[],
  context: EmitContext,
): Statement {
  const order =
    latecomers.length > 0
      ? `, ${context.helper("lastly")}([${latecomers.map(({ accessor }) => stringLiteral(accessor)).join(", ")}])`
      : "";
  return callable(`${modifier}dispose(): ${promiseOfNothing(context)}`, [
    `return ${context.helper("dispose")}(this${order});`,
  ]);
}

function promiseOfNothing({ imports }: EmitContext): string {
  return `${imports.global("Promise")}<void>`;
}
