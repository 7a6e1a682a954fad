// `Wraps`, `Fallback`, `After` and `Before`: how a service stands to the other providers of its types.
import * as messages from "../../diagnostics/messages/markers.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { OrderRule } from "../../model/catalog.js";
import { asKey, whyNotAKey } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Declaration, Type } from "../../model/types/type.js";
import {
  problemIn,
  substitute,
  withoutAliases,
} from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import { roleMarkers } from "../../support/runtime-names.js";
import type { Marker } from "../keys/markers.js";
import type { Linker } from "./linker.js";

/** A union stands for each of its members. */
export function orderOf(
  markers: Marker[],
  self: Declaration,
  problems: Problem[],
): OrderRule[] | undefined {
  const rules = markers.flatMap(({ type: { name: side, args }, span }) => {
    if (side !== "After" && side !== "Before") return [];
    return args
      .map(withoutAliases)
      .flatMap((each) => (each.kind === "union" ? each.args : [each]))
      .flatMap((other): OrderRule[] => {
        const declaration =
          other.kind === "declared" ? other.declaration : undefined;
        // A base class passes its rule on to the very class that it names.
        if (declaration?.id === self.id) return [];
        if (declaration?.kind === "class" || declaration?.isClass)
          return [{ side, other: classOf(declaration), span }];
        if (!problemIn(other))
          problems.push(messages.notAClass(side, describeType(other), span));
        return [];
      });
  });
  return rules.length > 0 ? rules : undefined;
}

/** `typeof Module` means the module too. */
function classOf(declaration: Declaration): Declaration {
  return { ...declaration, id: declaration.id.replace(/^typeof /, "") };
}

/** The type that a class wraps. */
export function wrappedType(
  markers: Marker[],
  self: Declaration,
  isModule: boolean,
  problems: Problem[],
): Type | undefined {
  const [marker, second] = distinctBy(
    markers.filter(({ type }) => type.name === "Wraps"),
    ({ type }) => type.id,
  );
  const [written] = marker?.type.args ?? [];
  if (!marker || !written || problemIn(written)) return undefined;
  const type = asKey(written);
  const fault = isModule
    ? "module"
    : second
      ? "twice"
      : whyNotAKey(type) ||
          (type.kind === "declared" && type.declaration.id === self.id)
        ? "no key"
        : undefined;
  if (!fault) return type;
  problems.push(
    messages.cannotWrap(
      self.name,
      describeType(type),
      fault,
      (second ?? marker).span,
    ),
  );
  return undefined;
}

/** An environment's class takes the place of the one that it extends, also as a wrapper. That one reports its own faults. */
export function wrappedByBase(
  { heritage, markers }: Linker,
  self: Declaration,
): Type | undefined {
  for (const { declaration, substitution } of heritage
    .ancestorsOf(self)
    .slice(1)) {
    const type = wrappedType(markers.of(declaration), declaration, false, []);
    if (type) return substitute(type, substitution);
  }
  return undefined;
}

/** Without a lifetime, the class would be passed over in silence. */
export function idleRoles(markers: Marker[], self: Declaration): Problem[] {
  const marker = markers.find(({ type }) => roleMarkers.has(type.name));
  return marker
    ? [
        messages.roleWithoutLifetime(
          self,
          describeType(marker.type),
          marker.span,
        ),
      ]
    : [];
}
