// Decorators, and the wrapper types that mean the same.
import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { DecoratorFacts, TypeSyntax } from "../../model/facts/facts.js";
import type { Type } from "../../model/types/type.js";
import {
  nameAndTypeOf,
  substitute,
  withArgs,
  withName,
  type Substitution,
} from "../../model/types/types.js";
import type { Context } from "../keys/context.js";
import type { Linker } from "./linker.js";

/** Where a member is written, and what its class's type parameters are for the service that inherits it. */
export interface MemberContext extends Context {
  substitution: Substitution;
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
  isRest = false,
): Type {
  const written = unwrap(
    substitute(linker.types.read(syntax, context), context.substitution),
    marks,
  );
  // What the caller supplies is no key, and so is not worth a question to the checker.
  const isKey = !isRest && !marks.includes("Assisted");
  return withName(isKey ? linker.types.settler.settle(written) : written, name);
}

const positionMarks = new Set(["Assisted", "Inject", "Members", "Relative"]);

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
