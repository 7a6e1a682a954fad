// Where a framework's request lasts longer than its handler and its response suggest.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { answerTo, gate, listen, setUp } from "./http-support.js";

const require = createRequire(new URL("../../fixtures/", import.meta.url));

test("a wrapped function keeps its this", async () => {
  const { onNode, onFetch } = await setUp();
  function self() {
    return this.version;
  }
  const server = require("fastify")().get("/", onNode(self));
  expect((await server.inject("/")).body).toBe(server.version);
  expect(await onFetch(self).call({ version: 1 }, {})).toBe(1);
});

test("a failed handler's status message goes with its status", async () => {
  const { onNode } = await setUp({ onError() {} });
  const { get } = await listen(
    http.createServer(
      onNode((_scope, _request, response) => {
        response.statusMessage = "Created";
        throw new Error("planned");
      }),
    ),
  );
  const [response] = await once(get("/", "a"), "response");
  expect(response.statusMessage).toBe("Internal Server Error");
});

test("an HTTP/2 HEAD ends though its piped response is never ended", async () => {
  const { disposed, onNode } = await setUp();
  const server = http2.createServer(
    onNode(
      (_scope, _request, response) =>
        void Readable.from(["a", "b"]).pipe(response),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => (client.destroy(), void server.close()));
  client.request({ ":method": "HEAD", "x-id": "a" }).resume();
  expect(await disposed).toBe("a");
});

describe("Fastify's onResponse hooks", () => {
  const afterClose = (reply) =>
    once(reply.raw, "close").then(() => setImmediate());
  const slowHooks = {
    async: () => (_request, reply) => afterClose(reply),
    callback: () => (_request, reply, done) =>
      void afterClose(reply).then(() => done()),
    wrapped: (scoped) => scoped((_scope, _request, reply) => afterClose(reply)),
  };

  async function request(server) {
    await server.ready();
    await answerTo((await listen(server.server)).get("/", "a"));
  }

  test.each(Object.keys(slowHooks))(
    "a wrapped one after a slow %s one gets the request's scope",
    async (kind) => {
      const { ledger, events, disposed, onNode } = await setUp();
      const route = () => "ok";
      await request(
        require("fastify")()
          .addHook("onResponse", slowHooks[kind](onNode))
          .addHook(
            "onResponse",
            onNode(
              async (scope) => void events.push(`audit ${scope.session().id}`),
            ),
          )
          .get("/", kind === "wrapped" ? route : onNode(route)),
      );
      await disposed;
      expect([events, ledger.opened]).toEqual([["audit a", "a"], 1]);
    },
  );

  test("the scope is disposed if an earlier one fails", async () => {
    const { disposed, onNode } = await setUp();
    const audit = vi.fn();
    await request(
      require("fastify")()
        .addHook("onResponse", (_request, reply) =>
          afterClose(reply).then(() => Promise.reject(new Error("planned"))),
        )
        .addHook("onResponse", onNode(audit))
        .get(
          "/",
          onNode(() => "ok"),
        ),
    );
    expect([await disposed, audit.mock.calls]).toEqual(["a", []]);
  });
});

describe("Hono's WebSockets", () => {
  // The fixtures have `ws` only as a dependency of this package.
  const WebSocket = createRequire(require.resolve("happy-dom"))("ws");
  const { Hono } = require("hono");
  const {
    createAdaptorServer,
    upgradeWebSocket,
  } = require("@hono/node-server");

  async function connect({ fetch }) {
    const server = new WebSocket.Server({ noServer: true });
    const { port } = await listen(
      createAdaptorServer({
        fetch,
        websocket: { server },
        overrideGlobalObjects: false,
      }),
    );
    return new WebSocket(`ws://127.0.0.1:${port}/`).on("error", () => {});
  }

  test.each(["around the listeners", "around the upgrade"])(
    "with scoped %s, the scope lasts until onClose has ended",
    async (way) => {
      const { events, disposed, onFetch } = await setUp();
      const isInside = way === "around the listeners";
      const listeners = (scope) => ({
        onMessage: (_event, socket) => socket.send(scope.session().id),
        async onClose() {
          if (isInside) await setImmediate().then(() => setImmediate());
          events.push(`left ${scope.session().id}`);
        },
      });
      const client = await connect(
        new Hono().get(
          "/",
          isInside
            ? upgradeWebSocket(onFetch(listeners))
            : onFetch((scope, c) => upgradeWebSocket(c, listeners(scope))),
        ),
      );
      await once(client, "open");
      client.send("?");
      expect([String(await once(client, "message")), events]).toEqual([
        "a,false",
        [],
      ]);
      client.close();
      await disposed;
      expect(events).toEqual(["left a", "a"]);
    },
  );

  test("a refused upgrade ends its scope", async () => {
    const { disposed, onFetch } = await setUp();
    await connect(new Hono().use(onFetch((_scope, c) => c.text("no", 401))));
    expect(await disposed).toBe("a");
  });

  test("without Node's socket, the listeners are refused", async () => {
    const { disposed, onFetch } = await setUp();
    const response = await new Hono()
      .onError((error, c) => c.text(error.message))
      .get("/", upgradeWebSocket(onFetch(() => ({ onMessage() {} }))))
      .request("/", { headers: { upgrade: "websocket" } });
    expect(await response.text()).toContain("Open a scope in onOpen");
    await disposed;
  });
});

describe("fetchScopes on Node's response", () => {
  test("a context like Koa's holds the scope until its body is sent", async () => {
    const { events, disposed, onFetch } = await setUp();
    const handled = gate();
    const middleware = onFetch(() => {});
    const { get } = await listen(
      http.createServer((req, res) =>
        middleware({ req, res }).then(() => handled.open(res)),
      ),
    );
    get("/", "a");
    const response = await handled.opened;
    await setImmediate();
    expect(events).toEqual([]);
    response.end();
    await disposed;
  });

  test("a handler of a request and a response is refused", async () => {
    const { ledger, onFetch } = await setUp();
    const request = new http.IncomingMessage(null);
    const raw = new http.ServerResponse(request);
    for (const response of [raw, { raw }])
      await expect(onFetch(() => {})(request, response)).rejects.toThrow(
        "needs nodeScopes",
      );
    expect(ledger.opened).toBe(0);
  });
});
