// An anonymous inferred result is keyed by its function, so two factories that share a helper still make two keys.
import type {
  LiteralResult,
  PlainFacts,
  TypeSyntax,
} from "../../model/facts/facts.js";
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

/** The result of a function that returns one object literal. `undefined` where the checker sees another copy of the file. */
export function literalResultIn(
  modules: Modules,
  file: string,
  literal: LiteralResult,
  isAwaited = false,
): TypeSyntax | undefined {
  if (!modules.origins.isScanned(file)) return undefined;
  const type = modules.frontend.typeOfLiteral(file, literal);
  return literal.isAsync && !isAwaited
    ? {
        kind: "reference",
        path: ["globalThis", "Promise"],
        args: [type],
        range: literal.range,
      }
    : type;
}

/** What `ReturnType<typeof f>`, or `Awaited` of it, comes to, if `f` returns one object literal. */
export function literalNamedBy(
  modules: Modules,
  written: Type,
): { file: string; result: TypeSyntax } | undefined {
  const promised = argumentOfGlobal(written, "Awaited");
  const callable = argumentOfGlobal(promised ?? written, "ReturnType");
  const site =
    callable && callable.args[0]?.args.length === 0
      ? functionAt(modules, callable)
      : undefined;
  const literal = site?.facts.signature?.literal;
  const result =
    literal &&
    literalResultIn(modules, site.block.file, literal, promised !== undefined);
  return site && result && { file: site.block.file, result };
}
