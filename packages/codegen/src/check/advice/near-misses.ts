// Explains a missing binding by what nearly provides it.
import {
  chooser,
  type NearMiss,
  type Subject,
} from "../../diagnostics/messages/graph.js";
import {
  existsIn,
  suppliedIn,
  type Binding,
  type Catalog,
  type UnmarkedClass,
} from "../../model/catalog.js";
import { asKey, withoutNull } from "../../model/types/keys.js";
import type { Type } from "../../model/types/type.js";
import { isAlias, withoutAliases } from "../../model/types/types.js";
import {
  argumentsFor,
  unmetConstraint,
} from "../../resolve/providers/instantiate.js";

import { describeType, ownNameOf } from "../../model/types/type-text.js";

import type { Graph, Ignored } from "../../model/graph.js";
import {
  expandAlias,
  headOf,
  nameAndTypeOf,
  withoutName,
} from "../../model/types/types.js";
import { instantiate } from "../../resolve/providers/instantiate.js";
import { append } from "../../support/collections.js";
import { isDeclarationFile } from "../../support/paths.js";
import { Marking } from "./marking.js";
import {
  collection,
  ignoredProviders,
  otherCopy,
  otherNames,
  type Offer,
} from "./offers.js";
import { promisedIf, type Asker } from "./requests.js";

/** Advice on a class needs its constructor to be linked. */
const mostAdvised = 3;

export class NearMisses {
  /** Both by the bare name of each type, so that namesakes and other type arguments are found. */
  private readonly provided = new Map<string, Offer[]>();
  private readonly unmarked = new Map<
    string,
    { candidate: UnmarkedClass; type: Type }[]
  >();

  private readonly catalog: Catalog;
  private readonly env: string | undefined;
  private readonly marking: Marking;
  private readonly ignored: Ignored[];

  constructor(graph: Graph) {
    const catalog = (this.catalog = graph.catalog);
    this.env = graph.output.env;
    this.marking = new Marking(graph);
    this.ignored = graph.ignored;
    for (const binding of [...catalog.bindings, ...suppliedIn(catalog)]) {
      for (const type of [binding.type, ...binding.supertypes])
        append(this.provided, ownNameOf(withoutNull(withoutName(type))), {
          binding,
          type,
        });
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
  of(key: Type, askers: Asker[]): NearMiss[] {
    const ignored = ignoredProviders(key, this.ignored, this.catalog.types);
    if (ignored.length > 0) return ignored;
    const elsewhere = this.providersLike(key).filter(
      ({ binding, type }) =>
        !existsIn(this.env, binding) &&
        instantiate(binding, type, key, this.catalog.types) &&
        (binding.typeParameters.length > 0 || type.id === key.id),
    );
    if (elsewhere.length > 0)
      return elsewhere.map(({ binding }) =>
        this.inOtherEnvironment(binding, key),
      );
    const [element] = key.args;
    if (key.kind === "array" && element)
      return collection(element, this.present(element), askers);
    if (nameAndTypeOf(key))
      return [
        ...this.unmarkedClasses(key, askers),
        ...otherNames(key, this.present(key), askers),
        ...this.similarBindings(key),
      ];
    if (key.kind !== "declared")
      return [
        ...otherNames(key, this.present(key), askers),
        ...this.aliasesOf(key),
      ];
    const close = [
      ...this.unscanned(key),
      ...this.unmarkedClasses(key, askers),
      ...otherNames(key, this.present(key), askers),
      ...this.similarBindings(key),
      ...this.aliasTarget(key),
      ...this.aliasesOf(key),
    ];
    return close.length === 0 && key.declaration.kind === "interface"
      ? this.marking.undeclared(key, askers)
      : close;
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

  private providersLike(key: Type): Offer[] {
    return this.provided.get(ownNameOf(withoutName(key))) ?? [];
  }

  private present(key: Type): Offer[] {
    return this.providersLike(key).filter(({ binding }) =>
      existsIn(this.env, binding),
    );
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

  private unmarkedClasses(key: Type, askers: Asker[]): NearMiss[] {
    const fitting = (this.unmarked.get(ownNameOf(withoutName(key))) ?? [])
      .filter(
        ({ candidate, type }) =>
          type.id === key.id ||
          (candidate.type.args.length > 0 && headOf(type) === headOf(key)),
      )
      .sort(
        (a, b) =>
          Number(b.type === b.candidate.type) -
          Number(a.type === a.candidate.type),
      );
    return fitting.map(({ candidate, type }, index) => {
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
      const binding = index < mostAdvised ? candidate.binding() : undefined;
      const provider =
        binding && instantiate(binding, type, key, this.catalog.types);
      if (!provider) return { subject, reason };
      const { fix, remedy } = this.marking.adviceFor(provider, key, askers);
      // Which of several classes should serve is for the user to say.
      const isAlone = fitting.length === 1 || type === candidate.type;
      return { subject, reason, fix, remedy: isAlone ? remedy : undefined };
    });
  }

  private resultIsSubtype(binding: Binding, key: Type): NearMiss {
    return {
      subject: binding,
      reason: `returns ${describeType(binding.type)}, and a method provides only its return type`,
      fix: `change the return type of ${binding.label} to ${promisedIf(binding.isAwaited, describeType(key))}, or add to a Factories module: ${chooser(describeType(binding.type), describeType(key))}`,
    };
  }

  private similarBindings(key: Type): NearMiss[] {
    const isSimilar = (type: Type): boolean =>
      type.id === key.id || (!nameAndTypeOf(key) && !nameAndTypeOf(type));
    return this.providersLike(key)
      .filter(({ type }) => isSimilar(type))
      .map(({ binding, type }) => {
        if (type.id === key.id && binding.isFallback && !binding.mayBeUndefined)
          return { subject: binding, reason: "is a Fallback, and has yielded" };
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
              "takes its own return type, so it needs another provider to wrap",
          };
        }
        if (type.id === key.id) {
          return {
            subject: binding,
            reason: binding.supplied
              ? "may be undefined"
              : "may return undefined",
            fix: `make the parameter optional, or ${binding.supplied ? "make the member required" : "let the method always return a value"}`,
          };
        }
        if (withoutNull(type).id === key.id)
          return {
            subject: binding,
            reason: "may return null",
            fix: `ask for ${describeType(type)}, or let the method always return a value`,
          };
        if (headOf(withoutNull(type)) === headOf(key))
          return (
            this.unfitGeneric(binding, type, key) ?? {
              subject: binding,
              reason: `provides ${describeType(type)}`,
            }
          );
        if (key.kind === "declared" && key.declaration.isClass)
          return {
            subject: binding,
            reason: `provides an instance of ${ownNameOf(key)}, and not the class itself`,
          };
        const copies = otherCopy(binding, type, key, this.catalog);
        if (copies) return copies;
        const fix = `if that is the ${ownNameOf(key)} you mean, import the same one in both places`;
        return {
          subject: binding,
          reason: `provides another type that is also called ${ownNameOf(key)}`,
          fix,
        };
      });
  }

  private unfitGeneric(
    binding: Binding,
    pattern: Type,
    key: Type,
  ): NearMiss | undefined {
    const { types } = this.catalog;
    const typeArguments = argumentsFor(binding, pattern, key, types);
    if (!typeArguments) return undefined;
    const unmet = unmetConstraint(binding, typeArguments, types);
    if (!unmet)
      return (
        binding.method && {
          subject: binding,
          reason: binding.mayBeUndefined
            ? "may return undefined"
            : `only wraps ${describeType(key)}, so it needs another provider of it`,
        }
      );
    return {
      subject: binding,
      reason: `provides ${describeType(pattern)}, but ${describeType(unmet.argument)} does not meet the constraint ${describeType(unmet.constraint)}`,
    };
  }

  /** A computed type that is provided only under an alias. */
  private aliasesOf(key: Type): NearMiss[] {
    if (!key.keepsWording && !key.written) return [];
    return this.catalog.bindings
      .filter(
        (binding) =>
          isAlias(binding.type) &&
          binding.type.id !== key.id &&
          existsIn(this.env, binding) &&
          asKey(this.catalog.types.settle(withoutAliases(binding.type))).id ===
            key.id,
      )
      .map((binding) => ({
        subject: binding,
        reason: `provides ${describeType(binding.type)}, and an alias is a key of its own`,
        fix: `ask for ${describeType(binding.type)}`,
      }));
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
