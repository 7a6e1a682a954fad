import { swappedArguments } from "../../diagnostics/messages/types.js";
import type { Problem } from "../../diagnostics/problem.js";
import {
  assistedParameters,
  hasDeferredEdge,
  injectionsOf,
  partsOf,
  type Graph,
} from "../../model/graph.js";

/** Arguments are passed by position, so two of one type can change places and still compile. */
export function checkFactories({ services, targets }: Graph): Problem[] {
  return [...services, ...targets]
    .filter(hasDeferredEdge)
    .flatMap(injectionsOf)
    .flatMap((injection) => {
      if (
        injection.kind !== "provider" ||
        injection.written.kind !== "function"
      )
        return [];
      const written = injection.written.parameters.map(({ name }) => name);
      return partsOf(injection.inner).flatMap((part) => {
        if (part.kind !== "instance") return [];
        const expected = assistedParameters(part.target).map(
          ({ name }) => name,
        );
        const bare = expected.map(withoutUnderscore);
        const isSwapped = written
          .map(withoutUnderscore)
          .some((name, index) => name !== bare[index] && bare.includes(name));
        return isSwapped
          ? [swappedArguments(part.target, written, expected, injection.span)]
          : [];
      });
    });
}

function withoutUnderscore(name: string): string {
  return name.replace(/^_+/, "");
}
