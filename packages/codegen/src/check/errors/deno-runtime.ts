import {
  runtimeNotLocal,
  runtimeNotMapped,
} from "../../diagnostics/messages/deno.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type { Graph } from "../../model/graph.js";
import { distinctBy } from "../../support/collections.js";
import { relativePath } from "../../support/paths.js";

/** Deno would report these too, but with the advice to get di-gen from a registry. */
export function checkDenoRuntime(
  { output, catalog: { runtimeSpecifier } }: Graph,
  { deno, modules, sources, root }: Project,
): Problem[] {
  if (!deno) return [];
  const span = { file: deno.rootFile, start: 0, end: 0 };
  if (!modules.findFrom(runtimeSpecifier, output.file))
    return [runtimeNotLocal(runtimeSpecifier, span)];
  const unmapped = [...sources].flatMap(([file, { specifiers }]) =>
    specifiers
      .filter((each) => /^@?di-gen\/runtime\b/.test(each))
      .filter((each) => !modules.findFrom(each, file))
      .map((specifier) => ({ specifier, file })),
  );
  return distinctBy(unmapped, ({ specifier }) => specifier).map(
    ({ specifier, file }) =>
      runtimeNotMapped(specifier, relativePath(root, file), span),
  );
}
