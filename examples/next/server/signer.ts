import "server-only";
import type { Scope, Scoped } from "di-gen/runtime";
import type { GuestBook } from "./guest-book";

export interface RequestScope extends Scope {
  request: Request;
}

export class Signer implements Scoped<RequestScope> {
  constructor(
    private readonly book: GuestBook,
    private readonly request: Request,
  ) {}

  async sign(): Promise<string[]> {
    this.book.entries.push(await this.request.text());
    return this.book.entries;
  }
}
