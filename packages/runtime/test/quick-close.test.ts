// A request's scope is disposed by a shortcut, which must do what `dispose` does.
import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fetchScopes } from "../src/http.js";
import { lastly, shutDown } from "../src/lifecycle/dispose.js";
import { unowned } from "../src/state/disposers.js";
import { box } from "../src/state/entries.js";
import { borrow } from "../src/state/ownership.js";
import { trackDisposal } from "../src/state/work.js";

const services = fc.array(
  fc.record({
    place: fc.constantFrom(
      "own",
      "own",
      "own",
      "boxed",
      "alias",
      "borrowed",
      "scope",
    ),
    does: fc.constantFrom(
      "nothing",
      "nothing",
      "dispose",
      "abort",
      "work",
      "disown",
    ),
    ends: fc.constantFrom(
      "absent",
      "return",
      "return",
      "throw",
      "resolve",
      "later",
      "reject",
      "never",
    ),
  }),
  { maxLength: 6 },
);

const outcomeOf = (error) => [
  error.message,
  ...(error.errors ?? []).map(({ message }) => message),
];

/** Makes a scope of the services, has `close` dispose it, and tells all that could be seen. */
async function observe({ services, isReordered, drains }, close) {
  const log = [];
  const calls = [];
  const keys = services.map((_, index) => `s${index}`);
  const plan = {
    order: isReordered ? lastly(keys.slice(-2)) : undefined,
    drain: drains ? async () => void reach("drain") : undefined,
  };
  const scope = {
    __proto__: { dispose: (options) => shutDown(scope, options, plan) },
    $parent: { $cache: {} },
    $cache: {},
  };
  const isThere = (key) => {
    try {
      return scope.$cache[key] !== undefined;
    } catch (error) {
      return error.message;
    }
  };
  const reach = (name) => log.push([name, keys.map(isThere)]);
  const again = (options) =>
    calls.push(scope.dispose(options).then(() => "done", outcomeOf));
  const abort = () => again({ signal: AbortSignal.abort(new Error("stop")) });
  const instances = [];
  const deeds = {
    nothing() {},
    dispose: () => again(),
    abort,
    work: (key) =>
      trackDisposal(
        scope,
        "work",
        setImmediate().then(() => reach(`work of ${key}`)),
      ),
    disown: () => unowned(instances[0]),
  };
  const endings = {
    return() {},
    throw(key) {
      throw new Error(key);
    },
    resolve: async () => {},
    later: (key) => setImmediate().then(() => reach(`end of ${key}`)),
    reject: (key) => setImmediate().then(() => endings.throw(key)),
    never: () => new Promise(() => {}),
  };
  services.forEach(({ place, does, ends }, index) => {
    const key = keys[index];
    const dispose = () => (reach(key), deeds[does](key), endings[ends](key));
    const instance = ends === "absent" ? {} : { [Symbol.dispose]: dispose };
    instances.push(instance);
    if (place === "borrowed") borrow(instance, [instance], undefined, key);
    scope.$cache[key] =
      { boxed: box(instance), alias: instances[0], scope }[place] ?? instance;
  });

  let failure;
  close(scope, (error) => (failure = outcomeOf(error)));
  // Each disposer takes at most one turn of the event loop.
  const passTurns = async () => {
    for (let turn = 0; turn <= services.length + 1; turn++)
      await setImmediate();
  };
  await passTurns();
  reach("before the abort");
  abort();
  await passTurns();
  reach("at the end");
  return { log, failure, calls: await Promise.all(calls) };
}

test("a request's scope is disposed as by its own dispose()", async () => {
  const isIdle = ({ services }) =>
    services.every(
      ({ place, ends }) =>
        ends === "absent" || place === "alias" || place === "scope",
    );
  const worlds = fc.record({
    services,
    isReordered: fc.boolean(),
    drains: fc.constantFrom(false, false, false, true),
  });
  await fc.assert(
    // An idle scope has nothing to drain, and is not asked to.
    fc.asyncProperty(
      worlds.filter((world) => !(world.drains && isIdle(world))),
      async (world) => {
        expect(
          await observe(world, (scope, onError) =>
            fetchScopes(() => scope, { onError })(() => {})({}),
          ),
        ).toEqual(
          await observe(world, (scope, onError) =>
            scope.dispose().catch(onError),
          ),
        );
      },
    ),
    { numRuns: Number(process.env.ORACLE_RUNS ?? 1000) },
  );
});
