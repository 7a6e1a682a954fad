import * as messages from "../diagnostics/messages/packages.js";
import {
  limitExceeded,
  unreadableSource,
} from "../diagnostics/messages/project.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Disk, Unread } from "../disk/disk.js";
import type { Project } from "../frontend/project.js";
import type { ModuleResolver } from "../frontend/resolution/modules.js";
import { specifiersOf } from "../frontend/resolution/package-specifiers.js";
import type { Summary } from "../model/facts/digests.js";
import type { Layout } from "../project/layout.js";
import { fixedSpecifiersOf } from "../project/packages.js";
import { digestOf } from "../scan/digest-of.js";
import { listFiles, matcherOf } from "../scan/settings/tsconfig.js";
import { compareText } from "../support/collections.js";
import { limits } from "../support/limits.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isInside,
  isTypeScriptFile,
  relativePath,
} from "../support/paths.js";

export interface Sources {
  /** The files that may hold services, in order of path. */
  files: Map<string, Summary>;
  /** Modules that di-gen wrote, other than this run's outputs. */
  generated: string[];
  /** The folders that di-gen's own `include` searches. */
  folders: string[];
  problems: Problem[];
}

/** What `tsc` would compile: the files that the tsconfigs list, and the sources that those import. */
export function findSources(
  layout: Layout,
  base: string,
  modules: ModuleResolver,
  disk: Disk,
  onProgress: (activity: string) => void,
): Sources {
  const { root, tsconfigs, configuration, outputs, joined } = layout;
  const own = tsconfigs.all.filter(
    ({ file }) => !joined.some(({ tsconfig }) => tsconfig === file),
  );
  const included =
    configuration.include &&
    listFiles(
      base,
      configuration.include,
      own[0]?.exclude.map((pattern) => absolutePath(root, pattern)) ?? [],
      disk,
    );
  // A file that one tsconfig excludes may be another's.
  const exclusions = new Map(
    own.map((each) => [each, matcherOf(folderOf(each.file), each.exclude)]),
  );
  const isExcludedByOwn = (file: string): boolean =>
    !tsconfigs.listed.has(file) &&
    exclusions.get(tsconfigs.around(file))?.(file) === true;
  const listed = included
    ? [
        ...included.files.filter((file) => !isExcludedByOwn(file)),
        ...tsconfigs.all
          .filter((each) => !own.includes(each))
          .flatMap(({ files }) => files),
      ]
    : [...tsconfigs.listed.keys()];
  // A pattern that ends in a name may be a folder, also if that has a dot in it.
  const { exclude = [] } = configuration;
  const endsInName = (pattern: string): boolean =>
    !/[*?][^/\\]*$/.test(pattern);
  const isInExcluded = matcherOf(base, exclude.filter(endsInName));
  const skipped = new Set([
    ...listFiles(
      base,
      exclude.filter((each) => !endsInName(each)),
      [],
      disk,
    ).files,
    ...outputs.map(({ file }) => file),
  ]);

  const problems: Problem[] = [];
  const seen = new Set(listed);
  for (const { package: found, manifest, span } of joined) {
    const entries = manifest
      ? []
      : fixedSpecifiersOf(found).flatMap(
          (specifier) =>
            sourceBehind(specifier, modules.outsider, modules) ?? [],
        );
    if (
      !manifest &&
      entries.length === 0 &&
      !listed.some(
        (file) =>
          isInside(found.folder, file) &&
          specifiersOf({ ...layout, modules }, found, file).deep.length > 0,
      )
    ) {
      problems.push(messages.noManifest(found.name, span));
    }
    for (const entry of entries) seen.add(entry);
  }

  const files: [string, Summary][] = [];
  const generated: string[] = [];
  for (const file of seen) {
    if (
      skipped.has(file) ||
      isInExcluded(file) ||
      !mayHoldServices(layout, file) ||
      modules.isReplaced(file)
    )
      continue;
    onProgress(`reading ${seen.size} files`);
    const summary = digestOf("summary", file, disk);
    const found = disk.lookAt(file);
    if (typeof found === "string") problems.push(whyUnreadable(file, found));
    if (summary.isGenerated) {
      generated.push(file);
      continue;
    }
    files.push([file, summary]);
    if (!followsImportsOf(file, layout)) continue;
    for (const imported of unseenImportsOf(
      file,
      summary,
      seen,
      modules,
      disk,
    )) {
      if (
        isInJoined(imported, layout) ||
        !relativePath(root, imported).includes("node_modules/")
      )
        seen.add(imported);
    }
  }
  const sorted = new Map(files.sort((a, b) => compareText(a[0], b[0])));
  if (hasTooManyClasses(sorted)) {
    problems.push(
      limitExceeded(
        `the project has more than ${limits.services} classes that could be services`,
        'narrow "include" in di-gen.config.json',
      ),
    );
  }
  return {
    files: sorted,
    generated,
    folders: included?.folders ?? [],
    problems,
  };
}

/**
 * Takes in edited files. Returns false if they may change more than their own facts, and the project must be loaded again:
 * which files are sources, or what is global.
 */
export function reviseSources(
  project: Project,
  edited: Iterable<string>,
  disk: Disk,
): boolean {
  const { sources, modules, tsconfigs, configuration } = project;
  const isListed = (file: string | undefined): boolean =>
    file === undefined ||
    (!configuration.include && tsconfigs.listed.has(file));
  for (const file of edited) {
    const before = sources.get(file);
    if (!before) return false;
    const after = digestOf("summary", file, disk);
    const isContained = ({
      isGenerated,
      mayBeGlobal,
      specifiers,
    }: Summary): boolean =>
      !isGenerated &&
      !mayBeGlobal &&
      (!followsImportsOf(file, project) ||
        specifiers.every((each) =>
          isListed(sourceBehind(each, file, modules)),
        ));
    if (!isContained(before) || !isContained(after)) return false;
    sources.set(file, after);
  }
  return !hasTooManyClasses(sources);
}

function followsImportsOf(file: string, layout: Layout): boolean {
  return !layout.configuration.include || isInJoined(file, layout);
}

function isInJoined(file: string, { joined }: Layout): boolean {
  return joined.some((each) => isInside(each.package.folder, file));
}

function hasTooManyClasses(sources: Sources["files"]): boolean {
  let count = 0;
  for (const { classes } of sources.values()) count += classes;
  return count > limits.services;
}

/** Most imports lead to a listed file, which their text shows. The rest are confirmed by TypeScript's scanner. */
function unseenImportsOf(
  file: string,
  { specifiers }: Summary,
  seen: Set<string>,
  modules: ModuleResolver,
  disk: Disk,
): string[] {
  const unseen: string[] = [];
  for (const specifier of specifiers) {
    const source =
      modules.listedSourceOf(specifier, file) ??
      sourceBehind(specifier, file, modules);
    if (
      source !== undefined &&
      !seen.has(source) &&
      digestOf("imports", file, disk).includes(specifier)
    )
      unseen.push(source);
  }
  return unseen;
}

function sourceBehind(
  specifier: string,
  from: string,
  modules: ModuleResolver,
): string | undefined {
  const found = modules.resolve({ specifier }, from);
  return found?.kind === "file" && !isDeclarationFile(found.file)
    ? found.file
    : undefined;
}

const testFile = /(^|\/)(__tests__|__mocks__)\/|\.(test|spec)\.[^/]+$/;

const denoTestFile = /(^|[/._])(test|bench)\.[cm]?tsx?$/;

function mayHoldServices({ root, deno }: Layout, file: string): boolean {
  if (!isTypeScriptFile(file) || isDeclarationFile(file)) return false;
  if (deno && denoTestFile.test(file)) return false;
  // Folders above the project do not make its files tests.
  return !(testFile.test(file) && testFile.test(relativePath(root, file)));
}

function whyUnreadable(file: string, reason: Unread): Problem {
  const span = { file, start: 0, end: 0 };
  if (reason !== "too large")
    return unreadableSource(
      reason === "missing"
        ? "it does not exist"
        : reason.slice("failed: ".length),
      span,
    );
  return limitExceeded(
    `this file is larger than ${limits.fileBytes / 2 ** 20} MB`,
    'split it, or list it under "exclude" in di-gen.config.json',
    span,
  );
}
