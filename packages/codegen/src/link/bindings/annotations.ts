// Decorators, and the wrapper types that mean the same.
import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { DecoratorFacts, TypeSyntax } from "../../model/facts/facts.js";
import { addressed, spelt } from "../../model/types/addresses.js";
import { isComputed } from "../../model/types/reductions.js";
import type { Declaration, Type } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  findType,
  isOpen,
  isRuntime,
  keyword,
  makeType,
  nameAndTypeOf,
  substitute,
  withArgs,
  withName,
  withoutUndefined,
  type Substitution,
} from "../../model/types/types.js";
import { writableForm } from "../../model/types/writable.js";
import type { Context } from "../keys/context.js";
import type { Linker } from "./linker.js";

/** Where a member is written, and what its class's type parameters are for the service that inherits it. */
export interface MemberContext extends Context {
  substitution: Substitution;
  /** For a member that may owe its type arguments to a class factory: the way to its type from the service. */
  addressOf?: (member: number | string) => Type | undefined;
}

export interface Decorators {
  /** The runtime's names for them: `Inject`, `Assisted`. */
  marks: string[];
  first?: DecoratorFacts;
  /** From `@Inject("name")`. */
  name?: Type;
}

export function readDecorators(
  linker: Linker,
  decorators: DecoratorFacts[],
  context: Context,
  problems: Problem[],
): Decorators {
  const found: Decorators = { marks: [] };
  for (const decorator of decorators) {
    const mark = linker.candidates.runtimeNameOf(decorator, context.block);
    if (mark === undefined) continue;
    found.marks.push(mark);
    if (!decorator.runtime) found.first ??= decorator;
    if (!decorator.argument) continue;
    found.name = linker.types.linkName(decorator.argument, context);
    if (!found.name)
      problems.push(
        messages.nameNotConstant(spanIn(context.block.file, decorator.range)),
      );
  }
  return found;
}

/** The type that a parameter or property asks for. The wrappers that say who supplies it are added to `marks`. */
export function linkAnnotated(
  linker: Linker,
  syntax: TypeSyntax,
  { marks, name }: Decorators,
  context: MemberContext,
  { member, isRest }: { member: number | string; isRest?: boolean },
): Type {
  const written = unwrap(
    substitute(linker.types.read(syntax, context), context.substitution),
    marks,
  );
  // What the caller supplies is no key, and so is not worth a question to the checker.
  if (isRest || marks.includes("Assisted")) return withName(written, name);
  const { settle } = linker.types.settler;
  const required = withoutUndefined(written);
  const named = nameAndTypeOf(required);
  const bare = named?.type ?? required;
  const address = context.addressOf?.(member);
  if (!address || writableForm(bare) || isOpen(bare))
    return withName(settle(written), name);
  // A factory's type arguments are inferred, and may have no name. Then only the checker can compute with them.
  const settled = settle(bare);
  const asked = findType(settled, isComputed) && withKeyAt(bare, address);
  const type = withName(
    asked ? settle(asked) : addressed(settled, address),
    named && linker.types.settler.asName(named.name),
  );
  return withName(orUndefinedAs(written, type), name);
}

/** The request with its key replaced by the way to it. Wrappers and names stay, since the checker's answer would lose them. `undefined` if a name is inside the key. */
function withKeyAt(request: Type, address: Type): Type | undefined {
  const named = nameAndTypeOf(request);
  if (named) {
    const type = withKeyAt(named.type, address);
    return type && withName(type, named.name);
  }
  const inner = request.args.at(-1);
  const way = wayInto(request, address);
  if (!way || !inner)
    return findType(request, (part) => isRuntime(part, "Named"))
      ? undefined
      : address;
  const type = withKeyAt(inner, way);
  return type && withArgs(request, [...request.args.slice(0, -1), type]);
}

/** The way to what a wrapper holds, from the way to the wrapper. */
function wayInto(wrapper: Type, address: Type): Type | undefined {
  const present = spelt(["NonNullable<", ">"], address);
  if (wrapper.kind === "function") return spelt(["ReturnType<", ">"], present);
  if (argumentOfGlobal(wrapper, "Promise"))
    return spelt(["Awaited<", ">"], present);
  if (isRuntime(wrapper, "All")) return spelt(["", "[number]"], present);
  const name = ["Lazy", "Isolated"].find((each) => isRuntime(wrapper, each));
  return name === undefined
    ? undefined
    : spelt(
        ["", " extends ", "<infer Part> ? Part : never"],
        present,
        makeType({ kind: "runtime", name }),
      );
}

const positionMarks = new Set(["Assisted", "Inject", "Relative"]);

/** Takes off the wrappers that say who supplies a value, and adds them to `marks`. */
export function unwrap(type: Type, marks: string[]): Type {
  if (type.kind === "union") {
    const members = type.args.map((member) => unwrap(member, marks));
    return withArgs(type, members);
  }
  const named = nameAndTypeOf(type);
  if (named) {
    marks.push("Named");
    const inner = unwrap(named.type, marks);
    return inner === named.type ? type : withName(inner, named.name);
  }
  const inner = type.args[0];
  if (type.kind !== "runtime" || !inner || !positionMarks.has(type.name))
    return type;
  marks.push(type.name);
  return unwrap(inner, marks);
}

/** Gives the types of a class's parameters and properties by way of the class, if it comes from a factory. An optional one is without its `undefined`. */
export function addressesIn(
  { heritage, types }: Linker,
  declaration: Declaration,
): MemberContext["addressOf"] {
  const ancestors = heritage.ancestorsOf(declaration);
  const site = ancestors.some((each) => each.site.isLocal)
    ? ancestors[0]?.site
    : undefined;
  return (
    site &&
    ((member) =>
      typeof member === "number"
        ? spelt(
            ["Required<ConstructorParameters<", `>>[${member}]`],
            types.constructorType(site),
          )
        : spelt(
            ["Exclude<", `[${JSON.stringify(member)}], undefined>`],
            types.selfType(site),
          ))
  );
}
function orUndefinedAs(written: Type, type: Type): Type {
  return withoutUndefined(written) === written
    ? type
    : makeType({ kind: "union" }, [type, keyword("undefined")]);
}
