// Who provides a key, and in what order, by the manual's rules. It shares nothing with the compiler.
// A program is a list of services in source order. A slot is a key with a name, or with none.

export class Fault extends Error {}

export const isExplicit = ({ kind }) => kind !== "class";
export const inSlot = (slot) => (each) =>
  each.key === slot.key && each.name === slot.name;
const isPresent = ({ env, isHelper }) => env !== "other" && !isHelper;

/** Whether a rule puts one service before another. */
export const precedes = (a, b) => a.before === b.id || b.after === a.id;

/** Again and again the earliest item that has nothing left to wait for. */
export function inOrder(items, waitsFor) {
  const left = [...items];
  return items.map(() => {
    const next = left.findIndex(
      (item) => !left.some((other) => other !== item && waitsFor(item, other)),
    );
    if (next < 0) throw new Fault("cycle");
    return left.splice(next, 1)[0];
  });
}

/** The providers of a slot that are neither displaced nor have yielded. */
export function candidatesOf(program, slot) {
  const all = program
    .filter(inSlot(slot))
    .filter((each) => isPresent(each) && each.role !== "wrapper");
  const standIns = all.filter(({ env }) => env);
  const kept = standIns.length > 0 ? standIns : all;
  const isTaken = kept.some(({ role }) => role === "provider");
  return kept.filter(({ role }) => role !== "fallback" || !isTaken);
}

export function wrappersOf(program, slot) {
  const all = program
    .filter(inSlot(slot))
    .filter((each) => isPresent(each) && each.role === "wrapper");
  return inOrder(
    all.toSorted((a, b) => !!a.env - !!b.env),
    (item, other) => precedes(other, item),
  );
}

/** The provider of a slot and then its wrappers, from the inside out. Empty if there is no provider. */
export function layersOf(program, slot) {
  const candidates = candidatesOf(program, slot);
  const best = candidates.some(isExplicit)
    ? candidates.filter(isExplicit)
    : candidates;
  const wrappers = wrappersOf(program, slot);
  if (candidates.filter(({ role }) => role === "fallback").length > 1)
    throw new Fault("ambiguous-binding");
  if (best.length > 1)
    throw new Fault(
      isExplicit(best[0]) ? "duplicate-binding" : "ambiguous-binding",
    );
  if (best.length === 0 && wrappers.length > 0)
    throw new Fault("missing-binding");
  return [...best, ...wrappers];
}

/** The layers of each item of a collection. An item stands where its outermost layer does, under the rules of all. */
function itemsOf(program, key) {
  const items = program
    .filter((each) => each.key === key)
    // An input that is displaced is still provided under its name.
    .filter(
      (each) =>
        each.kind === "input" ||
        (isLive(program, each) && each.role !== "wrapper"),
    )
    .map((each) => {
      const layers =
        wrappersOf(program, each).length > 0 ? layersOf(program, each) : [];
      return layers[0] === each ? layers : [each];
    })
    .sort((a, b) => a.at(-1).id - b.at(-1).id);
  return inOrder(items, (item, other) =>
    other.some((a) => item.some((b) => precedes(a, b))),
  );
}

/** An input is also provided under the name of its member. */
export const nameOf = ({ kind, id, name }) =>
  kind === "input" ? `s${id}` : name;

/** The services that a request gets: one or none, or the items of a collection. */
export function answer(program, holder, request) {
  const { form, key } = request;
  if (form === "cell") return [program[request.to]];
  if (form === "all" || form === "byName") {
    const items = itemsOf(program, key).filter(
      ([each]) => each !== holder && (form === "all" || nameOf(each)),
    );
    const names = new Set(items.map(([each]) => nameOf(each)));
    if (form === "byName" && names.size < items.length)
      throw new Fault("duplicate-binding");
    return items.map((layers) => layers.at(-1));
  }
  const layers = layersOf(program, request);
  if (form === "inner")
    return layers.slice(0, Math.max(layers.indexOf(holder), 0)).slice(-1);
  if (layers.length === 0 && form !== "optional")
    throw new Fault("missing-binding");
  return layers.slice(-1);
}

/** Whether a service has its place, or is absent, displaced, ignored or has yielded. */
export const isLive = (program, each) =>
  each.key === undefined ||
  (each.role === "wrapper"
    ? isPresent(each)
    : candidatesOf(program, each).includes(each));

export const needsOf = (program, holder) =>
  holder.requests.flatMap((request) => answer(program, holder, request));

/** All that a service needs, however indirectly. */
export function reachOf(program, holder, needs = needsOf) {
  const found = new Set(needs(program, holder));
  for (const each of found)
    for (const next of needs(program, each)) found.add(next);
  return [...found];
}

/** The code of the fault that an action meets, if any. */
export function faultOf(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
}

export function faultsOf(program) {
  const isUsed = ({ role }) =>
    role !== "cell" ||
    program.some(({ requests }) =>
      requests.some(({ form }) => form === "cell"),
    );
  const live = program.filter(
    (each) =>
      (isLive(program, each) ||
        (each.role === "composite" && isPresent(each))) &&
      isUsed(each),
  );
  const requests = live.flatMap(({ requests }) => requests);
  const faults = live.flatMap((holder) =>
    holder.requests.map((request) => {
      const fault = faultOf(() => answer(program, holder, request));
      return request.form === "inner" && fault === "duplicate-binding"
        ? "ambiguous-binding"
        : fault;
    }),
  );
  const methods = live.filter(
    (each) => each.role === "provider" && isExplicit(each),
  );
  const isUncollected = (each) =>
    methods.filter(inSlot(each)).length > 1 &&
    !requests.some(({ form, key }) => form === "all" && key === each.key);
  if (methods.some(isUncollected)) faults.push("duplicate-binding");
  if (live.some(({ after, before }) => after !== undefined && after === before))
    faults.push("cycle");
  return [...new Set(faults.filter(Boolean))].sort();
}
