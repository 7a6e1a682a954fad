import * as messages from "../../diagnostics/messages/link.js";
import { untypedConstructor } from "../../diagnostics/messages/types.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Binding, Parameter } from "../../model/catalog.js";
import { spelt } from "../../model/types/addresses.js";
import { describeType } from "../../model/types/type-text.js";
import type { Declaration, Type } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  substitute,
  substitutionFor,
  unchanged,
  withoutAliases,
} from "../../model/types/types.js";
import { contextOf, type Context } from "../keys/context.js";
import type { Ancestor } from "../keys/heritage.js";
import { functionAt } from "../keys/makers.js";
import { unwrap } from "./annotations.js";
import {
  constructorAbove,
  findConstructors,
  takesAnything,
  type Constructors,
} from "./inherited-constructors.js";
import type { Linker } from "./linker.js";
import { heirSiteOf, settleParameters } from "./member-addresses.js";
import { linkParameters } from "./parameters.js";

/** The service, and the classes whose parameters it hands on. */
type Way = [Declaration, ...Declaration[]];

type Linked = Pick<Binding, "parameters" | "overload" | "skipped">;

/** The parameters with which a class is constructed: its own, or those that it inherits. */
export function linkConstructor(
  linker: Linker,
  declaration: Declaration,
  problems: Problem[],
): Linked {
  const found = findConstructors(linker, declaration, problems);
  if (!found) return { parameters: [] };
  const { owner, signatures } = found;
  const [hidden] = signatures;
  const callable = signatures.filter(
    ({ visibility }) => visibility === "public",
  );
  if (hidden && callable.length === 0) {
    const inheritedFrom =
      owner.declaration === declaration ? undefined : owner.declaration.name;
    const at = inheritedFrom
      ? declaration.span
      : spanIn(owner.site.block.file, hidden.range);
    problems.push(
      messages.hiddenConstructor(
        declaration.name,
        hidden.visibility,
        inheritedFrom,
        at,
      ),
    );
    return { parameters: [] };
  }
  const linked = chooseOverload(
    linker,
    { ...found, signatures: callable },
    [declaration],
    problems,
  );
  const heir = heirSiteOf(linker, declaration);
  // `ConstructorParameters` reads only the last overload.
  if (!heir || linked.overload) return linked;
  const list = spelt(
    ["ConstructorParameters<", ">"],
    linker.types.constructorType(heir),
  );
  return {
    ...linked,
    parameters: settleParameters(linker, linked.parameters, list),
  };
}

function chooseOverload(
  linker: Linker,
  { owner, signatures, isInferred, block: elsewhere }: Constructors,
  way: Way,
  problems: Problem[],
): Linked {
  const [{ name, span }] = way;
  const { block, typeParameters, localNames }: Context = elsewhere
    ? { block: elsewhere, typeParameters: [] }
    : contextOf(owner.site);
  const context = {
    block,
    typeParameters,
    localNames,
    substitution: owner.substitution,
    isAnswer: isInferred,
  };
  const isOwn = owner.declaration.isOwn && !isInferred;
  if (
    signatures.length === 1 &&
    takesAnything(signatures[0]) &&
    (owner.declaration !== way[0] || owner.site.facts.extends)
  )
    problems.push(untypedConstructor(name, span));

  const overloads = signatures.map(({ parameters }) => {
    const whole = withRestSpread(
      linker,
      linkParameters(linker, parameters, context, problems),
      way,
      problems,
      owner,
    );
    // A fault in a library's constructor is shown at the user's class.
    return isOwn ? whole : whole.map((parameter) => ({ ...parameter, span }));
  });
  if (overloads.length <= 1) return { parameters: overloads[0] ?? [] };
  if (!isOwn && overloads.some(isAllOptional)) return { parameters: [] };

  const longest = overloads.reduce((best, each) =>
    each.length > best.length ? each : best,
  );
  const startsLongest = (overload: Parameter[]): boolean =>
    overload.every(({ type }, index) => type.id === longest[index]?.type.id);
  const [index, count] = [overloads.indexOf(longest), overloads.length];
  if (overloads.every(startsLongest))
    return {
      parameters: longest,
      overload: index < count - 1 ? { index, count } : undefined,
    };
  if (overloads.every(isAllOptional))
    return {
      parameters: [],
      skipped: overloads.flat().filter(({ isAssisted }) => !isAssisted),
    };
  problems.push(messages.overloadedConstructor(name, span));
  return { parameters: [] };
}

function isAllOptional(parameters: Parameter[]): boolean {
  return parameters.every(({ isOptional }) => isOptional);
}

/** The parameters, with those that a rest parameter stands for in its place. `owner` has the constructor, if it is one. */
export function withRestSpread(
  linker: Linker,
  parameters: Parameter[],
  way: Way,
  problems: Problem[],
  owner?: Ancestor,
): Parameter[] {
  const last = parameters.at(-1);
  return last?.isRest && !last.isAssisted
    ? [
        ...parameters.slice(0, -1),
        ...spread(linker, last, way, problems, owner),
      ]
    : parameters;
}

/** They are read from their declaration. What only the checker knows stays a rest parameter, since it would lose `Named` and `Assisted`. */
function spread(
  linker: Linker,
  rest: Parameter,
  way: Way,
  problems: Problem[],
  holder?: Ancestor,
): Parameter[] {
  const type = withoutAliases(rest.type);
  const callable = argumentOfGlobal(type, "Parameters");
  const callee =
    callable && functionAt(linker.modules, withoutAliases(callable));
  if (callee?.facts.signature?.isGeneric === false)
    return linkParameters(
      linker,
      callee.facts.signature.parameters,
      { ...contextOf(callee), substitution: unchanged },
      problems,
    );
  const inherited =
    holder && forwardsToBase(type, holder)
      ? constructorAbove(linker, way[0], holder)
      : undefined;
  if (inherited)
    return chooseOverload(
      linker,
      { ...inherited, signatures: inherited.signatures.slice(-1) },
      [...way, inherited.owner.declaration],
      problems,
    ).parameters;
  if (type.kind === "tuple" && type.origin === undefined) {
    return type.args.flatMap((part, index) => {
      const {
        name = `${rest.name}${index + 1}`,
        isOptional = false,
        isRest = false,
      } = type.elements[index] ?? {};
      const marks: string[] = [];
      const inner = unwrap(part, marks);
      const isAssisted = marks.includes("Assisted");
      const parameter: Parameter = {
        ...rest,
        spreads:
          marks.includes("Members") && !isAssisted ? "always" : undefined,
        name,
        type: isAssisted || isRest ? inner : linker.types.settler.settle(inner),
        isAssisted,
        isOptional,
        isRest,
      };
      return isRest && !isAssisted
        ? spread(linker, parameter, way, problems, holder)
        : [parameter];
    });
  }
  const source = forwardedClass(linker, type);
  const found =
    source && !way.includes(source.declaration)
      ? findConstructors(linker, source.declaration, problems)
      : undefined;
  if (!source || !found)
    return source && !way.includes(source.declaration) ? [] : [rest];
  const substitution = new Map(
    [...found.owner.substitution].map(([name, each]) => [
      name,
      substitute(each, source.substitution),
    ]),
  );
  const owner = {
    ...found.owner,
    substitution:
      found.owner.declaration === source.declaration
        ? source.substitution
        : substitution,
  };
  // `ConstructorParameters` reads the last overload.
  return chooseOverload(
    linker,
    { ...found, owner, signatures: found.signatures.slice(-1) },
    [...way, source.declaration],
    problems,
  ).parameters;
}

/** Whether it is `ConstructorParameters<typeof base>`, where `base` is the variable that the class extends. */
function forwardsToBase(type: Type, { site: { facts } }: Ancestor): boolean {
  const operand = argumentOfGlobal(type, "ConstructorParameters");
  return (
    operand?.kind === "operator" &&
    facts.extends?.kind === "reference" &&
    describeType(operand) === `typeof ${facts.extends.path.join(".")}`
  );
}

/** The `X` of `ConstructorParameters<typeof X>`. */
function forwardedClass(
  { modules, declarations }: Linker,
  type: Type,
): Omit<Ancestor, "site"> | undefined {
  const operand = argumentOfGlobal(type, "ConstructorParameters");
  const end = operand && withoutAliases(operand);
  const value =
    end?.kind === "operator" && end.operator === "typeof" ? end.args[0] : end;
  const site =
    value?.kind === "declared" && value.declaration.isClass
      ? modules.siteAt(value.declaration.span)
      : undefined;
  if (!value || !site) return undefined;
  const declaration = declarations.typeAt(site);
  return {
    declaration,
    substitution: substitutionFor(declaration.typeParameters, value.args),
  };
}
