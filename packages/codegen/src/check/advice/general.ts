// What to do about a missing binding when nothing comes close.
import { matchedByName } from "../../diagnostics/messages/deno.js";
import { giveLifetime } from "../../diagnostics/messages/graph.js";
import type { Problem } from "../../diagnostics/problem.js";
import { isCached, type Graph } from "../../model/graph.js";
import { whyNotAKey } from "../../model/types/keys.js";
import { ownNameOf, userTextOf } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { findType, opaqueHomeOf } from "../../model/types/types.js";
import { askedAt, type Asker } from "./requests.js";

export function generalAdvice(
  key: Type,
  askers: Asker[],
  graph: Graph,
): Pick<Problem, "fix" | "remedy"> {
  const text = userTextOf(key);
  const [element] = key.args;
  const assist = howToAssist(key, askers);
  switch (whyNotAKey(key)) {
    case undefined: {
      if (key.kind === "array" && element && !whyNotAKey(element))
        return {
          fix: `ask for All<${userTextOf(element)}> to get every provider, or return ${text} from a binding method`,
        };
      const isImplementable =
        key.kind === "declared" &&
        key.declaration.isOwn &&
        (key.declaration.kind === "interface" || key.declaration.isAbstract);
      return {
        fix: `${isImplementable ? "mark a class that implements it, or " : ""}add a method that returns ${text} to a binding module; if it comes from outside, declare it in an interface that extends Inputs`,
      };
    }
    case "primitive": {
      const named = `Named<${text}, "name">`;
      return {
        fix: `a bare ${text} is never a key: ${assist ? `${assist}, or ${named} if a binding method or an input does` : `write ${named}, and return that from a binding method or declare the input name`}`,
        remedy:
          assist && askers.every((asker) => needsNoMore(asker, graph))
            ? askers.map(({ span }) => ({ kind: "assist", span }))
            : undefined,
      };
    }
    case "untyped":
    case "nothing": {
      const asked = askers[0] && askedAt(askers[0])?.type;
      if (asked?.kind !== "function")
        return { fix: "write the type that the parameter needs" };
      const callback = howToAssist(asked, askers);
      return {
        fix: `a function type asks for a provider of its result: give ${userTextOf(asked)} an alias and return that from a binding method${callback ? `, or ${callback}` : ""}`,
      };
    }
    case "unnamed":
      return {
        fix:
          key.kind === "object" && assist
            ? `write Members<${text}> to have each member injected, or ${assist}`
            : nameIt(assist),
      };
    case "reserved":
    case "badly named":
      return { fix: nameIt(assist) };
  }
}

/** Says so if the key may lack a provider only because di-gen cannot read a part of it. */
export function withOpaqueNote(problem: Problem, key: Type): Problem {
  const part = findType(key, (each) => opaqueHomeOf(each) !== undefined);
  const home = part && opaqueHomeOf(part);
  if (!part || home === undefined) return problem;
  const note = { label: "note", text: matchedByName(ownNameOf(part), home) };
  return { ...problem, notes: [...(problem.notes ?? []), note] };
}

function nameIt(assist: string | undefined): string {
  return `only a class, an interface or an alias is a key: name the type and provide it${assist ? `, or ${assist}` : ""}`;
}

/** Absent where the caller cannot supply it: for a property, or inside a wrapper. */
export function howToAssist(key: Type, [asker]: Asker[]): string | undefined {
  const asked = asker && askedAt(asker);
  if (!asker || !asked?.isParameter || asked.type.id !== key.id)
    return undefined;
  const lifetime = isCached(asker.holder)
    ? ` and ${giveLifetime(asker.holder, "Injectable")}`
    : "";
  return `write Assisted<${userTextOf(key)}>${lifetime} if the caller supplies it`;
}

/** Whether the holder can take an argument as it is. Nothing can pass one to what is cached, started or injected. */
function needsNoMore({ holder }: Asker, { services, targets }: Graph): boolean {
  return (
    !isCached(holder) &&
    !holder.binding.isStartable &&
    ![...services, ...targets].some(({ edges }) =>
      edges.some(({ target }) => target === holder),
    )
  );
}
