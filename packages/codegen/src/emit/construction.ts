import { withoutUndefined } from "../model/types/types.js";
import {
  accessorParameters,
  partsOf,
  type Injection,
  type Service,
} from "../model/graph.js";
import { UniqueNames } from "../support/identifiers.js";
import { argumentList } from "./arguments.js";
import {
  anyMember,
  array,
  arrow,
  awaited,
  call,
  callMethod,
  constant,
  construct,
  returns,
  run,
  valueOf,
  type Expression,
  type SimpleStatement,
} from "./code/expressions.js";
import type { EmitContext } from "./context.js";
import {
  injectedValue,
  isEager,
  joinsCircle,
  resumeOf,
  type Place,
} from "./injections.js";
import { isAsyncValue } from "../resolve/planning/lifecycle.js";
import {
  assignedProperties,
  assignment,
  relativeProperties,
} from "./properties.js";
import { AttemptVariable } from "./lifecycle/attempts.js";
import { borrowing, mayBorrow, mayReturn } from "./lifecycle/ownership.js";

/** Writes the code that builds one service: the call, then its properties, relatives and `initialize`. */
export class Construction {
  readonly place: Place;
  private readonly attempt = new AttemptVariable(() => this.variable("made"));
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
      attempt: service.hasAttempt ? this.attempt : undefined,
    };
  }

  /** The variable for the new instance. */
  get instance(): string {
    return this.variable("instance");
  }

  /** Whether one expression builds it. */
  get isExpression(): boolean {
    const { binding, circle, tree, isAsync } = this.service;
    return (
      !binding.isInitializable &&
      !circle &&
      !tree &&
      !isAsync &&
      !mayBorrow(this.service) &&
      assignedProperties(this.service).length === 0
    );
  }

  /** For a service that `isExpression`. */
  expression(): Expression {
    const built = this.noted(this.call());
    return this.service.hasAttempt ? this.attempted(built) : built;
  }

  /** The `new` expression, or the call of the binding method. */
  private call(): Expression {
    const { service, context } = this;
    const { method } = service.binding;
    const args = argumentList(service, (each) => this.value(each), context);
    const owner = service.receiver
      ? this.value(service.receiver)
      : this.owner();
    const typeArguments = context.signatures.typeArguments(service);
    return method
      ? call(anyMember(owner, method.name), args, typeArguments)
      : construct(owner, args, typeArguments);
  }

  /** Statements that return the finished service. `store` runs as soon as it exists, in the variable `instance`. */
  statements(store: SimpleStatement[] = []): SimpleStatement[] {
    const { instance, service } = this;
    const preparation =
      service.isAsync || mayReturn(this.service).length > 0
        ? this.holdDependencies()
        : [];
    const { method, isAwaited } = service.binding;
    const built = this.noted(
      method && isAwaited ? awaited(this.call()) : this.call(),
    );
    const rest = [
      ...store,
      ...borrowing(service, instance, (each) => this.value(each), this.context),
      ...this.properties(),
      ...this.relatives(),
      ...this.finish(),
    ];
    const body = [
      ...preparation,
      ...(rest.length > 0
        ? [constant(instance, built), ...rest, returns(instance)]
        : [returns(built)]),
    ];
    return service.hasAttempt ? [returns(this.attempted(body))] : body;
  }

  /** Tells the attempt of the new instance. */
  private noted(built: Expression): Expression {
    const { attempt } = this.place;
    const { isResource, isTaken, circle, binding } = this.service;
    const isNeeded = isResource && (!binding.method || isTaken || circle);
    return attempt && isNeeded
      ? callMethod(attempt.use(), binding.method ? "result" : "own", [built])
      : built;
  }

  private attempted(body: Expression | SimpleStatement[]): Expression {
    const { container, circle } = this.place;
    const { accessor, isAsync } = this.service;
    const where = { container, accessor, circle, isAsync };
    return this.attempt.around(body, where, this.context);
  }

  private owner(): Expression {
    const { service, context } = this;
    if (!service.binding.isOnDemand)
      return valueOf(context.signatures.owner(service));
    const { path } = context.imports.onDemand(service.binding.owner.spelling);
    return path.reduce<Expression>(anyMember, this.variable("loaded"));
  }

  private variable(name: string, identity: unknown = name): string {
    const { service, context } = this;
    if (!this.variables) {
      const [owner = ""] = service.binding.isOnDemand
        ? []
        : context.signatures.owner(service).path;
      this.variables = new UniqueNames([
        owner,
        resumeOf(service) ?? "",
        ...accessorParameters(service).map(({ name }) => name),
      ]);
      this.variables.of("instance", "instance");
    }
    return this.variables.of(identity, name);
  }

  private value(injection: Injection): Expression {
    return (
      this.held?.get(injection) ??
      injectedValue(injection, this.place, this.context)
    );
  }

  /**
   * Asks for every dependency before anything is awaited, so independent branches run at once.
   * The synchronous ones come first: if one of them throws, no promise is left without a handler.
   */
  private holdDependencies(): SimpleStatement[] {
    const { receiver, binding, isAsync } = this.service;
    const wanted = [
      { name: "bindings", injection: receiver },
      ...this.service.arguments.map(({ parameter, injection }) => ({
        name: parameter.name,
        injection,
      })),
      ...(isAsync ? assignedProperties(this.service) : []).map(
        ({ property, injection }) => ({
          name: property.name,
          injection,
        }),
      ),
    ];
    const statements: SimpleStatement[] = [];
    const promises = new Map<string, Expression>();
    if (binding.isOnDemand && !receiver)
      promises.set(this.variable("loaded"), {
        kind: "import",
        module: this.context.imports.onDemand(binding.owner.spelling).module,
      });
    for (const { name, injection } of wanted) {
      if (!injection || !isEager(injection)) continue;
      const variable = this.variable(this.context.variableFor(name), injection);
      if (isAsyncValue(injection))
        promises.set(variable, this.value(injection));
      else statements.push(constant(variable, this.value(injection)));
      (this.held ??= new Map()).set(injection, variable);
    }

    if (promises.size > 1) {
      const all = callMethod(
        valueOf(this.context.imports.global("Promise")),
        "all",
        [array([...promises.values()])],
      );
      statements.push(constant([...promises.keys()], awaited(all)));
    } else
      for (const [variable, promise] of promises)
        statements.push(constant(variable, awaited(promise)));
    if (promises.size > 0)
      statements.push(run(callMethod(this.attempt.use(), "proceed")));
    return statements;
  }

  /** Those that lead back into the circle wait until the constructors under way have returned. */
  private properties(): SimpleStatement[] {
    const now: SimpleStatement[] = [];
    const later: SimpleStatement[] = [];
    for (const { property, injection } of assignedProperties(this.service)) {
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
    return [...now, ...callback(this.place.circle, "fill", later)];
  }

  private relatives(): SimpleStatement[] {
    const { instance, context, place, service } = this;
    const { tree } = place;
    if (!tree) return [];
    const offers =
      service.tree?.offers.map((key) => context.relativeKey(key)) ?? [];
    return [
      ...(offers.length > 0
        ? [run(callMethod(tree, "offer", [instance, array(offers)]))]
        : []),
      ...relativeProperties(this.service).map((property) => {
        const relative = this.variable("relative");
        const key = context.relativeKey(withoutUndefined(property.type));
        const set = arrow(
          [relative],
          [assignment(instance, property, relative, context)],
        );
        return run(callMethod(tree, "relate", [key, set]));
      }),
    ];
  }

  /** The root of a tree is initialised after its relatives are set, and a member of a circle after all properties are. */
  private finish(): SimpleStatement[] {
    const { circle, tree } = this.place;
    const { isInitializable, isAwaited } = this.service.binding;
    const start = callMethod(this.instance, "initialize");
    const initialize = isInitializable
      ? [run(isAwaited ? awaited(start) : start)]
      : [];
    const close =
      tree && this.service.tree?.holdsRelatives
        ? [run(callMethod(tree, "close"))]
        : [];
    const steps =
      relativeProperties(this.service).length > 0
        ? [...callback(tree, "later", initialize), ...close]
        : [...close, ...initialize];
    return callback(circle, "finish", steps);
  }
}

/** Hands statements to a circle or a tree, which runs them later. Without one, they run at once. */
function callback(
  holder: string | undefined,
  method: string,
  body: SimpleStatement[],
): SimpleStatement[] {
  return holder && body.length > 0
    ? [run(callMethod(holder, method, [arrow([], body)]))]
    : body;
}
