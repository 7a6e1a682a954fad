import { share } from "../construction/async.js";
import { chainOf, homeOf, inside, type Container } from "../state/container.js";
import { resolving } from "../injection/deferred.js";
import { box, entry, read, weak } from "../state/entries.js";
import { guard } from "../construction/guard.js";
import {
  intercept,
  interceptionOf,
  type Call,
  type Handle,
  type Wiring,
} from "./intercept.js";
import { borrow } from "../state/ownership.js";
import { noteCall, rearrange, type Override } from "./shelves.js";
import { callFirst } from "../state/values.js";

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

/** Oldest first. */
const active = /* @__PURE__ */ new Set<Override>();

let count = 0;

export function applyOverride(
  wiring: () => Wiring,
  target: object,
  replacements: object,
): Handle {
  const { methods } = interceptionOf(wiring);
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
    forget: [],
  };
  const change = (action: "add" | "delete"): void => {
    const own = (): Override[] =>
      [...active].filter((each) => each.container === container);
    const before = own();
    active[action](override);
    rearrange(container, methods, before, own());
  };
  change("add");
  return intercept(wiring, replace, "unshift", () => {
    change("delete");
    for (const forget of override.forget) forget();
  });
}

function replace(call: Call, proceed: () => unknown): unknown {
  const { name, words } = call.accessor;
  const chain = chainOf(call.container);
  const visible = [...active].filter(({ container }) =>
    chain.includes(container),
  );
  if (visible.length > 0) noteCall(call);
  // A `Lazy` would hold the fake for good, even if its own holder is set aside.
  for (const each of visible)
    if (each.affected.has(name)) each.forget.push(...resolving);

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
  const make = (): unknown =>
    callFirst(override.replacements, [name], method === accessor ? args : []);
  if (words.includes("injectable")) return make();

  const home = homeOf(container, name);
  const holder =
    chain.find((each) => each === home || each === override.container) ?? home;
  const cached = read(holder.$cache[name], words.includes("boxed"));
  if (cached) return cached[0];

  const fake = guard(holder, `the replacement for ${service}`, make);
  if (holder !== home) {
    // The scope only stands in for the container that would own it.
    holder.$cache[name] = entry(
      () => fake,
      () => undefined,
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
