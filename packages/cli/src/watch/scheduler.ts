/** Runs a task after changes, one run at a time. A change during a run causes another. */
export class Scheduler {
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  /** Those who wait for the next run to end. */
  private waiting: (() => void)[] = [];
  private isStopped = false;

  /** `delay` lets the several events of one save, or of one checkout, become one run. */
  constructor(
    private readonly task: () => Promise<void>,
    private readonly delay: number,
  ) {}

  /** Resolves when a run that began after this call has ended. */
  request(): Promise<void> {
    if (this.isStopped) return Promise.resolve();
    const done = new Promise<void>((resolve) => this.waiting.push(resolve));
    this.schedule();
    return done;
  }

  async whenIdle(): Promise<void> {
    await this.running;
  }

  /** Resolves once the run under way has ended. */
  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    for (const resolve of this.waiting.splice(0)) resolve();
    await this.running;
  }

  /** Later changes do not put it off: a file that is written all the time must not starve the run. */
  private schedule(): void {
    if (!this.running && this.waiting.length > 0)
      this.timer ??= setTimeout(() => this.start(), this.delay);
  }

  private start(): void {
    const waiting = this.waiting.splice(0);
    this.timer = undefined;
    this.running = this.task().finally(() => {
      this.running = undefined;
      for (const resolve of waiting) resolve();
      this.schedule();
    });
  }
}
