import type { Singleton, Startable } from "@di-gen/runtime";
import { nodeScopes } from "@di-gen/runtime/http";
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify";
import type { Database } from "./database.js";
import type {
  Dependencies,
  RequestScopeDependencies,
} from "./dependencies.gen.js";
import type { Notes } from "./notes.js";
import type { Settings } from "./settings.js";

const body = {
  type: "object",
  required: ["texts"],
  properties: { texts: { type: "array", items: { type: "string" } } },
};

export class HttpServer implements Singleton, Startable {
  readonly app = Fastify();
  url = "";
  private isClosing = false;

  // Needing the database puts this after the migration, and closes it before the connection.
  constructor(
    dependencies: Dependencies,
    private readonly settings: Settings,
    database: Database,
  ) {
    const scoped = nodeScopes(
      (request: FastifyRequest, _reply: FastifyReply) =>
        dependencies.requestScope({ request }),
      { onError: console.error },
    );
    // Otherwise a client could keep its connection, and the process, alive after its last answer.
    this.app.addHook("onSend", async (_request, reply) => {
      if (this.isClosing) reply.header("connection", "close");
    });
    this.app.get("/health", () => ({ database: database.connection.open }));
    this.app.get(
      "/notes",
      scoped((scope) => withNotes(scope, (notes) => notes.list())),
    );
    this.app.post<{ Body: { texts: string[] } }>(
      "/notes",
      { schema: { body } },
      scoped((scope, request) =>
        withNotes(scope, (notes) => notes.addAll(request.body.texts)),
      ),
    );
  }

  async start(): Promise<void> {
    this.url = await this.app.listen({
      host: "127.0.0.1",
      port: this.settings.port,
    });
    console.log(`listening on ${this.url}`);
  }

  /** Waits for the requests under way. Until it has finished, the container still opens scopes and builds what they need. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.isClosing = true;
    console.log("finishing the requests under way");
    await this.app.close();
    console.log("server closed");
  }
}

/** The transaction ends before the answer is sent, so a slow client does not hold the database. */
async function withNotes<T>(
  scope: RequestScopeDependencies,
  action: (notes: Notes) => T,
): Promise<T> {
  await using transaction = scope.transactionScope();
  return action(await transaction.notes());
}
