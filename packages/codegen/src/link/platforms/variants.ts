// One service that is written once for each platform.
import { basename } from "node:path";
import * as messages from "../../diagnostics/messages/imports.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Binding, Twin } from "../../model/catalog.js";
import type { Type } from "../../model/types/type.js";
import { groupBy } from "../../support/collections.js";
import { reachable } from "../../support/graphs.js";
import type { Lifetime } from "../../support/runtime-names.js";
import { classBinding, readClass } from "../bindings/class-bindings.js";
import { linkSites } from "../bindings/files.js";
import type { Linker } from "../bindings/linker.js";
import { idOf, type Site } from "../names/blocks.js";
import { isWanted, type Choice } from "../names/choices.js";
import { isClassSite } from "../names/declarations.js";
import { blocksOf } from "../names/entities.js";
import { differenceOf } from "./differences.js";

interface Merged {
  bindings: Binding[];
  twins: Twin[];
  problems: Problem[];
}

/**
 * Leaves out the bindings of a class's variants, for which the class stands on their platforms.
 * Where one piece of code cannot build them all, each stays a service of its own.
 */
export function mergeVariants(
  linker: Linker,
  bindings: Binding[],
  implicit: Lifetime | undefined,
): Merged {
  const { choices } = linker.spellings;
  if (linker.modules.origins.switches().length === 0)
    return { bindings, twins: [], problems: [] };
  const classes = [...choices.all().values()].filter(
    (choice) => isClassSite(choice.site) && isWanted(choice),
  );
  const byOwner = groupBy(bindings, ({ owner }) => owner.declaration.id);
  const standsFor = new Map(
    [...choices.all()].flatMap(([id, { variants }]) =>
      variants.map((variant) => [idOf(variant), id] as const),
    ),
  );
  const isSwitched = (id: string): boolean =>
    standsFor.has(id) || choices.all().has(id);
  const askedFromOutside = new Set(
    [...byOwner].flatMap(([id, own]) =>
      isSwitched(id) ? [] : own.flatMap(requestsOf),
    ),
  );

  const problems: Problem[] = [];
  const absorbed = new Map<string, Binding[]>();
  for (const choice of classes) {
    const id = idOf(choice.site);
    const own = byOwner.get(id) ?? bindingsAt(linker, choice.site, implicit);
    const [first] = own;
    if (!first) continue;
    const others = choice.variants.filter(isClassSite).map((site) => ({
      site,
      bindings:
        byOwner.get(idOf(site)) ??
        bindingsAt(linker, site, first.method ? undefined : first.lifetime),
      isMarked: byOwner.has(idOf(site)),
    }));
    // The user has chosen already: by importing one side, or by giving the sides environments.
    const isPinned =
      (!choice.through.isUsed && askedFromOutside.has(id)) ||
      others.some(
        ({ bindings: [other], isMarked }) =>
          isMarked && String(other?.envs) !== String(first.envs),
      );
    const mismatches = others.flatMap(
      ({ site, bindings: theirs, isMarked }) => {
        const difference = differenceOf(own, theirs, isMarked, standsFor);
        return difference
          ? [
              messages.platformMismatch(
                first.owner.declaration,
                linker.declarations.typeAt(site),
                difference,
              ),
            ]
          : [];
      },
    );
    if (isPinned || mismatches.length > 0) choices.withdraw(choice);
    else
      for (const { site } of others)
        if (isOnlyAVariant(site, choice, linker) && byOwner.has(id))
          absorbed.set(idOf(site), own);
    if (!isPinned && choice.through.isUsed) problems.push(...mismatches);
    if (
      !isPinned &&
      choice.through.isUsed &&
      !choice.through.way &&
      byOwner.has(id) &&
      isImportedDirectly(first, linker)
    )
      problems.push(messages.privateSwitch(first.owner.declaration));
  }

  // A variant that a service names by its own path is wanted on every platform.
  const kept = reachable(
    [...byOwner.keys()].filter((id) => !absorbed.has(id)),
    (id) => (byOwner.get(id) ?? []).flatMap(requestsOf),
  );
  const isKept = ({ owner }: Binding): boolean =>
    kept.has(owner.declaration.id);
  return {
    bindings: bindings
      .filter(isKept)
      .map((binding) => checkedForShadow(binding, linker)),
    twins: bindings.flatMap((binding) => {
      const [main] = isKept(binding)
        ? []
        : (absorbed.get(binding.owner.declaration.id) ?? []);
      return main ? twinsOf(binding, main) : [];
    }),
    problems,
  };
}

/** Whether the output names the class's own file, as opposed to an entry of its package that passes it on. */
function isImportedDirectly(
  { owner: { spelling, declaration } }: Binding,
  { packageExports }: Linker,
): boolean {
  return spelling?.from === "package"
    ? packageExports
        .open(spelling.specifier, [])
        .flatMap(blocksOf)
        .some(({ file }) => file === declaration.span.file)
    : spelling?.from === "file";
}

/** Of a class that is not in the catalog, since it has no marker or its file is not scanned. */
function bindingsAt(
  linker: Linker,
  site: Site,
  lifetime: Lifetime | undefined,
): Binding[] {
  const { bindings } = linkSites(linker, [site]);
  return bindings.length === 0 && lifetime && isClassSite(site)
    ? [classBinding(linker, readClass(linker, site), lifetime)]
    : bindings;
}

/** As opposed to a class with a name of its own, which one side merely passes on and others import too. */
function isOnlyAVariant(
  { block, facts }: Site,
  { site, through }: Choice,
  { modules }: Linker,
): boolean {
  const isSide = (file: string): boolean => through.others.includes(file);
  return (
    facts.name === site.facts.name ||
    isSide(block.file) ||
    modules.origins.importersOf(block.file).every(isSide)
  );
}

/** The ids of the declarations that a binding asks for. */
function requestsOf({ parameters, properties }: Binding): string[] {
  const idsIn = (type: Type): string[] => [
    ...(type.kind === "declared" ? [type.declaration.id] : []),
    ...type.args.flatMap(idsIn),
  ];
  return [...parameters, ...properties].flatMap(({ type }) => idsIn(type));
}

function twinsOf(variant: Binding, main: Binding): Twin[] {
  if (variant.method || variant.typeParameters.length > 0) return [];
  if (variant.pin && variant.pin.name === main.pin?.name) return [];
  const isNamesake = variant.label === main.label && !variant.pin && !main.pin;
  return (isNamesake ? [main, variant] : [variant]).map((binding) => ({
    binding,
    type: main.type,
    isNamesake,
  }));
}

/** Beside `part.ios.ts`, no import leads to `part.ts`. */
function checkedForShadow(
  binding: Binding,
  { modules, packageExports }: Linker,
): Binding {
  const { spelling, declaration } = binding.owner;
  if (spelling?.from !== "file" || spelling.file !== declaration.span.file)
    return binding;
  const shadow = modules.origins
    .switches()
    .find(
      ({ way, others }) =>
        way?.from === "file" &&
        way.file === spelling.file &&
        others.includes(way.file),
    )?.chosen;
  return shadow === undefined ||
    packageExports.exportedBy(shadow, spelling.path).length > 0
    ? binding
    : {
        ...binding,
        problems: [
          ...binding.problems,
          messages.shadowed(declaration, basename(shadow)),
        ],
      };
}
