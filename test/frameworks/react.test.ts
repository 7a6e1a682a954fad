import { createRequire } from "node:module";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { gate } from "./http-support.js";
import { loadProject } from "./load.js";

const require = createRequire(new URL("../../fixtures/", import.meta.url));
const React = require("react");
const server = require("react-dom/server");
const { act, createElement: h, Activity, StrictMode, Suspense } = React;
let project;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

class Boundary extends React.Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.message ?? this.props.children;
  }
}

/** Everything is rendered under StrictMode, with one Suspense boundary above the provider. */
async function setUp(ready = async () => {}) {
  const loaded = await (project ??= loadProject("react-project"));
  const { Window } = await import(require.resolve("happy-dom"));
  const window = new Window();
  for (const name of ["window", "document", "navigator"])
    vi.stubGlobal(name, window[name]);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  const warnings = vi.spyOn(console, "error");
  const client = require("react-dom/client");
  const element = window.document.createElement("div");
  const events = [];
  const app = new loaded.Dependencies({ events, ready });
  const tree = (children, value = app) =>
    h(
      StrictMode,
      null,
      h(
        Suspense,
        { fallback: "waiting" },
        h(loaded.Provider, { value }, children),
      ),
    );
  let root;
  onTestFinished(async () => {
    await act(async () => root?.unmount());
    vi.unstubAllGlobals();
    expect(warnings.mock.calls).toEqual([]);
  });
  const settle = async (action) => {
    await act(async () => void (await action()));
    return element.textContent;
  };
  const render = (...args) =>
    (root ??= client.createRoot(element, { onCaughtError() {} })).render(
      tree(...args),
    );
  return {
    ...loaded,
    app,
    events,
    tree,
    settle,
    render,
    show: (...args) => settle(() => render(...args)),
    hydrate: (html, children) =>
      settle(() => {
        element.innerHTML = html;
        root = client.hydrateRoot(element, tree(children), {
          onRecoverableError: console.error,
        });
      }),
  };
}

test("a singleton is the container's, and each component keeps an Injectable of its own", async () => {
  const { app, show, useService } = await setUp();
  const seen = [];
  function Probe() {
    const services = [useService("clock"), useService("form")];
    React.useEffect(() => void seen.push(services));
  }
  const two = () => [h(Probe, { key: 1 }), h(Probe, { key: 2 })];
  await show(two());
  await show(two());
  expect(new Set(seen.map(([clock]) => clock))).toEqual(new Set([app.clock()]));
  expect(new Set(seen.map(([, form]) => form)).size).toBe(2);
});

test("async services suspend until they are ready, and are built once", async () => {
  const { open, opened } = gate();
  const ready = vi.fn(() => opened);
  const { show, settle, useService } = await setUp(ready);
  const Both = () =>
    useService("report").database.name + useService("database").name;
  expect(await show(h(Both))).toBe("waiting");
  expect(await settle(open)).toBe("realreal");
  expect(ready).toHaveBeenCalledOnce();
});

test("a failure reaches the error boundary, and a later render tries again", async () => {
  const ready = vi.fn(async () => {}).mockRejectedValueOnce(new Error("down"));
  const { show, DatabaseName } = await setUp(ready);
  vi.useFakeTimers({ toFake: ["Date"] });
  expect(await show(h(Boundary, { key: 1 }, h(DatabaseName)))).toBe("down");
  expect(ready).toHaveBeenCalledOnce();
  vi.advanceTimersByTime(1000);
  expect(await show(h(Boundary, { key: 2 }, h(DatabaseName)))).toBe("real");
});

test("the next render sees an override, its end, and another container", async () => {
  const { app, show, useService, override, Dependencies } = await setUp();
  const Both = () =>
    `${useService("clock").time} ${useService("database").name}`;
  const fakes = {
    clock: () => ({ time: "dawn" }),
    database: () => ({ name: "fake" }),
  };
  expect(await show(h(Both))).toBe("noon real");
  const handle = override(app, fakes);
  expect(await show(h(Both))).toBe("dawn fake");
  handle.restore();
  expect(await show(h(Both))).toBe("noon real");

  for (const other of [new Dependencies({}), app.editorScope({ id: "a" })]) {
    const { restore } = override(other, fakes);
    expect(await show(h(Both), other)).toBe("dawn fake");
    restore();
  }
});

test.each(["mounted", "new"])(
  "a %s component's Injectables follow the overrides that reach them, and no others",
  async (way) => {
    const { app, show, useService, override } = await setUp();
    let seen;
    let count = 0;
    function Probe() {
      seen = [useService("report"), useService("form")];
      return `${seen[0].database.name} ${seen[1].name}`;
    }
    const next = () => show(h(Probe, { key: way === "new" ? count++ : 0 }));
    const fakes = (name) => ({
      database: () => ({ name }),
      form: () => ({ name }),
    });
    for (const name of ["one", "two"]) {
      const { restore } = override(app, fakes(name));
      expect(await next()).toBe(`${name} ${name}`);
      restore();
    }
    expect(await next()).toBe("real undefined");
    const before = seen;
    const { restore } = override(app, { clock: () => ({}) });
    await next();
    restore();
    expect([seen[0] === before[0], seen[1] === before[1]]).toEqual([
      true,
      way === "mounted",
    ]);
  },
);

test("an override replaces a load that has failed", async () => {
  const { app, show, override, DatabaseName } = await setUp(() =>
    Promise.reject(new Error("down")),
  );
  vi.useFakeTimers({ toFake: ["Date"] });
  expect(await show(h(Boundary, { key: 1 }, h(DatabaseName)))).toBe("down");
  const { restore } = override(app, { database: () => ({ name: "fake" }) });
  expect(await show(h(Boundary, { key: 2 }, h(DatabaseName)))).toBe("fake");
  restore();
});

/** A database and a scope's draft under one Suspense. `fail` ends the oldest construction, two seconds later. */
async function twoFailures() {
  const rejects = [];
  const ready = vi.fn(() => new Promise((_, reject) => rejects.push(reject)));
  const { app, show, settle, editor, DatabaseName, DraftId } =
    await setUp(ready);
  vi.useFakeTimers({ toFake: ["Date"] });
  const value = app.editorScope({ id: "a" });
  const render = () =>
    show([
      h(Boundary, { key: 1 }, h(DatabaseName)),
      h(Boundary, { key: 2 }, h(editor.Provider, { value }, h(DraftId))),
    ]);
  const fail = () => {
    vi.advanceTimersByTime(2000);
    return settle(() => rejects.shift()(new Error("down;")));
  };
  return { ready, render, fail };
}

test("two services that fail far apart under one Suspense both reach their boundaries", async () => {
  const { ready, render, fail } = await twoFailures();
  await render();
  expect(await fail()).toBe("waiting");
  expect(await fail()).toBe("down;down;");
  expect(ready).toHaveBeenCalledTimes(2);
});

test("they do so even if other renders come between", async () => {
  const { ready, render, fail } = await twoFailures();
  let shown = await render();
  for (let round = 0; round < 5 && shown === "waiting"; round++) {
    await fail();
    vi.advanceTimersByTime(2000);
    shown = await render();
  }
  expect(shown).toBe("down;down;");
  expect(ready).toHaveBeenCalledTimes(3);
});

test("a hook without its provider says so", async () => {
  const { show, DraftId } = await setUp();
  expect(await show(h(Boundary, null, h(DraftId)))).toContain(
    "needs a Provider",
  );
});

test("a scope survives StrictMode and Suspense, follows its dependencies, and ends with its component", async () => {
  const { open, opened } = gate();
  const { app, events, show, settle, Editor } = await setUp(() => opened);
  expect(await show(h(Editor, { id: "a" }))).toContain("waiting");
  expect(await settle(open)).toBe("a");
  expect(await show(h(Editor, { id: "a" }))).toBe("a");
  expect(events).toEqual(["open a"]);
  expect(await show(h(Editor, { id: "b" }))).toBe("b");
  await show(null);
  await app.dispose();
  expect(events.sort()).toEqual(["close a", "close b", "open a", "open b"]);
});

test("an abandoned render opens no scope, and leaves the mounted one alone", async () => {
  const { app, events, show, settle, render, Editor } = await setUp();
  const never = new Promise(() => {});
  const Stuck = vi.fn(() => React.use(never));
  const page = (id, extra) => [h(Editor, { id, key: 1 }), extra];
  await show(page("a"));
  const opening = vi.spyOn(app, "editorScope");
  const shown = await settle(() =>
    React.startTransition(() => render(page("b", h(Stuck, { key: 2 })))),
  );
  expect(Stuck).toHaveBeenCalled();
  expect([shown, await show(page("a"))]).toEqual(["a", "a"]);
  expect([opening.mock.calls, events]).toEqual([[], ["open a"]]);
});

test("a hidden Activity closes its scope, and gets a new one when it is shown", async () => {
  const { events, show, Editor } = await setUp();
  const tab = (mode) => h(Activity, { mode }, h(Editor, { id: "a" }));
  await show(tab("visible"));
  await show(tab("hidden"));
  expect(await show(tab("visible"))).toBe("a");
  expect(events).toEqual(["open a", "close a", "open a"]);
});

test("an inner scope is disposed first, and the container reports a failure", async () => {
  const { app, events, show, editor, Editor } = await setUp(
    () => new Promise(setImmediate),
  );
  const mounted = gate();
  function Inner() {
    if (
      editor.useScope((scope) => scope.dialogScope({ title: "" }), [])?.dialog()
    )
      mounted.open();
  }
  await show(h(Editor, { id: "faulty" }, h(Inner)));
  await show(h(Editor, { id: "faulty" }, h(Inner)));
  await mounted.opened;
  await show(null);
  await expect(app.dispose()).rejects.toThrow("a component's scope");
  expect(events).toEqual(["open faulty", "close dialog", "close faulty"]);
});

test.each(["a prop", "state"])(
  "a scope is disposed before the parent that it got through %s",
  async (way) => {
    const { app, events, show, useScope } = await setUp(
      () => new Promise(setImmediate),
    );
    function Inner({ outer }) {
      const scope = useScope(() => outer.dialogScope({ title: "" }), [outer]);
      scope?.dialog();
    }
    function Outer({ onOpen }) {
      const outer = useScope((root) => root.editorScope({ id: "a" }), []);
      React.useEffect(
        () => void (outer && (outer.draft(), onOpen(outer))),
        [outer],
      );
      return way === "a prop" && outer && h(Inner, { outer });
    }
    function Page({ isOpen }) {
      const [outer, onOpen] = React.useState();
      return [
        isOpen && h(Outer, { key: 1, onOpen }),
        way === "state" && outer && h(Inner, { key: 2, outer }),
      ];
    }
    await show(h(Page, { isOpen: true }));
    await show(h(Page, { isOpen: false }));
    await app.dispose();
    expect(events).toEqual(["open a", "close dialog", "close a"]);
  },
);

test("hydration keeps the server's HTML while the client builds an async service", async () => {
  const { open, opened } = gate();
  const { Dependencies, tree, hydrate, settle, useService } = await setUp(
    () => opened,
  );
  const mounted = vi.fn();
  function Name() {
    React.useEffect(mounted, []);
    return h("b", null, useService("database").name);
  }
  const onServer = new Dependencies({ events: [], ready: async () => {} });
  await onServer.database();
  const html = server.renderToString(tree(h(Name), onServer));
  expect(await hydrate(html, h(Name))).toBe("real");
  expect(mounted).not.toHaveBeenCalled();
  expect(await settle(open)).toBe("real");
  expect(mounted).toHaveBeenCalled();
});

test("the server opens no scope, needs no wait for what is built, and the page hydrates", async () => {
  const { app, events, tree, hydrate, DatabaseName, Editor } = await setUp();
  await app.database();
  const page = h("p", null, h(DatabaseName), h(Editor, { id: "a" }));
  const html = server.renderToString(tree(page));
  expect([html.replace(/<.*?>/g, ""), events]).toEqual(["realclosed", []]);
  expect(await hydrate(html, page)).toBe("reala");
});

test("concurrent server renders each wait for their own scope's services", async () => {
  const { app, editor, DraftId } = await setUp(() => new Promise(setImmediate));
  const pages = ["a", "b"].map((id) => {
    const output = new PassThrough();
    const { pipe } = server.renderToPipeableStream(
      h(editor.Provider, { value: app.editorScope({ id }) }, h(DraftId)),
      { onAllReady: () => pipe(output) },
    );
    return text(output);
  });
  expect(await Promise.all(pages)).toEqual(["a", "b"]);
});
