// Random graphs with scopes, async services, failures and overrides. There is no one right order here, so it checks invariants.
import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../support/project.js";
import { lifecycleGraphs, reaches, scopes } from "./lifecycle-model.js";
import { load } from "./load.js";
import { deferredForms, itemsOf } from "./model.js";
import { sourceOf } from "./source.js";

function createWorld(graph, delays) {
  const failures = graph.map((node) => node.failures);
  const world = {
    built: new Map(),
    disposed: [],
    /** What each instance got from its deferred edges. */
    fetched: new Map(),
    turn: 0,
    construct(instance, index) {
      if (failures[index]-- > 0) throw new Error("planned");
      world.built.set(instance, index);
    },
    async pause() {
      for (let ticks = delays[world.turn++ % delays.length]; ticks > 0; ticks--)
        await (ticks > 6 ? setImmediate() : undefined);
    },
    initialize: () => world.pause(),
    dispose: (instance) => world.disposed.push(instance),
  };
  return world;
}

/** The instances in one edge's field. With `resolve`, deferred edges are used. */
async function contentsOf(field, form, resolve) {
  if (field === undefined || (deferredForms.includes(form) && !resolve))
    return [];
  if (form === "isolated") return [await field.use((instance) => instance)];
  const value =
    form === "lazy"
      ? field.value
      : form === "weakRef"
        ? field.deref()
        : typeof field === "function"
          ? field()
          : field;
  return itemsOf(await value);
}

async function holdingsOf(instance, graph, world, resolve) {
  const edges = graph[world.built.get(instance)]?.edges ?? [];
  const held = [];
  for (const [position, { form }] of edges.entries())
    held.push(...(await contentsOf(instance[`e${position}`], form, resolve)));
  return held;
}

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom(
      "call",
      "call",
      "call",
      "wait",
      "override",
      "restore",
    ),
    choice: fc.nat(20),
  }),
  { minLength: 4, maxLength: 14, size: "max" },
);

async function play(module, graph, script, delays, hasOverrides) {
  const world = createWorld(graph, delays);
  const { Dependencies, override } = module(world);
  const root = new Dependencies();
  const request = root.requestScope();
  const transaction = request.transactionScope();
  const attempts = [];
  const handles = [];
  const fakes = new Set();
  const attempt = async (index) => {
    try {
      const instance = await transaction[`s${index}`]();
      world.fetched.set(instance, [
        ...(world.fetched.get(instance) ?? []),
        ...(await holdingsOf(instance, graph, world, true)),
      ]);
    } catch (error) {
      expect(error.message).toMatch(/^planned$|after dispose/);
    }
  };

  for (const { kind, choice } of script) {
    const index = choice % graph.length;
    if (kind === "call") attempts.push(attempt(index));
    if (kind === "wait") await world.pause();
    if (kind === "restore" && handles.length > 0)
      handles.splice(choice % handles.length, 1)[0].restore();
    if (kind === "override" && hasOverrides) {
      handles.push(
        override(root, { [`s${index}`]: () => [...fakes.add({})].at(-1) }),
      );
      expect(
        [await root.requestScope().transactionScope()[`s${index}`]()].filter(
          (each) => fakes.has(each),
        ),
      ).toHaveLength(1);
    }
  }

  const containers = [transaction, request, root];
  if (hasOverrides) {
    await Promise.all(attempts);
    for (const handle of handles) handle.restore();
    const fresh = root.requestScope();
    const inner = fresh.transactionScope();
    containers.unshift(inner, fresh);
    for (const index of graph.keys()) {
      const found = await (async () => {
        const seen = new Set([await inner[`s${index}`]()]);
        for (const each of seen)
          if (seen.size < 60)
            for (const held of await holdingsOf(each, graph, world, true))
              seen.add(held);
        return [...seen];
      })().catch((error) => (expect(error.message).toBe("planned"), []));
      expect(
        found.filter((each) => fakes.has(each)),
        "no fake is left",
      ).toEqual([]);
    }
  }
  // Without overrides, this is while constructions are under way.
  for (const container of containers) await container.dispose();
  await Promise.all(attempts);
  return world;
}

async function checkInvariants(graph, world, hasOverrides) {
  const isComplete = (instance, index) =>
    graph[index].edges.every(
      ({ form }, position) =>
        form === "absent" || instance[`e${position}`] !== undefined,
    );
  const cached = [...world.built].filter(
    ([instance, index]) =>
      graph[index].lifetime !== "injectable" && isComplete(instance, index),
  );
  if (!hasOverrides)
    expect(
      new Set(cached.map(([, index]) => index)).size,
      "one construction per cached service",
    ).toBe(cached.length);

  for (const [instance, index] of cached) {
    expect(
      world.disposed.filter((each) => each === instance),
      `S${index} is disposed once`,
    ).toHaveLength(1);
    const needed = new Set([instance]);
    for (const each of needed) {
      if (
        each !== instance &&
        graph[world.built.get(each)]?.lifetime !== "injectable"
      )
        continue;
      for (const held of [
        ...(await holdingsOf(each, graph, world, false)),
        ...(world.fetched.get(each) ?? []),
      ])
        needed.add(held);
    }
    for (const [other, otherIndex] of cached.filter(
      ([each, at]) => needed.has(each) && !reaches(graph, at, index),
    )) {
      expect(
        world.disposed.indexOf(instance),
        `S${index} goes before S${otherIndex}`,
      ).toBeLessThan(world.disposed.indexOf(other));
    }
  }
}

test("each cached service is built once and disposed once, in order, with no unhandled rejection and no fake left", async () => {
  const unhandled = [];
  const listener = (error) => unhandled.push(error);
  process.on("unhandledRejection", listener);
  onTestFinished(() => void process.off("unhandledRejection", listener));

  const folder = createProject({});
  let runs = 0;
  const plays = fc.array(
    fc.tuple(steps, fc.array(fc.nat(8), { minLength: 3, maxLength: 9 })),
    { minLength: 3, maxLength: 3 },
  );
  const property = fc.asyncProperty(
    lifecycleGraphs(),
    plays,
    async (graph, scripts) => {
      const module = await load(folder, sourceOf(graph, scopes), {
        typeCheck: runs++ % 8 === 0,
      });
      for (const [script, delays] of scripts) {
        for (const hasOverrides of [false, true])
          await checkInvariants(
            graph,
            await play(module, graph, script, delays, hasOverrides),
            hasOverrides,
          );
      }
      await setImmediate();
      expect(unhandled).toEqual([]);
    },
  );
  await fc.assert(property, {
    seed: 4,
    numRuns: Number(process.env.ORACLE_RUNS ?? 100),
  });
});
