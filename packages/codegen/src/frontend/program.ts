import { libraryFolder } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { GlobalFiles } from "./global-files.js";
import type { Tsconfig } from "./tsconfig.js";
import { ts, type TS } from "./typescript.js";

export type ProgramMaker = (
  files: string[],
  isLeftEmpty?: (file: string) => boolean,
) => TS.Program;

export const emptyModule = "export {};";

/** Makes programs for the type checker, which share the files that they parse. `fixed` gives the files that some specifiers stand for. */
export function programMaker(
  project: Project,
  tsconfig: Tsconfig,
  globals: GlobalFiles,
  textOf: (file: string) => string | undefined,
  fixed: ReadonlyMap<string, string> = new Map(),
): ProgramMaker {
  const { root, modules } = project;
  const parsed = new Map<string, TS.SourceFile>();
  const host: Omit<TS.CompilerHost, "getSourceFile"> = {
    ...modules.host,
    resolveModuleNameLiterals: (literals, from, _, options, source) =>
      literals.map((literal) => {
        const file = fixed.get(literal.text);
        return {
          resolvedModule:
            file !== undefined
              ? {
                  resolvedFileName: file,
                  extension: ts.extensionFromPath(file),
                }
              : modules.find(
                  literal.text,
                  from,
                  ts.getModeForUsageLocation(source, literal, options),
                ),
        };
      }),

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
    const getSourceFile: TS.CompilerHost["getSourceFile"] = (file, options) => {
      if (isLeftEmpty?.(file))
        return ts.createSourceFile(file, emptyModule, options);
      const text = textOf(file);
      if (text === undefined) return undefined;
      if (parsed.get(file)?.text !== text)
        parsed.set(file, ts.createSourceFile(file, text, options, true));
      return parsed.get(file);
    };
    const options = {
      ...tsconfig.options,
      noEmit: true,
      stableTypeOrdering: true,
      types: globals.typePackagesOf(tsconfig),
    };
    return ts.createProgram({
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
