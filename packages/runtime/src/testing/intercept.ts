// `override` and `trace` wrap the accessors while they are in use, so wiring pays nothing for them otherwise.
import { chainOf, type Container } from "../state/container.js";
import { copyOf } from "../state/copies.js";
import { weakly } from "../state/entries.js";
import { stateOf } from "../state/shared.js";
import { methodsOf, type Method, type Wiring } from "../state/wiring.js";
import { currentCall, within, withinAsync, type Call } from "./calls.js";

/** Ends an override or a trace. */
export interface Handle {
  restore(): void;
  [Symbol.dispose](): void;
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

/** Kept on the function, since several copies of the runtime may wrap the same classes. */
export function interceptionOf(wiring: () => Wiring): Interception {
  return (stateOf<{ interception: Interception }>(wiring).interception ??= {
    methods: methodsOf(wiring()),
    uses: 0,
    unwrap: [],
  });
}

/** The container may come from another copy of the module. */
export function wiringFor(container: object, own: () => Wiring): () => Wiring {
  return copyOf(container)?.wiring ?? own;
}

function usesOf(container: object): Set<Use> {
  return (stateOf<{ uses: Set<Use> }>(container).uses ??= new Set());
}

/** Intercepts the calls of a container and of its scopes, until the handle is restored. Then `end` runs, once. */
export function intercept(
  own: () => Wiring,
  container: object,
  use: Use,
): Handle {
  const wiring = wiringFor(container, own);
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
