import * as messages from "../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type {
  InferredSyntax,
  ReferenceSyntax,
  TypeParameterFacts,
  TypeSyntax,
} from "../scan/facts.js";
import { Memo } from "../support/collections.js";
import type { Site } from "./blocks.js";
import type { Context } from "./context.js";
import type { Declarations } from "./declarations.js";
import { DeclaredTypes } from "./declared-types.js";
import type { Entity } from "./entities.js";
import type { Modules } from "./modules.js";
import type { Names } from "./names.js";
import { isRuntimeName } from "./runtime-names.js";
import type { Spellings } from "./spellings.js";
import {
  findType,
  isNominal,
  keyword,
  makeType,
  withName,
  withoutAliases,
  type Type,
  type TypeOfKind,
} from "./types.js";

/** Turns type syntax into types. It asks the type checker only where following names is not enough. */
export class TypeLinker {
  private readonly declared: DeclaredTypes;
  private readonly markers = new Memo<string, Type>();

  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly spellings: Spellings,
  ) {
    this.declared = new DeclaredTypes(
      this,
      modules,
      names,
      declarations,
      spellings,
    );
  }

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
      case "tuple":
      case "object":
        return makeType({
          kind: "anonymous",
          text: `an unnamed ${syntax.kind}`,
          place: context.block.id,
        });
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
    return this.declared.selfType(site);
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

    const entity = (
      declaredAt
        ? this.entitiesAt(declaredAt, name)
        : this.names.find(context.block, syntax, "type")
    )[0];
    if (entity?.kind === "declared")
      return this.declared.link(entity, args, syntax, context);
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
      const own = this.spellings.of(entity, context);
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

  /** The defaults of a class's or method's type parameters. */
  defaultsOf(
    typeParameters: TypeParameterFacts[],
    context: Context,
  ): (Type | undefined)[] {
    return typeParameters.map(
      (parameter) => parameter.default && this.link(parameter.default, context),
    );
  }

  /** A computed type is the class, interface or primitive that it comes to. Otherwise it is a key of its own. */
  evaluate(written: Type, question: InferredSyntax, context: Context): Type {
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
}

function unresolved(text: string, problem: Problem): Type {
  return makeType({ kind: "unresolved", text, problem });
}
