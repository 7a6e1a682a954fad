import type { Scope, Scoped, Singleton, Startable } from "@di-gen/runtime";

class Resource {
  onDispose: () => unknown = () => {};

  async [Symbol.asyncDispose](): Promise<void> {
    await this.onDispose();
  }
}

export class Worker extends Resource implements Singleton, Startable {
  start(): void {}
}

export class Server extends Resource implements Singleton, Startable {
  constructor(readonly worker: Worker) {
    super();
  }

  start(): void {}
}

export interface TaskScope extends Scope {
  name?: string;
}

export class Lock extends Resource implements Scoped<TaskScope> {}

export class Note implements Scoped<TaskScope> {}
