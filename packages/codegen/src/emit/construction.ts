import { withoutUndefined } from "../link/types.js";
import {
  assistedParameters,
  isCached,
  partsOf,
  type Injection,
  type Service,
} from "../resolve/graph.js";
import type { Property } from "../link/catalog.js";
import { concatMap } from "../support/collections.js";
import { UniqueNames } from "../support/identifiers.js";
import type { EmitContext } from "./context.js";
import { needsPrettier } from "./format/layout.js";
import { indented } from "./format/code.js";
import {
  injectionText,
  joinsCircle,
  passOn,
  resumeOf,
  type Place,
} from "./injections.js";
import { isAsyncValue } from "../resolve/lifecycle.js";
import { memberAccess, propertyKey, stringLiteral } from "./literals.js";
import { mayReturn, otherOwnersOf } from "./ownership.js";

/** Writes the code that builds one service: the call, then its properties, relatives and `initialize`. */
export class Construction {
  readonly place: Place;
  private variables?: UniqueNames<unknown>;
  /** The variables that hold injected values, where those are awaited or needed twice. */
  private held?: Map<Injection, string>;

  constructor(
    private readonly service: Service,
    private readonly context: EmitContext,
  ) {
    this.place = {
      container: "this",
      holder: service,
      circle:
        service.circle === undefined ? undefined : this.variable("circle"),
      tree: service.tree && this.variable("tree"),
      resume: resumeOf(service),
    };
  }

  /** The variable for the new instance. */
  get instance(): string {
    return this.variable("instance");
  }

  /** Whether `call()` alone builds it. */
  get isExpression(): boolean {
    const { binding, circle, tree, isAsync } = this.service;
    return (
      !binding.isInitializable &&
      !circle &&
      !tree &&
      !isAsync &&
      !otherOwnersOf(this.service) &&
      this.assignments().length + mayReturn(this.service).length === 0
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
      : this.owner();
    const callee = method ? owner + memberAccess(method.name) : `new ${owner}`;
    return `${callee}${context.signatures.typeArguments(service)}(${args.join(", ")})`;
  }

  /** Statements that return the finished service. `store` runs as soon as it exists, in the variable `instance`. */
  statements(store: string[] = []): string[] {
    const { instance, service } = this;
    const preparation =
      service.isAsync || mayReturn(this.service).length > 0
        ? this.holdDependencies()
        : [];
    const call =
      (service.binding.method && service.binding.isAwaited ? "await " : "") +
      this.call();
    const rest = [
      ...store,
      ...this.borrowing(),
      ...this.properties(),
      ...this.relatives(),
      ...this.finish(),
    ];
    return [
      ...preparation,
      ...(rest.length > 0
        ? [`const ${instance} = ${call};`, ...rest, `return ${instance};`]
        : [`return ${call};`]),
    ];
  }

  private owner(): string {
    const { binding } = this.service;
    if (!binding.isOnDemand) return this.context.signatures.owner(this.service);
    return (
      this.variable("loaded") +
      this.context.imports.onDemand(binding.owner.spelling).members
    );
  }

  private borrowing(): string[] {
    const { service, context } = this;
    const returnable = mayReturn(this.service).map((each) => this.value(each));
    const others = otherOwnersOf(this.service);
    const rest = isCached(service)
      ? [others ?? "undefined", stringLiteral(service.accessor)]
      : others
        ? [others]
        : [];
    return returnable.length > 0 || others
      ? [
          `${context.helper("borrow")}(${[this.instance, `[${returnable.join(", ")}]`, ...rest].join(", ")});`,
        ]
      : [];
  }

  private variable(name: string, identity: unknown = name): string {
    const { service, context } = this;
    if (!this.variables) {
      const [owner = ""] = service.binding.isOnDemand
        ? []
        : context.signatures.owner(service).split(".");
      this.variables = new UniqueNames([
        owner,
        resumeOf(service) ?? "",
        ...assistedParameters(service).map(({ name }) => name),
      ]);
      this.variables.of("instance", "instance");
    }
    return this.variables.of(identity, name);
  }

  private value(injection: Injection): string {
    return (
      this.held?.get(injection) ??
      injectionText(injection, this.place, this.context)
    );
  }

  /**
   * Asks for every dependency before anything is awaited, so independent branches run at once.
   * The synchronous ones come first: if one of them throws, no promise is left without a handler.
   */
  private holdDependencies(): string[] {
    const { receiver, binding, isAsync } = this.service;
    const wanted = [
      { name: "bindings", injection: receiver },
      ...this.service.arguments.map(({ parameter, injection }) => ({
        name: parameter.name,
        injection,
      })),
      ...(isAsync ? this.assignments() : []).map(({ property, injection }) => ({
        name: property.name,
        injection,
      })),
    ];
    const statements: string[] = [];
    const awaited = new Map<string, string>();
    if (binding.isOnDemand && !receiver)
      awaited.set(
        this.variable("loaded"),
        this.context.imports.onDemand(binding.owner.spelling).load,
      );
    for (const { name, injection } of wanted) {
      if (!injection || !isEager(injection)) continue;
      const variable = this.variable(this.context.variableFor(name), injection);
      if (isAsyncValue(injection)) awaited.set(variable, this.value(injection));
      else statements.push(`const ${variable} = ${this.value(injection)};`);
      (this.held ??= new Map()).set(injection, variable);
    }

    const [variables, promises] = [
      [...awaited.keys()].join(", "),
      [...awaited.values()].join(", "),
    ];
    if (awaited.size === 1)
      statements.push(`const ${variables} = await ${promises};`);
    if (awaited.size > 1)
      statements.push(
        `const [${variables}] = await ${this.context.imports.global("Promise")}.all([${promises}]);`,
      );
    return statements;
  }

  /** A property that nothing provides keeps its own value. */
  private assignments(): { property: Property; injection: Injection }[] {
    return concatMap(this.service.properties, ({ property, injection }) =>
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
          injection,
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
      ? [
          `${this.service.binding.isAwaited ? "await " : ""}${this.instance}.initialize();`,
        ]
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
  { name, isAssignable, isOptional }: Property,
  value: string,
  context: EmitContext,
  injection?: Injection,
): string {
  if (
    isOptional &&
    injection?.kind === "instance" &&
    injection.target.binding.mayBeUndefined
  ) {
    return `${context.helper("setIfDefined")}(${target}, ${stringLiteral(name)}, ${value});`;
  }
  if (isAssignable) return `${target}${memberAccess(name)} = ${value};`;
  const mark = /^[\w$]+$/.test(name) ? "" : needsPrettier;
  return `${mark}${context.imports.global("Object")}.assign(${target}, { ${propertyKey(name)}: ${value} });`;
}

function isEager(injection: Injection): boolean {
  if (injection.kind === "all") return injection.items.some(isEager);
  return injection.kind === "instance" || injection.kind === "weak";
}

function callback(opening: string, body: string[]): string[] {
  return body.length === 0 ? [] : [`${opening} {`, ...indented(body), "});"];
}
