import type { Singleton } from "@di-gen/runtime";

export class Settings implements Singleton {
  readonly port: number = Number(process.env.PORT ?? 3000);
  readonly databaseFile: string = process.env.DATABASE_FILE ?? "notes.db";
  readonly shutdownTimeoutMs: number = Number(
    process.env.SHUTDOWN_TIMEOUT_MS ?? 10_000,
  );
}

export class Clock implements Singleton {
  now(): Date {
    return new Date();
  }
}
