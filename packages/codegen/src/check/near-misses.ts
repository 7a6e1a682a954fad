// Explains a missing binding by what nearly provides it.
import type { NearMiss, Subject } from "../diagnostics/messages/graph.js";
import type { Binding, Catalog, UnmarkedClass } from "../link/catalog.js";
import { whyNotAKey } from "../link/keys.js";
import { describeType, ownNameOf } from "../link/type-text.js";
import { nearest } from "../diagnostics/suggest.js";
import {
  expandAlias,
  headOf,
  nameAndTypeOf,
  withoutName,
  type Type,
} from "../link/types.js";
import { instantiate } from "../resolve/provider-index.js";
import { existsIn } from "../resolve/resolve.js";
import { isDeclarationFile } from "../project/paths.js";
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

  constructor(
    private readonly catalog: Catalog,
    private readonly env: string | undefined,
  ) {
    for (const binding of [
      ...catalog.bindings,
      ...catalog.scopes.flatMap(({ values }) => values),
    ]) {
      for (const type of [binding.type, ...binding.supertypes])
        append(this.provided, ownNameOf(withoutName(type)), { binding, type });
    }
    for (const candidate of catalog.unmarkedClasses()) {
      if (candidate.type.declaration.isAbstract) continue;
      for (const type of [candidate.type, ...candidate.supertypes])
        append(this.unmarked, ownNameOf(withoutName(type)), {
          candidate,
          type,
        });
    }
  }

  /** The likeliest first. */
  of(key: Type): NearMiss[] {
    const elsewhere = this.providersLike(key).filter(
      ({ binding, type }) =>
        !existsIn(this.env, binding) &&
        instantiate(binding, type, key) &&
        (binding.typeParameters.length > 0 || type.id === key.id),
    );
    if (elsewhere.length > 0)
      return elsewhere.map(({ binding }) =>
        this.inOtherEnvironment(binding, key),
      );
    const [element] = key.args;
    if (key.kind === "array" && element) return this.collection(element);
    if (nameAndTypeOf(key))
      return [
        ...this.unmarkedClasses(key),
        ...this.otherNames(key),
        ...this.similarBindings(key),
      ];
    if (key.kind !== "declared") return this.otherNames(key);
    return [
      ...this.unscanned(key),
      ...this.unmarkedClasses(key),
      ...this.otherNames(key),
      ...this.similarBindings(key),
      ...this.aliasTarget(key),
    ];
  }

  private inOtherEnvironment(binding: Binding, key: Type): NearMiss {
    const envs = binding.envs
      ?.map((name) => JSON.stringify(name))
      .join(" and ");
    const here =
      this.env === undefined
        ? "without an environment"
        : `in ${JSON.stringify(this.env)}`;
    return {
      subject: binding,
      reason: `exists only in the environment ${envs}`,
      fix: `provide ${describeType(key)} ${here} too, or keep its consumers out of this output with Env or "roots"`,
    };
  }

  private providersLike(key: Type): { binding: Binding; type: Type }[] {
    return this.provided.get(ownNameOf(withoutName(key))) ?? [];
  }

  private collection(element: Type): NearMiss[] {
    const text = describeType(element);
    return this.providersLike(element)
      .filter(({ type }) => withoutName(type).id === element.id)
      .map(({ binding }) => ({
        subject: binding,
        reason: `provides ${text}`,
        fix: `ask for All<${text}> to get every provider of ${text}`,
      }));
  }

  /** The same type under other names, or under none. */
  private otherNames(key: Type): NearMiss[] {
    const others = this.providersLike(key).filter(
      ({ type }) =>
        type.id !== key.id && withoutName(type).id === withoutName(key).id,
    );
    const nameOf = (type: Type): string | undefined => {
      const name = nameAndTypeOf(type)?.name;
      return name?.kind === "string" ? name.text : undefined;
    };
    const names = [
      ...new Set(others.flatMap(({ type }) => nameOf(type) ?? [])),
    ];
    const [likeliest] = [
      ...nearest(nameOf(key) ?? "", nameOf(key) ? names : []),
      ...names,
    ];
    const bare = describeType(withoutName(key));
    const assisted = whyNotAKey(key)
      ? `, or write Assisted<${bare}> if the caller supplies it`
      : "";
    const fix =
      likeliest === undefined
        ? `ask for ${bare} without a name, or name its provider`
        : `ask for Named<${bare}, ${JSON.stringify(likeliest)}>${assisted}; the names that exist are ${names.map((name) => JSON.stringify(name)).join(", ")}`;
    return others.map(({ binding, type }) => ({
      subject: binding,
      reason: `provides ${describeType(type)}`,
      fix,
    }));
  }

  private unscanned({ declaration }: Type & { kind: "declared" }): NearMiss[] {
    const { kind, isOwn, isAbstract, name, span } = declaration;
    const { origins } = this.catalog;
    const library = origins.unlistedLibraryOf(span.file);
    if (library)
      return [
        {
          reason: `${library} publishes services, but does not join the graph`,
          fix: `add "${library}" to "packages" in di-gen.config.json`,
        },
      ];
    if (
      kind !== "class" ||
      isAbstract ||
      !isOwn ||
      origins.isScanned(span.file) ||
      isDeclarationFile(span.file)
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
    return (this.unmarked.get(ownNameOf(withoutName(key))) ?? [])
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
        if (method && candidate.type.id !== key.id)
          return this.resultIsSubtype(method.binding, key);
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
    const isSimilar = (type: Type): boolean =>
      type.id === key.id || (!nameAndTypeOf(key) && !nameAndTypeOf(type));
    return this.providersLike(key)
      .filter(({ type }) => isSimilar(type))
      .map(({ binding, type }) => {
        if (type.id === key.id && !binding.method && !binding.supplied) {
          return {
            subject: binding,
            reason: "has type parameters that this request does not decide",
            fix: "give them defaults, or ask for the class itself",
          };
        }
        if (type.id === key.id && !binding.mayBeUndefined) {
          return {
            subject: binding,
            reason:
              "takes its own return type, so it needs a marked class to wrap",
          };
        }
        if (type.id === key.id) {
          return {
            subject: binding,
            reason: "may return undefined",
            fix: "make the parameter optional, or let the method always return a value",
          };
        }
        if (headOf(type) === headOf(key))
          return { subject: binding, reason: `provides ${describeType(type)}` };
        const copies = this.otherCopy(binding, type, key);
        if (copies) return copies;
        const fix = `if that is the ${ownNameOf(key)} you mean, import the same one in both places`;
        return {
          subject: binding,
          reason: `provides another type that is also called ${ownNameOf(key)}`,
          fix,
        };
      });
  }

  /** A package that is installed in two versions, or that declares its types once for `import` and once for `require`. */
  private otherCopy(
    binding: Binding,
    type: Type,
    key: Type,
  ): NearMiss | undefined {
    const [provided, wanted] = [type, key].map((each) =>
      each.kind === "declared"
        ? this.catalog.origins.copyOf(each.declaration.span.file)
        : undefined,
    );
    if (!provided || provided.name !== wanted?.name) return undefined;
    const name = ownNameOf(key);
    const [here, there] = [provided, wanted].map(
      ({ name, version, place }) =>
        `${[name, version].join(" ").trim()} (${place})`,
    );
    return provided.place === wanted.place
      ? {
          subject: binding,
          reason: `provides another ${name} of ${provided.name}, from another of its entries or module formats`,
          fix: `import ${name} by the same specifier in both places, and from files of the same module format`,
        }
      : {
          subject: binding,
          reason: `provides the ${name} of ${here}, and this is that of ${there}`,
          fix: `install one version of ${provided.name} for both${provided.version === wanted.version ? ", with the same versions of its peers" : ""}`,
        };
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
  const [element] = key.args;
  switch (whyNotAKey(key)) {
    case undefined: {
      if (key.kind === "array" && element && !whyNotAKey(element)) {
        return `ask for All<${describeType(element)}> to get every provider, or return ${text} from a binding method`;
      }
      const isImplementable =
        key.kind === "declared" &&
        key.declaration.isOwn &&
        (key.declaration.kind === "interface" || key.declaration.isAbstract);
      return `${isImplementable ? "mark a class that implements it, or " : ""}add a method that returns ${text} to a binding module`;
    }
    case "primitive":
      return `a bare ${text} is never a key: write Assisted<${text}> if the caller supplies it, or Named<${text}, "name"> if a binding method does`;
    case "untyped":
    case "nothing":
      return "write the type that the parameter needs";
    case "unnamed":
    case "reserved":
    case "badly named":
      return `only a class, an interface or an alias is a key: name the type and provide it, or write Assisted<${text}> if the caller supplies it`;
  }
}
