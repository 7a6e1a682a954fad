// React, loggers and test diffs look into a container at any moment of its disposal.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { gate } from "./http-support.js";
import { loadProject } from "./load.js";

let project;
const load = () => (project ??= loadProject("inspection-project"));

/** Reads what React's development build reads of a changed prop. */
function compare(before, after, depth = 0) {
  Object.prototype.toString.call(before);
  for (const key in before) void before[key];
  for (const key in after)
    if (key in before && depth < 2 && typeof before[key] === "object")
      compare(before[key], after[key], depth + 1);
}

function lookInto(container, live) {
  compare(container, live);
  inspect(container, { depth: null, showHidden: true, getters: true });
  JSON.stringify(container);
  expect(() => expect(container).toEqual({})).toThrow(/deeply equal/);
  expect(container).not.toEqual(live);
}

/** Its `slow` is disposed last, and says when that has begun. */
function fill(container, slow, quick) {
  const [begun, end] = [gate(), gate()];
  container[slow]().onDispose = () => (begun.open(), end.opened);
  container[quick]();
  return { begun: begun.opened, end: end.open };
}

test.each(["dispose", "a request's end"])(
  "a scope can be inspected during and after %s, and its accessors refuse",
  async (way) => {
    const { Dependencies, fetchScopes } = await load();
    const app = new Dependencies();
    const [scope, live] = [app.taskScope({}), app.taskScope({})];
    live.note();
    const { begun, end } = fill(scope, "lock", "note");
    const disposal =
      way === "dispose"
        ? scope.dispose()
        : fetchScopes(() => scope)(() => {})({});
    await begun;
    lookInto(scope, live);
    expect(() => scope.note()).toThrow("note() was called after dispose()");
    end();
    await disposal;
    await app.dispose();
    lookInto(scope, live);
    expect(() => scope.lock()).toThrow("lock() was called after dispose()");
  },
);

test("so can a request's scope that had nothing to dispose", async () => {
  const { Dependencies, fetchScopes } = await load();
  const app = new Dependencies();
  const [scope, live] = [app.taskScope({}), app.taskScope({})];
  live.note();
  await fetchScopes(() => scope)(() => void scope.note())({});
  lookInto(scope, live);
  expect(() => scope.note()).toThrow("note() was called after dispose()");
});

test("so can a container that is draining, or has drained", async () => {
  const { Dependencies } = await load();
  const [app, live] = [new Dependencies(), new Dependencies()];
  await Promise.all([app.start(), live.start()]);
  const { begun, end } = fill(app, "worker", "server");
  const disposal = app.dispose();
  await begun;
  lookInto(app, live);
  expect(() => app.server()).toThrow("server() was called after dispose()");
  end();
  await disposal;
  lookInto(app, live);
  expect(() => app.server()).toThrow("server() was called after dispose()");
});
