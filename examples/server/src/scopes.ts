import type { Initializable, Scope, Scoped } from "@di-gen/runtime";
import type { FastifyRequest } from "fastify";
import type { Database } from "./database.js";

export interface RequestScope extends Scope {
  request: FastifyRequest;
}

export interface TransactionScope extends Scope<RequestScope> {}

export class CurrentUser implements Scoped<RequestScope> {
  readonly name: string;

  constructor(request: FastifyRequest) {
    this.name = String(request.headers["x-user"] ?? "anonymous");
  }
}

/** Begins when it is first needed. If the scope closes before `commit`, it rolls back. */
export class Transaction implements Scoped<TransactionScope>, Initializable {
  private endTurn?: () => void;

  constructor(private readonly database: Database) {}

  async initialize(): Promise<void> {
    this.endTurn = await this.database.takeTurn();
    this.database.connection.exec("BEGIN");
  }

  run<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.database.connection.prepare<unknown[], Row>(sql).all(...values);
  }

  commit(): void {
    this.database.connection.exec("COMMIT");
  }

  [Symbol.dispose](): void {
    const { connection } = this.database;
    try {
      if (connection.inTransaction) connection.exec("ROLLBACK");
    } finally {
      this.endTurn?.();
    }
  }
}
