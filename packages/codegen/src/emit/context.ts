import type { Type } from "../link/types.js";
import { describeType } from "../link/type-text.js";
import {
  assistedParameters,
  type Alias,
  type Graph,
  type InstanceInjection,
  type Service,
} from "../resolve/graph.js";
import {
  asIdentifier,
  camelCase,
  pascalCase,
  UniqueNames,
} from "../support/identifiers.js";
import { Imports } from "./imports.js";
import { stringLiteral } from "./literals.js";
import { Signatures } from "./signatures.js";

/** What the generated module declares or uses, and so no import may be called. */
const ownNames = [
  ...[
    "Dependencies",
    "CachedInstances",
    "ServiceClass",
    "Class",
    "Target",
    "serviceClasses",
    "getInstance",
    "findInstance",
    "injectInto",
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
    "cached",
    "closeCircle",
    "guard",
    "guardRecursion",
    "isolated",
    "lazy",
    "passOn",
    "weak",
  ],
  ...`arguments await break case catch class const continue debugger default delete do else enum eval export exports extends false
    finally for function if implements import in instanceof interface let module new null package private protected public require
    return static super switch this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  ),
]);

/** What the parts of the emitter share while they write one module. */
export class EmitContext {
  readonly imports: Imports;
  readonly signatures: Signatures;
  /** The aliases that are entered with a circle or a tree, and so need a builder. */
  readonly builtAliases = new Set<Alias>();

  private readonly aliases: Map<string, Alias>;
  private readonly builders: UniqueNames<Service | Alias>;
  private readonly labels = new UniqueNames<Service | string>([]);

  constructor(
    readonly graph: Graph,
    specifierOf: (file: string) => string,
  ) {
    const parameterNames = graph.services
      .flatMap(assistedParameters)
      .map(({ name }) => name);
    this.imports = new Imports(graph.catalog.runtimeSpecifier, specifierOf, [
      ...ownNames,
      ...parameterNames,
    ]);
    this.signatures = new Signatures(this.imports);
    this.aliases = new Map(graph.aliases.map((alias) => [alias.key.id, alias]));
    this.builders = new UniqueNames(
      graph.services.map(({ accessor }) => accessor),
    );
  }

  helper(name: string): string {
    return this.imports.runtime(name, "value");
  }

  /** A variable for a parameter's or property's value, which hides nothing that generated code uses. */
  variableFor(name: string): string {
    return /^[a-z][a-zA-Z\d]*$/.test(name) && !unusableAsVariable.has(name)
      ? name
      : asIdentifier(`${camelCase(pascalCase(name))}Value`);
  }

  /** A request goes through its key's own accessor where there is one, so that overriding that key reaches it. */
  entryFor({ keys, target }: InstanceInjection): Service | Alias {
    return (
      keys
        .map((key) => this.aliases.get(key))
        .find((alias) => alias?.injection.target === target) ?? target
    );
  }

  /** The private method that holds the statements which build a service. */
  builderOf(entry: Service | Alias): string {
    if ("key" in entry) this.builtAliases.add(entry);
    return this.builders.of(
      entry,
      `$build${entry.accessor.replace(/^\$?(.)/u, (_, first: string) => first.toUpperCase())}`,
    );
  }

  /** A string literal that names a service at run time, and tells it from its namesakes. */
  labelOf(service: Service): string {
    return stringLiteral(this.labels.of(service, service.label));
  }

  relativeKey(key: Type): string {
    return stringLiteral(
      this.labels
        .of(key.id, `relative ${describeType(key)}`)
        .slice("relative ".length),
    );
  }
}
