import { inTarget } from "../diagnostics/messages/project.js";
import { isError, type Problem } from "../diagnostics/problem.js";
import { relativePath } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { Graph } from "../resolve/graph.js";
import { checkAssisted } from "./assisted.js";
import { checkAsync } from "./async.js";
import { checkCaptive } from "./captive.js";
import { checkCollections } from "./collections.js";
import { checkCycles } from "./cycles.js";
import { checkDeclarations } from "./declarations.js";
import { checkDepth } from "./depth.js";
import { checkDuplicates } from "./duplicates.js";
import { checkEnvironment } from "./environment.js";
import { checkFactories } from "./factories.js";
import { checkModuleFormat } from "./module-format.js";
import { checkOnDemand } from "./on-demand.js";
import { checkOptionals } from "./optionals.js";
import { checkRelatives } from "./relatives.js";
import { checkRequests } from "./requests.js";
import { checkRuntimePackage } from "./runtime-package.js";
import { checkShadows } from "./shadows.js";
import { checkSplitKeys } from "./split-keys.js";
import { checkTypeArguments } from "./type-arguments.js";
import { checkWeakPinned, checkWeakUnheld } from "./weak.js";

/** One rule a file. A rule reads the graph and changes nothing. */
type Rule = (graph: Graph, project: Project) => Problem[];

const rules: Rule[] = [
  checkDeclarations,
  checkRequests,
  checkDuplicates,
  checkAssisted,
  checkCycles,
  checkCaptive,
  checkAsync,
  checkDepth,
  checkEnvironment,
  checkModuleFormat,
  checkOptionals,
  checkCollections,
  checkShadows,
  checkSplitKeys,
  checkFactories,
  checkOnDemand,
  checkRelatives,
  checkRuntimePackage,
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
