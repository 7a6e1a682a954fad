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
import { ModuleResolver } from "./modules.js";

/** The front end on the TypeScript that ts-morph bundles. Every part does its work when first asked. */
export function createFrontend(project: Project, disk: Disk): Frontend {
  const facts = new Memo<string, FileFacts>();
  const modules = new ModuleResolver(project, disk);
  const globals = new GlobalFiles(project, disk, modules.host);
  const checker = new Checker(project, disk, modules, globals);
  return {
    factsOf: (file) =>
      facts.get(file, () => scanFile(file, readSource(file, disk) ?? "")),
    resolveModule: (reference, from) => modules.resolve(reference, from),
    runtimeNameOf: (file) => modules.runtimeNameOf(file),
    mayUseRuntime: (file) => modules.mayUseRuntime(file),
    filesDeclaringGlobal: (name, projectOnly) =>
      globals.declaringGlobal(name, projectOnly),
    filesDeclaringModule: (specifier) => globals.declaringModule(specifier),
    importsAtRunTime: (file) =>
      importsAtRunTime(
        file,
        disk.readText(file) ?? "",
        project.tsconfig.options,
      ),
    infer: (file, question) => checker.infer(file, question),
    inferConstructors: (file, range) => checker.constructorsOf(file, range),
  };
}
