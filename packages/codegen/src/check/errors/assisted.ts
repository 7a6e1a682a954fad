import { assistedInCached } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import { assistedStartable } from "../../diagnostics/messages/lifecycle.js";
import {
  assistedParameters,
  isRequired,
  type Graph,
} from "../../model/graph.js";

/** A cached service would ignore the arguments of every call but the first. */
export function checkAssisted({ services }: Graph): Problem[] {
  return services
    .filter((service) => assistedParameters(service).length > 0)
    .flatMap((service) => {
      const { lifetime, method } = service.binding;
      const required =
        service.starts && lifetime === "injectable"
          ? assistedParameters(service).find(isRequired)
          : undefined;
      if (required) return [assistedStartable(service.label, required.span)];
      const [first] =
        lifetime === "injectable" ? [] : assistedParameters(service);
      return first
        ? [
            assistedInCached(
              service.label,
              first.name,
              method !== undefined,
              first.span,
            ),
          ]
        : [];
    });
}
