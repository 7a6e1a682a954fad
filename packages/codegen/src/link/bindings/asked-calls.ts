// The signatures of a function that only the checker can find.
import type { Range } from "../../diagnostics/problem.js";
import type { InferredCall } from "../../frontend/frontend.js";
import type {
  FunctionsFacts,
  ParameterFacts,
} from "../../model/facts/facts.js";
import { unchanged } from "../../model/types/types.js";
import type { Block } from "../names/blocks.js";
import type { MemberContext } from "./annotations.js";
import type { Linker } from "./linker.js";
import type { Call } from "./method-bindings.js";

type Signature = FunctionsFacts["signatures"][number];

/** Of the property whose name is at `range`. Each is read as it is written, unless the checker has filled something in. */
export function askedCalls(
  linker: Linker,
  range: Range,
  context: MemberContext,
  isDetached: boolean,
): Call[] {
  const { frontend } = linker.modules;
  return frontend
    .inferCalls(context.block.file, range)
    .flatMap((call): Call[] => {
      const { writtenAt } = call;
      const written =
        writtenAt &&
        frontend
          .functionsOf(writtenAt.file)
          .signatures.find((each) => each.range.start === writtenAt.start);
      const losesThis = isDetached && written?.usesThis;
      if (writtenAt && written && isAsWritten(call, written))
        return [
          {
            facts: written,
            context: {
              block: blockAt(linker, writtenAt),
              typeParameters: [],
              substitution: unchanged,
            },
            losesThis,
          },
        ];
      // What the checker says of a generic signature leaves out its constraints.
      if (call.isGeneric) return [];
      const parameters = call.parameters
        .flatMap(withoutTuple)
        .map((each, index) => ({
          ...each,
          // Nothing else could give an object type that is written in place.
          isDestructured:
            each.type.kind === "object" ||
            written?.parameters[index]?.isDestructured ||
            undefined,
        }));
      return [
        {
          facts: {
            ...call,
            parameters,
            typeParameters: [],
            resultRange: range,
            returns: "unknown",
          },
          context: { ...context, isAnswer: true },
          losesThis,
        },
      ];
    });
}

export function isUntyped({ type }: ParameterFacts): boolean {
  return type.kind === "keyword" && type.text === "any";
}

function isAsWritten(
  { parameters, isGeneric }: InferredCall,
  written: Signature,
): boolean {
  return (
    !written.isInGeneric &&
    written.typeParameters.length > 0 === isGeneric &&
    written.parameters.length === parameters.length &&
    parameters.every(
      (each, index) =>
        isUntyped(each) ||
        !written.parameters.slice(index, index + 1).some(isUntyped),
    )
  );
}

/** A helper that forwards `...args: P` has a tuple there. */
function withoutTuple(parameter: ParameterFacts): ParameterFacts[] {
  const { type, isRest } = parameter;
  if (
    !isRest ||
    type.kind !== "tuple" ||
    type.elements.some((each) => each.isRest)
  )
    return [parameter];
  return type.types.map((part, index) => ({
    ...parameter,
    name: undefined,
    ...type.elements[index],
    type: part,
  }));
}

/** A signature sees the names that the last declaration before it sees. */
function blockAt(
  { modules }: Linker,
  { file, start }: { file: string; start: number },
): Block {
  const [site] = modules
    .sitesOf(file)
    .filter((each) => !each.isLocal && each.facts.range.start <= start)
    .sort((a, b) => b.facts.range.start - a.facts.range.start);
  return site?.block ?? modules.file(file);
}
