import { runtimeOutOfReach } from "../../diagnostics/messages/imports.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type { Graph } from "../../model/graph.js";
import { runtimeNames } from "../../project/packages.js";
import { folderOf } from "../../support/paths.js";

/**
 * The packages that hold the services may each have the runtime, while the application has none.
 * Where it is installed for nobody, the project finds its packages in some other way.
 */
export function checkRuntimePackage(
  { services, output, catalog }: Graph,
  { packages, modules, deno }: Project,
): Problem[] {
  if (deno || modules.findFrom(catalog.runtimeSpecifier, output.file))
    return [];
  const home = packages.scopeOf(output.file);
  const installedAt = (folder: string): string[] =>
    [...runtimeNames.keys()].filter((name) => packages.installed(name, folder));
  if (!home || installedAt(folderOf(output.file)).length > 0) return [];
  const folders = new Set(
    services.map(({ binding }) => folderOf(binding.span.file)),
  );
  const [name] = [...folders].flatMap(installedAt);
  const span = { file: `${home.folder}/package.json`, start: 0, end: 0 };
  return name === undefined
    ? []
    : [runtimeOutOfReach(name, home.name ?? "the project", span)];
}
