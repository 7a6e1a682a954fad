import { setTimeout } from "node:timers/promises";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { Dependencies, override } from "../src/dependencies.gen.js";

vi.spyOn(console, "log").mockImplementation(() => {});
afterAll(() => vi.restoreAllMocks());

async function startServer(replacements = {}) {
  const dependencies = new Dependencies();
  const handle = override(dependencies, {
    settings: () => ({
      port: 0,
      databaseFile: ":memory:",
      shutdownTimeoutMs: 0,
    }),
    ...replacements,
  });
  onTestFinished(() => dependencies.dispose().finally(() => handle.restore()));
  await dependencies.start();
  return { dependencies, url: (await dependencies.httpServer()).url };
}

async function notes(url, user, texts) {
  const headers = {
    "x-user": user,
    ...(texts && { "content-type": "application/json" }),
  };
  const response = await fetch(`${url}/notes`, {
    headers,
    ...(texts && { method: "POST", body: JSON.stringify({ texts }) }),
  });
  return response.ok ? response.json() : response.status;
}

test("notes are stored for their author, at the clock's time", async () => {
  const { url } = await startServer({
    clock: () => ({ now: () => new Date(0) }),
  });
  await notes(url, "a", ["one"]);
  expect(await notes(url, "a")).toEqual([
    { author: "a", text: "one", createdAt: "1970-01-01T00:00:00.000Z" },
  ]);
  expect(await notes(url, "b")).toEqual([]);
});

test("an override reaches the scopes", async () => {
  const { url } = await startServer({ currentUser: () => ({ name: "admin" }) });
  expect(await notes(url, "a", ["one"])).toMatchObject([{ author: "admin" }]);
});

test("a batch that fails half-way is rolled back", async () => {
  const { url } = await startServer();
  expect(await notes(url, "a", ["one", ""])).toBe(500);
  expect(await notes(url, "a")).toEqual([]);
});

test("2,000 interleaved requests each see their own scope, and leave none behind", async () => {
  const { dependencies, url } = await startServer();
  const scopes = [];
  const open = dependencies.requestScope.bind(dependencies);
  dependencies.requestScope = (values) => {
    const scope = open(values);
    scopes.push(new WeakRef(scope));
    return scope;
  };

  // While the test has the database's turn, the first requests pile up, each with its scopes open.
  const clients = 50;
  const endTurn = await (await dependencies.database()).takeTurn();
  const sending = Array.from({ length: clients }, async (_, client) => {
    for (let round = 0; round < 2000 / clients; round++) {
      const user = `user ${client}.${round}`;
      expect(await notes(url, user, [user])).toMatchObject([
        { author: user, text: user },
      ]);
    }
  });
  await expect.poll(() => scopes.length, { timeout: 30_000 }).toBe(clients);
  endTurn();
  await Promise.all(sending);

  expect(scopes).toHaveLength(2000);
  await setTimeout(10);
  globalThis.gc();
  expect(scopes.filter((scope) => scope.deref()).length).toBe(0);
});
