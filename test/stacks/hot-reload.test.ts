// Hot reload under Vite's development server, on the server and in the browser.
import fs from "node:fs";
import path from "node:path";
import { build, createServer } from "vite";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import diGen from "../../packages/cli/dist/plugins/vite.js";
import { useBrowser } from "../support/browser.js";
import { executablePath } from "../support/chromium.js";
import { freePort } from "../support/processes.js";
import {
  createProject,
  diGen as runDiGen,
  read,
  repository,
  source,
  writeFiles,
} from "../support/project.js";

const eventually = (check) =>
  vi.waitFor(check, { timeout: 30_000, interval: 20 });
const compilerOptions = {
  module: "esnext",
  moduleResolution: "bundler",
  jsx: "react-jsx",
};

/** A service that notes its construction and its disposal in the global `events`. */
function service(
  name,
  { version = 1, needs = [], markers = "Singleton", body = "" } = {},
) {
  const file = (each) => each.toLowerCase();
  return source(`${needs.map((each) => `import type { ${each} } from "./${file(each)}";`).join("\n")}
    export class ${name} implements ${markers} {
      version = ${version};
      constructor(${needs.map((each) => `readonly ${file(each)}: ${each}`).join()}) { globalThis.events.push("+${name}${version}"); }
      async [Symbol.asyncDispose]() { await new Promise((resolve) => setTimeout(resolve)); await this.stop?.(); globalThis.events.push("-${name}${version}"); }
      ${body}
    }`);
}

async function start(root, options = {}) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    ...options,
    plugins: [diGen(), ...(options.plugins ?? [])],
    server: {
      host: "127.0.0.1",
      port: 0,
      watch: { ignored: () => true },
      ...options.server,
    },
  });
  onTestFinished(() => server.close());
  return server;
}

/** Vite's own watcher would drop a file's second change within 50 ms. */
function save(server, files) {
  writeFiles(server.config.root, files);
  for (const name of Object.keys(files))
    server.watcher.emit("change", path.join(server.config.root, name));
}

describe("on the server", () => {
  beforeEach(() => void (globalThis.events = []));
  const taken = () => globalThis.events.splice(0);
  const listener = (port) => ({
    needs: ["Greeter"],
    markers: "Singleton, Startable",
    body: `async start() {
        this.server = (await import("node:http")).createServer((_, response) => response.setHeader("connection", "close").end(String(this.greeter.version)));
        await new Promise((resolve, reject) => this.server.on("error", reject).listen(${port}, "127.0.0.1", resolve));
      }
      stop() { return new Promise((resolve) => this.server ? this.server.close(resolve) : resolve()); }`,
  });
  const hosts = {
    ssrLoadModule: (server) => () => server.ssrLoadModule("/src/main.ts"),
    "the module runner": (server) => () =>
      server.environments.ssr.runner.import("/src/main.ts"),
  };
  const mains = {
    global: "export const app = Dependencies.global;",
    own: "export const app = new Dependencies();",
    assigned: "export const app = (Dependencies.global = new Dependencies());",
  };

  async function serve(
    files,
    host = "ssrLoadModule",
    main = `${mains.global} await app.start();`,
  ) {
    const root = createProject(
      {
        "src/main.ts": `import { Dependencies } from "./dependencies.gen";\n${main}`,
        "src/socket.ts": service("Socket"),
        "src/greeter.ts": service("Greeter"),
        ...files,
      },
      compilerOptions,
    );
    const server = await start(root, {
      server: { middlewareMode: true, ws: false },
    });
    const load = hosts[host](server);
    onTestFinished(() =>
      load().then(
        ({ app }) => app.dispose(),
        () => {},
      ),
    );
    /** Saves, and loads the entry again until it passes the check. */
    const edit = (changes, check) => {
      save(server, changes);
      return eventually(async () => check((await load()).app));
    };
    return { server, load, app: (await load()).app, edit };
  }

  test.each(
    Object.keys(hosts).flatMap((host) =>
      Object.keys(mains).map((main) => [host, main]),
    ),
  )(
    "with %s and the %s container, twenty edits leave one listener",
    async (host, main) => {
      const port = await freePort();
      const { app, edit } = await serve(
        { "src/listener.ts": service("Listener", listener(port)) },
        host,
        `${mains[main]} await app.start();`,
      );
      app.socket();
      for (let version = 2; version <= 21; version++)
        await edit(
          { "src/greeter.ts": service("Greeter", { version }) },
          async () => {
            expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toBe(
              String(version),
            );
          },
        );
      const count = (pattern) =>
        globalThis.events.filter((each) => pattern.test(each)).length;
      await edit({}, (now) => {
        expect([
          count(/^\+Greeter/) - count(/^-Greeter/),
          count(/^\+Listener/) - count(/^-Listener/),
        ]).toEqual([1, 1]);
        // A module that runs again makes a container of its own again, and the old one goes.
        expect([now === app, count(/^-Socket/)]).toEqual(
          main === "global" ? [true, 0] : [false, 1],
        );
      });
    },
  );

  test("dependents are disposed first, and all is built again afterwards", async () => {
    const { server, app } = await serve(
      {
        "src/page.ts": service("Page", { needs: ["Greeter", "Socket"] }),
        "src/words.ts": "export const word = 1;",
        "src/greeter.ts": `import { word } from "./words";\n${service("Greeter", { body: "word = word;" })}`,
      },
      "the module runner",
    );
    app.page();
    taken();
    save(server, { "src/words.ts": "export const word = 2;" });
    await eventually(() => expect(globalThis.events).toHaveLength(4));
    expect([taken(), app.page().greeter.word]).toEqual([
      ["-Page1", "-Greeter1", "+Greeter1", "+Page1"],
      2,
    ]);
  });

  test("a change of wiring replaces only what it touches, and a new Startable starts", async () => {
    const user = `import type { Store } from "./store";\n${source("export class User implements Singleton { constructor(readonly store: Store) {} }")}`;
    const store = (name, markers) =>
      `import type { Store } from "./store";\n${service(name, { markers })}`;
    const { app, edit } = await serve({
      "src/store.ts": "export interface Store { version: number }",
      "src/memory.ts": store("Memory", "Singleton, Store, Fallback"),
      "src/user.ts": user,
    });
    const [socket, old] = [app.socket(), app.user()];
    await edit({ "src/disk.ts": store("Disk", "Singleton, Store") }, () =>
      expect(app.user()).not.toBe(old),
    );
    expect(app.user().store.constructor.name).toBe("Disk");
    await edit(
      {
        "src/job.ts": service("Job", {
          markers: "Singleton, Startable",
          body: 'start() { globalThis.events.push("started"); }',
        }),
      },
      () => expect(globalThis.events).toContain("started"),
    );
    expect([
      app.socket(),
      taken().filter((each) => each.startsWith("-")),
    ]).toEqual([socket, []]);
  });

  test.each(Object.keys(hosts))(
    "with %s, a service that has fetched another by itself is replaced with it",
    async (host) => {
      const { app, edit } = await serve(
        {
          "src/keeper.ts": `import type { Dependencies } from "./dependencies.gen";\n${source(`export class Keeper implements Singleton {
        #kept; constructor(private app: Dependencies) {} get() { return (this.#kept ??= this.app.greeter()); } }`)}`,
        },
        host,
      );
      const socket = app.socket();
      for (const version of [2, 3]) {
        app.keeper().get();
        await edit({ "src/greeter.ts": service("Greeter", { version }) }, () =>
          expect(app.keeper().get().version).toBe(version),
        );
      }
      expect(app.socket()).toBe(socket);
    },
  );

  test.each(Object.keys(hosts))(
    "with %s, an edit to the module that makes a container frees its port",
    async (host) => {
      const files = {
        "src/listener.ts": service("Listener", listener(await freePort())),
        "src/app.ts":
          'import { Dependencies } from "./dependencies.gen"; export const createApp = () => new Dependencies();',
      };
      const { server, app, edit } = await serve(
        files,
        host,
        'import { createApp } from "./app"; export const app = createApp(); await app.start();',
      );
      await edit(
        { "src/main.ts": `${read(server.config.root, "src/main.ts")}\n` },
        (now) => {
          expect([now === app, now.listener().server.listening]).toEqual([
            false,
            true,
          ]);
        },
      );
    },
  );

  test("functions, services on demand and open scopes are replaced one by one", async () => {
    const make = (name, version) =>
      `export const ${name} = () => ({ ${name}: ${version} });`;
    const { app, edit } = await serve({
      "src/one.ts": make("one", 1),
      "src/two.ts": make("two", 1),
      "src/wiring.ts":
        source(`import { one } from "./one"; import { two } from "./two";
        export class Wiring implements Singletons { static one = one; static two = two; }`),
      "src/heavy.ts": service("Heavy", { markers: "Singleton, OnDemand" }),
      "src/visit.ts": source("export interface Visit extends Scope {}"),
      "src/basket.ts": `import type { Visit } from "./visit";\n${service("Basket", { needs: ["Greeter"], markers: "Scoped<Visit>" })}`,
    });
    const visit = app.visit();
    const [two, heavy] = [
      app.two(),
      await app.heavy(),
      app.one(),
      visit.basket(),
    ];
    await edit({ "src/one.ts": make("one", 2) }, () =>
      expect(app.one()).toEqual({ one: 2 }),
    );
    expect([app.two() === two, (await app.heavy()) === heavy]).toEqual([
      true,
      true,
    ]);
    taken();
    await edit(
      {
        "src/heavy.ts": service("Heavy", {
          version: 2,
          markers: "Singleton, OnDemand",
        }),
      },
      () => expect(globalThis.events).toEqual(["-Heavy1", "+Heavy2"]),
    );
    taken();
    await edit({ "src/greeter.ts": service("Greeter", { version: 2 }) }, () =>
      expect(globalThis.events).toEqual([
        "-Basket1",
        "-Greeter1",
        "+Greeter2",
        "+Basket1",
      ]),
    );
    expect(visit.basket().greeter.version).toBe(2);
  });

  test.each(Object.keys(hosts))(
    "with %s, a start that fails after an edit costs no other service, and the next edit mends it",
    async (host) => {
      const errors = vi.spyOn(console, "error").mockImplementation(() => {});
      onTestFinished(() => errors.mockRestore());
      const job = (action) =>
        service("Job", {
          markers: "Singleton, Startable",
          body: `start() { ${action} }`,
        });
      const { server, app, load, edit } = await serve(
        { "src/job.ts": job("") },
        host,
      );
      const socket = app.socket();
      save(server, { "src/job.ts": job('throw new Error("a typo");') });
      await eventually(async () => {
        await load().catch(() => {});
        expect(String(errors.mock.calls)).toContain("a typo");
      });
      await edit(
        { "src/job.ts": job('globalThis.events.push("started");') },
        () => expect(globalThis.events).toContain("started"),
      );
      expect(app.socket()).toBe(socket);
    },
  );

  test.each(Object.keys(hosts))(
    "with %s, a new scope replaces the whole container, the old one first",
    async (host) => {
      const { app, edit } = await serve(
        {},
        host,
        `${mains.global} app.socket();`,
      );
      await edit(
        { "src/visit.ts": source("export interface Visit extends Scope {}") },
        (now) => expect(now).not.toBe(app),
      );
      expect(taken().slice(0, 3)).toEqual(["+Socket1", "-Socket1", "+Socket1"]);
    },
  );

  test("a production bundle holds none of it", async () => {
    const root = createProject(
      {
        "src/socket.ts": service("Socket"),
        "src/main.ts": 'export * from "./dependencies.gen";',
      },
      compilerOptions,
    );
    await build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [diGen()],
      ssr: { noExternal: true },
      build: { ssr: "src/main.ts" },
    });
    expect(read(root, "dist/main.js")).toContain("Socket");
    expect(read(root, "dist/main.js")).not.toMatch(
      /diGenHot|hot reload|seenDependents/,
    );
  });
});

describe.skipIf(!executablePath)("in the browser", () => {
  const open = useBrowser();
  const ticker = (version) =>
    service("Ticker", {
      version,
      markers: "Singleton, Startable",
      body: `start() { this.timer = setInterval(() => {}, 1000); globalThis.timers++; }
        stop() { clearInterval(this.timer); globalThis.timers--; }`,
    });
  const mail = (version) =>
    service("Mail", {
      version,
      markers: "Singleton, Initializable",
      body: "async initialize() {}",
    });

  async function show(files) {
    const root = createProject(
      {
        "index.html": `<script>events = JSON.parse(sessionStorage.events ?? "[]"); timers = 0; onpagehide = () => { sessionStorage.events = JSON.stringify(events); };</script>
          <div id="root"></div><script type="module" src="/src/main.tsx"></script>`,
        "src/socket.ts": service("Socket"),
        "src/ticker.ts": ticker(1),
        ...files,
      },
      compilerOptions,
    );
    const installed = path.join(repository, "examples/web/node_modules");
    fs.mkdirSync(path.join(root, "node_modules"));
    for (const name of ["react", "react-dom"])
      fs.symlinkSync(
        path.join(installed, name),
        path.join(root, "node_modules", name),
      );
    const react = (
      await import(path.join(installed, "@vitejs/plugin-react/dist/index.js"))
    ).default;
    const server = await (
      await start(root, {
        base: "/app/",
        plugins: [react()],
        optimizeDeps: { include: ["react-dom/client"] },
      })
    ).listen();
    const { page, errors } = await open();
    await page.goto(server.resolvedUrls.local[0]);
    return {
      server,
      page,
      errors,
      state: () => page.evaluate("({ events, timers })"),
    };
  }

  test("twenty edits leave one timer, and the socket and React's state live on", async () => {
    const { server, page, errors, state } = await show({
      "src/mail.ts": mail(1),
      "src/hooks.ts": `import { createHooks } from "@di-gen/runtime/react";
        export const { Provider, useService } = createHooks();`,
      "src/main.tsx": `import { StrictMode, Suspense } from "react"; import { createRoot } from "react-dom/client";
        import { App } from "./app"; import { Inbox } from "./inbox"; import { Dependencies } from "./dependencies.gen"; import { Provider } from "./hooks";
        Dependencies.global.socket();
        await Dependencies.global.start();
        createRoot(document.getElementById("root")).render(
          <StrictMode><Provider value={Dependencies.global}><Suspense><App /><Inbox /></Suspense></Provider></StrictMode>);`,
      "src/app.tsx": `import { useState } from "react"; import { Dependencies } from "./dependencies.gen"; import { useService } from "./hooks";
        const ticker = Dependencies.global.ticker();
        export function App() {
          const [clicks, setClicks] = useState(0);
          return <button onClick={() => setClicks(clicks + 1)}>{clicks} clicks, ticker {ticker.version}, mail {useService("mail").version}.</button>;
        }`,
      "src/inbox.tsx": `import { useService } from "./hooks";
        export function Inbox() { return <p>Inbox {useService("mail").version}.</p>; }`,
    });
    await page.getByRole("button").click();
    for (let version = 2; version <= 21; version++) {
      save(server, { "src/ticker.ts": ticker(version) });
      await page.getByText(`1 clicks, ticker ${version},`).waitFor();
    }
    save(server, { "src/mail.ts": mail(2) });
    await page.getByText("1 clicks, ticker 21, mail 2.").waitFor();
    await page.getByText("Inbox 2.").waitFor();
    const { events, timers } = await state();
    expect([
      timers,
      errors,
      events.filter((each) => /Socket|Mail/.test(each)),
    ]).toEqual([1, [], ["+Socket1", "+Mail1", "-Mail1", "+Mail2"]]);
  });

  test("a component that asked for a service before it existed gets it", async () => {
    const app = (text) =>
      `import { Dependencies } from "./dependencies.gen";\nexport function App() { return <p>${text}</p>; }`;
    const { server, page } = await show({
      "src/main.tsx": `import { createRoot } from "react-dom/client"; import { App } from "./app";
        createRoot(document.getElementById("root")).render(<App />);`,
      "src/app.tsx": app("no title"),
    });
    await page.getByText("no title").waitFor();
    const failed = page.waitForEvent("pageerror");
    save(server, {
      "src/app.tsx": app("title {Dependencies.global.title().version}"),
    });
    await failed;
    save(server, { "src/title.ts": service("Title") });
    await page.getByText("title 1").waitFor();
  });

  test("a module that holds a replaced service and cannot be updated reloads the page, after the container is disposed", async () => {
    const { server, page, state } = await show({
      "src/main.tsx": `import { Dependencies } from "./dependencies.gen";
        Dependencies.global.socket();
        document.body.append("ticker " + Dependencies.global.ticker().version);`,
    });
    await page.getByText("ticker 1").waitFor();
    save(server, { "src/ticker.ts": ticker(2) });
    await page.getByText("ticker 2").waitFor();
    expect(
      (await state()).events.filter((each) => each.includes("Socket")),
    ).toEqual(["+Socket1", "-Socket1", "+Socket1"]);
  });
});

test("a server and a test run each keep their own wiring when another process writes the output", async () => {
  const files = {
    "src/mail.ts": source(`export interface Mail {}
      export class Real implements Singleton, Mail {}
      export class Fake implements Singleton, Mail, Env<"test"> {}`),
  };
  for (const watch of [null, { ignored: () => true }]) {
    const root = createProject(files, compilerOptions);
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [
        diGen({ env: "test" }),
        {
          name: "another process",
          enforce: "pre",
          load: (id) => void (id.endsWith(".gen.ts") && runDiGen(root)),
        },
      ],
      server: { middlewareMode: true, ws: false, watch },
    });
    onTestFinished(() => server.close());
    const { Dependencies } = await server.ssrLoadModule(
      "/src/dependencies.gen.ts",
    );
    expect(Dependencies.global.mail().constructor.name).toBe("Fake");
  }
});
