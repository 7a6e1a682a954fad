import type { Scope } from "../model/catalog.js";
import {
  accessorParameters,
  hasDeferredEdge,
  isCached,
  isInternal,
  targetsOf,
  type Alias,
  type Graph,
  type InstanceInjection,
  type Service,
} from "../model/graph.js";
import { describeType } from "../model/types/type-text.js";
import type { Type } from "../model/types/type.js";
import { planDraining, type Drained } from "../resolve/planning/draining.js";
import { groupBy } from "../support/collections.js";
import { reachable } from "../support/graphs.js";
import {
  asIdentifier,
  camelCase,
  pascalCase,
  reservedWords,
  UniqueNames,
} from "../support/identifiers.js";
import { when, type Statement } from "./code/declarations.js";
import {
  call,
  callMethod,
  member,
  returns,
  string,
  type Expression,
} from "./code/expressions.js";
import { reference, type TypeCode } from "./code/types.js";
import { Hoisted } from "./hoisted.js";
import { Imports } from "./imports.js";
import { Signatures } from "./signatures.js";

/** What the generated module declares or uses, and so no import may be called. */
const ownNames = [
  ...[
    "Dependencies",
    "CachedInstances",
    "ServiceClass",
    "AsyncClass",
    "Class",
    "Target",
    "serviceClasses",
    "getInstance",
    "findInstance",
    "injectInto",
  ],
  ...[
    "override",
    "trace",
    "wiring",
    "wiredMethods",
    "replacements",
    "listener",
    "values",
    "parent",
    "resume",
    "made",
    "options",
  ],
  ...[
    "cached",
    "instance",
    "value",
    "circle",
    "tree",
    "relative",
    "target",
    "type",
    "dependencies",
    "globalThis",
    "undefined",
  ],
];

const unusableAsVariable = new Set([
  ...[
    "attempt",
    "borrow",
    "box",
    "byName",
    "ifDefined",
    "cached",
    "closeCircle",
    "distinct",
    "loosely",
    "gather",
    "guard",
    "isolated",
    "lazy",
    "setIfDefined",
    "unlessCleaned",
    "weak",
  ],
  ...reservedWords,
]);

/** What the parts of the emitter share while they write one module. */
export class EmitContext {
  readonly imports: Imports;
  readonly hoisted: Hoisted;
  readonly signatures: Signatures;
  /** The aliases that are entered with a circle or a tree, and so need a builder. */
  readonly builtAliases = new Set<Alias>();

  /** For each container class, what it starts. */
  readonly starters: Map<Scope | undefined, Service[]>;
  /** For each container class, what it may cache after its dependents, so that the order of construction misleads. */
  readonly latecomers: Map<Scope | undefined, Service[]>;

  /** For each container class, what it disposes before it closes. */
  readonly drained: Map<Scope | undefined, Drained[]>;

  private readonly aliases: Map<string, Alias>;
  private readonly members: UniqueNames<unknown>;
  private readonly labels = new UniqueNames<unknown>([]);

  constructor(
    readonly graph: Graph,
    specifierOf: (file: string) => string,
  ) {
    const parameterNames = graph.services
      .flatMap(accessorParameters)
      .map(({ name }) => name);
    this.imports = new Imports(graph.catalog.runtimeSpecifier, specifierOf, [
      ...ownNames,
      ...graph.scopes.map(({ scope }) => scope.container),
      ...parameterNames,
    ]);
    this.hoisted = new Hoisted(this.imports);
    this.signatures = new Signatures(this.imports, this.hoisted);
    this.aliases = new Map(
      graph.aliases
        .filter(({ isSynonym }) => !isSynonym)
        .map((alias) => [alias.key.id, alias]),
    );
    this.members = new UniqueNames([
      "$cache",
      "$parent",
      ...graph.services.map(({ accessor }) => accessor).filter(isInternal),
    ]);

    const deferred = graph.services
      .filter(hasDeferredEdge)
      .flatMap(({ edges }) =>
        edges
          .filter(({ kind }) => kind === "deferred")
          .map(({ target }) => target),
      );
    const late = reachable(deferred, targetsOf);
    const { ordered, starters } = graph;
    this.drained = planDraining(graph);
    this.starters = groupBy(starters, ({ scope }) => scope);
    this.latecomers = groupBy(
      ordered.filter(
        (each) => late.has(each) && isCached(each) && !each.binding.supplied,
      ),
      ({ scope }) => scope,
    );
  }

  helper(name: string): string {
    return this.imports.runtime(name, "value");
  }

  callHelper(name: string, ...args: Expression[]): Expression {
    return call(this.helper(name), args);
  }

  runtimeType(name: string, ...args: TypeCode[]): TypeCode {
    return reference(this.imports.runtime(name, "type"), args);
  }

  /** A variable for a parameter's or property's value, which hides nothing that generated code uses. */
  variableFor(name: string): string {
    return /^[a-z][a-zA-Z\d]*$/.test(name) && !unusableAsVariable.has(name)
      ? name
      : asIdentifier(`${camelCase(pascalCase(name))}Value`);
  }

  /** A request goes through its key's own accessor where there is one, so that overriding that key reaches it. */
  entryFor({ keys, target }: InstanceInjection): Service | Alias {
    for (const key of keys) {
      const alias = this.aliases.get(key);
      if (alias?.injection.target === target) return alias;
    }
    return target;
  }

  /** What an alias forwards to. */
  behind({ key, injection, isSynonym }: Alias): Service | Alias {
    return this.entryFor(
      isSynonym
        ? { ...injection, keys: [key.id, ...injection.keys] }
        : injection,
    );
  }

  /** The private method that holds the statements which build a service. */
  builderOf(entry: Service | Alias): string {
    if ("key" in entry) this.builtAliases.add(entry);
    return this.members.of(
      entry,
      `$build${entry.accessor.replace(/^\$?(.)/u, (_, first: string) => first.toUpperCase())}`,
    );
  }

  hasInnerScopes(scope: Scope | undefined): boolean {
    return this.graph.scopes.some((inner) => inner.scope.parent === scope);
  }

  /** The field that, in a scope inside this one, leads outward to it. */
  wayTo(scope: Scope | undefined): string {
    return scope
      ? this.members.of(scope, `$${camelCase(scope.label)}`)
      : "$parent";
  }

  /** Whether anything can ask for what the scope was given. */
  keepsValues(scope: Scope): boolean {
    return this.graph.services.some(
      ({ binding }) => binding.supplied && binding.scope === scope,
    );
  }

  /** The field for what a scope was given, or for the root's inputs. */
  valuesOf(scope: Scope | undefined): string {
    if (!scope)
      return this.members.of(this.graph.catalog.inputs, "$inputValues");
    return this.members.of(scope.values, `$${camelCase(scope.label)}Values`);
  }

  drainTableOf(scope: Scope | undefined): string {
    return this.members.of(
      this.drained.get(scope),
      scope ? `$${camelCase(scope.label)}Serving` : "$serving",
    );
  }

  /** Hands a call on to the container that caches the result. What is cached then never sees, or holds, an inner scope. */
  goHome(
    scope: Scope | undefined,
    method: string,
    args: Expression[],
  ): Statement[] {
    if (!this.hasInnerScopes(scope)) return [];
    const home = member("this", this.wayTo(scope));
    return [when(home, returns(callMethod(home, method, args)))];
  }

  /** A string literal that names a service at run time, and tells it from its namesakes. */
  labelOf(service: Service): Expression {
    return string(this.labels.of(service, service.label));
  }

  circleLabel(circle: Service[]): Expression {
    const names = circle.slice(0, 6).map(({ label }) => label);
    return string(
      this.labels.of(
        circle,
        `the circle of ${names.join(" and ")}${circle.length > names.length ? " and others" : ""}`,
      ),
    );
  }

  relativeKey(key: Type): Expression {
    return string(
      this.labels
        .of(key.id, `relative ${describeType(key)}`)
        .slice("relative ".length),
    );
  }
}
