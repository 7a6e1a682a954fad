// Follows what a browser's output loads, through the project's own files.
import { isBuiltin } from "node:module";
import { spanIn, type Span } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type { ServerCode } from "../../model/catalog.js";
import { serverModules } from "../../project/frameworks.js";
import { append, Memo } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
} from "../../support/paths.js";
import type { Modules } from "../names/modules.js";

/** An import that leads on to a file of the project, or to server code. */
type Step = { specifier: string } & (
  { file: string; kind?: undefined } | { kind: ServerCode["kind"] }
);

/** One for each import of server code, by the shortest way to it. */
export function findServerCode(
  modules: Modules,
  project: Project,
  starts: string[],
  excludes?: (file: string) => boolean,
): ServerCode[] {
  const found = search(modules, project, starts);
  // An excluded file comes second, since what it imports is the better explanation.
  return found.length > 0 || !excludes
    ? found
    : search(modules, { ...project, isServerFile: excludes }, starts).map(
        (each) => ({ ...each, kind: "excluded" }),
      );
}

/** A framework gives the browser a stub in place of such a file. */
function isCalledRemotely(file: string, { frontend }: Modules): boolean {
  return /[./]remote\.ts$/.test(file)
    ? frontend.importsOf(file).includes("$app/server")
    : frontend.holdsServerActions(file);
}

function search(
  modules: Modules,
  project: Project,
  starts: string[],
): ServerCode[] {
  const { frontend } = modules;
  const steps = new Memo<string, Step[]>();
  const stepsFrom = (from: string): Step[] =>
    steps.get(from, () =>
      frontend
        .importsOf(from)
        .flatMap((each) => stepOf(each, from, modules, project) ?? []),
    );
  const filesAfter = (from: string): string[] =>
    stepsFrom(from).flatMap((each) => (each.kind ? [] : each.file));

  const distinct = [...new Set(starts)];
  const allowed = distinct.filter((file) => !project.isServerFile(file));
  // First by all imports, which is quick. Only the files on a way to server code are then compiled, to see which imports remain.
  const all = [...reachable(allowed, filesAfter)];
  const importers = new Map<string, string[]>();
  for (const from of all)
    for (const file of filesAfter(from)) append(importers, file, from);
  const suspects = reachable(
    all.filter((file) => stepsFrom(file).some(({ kind }) => kind)),
    (file) => importers.get(file) ?? [],
  );

  const found = distinct
    .filter(project.isServerFile)
    .map((start): ServerCode => ({ start, kind: "folder", chain: [] }));
  const ways = new Map(
    allowed
      .filter((file) => suspects.has(file))
      .map((start) => [
        start,
        { start, chain: new Array<ServerCode["chain"][number]>() },
      ]),
  );
  for (const [from, { start, chain }] of ways) {
    if (isCalledRemotely(from, modules)) continue;
    const remaining = frontend.importsAtRunTime(from);
    for (const step of stepsFrom(from).filter(({ specifier }) =>
      remaining.has(specifier),
    )) {
      const { specifier } = step;
      const span = spanOf(specifier, from, modules);
      const longer = [
        ...chain,
        { specifier, span: span ?? { file: from, start: 0, end: 0 } },
      ];
      // Code for both sides asks for a built-in with `import()` only where there is one.
      if (step.kind === "built-in" && !span) continue;
      if (step.kind) found.push({ start, kind: step.kind, chain: longer });
      else if (suspects.has(step.file) && !ways.has(step.file))
        ways.set(step.file, { start, chain: longer });
    }
  }
  return found;
}

function stepOf(
  specifier: string,
  from: string,
  modules: Modules,
  { outputs, isServerFile }: Project,
): Step | undefined {
  if (serverModules.has(specifier)) return { specifier, kind: "marker" };
  const found = modules.frontend.resolveModule(
    { specifier, range: { start: 0, end: 0 } },
    from,
  );
  // JSON and JavaScript are not followed, but their place may tell.
  if (specifier.startsWith(".") && (!found || found.kind === "untyped"))
    return isServerFile(absolutePath(folderOf(from), specifier))
      ? { specifier, kind: "folder" }
      : undefined;
  // An installed package of a built-in's name, such as `buffer`, is what a bundler takes.
  if (!found || specifier.startsWith("node:"))
    return isBuiltin(specifier) || specifier.startsWith("node:")
      ? { specifier, kind: "built-in" }
      : undefined;
  if (found.kind === "runtime")
    return found.specifier.endsWith("/node")
      ? { specifier, kind: "marker" }
      : undefined;
  if (found.kind === "output")
    return outputs.some(
      ({ file, platform }) => file === found.file && !platform,
    )
      ? { specifier, kind: "output" }
      : undefined;
  if (
    found.kind !== "file" ||
    isDeclarationFile(found.file) ||
    !modules.isOwnFile(found.file)
  )
    return undefined;
  return isServerFile(found.file) && !isCalledRemotely(found.file, modules)
    ? { specifier, kind: "folder" }
    : { specifier, file: found.file };
}

/** Of an `import` or `export` statement. `undefined` for an `import()`. */
function spanOf(
  specifier: string,
  file: string,
  { frontend }: Modules,
): Span | undefined {
  const { loads, body } = frontend.factsOf(file);
  const reference = [
    ...loads,
    ...[...body.imports, ...body.exports].flatMap(({ module }) => module ?? []),
  ].find((each) => each.specifier === specifier);
  return reference && spanIn(file, reference.range);
}
