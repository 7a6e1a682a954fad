import type { Initializable, Scope, Scoped, Singleton } from "@di-gen/runtime";

export interface RequestScope extends Scope {
  id: string;
}

export class Ledger implements Singleton {
  opened = 0;
  readonly events: string[] = [];
  /** What a test does during a session's disposal. */
  onDispose: (id: string) => unknown = () => {};

  [Symbol.dispose](): void {
    this.events.push("ledger");
  }
}

export class Session implements Scoped<RequestScope> {
  readonly id: string;

  constructor(
    values: RequestScope,
    private readonly ledger: Ledger,
  ) {
    this.id = values.id;
    ledger.opened++;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.ledger.events.push(this.id);
    await this.ledger.onDispose(this.id);
  }
}

export class Plain implements Scoped<RequestScope> {}

export class Slow implements Scoped<RequestScope>, Initializable {
  constructor(private readonly ledger: Ledger) {}

  async initialize(): Promise<void> {
    await new Promise(setImmediate);
    this.ledger.events.push("built");
  }
}
