// tsup watches only the files of its last bundle, and sets the plug-in up anew for a single build after each change.
// So di-gen watches its inputs between those builds, and asks for the next by touching the output.
import { existsSync, statSync, utimesSync } from "node:fs";
import path from "node:path";
import type { Compilation } from "@di-gen/codegen";
import type { BuildOptions } from "esbuild";
import { contentOf } from "../watch/content.js";
import { InputWatcher } from "../watch/input-watcher.js";
import type { PluginOptions } from "./options.js";
import { watchListOf } from "./watch-list.js";

type Inputs = Compilation["inputs"];

/** Most processes that do not watch have ended by then. */
const delayMilliseconds = 100;
/** tsup drops a change that comes during a build, or before its watcher is ready. */
const retryMilliseconds = [500, 1000, 2000, 4000, 8000, 16_000];

const followers = new Map<string, TsupFollower>();

/** One for all the builds with these options. Absent under any other host. */
export function tsupFollowerFor(
  options: PluginOptions,
  cwd: string,
  { define = {}, entryPoints = [] }: BuildOptions,
): TsupFollower | undefined {
  if (!("TSUP_FORMAT" in define)) return undefined;
  const entry = Object.values<unknown>(entryPoints).find(
    (each) => typeof each === "string",
  );
  const key = JSON.stringify([cwd, options, entry]);
  const follower =
    followers.get(key) ?? new TsupFollower(entry && path.resolve(cwd, entry));
  followers.set(key, follower);
  return follower;
}

/** tsup does not say whether it watches. So this never keeps the process alive, holds an output, or changes a file's contents. */
export class TsupFollower {
  /** None is dropped: a failed run may not know them. */
  private readonly outputs = new Set<string>();
  /** What each changed file held then. A touch is no edit, or two followers would answer each other for ever. */
  private readonly contents = new Map<string, string | undefined>();
  /** tsup never watches a file again that it has seen deleted. The entry point then stands in for the output. */
  private hasLostOutput = false;
  private retry?: NodeJS.Timeout;
  private lastTurn: Promise<void> = Promise.resolve();
  private readonly watcher = new InputWatcher(
    (file) => this.onChange(file),
    () => Promise.resolve(),
    report,
    { persistent: false },
  );

  constructor(private readonly entry: string | undefined) {}

  /** A run begins, which sees every change so far. */
  begin(): void {
    clearTimeout(this.retry);
  }

  /** A run has ended. */
  follow(inputs: Inputs): void {
    const generated = Date.now();
    for (const file of inputs.outputs) this.outputs.add(path.resolve(file));
    const watch = async (): Promise<void> => {
      const mayHaveMissed = await this.watcher.follow(inputs);
      if (mayHaveMissed && hasChanged(inputs, generated)) this.askForBuild();
    };
    setTimeout(() => {
      this.lastTurn = this.lastTurn.then(watch).catch(report);
    }, delayMilliseconds).unref();
  }

  private onChange(file: string): void {
    if (this.outputs.has(file)) {
      if (existsSync(file)) return;
      this.hasLostOutput = true;
    } else {
      const content = contentOf(file);
      if (content !== undefined && content === this.contents.get(file)) return;
      this.contents.set(file, content);
    }
    this.askForBuild();
  }

  private askForBuild(delays: number[] = retryMilliseconds): void {
    const standIn = this.hasLostOutput && this.entry ? [this.entry] : [];
    for (const file of [...this.outputs, ...standIn]) this.touch(file);
    clearTimeout(this.retry);
    const [delay, ...later] = delays;
    if (delay !== undefined)
      this.retry = setTimeout(() => this.askForBuild(later), delay).unref();
  }

  private touch(file: string): void {
    const now = new Date();
    try {
      utimesSync(file, now, now);
    } catch {
      // Deleted, which tsup sees for itself.
    }
  }
}

function hasChanged(inputs: Inputs, since: number): boolean {
  const { files, folders } = watchListOf(inputs);
  return [...files, ...folders].some((file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return !stats || Math.floor(stats.ctimeMs) > since;
  });
}

function report(error: unknown): void {
  process.stderr.write(`di-gen: ${String(error)}\n`);
}
