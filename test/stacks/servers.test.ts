// `runtime/http` on real servers, under load.
import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { answerTo, gate, listen } from "../frameworks/http-support.js";
import { loadProject } from "../frameworks/load.js";

const total = 5000;
const clients = 50;
const faults = ["throw", "abort", "stream-throw", "stream-abort"];

/** A tenth of the requests abort or fail, and a fifth of the others are streamed. */
function kindOf(number) {
  if (number % 10 === 0) return faults[(number / 10) % faults.length];
  return number % 5 === 1 ? "stream" : "text";
}

let project;

test.each([
  "Node",
  "Express",
  "Fastify",
  "Hono",
  "Hono without Node's response",
])(
  "%s: 5,000 requests each have their own scope, disposed once and not too early",
  async (name) => {
    const { Dependencies, servers } = await (project ??=
      loadProject("http-project"));
    // Hono logs a body that fails.
    vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => vi.restoreAllMocks());
    const app = new Dependencies();
    const ledger = app.ledger();
    const plans = Array.from({ length: total }, (_, number) => ({
      kind: kindOf(number),
      closed: gate(),
      hasChunk: gate(),
    }));
    const scopes = [];
    const outlived = [];

    const server = await servers[name](app, {
      async text(scope) {
        scopes.push(new WeakRef(scope));
        const plan = plans[scope.id()];
        if (plan.kind === "abort") {
          plan.request.destroy();
          await plan.closed.opened;
        }
        await setImmediate();
        if (plan.kind === "throw") throw new Error("planned");
        const { id } = scope.session();
        if (plan.kind === "abort") outlived.push(id);
        return id;
      },
      async *chunks(scope) {
        scopes.push(new WeakRef(scope));
        const plan = plans[scope.id()];
        yield Buffer.from(`${scope.session().id} `);
        await plan.hasChunk.opened;
        if (plan.kind === "stream-throw") throw new Error("planned");
        if (plan.kind === "stream-abort") {
          plan.request.destroy();
          await plan.closed.opened;
        } else yield Buffer.from(scope.session().id);
      },
    });
    server.on("request", (request, response) =>
      response.on("close", plans[request.headers["x-id"]].closed.open),
    );
    const { get } = await listen(server);

    let next = 0;
    const answers = [];
    const client = async () => {
      for (let id; (id = next++) < total;) {
        const plan = plans[id];
        plan.request = get(/stream/.test(plan.kind) ? "/stream" : "/text", id);
        answers[id] = await answerTo(plan.request, plan.hasChunk.open);
      }
    };
    await Promise.all(Array.from({ length: clients }, client));
    await app.dispose();

    const expected = plans.map(
      ({ kind }, id) =>
        ({ text: `${id}`, stream: `${id} ${id}`, throw: 500 })[kind] ?? "cut",
    );
    expect(answers).toEqual(expected);
    expect(outlived).toHaveLength(total / 10 / faults.length);
    expect(ledger.opened).toBe(total);
    expect(ledger.events.pop()).toBe("ledger");
    expect(ledger.events.map(Number).sort((a, b) => a - b)).toEqual([
      ...plans.keys(),
    ]);

    // A connection holds its last request.
    await new Promise((done) => server.close(done).closeAllConnections());
    const alive = () => (globalThis.gc(), scopes.filter((s) => s.deref()));
    await expect.poll(() => alive().length, { timeout: 10_000 }).toBe(0);
  },
);
