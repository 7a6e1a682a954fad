import { mayAlsoProvide } from "../../diagnostics/messages/deno.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Project } from "../../frontend/project.js";
import { injectionsOf, type Graph, type Service } from "../../model/graph.js";
import { withoutNull } from "../../model/types/keys.js";
import { isUnsettled } from "../../model/types/reductions.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import {
  findType,
  headOf,
  nameAndTypeOf,
  opaqueHomeOf,
  withoutName,
} from "../../model/types/types.js";
import { typesOf } from "../../resolve/providers/instantiate.js";
import { checkOptionals } from "./optionals.js";

/** An optional dependency and a collection never fail, and a type that di-gen cannot read may be, or extend, another such. */
export function checkOpaque(graph: Graph, { deno }: Project): Problem[] {
  if (!deno) return [];
  const { services, targets } = graph;
  const reported = new Set(checkOptionals(graph).map(({ span }) => span));
  const offers = services.flatMap((service) =>
    typesOf(service)
      .filter((type) => findType(type, isOpaque))
      .map((type) => ({ service, type })),
  );
  const doubtsOf = (
    holder: Service,
    key: Type,
    span: Span,
    isCollection: boolean,
  ): Problem[] => {
    const taken = new Set([holder, ...itemsOf(holder)]);
    const close = offers.find(
      ({ service, type }) =>
        !(isCollection ? taken.has(service) : service === holder) &&
        mayBe(type, key),
    );
    if (!close) return [];
    const [asked, given] = [describeType(key), describeType(close.type)];
    const provided = given === asked ? `another ${given}` : given;
    return [mayAlsoProvide(asked, isCollection, close.service, provided, span)];
  };
  return [...services, ...targets].flatMap((holder) => [
    ...holder.failures.flatMap((failure) =>
      failure.kind === "left out" && !reported.has(failure.span)
        ? doubtsOf(holder, failure.key, failure.span, false)
        : [],
    ),
    ...(holder.collections ?? []).flatMap(({ members, span }) =>
      members.flatMap((member) => doubtsOf(holder, member, span, true)),
    ),
  ]);
}

function itemsOf(holder: Service): Service[] {
  return injectionsOf(holder).flatMap((part) =>
    part.kind === "instance" && part.isItem ? [part.target] : [],
  );
}

function isOpaque(type: Type): boolean {
  return opaqueHomeOf(type) !== undefined;
}

/** Whether only what di-gen cannot read tells the two apart. */
function mayBe(given: Type, asked: Type): boolean {
  const [givenName, askedName] = [given, asked].map(
    (type) => nameAndTypeOf(type)?.name.id,
  );
  if (givenName !== askedName || given.id === asked.id) return false;
  const isAlike = (a: Type, b: Type | undefined): boolean =>
    b !== undefined &&
    (a.id === b.id ||
      (isOpaque(a) && (isOpaque(b) || isUnsettled(b))) ||
      (headOf(a) === headOf(b) &&
        a.args.every((part, index) => isAlike(part, b.args[index]))));
  return isAlike(
    withoutNull(withoutName(given)),
    withoutNull(withoutName(asked)),
  );
}
