import {
  accessorParameters,
  assistedParameters,
  consumerParameter,
  isCached,
  isInternal,
  partsOf,
  type DeferredInjection,
  type Edge,
  type Injection,
  type InstanceInjection,
  type Service,
} from "../model/graph.js";
import {
  eagerInstancesIn,
  isLazyResource,
} from "../resolve/planning/cleanup.js";
import { isAsyncValue } from "../resolve/planning/lifecycle.js";
import { numbered } from "../support/identifiers.js";
import {
  array,
  arrow,
  call,
  callMethod,
  construct,
  isKind,
  member,
  numbers,
  object,
  spread,
  string,
  valueOf,
  type Expression,
} from "./code/expressions.js";
import type { EmitContext } from "./context.js";
import { AttemptVariable } from "./lifecycle/attempts.js";
import { mayHandBack } from "./lifecycle/ownership.js";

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
  /** The attempt that takes over the `Injectable`s. */
  attempt?: AttemptVariable;
  /** The arguments that a factory passes on. */
  passed?: Expression[];
}

/** The expression for an injected value. It is a promise if the value is async. */
export function injectedValue(
  injection: Injection,
  place: Place,
  context: EmitContext,
): Expression {
  switch (injection.kind) {
    case "instance":
      return taken(injection, instanceValue(injection, place, context), place);
    case "all":
      return collection(injection, place, context);
    case "weak": {
      const inner = injectedValue(injection.inner, place, context);
      return mapped(injection, inner, (value) =>
        construct(valueOf(context.imports.global("WeakRef")), [value]),
      );
    }
    case "container":
      return place.container;
    case "consumer":
      return (
        (place.holder && consumerParameter(place.holder)?.name) ?? "undefined"
      );
    case "empty":
      return object([]);
    case "absent":
      return "undefined";
    default:
      return deferredValue(injection, place, context);
  }
}

function taken(
  { target }: InstanceInjection,
  value: Expression,
  { attempt }: Place,
): Expression {
  return attempt && target.isTaken
    ? callMethod(attempt.use(), "take", [arrow([], value)])
    : value;
}

function collection(
  injection: Injection & { kind: "all" },
  place: Place,
  context: EmitContext,
): Expression {
  const items = injection.items
    .map((item) => injectedValue(item, place, context))
    .map((item) =>
      injection.isLoose ? context.callHelper("loosely", item) : item,
    );
  const all = isAsyncValue(injection)
    ? call(
        context.helper("gather"),
        items.map((item) => arrow([], item)),
      )
    : array(items);
  const { names } = injection;
  if (names)
    return mapped(injection, all, (value) =>
      context.callHelper("byName", array(names.map(string)), value),
    );
  const doubtful = indexesOf(injection.items, mayRepeat);
  return items.length > 1 && doubtful.length > 0
    ? mapped(injection, all, (value) =>
        context.callHelper("distinct", value, numbers(doubtful)),
      )
    : all;
}

/** Whether only the running program knows if the item is also another item. */
function mayRepeat(item: Injection): boolean {
  return (
    item.kind === "instance" &&
    (mayHandBack(item.target) || item.target.binding.supplied !== undefined)
  );
}

function indexesOf(
  items: Injection[],
  test: (item: Injection) => boolean,
): number[] {
  return items.flatMap((item, index) => (test(item) ? [index] : []));
}

/** Applies `map` to a value, or to what it resolves to if the injection is async. */
function mapped(
  injection: Injection,
  value: Expression,
  map: (value: Expression) => Expression,
): Expression {
  return isAsyncValue(injection)
    ? callMethod(value, "then", [arrow(["value"], map("value"))])
    : map(value);
}

export function isEager(injection: Injection): boolean {
  if (injection.kind === "all") return injection.items.some(isEager);
  return injection.kind === "instance" || injection.kind === "weak";
}

export function joinsCircle(
  target: Service,
  { holder, circle }: Place,
): boolean {
  return circle !== undefined && target.circle === holder?.circle;
}

function instanceValue(
  injection: InstanceInjection,
  place: Place,
  context: EmitContext,
): Expression {
  const { target } = injection;
  const entry = context.entryFor(injection);
  const tree =
    place.tree && target.tree && !isCached(target)
      ? callMethod(place.tree, "branch")
      : undefined;
  const circle = joinsCircle(target, place) ? place.circle : undefined;
  const passed = withConsumer(place.passed, injection);
  if (tree ?? circle)
    return innerCall(injection, { circle, tree, passed }, context);

  const isHidden = place.container !== "this" && isInternal(entry.accessor);
  return call(
    member(place.container, entry.accessor, isHidden ? "[]" : "."),
    passed,
  );
}

/** The consumer's name comes after all the assisted arguments. */
function withConsumer(
  passed: Expression[] | undefined,
  { target, consumer }: InstanceInjection,
): Expression[] | undefined {
  return consumer === undefined
    ? passed
    : [
        ...assistedParameters(target).map(
          (_, index) => passed?.[index] ?? "undefined",
        ),
        string(consumer),
      ];
}

/** What the caller of a builder already has. */
interface Given {
  circle?: string;
  tree?: Expression;
  passed?: Expression[];
}

/** Calls a builder from inside its circle or tree. */
export function innerCall(
  injection: InstanceInjection,
  given: Given,
  context: EmitContext,
): Expression {
  const { target } = injection;
  const entry = context.entryFor(injection);
  const built = builderCall(
    target,
    context.builderOf(entry),
    { ...given, isAlias: entry !== target },
    context,
  );
  return entry === target && resumeOf(target)
    ? guarded(target, built, context)
    : built;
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
    accessorParameters(service).some((parameter) => parameter.name === name),
  );
}

export function guarded(
  service: Service,
  construction: Expression,
  context: EmitContext,
): Expression {
  if (!service.isGuarded) return construction;
  const owner = isCached(service) ? "this" : "undefined";
  const resume = resumeOf(service);
  return context.callHelper(
    "guard",
    owner,
    context.labelOf(service),
    arrow(resume ? [resume] : [], construction),
  );
}

/** Calls a builder. It starts the service's circle and tree, unless the caller is already in them. */
export function builderCall(
  service: Service,
  builder: string,
  given: Given & { isAlias?: boolean },
  context: EmitContext,
): Expression {
  const { passed = [] } = given;
  const tree = service.tree
    ? [given.tree ?? construct(context.helper("Tree"))]
    : [];
  const resume = given.isAlias ? [] : (resumeOf(service) ?? []);
  const enter = (...circle: string[]): Expression =>
    callMethod("this", builder, [circle, tree, resume, passed].flat());
  if (service.circle === undefined) return enter();
  if (given.circle) return enter(given.circle);
  const circle = numbered("circle", (name) =>
    passed.some(
      (each) => (isKind(each, "prefix") ? each.operand : each) === name,
    ),
  );
  const cached = string((service.circle.find(isCached) ?? service).accessor);
  return context.callHelper(
    "closeCircle",
    "this",
    cached,
    context.circleLabel(service.circle),
    arrow([circle], enter(circle)),
  );
}

/** What is resolved later belongs to no circle or tree of its holder's. */
function deferredValue(
  injection: DeferredInjection,
  { container, passed, resume, attempt }: Place,
  context: EmitContext,
): Expression {
  const { kind, inner, passes, isPromised } = injection;
  const [first] = partsOf(inner).filter((part) => part.kind === "instance");
  const given = first ? assistedParameters(first.target).slice(0, passes) : [];
  const isGiven = (name: string): boolean =>
    given.some((other) => other.name === name);
  const rename = (name: string): string =>
    name === container || name === resume ? numbered(name, isGiven) : name;
  const parameters =
    first && passes > 0
      ? context.signatures.assisted(first.target, rename).slice(0, passes)
      : [];
  const own = given.map(({ name, isRest }) =>
    passOn({ name: rename(name), isRest }),
  );

  // If an item of a collection fails, those before it have no holder to dispose them.
  const items = eagerInstancesIn(inner);
  const collecting =
    items.length > 1 && items.some(({ isTaken }) => isTaken)
      ? new AttemptVariable(() => numbered("made", isGiven))
      : undefined;
  const plain = injectedValue(
    inner,
    {
      container,
      resume,
      attempt: collecting,
      passed: passes > 0 ? own : passed,
    },
    context,
  );

  const value =
    collecting?.around(
      plain,
      { container, accessor: "a collection" },
      context,
    ) ?? plain;
  const body = resume && first ? call(resume, [arrow([], value)]) : value;
  const resolve = arrow(parameters, body, isPromised);
  if (kind === "provider") return resolve;
  const owned = ownedPart(inner);
  return context.callHelper(
    kind,
    resolve,
    ...(owned ? [owned, container, string(ownedNames(items))] : []),
    ...(attempt && isLazyResource(injection) ? [attempt.use()] : []),
  );
}

/** Names what a `Lazy` or an `Isolated` disposes, in an error. */
function ownedNames(items: Service[]): string {
  const [first, second] = items.filter((each) => !isCached(each));
  return `${first?.accessor}${second ? " or another of its collection" : ""}`;
}

/** What a `Lazy` or an `Isolated` must dispose: the `Injectable`s. */
function ownedPart(injection: Injection): Expression | undefined {
  const isOwned = (part: Injection): boolean =>
    part.kind === "instance" && !isCached(part.target);
  if (injection.kind !== "all") return isOwned(injection) ? "true" : undefined;
  const indexes = indexesOf(injection.items, isOwned);
  return indexes.length > 0 ? numbers(indexes) : undefined;
}

export function passOn({
  name,
  isRest,
}: {
  name: string;
  isRest: boolean;
}): Expression {
  return isRest ? spread(name) : name;
}
