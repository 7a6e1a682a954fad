// An anonymous inferred result is keyed by its function, so two factories that share a helper still make two keys.
import type { PlainFacts } from "../../model/facts/facts.js";
import type { Type } from "../../model/types/type.js";
import { argumentOfGlobal, withoutAliases } from "../../model/types/types.js";
import type { Site } from "../names/blocks.js";
import type { Modules } from "../names/modules.js";

/** The id of the `f` in `ReturnType<typeof f>`, `ReturnType<Module["f"]>`, or `Awaited` of one. */
export function makerOf(written: Type): string | undefined {
  const result = withoutAliases(
    argumentOfGlobal(written, "Awaited") ?? written,
  );
  const callable = argumentOfGlobal(result, "ReturnType");
  return callable && functionIdOf(withoutAliases(callable));
}

/** Of `typeof f` or `Module["f"]`. */
export function functionIdOf(type: Type): string | undefined {
  if (type.kind === "declared")
    return type.declaration.id
      .replace(/^typeof /, "")
      .replace(".prototype.", ".");
  const [owner, member] = type.kind === "operator" ? type.args : [];
  const id = owner && functionIdOf(owner);
  return id && member?.kind === "string" ? `${id}.${member.text}` : id;
}

/** The declaration of the `f` in `typeof f`, unless it has overloads. */
export function functionAt(
  modules: Modules,
  type: Type,
): Site<PlainFacts> | undefined {
  const [value] =
    type.kind === "operator" && type.operator === "typeof" ? type.args : [];
  const site =
    value?.kind === "declared" && !value.declaration.name.includes(".")
      ? modules.siteAt(value.declaration.span)
      : undefined;
  return site?.facts.kind === "value" &&
    site.block
      .declarationsNamed(site.facts.name)
      .filter(({ kind }) => kind === "value").length === 1
    ? { block: site.block, facts: site.facts }
    : undefined;
}
