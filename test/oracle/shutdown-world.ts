// What the services of a random graph report to, and the rules that their story must obey. It knows nothing of the runtime.
import { expect } from "vitest";
import { reaches } from "./lifecycle-model.js";
import { deferredForms, itemsOf } from "./model.js";

export function createWorld(graph, scheduler) {
  const failures = graph.map((node) => node.failures);
  const records = new Map();
  let time = 0;
  const fail = (index, where) => {
    if (graph[index].failsIn === where && failures[index]-- > 0)
      throw new Error("planned");
  };
  const world = {
    records,
    /** Faults that were seen where throwing would only fail a disposer. */
    faults: [],
    now: () => ++time,
    pause: () => scheduler.schedule(Promise.resolve()),
    construct(instance, index) {
      if (graph[index].disposesContainer) world.onDispose(instance.container);
      fail(index, "constructor");
      records.set(instance, { index, built: world.now(), closings: [] });
    },
    initialize(instance) {
      const record = records.get(instance);
      const finish = () => {
        fail(record.index, "initialize");
        record.isInitialized = true;
      };
      return graph[record.index].isAsync
        ? world.pause().then(finish)
        : finish();
    },
    async start(instance) {
      const record = records.get(instance);
      if (record.closings.length > 0) world.faults.push("started when closed");
      await world.pause();
      fail(record.index, "start");
    },
    dispose(instance) {
      const { index, closings } = records.get(instance);
      const closing = { began: world.now(), ended: Infinity };
      closings.push(closing);
      const finish = () => {
        closing.ended = world.now();
        fail(index, "disposer");
      };
      if (instance.container) world.onDrain(instance);
      return graph[index].closesLater ? world.pause().then(finish) : finish();
    },
  };
  return world;
}

/** The instances that were built along with this one. */
function partsOf(instance, graph, { records }) {
  return graph[records.get(instance).index].edges
    .flatMap(({ form }, position) => {
      const field = instance[`e${position}`];
      if (deferredForms.includes(form)) return [];
      return form === "weakRef" ? [field?.deref()] : itemsOf(field);
    })
    .filter((part) => records.has(part));
}

function withInjectables(starts, graph, world) {
  const found = new Set(starts.filter((each) => world.records.has(each)));
  for (const each of found)
    for (const part of partsOf(each, graph, world))
      if (graph[world.records.get(part).index].lifetime === "injectable")
        found.add(part);
  return found;
}

/** An `Injectable` stays open only if somebody has got it, or its holder. `released` are those that a `Lazy` or an `Isolated` had. */
export function checkClosedOnce(
  graph,
  world,
  { received, released, hasOverrides },
) {
  const all = [...world.records.keys()];
  const nodeOf = (each) => graph[world.records.get(each).index];
  const isCached = (each) => nodeOf(each).lifetime !== "injectable";
  const succeeded = all.filter(
    (each) =>
      isCached(each) &&
      (!nodeOf(each).isInitializable ||
        world.records.get(each).isInitialized) &&
      nodeOf(each).edges.every(
        ({ form }, position) =>
          form === "absent" || each[`e${position}`] !== undefined,
      ),
  );
  const singletons = succeeded
    .filter((each) => nodeOf(each).level === 0 && !nodeOf(each).isInCircle)
    .map(nodeOf);
  if (!hasOverrides)
    expect(new Set(singletons).size, "no singleton is rebuilt").toBe(
      singletons.length,
    );
  const held = withInjectables([...received, ...succeeded], graph, world);
  // Whether a circle failed as a whole, or `start` was the one to ask, cannot be seen from outside.
  const doubtful = withInjectables(
    all.filter((each) =>
      isCached(each)
        ? nodeOf(each).isInCircle
        : nodeOf(each).isStartable && !held.has(each),
    ),
    graph,
    world,
  );
  for (const each of all) {
    const { index, closings } = world.records.get(each);
    const isOwned = isCached(each) || released.has(each) || !held.has(each);
    const isSure =
      isCached(each) ||
      !doubtful.has(each) ||
      (nodeOf(each).isStartable && !nodeOf(each).isHeld);
    expect(
      isSure ? [Number(isOwned)] : [0, 1],
      `S${index} is closed`,
    ).toContain(closings.length);
  }
}

/** `disposing` is when `dispose` was first called on any container. */
export function checkOrder(graph, world, { disposing, awaited }) {
  for (const [holder, outer] of world.records) {
    const [first] = outer.closings;
    const { lifetime, level } = graph[outer.index];
    const needed = [...withInjectables([holder], graph, world)].flatMap(
      (each) => partsOf(each, graph, world),
    );
    for (const inner of needed.map((each) => world.records.get(each))) {
      const [second] = inner.closings;
      const node = graph[inner.index];
      if (!first || !second || reaches(graph, inner.index, outer.index))
        continue;
      const isBound =
        node.lifetime === "injectable" ||
        (lifetime === "injectable"
          ? first.began < disposing && !awaited.has(holder)
          : node.level === level && outer.built < second.began);
      if (isBound)
        expect(
          first.ended,
          `S${outer.index} is closed before S${inner.index}`,
        ).toBeLessThan(second.began);
    }
  }
}
