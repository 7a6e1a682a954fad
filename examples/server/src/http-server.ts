import type { Singleton, Startable } from "@di-gen/runtime";
import Fastify, { type FastifyRequest } from "fastify";
import type { Database } from "./database.js";
import type { Dependencies } from "./dependencies.gen.js";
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

  // Needing the database puts this after the migration, and closes it before the connection.
  constructor(
    private readonly dependencies: Dependencies,
    private readonly settings: Settings,
    database: Database,
  ) {
    this.app.get("/health", () => ({ database: database.connection.open }));
    this.app.get("/notes", (request) =>
      this.withNotes(request, (notes) => notes.list()),
    );
    this.app.post<{ Body: { texts: string[] } }>(
      "/notes",
      { schema: { body } },
      (request) =>
        this.withNotes(request, (notes) => notes.addAll(request.body.texts)),
    );
  }

  async start(): Promise<void> {
    this.url = await this.app.listen({
      host: "127.0.0.1",
      port: this.settings.port,
    });
  }

  /** Waits for the requests under way. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.app.close();
  }

  private async withNotes<T>(
    request: FastifyRequest,
    action: (notes: Notes) => T,
  ): Promise<T> {
    await using scope = this.dependencies.requestScope({ request });
    await using transaction = scope.transactionScope();
    return action(await transaction.notes());
  }
}
