import fc from "fast-check";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { interpret } from "./interpreter.js";
import { errorsOf, load } from "./load.js";
import { deferredForms, graphs } from "./model.js";
import { countShares } from "./shares.js";
import { keyOf, sourceOf } from "./source.js";

const leastShares = {
  inline: 0.15,
  named: 0.15,
  inferred: 0.1,
  destructured: 0.2,
  members: 0.2,
  nested: 0.2,
  Readonly: 0.15,
  Pick: 0.15,
  Omit: 0.15,
  both: 0.1,
  ByName: 0.05,
  ConsumerName: 0.2,
};

const traitsOf = (graph) =>
  graph.flatMap(
    ({ isMethod, spelling, grouping, asksName, lifetime, edges }) => [
      isMethod && spelling.binding,
      isMethod && spelling.isInferred && "inferred",
      edges.some(({ isProperty }) => !isProperty) && grouping,
      asksName && lifetime === "injectable" && "ConsumerName",
      ...edges.map(({ form, isKeyed, view }) =>
        form === "all" && isKeyed ? "ByName" : view,
      ),
    ],
  );

/** A named function with a fault may be taken for a helper, and a view is missing under its own spelling. */
const strictGraphs = graphs.map((graph) =>
  graph.map((node) => ({
    ...node,
    spelling: {
      binding: node.spelling.binding === "method" ? "method" : "inline",
    },
    edges: node.edges.map((edge) => ({ ...edge, view: undefined })),
  })),
);

/** Calls accessors, uses every edge of what they return, and logs all that happens, with instances numbered. */
function play(graph, calls, createContainer) {
  const log = [];
  const names = new Map();
  const describe = (value) => {
    if (Array.isArray(value)) return value.map(describe);
    if (value instanceof Map)
      return [...value].map(([name, item]) => [name, describe(item)]);
    if (value instanceof WeakRef) return `weak ${describe(value.deref())}`;
    return names.get(value) ?? (value === undefined ? "unset" : "deferred");
  };
  const state = (instance) => [
    names.get(instance),
    instance.tag,
    instance.by,
    ...[0, 1, 2].map((position) => describe(instance[`e${position}`])),
  ];
  const container = createContainer({
    construct(instance, index) {
      names.set(instance, `S${index}#${names.size}`);
      log.push(["construct", ...state(instance)]);
    },
    initialize: (instance) => log.push(["initialize", ...state(instance)]),
    dispose: (instance) => log.push(["dispose", names.get(instance)]),
  });

  for (const index of calls.map((call) => call % graph.length)) {
    const instance = container[`s${index}`]();
    const got = (value) => log.push(["got", ...state(value)]);
    got(instance);
    graph[index].edges.forEach(({ form }, position) => {
      const field = instance[`e${position}`];
      if (form === "provider") got(field());
      if (form === "factory") got(field("tag"));
      if (form === "isolated") field.use(got);
      if (form === "lazy") {
        [field.value, field.value].forEach(got);
        field.release();
      }
    });
  }
  return [...log, ...[...names.keys()].map(state)];
}

test("generated code builds the same instances, in the same order, as the interpreter", async () => {
  const folder = createProject({});
  const shares = countShares(leastShares);
  let runs = 0;
  const property = fc.asyncProperty(
    graphs,
    fc.array(fc.nat(20), { minLength: 3, maxLength: 8 }),
    async (graph, calls) => {
      shares.add(traitsOf(graph));
      const module = await load(folder, sourceOf(graph), {
        typeCheck: runs++ % 8 === 0,
      });
      const generated = play(
        graph,
        calls,
        (world) => new (module(world).Dependencies)(),
      );
      expect(generated).toEqual(
        play(graph, calls, (world) => interpret(graph, world)),
      );
    },
  );
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.ORACLE_RUNS ?? 120),
  });
  shares.check();
});

test("with a binding removed, exactly the keys that needed it are missing", async () => {
  const folder = createProject({});
  const property = fc.asyncProperty(
    strictGraphs,
    fc.nat(20),
    async (valid, choice) => {
      const removed = choice % valid.length;
      // Its own injected properties would still be checked, for `injectInto`.
      const graph = valid.with(removed, {
        ...valid[removed],
        isUnmarked: true,
        edges: [],
      });
      const needs = graph
        .flatMap(({ edges }) => edges)
        .filter(
          ({ to, form }) =>
            to === removed && !["optional", "absent", "all"].includes(form),
        );
      fc.pre(needs.length > 0);
      const { errors, files } = await errorsOf(folder, sourceOf(graph));
      const expected = new Set(
        needs.map(
          (each) => `missing-binding: nothing provides ${keyOf(graph, each)}`,
        ),
      );
      expect(
        errors.map(({ code, message }) => `${code}: ${message}`).sort(),
      ).toEqual([...expected].sort());
      expect(files).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 100 });
});

test("with a cycle closed, exactly that cycle is reported", async () => {
  const folder = createProject({});
  const property = fc.asyncProperty(
    strictGraphs,
    fc.nat(20),
    async (valid, choice) => {
      const start = choice % valid.length;
      const below = (index) =>
        valid[index].edges.find(
          ({ isProperty, form }) =>
            !isProperty && ![...deferredForms, "all", "absent"].includes(form),
        )?.to;
      let end = start;
      while (below(end) !== undefined) end = below(end);
      fc.pre(end !== start || !valid[end].isMethod);
      const graph = valid.with(end, {
        ...valid[end],
        edges: [
          ...valid[end].edges,
          { to: start, form: "plain", key: "class" },
        ],
      });
      const { errors } = await errorsOf(folder, sourceOf(graph));
      expect(errors.map(({ code }) => code)).toEqual(["cycle"]);
      const loop = errors[0].notes[0].message.match(/\d+(?= →|$)/g).map(Number);
      expect(loop).toEqual(expect.arrayContaining([start, end]));
      expect(loop[0]).toBe(loop.at(-1));
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 100 });
});
