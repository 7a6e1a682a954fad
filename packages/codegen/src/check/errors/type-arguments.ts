import { typeArgumentNotExported } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Graph } from "../../model/graph.js";
import { describeType, wordingOf } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { writableArgument } from "../../model/types/writable.js";
import { distinctBy } from "../../support/collections.js";

/** `new Repo<User>()` must be able to name `User`. */
export function checkTypeArguments({ services, catalog }: Graph): Problem[] {
  const faults = services
    .filter(
      ({ typeArguments, hasDefaults }) =>
        typeArguments.length > 0 && !hasDefaults,
    )
    .flatMap((service) =>
      service.typeArguments
        .filter((type) => !writableArgument(type))
        .map((type) => ({ service, type: culpritIn(type) })),
    );
  return distinctBy(faults, ({ type }) => type.id).map(({ service, type }) => {
    const span =
      type.kind === "declared" && type.declaration.isOwn
        ? type.declaration.span
        : service.span;
    const owner =
      type.kind === "declared" && !type.declaration.isOwn
        ? catalog.origins.copyOf(type.declaration.span.file)?.name
        : undefined;
    return typeArgumentNotExported(
      service.label,
      describeType(type),
      span,
      owner,
    );
  });
}

function culpritIn(settled: Type): Type {
  const type = wordingOf(settled);
  const inner = type.args.find((argument) => !writableArgument(argument));
  return inner ? culpritIn(inner) : type;
}
