import { readdir, readFile } from "node:fs/promises";
import type { Initializable, Singleton } from "@di-gen/runtime";
import Sqlite from "better-sqlite3";
import type { Settings } from "./settings.js";

const migrations = new URL("../migrations/", import.meta.url);

export class Database implements Singleton, Initializable {
  readonly connection: Sqlite.Database;
  private lastTurn: Promise<void> = Promise.resolve();

  constructor(settings: Settings) {
    this.connection = new Sqlite(settings.databaseFile);
  }

  /** This is async, so whoever needs the database gets it migrated. */
  async initialize(): Promise<void> {
    const applied = Number(
      this.connection.pragma("user_version", { simple: true }),
    );
    for (const [index, name] of (await readdir(migrations)).sort().entries()) {
      if (index < applied) continue;
      const sql = await readFile(new URL(name, migrations), "utf8");
      this.connection.exec(
        `BEGIN; ${sql} PRAGMA user_version = ${index + 1}; COMMIT;`,
      );
    }
  }

  /** One connection has one transaction at a time. Resolves to the function that ends this turn. */
  takeTurn(): Promise<() => void> {
    const previous = this.lastTurn;
    return new Promise((begin) => {
      this.lastTurn = new Promise(
        (end) => void previous.then(() => begin(end)),
      );
    });
  }

  [Symbol.dispose](): void {
    this.connection.close();
    console.log("database closed");
  }
}
