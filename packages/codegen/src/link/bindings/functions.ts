// Finds where the function in a module's property is written. Only its syntax has the names, aliases and patterns of its parameters.
import type { Range } from "../../diagnostics/problem.js";
import type {
  CallFacts,
  FunctionsFacts,
  HolderFacts,
  PropertyFacts,
  ReferenceSyntax,
} from "../../model/facts/facts.js";
import { whyNotAKey } from "../../model/types/keys.js";
import {
  substitute,
  substitutionFor,
  unchanged,
  withoutUndefined,
} from "../../model/types/types.js";
import { contextOf } from "../keys/context.js";
import { literalResultIn } from "../keys/makers.js";
import { idOf, type Block, type Site } from "../names/blocks.js";
import { typeParametersOf } from "../names/declarations.js";
import type { MemberContext } from "./annotations.js";
import { askedCalls, isUntyped } from "./asked-calls.js";
import type { Linker } from "./linker.js";
import type { Call } from "./method-bindings.js";
import { awaited } from "./promises.js";

/** A variable, a property or a function declaration. `range` is that of its name. */
interface Holder {
  range: Range;
  context: MemberContext;
  /** The ids of the names that have led to it. */
  aliases: string[];
  /** Its name in its own block. */
  path?: string[];
}

/** One call for each overload, and none if the property holds no function. */
export function callsOf(
  linker: Linker,
  { range, published, isFunction, initializer }: PropertyFacts,
  context: MemberContext,
): { calls: Call[]; isInline: boolean } {
  const holder = { range, context, aliases: [] };
  const written =
    (published?.source && callsBehind(linker, published.source, holder)) ??
    callsIn(linker, holder);
  const asked = (): Call[] =>
    askedCalls(linker, range, context, initializer !== undefined).map(
      (call, _, all) =>
        all.length === 1 && !call.context.isAnswer
          ? withResult(linker, call, holder)
          : call,
    );
  const calls = (written ?? asked()).map((call) => {
    const { returns, partOf } = published ?? call.facts;
    return { ...call, facts: { ...call.facts, returns, partOf } };
  });
  return { calls, isInline: isFunction && !initializer && !!written };
}

/** `undefined` if only the checker can tell. */
function callsIn(linker: Linker, holder: Holder): Call[] | undefined {
  const { holders, signatures } = functionsIn(linker, holder.context.block);
  const found = holders.find(({ range }) => range.start === holder.range.start);
  if (!found) return [];
  const { source, typeRange, valueRange } = found;
  const at = (place: Range | undefined): CallFacts | undefined =>
    signatures.find(({ range }) => range.start === place?.start);
  const value = at(valueRange);
  // Such a parameter may get its type from a `satisfies`.
  if (!found.isTyped && value?.parameters.some(isUntyped)) return undefined;
  const own = at(typeRange) ?? (source || found.isTyped ? undefined : value);
  const calls = own
    ? [withResult(linker, { facts: own, ...holder }, holder)]
    : source && callsBehind(linker, source, holder);
  return value && value !== own
    ? calls?.map((call) => withBody(call, value))
    : calls;
}

/** A type says what a function takes, but only its value shows which parameters it takes apart, and what it returns. */
function withBody(
  call: Call,
  { parameters, returns, partOf }: CallFacts,
): Call {
  const taken = call.facts.parameters.map((each, index) => ({
    ...each,
    isDestructured: parameters[index]?.isDestructured,
  }));
  return {
    ...call,
    facts: { ...call.facts, parameters: taken, returns, partOf },
  };
}

/** `name` is a value, or an alias of a function type. */
function callsBehind(
  linker: Linker,
  name: NonNullable<HolderFacts["source"]>,
  from: Holder,
): Call[] | undefined {
  const sites = sitesBehind(linker, name, from.context.block);
  const kind = name.isValue ? "value" : "alias";
  const named = sites.filter(({ facts }) => facts.kind === kind);
  const [first] = named;
  if (!first) return name.isValue && sites.length > 0 ? [] : undefined;
  if (from.aliases.includes(idOf(first))) return [];
  const args = name.args.map((each) =>
    substitute(
      linker.types.read(each, from.context),
      from.context.substitution,
    ),
  );
  const holderOf = (site: Site): Holder => ({
    range: site.facts.range,
    context: { ...contextOf(site), substitution: unchanged },
    aliases: [...from.aliases, idOf(site)],
    path: [site.facts.name],
  });
  const calls =
    declaredCalls(linker, named, holderOf) ?? callsIn(linker, holderOf(first));
  const [only, other] = calls ?? [];
  if (name.isValue && args.length === 0) return calls;
  if (!only || other) return undefined;

  const parameters = name.isValue
    ? only.facts.typeParameters
    : typeParametersOf(first);
  const names = parameters.map((each) => each.name);
  if (names.length !== args.length) return undefined;
  const filled = {
    facts: name.isValue ? { ...only.facts, typeParameters: [] } : only.facts,
    context: {
      ...only.context,
      typeParameters: names,
      substitution: substitutionFor(names, args),
    },
    aliases: from.aliases,
  };
  return [withResult(linker, filled, from)];
}

function sitesBehind(
  { modules, names }: Linker,
  name: ReferenceSyntax,
  block: Block,
): Site[] {
  const site = name.declaredAt && modules.siteAt(name.declaredAt);
  return (
    site
      ? names.all.find(site.block, { path: [site.facts.name] }, "value")
      : names.all.find(block, name, name.isValue ? "value" : "type")
  ).flatMap((each) => (each.kind === "declared" ? [each.site] : []));
}

/** Of a function declaration. Callers do not see the signature of an overloaded one's body. */
function declaredCalls(
  linker: Linker,
  sites: Site[],
  holderOf: (site: Site) => Holder,
): Call[] | undefined {
  const declared = sites.flatMap((site) =>
    functionsIn(linker, site.block)
      .signatures.filter(({ range }) => range.start === site.facts.range.start)
      .map((facts) => ({ facts, ...holderOf(site) })),
  );
  const [only, other] = declared;
  if (!other) return only && [withResult(linker, only, only)];
  return declared.filter(({ facts }) => !facts.hasBody);
}

/** A result that is written without a name is keyed by its function, as an inferred one is. The checker knows where that stands. */
function withResult(
  linker: Linker,
  call: Call,
  { range, context }: Holder,
): Call {
  const { result, typeParameters, literal } = call.facts;
  const known =
    literal &&
    call.context.typeParameters.length === 0 &&
    literalResultIn(linker.modules, call.context.block.file, literal);
  if (known)
    return {
      ...call,
      facts: { ...call.facts, result: known, calls: undefined },
      isInferred: true,
    };
  const isAsked =
    result.kind === "inferred" ||
    (typeParameters.length === 0 &&
      whyNotAKey(
        withoutUndefined(awaited(linker.types.read(result, call.context))),
      ) === "unnamed");
  return isAsked
    ? {
        ...call,
        facts: {
          ...call.facts,
          result: { kind: "inferred", of: "result", range },
        },
        askedIn: context.block,
      }
    : call;
}

function functionsIn({ modules }: Linker, { file }: Block): FunctionsFacts {
  return modules.frontend.functionsOf(file);
}
