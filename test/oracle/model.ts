// Random graphs of services, with the ways in which each is written.
import fc from "fast-check";
import { bindings, groupings, views } from "./spelling.js";

export const deferredForms = ["provider", "lazy", "isolated", "factory"];

const edge = fc.record({
  to: fc.nat(20),
  isProperty: fc.boolean(),
  form: fc.constantFrom(
    "plain",
    "plain",
    "plain",
    "optional",
    "absent",
    "weakRef",
    "all",
    ...deferredForms,
  ),
  key: fc.constantFrom("class", "interface", "named"),
  view: fc.oneof(
    { arbitrary: views, weight: 6 },
    { arbitrary: fc.constant("both"), weight: 1 },
  ),
  /** Makes an `All` a `ByName`. */
  isKeyed: fc.boolean(),
});

const node = fc.record({
  lifetime: fc.constantFrom("singleton", "weak", "injectable"),
  isMethod: fc.constantFrom(false, false, true),
  isInitializable: fc.boolean(),
  isGrouped: fc.boolean(),
  asksName: fc.boolean(),
  grouping: groupings,
  spelling: bindings,
  edges: fc.array(edge, { maxLength: 3 }),
});

export const graphs = fc
  .array(node, { minLength: 2, maxLength: 7 })
  .map(makeValid);

/** An optional request gets no view, and only a class provides both parts of an intersection. */
const mayNarrow = ({ form, view }, target) =>
  !["optional", "absent", "all"].includes(form) &&
  !(view === "both" && target.isMethod);

/** Eager edges lead to earlier services, except properties between cached ones, which may close circles. */
export function makeValid(nodes) {
  return nodes.map((holder, index) => ({
    ...holder,
    isInitializable: holder.isInitializable && !holder.isMethod,
    edges: holder.edges.flatMap((each) => {
      const isProperty = each.isProperty && !holder.isMethod;
      const anywhere = each.to % nodes.length;
      const mayCircle =
        isProperty &&
        holder.lifetime !== "injectable" &&
        nodes[anywhere].lifetime !== "injectable" &&
        each.form !== "all";
      const isFree = deferredForms.includes(each.form) || mayCircle;
      if (!isFree && index === 0) return [];
      const to = isFree ? anywhere : each.to % index;
      // That would be wrapping.
      if (holder.isMethod && to === index) return [];
      return [
        {
          ...each,
          isProperty,
          to,
          view: mayNarrow(each, nodes[to]) ? each.view : undefined,
          key:
            nodes[to].isMethod && each.key === "interface" ? "class" : each.key,
        },
      ];
    }),
  }));
}

/** `All<Gi>` holds the grouped classes up to `i`. */
export function groupOf(graph, to) {
  return graph.flatMap((each, index) =>
    index <= to && each.isGrouped && !each.isMethod ? [index] : [],
  );
}

export function targetsOf(graph, { form, to }) {
  return form === "absent" ? [] : form === "all" ? groupOf(graph, to) : [to];
}

/** The instances in the field of an eager edge. */
export const itemsOf = (field) =>
  field instanceof Map ? [...field.values()] : [field].flat();
