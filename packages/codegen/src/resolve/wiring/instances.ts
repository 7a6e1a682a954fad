import * as messages from "../../diagnostics/messages/requests.js";
import { isRequired, type Injection, type Service } from "../../model/graph.js";
import { describeType } from "../../model/types/type-text.js";
import type { Type } from "../../model/types/type.js";
import { withoutAliases, withoutName } from "../../model/types/types.js";
import { none } from "../../support/collections.js";
import type { Choice } from "../providers/providers.js";
import { isConsumerName } from "../providers/request-syntax.js";
import { fitsAssisted } from "./factories.js";
import {
  fail,
  reject,
  type Missing,
  type Position,
  type Wiring,
} from "./walk.js";

/** The end of a request: the edge to the chosen provider, if that can be built as it is asked for. */
export function injectInstance(
  key: Type,
  at: Position,
  choice: Choice,
  holder: Service,
  wiring: Wiring,
): Injection | Missing {
  const { span, factory } = at;
  if (choice.kind === "ambiguous")
    return fail(holder, { ...choice, key, span });
  if (at.item?.provider.binding.mayBeUndefined)
    return reject(
      holder,
      messages.nonsense(`All<${describeType(key)}>`, "optional provider", span),
    );
  if (
    choice.kind === "missing" ||
    (choice.provider.binding.mayBeUndefined && !at.isOptional)
  )
    return { kind: "missing", key, span };

  const { provider, keys } = choice;
  const target = wiring.serviceFor(provider);
  if (choice.isContested) target.isAskedAlone = true;
  const [other] =
    at.item || key.args.length === 0
      ? none
      : (wiring.providers.offers.of(key).passedOver ?? none);
  // Two methods have a warning of their own.
  if (other && !(other.binding.method && provider.binding.method))
    (holder.ties ??= []).push({
      key,
      span,
      chosen: provider.binding,
      other: other.binding,
    });
  // A cached service with assisted parameters has its own error.
  const parameters = wiring.providers.needs.parametersOf(provider);
  const assisted = parameters.filter(({ isAssisted }) => isAssisted);
  if (
    assisted.length > 0 ? provider.binding.lifetime === "injectable" : factory
  ) {
    if (
      factory
        ? !fitsAssisted(factory, assisted, wiring.catalog.types)
        : assisted.some(isRequired)
    )
      return fail(holder, { kind: "misfit", key, span, target, factory });
  }
  if (
    at.isWeak &&
    ["keyword", "string"].includes(withoutAliases(withoutName(key)).kind)
  ) {
    return reject(
      holder,
      messages.nonsense(
        `WeakRef<${describeType(key)}>`,
        "weak primitive",
        span,
      ),
    );
  }
  holder.edges.push({
    kind: at.edge,
    target,
    span,
    key:
      at.item && withoutName(at.item.key).id !== withoutName(key).id
        ? at.item.key
        : key,
    isWeak: at.isWeak,
    isOptional: at.isDispensable,
    incidental: at.item?.isIncidental
      ? { isPromised: at.isPromised === true }
      : undefined,
  });
  // An item of an `All` is itself, whoever else provides its key.
  return {
    kind: "instance",
    target,
    keys: at.item && keys.length > 1 ? keys.slice(1) : keys,
    isItem: at.item !== undefined,
    consumer: parameters.some(({ type }) => isConsumerName(type))
      ? holder.binding.label
      : undefined,
  };
}
