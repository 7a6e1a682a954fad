import * as deno from "../../diagnostics/messages/deno.js";
import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem, type Span } from "../../diagnostics/problem.js";
import type {
  InferredSyntax,
  ReferenceSyntax,
  TypeSyntax,
} from "../../model/facts/type-syntax.js";
import type { Spelling, Type, TypeOfKind } from "../../model/types/type.js";
import {
  keyword,
  makeType,
  substitute,
  substitutionFor,
  unchanged,
  withName,
  withoutAliases,
} from "../../model/types/types.js";
import { Memo } from "../../support/collections.js";
import { isRuntimeName } from "../../support/runtime-names.js";
import { Block, type Site } from "../names/blocks.js";
import type { Declarations } from "../names/declarations.js";
import type { Entity } from "../names/entities.js";
import type { Modules } from "../names/modules.js";
import type { Names } from "../names/names.js";
import type { Spellings } from "../names/spellings.js";
import { contextOf, placed, type Context } from "./context.js";
import { DeclaredTypes } from "./declared-types.js";
import { readGenericCall } from "./generic-calls.js";
import { opaqueGlobal, opaqueType } from "./opaque-types.js";
import { Settler, type Reader } from "./settle.js";
import { unnamed, ValueTypes } from "./value-types.js";
/** Turns type syntax into types. It asks the type checker only where following names is not enough. */
export class TypeLinker implements Reader {
  readonly settler: Settler;
  private readonly declared: DeclaredTypes;
  private readonly values: ValueTypes;
  private readonly markers = new Memo<string, Type>();

  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    private readonly declarations: Declarations,
    spellings: Spellings,
    private readonly outsider: string,
  ) {
    this.declared = new DeclaredTypes(
      (syntax, context) => this.read(syntax, context),
      modules,
      names,
      declarations,
      spellings,
    );
    this.values = new ValueTypes(modules, names, declarations, spellings);
    this.settler = new Settler(modules, this, outsider);
  }

  /** The type in the form that keys have, with the type parameters filled in. */
  link(syntax: TypeSyntax, context: Context, substitution = unchanged): Type {
    return this.settler.settle(
      substitute(this.read(syntax, context), substitution),
    );
  }

  /** The type as it is written, with each name followed to its declaration. Nothing is computed yet. */
  read(syntax: TypeSyntax, context: Context): Type {
    const read = (part: TypeSyntax): Type => this.read(part, context);
    const found = (type: Type, origin = ""): Type =>
      context.isAnswer ? { ...type, origin } : type;
    switch (syntax.kind) {
      case "reference":
        return this.readReference(syntax, context);
      case "inferred":
        return this.ask(syntax, context) ?? uninferred(syntax, context);
      case "keyword":
      case "string":
        return makeType({ kind: syntax.kind, text: syntax.text });
      case "anonymous": {
        const { text, identity, isLiteral } = syntax;
        return identity === undefined
          ? unnamed(text, { file: context.block.id, start: 0 })
          : {
              ...makeType({
                kind: "anonymous",
                text,
                identity,
                isKnown: true,
                isLiteral,
              }),
              origin: syntax.origin,
            };
      }
      case "union":
      case "intersection":
        return makeType({ kind: syntax.kind }, syntax.members.map(read));
      case "array":
        if (this.isLost(syntax)) return keyword("any");
        return makeType({ kind: "array", isReadonly: syntax.isReadonly }, [
          read(syntax.element),
        ]);
      case "function":
        return found(
          makeType(
            { kind: "function", parameters: syntax.parameters },
            [...syntax.types, syntax.result].map(read),
          ),
          syntax.origin,
        );
      case "tuple":
        return found(
          makeType(
            {
              kind: "tuple",
              isReadonly: syntax.isReadonly,
              elements: syntax.elements,
            },
            syntax.types.map(read),
          ),
        );
      case "object":
        return found(
          makeType(
            {
              kind: "object",
              members: syntax.members,
              file: context.isAnswer ? undefined : context.block.file,
            },
            syntax.types.map(read),
          ),
          syntax.origin,
        );
      case "operator":
        return placed(
          makeType(
            { kind: "operator", operator: syntax.operator },
            syntax.operands.map(read),
          ),
          syntax,
          context,
        );
      case "verbatim": {
        const { texts, isConditional, isPortable } = syntax;
        const args = syntax.references.map(read);
        const holes = args.map((each) =>
          each.kind === "parameter" ? each.name : undefined,
        );
        const generic =
          syntax.generic && readGenericCall(syntax.generic, context, this);
        return placed(
          makeType(
            {
              kind: "verbatim",
              texts,
              holes,
              isConditional,
              isPortable,
              generic,
            },
            args,
          ),
          syntax,
          context,
        );
      }
    }
  }

  readAnswer(answer: TypeSyntax, file: string): Type {
    const block = new Block(
      file,
      { declarations: [], imports: [], exports: [], starExports: [] },
      { kind: "file" },
    );
    return this.read(answer, { block, typeParameters: [], isAnswer: true });
  }

  memberOf(owner: Type, name: string): Type | undefined {
    const end = withoutAliases(owner);
    if (end.kind === "object")
      return end.args[
        end.members.findIndex((each) => each.name === name && !each.index)
      ];
    if (end.kind !== "declared") return undefined;
    const substitution = substitutionFor(
      end.declaration.typeParameters,
      end.args,
    );
    for (const site of this.declarations.sitesOf(end.declaration)) {
      const { facts } = site;
      const read = (syntax: TypeSyntax): Type =>
        substitute(this.read(syntax, contextOf(site)), substitution);
      if (facts.kind === "alias" && facts.type.kind === "object")
        return this.memberOf(read(facts.type), name);
      if (facts.kind !== "interface") continue;
      const member = facts.members.find(
        (each) => each.name === name && !each.isMethod,
      );
      const found = member
        ? read(member.type)
        : facts.extends
            .map((parent) => this.memberOf(read(parent), name))
            .find(Boolean);
      if (found) return found;
    }
    return undefined;
  }

  /** The value of a decorator's argument, if it is a string that is known at build time. */
  linkName(syntax: TypeSyntax, context: Context): Type | undefined {
    const name = this.settler.asName(this.read(syntax, context));
    return name.kind === "string" ? name : undefined;
  }

  /** The type that a class declares, with its own type parameters as arguments. */
  selfType(site: Site): TypeOfKind<"declared"> {
    return this.declared.selfType(site);
  }

  /** `typeof` a class, with its own type parameters as arguments. */
  constructorType(site: Site): Type {
    return this.values.valueAt(
      { kind: "declared", site },
      [],
      this.selfType(site).args,
      contextOf(site),
    );
  }

  private readReference(syntax: ReferenceSyntax, context: Context): Type {
    const { path, module, declaredAt, isValue, range } = syntax;
    const name = path.join(".");
    const isInScope = !module && !declaredAt && !isValue;
    if (isInScope && context.typeParameters.includes(name))
      return makeType({ kind: "parameter", name });
    const args = syntax.args.map((argument) => this.read(argument, context));
    if (isValue) return this.values.typeOf(syntax, args, context);
    const { isDeno } = this.modules.frontend;
    const here = (): Span => spanIn(context.block.file, range);
    // It would be another key than the same type is where it is written out.
    if (syntax.args.some((each) => this.isLost(each)))
      return unresolved(name, deno.opaqueArgument(name, here()));

    const isLocal = isInScope && context.localNames?.includes(path[0] ?? "");
    const entity = isLocal
      ? undefined
      : (declaredAt
          ? this.entitiesAt(declaredAt, name)
          : this.names.find(context.block, syntax, "type"))[0];
    if (entity?.kind === "declared") {
      const type = this.declared.read(entity, args, syntax, context);
      return syntax.member === undefined
        ? type
        : (this.values.member(type, syntax.member) ??
            unnamed(
              `${name}.${syntax.member}`,
              declaredAt ?? spanIn(context.block.file, range),
            ));
    }
    if (entity?.kind === "runtime" && entity.member)
      return this.runtimeType(entity.member, args);
    if (entity?.kind === "output" && entity.member)
      return makeType({ kind: "container", name: entity.member });
    if (entity?.kind === "missing")
      return unresolved(
        name,
        this.whyMissing(entity, path.at(-1) ?? "", here()),
      );
    if (entity?.kind === "opaque")
      return opaqueType(entity.url, this.spellingOf(entity), {
        name: path.at(-1) ?? name,
        args,
        span: spanIn(entity.file, entity.reference.range),
      });
    const global =
      isDeno && isInScope && !isLocal && !context.isAnswer
        ? opaqueGlobal(path, { name, args, span: here() })
        : undefined;
    if (global) return global;
    if (declaredAt) return unnamed(name, declaredAt);
    if (context.isAnswer)
      return unnamed(name, spanIn(context.block.file, range));
    // Names are also declared in ways that only the checker follows: augmentations, JavaScript, the insides of functions.
    return (
      (isLocal ? undefined : this.enumMember(syntax, context)) ??
      (syntax.isHead
        ? unnamed(name, spanIn(context.block.file, range))
        : this.ask({ kind: "inferred", of: "type", range }, context)) ??
      unresolved(
        name,
        messages.unresolvedType(name, spanIn(context.block.file, range)),
      )
    );
  }

  /** Whether it is a part of a key that the checker could not find, or an array of one. Under Deno that is no fault of the user's, so no other tool will tell. */
  private isLost(syntax: TypeSyntax): boolean {
    if (!this.modules.frontend.isDeno) return false;
    return syntax.kind === "array"
      ? this.isLost(syntax.element)
      : syntax.kind === "keyword" && syntax.isError === true;
  }

  private whyMissing(
    { reference, file, isAmbiguous }: Entity & { kind: "missing" },
    name: string,
    use: Span,
  ): Problem {
    if (isAmbiguous) return deno.unknownExporter(name, use);
    const span = this.modules.isOwnFile(file)
      ? spanIn(file, reference.range)
      : use;
    const problemOf = this.modules.frontend.isDeno
      ? deno.unresolvedUnderDeno
      : messages.unresolvedImport;
    return problemOf(reference.specifier, isRuntimeName(name), span);
  }

  /** By the specifier that the user wrote, unless that means another module to the output. */
  private spellingOf({
    url,
    path,
    reference,
  }: Entity & { kind: "opaque" }): Spelling {
    const found = this.modules.frontend.resolveModule(reference, this.outsider);
    const isSame = found?.kind === "opaque" && found.url === url;
    return {
      from: "package",
      specifier: isSame ? reference.specifier : url,
      path,
    };
  }

  private runtimeType(name: string, args: Type[]): Type {
    const [first, second] = args;
    if (!first)
      return this.markers.get(name, () => makeType({ kind: "runtime", name }));
    return name === "Named" && second
      ? withName(first, second)
      : makeType({ kind: "runtime", name }, args);
  }

  private enumMember(
    syntax: ReferenceSyntax,
    context: Context,
  ): Type | undefined {
    const owner = { ...syntax, path: syntax.path.slice(0, -1) };
    const [entity] =
      owner.path.length > 0
        ? this.names.find(context.block, owner, "type")
        : [];
    return entity?.kind === "declared" && entity.site.facts.kind === "enum"
      ? this.values.member(
          this.declared.read(entity, [], owner, context),
          syntax.path.at(-1) ?? "",
        )
      : undefined;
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

  private ask(question: InferredSyntax, context: Context): Type | undefined {
    const answer = this.modules.frontend.infer(context.block.file, question);
    return answer && this.read(answer, { ...context, isAnswer: true });
  }
}

function uninferred({ of, range }: InferredSyntax, { block }: Context): Type {
  return of === "base"
    ? unresolved("base", messages.unresolvedBase(spanIn(block.file, range)))
    : keyword("any");
}

function unresolved(text: string, problem: Problem): Type {
  return makeType({ kind: "unresolved", text, problem });
}
