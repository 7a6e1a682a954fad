import {
  Cache,
  compile,
  type Compilation,
  type CompileOptions,
  type Diagnostic,
  type GeneratedFile,
} from "@di-gen/codegen";
import { openCacheFile, type CacheFile } from "./files/cache-file.js";
import { updateOutputs, type OutputStatus } from "./files/output.js";
import { startProgress } from "./report/progress.js";
import { printable } from "./report/render.js";

export interface GenerateOptions extends Omit<
  CompileOptions,
  "cache" | "edited" | "onProgress" | "onNotice"
> {
  /** Compare the outputs instead of writing them. */
  check?: boolean;
  /** `false` neither reads nor writes the cache on disk. */
  cache?: boolean;
}

export interface Outcome {
  diagnostics: Diagnostic[];
  outputs: OutputStatus[];
  /** What the outputs were given. Empty if they were left as they were because of an error. */
  files: GeneratedFile[];
  inputs: Compilation["inputs"];
}

/** Compiles, then writes or compares, as often as it is asked. The command, watch mode and the plug-ins all come through here. */
export class Generator {
  private readonly stored: CacheFile;
  private readonly noticed = new Set<string>();

  constructor(private readonly options: GenerateOptions) {
    this.stored =
      options.cache === false
        ? { cache: new Cache(), save: () => {} }
        : openCacheFile({ ...options, cache: undefined });
  }

  /** Runs must not overlap. With `edited`, all other files are taken to be as they were. */
  async run(edited?: string[]): Promise<Outcome> {
    const { cwd = process.cwd(), check = false } = this.options;
    const started = performance.now();
    const progress = startProgress(
      process.stderr,
      () => performance.now() - started,
    );
    const { files, diagnostics, inputs } = await compile({
      ...this.options,
      cache: this.stored.cache,
      edited,
      onProgress: progress.show,
      onNotice: (notice) => {
        if (this.noticed.has(notice)) return;
        this.noticed.add(notice);
        progress.clear();
        process.stderr.write(`di-gen: ${printable(notice)}\n`);
      },
    }).finally(() => progress.clear());
    const { outputs, faults } = updateOutputs(files, cwd, check);
    return {
      diagnostics: [...diagnostics, ...faults],
      outputs,
      files: outputs.length > 0 ? files : [],
      inputs,
    };
  }

  saveCache(): void {
    this.stored.save();
  }
}
