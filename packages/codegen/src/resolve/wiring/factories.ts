import type { Parameter, TypeRelations } from "../../model/catalog.js";
import { isRequired, type Provider } from "../../model/graph.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import { keyword, makeType } from "../../model/types/types.js";
import { parametersOf } from "../providers/instantiate.js";

export function assistedOf(provider: Provider): Parameter[] {
  return parametersOf(provider).filter(({ isAssisted }) => isAssisted);
}

/** Whether every call of the factory is a valid call of the accessor. Parameters match by position. */
export function fitsAssisted(
  factory: TypeOfKind<"function">,
  assisted: Parameter[],
  types: Pick<TypeRelations, "isAssignable">,
): boolean {
  const undefinedOr = (type: Type, isOptional: boolean): Type =>
    isOptional
      ? makeType({ kind: "union" }, [type, keyword("undefined")])
      : type;
  return (
    !assisted.slice(factory.parameters.length).some(isRequired) &&
    factory.parameters.every((given, index) => {
      const [type, taken] = [factory.args[index], assisted[index]];
      if (!type || !taken || given.isRest !== taken.isRest) return false;
      return (
        types.isAssignable(
          undefinedOr(type, given.isOptional),
          undefinedOr(taken.type, taken.isOptional),
        ) === true
      );
    })
  );
}
