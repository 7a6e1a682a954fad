// Runs a generated container, and compares what it builds, starts and disposes with what the rules say.
import { expect } from "vitest";
import {
  answer,
  faultOf,
  inOrder,
  isLive,
  layersOf,
  nameOf,
  needsOf,
  precedes,
  reachOf,
  wrappersOf,
} from "./rules.js";

function createWorld() {
  const world = {
    records: new Map(),
    started: [],
    disposed: [],
    make(
      id,
      args,
      instance = { [Symbol.dispose]: () => world.dispose(instance) },
    ) {
      world.records.set(instance, { id, args });
      return instance;
    },
    start: (id) => world.started.push(id),
    dispose: (instance) => world.disposed.push(instance),
  };
  return world;
}

/** Text such as `S4#0(S1#1(), [S1#1])`, in which an instance that was met before is only its name and number. */
async function describe(value, records, numbers = new Map()) {
  const list = async (items) => {
    const texts = [];
    for (const item of items)
      texts.push(await describe(item, records, numbers));
    return texts.join(", ");
  };
  if (typeof value === "function") return list([await value("given")]);
  if (typeof value !== "object") return String(value);
  if (Symbol.iterator in value) return `[${await list(value)}]`;
  if (!records.has(value)) return `lazy ${await list([await value.value])}`;
  const { id, args } = records.get(value);
  if (numbers.has(value)) return `S${id}#${numbers.get(value)}`;
  numbers.set(value, numbers.size);
  return `S${id}#${numbers.size - 1}(${await list(args)})`;
}

function interpreter(program, world, replaced) {
  const cache = new Map(replaced ? [[replaced, world.make("fake", [])]] : []);
  function valueOf(holder, request) {
    const by =
      holder.kind === "class" ? `S${holder.id}` : `S${holder.id}.s${holder.id}`;
    const found = answer(program, holder, request);
    if (request.form === "cell") return (value) => build(found[0], by, value);
    const items = found.map((each) =>
      request.isLazy ? { value: build(each, by) } : build(each, by),
    );
    if (request.form === "byName")
      return items.map((item, at) => [nameOf(found[at]), item]);
    return request.form === "all" ? items : items[0];
  }
  function build(service, by, ...assisted) {
    const instance =
      cache.get(service) ??
      world.make(service.id, [
        ...service.requests.map((request) => valueOf(service, request)),
        ...(service.asksName ? [by] : []),
        ...assisted,
      ]);
    if (service.lifetime !== "injectable") cache.set(service, instance);
    return instance;
  }
  return (service) => build(service, "Dependencies");
}

/** The accessor of a method or an input leads to the outermost wrapper. */
function behindAccessor(program, service) {
  const isWrapped =
    service.kind !== "class" && wrappersOf(program, service).length > 0;
  return isWrapped ? layersOf(program, service).at(-1) : service;
}

/** Returns whether the rules had a say. */
function checkStart(program, started) {
  const starters = program.filter(
    (each) => each.isStartable && isLive(program, each),
  );
  expect(
    started.toSorted((a, b) => a - b),
    "what is started",
  ).toEqual(starters.map(({ id }) => id));
  const eagerNeeds = (_, holder) =>
    holder.requests.flatMap((each) =>
      each.isLazy || each.form === "cell" ? [] : answer(program, holder, each),
    );
  const needs = (a, b, how) => reachOf(program, a, how).includes(b);
  const pairs = starters.flatMap((a) => starters.map((b) => [a, b]));
  for (const [a, b] of pairs.filter(([a, b]) => needs(a, b, eagerNeeds)))
    expect(
      started.indexOf(b.id),
      `S${b.id} starts before S${a.id}`,
    ).toBeLessThan(started.indexOf(a.id));

  // The manual does not say whether a deferred dependency starts first.
  if (pairs.some(([a, b]) => needs(a, b, needsOf) !== needs(a, b, eagerNeeds)))
    return false;
  const ordered = () =>
    inOrder(starters, (a, b) => needs(a, b) || precedes(b, a));
  if (!pairs.some(([a, b]) => precedes(a, b)) || faultOf(ordered)) return false;
  expect(started, "the order of starting").toEqual(
    ordered().map(({ id }) => id),
  );
  return true;
}

function checkDisposal(program, { records, disposed }) {
  const isOwned = (instance) => {
    const service = program[records.get(instance)?.id];
    return (
      !!service && service.kind !== "input" && service.lifetime !== "injectable"
    );
  };
  for (const [instance, { id, args }] of records) {
    if (program[id]?.lifetime === "injectable") continue;
    expect(
      disposed.filter((each) => each === instance).length,
      `how often S${id} is disposed`,
    ).toBe(Number(isOwned(instance)));
    for (const held of args
      .flatMap((arg) => (arg instanceof Map ? [...arg.values()] : arg))
      .filter(isOwned))
      expect(
        disposed.indexOf(instance),
        `S${id} is disposed before S${records.get(held).id}`,
      ).toBeLessThan(disposed.indexOf(held));
  }
}

/** With a `choice`, one service is overridden. Returns whether rules decided the order of starting. */
export async function play(program, module, choice) {
  const [world, model] = [createWorld(), createWorld()];
  const { Dependencies, override } = module(world);
  const inputs = program.filter(({ kind }) => kind === "input");
  const root = new Dependencies(
    Object.fromEntries(inputs.map(({ id }) => [`s${id}`, world.make(id, [])])),
  );
  const scope = root.requestScope();
  const services = program.filter(
    (each) =>
      isLive(program, each) && each.role !== "cell" && each.kind !== "input",
  );
  // The manual does not say what it means to override a method that is wrapped.
  const replaceable = services.filter(
    (each) => behindAccessor(program, each) === each,
  );
  const replaced = replaceable[choice % replaceable.length];
  if (replaced) {
    const fake = world.make("fake", []);
    override(root, { [`s${replaced.id}`]: () => fake });
  } else await root.start();

  const build = interpreter(program, model, replaced);
  const actual = [];
  for (const { id } of services) actual.push(await scope[`s${id}`]());
  const expected = services.map((each) => build(behindAccessor(program, each)));
  expect(
    await describe(actual, world.records),
    `the instances, with ${replaced?.id} overridden`,
  ).toBe(await describe(expected, model.records));
  await scope.dispose();
  await root.dispose();
  if (replaced) return false;
  checkDisposal(program, world);
  return checkStart(program, world.started);
}
