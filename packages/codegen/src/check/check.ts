import { inTarget } from "../diagnostics/messages/project.js";
import { isError, type Problem } from "../diagnostics/problem.js";
import type { Project } from "../frontend/project.js";
import type { Graph } from "../model/graph.js";
import { relativePath } from "../support/paths.js";
import { checkAssisted } from "./errors/assisted.js";
import { checkAsync } from "./errors/async.js";
import { checkCaptive } from "./errors/captive.js";
import { checkCycles } from "./errors/cycles.js";
import { checkDeclarations } from "./errors/declarations.js";
import { checkDenoRuntime } from "./errors/deno-runtime.js";
import { checkDepth } from "./errors/depth.js";
import { checkDuplicates } from "./errors/duplicates.js";
import { checkRelatives } from "./errors/relatives.js";
import { checkRequests } from "./errors/requests.js";
import { checkRuntimePackage } from "./errors/runtime-package.js";
import { checkExcluded, checkServerCode } from "./errors/targets.js";
import { checkTypeArguments } from "./errors/type-arguments.js";
import { checkCollections } from "./warnings/collections.js";
import { checkEnvironment } from "./warnings/environment.js";
import { checkFactories } from "./warnings/factories.js";
import { checkIgnored } from "./warnings/ignored.js";
import { checkListed, checkModuleFormat } from "./warnings/module-format.js";
import { checkOnDemand } from "./warnings/on-demand.js";
import { checkOpaque } from "./warnings/opaque.js";
import { checkOptionals } from "./warnings/optionals.js";
import { checkShadows } from "./warnings/shadows.js";
import { checkSplitKeys } from "./warnings/split-keys.js";
import { checkWeakPinned, checkWeakUnheld } from "./warnings/weak.js";

/** One subject a file. A rule reads the graph and changes nothing. */
type Rule = (graph: Graph, project: Project) => Problem[];

const rules: Rule[] = [
  checkDeclarations,
  checkRequests,
  checkDuplicates,
  checkAssisted,
  checkCycles,
  checkCaptive,
  checkAsync,
  checkExcluded,
  checkServerCode,
  checkDepth,
  checkEnvironment,
  checkModuleFormat,
  checkListed,
  checkIgnored,
  checkOptionals,
  checkCollections,
  checkOpaque,
  checkShadows,
  checkSplitKeys,
  checkFactories,
  checkOnDemand,
  checkRelatives,
  checkRuntimePackage,
  checkDenoRuntime,
  checkTypeArguments,
  checkWeakPinned,
  checkWeakUnheld,
];

/** Every independent fault of the graph, each cause once. */
export function check(graph: Graph, project: Project): Problem[] {
  const { outputs, root } = project;
  const { file, env } = graph.output;
  const own = [
    ...rules.flatMap((rule) => rule(graph, project)),
    ...graph.problems,
  ];
  const named = (problem: Problem): Problem =>
    outputs.length > 1
      ? inTarget(problem, relativePath(root, file), env)
      : problem;
  return withoutConsequences([...graph.catalog.problems, ...own.map(named)]);
}

/** Drops the problems that are, or may well be, caused by another one. */
function withoutConsequences(problems: Problem[]): Problem[] {
  const isUnread = ({ code, span }: Problem): boolean =>
    code === "syntax-error" || (code === "limit-exceeded" && span?.end === 0);
  const unreadFiles = new Set(
    problems.filter(isUnread).map(({ span }) => span?.file),
  );
  const duplicates = new Set(
    problems
      .filter((each) => each.code === "duplicate-binding" && isError(each))
      .map(({ span }) => span),
  );
  // One option mends every parameter decorator.
  const firstDecorator = problems.find(
    ({ code }) => code === "decorators-disabled",
  );

  return problems.filter((problem) => {
    const { code, span } = problem;
    if (isUnread(problem)) return true;
    if (unreadFiles.has(span?.file)) return false;
    if (code === "missing-binding" || code === "unresolved-type")
      return unreadFiles.size === 0;
    if (
      code === "accessor-clash" ||
      (code === "duplicate-binding" && !isError(problem))
    )
      return !duplicates.has(span);
    return code !== "decorators-disabled" || problem === firstDecorator;
  });
}
