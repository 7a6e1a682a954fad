import { once } from "node:events";
import http from "node:http";
import { onTestFinished } from "vitest";
import { loadProject } from "./load.js";

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

let project;

/** A container of `http-project`, and wrappers whose scopes each have a session. */
export async function setUp(options) {
  const loaded = await (project ??= loadProject("http-project"));
  const app = new loaded.Dependencies();
  const ledger = app.ledger();
  const disposed = gate();
  ledger.onDispose = disposed.open;
  const open = (id) => {
    const scope = app.requestScope({ id });
    scope.session();
    return scope;
  };
  return {
    ...loaded,
    app,
    ledger,
    events: ledger.events,
    disposed: disposed.opened,
    onNode: loaded.nodeScopes(({ headers }) => open(headers["x-id"]), options),
    onFetch: loaded.fetchScopes(() => open("a"), options),
  };
}

/** Listens on the loopback address until the test ends. `get` sends a request with an id. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const agent = new http.Agent({ keepAlive: true });
  onTestFinished(() => {
    agent.destroy();
    server.close().closeAllConnections();
  });
  const { port } = server.address();
  const get = (path, id) =>
    http
      .get({ host: "127.0.0.1", port, path, agent, headers: { "x-id": id } })
      .on("error", () => {});
  return { port, get };
}

/** The body of a success, the status of a failure, or "cut". */
export async function answerTo(request, onChunk = () => {}) {
  try {
    const [response] = await once(request, "response");
    let body = "";
    for await (const chunk of response) onChunk((body += chunk));
    return response.statusCode === 200 ? body : response.statusCode;
  } catch {
    return "cut";
  }
}
