import type {
  Initializable,
  Injectable,
  Inputs,
  Scope,
  Scoped,
  Singleton,
} from "@di-gen/runtime";

export interface Host extends Inputs {
  events: string[];
  /** Each async service waits for it. */
  ready: () => Promise<void>;
}

export class Clock implements Singleton {
  readonly time: string = "noon";
}

export class Form implements Injectable {}

export class Database implements Singleton, Initializable {
  readonly name: string = "real";

  constructor(private readonly host: Host) {}

  initialize(): Promise<void> {
    return this.host.ready();
  }
}

export class Report implements Injectable {
  constructor(readonly database: Database) {}
}

export interface EditorScope extends Scope {
  id: string;
}

export interface DialogScope extends Scope<EditorScope> {
  title: string;
}

export class Draft implements Scoped<EditorScope>, Initializable {
  readonly id: string;

  constructor(
    values: EditorScope,
    private readonly host: Host,
  ) {
    this.id = values.id;
    host.events.push(`open ${this.id}`);
  }

  initialize(): Promise<void> {
    return this.host.ready();
  }

  [Symbol.dispose](): void {
    this.host.events.push(`close ${this.id}`);
    if (this.id === "faulty") throw new Error("planned");
  }
}

export class Dialog implements Scoped<DialogScope> {
  constructor(private readonly host: Host) {}

  async [Symbol.asyncDispose](): Promise<void> {
    await this.host.ready();
    this.host.events.push("close dialog");
  }
}
