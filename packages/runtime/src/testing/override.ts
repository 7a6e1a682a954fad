import { share } from "../construction/async.js";
import { chainOf, homeOf, inside, type Container } from "../state/container.js";
import { askedBy } from "../construction/attempt.js";
import { resolving } from "../injection/lazy.js";
import { box, entry, read, weak, weakly } from "../state/entries.js";
import { guard } from "../construction/guard.js";
import {
  intercept,
  interceptionOf,
  wiringFor,
  type Handle,
} from "./intercept.js";
import type { Wiring } from "../state/wiring.js";
import { borrow } from "../state/ownership.js";
import { noteCall, rearrange, type Override } from "./shelves.js";
import type { Call } from "./calls.js";
import { stateOf } from "../state/shared.js";
import { callIfThere } from "../state/values.js";

type Public<T> = T extends (...args: never) => unknown
  ? T
  : { [Key in keyof T]: T[Key] };

type Fake<T> = [T] extends [Promise<infer Built>]
  ? Public<Built> | Promise<Public<Built>>
  : Public<T>;

/** For any of a container's accessors, a function that gives something with the same public members. */
export type Replacements<Accessors, Scopes extends string = never> = {
  [
    Name in Exclude<keyof Accessors, "start" | "dispose" | Scopes | symbol>
  ]?: Accessors[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Fake<Result>
    : never;
};

let count = 0;

/** Oldest first. */
function overridesOf(container: Container): Override[] {
  return stateOf<{ overrides: Override[] }>(container).overrides ?? [];
}

export function applyOverride(
  wiring: () => Wiring,
  target: object,
  replacements: object,
): Handle {
  const { methods } = interceptionOf(wiringFor(target, wiring));
  const names = Object.entries(replacements)
    .filter(([, replacement]) => replacement !== undefined)
    .map(([name, replacement]): [string, unknown] => {
      const method = methods.get(name);
      return [
        (method?.words.includes("synonym") && method.needs[0]) || name,
        replacement,
      ];
    });
  for (const [name, replacement] of names) {
    if (!methods.has(name) || typeof replacement !== "function")
      throw new Error(
        `di-gen: cannot override ${name}: give an accessor's name a function.`,
      );
  }

  const container = inside(target);
  const override: Override = {
    id: ++count,
    container,
    replacements: Object.fromEntries(names),
    names: names.map(([name]) => name),
    affected: new Set(),
    lazies: [],
  };
  const change = (after: Override[]): void => {
    const before = overridesOf(container);
    stateOf<{ overrides: Override[] }>(container).overrides = after;
    rearrange(container, methods, before, after);
  };
  change([...overridesOf(container), override]);
  return intercept(wiring, container, {
    interceptor: replace,
    isOutermost: true,
    end() {
      change(overridesOf(container).filter((each) => each !== override));
      for (const lazy of override.lazies) lazy()?.();
    },
  });
}

/** A `Lazy` would hold the fake for good, even if its own holder is set aside. */
function noteLazies(override: Override): void {
  for (const release of resolving())
    // Those of ended scopes are dropped now and then.
    if (override.lazies.push(weakly(release)) % 1024 === 0)
      override.lazies = override.lazies.filter((lazy) => lazy());
}

function replace(call: Call, proceed: () => unknown): unknown {
  const { name, words } = call.accessor;
  const chain = chainOf(call.container);
  const visible = chain.flatMap(overridesOf).sort((a, b) => a.id - b.id);
  noteCall(call);
  for (const each of visible) if (each.affected.has(name)) noteLazies(each);

  const override = visible.reverse().find(({ names }) => names.includes(name));
  if (!override) return proceed();
  call.isReplaced = true;
  if (!words.includes("async")) return fakeFor(call, override, chain);
  return new Promise((resolve) => resolve(fakeFor(call, override, chain)));
}

/** A fake is cached where, and as, the original would be. */
function fakeFor(
  { container, accessor, method, args }: Call,
  override: Override,
  chain: Container[],
): unknown {
  const { name, words, service } = accessor;
  // What a fake builds for itself is its own.
  const make = (): unknown =>
    askedBy(undefined, () =>
      callIfThere(override.replacements, name, method === accessor ? args : []),
    );
  if (words.includes("injectable")) return make();

  const home = homeOf(container, name);
  const holder =
    chain.find((each) => each === home || each === override.container) ?? home;
  const cached = read(holder.$cache[name], words.includes("boxed"));
  if (cached) return cached[0];

  const fake = guard(holder, `the replacement for ${service}`, make);
  if (holder !== home || words.includes("supplied")) {
    // A scope only stands in for the container that would own it, and nobody owns what is supplied.
    holder.$cache[name] = entry(
      () => fake,
      () => null,
    );
    return fake;
  }
  borrow(fake, [], holder.$parent, name);
  if (words.includes("async"))
    return share(holder, name, Promise.resolve(fake), words.includes("weak"));
  holder.$cache[name] = words.includes("weak")
    ? weak(fake)
    : words.includes("boxed")
      ? box(fake)
      : fake;
  return fake;
}
