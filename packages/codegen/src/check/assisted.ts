import { assistedInCached } from "../diagnostics/messages/graph.js";
import type { Problem } from "../diagnostics/problem.js";
import { assistedParameters, type Graph } from "../resolve/graph.js";

/** A cached service would ignore the arguments of every call but the first. */
export function checkAssisted({ services }: Graph): Problem[] {
  return services.flatMap((service) => {
    const { lifetime, method } = service.binding;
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
