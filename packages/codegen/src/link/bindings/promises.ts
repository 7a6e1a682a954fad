import type { Declaration, Type } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  nameAndTypeOf,
  opaqueHomeOf,
  withArgs,
  withName,
} from "../../model/types/types.js";
import { contextOf } from "../keys/context.js";
import type { Linker } from "./linker.js";

/** What awaiting a value of this type gives. The same object if there is nothing to await. */
export function awaited(type: Type): Type {
  const named = nameAndTypeOf(type);
  if (named) {
    const inner = awaited(named.type);
    return inner === named.type ? type : withName(inner, named.name);
  }
  if (type.kind === "union") {
    const members = type.args.map(awaited);
    return withArgs(type, members);
  }
  const promised =
    argumentOfGlobal(type, "Promise") ?? argumentOfGlobal(type, "PromiseLike");
  return promised ? awaited(promised) : type;
}

/** Whether the nearest `initialize` of a class may return a promise. */
export function initializesAsync(
  { heritage, types, parents, modules }: Linker,
  declaration: Declaration,
): boolean {
  const ancestors = heritage.ancestorsOf(declaration);
  for (const { site } of ancestors) {
    const isInitialize = ({
      name,
      isStatic,
    }: {
      name: string;
      isStatic: boolean;
    }): boolean => name === "initialize" && !isStatic;
    const method = site.facts.methods.find(isInitialize);
    const member = method ?? site.facts.properties.find(isInitialize);
    if (!member) continue;
    if (method?.isAsync !== undefined) return method.isAsync;
    const result = types.settler.endOf(
      types.read(
        method?.result ?? {
          kind: "inferred",
          of: "result",
          range: member.range,
        },
        contextOf(site),
      ),
    );
    // Under Deno, `any` is what the checker makes of a call such as `Deno.mkdir()`.
    return (
      awaited(result) !== result ||
      (modules.frontend.isDeno && result.id === "any")
    );
  }
  // A base that cannot be read has the method.
  const last = ancestors.at(-1)?.declaration ?? declaration;
  return parents
    .of(last)
    .some(({ type, isBase }) => isBase && opaqueHomeOf(type) !== undefined);
}
