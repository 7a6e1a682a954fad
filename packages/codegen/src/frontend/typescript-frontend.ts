import type { Disk } from "../disk/disk.js";
import type {
  BlockFacts,
  ClassFacts,
  FileFacts,
  MethodFacts,
} from "../model/facts/facts.js";
import { digestOf } from "../scan/digest-of.js";
import { isInstalledDeclaration, isWord } from "../scan/words.js";
import { Memo } from "../support/collections.js";
import { isInside } from "../support/paths.js";
import { importsInBrowser } from "./bundling/browser-imports.js";
import { identityOfLiteral } from "./checker/answers/identity.js";
import { checkerOptions } from "./checker/program/options.js";
import { askChecker, type AnswerSource } from "./checker/questions.js";
import type { Frontend } from "./frontend.js";
import { GlobalFiles } from "./global-files.js";
import type { Project } from "./project.js";
import { BrowserResolver } from "./resolution/browser.js";
import { specifiersOf } from "./resolution/package-specifiers.js";
import { hasDirective, importsAtRunTime } from "./run-time-imports.js";

/** The front end on the TypeScript that ts-morph bundles. Every part does its work when first asked. */
export function createFrontend(
  project: Project,
  disk: Disk,
  answers?: AnswerSource,
): Frontend {
  const { modules, tsconfigs } = project;
  const copies = new Memo<string, FileFacts>();
  const globals = new GlobalFiles(project, disk);
  const browser = new BrowserResolver(project, disk);
  const methodsOf = (
    file: string,
    { methods, hasAllMethods, range }: ClassFacts,
  ): MethodFacts[] =>
    hasAllMethods
      ? methods
      : (digestOf("methods", file, disk).find(
          (each) => each.range.start === range.start,
        )?.methods ?? []);

  // A manifest is written into the facts of its library, and those in the cache must stay as they are.
  const isRestored = (file: string): boolean =>
    project.joined.some(
      ({ manifest, package: { folder } }) => manifest && isInside(folder, file),
    );
  const copyWithAllMethods = (file: string): FileFacts => {
    const copy = structuredClone(digestOf("facts", file, disk));
    const complete = ({ declarations }: BlockFacts): void => {
      for (const each of declarations) {
        if (each.kind === "namespace") complete(each.body);
        if (each.kind === "class")
          Object.assign(each, {
            methods: structuredClone(methodsOf(file, each)),
            hasAllMethods: true,
          });
      }
    };
    complete(copy.body);
    return copy;
  };

  return {
    isDeno: project.deno !== undefined,
    factsOf: (file) =>
      isRestored(file)
        ? copies.get(file, () => copyWithAllMethods(file))
        : digestOf("facts", file, disk),
    methodsOf,
    functionsOf: (file) => digestOf("functions", file, disk),
    mayExport: (file, name) =>
      !isInstalledDeclaration(file) ||
      project.sources.has(file) ||
      !isWord(name) ||
      (digestOf("words", file, disk)?.includes(name) ?? true),
    resolveModule: (reference, from) => modules.resolve(reference, from),
    specifiersOf: (found, file) => specifiersOf(project, found, file),
    runtimeNameOf: (file) => modules.runtimeNameOf(file),
    mayUseRuntime: (file) => modules.mayUseRuntime(file),
    allowsParameterDecorators: (file) =>
      tsconfigs.of(file).options.experimentalDecorators ?? false,
    hasStrictNullChecks: () =>
      checkerOptions(tsconfigs.around(modules.outsider).options)
        .strictNullChecks === true,
    filesDeclaringGlobal: (name, projectOnly) =>
      globals.declaringGlobal(name, projectOnly),
    filesDeclaringModule: (specifier) => globals.declaringModule(specifier),
    filesAugmentingModules: () => globals.augmenting(),
    importsOf: (file) => digestOf("imports", file, disk),
    holdsServerActions: (file) =>
      hasDirective("use server", disk.readText(file) ?? ""),
    importsAtRunTime: (file) =>
      importsAtRunTime(
        file,
        disk.readText(file) ?? "",
        tsconfigs.of(file).options,
      ),
    importsInBrowser: (file) =>
      importsInBrowser(
        file,
        disk.readText(file) ?? "",
        tsconfigs.of(file).options,
        project.framework,
      ),
    resolveInBrowser: (specifier, from) => browser.resolve(specifier, from),
    fileInBrowser: (file) => browser.resolveFile(file),
    typeOfLiteral: (file, { range, text }) => ({
      kind: "anonymous",
      text,
      identity: identityOfLiteral({ file, start: range.start }, project.root),
      isLiteral: true,
    }),
    ...askChecker(project, disk, globals, answers),
  };
}
