import { once } from "node:events";
import http from "node:http";
import { onTestFinished } from "vitest";

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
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
