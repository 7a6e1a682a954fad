// What the plug-ins share: one generator for a build and all its rebuilds.
import { realpathSync } from "node:fs";
import path from "node:path";
import type { Compilation, Diagnostic } from "@di-gen/codegen";
import { paletteFor, renderDiagnostic } from "../report/render.js";
import { OutputHolder } from "../watch/output-holder.js";
import type { PluginOptions } from "./options.js";
import { watchListOf, type WatchList } from "./watch-list.js";

/** A diagnostic in the terms that bundlers have in common. */
export interface Message {
  diagnostic: Diagnostic;
  /** As the command prints it. */
  text: string;
  /** Absolute, with its column counted from 0. */
  loc?: { file: string; line: number; column: number };
}

export interface BuildResult extends WatchList {
  errors: Message[];
  warnings: Message[];
  /** The outputs that may differ from what the bundler last read, whoever wrote them. */
  changed: string[];
  inputs: Compilation["inputs"];
}

export function messagesOf(
  diagnostics: Diagnostic[],
  severity: Diagnostic["severity"],
  cwd: string,
): Message[] {
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map((diagnostic) => {
      const { file, line = 1, column = 1 } = diagnostic;
      const loc =
        file === undefined
          ? undefined
          : {
              file: path.resolve(realpathSync(cwd), file),
              line,
              column: column - 1,
            };
      return {
        diagnostic,
        text: renderDiagnostic(diagnostic, paletteFor({}, {})),
        loc,
      };
    });
}

/** For hosts that take one error. */
export function combined(errors: Message[]): {
  message: string;
  loc?: Message["loc"];
} {
  return {
    message: errors.map(({ text }) => text).join("\n\n"),
    loc: errors[0]?.loc,
  };
}

export class Builder {
  readonly holder: OutputHolder;
  private isSaved = false;
  private built: OutputHolder["texts"] = new Map();

  constructor(
    options: PluginOptions,
    private readonly cwd: string,
  ) {
    this.holder = new OutputHolder({ ...options, cwd });
  }

  /** Generates, and holds the outputs until `release`. */
  async start(): Promise<BuildResult> {
    const { diagnostics, outputs, inputs } = await this.holder.run();
    // Saving after every rebuild would cost more than the rebuild.
    if (!this.isSaved) this.holder.saveCache();
    this.isSaved = true;
    const { texts } = this.holder;
    // Putting an output back changes it too.
    const hasWritten = outputs.some(({ written }) => written);
    const changed = [...texts.keys()].filter(
      (file) => hasWritten || texts.get(file) !== this.built.get(file),
    );
    this.built = texts;
    return {
      errors: messagesOf(diagnostics, "error", this.cwd),
      warnings: messagesOf(diagnostics, "warning", this.cwd),
      changed,
      inputs,
      ...watchListOf(inputs),
    };
  }

  /** Once the bundler has read its modules: the errors if it may have read another build's wiring. */
  async verify(): Promise<Message[]> {
    const faults = await this.holder.verify();
    if (faults.length > 0) this.built = new Map();
    return messagesOf(faults, "error", this.cwd);
  }

  release(): void {
    this.holder.release();
  }
}
