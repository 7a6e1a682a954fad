// Explains a missing binding by what nearly provides it.
import type { NearMiss, Subject } from "../diagnostics/messages/graph.js";
import type { Binding, Catalog, UnmarkedClass } from "../link/catalog.js";
import { whyNotAKey } from "../link/keys.js";
import { describeType, ownNameOf } from "../link/type-text.js";
import { expandAlias, headOf, type Type } from "../link/types.js";
import { append } from "../support/collections.js";

export class NearMisses {
  /** Both by the bare name of each type, so that namesakes and other type arguments are found. */
  private readonly provided = new Map<
    string,
    { binding: Binding; type: Type }[]
  >();
  private readonly unmarked = new Map<
    string,
    { candidate: UnmarkedClass; type: Type }[]
  >();

  constructor(private readonly catalog: Catalog) {
    for (const binding of catalog.bindings) {
      for (const type of [binding.type, ...binding.supertypes])
        append(this.provided, ownNameOf(type), { binding, type });
    }
    for (const candidate of catalog.unmarkedClasses()) {
      if (candidate.type.declaration.isAbstract) continue;
      for (const type of [candidate.type, ...candidate.supertypes])
        append(this.unmarked, ownNameOf(type), { candidate, type });
    }
  }

  /** The likeliest first. */
  of(key: Type): NearMiss[] {
    if (key.kind !== "declared") return [];
    return [
      ...this.unscanned(key),
      ...this.unmarkedClasses(key),
      ...this.similarBindings(key),
      ...this.aliasTarget(key),
    ];
  }

  private unscanned({ declaration }: Type & { kind: "declared" }): NearMiss[] {
    const { kind, isOwn, isAbstract, name, span } = declaration;
    if (
      kind !== "class" ||
      isAbstract ||
      !isOwn ||
      this.catalog.isScanned(span.file)
    )
      return [];
    const fix =
      'let "include" and "exclude" cover its file, or provide it from a binding method';
    return [
      {
        subject: { label: name, span },
        reason: "is in a file that is not scanned",
        fix,
      },
    ];
  }

  private unmarkedClasses(key: Type): NearMiss[] {
    return (this.unmarked.get(ownNameOf(key)) ?? [])
      .filter(
        ({ candidate, type }) =>
          type.id === key.id ||
          (candidate.type.args.length > 0 && headOf(type) === headOf(key)),
      )
      .sort(
        (a, b) =>
          Number(b.type === b.candidate.type) -
          Number(a.type === a.candidate.type),
      )
      .map(({ candidate, type }) => {
        const subject: Subject = {
          label: candidate.type.declaration.name,
          span: candidate.type.declaration.span,
        };
        const method = this.provided
          .get(subject.label)
          ?.find(
            (each) => each.binding.method && each.type.id === candidate.type.id,
          );
        if (method) return this.resultIsSubtype(method.binding, key);
        const reason =
          type === candidate.type
            ? "has no lifetime marker"
            : "implements it but has no lifetime marker";
        return {
          subject,
          reason,
          fix: `add Singleton to the implements list of ${subject.label}`,
        };
      });
  }

  private resultIsSubtype(binding: Binding, key: Type): NearMiss {
    return {
      subject: binding,
      reason: `returns ${describeType(binding.type)}, and a method provides only its return type`,
      fix: `change the return type of ${binding.label} to ${describeType(key)}`,
    };
  }

  private similarBindings(key: Type): NearMiss[] {
    return (this.provided.get(ownNameOf(key)) ?? []).map(
      ({ binding, type }) => {
        if (type.id === key.id) {
          return {
            subject: binding,
            reason: "may return undefined",
            fix: "make the parameter optional, or let the method always return a value",
          };
        }
        if (headOf(type) === headOf(key))
          return { subject: binding, reason: `provides ${describeType(type)}` };
        const fix = `if that is the ${ownNameOf(key)} you mean, import the same one in both places`;
        return {
          subject: binding,
          reason: `provides another type that is also called ${ownNameOf(key)}`,
          fix,
        };
      },
    );
  }

  private aliasTarget(key: Type): NearMiss[] {
    const target = expandAlias(key);
    if (target?.kind !== "declared") return [];
    return (this.provided.get(ownNameOf(target)) ?? [])
      .filter(({ type }) => type.id === target.id)
      .map(({ binding }) => ({
        subject: binding,
        reason: `provides ${describeType(target)}, but each alias is a key of its own`,
      }));
  }
}

/** The fix when nothing comes close. */
export function generalFixFor(key: Type): string {
  const text = describeType(key);
  switch (whyNotAKey(key)) {
    case undefined: {
      const isImplementable =
        key.kind === "declared" &&
        key.declaration.isOwn &&
        (key.declaration.kind === "interface" || key.declaration.isAbstract);
      return `${isImplementable ? "mark a class that implements it, or " : ""}add a method that returns ${text} to a binding module`;
    }
    case "primitive":
      return `a bare ${text} is never a key: write Assisted<${text}> if the caller supplies it, or provide an alias of it from a binding module`;
    case "untyped":
    case "nothing":
      return "write the type that the parameter needs";
    case "unnamed":
    case "reserved":
      return `only a class, an interface or an alias is a key: name the type and provide it, or write Assisted<${text}> if the caller supplies it`;
  }
}
