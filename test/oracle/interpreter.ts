// The rules of the manual, followed literally on a model graph. It shares nothing with the compiler.
import { deferredForms, targetsOf } from "./model.js";

export function interpret(graph, world) {
  const cache = new Map();
  const eager = (index) =>
    graph[index].edges
      .filter(({ form }) => !deferredForms.includes(form))
      .flatMap((each) => targetsOf(graph, each));
  const reaches = (from, goal, seen = new Set()) =>
    eager(from).some(
      (next) =>
        next === goal ||
        (!seen.has(next) && reaches(next, goal, seen.add(next))),
    );
  const shareCircle = (a, b) => reaches(a, b) && reaches(b, a);

  function resolve(index, by, tag, circle) {
    if (cache.has(index)) return cache.get(index);
    if (!circle && shareCircle(index, index)) {
      const opened = { fills: [], finishes: [] };
      const instance = resolve(index, by, tag, opened);
      for (const action of opened.fills) action();
      for (const action of opened.finishes) action();
      return instance;
    }

    const { lifetime, edges, isInitializable, isMethod, asksName } =
      graph[index];
    const instance = {
      tag,
      by: asksName && lifetime === "injectable" ? by : undefined,
    };
    const name = isMethod ? `M${index}.s${index}` : `S${index}`;
    const isInCircle = (each) =>
      !deferredForms.includes(each.form) &&
      targetsOf(graph, each).some((to) => shareCircle(index, to));
    const set = (test) =>
      edges.forEach((each, position) => {
        if (test(each))
          instance[`e${position}`] = valueOf(each, name, (to) =>
            resolve(
              to,
              name,
              undefined,
              shareCircle(index, to) ? circle : undefined,
            ),
          );
      });
    set((each) => !each.isProperty);
    world.construct(instance, index);
    if (lifetime !== "injectable") cache.set(index, instance);
    set((each) => each.isProperty && !isInCircle(each));
    circle?.fills.push(() =>
      set((each) => each.isProperty && isInCircle(each)),
    );
    if (isInitializable && circle)
      circle.finishes.push(() => world.initialize(instance));
    else if (isInitializable) world.initialize(instance);
    return instance;
  }

  function valueOf(each, by, now) {
    const { form, to } = each;
    const release = (instance) =>
      instance &&
      graph[to].lifetime === "injectable" &&
      world.dispose(instance);
    let held;
    switch (form) {
      case "absent":
        return undefined;
      case "all":
        return each.isKeyed
          ? new Map(targetsOf(graph, each).map((at) => [`s${at}`, now(at)]))
          : targetsOf(graph, each).map(now);
      case "weakRef":
        return new WeakRef(now(to));
      case "provider":
        return () => resolve(to, by);
      case "factory":
        return (tag) =>
          resolve(
            to,
            by,
            graph[to].lifetime === "injectable" ? tag : undefined,
          );
      case "lazy":
        return {
          get value() {
            return (held ??= resolve(to, by));
          },
          release() {
            release(held);
            held = undefined;
          },
        };
      case "isolated":
        return {
          use(action) {
            const instance = resolve(to, by);
            action(instance);
            release(instance);
          },
        };
      default:
        return now(to);
    }
  }

  return Object.fromEntries(
    graph.map((_, index) => [
      `s${index}`,
      () => resolve(index, "Dependencies"),
    ]),
  );
}
