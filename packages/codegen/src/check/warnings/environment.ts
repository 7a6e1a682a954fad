import { unknownEnv } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import { nearest } from "../../support/suggest.js";
import type { Graph } from "../../model/graph.js";

/** An environment with no services of its own is fine. One that is spelt almost like another would quietly wire the real thing. */
export function checkEnvironment({
  catalog,
  output: { env },
}: Graph): Problem[] {
  if (env === undefined) return [];
  const known = new Set(catalog.bindings.flatMap(({ envs = [] }) => envs));
  const [suggestion] = known.has(env) ? [] : nearest(env, known);
  return suggestion ? [unknownEnv(env, suggestion)] : [];
}
