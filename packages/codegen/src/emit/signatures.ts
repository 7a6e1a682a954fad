import { parameterText } from "../link/type-text.js";
import { withoutAliases, type Type, type TypeOfKind } from "../link/types.js";
import { assistedParameters, type Service } from "../resolve/graph.js";
import { needsPrettier } from "./format/layout.js";
import type { Imports } from "./imports.js";
import { memberAccess, stringLiteral } from "./literals.js";
import { TypeWriter } from "./type-writer.js";

/**
 * Writes the types of accessors. A type that the generated module cannot import is taken from the
 * constructor or method that mentions it, so users need export only their services.
 */
export class Signatures {
  private readonly types: TypeWriter;

  constructor(private readonly imports: Imports) {
    this.types = new TypeWriter(imports);
  }

  /** The class to construct, or the binding module. One that is loaded on demand is imported as a type only. */
  owner({ binding }: Service): string {
    return this.classOf(
      binding.owner,
      binding.isOnDemand || binding.supplied ? "type" : "value",
    );
  }

  classOf(
    { spelling, declaration }: TypeOfKind<"declared">,
    use: "value" | "type",
  ): string {
    if (!spelling)
      throw new Error(
        `${declaration.name} passed the checks without being exported`,
      );
    return this.imports.declaration(spelling, declaration.name, use);
  }

  typeArguments(service: Service): string {
    return this.types.typeArguments(service.typeArguments);
  }

  /** What the accessor returns. */
  result(service: Service): string {
    return this.promisedIfAsync(this.instance(service), service);
  }

  private promisedIfAsync(type: string, { isAsync }: Service): string {
    return isAsync ? `${this.imports.global("Promise")}<${type}>` : type;
  }

  private instance(service: Service): string {
    const written = this.types.write(service.type);
    const { method, supplied, isAwaited, mayBeUndefined } = service.binding;
    if (written !== undefined)
      return mayBeUndefined ? orUndefined(written) : written;
    if (supplied?.member !== undefined)
      return `${this.owner(service)}[${stringLiteral(supplied.member)}]`;
    if (!method) return this.owner(service) + this.typeArguments(service);
    const returned = `${this.imports.global("ReturnType")}<${this.callable(service)}>`;
    return isAwaited
      ? `${this.imports.global("Awaited")}<${returned}>`
      : returned;
  }

  /** The type of a key that the service provides. */
  key(key: Type, service: Service): string {
    const written = this.types.write(key);
    return written === undefined
      ? this.result(service)
      : this.promisedIfAsync(written, service);
  }

  /** The accessor's parameters: the service's assisted ones. `rename` keeps them from hiding a variable. */
  parameters(
    service: Service,
    rename = (name: string): string => name,
  ): string[] {
    const assisted = assistedParameters(service);
    if (assisted.length === 0) return [];
    const lastRequired = assisted.findLastIndex(
      ({ isOptional, isRest }) => !isOptional && !isRest,
    );
    return assisted.map((parameter, index) => {
      const type = this.types.write(parameter.type);
      // A default value before a required parameter cannot be written with `?`.
      if (parameter.isOptional && index < lastRequired && type) {
        return `${rename(parameter.name)}: ${orUndefined(type)}`;
      }
      const position = service.arguments.findIndex(
        (argument) => argument.parameter === parameter,
      );
      const isOptional = parameter.isOptional && index > lastRequired;
      return parameterText(
        { ...parameter, name: rename(parameter.name), isOptional },
        type ?? this.parameterAt(service, position, parameter.isRest),
      );
    });
  }

  private parameterAt(
    service: Service,
    position: number,
    isRest: boolean,
  ): string {
    const utility = this.imports.global(
      service.binding.method ? "Parameters" : "ConstructorParameters",
    );
    const all = `${utility}<${this.callable(service)}>`;
    if (!isRest) return `${all}[${position}]`;
    return position === 0
      ? all
      : `${needsPrettier}${all} extends [${"unknown?, ".repeat(position)}...infer Rest] ? Rest : never`;
  }

  /** The type of the constructor or method. */
  private callable(service: Service): string {
    const { method } = service.binding;
    if (!method)
      return `typeof ${this.owner(service)}${this.typeArguments(service)}`;
    if (method.instance)
      return `${this.owner(service)}[${stringLiteral(method.name)}]`;
    return `typeof ${this.owner(service)}${memberAccess(method.name)}${this.typeArguments(service)}`;
  }
}

/** Prettier drops the parentheses where they are not needed. */
export function orUndefined(type: string): string {
  if (/=>| extends /.test(type)) return `${needsPrettier}(${type}) | undefined`;
  return type.endsWith(" | undefined") ? type : `${type} | undefined`;
}

/** Whether a service's value could be `null` or `undefined`, and so look like an empty cache. */
export function mayBeNullish({ binding, type }: Service): boolean {
  return (
    binding.method !== undefined &&
    (binding.mayBeUndefined === true || admitsNullish(type, 0))
  );
}

function admitsNullish(type: Type, depth: number): boolean {
  const end = withoutAliases(type);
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
    (end.kind === "verbatim" && end.isComputed) ||
    end.kind === "unresolved" ||
    end.kind === "anonymous"
  );
}
