import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Parameter } from "../../model/catalog.js";
import type { ParameterFacts } from "../../model/facts/facts.js";
import { makeType } from "../../model/types/types.js";
import { numbered } from "../../support/identifiers.js";
import {
  linkAnnotated,
  readDecorators,
  type MemberContext,
} from "./annotations.js";
import type { Linker } from "./linker.js";

export function linkParameters(
  linker: Linker,
  parameters: ParameterFacts[],
  context: MemberContext,
  problems: Problem[],
): Parameter[] {
  const { file } = context.block;
  return parameters.flatMap((facts, index) => {
    const decorators = readDecorators(
      linker,
      facts.decorators,
      context,
      problems,
    );
    const { first, marks } = decorators;
    if (first && !linker.modules.frontend.allowsParameterDecorators(file))
      problems.push(messages.decoratorsDisabled(spanIn(file, first.range)));

    let type = linkAnnotated(
      linker,
      facts.type,
      decorators,
      context,
      facts.isRest,
    );
    const span = spanIn(file, facts.range);
    const name =
      facts.name ??
      numbered(`argument${index + 1}`, (each) =>
        parameters.some((other) => other.name === each),
      );
    const isAssisted = marks.includes("Assisted");
    if (isAssisted && marks.includes("Inject"))
      problems.push(messages.assistedAndInjected(name, span));
    if (marks.includes("Relative"))
      type = makeType({ kind: "runtime", name: "Relative" }, [type]);
    // A library's `...args` asks for nothing.
    if (
      facts.isRest &&
      !isAssisted &&
      (!linker.modules.isOwnFile(file) ||
        type.id === "any" ||
        (type.kind === "array" && type.args[0]?.id === "any"))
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
