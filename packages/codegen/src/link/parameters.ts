import * as messages from "../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { DecoratorFacts, ParameterFacts } from "../scan/facts.js";
import type { Block } from "./blocks.js";
import type { Parameter } from "./catalog.js";
import type { Linker } from "./linker.js";
import type { Context } from "./type-linker.js";
import { makeType, substitute, type Substitution, type Type } from "./types.js";

/** Where a member is written, and what its class's type parameters are for the service that inherits it. */
export interface MemberContext extends Context {
  substitution: Substitution;
}

export function linkParameters(
  linker: Linker,
  parameters: ParameterFacts[],
  context: MemberContext,
  problems: Problem[],
): Parameter[] {
  const { file } = context.block;
  return parameters.flatMap((facts, index) => {
    const decorators = runtimeDecorators(
      linker,
      facts.decorators,
      context.block,
    );
    const [decorator] = decorators.values();
    if (decorator && !linker.allowsParameterDecorators)
      problems.push(messages.decoratorsDisabled(spanIn(file, decorator.range)));

    const marks = new Set(decorators.keys());
    const type = unwrap(
      substitute(linker.types.link(facts.type, context), context.substitution),
      marks,
    );
    const span = spanIn(file, facts.range);
    const name = facts.name ?? `argument${index + 1}`;
    const isAssisted = marks.has("Assisted");
    if (isAssisted && marks.has("Inject"))
      problems.push(messages.assistedAndInjected(name, span));
    // A library's `...args` asks for nothing.
    if (
      facts.isRest &&
      !isAssisted &&
      (!linker.modules.isOwnFile(file) || type.args[0]?.id === "any")
    )
      return [];
    return [
      {
        name,
        span,
        type,
        isAssisted,
        isOptional: facts.isOptional,
        isRest: facts.isRest,
      },
    ];
  });
}

/** The decorators that are the runtime's, by the name under which it exports them. */
export function runtimeDecorators(
  linker: Linker,
  decorators: DecoratorFacts[],
  block: Block,
): Map<string, DecoratorFacts> {
  const found = new Map<string, DecoratorFacts>();
  for (const decorator of decorators) {
    const [entity] = linker.names.runtime.find(block, decorator, "value");
    if (entity?.kind === "runtime" && entity.member)
      found.set(entity.member, decorator);
  }
  return found;
}

const positionMarks = new Set(["Assisted", "Inject"]);

/** Takes off the wrappers that say who supplies a value, and adds their names to `marks`. */
export function unwrap(type: Type, marks: Set<string>): Type {
  if (type.kind === "union") {
    const members = type.args.map((member) => unwrap(member, marks));
    return members.every((member, index) => member === type.args[index])
      ? type
      : makeType(type, members);
  }
  const [inner] = type.args;
  if (type.kind !== "runtime" || !inner || !positionMarks.has(type.name))
    return type;
  marks.add(type.name);
  return unwrap(inner, marks);
}
