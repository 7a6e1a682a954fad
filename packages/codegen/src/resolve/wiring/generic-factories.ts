// A factory such as `<T>(value: T) => Cell<T>` builds the instantiation for `any`. That is right only if no type argument could matter.
import * as messages from "../../diagnostics/messages/requests.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { TypeRelations } from "../../model/catalog.js";
import type { Provider } from "../../model/graph.js";
import { describeType, parameterText } from "../../model/types/type-text.js";
import type { GenericCall, Type } from "../../model/types/type.js";
import { isOpen, substitute } from "../../model/types/types.js";
import { unmetConstraint } from "../providers/instantiate.js";
import type { Choice, Providers } from "../providers/providers.js";
import {
  coreOf,
  isCollection,
  readRequest,
} from "../providers/request-syntax.js";
import { fitsAssisted } from "./factories.js";

/** `missing` if no one provider serves every type argument. */
export function whyUnfit(
  { signature, bounds, key }: GenericCall & { key: Type },
  asker: Provider,
  span: Span,
  providers: Providers,
  types: TypeRelations,
): Problem | "missing" | undefined {
  const choose = (each: Type): Choice => providers.choose(each, asker);
  const request = readRequest(
    signature,
    (each) => choose(each).kind !== "missing",
    types.settle,
  );
  const core = coreOf(request);
  const choice =
    core.kind === "key" && !isCollection(request)
      ? choose(core.key)
      : undefined;
  if (choice?.kind === "ambiguous") return undefined;
  if (choice?.kind !== "found" || signature.kind !== "function")
    return "missing";

  const { provider } = choice;
  const { binding, typeArguments } = provider;
  const target = { ...binding, binding };
  const written = describeType(key);
  const parameters = providers.needs.parametersOf(provider);
  const injected = [
    ...parameters.filter(({ isAssisted }) => !isAssisted),
    ...(provider.filled?.() ?? binding).properties,
  ].find(({ type }) => isOpen(type));
  const bounded = (type: Type): Type => substitute(type, bounds);
  const fault =
    binding.lifetime !== "injectable"
      ? ({ kind: "cached" } as const)
      : injected
        ? ({ kind: "injected", name: injected.name } as const)
        : unmetConstraint(binding, typeArguments.map(bounded), types) &&
          ({ kind: "constraint" } as const);
  if (fault) return messages.unfitGenericFactory(written, target, fault, span);

  const assisted = parameters.filter(({ isAssisted }) => isAssisted);
  const isAssignable = (source: Type, taken: Type): boolean | undefined =>
    types.isAssignable(source, taken) ??
    (!isOpen(taken) && types.isAssignable(bounded(source), taken));
  if (fitsAssisted(signature, assisted, { isAssignable })) return undefined;
  const expected = `${written.slice(0, written.indexOf("("))}(${assisted
    .map((each) => parameterText(each, describeType(each.type)))
    .join(", ")}) => ${describeType(signature.args.at(-1) ?? key)}`;
  return messages.factoryMismatch(
    written,
    target,
    unprimed(expected, bounds),
    span,
  );
}

function unprimed(text: string, bounds: GenericCall["bounds"]): string {
  return [...bounds.keys()].reduce(
    (result, name) => result.replaceAll(name, name.slice(0, -1)),
    text,
  );
}
