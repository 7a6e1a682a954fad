import {
  assistedParameters,
  isCached,
  isInternal,
  partsOf,
  type DeferredInjection,
  type Edge,
  type Injection,
  type InstanceInjection,
  type Service,
} from "../resolve/graph.js";
import { isAsyncValue } from "../resolve/lifecycle.js";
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
  /** The variable through which an async holder on a cycle runs its deferred edges. */
  resume?: string;
  /** The arguments that a factory passes on. */
  passed?: string[];
}

/** The expression for an injected value. It is a promise if the value is async. */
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
      if (isAsyncValue(injection))
        return `${context.helper("gather")}(${injection.items.map((item) => `() => ${text(item)}`).join(", ")})`;
      return `[${injection.items.map(text).join(", ")}]`;
    case "weak":
      if (isAsyncValue(injection))
        return `${text(injection.inner)}.then((value) => new ${context.imports.global("WeakRef")}(value))`;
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
  if (tree ?? circle) return innerCall(injection, { circle, tree }, context);

  const isHidden = place.container !== "this" && isInternal(entry.accessor);
  const member = isHidden
    ? `[${stringLiteral(entry.accessor)}]`
    : `.${entry.accessor}`;
  return `${place.container}${member}(${place.passed?.join(", ") ?? ""})`;
}

/** Calls a builder from inside its circle or tree. */
export function innerCall(
  injection: InstanceInjection,
  given: Pick<Place, "circle" | "tree">,
  context: EmitContext,
): string {
  const { target } = injection;
  const entry = context.entryFor(injection);
  const call = builderCall(
    target,
    context.builderOf(entry),
    { ...given, isAlias: entry !== target },
    context,
  );
  return entry === target && resumeOf(target)
    ? guarded(target, call, context)
    : call;
}

/** The variable for `Resume`, if the service's builder takes one. */
export function resumeOf(service: Service): string | undefined {
  if (!service.isGuarded || service.circle) return undefined;
  // A synchronous `Injectable` may be used by the async service that it was built for.
  const mayWait = ({ kind, target }: Edge): boolean =>
    kind === "deferred" &&
    (service.isAsync ?? (!isCached(service) && target.isAsync === true));
  if (!service.edges.some(mayWait)) return undefined;
  return numbered("resume", (name) =>
    assistedParameters(service).some((parameter) => parameter.name === name),
  );
}

export function guarded(
  service: Service,
  construction: string,
  context: EmitContext,
): string {
  if (!service.isGuarded) return construction;
  const owner = isCached(service) ? "this" : "undefined";
  return `${context.helper("guard")}(${owner}, ${context.labelOf(service)}, (${resumeOf(service) ?? ""}) => ${construction})`;
}

/** Calls a builder. It starts the service's circle and tree, unless the caller is already in them. */
export function builderCall(
  service: Service,
  builder: string,
  given: Pick<Place, "circle" | "tree" | "passed"> & { isAlias?: boolean },
  context: EmitContext,
): string {
  const { passed = [] } = given;
  const tree = service.tree
    ? [given.tree ?? `new ${context.helper("Tree")}()`]
    : [];
  const resume = given.isAlias ? [] : (resumeOf(service) ?? []);
  const call = (...circle: string[]): string =>
    `this.${builder}(${[circle, tree, resume, passed].flat().join(", ")})`;
  if (service.circle === undefined) return call();
  if (given.circle) return call(given.circle);
  const circle = numbered("circle", (name) =>
    passed.some((each) => each.replace("...", "") === name),
  );
  const cached = stringLiteral(
    (service.circle.find(isCached) ?? service).accessor,
  );
  return `${context.helper("closeCircle")}(this, ${cached}, ${context.circleLabel(service.circle)}, (${circle}) => ${call(circle)})`;
}

/** What is resolved later belongs to no circle or tree of its holder's. */
function deferredText(
  injection: DeferredInjection,
  { container, passed, resume }: Place,
  context: EmitContext,
): string {
  const { kind, inner, passes, isPromised } = injection;
  const [first] = partsOf(inner).filter((part) => part.kind === "instance");
  const taken = first ? assistedParameters(first.target).slice(0, passes) : [];
  const rename = (name: string): string =>
    name === container || name === resume
      ? numbered(name, (each) => taken.some((other) => other.name === each))
      : name;
  const parameters =
    first && passes > 0
      ? context.signatures.parameters(first.target, rename).slice(0, passes)
      : [];
  const own = taken.map(({ name, isRest }) =>
    passOn({ name: rename(name), isRest }),
  );

  const text = injectionText(
    inner,
    { container, resume, passed: passes > 0 ? own : passed },
    context,
  );
  const body = resume && first ? `${resume}(() => ${text})` : text;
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
