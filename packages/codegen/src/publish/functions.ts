// A declaration file does not show which properties of a module hold a function, or which function that is.
import { functionNotPublic } from "../diagnostics/messages/packages.js";
import { isError, type Problem } from "../diagnostics/problem.js";
import { readDecorators } from "../link/bindings/annotations.js";
import { callsOf } from "../link/bindings/functions.js";
import type { Linker } from "../link/bindings/linker.js";
import { contextOf } from "../link/keys/context.js";
import type { Site } from "../link/names/blocks.js";
import type { Exported } from "../link/names/package-exports.js";
import type { Catalog } from "../model/catalog.js";
import type { ClassFacts } from "../model/facts/facts.js";
import type { Declaration } from "../model/types/type.js";
import { unchanged } from "../model/types/types.js";
import type { ManifestClass } from "../project/manifest.js";

interface Publication {
  library: string;
  /** By declaration. */
  exported: ReadonlyMap<string, Exported & { from: string }>;
  problems: Problem[];
}

/** Those that `site` declares and that are bindings of `module`, which is that class or extends it. */
export function describeFunctions(
  site: Site<ClassFacts>,
  module: Declaration,
  catalog: Catalog,
  linker: Linker,
  { library, exported, problems }: Publication,
): NonNullable<ManifestClass["functions"]> {
  const context = { ...contextOf(site), substitution: unchanged };
  return site.facts.properties.flatMap((property) => {
    const { name, isStatic, pin, range, decorators } = property;
    const isHere = ({ span, method }: Catalog["bindings"][number]): boolean =>
      method?.isFunction === true &&
      span.file === site.block.file &&
      span.start === range.start;
    // An abstract module's functions are bindings of the application's subclass.
    const binding = catalog.bindings.find(isHere);
    const isInheritable =
      module.isAbstract &&
      property.visibility === "public" &&
      (property.isFunction || property.initializer);
    if (
      binding
        ? binding.method?.isTentative && binding.problems.some(isError)
        : !isInheritable
    )
      return [];
    const [call] = callsOf(linker, property, context).calls.slice(-1);
    if (!call) return [];

    const source = call.aliases
      ?.map((id) => exported.get(id))
      .find((each) => each && !each.isTypeOnly);
    // The compiler spells such a result anew in the module's declaration, where it is another type.
    const isLost =
      !source &&
      binding?.type.kind === "anonymous" &&
      property.initializer &&
      linker.modules.isOwnFile(call.context.block.file) &&
      !isDeclaredFunction(linker, site, property.initializer);
    if (isLost)
      problems.push(functionNotPublic(binding.label, library, binding.span));
    const named = readDecorators(linker, decorators, context, []).name;
    return {
      name,
      static: isStatic || undefined,
      accessor: pin?.name,
      named: named?.kind === "string" ? named.text : undefined,
      tentative: (binding?.method?.isTentative ?? true) || undefined,
      source: source && { from: source.from, path: source.path },
      returns: call.facts.returns,
      partOf: call.facts.partOf,
    };
  });
}

/** The compiler writes `typeof` for a function declaration. */
function isDeclaredFunction(
  { names, modules }: Linker,
  { block }: Site,
  path: string[],
): boolean {
  return names.all
    .find(block, { path }, "value")
    .some(
      (each) =>
        each.kind === "declared" &&
        modules.frontend
          .functionsOf(each.site.block.file)
          .signatures.some(
            ({ range }) => range.start === each.site.facts.range.start,
          ),
    );
}
