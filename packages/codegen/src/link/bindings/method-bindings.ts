import { mayBeOpaque } from "../../diagnostics/messages/deno.js";
import { usesThis } from "../../diagnostics/messages/functions.js";
import * as messages from "../../diagnostics/messages/link.js";
import {
  spanIn,
  type Problem,
  type Range,
  type Span,
} from "../../diagnostics/problem.js";
import type { Binding, BindingMethod } from "../../model/catalog.js";
import type {
  CallFacts,
  MemberFacts,
  MethodFacts,
  ReferenceSyntax,
  TypeSyntax,
} from "../../model/facts/facts.js";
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
import { once } from "../../support/collections.js";
import type { Context } from "../keys/context.js";
import { functionAt, functionIdOf } from "../keys/makers.js";
import { settleAt } from "../keys/settle-at.js";
import type { Block } from "../names/blocks.js";
import { readDecorators, type MemberContext } from "./annotations.js";
import { linkBounds, linkPin, type MarkedClass } from "./class-bindings.js";
import { withRestSpread } from "./constructors.js";
import type { Linker } from "./linker.js";
import {
  heirSiteOf,
  methodAddress,
  settleParameters,
} from "./member-addresses.js";
import { linkParameters } from "./parameters.js";
import { awaited } from "./promises.js";

/** A method of a module, or a property that holds a function. */
export interface ModuleMember {
  module: MarkedClass;
  facts: MemberFacts & Pick<MethodFacts, "pin">;
  /** Of the class that declares it. */
  context: MemberContext;
  instance?: Binding;
}

/** One way to call a member, and where that is written. */
export interface Call {
  facts: CallFacts;
  context: MemberContext;
  /** The ids of the functions that it is known as, besides the member itself. */
  aliases?: string[];
  /** The function's name in the block of `context`. */
  path?: string[];
  /** Where the question for an inferred result stands, if that is elsewhere. */
  askedIn?: Block;
  /** It is a method of something else, and uses `this`. */
  losesThis?: boolean;
  /** Its result is not written, but is known without the checker. */
  isInferred?: boolean;
}

export function methodBinding(
  linker: Linker,
  { module, facts: member, context: around, instance }: ModuleMember,
  call: Call,
): Binding {
  const { facts: method, aliases = [] } = call;
  const { file } = call.context.block;
  const label = `${module.type.declaration.name}.${member.name}`;
  const span = spanIn(around.block.file, member.range);
  // A fault in a library's function is shown at the user's property.
  const isForeign = !linker.modules.isOwnFile(file);
  const typeParameters = method.typeParameters.map(({ name }) => name);
  const context = {
    ...call.context,
    typeParameters: [...call.context.typeParameters, ...typeParameters],
    substitution: new Map(
      [...call.context.substitution].filter(
        ([name]) => !typeParameters.includes(name),
      ),
    ),
  };

  const problems = [...module.problems];
  if (call.losesThis) problems.push(usesThis(label, span));
  const { name } = readDecorators(linker, member.decorators, around, problems);
  const address = once(() => methodAddress(linker, module.site, member));
  const resultAddress = (): Type => spelt(["ReturnType<", ">"], address());
  const hasAddress = typeParameters.length === 0;
  const isHeir =
    hasAddress &&
    call.context === around &&
    heirSiteOf(linker, module.type.declaration) !== undefined;
  const linked = linker.types.link(
    method.result,
    { ...context, block: call.askedIn ?? context.block },
    context.substitution,
  );
  const returned = withName(
    isHeir ? settleAt(linker.types.settler, linked, resultAddress()) : linked,
    name,
  );
  const promised = awaited(returned);
  const isInferred =
    method.result.kind === "inferred" || (call.isInferred ?? context.isAnswer);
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
    ? `${module.type.declaration.id}.${member.name}`
    : (returned.maker ?? promised.maker);
  const path =
    call.path ??
    (member.isStatic && !("parameters" in member) && call.context === around
      ? [module.site.facts.name, member.name]
      : undefined);
  const isKnownByCall =
    isInferred && !hasAddress && !name && path && whyNotAKey(key) === "unnamed";
  const result = isKnownByCall
    ? resultOfCall(
        linker,
        path,
        typeParameters,
        promised !== returned,
        context,
        method.resultRange,
      )
    : key.kind === "anonymous"
      ? { ...key, maker }
      : key;
  const type = withoutUndefined(result);
  const provided = withoutNull(withoutName(type));
  const typeBounds = linkBounds(linker, method.typeParameters, context);
  const resultProblem = whyNotProvidable(
    label,
    type,
    method,
    isForeign ? span : spanIn(file, method.resultRange),
  );
  const isLost =
    linker.modules.frontend.isDeno && isInferred && type.id === "any";
  if (resultProblem)
    problems.push(isLost ? mayBeOpaque(resultProblem) : resultProblem);
  const undecided = typeParameters.find(
    (each, index) =>
      !typeBounds[index]?.fallback &&
      !findType(type, ({ id }) => id === `parameter ${each}`),
  );
  if (undecided && !resultProblem)
    problems.push(messages.undecidedTypeParameter(label, undecided, span));
  // A method that provides nothing is no binding, so what it takes does not matter.
  const parameters = resultProblem
    ? []
    : withRestSpread(
        linker,
        linkParameters(linker, method.parameters, context, problems),
        [module.type.declaration],
        problems,
      ).map((each) =>
        context.isAnswer
          ? { ...each, isInferred: true }
          : isForeign
            ? { ...each, span }
            : each,
      );
  return {
    label,
    span,
    lifetime: module.lifetime,
    owner: module.type,
    method: {
      name: member.name,
      instance,
      aliases:
        aliases.length > 0
          ? [`${module.type.declaration.id}.${member.name}`, ...aliases]
          : undefined,
      returns: method.returns,
      partOf: method.partOf,
      sources:
        result.kind === "anonymous" && maker !== undefined
          ? sourcesOf(linker, method, [maker, ...aliases], context)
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
    pin: linkPin(member.pin, around.block.file),
    problems,
  };
}

/** `ReturnType<typeof f<T>>`, which is all the name that a generic function's inferred result has. */
function resultOfCall(
  { types }: Linker,
  path: string[],
  typeParameters: string[],
  isAwaited: boolean,
  context: Context,
  range: Range,
): Type {
  const named = (path: string[], ...args: TypeSyntax[]): ReferenceSyntax => ({
    kind: "reference",
    path,
    args,
    range,
  });
  const callee = {
    ...named(path, ...typeParameters.map((name) => named([name]))),
    isValue: true,
  };
  const result = named(["globalThis", "ReturnType"], callee);
  return types.read(
    isAwaited ? named(["globalThis", "Awaited"], result) : result,
    context,
  );
}

function sourcesOf(
  { types, modules }: Linker,
  { calls, returnsCall, resultRange: range }: CallFacts,
  makers: string[],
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
    functions: [
      ...makers,
      ...called.flatMap((each) => functionIdOf(each) ?? []),
    ],
    isComplete:
      calls === undefined || (returnsCall === true && called.every(isPlain)),
  };
}

function whyNotProvidable(
  label: string,
  type: Type,
  method: CallFacts,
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
