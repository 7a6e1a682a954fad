// Lists of random services, before their faults are mended.
import fc from "fast-check";
import { bindings, groupings, views } from "../spelling.js";

const weighted = (weights) =>
  fc.constantFrom(
    ...Object.entries(weights).flatMap(([value, count]) =>
      Array(count).fill(value),
    ),
  );
const oneIn = (odds) => fc.constantFrom(...Array(odds - 1).fill(false), true);
const slot = {
  key: fc.constantFrom(0, 0, 1, 1, 2),
  name: fc.constantFrom(...Array(5).fill(undefined), "a", "b"),
};

const request = fc.record({
  ...slot,
  form: weighted({ one: 4, optional: 1, all: 3, byName: 2, cell: 1 }),
  view: views,
  isLazy: oneIn(4),
  keepsFault: oneIn(40),
});

const service = (roles, requests) =>
  fc.record({
    ...slot,
    role: weighted(roles),
    kind: weighted({ class: 6, method: 5, input: 1 }),
    lifetime: weighted({ singleton: 6, injectable: 3, request: 1 }),
    env: fc.constantFrom(...Array(10).fill(undefined), "test", "other"),
    spelling: bindings,
    grouping: groupings,
    requests: fc.array(request, requests),
    rule: fc.constantFrom(undefined, "after", "before"),
    target: fc.nat(20),
    rank: fc.nat(1000),
    isAsync: oneIn(8),
    isStartable: fc.constantFrom(true, true, true, false),
    asksName: oneIn(2),
    isLazy: oneIn(4),
    keepsFault: oneIn(16),
  });

/** Takes from a service the traits that its role and kind cannot have. */
function shape(each) {
  const { role } = each;
  const hasKey = role !== "consumer" && role !== "cell";
  const isInput = each.kind === "input" && role === "provider";
  const isClass = !hasKey || role === "composite" || each.kind === "class";
  const shaped = {
    ...each,
    kind: isInput ? "input" : isClass ? "class" : "method",
    key: hasKey ? each.key : undefined,
    name: isInput || !hasKey || role === "composite" ? undefined : each.name,
    env: isInput || !hasKey || role === "fallback" ? undefined : each.env,
    lifetime:
      role === "cell" ? "injectable" : isInput ? "singleton" : each.lifetime,
  };
  // An inferred result has lost its name.
  return shaped.name
    ? { ...shaped, spelling: { ...each.spelling, isInferred: false } }
    : shaped;
}

const size = "max";
export const drafts = fc
  .tuple(
    fc.array(
      service(
        { provider: 9, wrapper: 7, fallback: 3, composite: 1 },
        { maxLength: 2 },
      ),
      { minLength: 2, maxLength: 16, size },
    ),
    fc.tuple(
      service({ consumer: 1 }, { minLength: 2, maxLength: 6, size }),
      service({ consumer: 1 }, { maxLength: 4, size }),
      service({ cell: 1 }, { maxLength: 2 }),
    ),
  )
  .map(([providers, consumers]) =>
    consumers
      .reduce(
        (all, each) => all.toSpliced(each.target % (all.length + 1), 0, each),
        providers,
      )
      .map(shape),
  );
