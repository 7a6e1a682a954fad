// `override` and `trace` wrap the accessors while they are in use, so wiring pays nothing for them otherwise.
import { chainOf, type Container } from "../state/container.js";
import { weakly } from "../state/entries.js";
import { stateOf } from "../state/shared.js";
import {
  currentCall,
  within,
  withinAsync,
  type Call,
  type Method,
} from "./calls.js";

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

export type Interceptor = (call: Call, proceed: () => unknown) => unknown;

/** One override or trace. Only its container holds it, so it keeps nothing alive that the container does not. */
export interface Use {
  interceptor: Interceptor;
  /** It comes before the others, and may keep the call from them. */
  isOutermost?: boolean;
  end?: () => void;
}

interface Interception {
  methods: Map<string, Method>;
  uses: number;
  unwrap: (() => void)[];
}

const interceptions = /* @__PURE__ */ new WeakMap<() => Wiring, Interception>();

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
      (interception = { methods, uses: 0, unwrap: [] }),
    );
  }
  return interception;
}

function usesOf(container: object): Set<Use> {
  return (stateOf<{ uses: Set<Use> }>(container).uses ??= new Set());
}

/** Intercepts the calls of a container and of its scopes, until the handle is restored. Then `end` runs, once. */
export function intercept(
  wiring: () => Wiring,
  container: object,
  use: Use,
): Handle {
  const interception = interceptionOf(wiring);
  if (interception.uses++ === 0)
    for (const { prototype } of wiring().containers)
      wrap(prototype, interception);
  const uses = usesOf(container).add(use);
  return handleFor(interception, weakly(uses), weakly(use));
}

function handleFor(
  interception: Interception,
  uses: () => Set<Use> | undefined,
  use: () => Use | undefined,
): Handle {
  let isActive = true;
  const restore = (): void => {
    if (!isActive) return;
    isActive = false;
    if (--interception.uses === 0)
      for (const action of interception.unwrap.splice(0)) action();
    const own = use();
    if (own && uses()?.delete(own)) own.end?.();
  };
  return { restore, [Symbol.dispose]: restore };
}

function interceptorsFor(container: Container): Interceptor[] {
  const uses = chainOf(container)
    .reverse()
    .flatMap((each) => [...(stateOf<{ uses: Set<Use> }>(each).uses ?? [])])
    .sort((a, b) => Number(!a.isOutermost) - Number(!b.isOutermost));
  return [...new Set(uses.map(({ interceptor }) => interceptor))];
}

function wrap(prototype: object, { methods, unwrap }: Interception): void {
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
        const chain = interceptorsFor(this);
        const run = (): unknown => Reflect.apply(original, this, args);
        if (chain.length === 0) return run();
        const call: Call = {
          container: this,
          method,
          accessor,
          args,
          caller: currentCall(),
        };
        const proceed = (): unknown => {
          const next = chain.shift();
          return next ? next(call, proceed) : run();
        };
        return accessor.words.includes("async")
          ? withinAsync(call, proceed)
          : within(call, proceed);
      },
    );
  }
}
