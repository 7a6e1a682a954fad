import type { Scope } from "../model/catalog.js";
import {
  accessorParameters,
  consumerParameter,
  isInternal,
  type Alias,
  type Service,
} from "../model/graph.js";
import { ownCache, slotOf, type Slot } from "./caching.js";
import {
  callable,
  type Callable,
  type Statement,
} from "./code/declarations.js";
import {
  callMethod,
  constant,
  member,
  returns,
  type Expression,
  type Parameter,
} from "./code/expressions.js";
import { reference, type TypeCode } from "./code/types.js";
import { Construction } from "./construction.js";
import type { EmitContext } from "./context.js";
import { docCommentOf } from "./doc-comments.js";
import { builderCall, guarded, innerCall, passOn } from "./injections.js";
import { suppliedValue } from "./inputs.js";

export interface Method {
  name: string;
  /** Whose class has it. */
  scope: Scope | undefined;
  code: Callable;
}

export interface Header {
  name: string;
  scope: Scope | undefined;
  parameters: Parameter[];
  result: TypeCode;
  isAsync?: boolean;
  /** Left out for a method that is not public. */
  doc?: string;
}

export function method(
  { name, scope, parameters, result, isAsync, doc }: Header,
  body: Statement[],
): Method {
  const modifiers =
    (isInternal(name) ? "protected " : "") + (isAsync ? "async " : "");
  const code = callable(
    modifiers,
    name,
    parameters,
    result,
    body,
    isInternal(name) ? undefined : doc,
  );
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
  if (binding.supplied)
    return [method(header, [returns(suppliedValue(service, context))])];

  const construction = new Construction(service, context);
  const slot = slotOf(service, context);
  const accessor = (built: Expression): Method =>
    method(header, [
      ...(slot ? context.goHome(scope, name, []) : []),
      ...accessorBody(service, built, slot, context),
    ]);
  if (construction.isExpression) return [accessor(construction.expression())];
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
      ? context.goHome(scope, builder, tree ? [circle, tree] : [circle])
      : [];
  return [
    accessor(
      builderCall(
        service,
        builder,
        { passed: accessorParameters(service).map(passOn) },
        context,
      ),
    ),
    // The attempt inside is what waits.
    method({ ...header, name: builder, parameters, isAsync: false }, [
      ...home,
      ...builderBody(construction, slot),
    ]),
  ];
}

function accessorBody(
  service: Service,
  construction: Expression,
  slot: Slot | undefined,
  context: EmitContext,
): Statement[] {
  // An async service is guarded before the look-up, since waiting for a construction under way can deadlock too.
  if (service.isAsync) {
    const work = slot?.lookUpOrStore?.(construction) ?? construction;
    return [returns(guarded(service, work, context))];
  }
  // A circle guards and caches its members itself, all at once.
  if (service.circle)
    return [...(slot?.lookUp(ownCache) ?? []), returns(construction)];

  const built = guarded(service, construction, context);
  if (!slot) return [returns(built)];
  if (slot.lookUpOrStore) return [returns(slot.lookUpOrStore(built))];
  return [
    ...slot.lookUp(ownCache),
    constant("instance", built),
    slot.store(ownCache, "instance"),
    returns("instance"),
  ];
}

function builderBody(
  construction: Construction,
  slot: Slot | undefined,
): Statement[] {
  const { instance, place } = construction;
  if (!slot || !place.circle) return construction.statements();
  const draft = member(place.circle, "cache");
  return [
    ...slot.lookUp(draft),
    ...construction.statements([slot.store(draft, instance)]),
  ];
}

function builderParameters(
  { circle, tree, resume }: { circle?: string; tree?: string; resume?: string },
  context: EmitContext,
): Parameter[] {
  const parameter = (
    name: string | undefined,
    type: string,
    ...args: TypeCode[]
  ): Parameter[] =>
    name ? [{ name, type: context.runtimeType(type, ...args) }] : [];
  return [
    ...parameter(circle, "Circle", reference("CachedInstances")),
    ...parameter(tree, "Tree"),
    ...parameter(resume, "Resume"),
  ];
}

export function aliasMethod(alias: Alias, context: EmitContext): Method {
  const { accessor, key, injection } = alias;
  const { target } = injection;
  const header = {
    name: accessor,
    scope: target.scope,
    parameters: context.signatures.parameters(target),
    result: context.signatures.key(key, target),
    doc: docCommentOf(target, context),
  };
  return method(header, [
    returns(
      callMethod(
        "this",
        context.behind(alias).accessor,
        accessorParameters(target).map(passOn),
      ),
    ),
  ]);
}

/** The way through an alias for a caller that is in the target's circle or tree. */
export function aliasBuilder(alias: Alias, context: EmitContext): Method {
  const { target } = alias.injection;
  const isNamed = consumerParameter(target) !== undefined;
  const given = {
    passed: isNamed ? accessorParameters(target).map(passOn) : undefined,
    circle: target.circle && "circle",
    tree: target.tree && "tree",
  };
  const header = {
    name: context.builderOf(alias),
    scope: target.scope,
    parameters: [
      ...builderParameters(given, context),
      ...(isNamed ? context.signatures.parameters(target) : []),
    ],
    result: context.signatures.key(alias.key, target),
  };
  return method(header, [returns(innerCall(alias.injection, given, context))]);
}
