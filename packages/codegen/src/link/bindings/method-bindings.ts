import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem, type Span } from "../../diagnostics/problem.js";
import type { Binding, BindingMethod } from "../../model/catalog.js";
import type { MethodFacts } from "../../model/facts/facts.js";
import { addressed, spelt } from "../../model/types/addresses.js";
import { asKey, whyNotAKey, withoutNull } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import {
  findType,
  problemIn,
  withName,
  withoutName,
  withoutUndefined,
} from "../../model/types/types.js";
import { distinctBy, once } from "../../support/collections.js";
import { contextOf, type Context } from "../keys/context.js";
import type { Ancestor } from "../keys/heritage.js";
import { functionAt, functionIdOf } from "../keys/makers.js";
import { settleAt } from "../keys/settle-at.js";
import { readDecorators } from "./annotations.js";
import {
  classBinding,
  linkBounds,
  linkPin,
  type MarkedClass,
} from "./class-bindings.js";
import { withRestSpread } from "./constructors.js";
import type { Linker } from "./linker.js";
import {
  heirSiteOf,
  methodAddress,
  settleParameters,
} from "./member-addresses.js";
import { linkParameters } from "./parameters.js";
import { awaited } from "./promises.js";

/** A module's instance may have these methods for its own sake. They provide nothing. */
const hookMethods = new Map([
  ["Initializable", "initialize"],
  ["Startable", "start"],
]);

/** The bindings of a module: its public methods, and those that it inherits from the user's classes. */
export function methodBindings(linker: Linker, module: MarkedClass): Binding[] {
  const instance = once(() => moduleInstance(linker, module));
  const hooks = [...hookMethods]
    .filter(([trait]) =>
      linker.markers.hasTrait(module.type.declaration, trait),
    )
    .map(([, name]) => name);
  const all = linker.heritage
    .ancestorsOf(module.type.declaration)
    .filter(({ declaration }) => declaration.isOwn)
    .flatMap((ancestor) =>
      linker.modules.frontend
        .methodsOf(ancestor.site.block.file, ancestor.site.facts)
        .map((method) => ({ ancestor, method })),
    );
  return distinctBy(all, ({ method }) => `${method.isStatic} ${method.name}`)
    .filter(
      ({ method }) =>
        method.visibility === "public" && method.nameKind === "plain",
    )
    .filter(
      ({ method }) =>
        method.isStatic ||
        (!module.site.facts.isAbstract && !hooks.includes(method.name)),
    )
    .map(({ ancestor, method }) =>
      methodBinding(
        linker,
        module,
        ancestor,
        method,
        method.isStatic ? undefined : instance(),
      ),
    );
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

function methodBinding(
  linker: Linker,
  module: MarkedClass,
  { site, substitution }: Ancestor,
  method: MethodFacts,
  instance?: Binding,
): Binding {
  const { file } = site.block;
  const label = `${module.type.declaration.name}.${method.name}`;
  const span = spanIn(file, method.range);
  const typeParameters = method.typeParameters.map(({ name }) => name);
  const context = {
    ...contextOf(site),
    typeParameters: [...contextOf(site).typeParameters, ...typeParameters],
    substitution: new Map(
      [...substitution].filter(([name]) => !typeParameters.includes(name)),
    ),
  };

  const problems = [...module.problems];
  const { name } = readDecorators(linker, method.decorators, context, problems);
  const address = once(() => methodAddress(linker, module.site, method));
  const resultAddress = (): Type => spelt(["ReturnType<", ">"], address());
  const hasAddress = typeParameters.length === 0;
  const isHeir =
    hasAddress && heirSiteOf(linker, module.type.declaration) !== undefined;
  const linked = linker.types.link(
    method.result,
    context,
    context.substitution,
  );
  const returned = withName(
    isHeir ? settleAt(linker.types.settler, linked, resultAddress()) : linked,
    name,
  );
  const promised = awaited(returned);
  const isInferred = method.result.kind === "inferred";
  const key = asKey(
    isInferred && hasAddress && !name
      ? addressed(
          promised,
          promised === returned
            ? resultAddress()
            : spelt(["Awaited<", ">"], resultAddress()),
        )
      : promised,
  );
  const maker = isInferred
    ? `${module.type.declaration.id}.${method.name}`
    : (returned.maker ?? promised.maker);
  const result = key.kind === "anonymous" ? { ...key, maker } : key;
  const type = withoutUndefined(result);
  const provided = withoutNull(withoutName(type));
  const typeBounds = linkBounds(linker, method.typeParameters, context);
  const resultProblem = whyNotProvidable(
    label,
    type,
    method,
    spanIn(file, method.resultRange),
  );
  if (resultProblem) problems.push(resultProblem);
  const undecided = typeParameters.find(
    (each, index) =>
      !typeBounds[index]?.fallback &&
      !findType(type, ({ id }) => id === `parameter ${each}`),
  );
  if (undecided && !resultProblem)
    problems.push(messages.undecidedTypeParameter(label, undecided, span));
  if (method.isOverloaded)
    problems.push(messages.overloadedMethod(label, span));
  // A method that provides nothing is no binding, so what it takes does not matter.
  const parameters = resultProblem
    ? []
    : withRestSpread(
        linker,
        linkParameters(linker, method.parameters, context, problems),
        [module.type.declaration],
        problems,
      );
  return {
    label,
    span,
    lifetime: module.lifetime,
    owner: module.type,
    method: {
      name: method.name,
      instance,
      returns: method.returns,
      partOf: method.partOf,
      sources:
        result.kind === "anonymous" && maker !== undefined
          ? sourcesOf(linker, method, maker, context)
          : undefined,
    },
    mayBeUndefined: type !== result,
    isAwaited: promised !== returned,
    isStartable:
      provided.kind === "declared" &&
      linker.candidates.mayHaveMarkerAt(
        linker.declarations.sitesOf(provided.declaration),
      ) &&
      linker.markers.hasTrait(provided.declaration, "Startable"),
    ...module.placement,
    type,
    supertypes: [],
    typeParameters,
    typeBounds,
    properties: [],
    isInitializable: false,
    parameters: isHeir
      ? settleParameters(
          linker,
          parameters,
          spelt(["Parameters<", ">"], address()),
        )
      : parameters,
    pin: linkPin(method.pin, file),
    problems,
  };
}

function sourcesOf(
  { types, modules }: Linker,
  { calls, returnsCall, range }: MethodFacts,
  maker: string,
  context: Context,
): BindingMethod["sources"] {
  const called = (calls ?? []).map((path) =>
    types.read(
      { kind: "reference", path, isValue: true, args: [], range },
      context,
    ),
  );
  // A generic function may return any other function's result.
  const isPlain = (callee: Type): boolean =>
    functionAt(modules, callee)?.facts.signature?.isGeneric === false;
  return {
    functions: [maker, ...called.flatMap((each) => functionIdOf(each) ?? [])],
    isComplete:
      calls === undefined || (returnsCall === true && called.every(isPlain)),
  };
}

function whyNotProvidable(
  label: string,
  type: Type,
  method: MethodFacts,
  span: Span,
): Problem | undefined {
  const unresolved = problemIn(type);
  if (unresolved) return unresolved;
  const reason = whyNotAKey(type);
  return (
    reason &&
    messages.resultIsNoKey(
      label,
      describeType(type),
      reason,
      method.result.kind === "inferred",
      span,
    )
  );
}
