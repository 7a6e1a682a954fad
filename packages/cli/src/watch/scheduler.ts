/** Runs a task after changes, one run at a time. A change during a run causes another. */
export class Scheduler {
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private isDirty = false;
  private isStopped = false;

  /** `delay` lets the several events of one save, or of one checkout, become one run. */
  constructor(
    private readonly task: () => Promise<void>,
    private readonly delay: number,
  ) {}

  request(): void {
    this.isDirty = true;
    if (this.running || this.isStopped) return;
    // Not put off by later changes: a file that is written all the time must not starve the run.
    this.timer ??= setTimeout(() => this.start(), this.delay);
  }

  async whenIdle(): Promise<void> {
    await this.running;
  }

  /** Resolves once the run under way has ended. */
  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.running;
  }

  private start(): void {
    this.timer = undefined;
    this.isDirty = false;
    this.running = this.task().finally(() => {
      this.running = undefined;
      if (this.isDirty) this.request();
    });
  }
}
