import type { Disk } from "../../disk/disk.js";
import { readSource } from "../../scan/digest-of.js";
import type { Tsconfig } from "../../scan/settings/tsconfig.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { libraryFolder } from "../../support/paths.js";
import type { GlobalFiles } from "../global-files.js";
import type { Project } from "../project.js";

/** The whole project as a program of ts-morph's TypeScript. No output is read from disk: `outputText` gives it. */
export function wholeProgram(
  project: Project,
  tsconfig: Tsconfig,
  disk: Disk,
  globals: GlobalFiles,
  outputText: (file: string) => string,
): TS.Program {
  const { root, modules } = project;
  const host: TS.CompilerHost = {
    ...modules.host,
    resolveModuleNameLiterals: (literals, from, _, options, source) =>
      literals.map((literal) => ({
        resolvedModule: modules.find(
          literal.text,
          from,
          ts.getModeForUsageLocation(source, literal, options),
        ),
      })),
    getSourceFile(file, options) {
      const text = modules.isOutput(file)
        ? outputText(file)
        : readSource(file, disk);
      return text === undefined
        ? undefined
        : ts.createSourceFile(file, text, options, true);
    },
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
  return ts.createProgram({
    rootNames: [...globals.ofProject(), ...project.sources.keys()],
    options: {
      ...tsconfig.options,
      noEmit: true,
      types: globals.typePackagesOf(tsconfig),
    },
    host,
  });
}
