import * as messages from "../diagnostics/messages/graph.js";
import type { Span } from "../diagnostics/problem.js";
import type { Binding, Parameter } from "../link/catalog.js";
import { isTooLarge } from "../link/keys.js";
import { describeType, parameterText } from "../link/type-text.js";
import { problemIn, withoutUndefined, type Type } from "../link/types.js";
import type { Failure, Injection, Service } from "./graph.js";
import type { Providers } from "./providers.js";

/** Works out what one service's parameters receive, and records its edges and failures. */
export class Requests {
  constructor(
    private readonly holder: Service,
    private readonly providers: Providers,
    private readonly serviceFor: (binding: Binding) => Service,
  ) {}

  forParameter({ name, type, span, isOptional, isRest }: Parameter): Injection {
    if (isRest)
      return this.fail({
        kind: "invalid",
        problem: messages.restParameter(name, span),
      });
    const problem = isTooLarge(type)
      ? messages.keyTooLarge(this.holder.binding.label, span)
      : problemIn(type);
    if (problem) return this.fail({ kind: "invalid", problem });
    const key = withoutUndefined(type);
    return this.forKey(key, isOptional || key !== type, span);
  }

  private forKey(key: Type, isOptional: boolean, span: Span): Injection {
    const choice = this.providers.choose(key);
    if (choice.kind === "ambiguous") return this.fail({ ...choice, key, span });
    if (choice.kind === "missing")
      return isOptional
        ? { kind: "absent" }
        : this.fail({ kind: "missing", key, span });

    const { binding, keys } = choice;
    if (binding.method?.mayBeUndefined && !isOptional)
      return this.fail({ kind: "missing", key, span });
    const assisted = binding.parameters.filter(({ isAssisted }) => isAssisted);
    if (
      binding.lifetime === "injectable" &&
      assisted.some((each) => !each.isOptional && !each.isRest)
    ) {
      const signature = `(${assisted.map((each) => parameterText(each, describeType(each.type))).join(", ")})`;
      return this.fail({
        kind: "invalid",
        problem: messages.assistedAskedDirectly(binding, signature, span),
      });
    }
    const target = this.serviceFor(binding);
    this.holder.edges.push({ kind: "argument", target, span });
    return { kind: "instance", target, keys };
  }

  private fail(failure: Failure): Injection {
    this.holder.failures.push(failure);
    return { kind: "absent" };
  }
}
