// The built server as a process of its own, on the loopback address.
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { startProcess } from "../../../test/support/processes.js";

async function startServer(env) {
  const server = startProcess(
    process.execPath,
    [path.join(import.meta.dirname, "../dist/main.js")],
    { env: { PORT: "0", DATABASE_FILE: ":memory:", ...env } },
  );
  const [url] = await server.says(/http\S+(?=\n)/);
  return { ...server, url };
}

/** A request that the server has accepted, and whose body it is waiting for. */
async function beginRequest(url, user) {
  const agent = new http.Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const request = http.request(`${url}/notes`, {
    method: "POST",
    agent,
    headers: {
      expect: "100-continue",
      "content-type": "application/json",
      "x-user": user,
    },
  });
  await once(request, "continue");
  return request;
}

test("SIGTERM answers every accepted request, closes the database last, and ends with status 0", async () => {
  const { child, url, says, ended } = await startServer();
  const users = Array.from({ length: 20 }, (_, index) => `user ${index}`);
  const requests = await Promise.all(
    users.map((user) => beginRequest(url, user)),
  );
  child.kill("SIGTERM");
  await says(/finishing/);

  // No request has come this far yet, so even the clock is still to be built.
  const answers = requests.map(async (request) => {
    request.end(JSON.stringify({ texts: ["last"] }));
    const [response] = await once(request, "response");
    return json(response);
  });
  expect(await Promise.all(answers)).toMatchObject(
    users.map((author) => [{ author, text: "last" }]),
  );
  expect(await ended).toEqual({
    status: 0,
    output: `listening on ${url}\nfinishing the requests under way\nserver closed\ndatabase closed\n`,
  });
});

test("a disposer that hangs ends the process at the timeout, with its name", async () => {
  const { child, url, ended } = await startServer({
    SHUTDOWN_TIMEOUT_MS: "50",
  });
  (await beginRequest(url, "stuck")).on("error", () => {});
  child.kill("SIGTERM");
  const { status, output } = await ended;
  expect(status).toBe(1);
  expect(output).toMatch(/did not finish: httpServer\n[^]*more than 50 ms/);
  expect(output).toContain("database closed");
});

test("a second signal ends the process at once", async () => {
  const { child, url, says, ended } = await startServer({
    SHUTDOWN_TIMEOUT_MS: "Infinity",
  });
  (await beginRequest(url, "stuck")).on("error", () => {});
  child.kill("SIGTERM");
  await says(/finishing/);
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
});

test("a port that is taken is reported, and the database is closed", async () => {
  const { url } = await startServer();
  const { ended } = startProcess(
    process.execPath,
    [path.join(import.meta.dirname, "../dist/main.js")],
    { env: { PORT: new URL(url).port, DATABASE_FILE: ":memory:" } },
  );
  const { status, output } = await ended;
  expect(status).toBe(1);
  expect(output).toMatch(/EADDRINUSE/);
  expect(output).toContain("database closed");
});
