// Random graphs under random interleavings of resolving, opening scopes, failing, overriding, aborting, starting and disposing.
import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../support/project.js";
import { lifecycleGraphs, reaches, scopes } from "./lifecycle-model.js";
import { load } from "./load.js";
import {
  deferredForms,
  graphs as plainGraphs,
  makeValid,
  targetsOf,
} from "./model.js";
import { checkClosedOnce, checkOrder, createWorld } from "./shutdown-world.js";
import { sourceOf } from "./source.js";

const preamble = `${scopes}
  import { withCleanup } from "@di-gen/runtime";
  import type { Dependencies } from "./dependencies.gen.js";
  export type Used = [typeof withCleanup, Dependencies];`;

const rarely = fc.constantFrom(false, false, false, true);
const roles = fc.record({
  isStartable: rarely,
  holdsContainer: fc.constantFrom(false, false, true),
  closesLater: fc.boolean(),
  hasCleanup: fc.boolean(),
});

/** Holders of several async `Injectable`s, and of `Isolated` ones, are rare among the others. */
const transientGraphs = plainGraphs.map((graph) =>
  makeValid(
    graph.map((node, index) => ({
      ...node,
      lifetime: index < graph.length - 2 ? "injectable" : node.lifetime,
      edges: ["plain", "plain", "isolated"].map((form, at) => ({
        key: "class",
        to: index + at,
        ...node.edges[at],
        form,
      })),
    })),
  ),
);

const graphs = fc
  .tuple(
    fc.oneof(
      lifecycleGraphs(),
      lifecycleGraphs(transientGraphs, [false, true]),
    ),
    fc.array(roles, { minLength: 7, maxLength: 7 }),
  )
  .map(([graph, all]) => {
    const eager = graph.map((node) => ({
      edges: node.edges.filter(({ form }) => !deferredForms.includes(form)),
      isGrouped: node.isGrouped,
      isMethod: node.isMethod,
    }));
    const needsOf = (index) =>
      eager[index].edges.flatMap((edge) => targetsOf(graph, edge));
    const isInCircle = (index) =>
      needsOf(index).some((to) => reaches(eager, to, index));
    return graph.map((node, index) => ({
      ...node,
      ...all[index],
      isStartable: all[index].isStartable && !node.isMethod,
      // Only `withCleanup` lets di-gen dispose what a method made for a holder or a circle that failed.
      hasCleanup:
        node.isMethod &&
        (all[index].hasCleanup ||
          node.lifetime === "injectable" ||
          isInCircle(index)),
      isInCircle: isInCircle(index),
      isHeld: graph.some((_, other) => needsOf(other).includes(index)),
    }));
  });

/** What changes from play to play, without a new module. */
const mishaps = fc.record({
  failures: fc.constantFrom(0, 0, 0, 1, 2),
  failsIn: fc.constantFrom("constructor", "initialize", "start", "disposer"),
  disposesContainer: fc.constantFrom(...Array(9).fill(false), true),
});

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom(
      ...["call", "call", "call", "call", "use", "use", "open", "override"],
      ...["go on", "go on", "go on", "restore", "start", "dispose", "abort"],
    ),
    place: fc.nat(20),
    choice: fc.nat(20),
    pauses: fc.boolean(),
  }),
  { minLength: 5, maxLength: 24, size: "max" },
);

async function play(module, graph, script, scheduler) {
  const world = createWorld(graph, scheduler);
  const { Dependencies, override } = module(world);
  const root = new Dependencies();
  const containers = [root];
  const controller = new AbortController();
  const story = {
    received: new Set(),
    released: new Set(),
    awaited: new Set(),
    disposing: Infinity,
  };
  const [pending, bounded, handles] = [new Set(), new Set(), []];

  const causesOf = (error) => error.errors?.flatMap(causesOf) ?? [error];
  const watch = (action, isBounded = false) => {
    const promise = (async () => action())()
      .catch((error) => {
        for (const { message } of causesOf(error))
          if (!/^planned$|after dispose|aborted/.test(message))
            world.faults.push(error.stack);
      })
      .finally(() => (pending.delete(promise), bounded.delete(promise)));
    pending.add(promise);
    if (isBounded) bounded.add(promise);
  };
  const receive = (value, ...sets) => {
    for (const each of [value].flat())
      for (const set of [story.received, ...sets]) set.add(each);
  };
  const dispose = (container, signal) => {
    story.disposing = Math.min(story.disposing, world.now());
    watch(() => container.dispose({ signal }), signal !== undefined);
  };
  world.onDispose = (container) => container && dispose(container);
  // A singleton that holds the container can still use it for what is not serving.
  const isServing = (node) => node.holdsContainer || node.isStartable;
  const calm = graph.flatMap((node, index) =>
    node.level === 0 &&
    !graph.some((other, at) => isServing(other) && reaches(graph, index, at))
      ? [index]
      : [],
  );
  world.onDrain = (instance) => {
    const { index, built, isInitialized } = world.records.get(instance);
    const { level, lifetime, isInitializable } = graph[index];
    if (level > 0 || lifetime === "injectable") return;
    // What has been disposed must not be built again.
    for (const [, other] of world.records)
      if (
        graph[other.index].lifetime === "singleton" &&
        other.closings[0]?.ended < Infinity
      )
        watch(() =>
          (async () => receive(await root[`s${other.index}`]()))().catch(
            () => {},
          ),
        );
    if (calm.length === 0) return;
    const isDraining =
      built < story.disposing &&
      (isInitialized || !isInitializable) &&
      !controller.signal.aborted;
    watch(async () => {
      try {
        receive(await root[`s${calm[index % calm.length]}`]());
      } catch (error) {
        if (isDraining && /after dispose/.test(error.message))
          world.faults.push(error.stack);
      }
    });
  };

  const use = async (field, { form, isPromised }, choice) => {
    if (form === "isolated") {
      const { released, awaited } = story;
      // Only a disposal that nobody awaits is the container's to wait for.
      const isAwaited = choice % 2 === 0 || isPromised;
      const action = (value) =>
        receive(value, released, isAwaited ? awaited : released);
      await field.use(isAwaited ? async (value) => action(value) : action);
    } else if (form === "lazy") {
      receive(await field.value, story.released);
      if (choice % 2) await field.release();
      else field.release();
    } else if (deferredForms.includes(form)) receive(await field());
  };
  const actions = {
    call(container, choice) {
      const accessor = `s${choice % graph.length}`;
      if (accessor in container)
        watch(async () => receive(await container[accessor]()));
    },
    use(_, choice) {
      const usable = [...story.received].filter((each) =>
        world.records.has(each),
      );
      const instance = usable[choice % usable.length];
      graph[world.records.get(instance)?.index]?.edges.forEach((edge, at) =>
        watch(() => use(instance[`e${at}`], edge, choice)),
      );
    },
    open() {
      const request = root.requestScope();
      containers.push(request, request.transactionScope());
    },
    override(container, choice) {
      story.hasOverrides = true;
      handles.push(
        override(container, { [`s${choice % graph.length}`]: () => ({}) }),
      );
    },
    restore: (_, choice) =>
      handles.splice(choice % handles.length, 1)[0]?.restore(),
    "go on": () => scheduler.count() > 0 && scheduler.waitNext(1),
    start(container, choice) {
      const signal = choice % 2 ? controller.signal : undefined;
      // A start that fails disposes.
      story.disposing = Math.min(story.disposing, world.now());
      watch(() => container.start({ signal }), signal !== undefined);
    },
    dispose: (container, choice) =>
      dispose(container, choice % 2 ? controller.signal : undefined),
    async abort() {
      controller.abort();
      await setImmediate();
      expect(bounded.size, "an abort ends the wait").toBe(0);
    },
  };

  actions.open();
  for (const { kind, place, choice, pauses } of script) {
    await actions[kind](containers[place % containers.length], choice);
    if (pauses) await setImmediate();
  }
  const finish = async () => {
    for (await setImmediate(); scheduler.count() > 0; await setImmediate())
      await scheduler.waitNext(1);
    expect(pending.size, "every promise settles").toBe(0);
  };
  for (const container of containers.toReversed()) {
    dispose(container);
    await finish();
  }
  for (const handle of handles) handle.restore();
  await finish();

  expect(world.faults).toEqual([]);
  checkClosedOnce(graph, world, story);
  if (!controller.signal.aborted) checkOrder(graph, world, story);
}

test("each owned resource is closed once and after its dependents, every promise settles, and no rejection is unhandled", async () => {
  const unhandled = [];
  const listener = (error) => unhandled.push(error);
  process.on("unhandledRejection", listener);
  onTestFinished(() => void process.off("unhandledRejection", listener));

  const folder = createProject({});
  let runs = 0;
  const plays = fc.tuple(
    fc.array(mishaps, { minLength: 7, maxLength: 7 }),
    steps,
    fc.scheduler(),
  );
  const property = fc.asyncProperty(graphs, fc.nat(), async (graph, seed) => {
    const module = await load(folder, sourceOf(graph, preamble), {
      typeCheck: runs++ % 16 === 0,
    });
    const inner = fc.asyncProperty(plays, async ([all, script, scheduler]) => {
      const rough = graph.map((node, index) => ({ ...node, ...all[index] }));
      await play(module, rough, script, scheduler);
      expect(unhandled.splice(0)).toEqual([]);
    });
    await fc.assert(inner, { seed, numRuns: 40 });
  });
  // Only the play is shrunk: to shrink the graph would compile it hundreds of times.
  await fc.assert(property, {
    seed: 13,
    numRuns: Number(process.env.ORACLE_RUNS ?? 60),
    endOnFailure: true,
  });
});
