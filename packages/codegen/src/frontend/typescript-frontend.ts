import { isStackOverflow } from "../limits.js";
import type { Disk } from "../project/disk.js";
import type { Project } from "../project/project.js";
import type { FileFacts } from "../scan/facts.js";
import { scanFile } from "../scan/file.js";
import { Memo } from "../support/collections.js";
import { Checker } from "./checker.js";
import type { Frontend } from "./frontend.js";
import { GlobalFiles } from "./global-files.js";
import { importsAtRunTime } from "./kept-imports.js";
import { readSource } from "./libraries.js";
import type { Tsconfig } from "./tsconfig.js";

/** The front end on the TypeScript that ts-morph bundles. Every part does its work when first asked. */
export function createFrontend(project: Project, disk: Disk): Frontend {
  const { modules, tsconfigs } = project;
  const facts = new Memo<string, FileFacts>();
  const globals = new GlobalFiles(project, disk);
  const checkers = new Memo<Tsconfig, Checker>();
  const checkerOf = (file: string): Checker =>
    checkers.get(
      tsconfigs.of(file),
      () => new Checker(project, tsconfigs.of(file), disk, globals),
    );
  return {
    factsOf: (file) =>
      facts.get(file, () => scan(file, readSource(file, disk) ?? "")),
    resolveModule: (reference, from) => modules.resolve(reference, from),
    specifiersOf: (found, file) => modules.specifiersOf(found, file),
    runtimeNameOf: (file) => modules.runtimeNameOf(file),
    mayUseRuntime: (file) => modules.mayUseRuntime(file),
    allowsParameterDecorators: (file) =>
      tsconfigs.of(file).options.experimentalDecorators ?? false,
    filesDeclaringGlobal: (name, projectOnly) =>
      globals.declaringGlobal(name, projectOnly),
    filesDeclaringModule: (specifier) => globals.declaringModule(specifier),
    filesAugmentingModules: () => globals.augmenting(),
    importsAtRunTime: (file) =>
      importsAtRunTime(
        file,
        disk.readText(file) ?? "",
        tsconfigs.of(file).options,
      ),
    infer: (file, question) => checkerOf(file).infer(file, question),
    inferConstructors: (file, range) =>
      checkerOf(file).constructorsOf(file, range),
  };
}

function scan(file: string, text: string): FileFacts {
  try {
    return scanFile(file, text);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { ...scanFile(file, ""), isTooDeep: true };
  }
}
