import { Generator, type GenerateOptions } from "../generate.js";
import type { Report, Reporter } from "../reporter.js";
import { InputWatcher } from "./input-watcher.js";
import { Scheduler } from "./scheduler.js";

const settleMilliseconds = 20;

/** Generates now and after every change. Returns the function that ends it. */
export function watch(
  options: GenerateOptions,
  report: Reporter,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const generator = new Generator(options);
  const run = async (): Promise<void> => {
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
    () => scheduler.request(),
    () => scheduler.whenIdle(),
    onError,
  );
  scheduler.request();
  return async () => {
    await scheduler.stop();
    await watcher.close();
    generator.saveCache();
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
  options: GenerateOptions,
  report: Reporter,
): Promise<void> {
  const interrupted = new Promise((resolve) =>
    process.on("SIGINT", resolve).on("SIGTERM", resolve),
  );
  const stop = watch(options, report, (error) => {
    process.stderr.write(
      `di-gen: ${error instanceof Error ? error.message : String(error)}\n`,
    );
  });
  await interrupted;
  await stop();
}
