// What the plug-ins share: one generator for a build and all its rebuilds.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import type { Diagnostic } from "@di-gen/codegen";
import { Generator } from "../generate.js";
import { paletteFor, renderDiagnostic } from "../report/render.js";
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
  /** Configuration that would matter if it existed. */
  missing: string[];
  /** Where a new source may appear. */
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

/** For hosts that watch a folder with all that is in it. A package's own folder holds the bundle too, which would start build after build. */
export function withoutPackageFolders(folders: string[]): string[] {
  return folders.filter(
    (folder) => !existsSync(path.join(folder, "package.json")),
  );
}

/** For hosts that watch only a folder's own entries. */
export function withSubfolders(folders: string[]): string[] {
  const found = new Set(folders);
  for (const folder of found)
    for (const entry of existsSync(folder)
      ? readdirSync(folder, { withFileTypes: true })
      : [])
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
        found.add(`${folder}/${entry.name}`);
  return [...found];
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
    const files = inputs.files.filter(
      (file) =>
        isOwn(file) && !inputs.outputs.includes(file) && existsSync(file),
    );
    const folders = new Set([
      ...inputs.folders,
      ...files
        .map((file) => path.dirname(file))
        .filter((folder) =>
          inputs.folders.some((each) => folder.startsWith(`${each}/`)),
        ),
    ]);
    return {
      errors: messagesOf(diagnostics, "error", cwd),
      warnings: messagesOf(diagnostics, "warning", cwd),
      files,
      missing: inputs.files.filter(
        (file) => file.endsWith("/di-gen.config.json") && !existsSync(file),
      ),
      folders: [...folders].filter(existsSync),
    };
  };
  // A host may build several bundles at once.
  return () => {
    const result = previous.then(run);
    previous = result.catch(() => {});
    return result;
  };
}
