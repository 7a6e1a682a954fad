import type {
  Alias,
  Graph,
  Injection,
  InstanceInjection,
  Service,
} from "../resolve/graph.js";
import { assistedParameters } from "../resolve/graph.js";
import { memberAccess } from "./literals.js";
import type { Signatures } from "./signatures.js";

/** Writes the expressions that build services and fetch their dependencies. */
export class Expressions {
  private readonly aliases: Map<string, Alias>;

  constructor(
    graph: Graph,
    private readonly signatures: Signatures,
  ) {
    this.aliases = new Map(graph.aliases.map((alias) => [alias.key.id, alias]));
  }

  /** The `new` expression, or the call of the binding method. */
  construction(service: Service): string {
    const { method } = service.binding;
    const last = service.arguments.findLastIndex(
      ({ parameter, injection }) =>
        injection?.kind !== "absent" || !parameter.isOptional,
    );
    const args = service.arguments
      .slice(0, last + 1)
      .map(({ parameter, injection }) =>
        injection ? this.injection(injection) : passOn(parameter),
      )
      .join(", ");
    if (!method) return `new ${this.signatures.owner(service)}(${args})`;
    const receiver = service.receiver
      ? `this.${service.receiver.accessor}()`
      : this.signatures.owner(service);
    return `${receiver}${memberAccess(method.name)}(${args})`;
  }

  /** The body of an alias: its target, with the same arguments. */
  forwarding({ injection }: Alias): string {
    return `this.${this.accessorFor(injection)}(${assistedParameters(injection.target).map(passOn).join(", ")})`;
  }

  private injection(injection: Injection): string {
    switch (injection.kind) {
      case "instance":
        return `this.${this.accessorFor(injection)}()`;
      case "absent":
        return "undefined";
    }
  }

  /** A request goes through its key's own accessor where there is one. */
  private accessorFor({ keys, target }: InstanceInjection): string {
    const alias = keys
      .map((key) => this.aliases.get(key))
      .find((each) => each?.injection.target === target);
    return (alias ?? target).accessor;
  }
}

function passOn({ name, isRest }: { name: string; isRest: boolean }): string {
  return isRest ? `...${name}` : name;
}
