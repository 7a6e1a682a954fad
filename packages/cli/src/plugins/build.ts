// What the plug-ins share: one generator for a build and all its rebuilds.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { Diagnostic } from "@di-gen/codegen";
import { Generator } from "../generate.js";
import { paletteFor, renderDiagnostic } from "../render.js";
import type { PluginOptions } from "./options.js";

/** A diagnostic in the terms that bundlers have in common. */
export interface Message {
  diagnostic: Diagnostic;
  /** As the command prints it. */
  text: string;
  /** Absolute, with its column counted from 0. */
  loc?: { file: string; line: number; column: number };
}

export interface BuildResult {
  errors: Message[];
  warnings: Message[];
  /** What the bundler must watch besides its modules: a new service is in none of them yet. */
  files: string[];
  folders: string[];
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

export function createBuilder(
  options: PluginOptions,
  cwd: string,
): () => Promise<BuildResult> {
  const generator = new Generator({ ...options, cwd });
  let isSaved = false;
  let previous: Promise<unknown> = Promise.resolve();
  const run = async (): Promise<BuildResult> => {
    const { diagnostics, inputs } = await generator.run();
    // Saving after every rebuild would cost more than the rebuild.
    if (!isSaved) generator.saveCache();
    isSaved = true;
    const isOwn = (file: string): boolean =>
      !file.includes("/node_modules") && /\.([cm]?ts|tsx|json)$/.test(file);
    // The first folders are the project's own, where the bundler writes too.
    const searched = inputs.folders.filter(
      (folder) => !existsSync(path.join(folder, "package.json")),
    );
    const files = inputs.files.filter(
      (file) =>
        isOwn(file) && !inputs.outputs.includes(file) && existsSync(file),
    );
    const folders = [
      ...new Set([
        ...searched,
        ...files
          .map((file) => path.dirname(file))
          .filter((folder) => searched.some((each) => folder.startsWith(each))),
      ]),
    ];
    return {
      errors: messagesOf(diagnostics, "error", cwd),
      warnings: messagesOf(diagnostics, "warning", cwd),
      files,
      folders: folders.filter(existsSync),
    };
  };
  // A host may build several bundles at once.
  return () => {
    const result = previous.then(run);
    previous = result.catch(() => {});
    return result;
  };
}
