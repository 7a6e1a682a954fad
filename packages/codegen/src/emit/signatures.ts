import type { Parameter } from "../model/catalog.js";
import {
  assistedParameters,
  consumerParameter,
  type Service,
} from "../model/graph.js";
import { mayBeAnything } from "../model/types/reductions.js";
import type { Type, TypeOfKind } from "../model/types/type.js";
import { withoutAliases } from "../model/types/types.js";
import { writableArgument } from "../model/types/writable.js";
import { parametersOf } from "../resolve/providers/instantiate.js";
import { isIdentifier } from "../support/identifiers.js";
import { string, type Parameter as CodeParameter } from "./code/expressions.js";
import {
  indexedType,
  keywordType,
  numberType,
  orUndefined,
  reference,
  stringType,
  typeQuery,
  type Name,
  type TypeCode,
  type TypedParameter,
} from "./code/types.js";
import type { Hoisted } from "./hoisted.js";
import type { Imports } from "./imports.js";
import { TypeWriter } from "./type-writer.js";

/**
 * Writes the types of accessors. A type that the generated module cannot import is taken from the
 * constructor or method that mentions it, so users need export only their services.
 */
export class Signatures {
  private readonly types: TypeWriter;

  constructor(
    private readonly imports: Imports,
    private readonly hoisted: Hoisted,
  ) {
    this.types = new TypeWriter(imports, hoisted);
  }

  /** The class to construct, or the binding module. One that is loaded on demand is imported as a type only. */
  owner({ binding }: Service): Name {
    return this.classOf(
      binding.owner,
      binding.isOnDemand || binding.supplied ? "type" : "value",
    );
  }

  classOf(
    { spelling, declaration }: TypeOfKind<"declared">,
    use: "value" | "type",
  ): Name {
    if (!spelling)
      throw new Error(
        `${declaration.name} passed the checks without being exported`,
      );
    return this.imports.declaration(spelling, declaration.name, use);
  }

  typeArguments(service: Service): TypeCode[] {
    const { typeArguments, hasDefaults } = service;
    return hasDefaults && !typeArguments.every(writableArgument)
      ? []
      : this.types.typeArguments(typeArguments);
  }

  /** What the accessor returns. */
  result(service: Service): TypeCode {
    return this.promisedIfAsync(this.instance(service), service);
  }

  private promisedIfAsync(type: TypeCode, { isAsync }: Service): TypeCode {
    return isAsync ? this.utility("Promise", type) : type;
  }

  private utility(name: string, argument: TypeCode): TypeCode {
    return reference(this.imports.global(name), [argument]);
  }

  private instance(service: Service): TypeCode {
    const written = this.types.write(service.type);
    const { method, supplied, isAwaited, mayBeUndefined } = service.binding;
    if (written) return mayBeUndefined ? orUndefined(written) : written;
    if (supplied?.member !== undefined)
      return indexedType(
        reference(this.owner(service)),
        stringType(supplied.member),
      );
    if (!method)
      return reference(this.owner(service), this.typeArguments(service));
    const returned = this.utility("ReturnType", this.callable(service));
    return isAwaited ? this.utility("Awaited", returned) : returned;
  }

  /** The type of a key that the service provides. */
  key(key: Type, service: Service): TypeCode {
    const written = this.types.write(key);
    return written === undefined
      ? this.result(service)
      : this.promisedIfAsync(written, service);
  }

  /** The accessor's parameters. One that is called directly has the container for its consumer. */
  parameters(service: Service): CodeParameter[] {
    const assisted = this.assisted(service);
    const name = consumerParameter(service)?.name;
    return name === undefined
      ? assisted
      : [
          ...assisted,
          {
            name,
            type: keywordType("string"),
            initial: string("Dependencies"),
          },
        ];
  }

  /** `rename` keeps them from hiding a variable. */
  assisted(
    service: Service,
    rename = (name: string): string => name,
  ): TypedParameter[] {
    const assisted = assistedParameters(service);
    if (assisted.length === 0) return [];
    const lastRequired = assisted.findLastIndex(
      ({ isOptional, isRest }) => !isOptional && !isRest,
    );
    return assisted.map((parameter, index) => {
      const { isRest } = parameter;
      const name = rename(parameter.name);
      const type = this.types.write(parameter.type);
      // A default value before a required parameter cannot be written with `?`.
      if (parameter.isOptional && index < lastRequired && type)
        return { name, type: orUndefined(type) };
      return {
        name,
        type: type ?? this.typeOfParameter(service, parameter),
        isOptional: parameter.isOptional && index > lastRequired,
        isRest,
      };
    });
  }

  private typeOfParameter(service: Service, parameter: Parameter): TypeCode {
    const { within, isRest } = parameter;
    if (!within)
      return this.parameterAt(
        service,
        parametersOf(service).indexOf(parameter),
        isRest,
      );
    const owner = this.utility(
      "NonNullable",
      this.typeOfParameter(service, within.parameter),
    );
    return indexedType(owner, stringType(within.key));
  }

  private parameterAt(
    service: Service,
    position: number,
    isRest: boolean,
  ): TypeCode {
    const all = this.allParameters(service);
    if (!isRest) return indexedType(all, numberType(position));
    if (position === 0) return all;
    const skipped = "unknown?, ".repeat(position);
    return this.hoisted.alias(
      ["", ` extends [${skipped}...infer Rest] ? Rest : never`],
      [all],
    );
  }

  private allParameters(service: Service): TypeCode {
    const { method, overload } = service.binding;
    const callable = this.callable(service);
    if (!overload)
      return this.utility(
        method ? "Parameters" : "ConstructorParameters",
        callable,
      );
    // `ConstructorParameters` reads the last overload. A pattern with as many signatures matches them in order.
    const signatures = Array.from(
      { length: overload.count },
      (_, index) =>
        `new (...args: ${index === overload.index ? "infer Chosen" : "never"}): unknown`,
    );
    return this.hoisted.alias(
      ["", ` extends { ${signatures.join("; ")} } ? Chosen : never`],
      [callable],
    );
  }

  /** The type of the constructor or method, with the service's type arguments. */
  private callable(service: Service): TypeCode {
    const { method } = service.binding;
    const owner = this.owner(service);
    const args = this.typeArguments(service);
    if (!method) return typeQuery(owner, args);

    const { name, instance } = method;
    const holder = instance ? reference(owner) : typeQuery(owner);
    const indexed = indexedType(holder, stringType(name));
    if (instance && args.length === 0) return indexed;
    if (isIdentifier(name) && owner.module === undefined) {
      const path = [...owner.path, ...(instance ? ["prototype"] : []), name];
      return typeQuery({ path }, args);
    }
    // Only a name can take type arguments.
    return args.length === 0
      ? indexed
      : typeQuery(this.hoisted.value(indexed), args);
  }
}

/** Whether a service's value could be `null` or `undefined`, and so look like an empty cache. */
export function mayBeNullish({ binding, type }: Service): boolean {
  return (
    binding.method !== undefined &&
    (binding.mayBeUndefined === true || admitsNullish(type, 0))
  );
}

function admitsNullish(type: Type, depth: number): boolean {
  // Without `strictNullChecks`, only the wording of a key has its `null`.
  const end = withoutAliases(
    type.written?.kind === "union" ? type.written : type,
  );
  if (end.kind === "union")
    return (
      depth > 8 || end.args.some((member) => admitsNullish(member, depth + 1))
    );
  if (end.kind === "keyword")
    return ["null", "undefined", "void", "any", "unknown"].includes(end.text);
  if (end.kind === "runtime")
    return end.args
      .slice(0, 1)
      .some((inner) => admitsNullish(inner, depth + 1));
  return (
    mayBeAnything(end) ||
    end.kind === "unresolved" ||
    (end.kind === "anonymous" && !end.isLiteral)
  );
}
