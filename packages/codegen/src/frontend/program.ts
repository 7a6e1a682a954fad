import type { Disk } from "../project/disk.js";
import { libraryFolder } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { Memo } from "../support/collections.js";
import { readSource } from "./digests.js";
import type { GlobalFiles } from "./global-files.js";
import type { Tsconfig } from "./tsconfig.js";
import { ts, tsc, type TS } from "./typescript.js";

export type ProgramMaker = (
  files: string[],
  isLeftEmpty?: (file: string) => boolean,
) => TS.Program;

export const emptyModule = "export {};";

/** Makes programs for the type checker, which share the files that they parse. No output is read from disk: `outputText` gives it. */
export function programMaker(
  project: Project,
  tsconfig: Tsconfig,
  disk: Disk,
  globals: GlobalFiles,
  outputText: (file: string) => string,
): ProgramMaker {
  const { root, modules } = project;
  const parsed = new Memo<string, TS.SourceFile | undefined>();
  const host: Omit<TS.CompilerHost, "getSourceFile"> = {
    ...modules.host,
    resolveModuleNameLiterals: (literals, from, _, options, source) =>
      literals.map((literal) => ({
        resolvedModule: modules.find(
          literal.text,
          from,
          tsc().getModeForUsageLocation(source, literal, options),
        ),
      })),

    getCurrentDirectory: () => root,
    getDefaultLibFileName: (options) =>
      `${libraryFolder}/${ts.getDefaultLibFileName(options)}`,
    getDefaultLibLocation: () => libraryFolder,
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => {},
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  };
  return (files, isLeftEmpty) => {
    const getSourceFile: TS.CompilerHost["getSourceFile"] = (file, options) =>
      isLeftEmpty?.(file)
        ? tsc().createSourceFile(file, emptyModule, options)
        : parsed.get(file, () => {
            const text = modules.isOutput(file)
              ? outputText(file)
              : readSource(file, disk);
            return text === undefined
              ? undefined
              : tsc().createSourceFile(file, text, options, true);
          });
    const options = {
      ...tsconfig.options,
      noEmit: true,
      types: globals.typePackagesOf(tsconfig),
    };
    return tsc().createProgram({
      rootNames: [
        ...globals.ofProject(),
        ...globals.forAugmentations(),
        ...files,
      ],
      options,
      host: { ...host, getSourceFile },
    });
  };
}
