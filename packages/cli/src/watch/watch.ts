import { Generator, type GenerateOptions } from "../generate.js";
import { createReporter, type Report, type Reporter } from "../reporter.js";
import { InputWatcher } from "./input-watcher.js";
import { Scheduler } from "./scheduler.js";

const settleMilliseconds = 20;

export interface WatchListener {
  onStart?: () => void;
  report: Reporter;
  onError: (error: unknown) => void;
}

export interface Watching {
  /** Resolves once the output reflects every edit made so far. */
  settle(): Promise<void>;
  stop(): Promise<void>;
}

/** Generates now and after every change. */
export function watch(
  options: GenerateOptions,
  { onStart, report, onError }: WatchListener,
): Watching {
  const generator = new Generator(options);
  const run = async (): Promise<void> => {
    onStart?.();
    const started = performance.now();
    let outcome = await generator.run();
    let { outputs } = outcome;
    // An edit made before its file was watched shows only in another run. The two are reported as one.
    while (await watcher.follow(outcome.inputs)) {
      outcome = await generator.run();
      outputs = merged(outputs, outcome.outputs);
    }
    report({
      diagnostics: outcome.diagnostics,
      outputs,
      milliseconds: performance.now() - started,
    });
  };
  const scheduler = new Scheduler(
    () => run().catch(onError),
    settleMilliseconds,
  );
  const watcher = new InputWatcher(
    () => void scheduler.request(),
    () => scheduler.whenIdle(),
    onError,
  );
  void scheduler.request();
  return {
    settle: () => scheduler.request(),
    async stop() {
      await scheduler.stop();
      await watcher.close();
      generator.saveCache();
    },
  };
}

function merged(
  earlier: Report["outputs"],
  later: Report["outputs"],
): Report["outputs"] {
  return later.map((output) => ({
    ...output,
    written:
      output.written ||
      earlier.some(({ file, written }) => written && file === output.file),
  }));
}

export async function watchUntilInterrupted(
  options: GenerateOptions & { json?: boolean; watch?: boolean },
): Promise<void> {
  const interrupted = new Promise((resolve) =>
    process.on("SIGINT", resolve).on("SIGTERM", resolve),
  );
  const watching = watch(options, {
    // On this line an editor's problem matcher drops the last run's diagnostics.
    onStart: options.json
      ? undefined
      : () => process.stderr.write("di-gen: checking\n"),
    report: createReporter(options),
    onError: (error) =>
      process.stderr.write(
        `di-gen: ${error instanceof Error ? error.message : String(error)}\n`,
      ),
  });
  await interrupted;
  await watching.stop();
}
