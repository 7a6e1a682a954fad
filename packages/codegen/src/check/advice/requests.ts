// How a parameter or property could ask for something else.
import { chooser, type NearMiss } from "../../diagnostics/messages/graph.js";
import * as messages from "../../diagnostics/messages/requests.js";
import type { Problem, Remedy, Span } from "../../diagnostics/problem.js";
import type { Binding, Parameter, TypeRelations } from "../../model/catalog.js";
import {
  assistedParameters,
  isRequired,
  type Failure,
  type Service,
} from "../../model/graph.js";
import {
  describeType,
  ownNameOf,
  parameterText,
} from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  findType,
  withoutName,
} from "../../model/types/types.js";
import { instantiate, typesOf } from "../../resolve/providers/instantiate.js";
import { assistedOf } from "../../resolve/wiring/factories.js";
import { parametersTextOf } from "./type-text.js";

/** One parameter or property of one service. */
export interface Asker {
  holder: Service;
  span: Span;
}

/** The whole type that is asked for there. Absent where the user wrote no request, as for a method's need of its module. */
export function askedAt({
  holder,
  span,
}: Asker): { type: Type; isParameter: boolean } | undefined {
  const parameter = holder.arguments.find(
    (each) => each.parameter.span === span,
  )?.parameter;
  const member =
    parameter ??
    holder.properties.find((each) => each.property.span === span)?.property;
  // A library's parameters are shown at the class itself.
  return member && span !== holder.span
    ? { type: member.type, isParameter: parameter !== undefined }
    : undefined;
}

/** What has been taken for an options object may have been meant as a whole. */
export function asMember({ holder, span }: Asker): NearMiss[] {
  const parameter = holder.arguments.find(
    (each) => each.parameter.span === span,
  )?.parameter;
  const { within } = parameter ?? {};
  if (
    !within ||
    within.parameter.spreads === "always" ||
    within.parameter.type.kind !== "declared"
  )
    return [];
  const whole = describeType(within.parameter.type);
  return [
    {
      reason: `this is the member ${within.key} of ${whole}, which nothing provides as a whole`,
      fix: parameter?.type.id === holder.type.id ? narrowing(whole) : undefined,
    },
  ];
}

/** For an options object that lists more than its holder uses. */
export function narrowing(options: string): string {
  return `every member of ${options} is injected, so take Pick<${options}, "a" | "b"> with the names that are used`;
}

/** Whether a class asks for a type that it also provides. */
export function decorates(holder: Service, key: Type): boolean {
  return (
    !holder.binding.method &&
    typesOf(holder)
      .slice(1)
      .some(({ id }) => id === key.id)
  );
}

/** The request as a `Lazy` and as a provider. */
export function deferredForms(
  holder: Service,
  span: Span,
): string[] | undefined {
  const asked = askedAt({ holder, span });
  if (!asked) return undefined;
  const isAsync = holder.edges.some(
    (edge) => edge.span === span && edge.target.isAsync,
  );
  const text = promisedIf(isAsync, describeType(asked.type));
  return [`Lazy<${text}>`, `() => ${text}`];
}

export function promisedIf(isAsync: boolean | undefined, type: string): string {
  return isAsync ? `Promise<${type}>` : type;
}

/** A default value before a required parameter cannot be written with `?`. */
function factoryParameters(assisted: Parameter[]): Parameter[] {
  const lastRequired = assisted.findLastIndex(isRequired);
  return assisted.map((each, index) =>
    index < lastRequired ? { ...each, isOptional: false } : each,
  );
}

/** The type to ask for, to build a service with these assisted parameters. */
export function factoryFor(assisted: Parameter[], result: string): string {
  return `(${factoryParameters(assisted)
    .map((each) => parameterText(each, describeType(each.type)))
    .join(", ")}) => ${result}`;
}

export function misfit({
  key,
  span,
  target,
  factory,
}: Failure & { kind: "misfit" }): Problem {
  const assisted = [...assistedParameters(target)];
  const parameters = parametersTextOf(factoryParameters(assisted));
  const result = factory?.args.at(-1);
  if (!factory || !result) {
    const isPromised = target.isAsync ?? false;
    const name = ownNameOf(withoutName(key));
    return {
      ...messages.assistedAskedDirectly(
        target,
        factoryFor(assisted, promisedIf(isPromised, describeType(key))),
        span,
      ),
      remedy: parameters && {
        kind: "make factory",
        span,
        name,
        parameters,
        isPromised,
      },
    };
  }
  const lacksPromise =
    target.isAsync &&
    !findType(
      result,
      (part) => argumentOfGlobal(part, "Promise") !== undefined,
    );
  const fitting = factoryFor(
    assisted,
    promisedIf(lacksPromise, describeType(result)),
  );
  const remedies: Remedy[] = parameters
    ? [{ kind: "set parameters", span, parameters }]
    : [];
  if (lacksPromise) remedies.push({ kind: "await", span });
  // A target with a parameter that nothing provides more likely lacks an `Assisted`.
  const isToBlame =
    parameters && target.failures.every(({ kind }) => kind !== "missing");
  return {
    ...messages.factoryMismatch(describeType(factory), target, fitting, span),
    remedy: isToBlame ? remedies : undefined,
  };
}

/** How to choose among the providers of a key. */
export function choiceAmong(
  candidates: Binding[],
  key: Type,
  types: TypeRelations,
): string {
  const text = describeType(key);
  if (candidates.some(({ supplied }) => supplied))
    return `give each of these a name of its own, as in Named<${describeType(withoutName(key))}, "name">, and ask for one by its name`;
  if (
    candidates.every(({ method }) => method) &&
    !candidates.some(({ isFallback }) => isFallback)
  )
    return `keep one of the methods; a wrapper cannot wrap several providers of ${text}`;
  if (candidates.some(({ method }) => method))
    return `keep one Fallback for ${text}, or provide ${text} from a module that is no Fallback`;
  const [chosen] = candidates.flatMap((binding) => {
    const provider = binding.supertypes
      .map((type) => instantiate(binding, type, key, types))
      .find(Boolean);
    return provider && !assistedOf(provider).some(isRequired)
      ? [provider.type]
      : [];
  });
  const fallback = candidates.some(({ isFallback }) => isFallback)
    ? ""
    : `let ${candidates.length > 2 ? "those that are only defaults" : "the one that is only a default"} implement Fallback, `;
  return chosen
    ? `ask for one of the classes or for All<${text}>, ${fallback}or choose in a Factories module: ${chooser(describeType(chosen), text)}`
    : "ask for a factory of one of the classes";
}
