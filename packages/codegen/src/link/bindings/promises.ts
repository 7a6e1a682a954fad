import type { Declaration, Type } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  nameAndTypeOf,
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
  { heritage, types }: Linker,
  declaration: Declaration,
): boolean {
  for (const { site } of heritage.ancestorsOf(declaration)) {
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
    return awaited(result) !== result;
  }
  return false;
}
