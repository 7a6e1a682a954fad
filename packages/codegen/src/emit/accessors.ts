import type { Scope } from "../link/catalog.js";
import {
  assistedParameters,
  isInternal,
  type Alias,
  type Service,
} from "../resolve/graph.js";
import { slotOf, type Slot } from "./caching.js";
import { Construction } from "./construction.js";
import type { EmitContext } from "./context.js";
import { docCommentOf } from "./doc-comments.js";
import { callable, type Statement } from "./format/code.js";
import { builderCall, guarded, innerCall, passOn } from "./injections.js";
import { memberAccess } from "./literals.js";

export interface Method {
  name: string;
  /** Whose class has it. */
  scope: Scope | undefined;
  code: Statement;
}

export interface Header {
  name: string;
  scope: Scope | undefined;
  parameters: string[];
  result: string;
  isAsync?: boolean;
  /** Left out for a method that is not public. */
  doc?: string;
}

export function method(
  { name, scope, parameters, result, isAsync, doc }: Header,
  body: string[],
): Method {
  const modifiers =
    (isInternal(name) ? "protected " : "") + (isAsync ? "async " : "");
  const code = callable(
    `${modifiers}${name}(${parameters.join(", ")}): ${result}`,
    body,
  );
  if (doc && !isInternal(name)) code.lines.unshift(doc);
  return { name, scope, code };
}

/** A service's accessor, and its builder if it takes more than one expression and is not built by the accessor alone. */
export function serviceMethods(
  service: Service,
  context: EmitContext,
): Method[] {
  const { signatures } = context;
  const { accessor: name, scope, isAsync, binding } = service;
  const header = {
    name,
    scope,
    parameters: signatures.parameters(service),
    result: signatures.result(service),
    isAsync,
    doc: docCommentOf(service, context),
  };
  if (binding.supplied && scope) {
    const { member } = binding.supplied;
    return [
      method(header, [
        `return this.${context.valuesOf(scope)}${member === undefined ? "" : memberAccess(member)};`,
      ]),
    ];
  }

  const construction = new Construction(service, context);
  const slot = slotOf(service, context);
  const accessor = (built: string): Method =>
    method(header, [
      ...(slot ? context.goHome(scope, `${name}()`) : []),
      ...accessorBody(service, built, slot, context),
    ]);
  if (construction.isExpression) return [accessor(construction.call())];
  if (
    !slot &&
    !service.isGuarded &&
    !service.circle &&
    !service.tree &&
    !isAsync
  )
    return [method(header, builderBody(construction, undefined))];

  const builder = context.builderOf(service);
  const { circle, tree, resume } = construction.place;
  const parameters = [
    ...builderParameters({ circle, tree, resume }, context),
    ...header.parameters,
  ];
  // Within a circle, an `Injectable` that a scope builds calls the builders of cached members directly.
  const home =
    slot && circle
      ? context.goHome(
          scope,
          `${builder}(${[circle, tree].filter(Boolean).join(", ")})`,
        )
      : [];
  return [
    accessor(
      builderCall(
        service,
        builder,
        { passed: assistedParameters(service).map(passOn) },
        context,
      ),
    ),
    method({ ...header, name: builder, parameters }, [
      ...home,
      ...builderBody(construction, slot),
    ]),
  ];
}

function accessorBody(
  service: Service,
  construction: string,
  slot: Slot | undefined,
  context: EmitContext,
): string[] {
  // An async service is guarded before the look-up, since waiting for a construction under way can deadlock too.
  if (service.isAsync)
    return [
      `return ${guarded(service, slot?.lookUpOrStore?.(construction) ?? `${context.helper("track")}(this, ${construction})`, context)};`,
    ];
  // A circle guards and caches its members itself, all at once.
  if (service.circle)
    return [...(slot?.lookUp("this.$cache") ?? []), `return ${construction};`];

  const built = guarded(service, construction, context);
  if (!slot) return [`return ${built};`];
  if (slot.lookUpOrStore) return [`return ${slot.lookUpOrStore(built)};`];
  return [
    ...slot.lookUp("this.$cache"),
    `const instance = ${built};`,
    slot.store("this.$cache", "instance"),
    "return instance;",
  ];
}

function builderBody(
  construction: Construction,
  slot: Slot | undefined,
): string[] {
  const { instance, place } = construction;
  const draft = `${place.circle}.cache`;
  return slot && place.circle
    ? [
        ...slot.lookUp(draft),
        ...construction.statements([slot.store(draft, instance)]),
      ]
    : construction.statements();
}

function builderParameters(
  { circle, tree, resume }: { circle?: string; tree?: string; resume?: string },
  { imports }: EmitContext,
): string[] {
  return [
    ...(circle
      ? [`${circle}: ${imports.runtime("Circle", "type")}<CachedInstances>`]
      : []),
    ...(tree ? [`${tree}: ${imports.runtime("Tree", "type")}`] : []),
    ...(resume ? [`${resume}: ${imports.runtime("Resume", "type")}`] : []),
  ];
}

export function aliasMethod(
  { accessor, key, injection }: Alias,
  context: EmitContext,
): Method {
  const { target } = injection;
  const header = {
    name: accessor,
    scope: target.scope,
    parameters: context.signatures.parameters(target),
    result: context.signatures.key(key, target),
    doc: docCommentOf(target, context),
  };
  return method(header, [
    `return this.${context.entryFor(injection).accessor}(${assistedParameters(target).map(passOn).join(", ")});`,
  ]);
}

/** The way through an alias for a caller that is in the target's circle or tree. */
export function aliasBuilder(alias: Alias, context: EmitContext): Method {
  const { target } = alias.injection;
  const given = {
    circle: target.circle && "circle",
    tree: target.tree && "tree",
  };
  const header = {
    name: context.builderOf(alias),
    scope: target.scope,
    parameters: builderParameters(given, context),
    result: context.signatures.key(alias.key, target),
  };
  return method(header, [
    `return ${innerCall(alias.injection, given, context)};`,
  ]);
}
