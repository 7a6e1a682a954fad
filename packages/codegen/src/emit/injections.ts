import {
  assistedParameters,
  isCached,
  isInternal,
  partsOf,
  type DeferredInjection,
  type Injection,
  type InstanceInjection,
  type Service,
} from "../resolve/graph.js";
import { numbered } from "../support/identifiers.js";
import type { EmitContext } from "./context.js";
import { stringLiteral } from "./literals.js";

/** Where an expression stands. */
export interface Place {
  /** The expression for the container. */
  container: string;
  /** The service being built, with the variables for its circle and its place in a tree, if it has them. */
  holder?: Service;
  circle?: string;
  tree?: string;
  /** The arguments that a factory passes on. */
  passed?: string[];
}

/** The expression for an injected value. */
export function injectionText(
  injection: Injection,
  place: Place,
  context: EmitContext,
): string {
  const text = (inner: Injection): string =>
    injectionText(inner, place, context);
  switch (injection.kind) {
    case "instance":
      return instanceText(injection, place, context);
    case "all":
      return `[${injection.items.map(text).join(", ")}]`;
    case "weak":
      return `new ${context.imports.global("WeakRef")}(${text(injection.inner)})`;
    case "container":
      return place.container;
    case "absent":
      return "undefined";
    default:
      return deferredText(injection, place, context);
  }
}

export function joinsCircle(
  target: Service,
  { holder, circle }: Place,
): boolean {
  return circle !== undefined && target.circle === holder?.circle;
}

function instanceText(
  injection: InstanceInjection,
  place: Place,
  context: EmitContext,
): string {
  const { target } = injection;
  const entry = context.entryFor(injection);
  const tree =
    place.tree && target.tree && !isCached(target)
      ? `${place.tree}.branch()`
      : undefined;
  const circle = joinsCircle(target, place) ? place.circle : undefined;
  if (tree ?? circle)
    return builderCall(
      target,
      context.builderOf(entry),
      { circle, tree },
      context,
    );

  const isHidden = place.container !== "this" && isInternal(entry.accessor);
  const member = isHidden
    ? `[${stringLiteral(entry.accessor)}]`
    : `.${entry.accessor}`;
  return `${place.container}${member}(${(place.passed ?? []).join(", ")})`;
}

/** Calls a builder. It starts the service's circle and tree, unless the caller is already in them. */
export function builderCall(
  service: Service,
  builder: string,
  given: Pick<Place, "circle" | "tree" | "passed">,
  context: EmitContext,
): string {
  const { passed = [] } = given;
  const tree = service.tree
    ? [given.tree ?? `new ${context.helper("Tree")}()`]
    : [];
  const call = (...circle: string[]): string =>
    `this.${builder}(${[...circle, ...tree, ...passed].join(", ")})`;
  if (service.circle === undefined) return call();
  if (given.circle) return call(given.circle);
  const circle = numbered("circle", (name) =>
    passed.some((each) => each.replace("...", "") === name),
  );
  return `${context.helper("closeCircle")}(this.$cache, ${service.circle}, ${context.labelOf(service)}, (${circle}) => ${call(circle)})`;
}

/** What is resolved later belongs to no circle or tree of its holder's. */
function deferredText(
  injection: DeferredInjection,
  { container, passed }: Place,
  context: EmitContext,
): string {
  const { kind, inner, passes, isPromised } = injection;
  const [first] = partsOf(inner).filter((part) => part.kind === "instance");
  const taken = first ? assistedParameters(first.target).slice(0, passes) : [];
  const rename = (name: string): string =>
    name === container
      ? numbered(name, (each) => taken.some((other) => other.name === each))
      : name;
  const parameters =
    first && passes > 0
      ? context.signatures.parameters(first.target, rename).slice(0, passes)
      : [];
  const own = taken.map(({ name, isRest }) =>
    passOn({ name: rename(name), isRest }),
  );

  const body = injectionText(
    inner,
    { container, passed: passes > 0 ? own : passed },
    context,
  );
  const resolve = `${isPromised ? "async " : ""}(${parameters.join(", ")}) => ${body}`;
  if (kind === "provider") return resolve;
  const owned = ownedPart(inner);
  return `${context.helper(kind)}(${owned ? `${resolve}, ${owned}` : resolve})`;
}

/** What a `Lazy` or an `Isolated` must dispose: the `Injectable`s. */
function ownedPart(injection: Injection): string | undefined {
  const isOwned = (part: Injection): boolean =>
    part.kind === "instance" && !isCached(part.target);
  if (injection.kind !== "all") return isOwned(injection) ? "true" : undefined;
  const indexes = injection.items.flatMap((item, index) =>
    isOwned(item) ? [index] : [],
  );
  return indexes.length > 0 ? `[${indexes.join(", ")}]` : undefined;
}

export function passOn({
  name,
  isRest,
}: {
  name: string;
  isRest: boolean;
}): string {
  return isRest ? `...${name}` : name;
}
