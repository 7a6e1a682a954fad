// `override` and `trace` wrap the accessors while they are in use, so wiring pays nothing for them otherwise.
import type { Container } from "../state/container.js";

/** Ends an override or a trace. */
export interface Handle {
  restore(): void;
  [Symbol.dispose](): void;
}

export interface Wiring {
  containers: { prototype: object }[];
  /**
   * By method: the service's name, words that say how it is kept, and the methods that it calls.
   * The words are a lifetime, and any of `async`, `boxed`, `supplied`, `alias` (it forwards), `synonym` (to override it is to override
   * what it forwards to), `builder` (it is the inner half of the
   * accessor that it lists) and `split` (it has a builder).
   */
  methods: Record<string, string[]>;
}

export interface Method {
  name: string;
  service: string;
  words: string[];
  needs: string[];
}

export interface Call {
  container: Container;
  method: Method;
  /** The same as `method`, except for a builder. */
  accessor: Method;
  args: unknown[];
  /** The intercepted call inside which this one is made. */
  caller: Call | undefined;
  isReplaced?: boolean;
}

export type Interceptor = (call: Call, proceed: () => unknown) => unknown;

export interface Interception {
  methods: Map<string, Method>;
  /** Outermost first, each as often as it is in use. */
  interceptors: Interceptor[];
  unwrap: (() => void)[];
}

const interceptions = /* @__PURE__ */ new WeakMap<() => Wiring, Interception>();

let current: Call | undefined;

/** The async calls that have not settled. */
export const waiting = /* @__PURE__ */ new Set<Call>();

export function interceptionOf(wiring: () => Wiring): Interception {
  let interception = interceptions.get(wiring);
  if (!interception) {
    const methods = new Map<string, Method>();
    for (const [name, [service = "", words = "", ...needs]] of Object.entries(
      wiring().methods,
    )) {
      methods.set(name, { name, service, words: words.split(" "), needs });
    }
    interceptions.set(
      wiring,
      (interception = { methods, interceptors: [], unwrap: [] }),
    );
  }
  return interception;
}

/** Intercepts calls until the handle is restored. Then `end` runs, once. */
export function intercept(
  wiring: () => Wiring,
  interceptor: Interceptor,
  side: "unshift" | "push",
  end: () => void,
): Handle {
  const interception = interceptionOf(wiring);
  const { interceptors, unwrap } = interception;
  if (interceptors[side](interceptor) === 1)
    for (const { prototype } of wiring().containers)
      wrap(prototype, interception);

  let isActive = true;
  const restore = (): void => {
    if (!isActive) return;
    isActive = false;
    interceptors.splice(interceptors.indexOf(interceptor), 1);
    if (interceptors.length === 0)
      for (const action of unwrap.splice(0)) action();
    end();
  };
  return { restore, [Symbol.dispose]: restore };
}

/** Runs an action as if it were made inside that call. */
export function within<T>(call: Call, action: () => T): T {
  const before = current;
  current = call;
  try {
    return action();
  } finally {
    current = before;
  }
}

function wrap(
  prototype: object,
  { methods, interceptors, unwrap }: Interception,
): void {
  for (const name of Object.getOwnPropertyNames(prototype)) {
    const method = methods.get(name);
    const original: unknown = Reflect.get(prototype, name);
    if (!method || typeof original !== "function") continue;
    const accessor =
      (method.words.includes("builder") &&
        methods.get(method.needs[0] ?? "")) ||
      method;
    unwrap.push(() => Reflect.set(prototype, name, original));
    Reflect.set(
      prototype,
      name,
      function (this: Container, ...args: unknown[]): unknown {
        const call: Call = {
          container: this,
          method,
          accessor,
          args,
          caller: current,
        };
        const chain = [...new Set(interceptors)];
        const proceed = (): unknown => {
          const next = chain.shift();
          return next
            ? next(call, proceed)
            : Reflect.apply(original, this, args);
        };
        const result = within(call, proceed);
        if (!(result instanceof Promise) || !accessor.words.includes("async"))
          return result;
        waiting.add(call);
        return result.finally(() => waiting.delete(call));
      },
    );
  }
}
