// Writes down what a library's classes say only in their source: decorators, private types, method bodies.
import * as messages from "../diagnostics/messages/packages.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { Project } from "../frontend/project.js";
import { readDecorators } from "../link/bindings/annotations.js";
import type { Linker } from "../link/bindings/linker.js";
import { linkProperties } from "../link/bindings/properties.js";
import { contextOf } from "../link/keys/context.js";
import type { Ancestor } from "../link/keys/heritage.js";
import { libraryAncestorsOf } from "../link/libraries/ancestors.js";
import { idOf, type Site } from "../link/names/blocks.js";
import { isClassSite } from "../link/names/declarations.js";
import type { Exported } from "../link/names/package-exports.js";
import type { Catalog } from "../model/catalog.js";
import type { DecoratorFacts, ParameterFacts } from "../model/facts/facts.js";
import { describeType } from "../model/types/type-text.js";
import type { Declaration, Type } from "../model/types/type.js";
import { nameAndTypeOf } from "../model/types/types.js";
import {
  type Manifest,
  type ManifestClass,
  type ManifestType,
} from "../project/manifest.js";
import type { PackageFile } from "../project/packages.js";
import { lifetimeMarkers } from "../support/runtime-names.js";
import { entrySourcesOf } from "./entries.js";
import { describeFunctions } from "./functions.js";

export function describeLibrary(
  library: PackageFile,
  project: Project,
  catalog: Catalog,
  linker: Linker,
): { exports: Manifest["exports"]; problems: Problem[] } {
  const describer = new Describer(library, project, catalog, linker);
  const isOurs = ({ span }: Declaration): boolean =>
    project.packages.holding(span.file)?.folder === library.folder;

  const needed = [
    ...catalog.bindings.map(({ owner }) => owner),
    ...catalog.scopes.map(({ type }) => type),
    ...catalog.inputs.types,
  ].filter(({ spelling }) => spelling);
  const hidden = needed
    .map(({ declaration }) => declaration)
    .filter(
      (each) =>
        isOurs(each) && describer.exported.get(each.id)?.isTypeOnly !== false,
    );
  const problems = hidden
    .filter(({ id, kind }) => kind === "class" || !describer.exported.has(id))
    .map(({ name, span }) => messages.notPublic(name, library.name, span));

  const interfaces = new Set(
    [...catalog.scopes.map(({ type }) => type), ...catalog.inputs.types].map(
      ({ declaration }) => declaration,
    ),
  );
  const exports = [...describer.exported.values()].flatMap(
    ({ site, from, path, isTypeOnly }) => {
      if (site.facts.kind !== "class" && site.facts.kind !== "interface")
        return [];
      const declaration = linker.declarations.typeAt(site);
      if (interfaces.has(declaration)) return [{ from, path, classes: [] }];
      const own = linker.declarations.classOf(declaration);
      if (!own || isTypeOnly || !isOurs(declaration) || !describer.matters(own))
        return [];
      return [{ from, path, classes: describer.describeChain(declaration) }];
    },
  );
  return { exports, problems: [...problems, ...describer.problems] };
}

class Describer {
  readonly problems: Problem[] = [];
  /** By declaration, under the first entry that exports it. */
  readonly exported = new Map<string, Exported & { from: string }>();

  constructor(
    private readonly library: PackageFile,
    private readonly project: Project,
    private readonly catalog: Catalog,
    private readonly linker: Linker,
  ) {
    for (const [from, file] of entrySourcesOf(library, project)) {
      const module = {
        kind: "module" as const,
        blocks: [linker.modules.file(file)],
        isPackage: false,
      };
      for (const each of linker.packageExports.exportsOf([module]).values()) {
        const known = this.exported.get(idOf(each.site));
        if (!known || (known.isTypeOnly && !each.isTypeOnly))
          this.exported.set(idOf(each.site), { ...each, from });
      }
    }
  }

  /** A service, or a class that passes something on to the application's subclasses. */
  matters(site: Site): boolean {
    const { candidates, declarations, heritage } = this.linker;
    if (
      candidates.mayHaveMarker(site) ||
      candidates.mayHaveInjectedProperties(site)
    )
      return true;
    const isDecorated = ({ site: { facts } }: Ancestor): boolean =>
      facts.constructors.some(({ parameters }) =>
        parameters.some(({ decorators }) => decorators.length > 0),
      );
    return (
      isClassSite(site) &&
      heritage.ancestorsOf(declarations.typeAt(site)).some(isDecorated)
    );
  }

  describeChain(declaration: Declaration): ManifestClass[] {
    const { heritage } = this.linker;
    for (const { site } of heritage.ancestorsOf(declaration)) {
      const isLost =
        site.isLocal &&
        site.facts.properties.some((each) =>
          this.linker.candidates.mayBeInjected(each, site.block),
        );
      if (isLost)
        this.problems.push(
          messages.mixinInLibrary(declaration.name, declaration.span),
        );
    }
    return libraryAncestorsOf(
      declaration,
      this.library,
      this.project,
      heritage,
    ).map((ancestor) => this.describeClass(ancestor, declaration));
  }

  private describeClass(
    { site, declaration }: Ancestor,
    exported: Declaration,
  ): ManifestClass {
    const { facts } = site;
    const read = (
      decorators: DecoratorFacts[],
    ): { assisted?: true; named?: string } => {
      const { marks, name } = readDecorators(
        this.linker,
        decorators,
        contextOf(site),
        [],
      );
      return {
        assisted: marks.includes("Assisted") || undefined,
        named: textOf(name),
      };
    };
    const parameters = (list: ParameterFacts[]): ManifestClass["parameters"] =>
      list.map(({ decorators }) => read(decorators));
    const longest =
      facts.constructors
        .map((signature) => signature.parameters)
        .sort((a, b) => b.length - a.length)[0] ?? [];
    const isModule = this.linker.markers
      .of(exported)
      .some(({ type }) => lifetimeMarkers.get(type.name)?.isModule);

    const properties = linkProperties(this.linker, declaration, []).flatMap(
      ({ name, type, isOptional, isRelative }) => {
        const own = facts.properties.find(
          (each) => each.name === name && !each.isStatic,
        );
        if (!own) return [];
        const written =
          own.visibility === "private" ? this.describeType(type) : undefined;
        if (own.visibility === "private" && !written)
          this.problems.push(
            messages.privateTypeHidden(
              name,
              describeType(type),
              spanIn(site.block.file, own.typeRange),
            ),
          );
        return [
          {
            name,
            named: textOf(nameAndTypeOf(type)?.name),
            optional: isOptional || undefined,
            relative: isRelative || undefined,
            type: written,
          },
        ];
      },
    );
    const methods = (
      isModule
        ? this.linker.modules.frontend.methodsOf(site.block.file, facts)
        : []
    )
      .filter(({ visibility }) => visibility === "public")
      .map(
        ({
          name,
          isStatic,
          pin,
          decorators,
          returns,
          partOf,
          parameters: list,
        }) => ({
          name,
          static: isStatic || undefined,
          accessor: pin?.name,
          named: read(decorators).named,
          parameters: parameters(list),
          returns,
          partOf,
        }),
      );
    const functions = isModule
      ? describeFunctions(site, exported, this.catalog, this.linker, {
          library: this.library.name,
          exported: this.exported,
          problems: this.problems,
        })
      : [];
    return {
      name: declaration.name,
      accessor: facts.pin?.name,
      named: read(facts.decorators).named,
      parameters: parameters(longest),
      properties,
      methods,
      functions: functions.length > 0 ? functions : undefined,
    };
  }

  /** In terms of what the application can import. */
  private describeType(type: Type): ManifestType | undefined {
    const args = (
      type.kind === "declared"
        ? type.args.slice(0, type.writtenArgs)
        : type.args
    ).map((each) => this.describeType(each));
    return (
      (args.every((each) => each !== undefined)
        ? this.describeHead(type, args)
        : undefined) ??
      (type.written && this.describeType(type.written))
    );
  }

  private describeHead(
    type: Type,
    args: ManifestType[],
  ): ManifestType | undefined {
    switch (type.kind) {
      case "keyword":
      case "string":
        return { kind: type.kind, text: type.text };
      case "parameter":
        return { kind: "parameter", text: type.name };
      case "union":
      case "intersection":
        return { kind: type.kind, args };
      case "array":
        return { kind: type.isReadonly ? "readonly array" : "array", args };
      case "function":
        return { kind: "function", parameters: type.parameters, args };
      case "runtime":
        return { kind: "reference", from: "runtime", path: [type.name], args };
      case "declared": {
        const { declaration, spelling } = type;
        const outside =
          spelling?.from === "package"
            ? spelling.specifier
            : spelling?.from === "global"
              ? "global"
              : undefined;
        const owner =
          declaration.enumeration &&
          this.describeType(declaration.enumeration.type);
        if (owner?.kind === "reference")
          return {
            ...owner,
            path: [
              ...owner.path,
              declaration.name.slice(declaration.name.indexOf(".") + 1),
            ],
          };
        const { from, path } = this.exported.get(declaration.id) ?? {
          from: outside,
          path: spelling?.path ?? [],
        };
        return from === undefined || declaration.kind === "value"
          ? undefined
          : { kind: "reference", from, path, args };
      }
      default:
        return undefined;
    }
  }
}

function textOf(name: Type | undefined): string | undefined {
  return name?.kind === "string" ? name.text : undefined;
}
