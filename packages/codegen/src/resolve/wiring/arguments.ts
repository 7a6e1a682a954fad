// Where each parameter's value comes from: the caller, the consumer's name, or a request.
import * as messages from "../../diagnostics/messages/requests.js";
import type { Parameter, TypeRelations } from "../../model/catalog.js";
import {
  isCached,
  type Argument,
  type Injection,
  type Service,
} from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import { problemIn } from "../../model/types/types.js";
import { isConsumerName } from "../providers/request-syntax.js";
import type { Requests } from "./requests.js";

export function argumentsOf(
  service: Service,
  parameters: Parameter[],
  requests: Requests,
  types: TypeRelations,
): Argument[] {
  const consumerName = ({ span }: Parameter): Injection =>
    isCached(service)
      ? requests.reject(messages.consumerNameInCached(service, span))
      : parameters.some(({ isRest }) => isRest)
        ? requests.reject(messages.consumerNameAfterRest(service.label, span))
        : { kind: "consumer" };
  const withoutMembers = (parameter: Parameter): Injection => {
    const { type, span } = parameter;
    const members = types.membersOf(parameter);
    if (members?.length === 0) return { kind: "empty" };
    return requests.reject(
      problemIn(type) ??
        messages.nonsense(
          `Members<${describeType(type)}>`,
          members ? "endless members" : "no members",
          span,
        ),
    );
  };
  const injectionOf = (parameter: Parameter): Injection => {
    if (parameter.isRest)
      return requests.reject(
        messages.restParameter(
          parameter.name,
          parameter.type.kind === "tuple",
          parameter.span,
        ),
      );
    if (parameter.spreads === "always") return withoutMembers(parameter);
    const named = parameter.isInferred && requests.otherNameFor(parameter.type);
    if (named)
      return requests.reject(
        messages.nameMayBeLost(
          parameter.name,
          describeType(named),
          parameter.span,
        ),
      );
    return isConsumerName(parameter.type)
      ? consumerName(parameter)
      : requests.inject(parameter, "argument");
  };
  return parameters.map((parameter) =>
    parameter.isAssisted
      ? { parameter }
      : { parameter, injection: injectionOf(parameter) },
  );
}
