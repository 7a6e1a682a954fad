// Which members of a binding module are bindings.
import * as messages from "../../diagnostics/messages/link.js";
import type { Binding } from "../../model/catalog.js";
import type { MethodFacts, PropertyFacts } from "../../model/facts/facts.js";
import { distinctBy, once } from "../../support/collections.js";
import { contextOf } from "../keys/context.js";
import { classBinding, type MarkedClass } from "./class-bindings.js";
import { callsOf } from "./functions.js";
import type { Linker } from "./linker.js";
import { methodBinding, type ModuleMember } from "./method-bindings.js";

/** A module's instance may have these for its own sake. They provide nothing. */
const hookMethods = new Map([
  ["Initializable", "initialize"],
  ["Startable", "start"],
]);

/** A module's public methods and functions, and those that it inherits from the user's classes. */
export function moduleBindings(linker: Linker, module: MarkedClass): Binding[] {
  const { declaration } = module.type;
  const instance = once(() => moduleInstance(linker, module));
  const hooks = [...hookMethods]
    .filter(([trait]) => linker.markers.hasTrait(declaration, trait))
    .map(([, name]) => name);
  const all = linker.heritage
    .ancestorsOf(declaration)
    .filter((ancestor) => ancestor.declaration.isOwn)
    .flatMap(({ site, substitution }) => {
      const context = { ...contextOf(site), substitution };
      const methods = linker.modules.frontend.methodsOf(
        site.block.file,
        site.facts,
      );
      const functions = site.facts.properties.filter(
        (each) => each.isFunction || (each.initializer ?? each.published),
      );
      const isInherited = site.facts !== module.site.facts;
      return [...methods, ...functions].map((facts) => ({
        facts,
        context,
        isInherited,
      }));
    });
  // A method keeps its place even under a subclass's property, as which it is then called.
  const methodsFirst = [...all.filter(({ facts }) => isMethod(facts)), ...all];
  const chosen = new Set(
    distinctBy(methodsFirst, ({ facts }) => `${facts.isStatic} ${facts.name}`),
  );
  const bindings = all
    .filter((each) => chosen.has(each))
    .filter(
      ({ facts }) =>
        facts.visibility === "public" && facts.nameKind === "plain",
    )
    .filter(
      ({ facts }) =>
        facts.isStatic ||
        (!module.site.facts.isAbstract && !hooks.includes(facts.name)),
    )
    .flatMap(({ facts, context, isInherited }) => {
      const member = (): ModuleMember => ({
        module,
        facts,
        context,
        instance: facts.isStatic ? undefined : instance(),
      });
      if (!isMethod(facts)) {
        const { calls, isInline } = callsOf(linker, facts, context);
        const isTentative =
          facts.published?.isTentative ?? (isInherited || !isInline);
        return functionBinding(
          calls.map((call) => methodBinding(linker, member(), call)),
          isTentative,
        );
      }
      const binding = methodBinding(linker, member(), { facts, context });
      if (facts.isOverloaded)
        binding.problems.push(
          messages.overloadedMethod(binding.label, binding.span),
        );
      return [binding];
    });
  markDeliberate(bindings, module);
  return bindings;
}

/** Without methods, a module has its functions for no other purpose. Nor has one that uses what came along with functions. */
function markDeliberate(bindings: Binding[], { placement }: MarkedClass): void {
  const methods = bindings.flatMap(({ method }) => method ?? []);
  const isDeliberate =
    placement.isFallback === true ||
    placement.order !== undefined ||
    methods.every(({ isFunction }) => isFunction) ||
    methods.some(({ isFunction, isTentative }) => isFunction && !isTentative);
  for (const method of methods.filter(({ isFunction }) => isFunction))
    for (const each of [
      method,
      ...(method.overloads ?? []).flatMap((overload) => overload.method ?? []),
    ])
      each.isDeliberate = isDeliberate;
}

function isMethod(facts: MethodFacts | PropertyFacts): facts is MethodFacts {
  return "parameters" in facts;
}

/** The last overload stands for all, until it is known which can be called. */
function functionBinding(
  overloads: Binding[],
  isTentative: boolean,
): Binding[] {
  const last = overloads.at(-1);
  if (!last?.method) return [];
  for (const each of overloads) {
    each.span = last.span;
    if (each.method)
      Object.assign(each.method, { isFunction: true, isTentative });
  }
  return overloads.length > 1
    ? [{ ...last, method: { ...last.method, overloads } }]
    : [last];
}

/** What the methods that are not static are called on: one per container, or per scope for `ScopedBindings`. */
function moduleInstance(linker: Linker, module: MarkedClass): Binding {
  const binding = {
    ...classBinding(
      linker,
      module,
      module.lifetime === "scoped" ? "scoped" : "singleton",
    ),
    pin: undefined,
  };
  if (binding.typeParameters.length > 0)
    binding.problems.push(messages.genericModule(binding.label, binding.span));
  return binding;
}
