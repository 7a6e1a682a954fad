import { existsSync, statSync } from "node:fs";
import path from "node:path";
import type { Compilation } from "@di-gen/codegen";
import { watch, type FSWatcher } from "chokidar";
import { contentOf } from "./content.js";

type Inputs = Compilation["inputs"];

export interface WatchSettings {
  /** For file systems that report no changes. */
  usePolling?: boolean;
  interval?: number;
  /** `false` lets the process end while it watches. */
  persistent?: boolean;
}

/** Files that matter as soon as they appear. Any other file matters once a run has read it. */
const mayBeInput =
  /\.([cm]?ts|tsx)$|^(tsconfig.*|package|di-gen\.config)\.json$|^deno\.jsonc?$|^\.prettierrc|^prettier\.config\.|^\.editorconfig$/;

/** Watches what the last run depended on. */
export class InputWatcher {
  private watcher?: FSWatcher;
  private folders: string[] = [];
  private files = new Set<string>();
  /** The files that are known to lie in the folders. */
  private readonly covered = new Set<string>();
  /** Files outside the folders, installed ones too. Each is watched through its own folder, so that a save by rename is seen. */
  private strays = new Set<string>();
  /** What each output held after the last run. */
  private readonly outputs = new Map<string, string | undefined>();

  constructor(
    private readonly onChange: (file: string) => void,
    private readonly whenIdle: () => Promise<void>,
    private readonly onError: (error: unknown) => void,
    private readonly settings: WatchSettings = {},
  ) {}

  /** Returns whether it had to start watching more, in which case an edit may have been missed. */
  async follow(inputs: Inputs): Promise<boolean> {
    this.files = new Set(
      path.sep === "/" ? inputs.files : inputs.files.map(native),
    );
    for (const output of inputs.outputs)
      this.outputs.set(native(output), contentOf(output));

    // What was once watched stays watched: a failed run knows less than the one before it.
    const folders = inputs.folders
      .map(native)
      .filter((folder) => !this.covers(folder));
    this.folders.push(...new Set(folders));
    for (const file of this.files)
      if (!this.covered.has(file) && this.covers(file)) this.covered.add(file);
    const strays = [...this.files].filter(
      (file) =>
        !this.strays.has(file) && !this.covered.has(file) && canWatch(file),
    );
    for (const file of strays) this.strays.add(file);
    if (folders.length + strays.length === 0) return false;

    await this.restart();
    return true;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  private async restart(): Promise<void> {
    await this.close();
    const outermost = this.folders.filter(
      (folder) =>
        !this.folders.some(
          (other) => other !== folder && isWithin(other, folder),
        ),
    );
    const parents = new Set([...this.strays].map((file) => path.dirname(file)));
    const watcher = watch([...outermost, ...parents], {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
      persistent: this.settings.persistent ?? true,
      usePolling: this.settings.usePolling ?? false,
      interval: this.settings.interval ?? 100,
      ignored: (given, stats) => {
        const file = native(given);
        if (parents.has(file) || this.strays.has(file)) return false;
        return (
          !this.covers(file) ||
          (stats?.isFile() === true && !this.matters(file))
        );
      },
    });
    this.watcher = watcher;
    watcher.on("error", this.onError);
    watcher.on("all", (event, file) => {
      if (this.outputs.has(native(file))) this.checkOutput(native(file));
      else if (event === "unlinkDir" || this.matters(native(file)))
        this.onChange(native(file));
    });
    // chokidar drops a file's second change within 50 ms; the system's own events do not.
    watcher.on("raw", (event, name, details) => {
      const watched =
        details instanceof Object && "watchedPath" in details
          ? String(details.watchedPath)
          : "";
      // The system names a watched file by its own name, and anything else relative to the watched folder.
      const file =
        path.basename(watched) === name
          ? native(watched)
          : path.resolve(watched, name ?? "");
      if (this.outputs.has(file)) this.checkOutput(file);
      else if (event === "change" && this.files.has(file)) this.onChange(file);
    });
    await new Promise<void>((resolve) => watcher.once("ready", resolve));
  }

  /** Our own write is no change. Anybody else's is, and shows once the run under way has ended. */
  private checkOutput(file: string): void {
    void this.whenIdle().then(() => {
      if (contentOf(file) !== this.outputs.get(file)) this.onChange(file);
    });
  }

  private matters(file: string): boolean {
    return this.files.has(file) || mayBeInput.test(path.basename(file));
  }

  private covers(file: string): boolean {
    return this.folders.some((folder) => isWithin(folder, file));
  }
}

function native(file: string): string {
  return path.resolve(file);
}

/** A file that does not exist yet can be watched if its folder does. */
function canWatch(file: string): boolean {
  try {
    return (
      statSync(file, { throwIfNoEntry: false })?.isFile() ??
      existsSync(path.dirname(file))
    );
  } catch {
    return false;
  }
}

/** As in a tsconfig's patterns, `node_modules` and hidden folders are left out. */
function isWithin(folder: string, file: string): boolean {
  if (
    file !== folder &&
    !file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep)
  )
    return false;
  const segments = file.slice(folder.length).split(path.sep);
  return !segments.some(
    (segment, index) =>
      segment === "node_modules" ||
      (segment.startsWith(".") &&
        (index < segments.length - 1 || !mayBeInput.test(segment))),
  );
}
