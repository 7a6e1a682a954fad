// The edges of `runtime/http`. `test/stacks/servers.test.ts` has the frameworks under load.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import { createRequire } from "node:module";
import net from "node:net";
import { setImmediate } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { answerTo, gate, listen, setUp } from "./http-support.js";

const require = createRequire(new URL("../../fixtures/", import.meta.url));

const serve = (handler) => listen(http.createServer(handler));

describe("nodeScopes", () => {
  test("the scope outlives a handler that answers later, and the container waits for its disposal", async () => {
    const { app, ledger, events, onNode } = await setUp();
    const arrived = gate();
    const { get } = await serve(onNode((...args) => arrived.open(args)));
    const answer = answerTo(get("/", "a"));
    const [scope, , response] = await arrived.opened;
    ledger.onDispose = () => setImmediate().then(() => events.push("flushed"));
    const disposal = app.dispose();
    await setImmediate();
    expect(events).toEqual([]);
    response.end(scope.session().id);
    await disposal;
    expect([await answer, events]).toEqual(["a", ["a", "flushed", "ledger"]]);
  });

  test("the scope outlives the response while the handler runs, and a signal ends the container's wait", async () => {
    const { app, events, disposed, onNode } = await setUp();
    const [closed, end] = [gate(), gate()];
    const { get } = await serve(
      onNode((_scope, _request, response) => {
        response.on("close", closed.open).end();
        return end.opened;
      }),
    );
    get("/", "a");
    await closed.opened;
    const controller = new AbortController();
    const disposal = app.dispose({ signal: controller.signal });
    await setImmediate();
    expect(events).toEqual([]);
    controller.abort();
    await expect(disposal).rejects.toThrow("did not finish: a request");
    end.open();
    await disposed;
    expect(events).toEqual(["ledger", "a"]);
  });

  test.each(["plain", "session"])(
    "a listener for the end can still ask for %s()",
    async (name) => {
      const { app, nodeScopes } = await setUp();
      const scoped = nodeScopes(() => app.requestScope({ id: "a" }));
      const seen = gate();
      const { get } = await serve(
        scoped((scope, _request, response) => {
          const instance = scope[name]();
          response.on("close", () => seen.open(scope[name]() === instance));
          response.end();
        }),
      );
      await answerTo(get("/", "a"));
      expect(await seen.opened).toBe(true);
    },
  );

  test("requests that keep arriving do not put disposal off", async () => {
    const { app, onFetch } = await setUp();
    let isDone = false;
    const handle = onFetch(() => setImmediate().then(() => setImmediate()));
    const first = handle({});
    const disposal = app.dispose().then(() => (isDone = true));
    let count = 0;
    for (; !isDone && count < 1000; count++) {
      handle({}).catch(() => {});
      await setImmediate();
    }
    await Promise.all([first, disposal]);
    expect(count).toBeLessThan(1000);
  });

  test("a bare server answers a failure with 500, and reports it", async () => {
    const errors = [];
    const { app, events, onNode } = await setUp({
      onError: (error) => errors.push(error.message),
    });
    const { get } = await serve(
      onNode((scope, _request, response) => {
        response.setHeader("content-length", 100);
        if (scope.id() === "sync") throw new Error("sync");
        return Promise.reject(new Error("async"));
      }),
    );
    expect(await answerTo(get("/", "sync"))).toBe(500);
    expect(await answerTo(get("/", "async"))).toBe(500);
    await app.dispose();
    expect(errors).toEqual(["sync", "async"]);
    expect(events).toEqual(["sync", "async", "ledger"]);
  });

  test("a function that opens no scope is an error that says so", async () => {
    const { app, nodeScopes } = await setUp();
    const onError = vi.fn();
    const scoped = nodeScopes(async () => app.requestScope({}), { onError });
    const { get } = await serve(scoped(() => {}));
    expect(await answerTo(get("/", "a"))).toBe(500);
    expect(String(onError.mock.calls)).toContain("cannot be async");
  });

  test("a handler that begins after an abort gets a scope only if the request had none", async () => {
    const { app, events, onNode } = await setUp();
    const arrived = gate();
    const { get } = await serve((...args) => arrived.open(args));
    const client = get("/", "a");
    const [request, response] = await arrived.opened;
    client.destroy();
    await once(response, "close");
    const handler = onNode((scope) => scope.session().id);
    const next = vi.fn();
    expect(handler(request, response, next)).toBe("a");
    handler(request, response, next);
    expect(String(next.mock.calls)).toContain("already disposed");
    await app.dispose();
    expect(events).toEqual(["a", "ledger"]);
  });

  test("pipelined requests end when their connection breaks", async () => {
    const { app, ledger, events, onNode } = await setUp();
    const arrived = gate();
    const { port } = await serve(
      onNode(() => void (ledger.opened === 20 && arrived.open())),
    );
    const socket = net.connect(port, "127.0.0.1");
    socket.write("GET / HTTP/1.1\r\nhost: a\r\nx-id: a\r\n\r\n".repeat(20));
    await arrived.opened;
    socket.destroy();
    await app.dispose();
    expect(events).toHaveLength(21);
  });

  test("an HTTP/2 request ends when its stream is cancelled", async () => {
    const { events, disposed, onNode } = await setUp();
    const arrived = gate();
    const server = http2.createServer(onNode(() => arrived.open()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => (client.destroy(), void server.close()));
    const stream = client.request({ "x-id": "a" });
    await arrived.opened;
    await setImmediate();
    expect(events).toEqual([]);
    stream.close(http2.constants.NGHTTP2_CANCEL);
    expect(await disposed).toBe("a");
  });

  test("Fastify waits for a synchronous handler's late reply, also under inject", async () => {
    const { app, events, onNode } = await setUp();
    const server = require("fastify")().get(
      "/",
      onNode((scope, _request, reply) => {
        setImmediate().then(() => reply.send(scope.session().id));
      }),
    );
    const { body } = await server.inject({
      url: "/",
      headers: { "x-id": "a" },
    });
    await app.dispose();
    expect([body, events]).toEqual(["a", ["a", "ledger"]]);
  });

  test("a Fastify hook that returns its reply ends with an abort, and still keeps the request from its route", async () => {
    const { app, events, onNode } = await setUp();
    const sending = gate();
    const route = vi.fn();
    const server = require("fastify")()
      .addHook("onSend", () => new Promise(() => sending.open()))
      .addHook(
        "preHandler",
        onNode(async (_scope, _request, reply) => reply.code(401).send()),
      )
      .get("/", route);
    await server.ready();
    const client = (await listen(server.server)).get("/", "a");
    await sending.opened;
    client.destroy();
    await app.dispose();
    expect([events, route.mock.calls]).toEqual([["a", "ledger"], []]);
  });
});

describe("fetchScopes", () => {
  const request = (options) => new Request("http://127.0.0.1/", options);

  function endless(events) {
    return new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(1)),
      cancel: () => setImmediate().then(() => void events.push("cancelled")),
    });
  }

  test("the response keeps its status, headers and body, and a short body need not be read", async () => {
    const { disposed, onFetch } = await setUp();
    const headers = [
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"],
    ];
    const response = await onFetch((_scope, _request, { params }) =>
      Response.json(params, { status: 201, headers }),
    )(request(), { params: [1] });
    await disposed;
    expect(response.status).toBe(201);
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
    expect(await response.json()).toEqual([1]);
  });

  test.each(["cancel", "abort", "early abort", "HEAD"])(
    "after %s, the body is cancelled before the scope is disposed",
    async (way) => {
      const { app, events, onFetch } = await setUp();
      const controller = new AbortController();
      if (way === "early abort") controller.abort();
      const input = request({
        method: way === "HEAD" ? "HEAD" : "GET",
        signal: controller.signal,
      });
      const response = await onFetch(() => new Response(endless(events)))(
        input,
      );
      if (way === "cancel" || way === "abort") {
        await setImmediate();
        expect(events).toEqual([]);
        if (way === "cancel") await response.body.cancel();
        else controller.abort();
      }
      await app.dispose();
      expect(events).toEqual(["cancelled", "a", "ledger"]);
      // The request's own signal follows the controller only while the request is alive.
      expect(input.signal.aborted).toBe(/abort/.test(way));
    },
  );

  test("a body that fails while nobody reads ends the request", async () => {
    const { disposed, onFetch } = await setUp();
    let source;
    const body = new ReadableStream({
      pull: (controller) => (source = controller).enqueue(new Uint8Array(1)),
    });
    const response = await onFetch(() => new Response(body))(request());
    await setImmediate();
    source.error(new Error("broken"));
    await disposed;
    await expect(response.text()).rejects.toThrow("broken");
  });

  test("Hono's middleware alone holds the scope for a streamed body", async () => {
    const { events, disposed, onFetch } = await setUp();
    const server = new (require("hono").Hono)()
      .use(onFetch((_scope, _context, next) => next()))
      .get("/", () => new Response(endless(events)));
    const response = await server.request("/");
    await setImmediate();
    expect(events).toEqual([]);
    await response.body.cancel();
    await disposed;
    expect(events).toEqual(["cancelled", "a"]);
  });

  test("a scope with nothing to dispose is closed like any other", async () => {
    const { app, events, fetchScopes } = await setUp();
    const scoped = fetchScopes(() => app.requestScope({ id: "a" }));
    const scope = await scoped((own) => (own.plain(), own))({});
    expect(() => scope.plain()).toThrow("plain() was called after dispose()");
    await expect(scope.slow()).rejects.toThrow("after dispose()");
    expect(scope.ledger()).toBe(app.ledger());
    await scope.dispose();
    expect(() => scope.session()).toThrow("after dispose()");

    await scoped((own) => void own.slow())({});
    await app.dispose();
    expect(events).toEqual(["built", "ledger"]);
  });

  test("every container around a request's scope waits for it", async () => {
    const { app, events, fetchScopes } = await setUp();
    const [middle, end] = [app.requestScope({ id: "middle" }), gate()];
    const scope = Object.assign(app.requestScope({ id: "a" }), {
      $parent: middle,
    });
    scope.session();
    middle.session();
    fetchScopes(() => scope)(() => end.opened)({});
    const disposals = [middle.dispose(), app.dispose()];
    await setImmediate();
    expect(events).toEqual([]);
    end.open();
    await Promise.all(disposals);
    expect(events[0]).toBe("a");
  });

  test("with no request open, a signal that has aborted is no failure", async () => {
    const { Dependencies, fetchScopes } = await setUp();
    const app = new Dependencies();
    await fetchScopes(() => app.requestScope({ id: "a" }))(() => {})({});
    await expect(
      app.dispose({ signal: AbortSignal.abort() }),
    ).resolves.toBeUndefined();
  });

  test("a failure reaches the caller, and the same request can be handled again", async () => {
    const { app, events, onFetch } = await setUp();
    const input = request();
    await expect(
      onFetch(() => Promise.reject(new Error("planned")))(input),
    ).rejects.toThrow("planned");
    await onFetch(() => new Response(null, { status: 204 }))(input);
    await app.dispose();
    expect(events).toEqual(["a", "a", "ledger"]);
  });

  test.each([
    ["nothing", undefined, "a request"],
    ["an onError", () => {}, undefined],
    ["an onError that fails", () => Promise.reject(new Error()), "a request"],
  ])("a scope's failed disposal, with %s", async (_, handler, reported) => {
    const onError = handler && vi.fn(handler);
    const { app, ledger, onFetch } = await setUp({ onError });
    ledger.onDispose = () => Promise.reject(new Error("planned"));
    await onFetch(() => new Response(null))(request());
    const error = await app.dispose().catch((caught) => caught);
    expect(error?.message.split(": ").at(-1)).toBe(reported);
    const failure = onError ? onError.mock.calls[0][0] : error.errors[0];
    expect(failure.errors[0].message).toBe("planned");
  });
});
