// Follows what a browser's output loads, through the user's sources.
import { spanIn } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type { ClassImport, ServerCode } from "../../model/catalog.js";
import { startPackages } from "../../project/frameworks.js";
import { append } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import type { Modules } from "../names/modules.js";
import { BrowserSteps, type Step } from "./browser-steps.js";

type Way = Omit<ServerCode, "kind">;

/** One for each import of server code, by the shortest way to it. */
export function findServerCode(
  modules: Modules,
  project: Project,
  starts: ClassImport[],
  excludes?: (file: string) => boolean,
): ServerCode[] {
  const found = search(
    modules,
    project,
    starts,
    project.framework.isServerFile,
  );
  // An excluded file comes second, since what it imports is the better explanation.
  return found.length > 0 || !excludes
    ? found
    : search(modules, project, starts, excludes).map((each) => ({
        ...each,
        kind: "excluded",
      }));
}

function search(
  modules: Modules,
  project: Project,
  starts: ClassImport[],
  isServerFile: (file: string) => boolean,
): ServerCode[] {
  const { frontend } = modules;
  const { bundler, hasServerActions, hasServerFunctions } = project.framework;
  const steps = new BrowserSteps(modules, project, isServerFile);
  const firstSteps = starts.flatMap(({ file, specifier }) =>
    steps.toClass(file, specifier).map((step) => ({ start: file, step })),
  );
  // First by all imports, which is quick. Only the files on a way to server code are then compiled, to see which imports remain.
  const suspects = suspectsBehind(
    firstSteps.map(({ step }) => step),
    (from) => frontend.importsOf(from).flatMap((each) => steps.of(each, from)),
  );

  const found = new Map<string, ServerCode>();
  const ways = new Map<string, Way>();
  const take = ({ file, kind, isDisputed }: Step, before: Way): void => {
    const doubts = { ...before.doubts };
    if (isDisputed) doubts.disputedFile = file;
    if (
      file &&
      kind !== "output" &&
      !hasServerActions &&
      frontend.holdsServerActions(file)
    )
      doubts.actionFile = file;
    const way = { ...before, doubts };
    const last = way.chain.at(-1);
    const place = last ? `${last.specifier} ${last.span.file}` : way.start;
    if (kind) found.set(place, found.get(place) ?? { ...way, kind });
    else if (!ways.has(file)) ways.set(file, way);
  };
  const matters = ({ file, kind }: Step): boolean =>
    kind !== undefined || suspects.has(file);

  for (const { start, step } of firstSteps)
    if (matters(step))
      take(step, { start, chain: [], doubts: {}, guard: bundler.guard });
  for (const [from, way] of ways) {
    if (steps.isCalledRemotely(from)) continue;
    const doubts =
      hasServerFunctions && frontend.importsOf(from).some(isStart)
        ? { ...way.doubts, functionFile: from }
        : way.doubts;
    for (const { specifier, isCall, range } of frontend.importsInBrowser(from))
      for (const step of steps.of(specifier, from).filter(matters)) {
        // Code for both sides asks for a built-in with `import()` only where there is one.
        if (step.kind === "built-in" && isCall) continue;
        const link = { specifier, isCall, span: spanIn(from, range) };
        take(step, { ...way, doubts, chain: [...way.chain, link] });
      }
  }
  return [...found.values()];
}

function isStart(specifier: string): boolean {
  return startPackages.includes(specifier);
}

/** The files from which some imports lead to server code. */
function suspectsBehind(
  first: Step[],
  stepsFrom: (file: string) => Step[],
): Set<string> {
  const filesOf = (steps: Step[]): string[] =>
    steps.flatMap(({ file, kind }) => (kind ? [] : file));
  const importers = new Map<string, string[]>();
  const offenders: string[] = [];
  reachable(filesOf(first), (from) => {
    const steps = stepsFrom(from);
    if (steps.some(({ kind }) => kind)) offenders.push(from);
    const files = filesOf(steps);
    for (const file of files) append(importers, file, from);
    return files;
  });
  return reachable(offenders, (file) => importers.get(file) ?? []);
}
