// An anonymous inferred result is keyed by its function, so two factories that share a helper still make two keys.
import { argumentOfGlobal, withoutAliases, type Type } from "./types.js";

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
