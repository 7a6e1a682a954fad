import type { ReferenceSyntax, TypeSyntax } from "../../model/facts/facts.js";
import { mayBeAnything } from "../../model/types/reductions.js";
import type { Declaration, Type, TypeOfKind } from "../../model/types/type.js";
import {
  expandAlias,
  isAlias,
  keyword,
  makeType,
  substitute,
  substitutionFor,
  withoutAliases,
} from "../../model/types/types.js";
import type { Site } from "../names/blocks.js";
import { typeParametersOf, type Declarations } from "../names/declarations.js";
import type { Entity } from "../names/entities.js";
import type { Modules } from "../names/modules.js";
import type { Names } from "../names/names.js";
import type { Spellings } from "../names/spellings.js";
import { TrackedMemo } from "../names/tracking.js";
import { contextOf, placed, type Context } from "./context.js";
import { isTransparent, standIn } from "./settle.js";

/** Makes the type of a name that has been followed to its declaration: fills in defaults, looks through aliases, and chooses how to spell it. */
export class DeclaredTypes {
  private readonly aliases: TrackedMemo<Declaration, boolean>;
  private readonly selfTypes: TrackedMemo<
    Site["facts"],
    TypeOfKind<"declared">
  >;
  private readonly defaults: TrackedMemo<TypeSyntax, Type>;

  constructor(
    private readonly readType: (syntax: TypeSyntax, context: Context) => Type,
    modules: Modules,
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
    return {
      kind: "declared",
      declaration,
      spelling,
      writtenArgs,
      args,
      id,
      isPending: false,
    };
  }

  read(
    entity: Entity & { kind: "declared" },
    written: Type[],
    syntax: ReferenceSyntax,
    context: Context,
  ): Type {
    const declaration = this.declarations.typeAt(entity.site);
    const named = (args: Type[], writtenArgs: number): Type =>
      makeType(
        {
          kind: "declared",
          declaration,
          spelling: this.spellings.of(entity, context),
          writtenArgs,
        },
        args,
      );
    if (syntax.isHead) return named([], 0);
    if (
      declaration.id === "global#Array" ||
      declaration.id === "global#ReadonlyArray"
    )
      return makeType(
        { kind: "array", isReadonly: declaration.name !== "Array" },
        written,
      );
    // The commonest type of all, which every reference can share.
    if (
      declaration.kind === "class" &&
      declaration.typeParameters.length === 0 &&
      !entity.route
    )
      return this.selfType(entity.site);

    const given = entity.site.isLocal
      ? [...this.outerArguments(declaration, syntax, context), ...written]
      : written;
    const type = named(this.withDefaults(declaration, given), given.length);
    if (!isAlias(type)) return this.republishedClass(declaration, type) ?? type;
    this.readAlias(declaration);
    const target = expandAlias(type);
    if (target && isTransparent(target)) return standIn(target, type);
    return declaration.isComputed ? placed(type, syntax, context) : type;
  }

  /** A class that a generic function returns has that function's type parameters too. */
  private outerArguments(
    { typeParameters }: Declaration,
    { args, outer = [] }: ReferenceSyntax,
    context: Context,
  ): Type[] {
    return typeParameters
      .slice(0, typeParameters.length - args.length)
      .map((name) => {
        const given = outer.findLast((each) => each.name === name);
        return given ? this.readType(given.type, context) : keyword("unknown");
      });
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
    const target = this.readType(parent, contextOf(site));
    return target.kind === "declared"
      ? { ...target, spelling: undefined, written }
      : undefined;
  }

  private readAlias(declaration: Declaration): void {
    const compute = (): boolean => {
      const [site] = this.declarations.sitesOf(declaration);
      if (site?.facts.kind !== "alias") return false;
      const body = site.facts.type;
      // What is inside an object or a mapped type says nothing about the alias, and may lead through a whole library.
      if (body.kind === "object" && body.members.length > 0) return true;
      const isGeneric = declaration.typeParameters.length > 0;
      if (
        body.kind === "verbatim" &&
        (isGeneric || (!declaration.isOwn && !body.isConditional))
      ) {
        declaration.isComputed = body.isConditional;
        return true;
      }
      declaration.standsFor = this.readType(body, contextOf(site));
      declaration.isComputed =
        isGeneric && mayBeAnything(withoutAliases(declaration.standsFor));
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
            () => withoutPlaces(this.readType(syntax, contextOf(site))),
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

/** A default is known by the way that it is written, as is all that is filled in. */
function withoutPlaces(type: Type): Type {
  return type.isPending
    ? { ...type, args: type.args.map(withoutPlaces), at: undefined }
    : type;
}
