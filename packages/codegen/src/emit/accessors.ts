import {
  assistedParameters,
  isCached,
  isInternal,
  type Alias,
  type Service,
} from "../resolve/graph.js";
import { slotOf, type Slot } from "./caching.js";
import { Construction } from "./construction.js";
import type { EmitContext } from "./context.js";
import { callable, type Code } from "./format/code.js";
import { builderCall, passOn } from "./injections.js";

export interface Method {
  name: string;
  code: Code;
}

function method(
  name: string,
  parameters: string[],
  result: string,
  body: string[],
): Method {
  return {
    name,
    code: callable(
      `${isInternal(name) ? "private " : ""}${name}(${parameters.join(", ")}): ${result}`,
      body,
    ),
  };
}

/** A service's accessor, and its builder if it takes more than one expression and is not built by the accessor alone. */
export function serviceMethods(
  service: Service,
  context: EmitContext,
): Method[] {
  const { signatures } = context;
  const result = signatures.result(service);
  const parameters = signatures.parameters(service);
  const construction = new Construction(service, context);
  const slot = slotOf(service, context);
  const accessor = (body: string[]): Method =>
    method(service.accessor, parameters, result, body);

  if (construction.isExpression)
    return [
      accessor(accessorBody(service, construction.call(), slot, context)),
    ];
  const isAlone =
    !slot &&
    !service.isGuarded &&
    service.circle === undefined &&
    !service.tree;
  if (isAlone) return [accessor(builderBody(construction, undefined))];

  const builder = context.builderOf(service);
  const call = builderCall(
    service,
    builder,
    { passed: assistedParameters(service).map(passOn) },
    context,
  );
  const { circle, tree } = construction.place;
  return [
    accessor(accessorBody(service, call, slot, context)),
    method(
      builder,
      [...builderParameters(circle, tree, context), ...parameters],
      result,
      builderBody(construction, slot),
    ),
  ];
}

function accessorBody(
  service: Service,
  construction: string,
  slot: Slot | undefined,
  context: EmitContext,
): string[] {
  const built = guarded(service, construction, context);
  if (!slot) return [`return ${built};`];
  // A circle caches its members itself, all at once.
  if (service.circle !== undefined)
    return [...slot.lookUp("this.$cache"), `return ${built};`];
  if (slot.lookUpOrStore) return [slot.lookUpOrStore("this.$cache", built)];
  return [
    ...slot.lookUp("this.$cache"),
    `const instance = ${built};`,
    slot.store("this.$cache", "instance"),
    "return instance;",
  ];
}

/** A circle guards itself. */
function guarded(
  service: Service,
  construction: string,
  context: EmitContext,
): string {
  if (!service.isGuarded || service.circle !== undefined) return construction;
  const args = `${context.labelOf(service)}, () => ${construction}`;
  return isCached(service)
    ? `${context.helper("guard")}(this, ${args})`
    : `${context.helper("guardRecursion")}(${args})`;
}

function builderBody(
  construction: Construction,
  slot: Slot | undefined,
): string[] {
  const { instance, place } = construction;
  const draft = `${place.circle}.cache`;
  const statements =
    slot && place.circle
      ? [
          ...slot.lookUp(draft),
          ...construction.statements([slot.store(draft, instance)]),
        ]
      : construction.statements();
  return [...statements, `return ${instance};`];
}

function builderParameters(
  circle: string | undefined,
  tree: string | undefined,
  { imports }: EmitContext,
): string[] {
  return [
    ...(circle
      ? [`${circle}: ${imports.runtime("Circle", "type")}<CachedInstances>`]
      : []),
    ...(tree ? [`${tree}: ${imports.runtime("Tree", "type")}`] : []),
  ];
}

export function aliasMethod(
  { accessor, key, injection }: Alias,
  context: EmitContext,
): Method {
  const { target } = injection;
  const call = `this.${context.entryFor(injection).accessor}(${assistedParameters(target).map(passOn).join(", ")})`;
  return method(
    accessor,
    context.signatures.parameters(target),
    context.signatures.key(key, target),
    [`return ${call};`],
  );
}

/** The way through an alias for a caller that is in the target's circle or tree. */
export function aliasBuilder(alias: Alias, context: EmitContext): Method {
  const { target } = alias.injection;
  const [circle, tree] = [
    target.circle === undefined ? undefined : "circle",
    target.tree && "tree",
  ];
  const call = builderCall(
    target,
    context.builderOf(context.entryFor(alias.injection)),
    { circle, tree },
    context,
  );
  return method(
    context.builderOf(alias),
    builderParameters(circle, tree, context),
    context.signatures.key(alias.key, target),
    [`return ${call};`],
  );
}
