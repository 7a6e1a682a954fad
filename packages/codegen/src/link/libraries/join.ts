// Brings a library's classes into the graph: its declaration files, with what the manifest adds to them.
import * as messages from "../../diagnostics/messages/packages.js";
import type { Problem, Range } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import type {
  ClassFacts,
  DecoratorFacts,
  ParameterFacts,
  TypeSyntax,
} from "../../model/facts/facts.js";
import {
  manifestFileName,
  type Manifest,
  type ManifestClass,
  type ManifestType,
} from "../../project/manifest.js";
import { specifierOf, type PackageFile } from "../../project/packages.js";
import { absolutePath, isDeclarationFile } from "../../support/paths.js";
import type { Linker } from "../bindings/linker.js";
import type { Site } from "../names/blocks.js";
import type { Meaning } from "../names/entities.js";
import { libraryAncestorsOf } from "./ancestors.js";

/** The classes, scopes and inputs of the libraries under `packages`. */
export function joinLibraries(
  project: Project,
  linker: Linker,
  problems: Problem[],
): Site[] {
  return project.joined.flatMap(({ package: library, manifest }) =>
    (manifest?.exports ?? []).flatMap((entry) => {
      const site = join(entry, library, project, linker);
      const span = {
        file: absolutePath(library.folder, manifestFileName),
        start: 0,
        end: 0,
      };
      if (!site)
        problems.push(
          messages.staleManifest(
            library.name,
            entry.path.join("."),
            specifierOf(library.name, entry.from),
            span,
          ),
        );
      return site ?? [];
    }),
  );
}

function join(
  { from, path, classes }: Manifest["exports"][number],
  library: PackageFile,
  project: Project,
  linker: Linker,
): Site | undefined {
  const { declarations, heritage, packageExports } = linker;
  const siteOf: SiteOf = (subpath, names, meaning) => {
    const [entity] = packageExports.open(
      specifierOf(library.name, subpath),
      names,
      meaning,
    );
    return entity?.kind === "declared" ? entity.site : undefined;
  };
  const site = siteOf(from, path);
  if (!site) return undefined;

  const declaration = declarations.typeAt(site);
  const ancestors = libraryAncestorsOf(declaration, library, project, heritage);
  // A workspace package may be reached by its sources, which say everything.
  if (!isDeclarationFile(site.block.file))
    return declarations.classOf(declaration) ?? site;
  const fits =
    ancestors.length === classes.length &&
    ancestors.every(({ site: { facts } }, index) =>
      restore(facts, classes[index], siteOf),
    );
  return fits ? (declarations.classOf(declaration) ?? site) : undefined;
}

type SiteOf = (
  subpath: string,
  path: string[],
  meaning?: Meaning,
) => Site | undefined;

/** Puts back into the facts what compiling took out. Returns whether they are of the class that was described. */
function restore(
  facts: ClassFacts,
  described: ManifestClass | undefined,
  siteOf: SiteOf,
): boolean {
  if (!described) return false;
  const { range } = facts;
  const pinOf = (name: string | undefined): ClassFacts["pin"] =>
    name === undefined ? undefined : { name, range };
  const restoreParameters = (
    list: ParameterFacts[],
    marks: ManifestClass["parameters"],
  ): void =>
    list.forEach(
      (parameter, index) =>
        (parameter.decorators = decoratorsOf(marks[index] ?? {}, range)),
    );

  facts.pin = pinOf(described.accessor);
  facts.decorators = decoratorsOf(described, range);
  for (const { parameters } of facts.constructors)
    restoreParameters(parameters, described.parameters);
  for (const property of facts.properties) property.isAssigned = true;
  // Declaration files show a parameter property as any other. One that the manifest lacks is not injected.
  facts.parameterProperties = facts.properties
    .filter(
      ({ name, isStatic }) =>
        !isStatic && !described.properties.some((each) => each.name === name),
    )
    .map(({ name }) => name);

  const hasMethods = described.methods.every((each) => {
    const method = facts.methods.find(
      ({ name, isStatic }) =>
        name === each.name && isStatic === (each.static ?? false),
    );
    if (!method) return false;
    Object.assign(method, {
      pin: pinOf(each.accessor),
      decorators: decoratorsOf(each, range),
      returns: each.returns,
      partOf: each.partOf,
    });
    restoreParameters(method.parameters, each.parameters);
    return method.parameters.length === each.parameters.length;
  });
  const hasProperties = described.properties.every((each) => {
    const property = facts.properties.find(
      ({ name, isStatic }) => name === each.name && !isStatic,
    );
    const type = each.type
      ? syntaxOf(each.type, property?.range ?? range, siteOf)
      : property?.type;
    if (!property || !type) return false;
    const marks = [each.relative ? "Relative" : "Inject"].map(
      (runtime): DecoratorFacts => ({ path: [], runtime, range }),
    );
    Object.assign(property, {
      type,
      isOptional: each.optional ?? false,
      decorators: [...marks, ...decoratorsOf(each, range)],
    });
    return true;
  });
  const hasFunctions = (described.functions ?? []).every((each) => {
    const property = facts.properties.find(
      ({ name, isStatic }) =>
        name === each.name && isStatic === (each.static ?? false),
    );
    const site =
      each.source && siteOf(each.source.from, each.source.path, "value");
    if (!property || (each.source && !site)) return false;
    property.pin = pinOf(each.accessor);
    property.decorators = decoratorsOf(each, range);
    property.published = {
      isTentative: each.tentative ?? false,
      returns: each.returns,
      partOf: each.partOf,
      source: site && {
        kind: "reference",
        declaredAt: { file: site.block.file, start: site.facts.range.start },
        isValue: true,
        path: [site.facts.name],
        args: [],
        range,
      },
    };
    return true;
  });
  const longest = Math.max(
    0,
    ...facts.constructors
      .filter(({ visibility }) => visibility !== "private")
      .map(({ parameters }) => parameters.length),
  );
  return (
    hasMethods &&
    hasProperties &&
    hasFunctions &&
    (longest === described.parameters.length ||
      facts.constructors.some(({ visibility }) => visibility === "private"))
  );
}

function decoratorsOf(
  { assisted, named }: { assisted?: boolean; named?: string },
  range: Range,
): DecoratorFacts[] {
  return [
    ...(assisted ? [{ path: [], runtime: "Assisted", range }] : []),
    ...(named === undefined
      ? []
      : [
          {
            path: [],
            runtime: "Inject",
            argument: { kind: "string" as const, text: named },
            range,
          },
        ]),
  ];
}

function syntaxOf(
  type: ManifestType,
  range: Range,
  siteOf: SiteOf,
): TypeSyntax | undefined {
  if ("text" in type)
    return type.kind === "parameter"
      ? { kind: "reference", path: [type.text], args: [], range }
      : { kind: type.kind, text: type.text };
  const args = type.args.map((each) => syntaxOf(each, range, siteOf));
  if (!args.every((each) => each !== undefined)) return undefined;
  const last = args.at(-1);

  if (type.kind === "reference") {
    const { from } = type;
    const path = type.path.filter((name) => name !== "export=");
    if (from === "global")
      return { kind: "reference", path: ["globalThis", ...path], args, range };
    if (!from.startsWith("."))
      return {
        kind: "reference",
        module: {
          specifier: from === "runtime" ? "@di-gen/runtime" : from,
          range,
        },
        path,
        args,
        range,
      };
    const own = siteOf(from, path);
    const site = own ?? siteOf(from, path.slice(0, -1));
    if (!own && site?.facts.kind !== "enum") return undefined;
    return (
      site && {
        kind: "reference",
        member: own ? undefined : path.at(-1),
        declaredAt: { file: site.block.file, start: site.facts.range.start },
        path,
        args,
        range,
      }
    );
  }
  if (type.kind === "function")
    return (
      last && {
        kind: "function",
        parameters: type.parameters,
        types: args.slice(0, -1),
        result: last,
      }
    );
  if (type.kind === "union" || type.kind === "intersection")
    return { kind: type.kind, members: args };
  return (
    last && { kind: "array", element: last, isReadonly: type.kind !== "array" }
  );
}
