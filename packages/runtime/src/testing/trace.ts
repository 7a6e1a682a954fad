import type { Circle } from "../construction/circle.js";
import { homeOf } from "../state/container.js";
import { read } from "../state/entries.js";
import { within, type Call } from "./calls.js";
import { intercept, type Handle } from "./intercept.js";
import type { Wiring } from "../state/wiring.js";
import { isObject } from "../state/values.js";

/** One finished construction. */
export interface TraceEvent {
  /** The class, or the binding method: `UserRepository`, `StorageBindings.pool`. */
  service: string;
  accessor: string;
  /** `injectable`, `singleton`, `weak` or `scoped`. */
  lifetime: string;
  /** The service that was being built. Absent when the application asked, or a provider that it called. */
  requestedBy: string | undefined;
  /** With the dependencies that had to be built for it. */
  durationMs: number;
}

export type TraceListener = (event: TraceEvent) => void;

export function applyTrace(
  wiring: () => Wiring,
  traced: object,
  listener: TraceListener,
): Handle {
  const interceptor = (call: Call, proceed: () => unknown): unknown => {
    if (!willConstruct(call)) return proceed();

    const { service, name, words } = call.accessor;
    let { caller } = call;
    while (
      caller &&
      (caller.accessor === call.accessor ||
        caller.accessor.words.includes("alias")) &&
      !isBuilding(caller)
    )
      caller = caller.caller;
    const started = performance.now();
    const report = (instance: unknown): unknown => {
      listener({
        service,
        accessor: name,
        lifetime: words[0] ?? "",
        requestedBy: caller?.accessor.service,
        durationMs: performance.now() - started,
      });
      return instance;
    };
    // A circle sets properties later, but still on this service's behalf.
    const circle = circleOf(call);
    if (circle)
      call.args[0] = {
        ...circle,
        fill: (action: () => void) => circle.fill(() => within(call, action)),
      };
    const result = proceed();
    return words.includes("async") && result instanceof Promise
      ? result.then(report)
      : report(result);
  };
  return intercept(wiring, traced, { interceptor });
}

/** Not a call that is only passed on: to a builder, to a parent container, or through an alias. */
function isBuilding({ container, method, accessor }: Call): boolean {
  const isPassedOn =
    ["alias", "supplied"].some((word) => accessor.words.includes(word)) ||
    method.words.includes("split");
  return (
    !isPassedOn &&
    (accessor.words.includes("injectable") ||
      homeOf(container, accessor.name) === container)
  );
}

function willConstruct(call: Call): boolean {
  const { name, words } = call.accessor;
  return (
    isBuilding(call) &&
    (words.includes("injectable") ||
      !read(
        (circleOf(call)?.cache ?? call.container.$cache)[name],
        words.includes("boxed"),
      ))
  );
}

function circleOf({
  method,
  args: [first],
}: Call): Circle<Record<string, unknown>> | undefined {
  return method.words.includes("builder") && isCircle(first)
    ? first
    : undefined;
}

function isCircle(value: unknown): value is Circle<Record<string, unknown>> {
  return isObject(value) && "fill" in value;
}
