import { stopChecker } from "@di-gen/codegen";
import type { GenerateOptions, Outcome } from "../generate.js";
import {
  createReporter,
  type Report,
  type Reporter,
} from "../report/reporter.js";
import { InputWatcher, type WatchSettings } from "./input-watcher.js";
import { OutputHolder } from "./output-holder.js";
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
  listener: WatchListener,
): Watching {
  return watchWith(new OutputHolder(options), listener);
}

/** For a caller that uses the generator too. Stopping releases its outputs. */
export function watchWith(
  generator: OutputHolder,
  { onStart, report, onError }: WatchListener,
  settings?: WatchSettings,
): Watching {
  const edited = new Set<string>();
  let isReusable = true;
  const run = async (): Promise<void> => {
    onStart?.();
    const started = performance.now();
    const known = [...edited];
    edited.clear();
    // The output is written sooner if only the known edits are looked at. Events can be lost, so a whole look follows,
    // and another after more is watched. All are reported as one run. Where that look must generate anew, it alone is made.
    let outputs =
      known.length > 0 && isReusable
        ? (await generator.run(known)).outputs
        : [];
    let outcome: Outcome;
    do {
      outcome = await generator.run();
      outputs = merged(outputs, outcome.outputs);
    } while (await watcher.follow(outcome.inputs));
    isReusable = outcome.inputs.isComplete;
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
    (file) => {
      edited.add(file);
      void scheduler.request();
    },
    () => scheduler.whenIdle(),
    onError,
    settings,
  );
  void scheduler.request();
  return {
    settle: () => scheduler.request(),
    async stop() {
      await scheduler.stop();
      generator.release();
      await watcher.close();
      stopChecker();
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
