import type { ReferenceSyntax, TypeSyntax } from "../scan/facts.js";
import type { Site } from "./blocks.js";
import { contextOf, type Context } from "./context.js";
import { typeParametersOf, type Declarations } from "./declarations.js";
import type { Entity } from "./entities.js";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import { annotations } from "./runtime-names.js";
import type { Spellings } from "./spellings.js";
import { TrackedMemo } from "./tracking.js";
import type { TypeLinker } from "./type-linker.js";
import {
  expandAlias,
  isNominal,
  keyword,
  makeType,
  substitute,
  substitutionFor,
  withoutAliases,
  type Declaration,
  type Type,
  type TypeOfKind,
} from "./types.js";

/** Makes the type of a name that has been followed to its declaration: fills in defaults, looks through aliases, and chooses how to spell it. */
export class DeclaredTypes {
  private readonly aliases: TrackedMemo<Declaration, boolean>;
  private readonly selfTypes: TrackedMemo<
    Site["facts"],
    TypeOfKind<"declared">
  >;
  private readonly defaults: TrackedMemo<TypeSyntax, Type>;

  constructor(
    private readonly types: TypeLinker,
    private readonly modules: Modules,
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly spellings: Spellings,
  ) {
    this.aliases = new TrackedMemo(modules.tracker);
    this.selfTypes = new TrackedMemo(modules.tracker);
    this.defaults = new TrackedMemo(modules.tracker);
  }

  selfType(site: Site): TypeOfKind<"declared"> {
    return this.selfTypes.get(site.facts, () => this.linkSelf(site));
  }

  private linkSelf(site: Site): TypeOfKind<"declared"> {
    const declaration = this.declarations.typeAt(site);
    const args = declaration.typeParameters.map((name) =>
      makeType({ kind: "parameter", name }),
    );
    const spelling = this.declarations.spellingOf(site);
    const writtenArgs = args.length;
    const { id } =
      writtenArgs === 0
        ? declaration
        : makeType({ kind: "declared", declaration, writtenArgs }, args);
    return { kind: "declared", declaration, spelling, writtenArgs, args, id };
  }

  link(
    entity: Entity & { kind: "declared" },
    given: Type[],
    { range }: ReferenceSyntax,
    context: Context,
  ): Type {
    const declaration = this.declarations.typeAt(entity.site);
    if (
      declaration.id === "global#Array" ||
      declaration.id === "global#ReadonlyArray"
    ) {
      return makeType(
        { kind: "array", isReadonly: declaration.name !== "Array" },
        given,
      );
    }
    // The commonest type of all, which every reference can share.
    if (
      declaration.kind === "class" &&
      declaration.typeParameters.length === 0 &&
      !entity.route
    )
      return this.selfType(entity.site);
    const args = this.withDefaults(declaration, given);
    const type = makeType(
      {
        kind: "declared",
        declaration,
        spelling: this.spellings.of(entity, context),
        writtenArgs: given.length,
      },
      args,
    );
    if (declaration.kind !== "alias")
      return this.republishedClass(declaration, type) ?? type;

    this.linkAlias(declaration);
    const target = expandAlias(type);
    if (
      target &&
      (isNominal(target) ||
        isTransparent(target) ||
        target.kind === "unresolved")
    ) {
      // The alias is the user's way to a type that a package may not export.
      const isReachable =
        target.kind !== "declared" ||
        this.modules.isOwnFile(entity.site.block.file) ||
        target.spelling?.from === "global";
      return isReachable
        ? { ...target, written: type }
        : { ...target, spelling: undefined, written: type };
    }
    const end = withoutAliases(type);
    const isComputed =
      (end.kind === "verbatim" && end.isComputed) || isNonNullable(end);
    return isComputed
      ? this.types.evaluate(
          type,
          { kind: "inferred", of: "type", range },
          context,
        )
      : type;
  }

  /** `@types/node` makes the class `URL` of `node:url` global as an empty interface that extends it. The two are one type. */
  private republishedClass(
    declaration: Declaration,
    written: Type,
  ): Type | undefined {
    const [site, merged] = this.declarations.sitesOf(declaration);
    if (
      declaration.isOwn ||
      merged ||
      site?.block.home.kind !== "global" ||
      site.facts.kind !== "interface"
    )
      return undefined;
    const [parent, other] = site.facts.extends;
    if (!parent || other || !site.facts.isEmpty || written.args.length > 0)
      return undefined;
    const [entity] = this.names.find(site.block, parent, "type");
    if (
      entity?.kind !== "declared" ||
      entity.site.facts.kind !== "class" ||
      entity.site.facts.name !== declaration.name
    )
      return undefined;
    const target = this.types.link(parent, contextOf(site));
    return target.kind === "declared"
      ? { ...target, spelling: undefined, written }
      : undefined;
  }

  private linkAlias(declaration: Declaration): void {
    const compute = (): boolean => {
      const [site] = this.declarations.sitesOf(declaration);
      if (site?.facts.kind !== "alias") return false;
      const body = site.facts.type;
      // What is inside an object or computed type says nothing about the alias, and may lead through a whole library.
      declaration.standsFor =
        body.kind === "verbatim"
          ? makeType({
              kind: "verbatim",
              texts: [body.texts.join(" ")],
              isComputed: body.isComputed,
            })
          : this.types.link(body, { ...contextOf(site), isInAlias: true });
      return true;
    };
    this.aliases.get(declaration, compute, false);
  }

  /** `Repo` and `Repo<User>` are one key where `User` is the default. */
  private withDefaults(declaration: Declaration, given: Type[]): Type[] {
    const args = given.slice(0, declaration.typeParameters.length);
    for (
      let index = args.length;
      index < declaration.typeParameters.length;
      index++
    ) {
      let value = keyword("unknown");
      for (const site of this.declarations.sitesOf(declaration)) {
        const syntax = typeParametersOf(site)[index]?.default;
        if (syntax)
          value = this.defaults.get(
            syntax,
            () =>
              this.types.link(syntax, { ...contextOf(site), isSettled: true }),
            value,
          );
      }
      args.push(
        substitute(value, substitutionFor(declaration.typeParameters, args)),
      );
    }
    return args;
  }
}

/** An alias of one of these can be no key of its own. */
function isTransparent(type: Type): boolean {
  return (
    type.kind === "container" ||
    (type.kind === "runtime" && annotations.has(type.name))
  );
}

/** `T & {}`, as `NonNullable<T>` is defined. */
function isNonNullable(type: Type): boolean {
  return (
    type.kind === "intersection" &&
    type.args.some(
      (part) =>
        part.kind === "verbatim" && /^\{\s*\}$/.test(part.texts.join("_")),
    )
  );
}
