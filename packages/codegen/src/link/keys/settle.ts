import type { TypeSyntax } from "../../model/facts/type-syntax.js";
import { addressed } from "../../model/types/addresses.js";
import {
  collapses,
  isComputed,
  isUnknown,
  mayBeAnything,
  reduce,
  withNullAbsorbed,
} from "../../model/types/reductions.js";
import type { Declaration, Type, TypeOfKind } from "../../model/types/type.js";
import {
  findType,
  isAlias,
  isNominal,
  isOpen,
  makeType,
  nameAndTypeOf,
  problemIn,
  withArgs,
  withName,
  withoutAliases,
} from "../../model/types/types.js";
import { annotations } from "../../support/runtime-names.js";
import type { Modules } from "../names/modules.js";
import { TrackedMemo } from "../names/tracking.js";
import { literalNamedBy, makerOf } from "./makers.js";
import { ProbeWriter } from "./probes.js";

/** What `Settler` needs of the linker. */
export interface Reader {
  /** The checker's answer, as a type that is not settled yet. */
  readAnswer(answer: TypeSyntax, file: string): Type;
  /** The type that an interface or an object type declares for a property. It is not settled. */
  memberOf(owner: Type, name: string): Type | undefined;
}

/** Brings each spelling of a type to the one form that is its key. What mentions a type parameter waits until that is filled in. */
export class Settler {
  private readonly answers: TrackedMemo<string, Type | null>;
  private readonly aliases: TrackedMemo<Declaration, Type | null>;
  private readonly evaluated: TrackedMemo<Type, Type>;
  private readonly isNullStrict: boolean;

  constructor(
    private readonly modules: Modules,
    private readonly reader: Reader,
    private readonly outsider: string,
  ) {
    this.answers = new TrackedMemo(modules.tracker);
    this.aliases = new TrackedMemo(modules.tracker);
    this.evaluated = new TrackedMemo(modules.tracker);
    this.isNullStrict = modules.frontend.hasStrictNullChecks();
  }

  readonly settle = (type: Type): Type => {
    if (!type.isPending) return type;
    // The body of an alias is one object, however often the alias is used.
    if (isComputed(type))
      return this.evaluated.get(type, () => this.evaluate(type), type);
    const whole = withArgs(type, type.args.map(this.settle));
    if (isAlias(whole)) return this.settleAlias(whole);
    const named = nameAndTypeOf(whole);
    if (named?.name.kind === "declared")
      return withName(named.type, this.asName(named.name));
    const reduced = reduce(this.isNullStrict ? whole : withNullAbsorbed(whole));
    if (reduced !== whole)
      return { ...this.settle(reduced), written: type, keepsWording: true };
    return collapses(whole) ? this.evaluate(whole) : whole;
  };

  /** What a type is behind all aliases. */
  readonly endOf = (type: Type): Type =>
    withoutAliases(this.settle(withoutAliases(type)));

  /** What a type is as a name or an environment: the member of an enum is its string. */
  readonly asName = (type: Type): Type => {
    const end = this.endOf(type);
    if (
      end.kind !== "declared" ||
      !["member", "enum"].includes(end.declaration.kind)
    )
      return end;
    const { text } = end.declaration;
    if (text !== undefined) return makeType({ kind: "string", text });
    const value = this.answers.get(`value of ${end.id}`, () =>
      this.probe([end], ([member]) => `\`\${${member} & string}\``),
    );
    return value?.kind === "string" ? value : end;
  };

  /** Whether TypeScript allows a `source` where a `target` is needed. `undefined` if the checker cannot be told what they are. */
  isAssignable(source: Type, target: Type): boolean | undefined {
    const answer = this.answers.get(`${source.id} to ${target.id}`, () =>
      this.probe(
        [source, target],
        ([from, to]) => `[${from}] extends [${to}] ? true : false`,
      ),
    );
    return answer?.id === "true"
      ? true
      : answer?.id === "false"
        ? false
        : undefined;
  }

  /** An alias of a class or interface is that, however it comes to it. Any other alias is a key of its own. */
  private settleAlias(alias: TypeOfKind<"declared">): Type {
    const { declaration } = alias;
    const target = (): Type | null => {
      const end = withoutAliases(alias);
      // Only these can turn out to be a class, so nothing else is worth a question.
      const settled =
        mayBeAnything(end) || isTransparent(end) ? this.settle(end) : end;
      return isTransparent(settled) ? settled : null;
    };
    const found =
      alias.args.length === 0
        ? this.aliases.get(declaration, target, null)
        : target();
    return found
      ? {
          ...standIn(found, alias),
          keepsWording: alias.args.length > 0 || found.keepsWording,
        }
      : alias;
  }

  private evaluate(written: Type): Type {
    if (isOpen(written) || problemIn(written)) return written;
    const literal = literalNamedBy(this.modules, written);
    // One type may be written with a name, which the checker can be asked about, or come without one.
    const question = (): string =>
      new ProbeWriter(this.modules).formOf(written)
        ? written.id
        : `nameless ${written.id}`;
    const answer = literal
      ? this.reader.readAnswer(literal.result, literal.file)
      : this.answers.get(question(), () => this.ask(written), null);
    if (!answer || answer.id === written.id || findType(answer, isUnknown))
      return written;
    const hasName = answer.id !== "any" && !findType(answer, isNameless);
    return {
      ...addressed(answer, written),
      written,
      maker: makerOf(written),
      keepsWording: !(hasName && written.at && mayBeAnything(written)),
    };
  }

  private ask(type: Type): Type | null {
    const { at } = type;
    const syntax =
      at &&
      this.modules.frontend.infer(at.file, {
        kind: "inferred",
        of: "type",
        range: { start: at.start, end: at.end },
      });
    const answer =
      at && syntax
        ? this.reader.readAnswer(syntax, at.file)
        : this.probe([type], (texts) => texts.join());
    return answer && (this.declaredAlias(type, answer) ?? this.settle(answer));
  }

  /** The checker forgets an alias of a computed type, and `Tables["users"]` would then differ from the `User` that it is declared as. */
  private declaredAlias(type: Type, answer: Type): Type | undefined {
    const [owner, index] =
      type.kind === "operator" &&
      type.operator === "index" &&
      isNameless(answer)
        ? type.args
        : [];
    const name = index && this.endOf(index);
    const member =
      owner && name?.kind === "string"
        ? this.reader.memberOf(this.settle(owner), name.text)
        : undefined;
    return member && isAlias(member) ? this.settle(member) : undefined;
  }

  private probe(types: Type[], ask: (texts: string[]) => string): Type | null {
    const probe = new ProbeWriter(this.modules).probe(types, ask);
    if (!probe) return null;
    this.modules.tracker.noteUnrepeatable();
    const answer = this.modules.frontend.evaluate(probe);
    return answer ? this.reader.readAnswer(answer, this.outsider) : null;
  }
}

/** An alias of one of these is no key of its own. */
export function isTransparent(type: Type): boolean {
  return (
    isNominal(type) ||
    type.kind === "container" ||
    type.kind === "unresolved" ||
    (type.kind === "runtime" && annotations.has(type.name))
  );
}

/** The target in the place of its alias, which is the user's way to a type that a package may not export. */
export function standIn(target: Type, alias: TypeOfKind<"declared">): Type {
  const isReachable =
    target.kind !== "declared" ||
    alias.declaration.isOwn ||
    target.spelling?.from === "global";
  return isReachable
    ? { ...target, written: alias, keepsWording: undefined }
    : {
        ...target,
        spelling: undefined,
        written: alias,
        keepsWording: undefined,
      };
}

function isNameless(type: Type): boolean {
  return (
    type.origin !== undefined ||
    type.kind === "anonymous" ||
    (type.kind === "declared" &&
      ((type.declaration.kind === "member" &&
        type.declaration.text === undefined) ||
        (type.declaration.kind === "value" && !type.declaration.isClass)))
  );
}
