import type { Injectable } from "@di-gen/runtime";
import type { CurrentUser, Transaction } from "./scopes.js";
import type { Clock } from "./settings.js";

export interface Note {
  author: string;
  text: string;
  createdAt: string;
}

const columns = "author, text, created_at AS createdAt";

/** The current user's notes. It needs a transaction, so only that scope has its accessor. */
export class Notes implements Injectable {
  constructor(
    private readonly user: CurrentUser,
    private readonly transaction: Transaction,
    private readonly clock: Clock,
  ) {}

  list(): Note[] {
    return this.transaction.run(
      `SELECT ${columns} FROM notes WHERE author = ? ORDER BY id`,
      this.user.name,
    );
  }

  addAll(texts: string[]): Note[] {
    const insert = `INSERT INTO notes (author, text, created_at) VALUES (?, ?, ?) RETURNING ${columns}`;
    const added = texts.flatMap((text) =>
      this.transaction.run<Note>(
        insert,
        this.user.name,
        text,
        this.clock.now().toISOString(),
      ),
    );
    this.transaction.commit();
    return added;
  }
}
