import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Parameter } from "../../model/catalog.js";
import type { ParameterFacts } from "../../model/facts/facts.js";
import { makeType, withoutUndefined } from "../../model/types/types.js";
import { numbered } from "../../support/identifiers.js";
import { membersOf } from "../keys/members.js";
import {
  linkAnnotated,
  readDecorators,
  unwrap,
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
  return parameters.flatMap((facts, index): Parameter[] => {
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
        spreads:
          isAssisted || facts.isRest
            ? undefined
            : marks.includes("Members")
              ? "always"
              : facts.isDestructured && !facts.isOptional
                ? "unless provided"
                : undefined,
      },
    ];
  });
}

/** The members of a parameter's type, read by the rules for parameters. A library's are shown at the parameter. */
export function linkMembers(
  linker: Linker,
  parameter: Parameter,
): Parameter[] | undefined {
  return membersOf(linker, withoutUndefined(parameter.type))?.map(
    ({ name, type: written, isOptional, span }) => {
      const marks: string[] = [];
      const type = unwrap(written, marks);
      const isAssisted = marks.includes("Assisted");
      return {
        name,
        span:
          span && linker.modules.isOwnFile(span.file) ? span : parameter.span,
        type: isAssisted
          ? type
          : marks.includes("Relative")
            ? makeType({ kind: "runtime", name: "Relative" }, [type])
            : linker.types.settler.settle(type),
        isAssisted,
        isOptional,
        isRest: false,
        spreads:
          marks.includes("Members") && !isAssisted ? "always" : undefined,
        isInferred: !span || parameter.isInferred,
        within: { parameter, key: name },
      };
    },
  );
}
