import { unmatchedOptional } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Graph } from "../../model/graph.js";
import { withoutNull } from "../../model/types/keys.js";
import { isUnsettled } from "../../model/types/reductions.js";
import {
  describeType,
  hasWording,
  ownNameOf,
} from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { argumentOfGlobal, headOf } from "../../model/types/types.js";
import { typesOf } from "../../resolve/providers/instantiate.js";
import { formsOf } from "../../resolve/providers/unify.js";
import { groupBy, once } from "../../support/collections.js";
import { withoutShorthand } from "./split-keys.js";

const views = ["Readonly", "Partial", "Required", "Pick", "Omit"];

/** An optional dependency never fails, so one that only just misses its provider would go unnoticed. */
export function checkOptionals({
  services,
  targets,
  catalog,
}: Graph): Problem[] {
  const provided = once(() =>
    groupBy(
      services.flatMap((service) =>
        typesOf(service).map((type) => ({ service, type })),
      ),
      ({ type }) => nameOf(type),
    ),
  );
  const providersLike = (type: Type) => provided().get(nameOf(type)) ?? [];

  return [...services, ...targets]
    .filter(({ failures }) => failures.length > 0)
    .flatMap((holder) =>
      holder.failures.flatMap((failure) => {
        // A library's parameters are shown at the class itself.
        if (failure.kind !== "left out" || failure.span === holder.span)
          return [];
        const { key, span } = failure;
        const parts =
          key.kind === "union" || key.kind === "intersection"
            ? key.args
            : views.flatMap((view) => argumentOfGlobal(key, view) ?? []);
        const [close] = [
          ...providersLike(key).filter(({ type }) =>
            key.kind === "array"
              ? withoutNull(type).args[0]?.id === key.args[0]?.id &&
                type.id !== key.id
              : key.kind === "declared" && headOf(type) !== headOf(key),
          ),
          ...providersLike(key).filter(
            ({ type }) =>
              type.id !== key.id &&
              [type, key].some(hasWording) &&
              withoutShorthand(type, catalog.types).id ===
                withoutShorthand(key, catalog.types).id,
          ),
          // They may well be one type.
          ...providersLike(key).filter(({ type }) =>
            [type, key].some(isUnsettled),
          ),
          ...formsOf(key).flatMap((form) => {
            const result =
              form.kind === "verbatim" && form.generic?.signature.args.at(-1);
            return result ? providersLike(result) : [];
          }),
          ...parts.flatMap((part) =>
            providersLike(part).filter(
              ({ type }) => withoutNull(type).id === part.id,
            ),
          ),
        ];
        if (!close) return [];
        const text = describeType(close.type);
        return [
          unmatchedOptional(
            describeType(key),
            close.service,
            text === describeType(key) ? `another ${text}` : text,
            span,
          ),
        ];
      }),
    );
}

/** Arrays are alike whether or not they are readonly, and a type is like itself with `null`. */
function nameOf(type: Type): string {
  const present = withoutNull(type);
  return present.kind === "array" ? "[]" : ownNameOf(present);
}
