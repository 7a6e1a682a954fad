// Random programs in which providers compete for a few keys. Most faults are mended, and a few are left in.
import { drafts } from "./drafts.js";
import {
  answer,
  candidatesOf,
  faultOf,
  inSlot,
  isExplicit,
  isLive,
  layersOf,
  reachOf,
} from "./rules.js";

/** Drops what the manual says nothing about, and most wrappers that have no one thing to wrap. */
function thinOut(services) {
  const hasEarlier = (each, test) =>
    services.slice(0, services.indexOf(each)).filter(inSlot(each)).some(test);
  const isRival = (each) => (other) =>
    other !== each &&
    inSlot(each)(other) &&
    isExplicit(other) &&
    other.role === "provider";
  const kept = services.filter((each) => {
    if (each.role === "composite")
      return !hasEarlier(each, ({ role }) => role === "composite");
    if (each.kind === "input") return !services.some(isRival(each));
    return !(
      each.name &&
      each.kind === "method" &&
      each.role === "provider" &&
      hasEarlier(each, isRival(each))
    );
  });
  const numbered = kept.map((each, id) => ({ ...each, id }));
  return numbered.filter((each) => {
    const fault =
      each.role === "wrapper" && faultOf(() => layersOf(numbered, each));
    return !fault || (each.keepsFault && fault === "ambiguous-binding");
  });
}

/** A named function is a helper beside a class or a method. Where the manual is less plain, it is written in place. */
function settleFunctions(program) {
  const isFunction = ({ kind, spelling }) =>
    kind === "method" && spelling.binding !== "method";
  for (const each of program) {
    if (each.kind !== "method" || each.spelling.binding !== "named") continue;
    const others = program
      .filter(inSlot(each))
      .filter((other) => other !== each);
    const isPlain =
      each.role === "provider" && !each.env && others.every(({ env }) => !env);
    each.isHelper =
      isPlain &&
      others.some((other) => other.role === "provider" && !isFunction(other));
    const isBinding =
      each.role === "wrapper"
        ? others.every((other) => isFunction(other) || other.kind === "input")
        : others.every(
            ({ role }) =>
              role === "wrapper" || (isPlain && role === "fallback"),
          );
    if (!each.isHelper && !isBinding)
      each.spelling = { ...each.spelling, binding: "inline" };
  }
}

/** Rules follow a hidden rank, so that they seldom contradict each other. Most are about a service of the same key. */
function addRules(program) {
  for (const each of program) {
    if (!each.rule || each.kind === "input") continue;
    const targets = program.filter(
      (other) =>
        other !== each &&
        other.kind !== "input" &&
        other.role !== "cell" &&
        (each.target % 4 === 0 ||
          each.key === undefined ||
          other.key === each.key) &&
        (each.rule === "after"
          ? other.rank < each.rank
          : other.rank > each.rank),
    );
    const target = targets[each.target % targets.length];
    each[each.rule] = target?.id;
    if (
      each.keepsFault &&
      each.role === "consumer" &&
      target &&
      isLive(program, target)
    )
      each.after = each.before = target.id;
  }
}

/** A provider asks only for lower keys, so there is no cycle. */
function settleRequests(program, holder) {
  const { role, key, name, kind, isLazy } = holder;
  const cell = program.find((each) => each.role === "cell");
  const isWrappedInput = (at) =>
    program.filter(inSlot({ key: at })).some((each) => each.kind === "input") &&
    program.some(
      (each) => each.role === "wrapper" && inSlot({ key: at })(each),
    );
  const isAllowed = (each) => {
    if (each.form === "cell") return role === "consumer" && cell;
    if (kind === "input" || each.key >= key || !isLive(program, holder))
      return false;
    // Whether its member's name gives the input or its wrapper is not specified.
    if (each.form === "byName" && isWrappedInput(each.key)) return false;
    return (
      !faultOf(() => answer(program, holder, each)) ||
      (each.keepsFault && role === "consumer")
    );
  };
  holder.requests = [
    ...(role === "wrapper" ? [{ form: "inner", key, name, isLazy }] : []),
    ...(role === "composite" ? [{ form: "all", key }] : []),
    ...holder.requests.filter(isAllowed).map((each) => ({
      ...each,
      to: cell?.id,
      view: each.form === "one" ? each.view : undefined,
      isLazy: each.isLazy && each.form !== "optional" && each.form !== "cell",
    })),
  ];
}

/** Several methods for one key need somebody who collects them. */
function collectRivals(program) {
  const consumer = program.find(({ role }) => role === "consumer");
  for (const key of [0, 1, 2])
    if (
      candidatesOf(program, { key }).filter(isExplicit).length > 1 &&
      !consumer.keepsFault
    )
      consumer.requests.push({ form: "all", key });
}

/** Moves into the scope what would hold a scoped service captive. */
function settleLifetimes(program) {
  for (const each of program) {
    let reach = [];
    const fault = faultOf(() => (reach = reachOf(program, each)));
    const isInScope =
      fault || reach.some(({ lifetime }) => lifetime === "request");
    if (isInScope && each.lifetime === "singleton" && each.kind !== "input")
      each.lifetime = "request";
    each.asksName &&= each.lifetime === "injectable";
    each.isAsync &&= each.kind !== "input";
    each.isStartable &&=
      each.kind === "class" &&
      each.lifetime === "singleton" &&
      each.role !== "wrapper" &&
      (each.role === "fallback" || isLive(program, each));
  }
}

function programOf(draft) {
  const program = thinOut(draft).map((each, id) => ({
    ...each,
    id,
  }));
  settleFunctions(program);
  addRules(program);
  for (const each of program) settleRequests(program, each);
  collectRivals(program);
  settleLifetimes(program);
  return program;
}

export const programs = drafts.map(programOf);
