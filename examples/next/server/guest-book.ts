import "server-only";
import type { Singleton, Startable } from "di-gen/runtime";

/** It is kept in memory, so it shows at once if pages, actions and route handlers do not share a container. */
export class GuestBook implements Singleton, Startable, Disposable {
  readonly title = "Guest book";
  readonly entries: string[] = [];

  start(): void {
    this.entries.push("Opened");
  }

  [Symbol.dispose](): void {
    console.log(`${this.title} closed with ${this.entries.length} entries`);
  }
}
