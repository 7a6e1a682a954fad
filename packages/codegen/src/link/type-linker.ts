import * as messages from "../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type {
  InferredSyntax,
  ReferenceSyntax,
  TypeParameterFacts,
  TypeSyntax,
} from "../scan/facts.js";
import { Memo } from "../support/collections.js";
import type { Block, Site } from "./blocks.js";
import { typeParametersOf, type Declarations } from "./declarations.js";
import type { Modules } from "./modules.js";
import type { Entity, Names } from "./names.js";
import type { PackageExports } from "./package-exports.js";
import { annotations, isRuntimeName } from "./runtime-names.js";
import {
  expandAlias,
  findType,
  isNominal,
  keyword,
  makeType,
  substitute,
  substitutionFor,
  withName,
  withoutAliases,
  type Declaration,
  type Spelling,
  type Type,
  type TypeOfKind,
} from "./types.js";

/** Where a piece of syntax stands. */
export interface Context {
  block: Block;
  typeParameters: string[];
  /** In the body of an alias: computed types are worked out where the alias is used. */
  isInAlias?: boolean;
  /** The syntax is the checker's answer, so there is no point in asking again. */
  isSettled?: boolean;
}

export function contextOf(site: Site): Context {
  return {
    block: site.block,
    typeParameters: typeParametersOf(site).map(({ name }) => name),
  };
}

/** Turns type syntax into types. It asks the type checker only where following names is not enough. */
export class TypeLinker {
  private readonly aliases = new Memo<Declaration, boolean>();
  private readonly selfTypes = new Memo<
    Site["facts"],
    TypeOfKind<"declared">
  >();
  private readonly markers = new Memo<string, Type>();
  private readonly defaults = new Memo<TypeSyntax, Type>();

  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly packageExports: PackageExports,
  ) {}

  link(syntax: TypeSyntax, context: Context): Type {
    const link = (part: TypeSyntax): Type => this.link(part, context);
    switch (syntax.kind) {
      case "reference":
        return this.linkReference(syntax, context);
      case "inferred":
        return this.ask(syntax, context) ?? this.uninferred(syntax, context);
      case "keyword":
      case "string":
        return makeType(syntax);
      case "anonymous":
        return makeType({ ...syntax, place: context.block.id });
      case "union":
      case "intersection":
        return makeType({ kind: syntax.kind }, syntax.members.map(link));
      case "array":
        return makeType({ kind: "array", isReadonly: syntax.isReadonly }, [
          link(syntax.element),
        ]);
      case "function":
        return makeType(
          { kind: "function", parameters: syntax.parameters },
          [...syntax.types, syntax.result].map(link),
        );
      case "verbatim": {
        const { texts, isComputed, references, range } = syntax;
        const inner = {
          ...context,
          isSettled: context.isSettled || isComputed,
        };
        const written = makeType(
          { kind: "verbatim", texts, isComputed },
          references.map((part) => this.link(part, inner)),
        );
        return isComputed
          ? this.evaluate(
              written,
              { kind: "inferred", of: "type", range },
              context,
            )
          : written;
      }
    }
  }

  /** The value of a decorator's argument, if it is a string that is known at build time. */
  linkName(syntax: TypeSyntax, context: Context): Type | undefined {
    const name = withoutAliases(this.link(syntax, context));
    return name.kind === "string" ? name : undefined;
  }

  /** The type that a class declares, with its own type parameters as arguments. */
  selfType(site: Site): TypeOfKind<"declared"> {
    return this.selfTypes.get(site.facts, () => this.linkSelf(site));
  }

  private linkSelf(site: Site): TypeOfKind<"declared"> {
    const declaration = this.declarations.typeAt(site);
    const args = declaration.typeParameters.map((name) =>
      makeType({ kind: "parameter", name }),
    );
    const [spelling, writtenArgs] = [
      this.declarations.spellingOf(site),
      args.length,
    ];
    const { id } = makeType(
      { kind: "declared", declaration, writtenArgs },
      args,
    );
    return { kind: "declared", declaration, spelling, writtenArgs, args, id };
  }

  private linkReference(syntax: ReferenceSyntax, context: Context): Type {
    const { path, module, declaredAt, isValue, range } = syntax;
    const name = path.join(".");
    if (
      !module &&
      !declaredAt &&
      !isValue &&
      context.typeParameters.includes(name)
    )
      return makeType({ kind: "parameter", name });

    const inner =
      context.isInAlias && this.modules.isOwnFile(context.block.file)
        ? { ...context, isInAlias: false }
        : context;
    const args = syntax.args.map((argument) => this.link(argument, inner));
    if (isValue) return this.linkValue(syntax, args, context);

    const [entity] = declaredAt
      ? this.entitiesAt(declaredAt, name)
      : this.names.find(context.block, syntax, "type");
    if (entity?.kind === "declared")
      return this.linkDeclared(entity, args, syntax, context);
    if (entity?.kind === "runtime" && entity.member) {
      const [first, second] = args;
      const { member } = entity;
      if (!first)
        return this.markers.get(member, () =>
          makeType({ kind: "runtime", name: member }),
        );
      return entity.member === "Named" && first && second
        ? withName(first, second)
        : makeType({ kind: "runtime", name: entity.member }, args);
    }
    if (entity?.kind === "output" && entity.member)
      return makeType({ kind: "container", name: entity.member });
    if (entity?.kind === "missing") {
      const { reference, file } = entity;
      const span = this.modules.isOwnFile(file)
        ? spanIn(file, reference.range)
        : spanIn(context.block.file, range);
      return unresolved(
        name,
        messages.unresolvedImport(
          reference.specifier,
          isRuntimeName(path.at(-1) ?? ""),
          span,
        ),
      );
    }
    if (declaredAt)
      return makeType({
        kind: "anonymous",
        text: name,
        place: `${declaredAt.file}@${declaredAt.start}`,
      });
    // Names are also declared in ways that only the checker follows: augmentations, enum members, JavaScript.
    const inferred = context.isSettled
      ? undefined
      : this.ask({ kind: "inferred", of: "type", range }, context);
    return (
      inferred ??
      unresolved(
        name,
        messages.unresolvedType(name, spanIn(context.block.file, range)),
      )
    );
  }

  private entitiesAt(
    place: { file: string; start: number },
    name: string,
  ): Entity[] {
    if (this.modules.frontend.runtimeNameOf(place.file))
      return [{ kind: "runtime", member: name }];
    const site = this.modules.siteAt(place);
    return site ? [{ kind: "declared", site }] : [];
  }

  /** `typeof a.b.c`: the longest start of the path that is a declaration, and then its members. */
  private linkValue(
    syntax: ReferenceSyntax,
    args: Type[],
    context: Context,
  ): Type {
    for (let length = syntax.path.length; length > 0; length--) {
      const [entity] = syntax.declaredAt
        ? this.entitiesAt(syntax.declaredAt, "")
        : this.names.find(
            context.block,
            { ...syntax, path: syntax.path.slice(0, length) },
            "value",
          );
      if (entity?.kind !== "declared") continue;
      const members = syntax.path.slice(length);
      const own = this.spellingOf(entity, context);
      const spelling = own && { ...own, path: [...own.path, ...members] };
      const declaration = this.declarations.valueAt(entity.site, members);
      return makeType(
        { kind: "declared", declaration, spelling, writtenArgs: args.length },
        args,
      );
    }
    return makeType({
      kind: "anonymous",
      text: `typeof ${syntax.path.join(".")}`,
      place: `${context.block.file}@${syntax.range.start}`,
    });
  }

  private linkDeclared(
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
        spelling: this.spellingOf(entity, context),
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
      ? this.evaluate(type, { kind: "inferred", of: "type", range }, context)
      : type;
  }

  /** The defaults of a class's or method's type parameters. */
  defaultsOf(
    typeParameters: TypeParameterFacts[],
    context: Context,
  ): (Type | undefined)[] {
    return typeParameters.map(
      (parameter) => parameter.default && this.link(parameter.default, context),
    );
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
    const target = this.link(parent, contextOf(site));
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
          : this.link(body, { ...contextOf(site), isInAlias: true });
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
            () => this.link(syntax, { ...contextOf(site), isSettled: true }),
            value,
          );
      }
      args.push(
        substitute(value, substitutionFor(declaration.typeParameters, args)),
      );
    }
    return args;
  }

  /** A computed type is the class, interface or primitive that it comes to. Otherwise it is a key of its own. */
  private evaluate(
    written: Type,
    question: InferredSyntax,
    context: Context,
  ): Type {
    if (
      context.isSettled ||
      context.isInAlias ||
      findType(written, ({ kind }) => kind === "parameter")
    )
      return written;
    const result = this.ask(question, context);
    if (!result || findType(result, ({ kind }) => kind === "anonymous"))
      return written;
    const isPlainAlias =
      written.kind === "declared" && written.args.length === 0;
    return isPlainAlias && !isNominal(result)
      ? written
      : { ...result, written };
  }

  private ask(question: InferredSyntax, context: Context): Type | undefined {
    const answer = this.modules.frontend.infer(context.block.file, question);
    return answer && this.link(answer, { ...context, isSettled: true });
  }

  private uninferred({ of, range }: InferredSyntax, { block }: Context): Type {
    return of === "base"
      ? unresolved("base", messages.unresolvedBase(spanIn(block.file, range)))
      : keyword("any");
  }

  /** A route through a package holds only where the output can take it too: another package's dependencies may be out of reach. */
  private spellingOf(
    { site, route }: Entity & { kind: "declared" },
    context: Context,
  ): Spelling | undefined {
    const { file } = context.block;
    const holds =
      route &&
      this.modules.isOwnFile(file) &&
      (!this.modules.origins.packageOf(file) ||
        this.packageExports.worksFromOutput(route.specifier, file));
    // What joins the graph has one spelling, which knows whether it is a value.
    if (
      !holds ||
      (this.modules.isOwnFile(site.block.file) &&
        this.declarations.spellingOf(site))
    )
      return this.declarations.spellingOf(site);
    return {
      from: "package",
      specifier: route.specifier,
      path: route.path.length > 0 ? route.path : ["export="],
    };
  }
}

function unresolved(text: string, problem: Problem): Type {
  return makeType({ kind: "unresolved", text, problem });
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
