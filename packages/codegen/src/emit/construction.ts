import { withoutUndefined } from "../link/types.js";
import {
  assistedParameters,
  isCached,
  partsOf,
  type Injection,
  type Service,
} from "../resolve/graph.js";
import type { Property } from "../link/catalog.js";
import { UniqueNames } from "../support/identifiers.js";
import type { EmitContext } from "./context.js";
import { needsPrettier } from "./format/format.js";
import { indented } from "./format/code.js";
import {
  injectionText,
  joinsCircle,
  passOn,
  type Place,
} from "./injections.js";
import { memberAccess, propertyKey } from "./literals.js";

/** Writes the code that builds one service: the call, then its properties, relatives and `initialize`. */
export class Construction {
  /** The variable for the new instance. */
  readonly instance: string;
  readonly place: Place;
  private readonly variables: UniqueNames<unknown>;
  /** The variables that hold injected values, where those are needed twice. */
  private readonly held = new Map<Injection, string>();

  constructor(
    private readonly service: Service,
    private readonly context: EmitContext,
  ) {
    const [owner = ""] = context.signatures.owner(service).split(".");
    this.variables = new UniqueNames([
      owner,
      ...assistedParameters(service).map(({ name }) => name),
    ]);
    this.instance = this.variable("instance");
    this.place = {
      container: "this",
      holder: service,
      circle:
        service.circle === undefined ? undefined : this.variable("circle"),
      tree: service.tree && this.variable("tree"),
    };
  }

  /** Whether `call()` alone builds it. */
  get isExpression(): boolean {
    const { binding, circle, tree } = this.service;
    return (
      this.assignments().length === 0 &&
      !binding.isInitializable &&
      circle === undefined &&
      !tree &&
      this.mayReturn().length === 0
    );
  }

  /** The `new` expression, or the call of the binding method. */
  call(): string {
    const { service, context } = this;
    const { method } = service.binding;
    const last = service.arguments.findLastIndex(
      ({ parameter, injection }) =>
        injection?.kind !== "absent" || !parameter.isOptional,
    );
    const args = service.arguments
      .slice(0, last + 1)
      .map(({ parameter, injection }) =>
        injection ? this.value(injection) : passOn(parameter),
      );
    const owner = service.receiver
      ? this.value(service.receiver)
      : context.signatures.owner(service);
    const callee = method ? owner + memberAccess(method.name) : `new ${owner}`;
    return `${callee}${context.signatures.typeArguments(service)}(${args.join(", ")})`;
  }

  /** Statements that leave the finished service in `instance`. `store` runs as soon as it exists. */
  statements(store: string[] = []): string[] {
    const { instance, context } = this;
    const returnable = this.mayReturn();
    const preparation = returnable.length > 0 ? this.holdArguments() : [];
    return [
      ...preparation,
      `const ${instance} = ${this.call()};`,
      ...store,
      ...(returnable.length > 0
        ? [
            `${context.helper("passOn")}(${instance}, [${returnable.map((each) => this.value(each)).join(", ")}]);`,
          ]
        : []),
      ...this.properties(),
      ...this.relatives(),
      ...this.finish(),
    ];
  }

  private variable(name: string, identity: unknown = name): string {
    return this.variables.of(identity, name);
  }

  private value(injection: Injection): string {
    return (
      this.held.get(injection) ??
      injectionText(injection, this.place, this.context)
    );
  }

  /** The cached arguments that a `Factories` method might hand back. Its caller does not own those. */
  private mayReturn(): Injection[] {
    const returns = this.service.binding.method?.returns ?? "new";
    if (
      returns === "new" ||
      isCached(this.service) ||
      !this.service.isDisposedByHolder
    )
      return [];
    return this.service.arguments
      .filter((_, index) => returns === "unknown" || returns === index)
      .flatMap(({ injection }) =>
        injection?.kind === "instance" && isCached(injection.target)
          ? [injection]
          : [],
      );
  }

  private holdArguments(): string[] {
    const { receiver } = this.service;
    const hold = (name: string, injection: Injection | undefined): string[] => {
      if (
        !injection ||
        injection.kind === "absent" ||
        injection.kind === "container"
      )
        return [];
      if (injection.kind === "all" && injection.items.length === 0) return [];
      const variable = this.variable(this.context.variableFor(name), injection);
      const statement = `const ${variable} = ${this.value(injection)};`;
      this.held.set(injection, variable);
      return [statement];
    };
    return [
      ...hold("bindings", receiver),
      ...this.service.arguments.flatMap(({ parameter, injection }) =>
        hold(parameter.name, injection),
      ),
    ];
  }

  /** A property that nothing provides keeps its own value. */
  private assignments(): { property: Property; injection: Injection }[] {
    return this.service.properties.flatMap(({ property, injection }) =>
      injection && injection.kind !== "absent" ? [{ property, injection }] : [],
    );
  }

  /** Those that lead back into the circle wait until the constructors under way have returned. */
  private properties(): string[] {
    const now: string[] = [];
    const later: string[] = [];
    for (const { property, injection } of this.assignments()) {
      const waits = partsOf(injection).some(
        (part) =>
          part.kind === "instance" && joinsCircle(part.target, this.place),
      );
      (waits ? later : now).push(
        assignment(
          this.instance,
          property,
          this.value(injection),
          this.context,
        ),
      );
    }
    return [...now, ...callback(`${this.place.circle}.fill(() =>`, later)];
  }

  private relatives(): string[] {
    const { instance, context, place, service } = this;
    const offers =
      service.tree?.offers.map((key) => context.relativeKey(key)) ?? [];
    return [
      ...(offers.length > 0
        ? [`${place.tree}.offer(${instance}, [${offers.join(", ")}]);`]
        : []),
      ...this.relativeProperties().flatMap((property) => {
        const relative = this.variable("relative");
        const key = context.relativeKey(withoutUndefined(property.type));
        return callback(`${place.tree}.relate(${key}, (${relative}) =>`, [
          assignment(instance, property, relative, context),
        ]);
      }),
    ];
  }

  private relativeProperties(): Property[] {
    return this.service.properties
      .map(({ property }) => property)
      .filter(({ isRelative }) => isRelative);
  }

  /** The root of a tree is initialised after its relatives are set, and a member of a circle after all properties are. */
  private finish(): string[] {
    const { circle, tree } = this.place;
    const initialize = this.service.binding.isInitializable
      ? [`${this.instance}.initialize();`]
      : [];
    const close = this.service.tree?.holdsRelatives ? [`${tree}.close();`] : [];
    const steps =
      this.relativeProperties().length > 0
        ? [...callback(`${tree}.later(() =>`, initialize), ...close]
        : [...close, ...initialize];
    return circle ? callback(`${circle}.finish(() =>`, steps) : steps;
  }
}

/** TypeScript allows no assignment to a private or readonly property from outside its class. */
export function assignment(
  target: string,
  { name, isAssignable }: Pick<Property, "name" | "isAssignable">,
  value: string,
  context: EmitContext,
): string {
  if (isAssignable) return `${target}${memberAccess(name)} = ${value};`;
  const mark = /^[\w$]+$/.test(name) ? "" : needsPrettier;
  return `${mark}${context.imports.global("Object")}.assign(${target}, { ${propertyKey(name)}: ${value} });`;
}

function callback(opening: string, body: string[]): string[] {
  return body.length === 0 ? [] : [`${opening} {`, ...indented(body), "});"];
}
