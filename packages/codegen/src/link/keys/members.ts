// The members of an object type, as they are declared. The checker would forget their names and aliases.
import { spanIn, type Span } from "../../diagnostics/problem.js";
import { spelt } from "../../model/types/addresses.js";
import { isComputed } from "../../model/types/reductions.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import {
  expandAlias,
  makeType,
  opaqueHomeOf,
  substitute,
  substitutionFor,
  withoutAliases,
} from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import { contextOf } from "./context.js";
import type { TypeLookups } from "./relations.js";

export interface Member {
  name: string;
  /** Not settled. */
  type: Type;
  isOptional: boolean;
  /** Of its type. Absent if only the checker knows it. */
  span?: Span;
}

/** What syntax shows. Unless `isComplete`, it says only how a member of that name may have been declared. */
interface Declared {
  members: Member[];
  isComplete: boolean;
}

const unknown: Declared = { members: [], isComplete: false };

/** `undefined` if it is no object type, or its members cannot be known. */
export function membersOf(
  linker: TypeLookups,
  type: Type,
): Member[] | undefined {
  const { members, isComplete } = declaredIn(linker, type, 0);
  if (isComplete) return members;
  const { settler } = linker.types;
  const end = withoutAliases(type);
  if (
    ["keyword", "string", "array", "tuple", "function", "union"].includes(
      end.kind,
    )
  )
    return undefined;
  // The checker would list the other members as if they were all.
  if (linker.modules.frontend.isDeno && hasOpaquePart(linker, type))
    return undefined;
  // Mapping `keyof` itself would keep each member's declaration, and so give a type without parts.
  const optionals = settler.settle(
    spelt(
      [
        "{ [Key in Extract<keyof ",
        ", string>]: {} extends Pick<",
        ", Key> ? true : false }",
      ],
      type,
      type,
    ),
  );
  if (optionals.kind !== "object") return undefined;
  const present = (each: Type): Type =>
    spelt(["Exclude<", ", undefined>"], each);
  const isSame = (a: Type, b: Type): boolean =>
    settler.isAssignable(present(a), b) !== false &&
    settler.isAssignable(present(b), a) !== false;
  return listed(optionals).map(({ name, type: flag }) => {
    const isOptional = flag.id === "true";
    const found = makeType({ kind: "operator", operator: "index" }, [
      type,
      makeType({ kind: "string", text: name }),
    ]);
    const declared = members.find(
      (each) => each.name === name && isSame(each.type, found),
    );
    return declared
      ? { ...declared, isOptional }
      : { name, type: found, isOptional };
  });
}

function hasOpaquePart(linker: TypeLookups, type: Type, depth = 0): boolean {
  const end = withoutAliases(type);
  const isUtility = end.kind === "declared" && changeOf(end) !== undefined;
  const parts =
    end.kind === "intersection" || isUtility
      ? end.args
      : linker.heritage.withSupertypes(end).slice(1);
  return (
    opaqueHomeOf(end) !== undefined ||
    (depth < 4 && parts.some((part) => hasOpaquePart(linker, part, depth + 1)))
  );
}

function declaredIn(linker: TypeLookups, type: Type, depth: number): Declared {
  const inside = (part: Type): Declared => declaredIn(linker, part, depth + 1);
  if (depth > 32) return unknown;
  if (type.kind === "object" && type.file !== undefined)
    return { members: listed(type), isComplete: true };
  if (type.kind === "intersection") return joined(type.args.map(inside));
  if (type.keepsWording && type.written) return inside(type.written);
  const hints = (): Declared => ({
    members: type.args.flatMap((part) => inside(part).members),
    isComplete: false,
  });
  if (type.kind !== "declared") return hints();

  const [operand] = type.args;
  const change = operand && changeOf(type);
  if (change) {
    const { members, isComplete } = inside(operand);
    return { members: change(members), isComplete };
  }
  const { declaration } = type;
  const substitution = substitutionFor(declaration.typeParameters, type.args);
  const sites = linker.declarations.sitesOf(declaration);
  const [first] = sites;
  if (first?.facts.kind === "alias") {
    const body =
      first.facts.type.kind === "object"
        ? substitute(
            linker.types.read(first.facts.type, contextOf(first)),
            substitution,
          )
        : expandAlias(type);
    return body && !isComputed(body) ? inside(body) : hints();
  }
  if (declaration.kind !== "interface" || declaration.opaqueHome !== undefined)
    return unknown;

  const own = sites.flatMap((site) =>
    (site.facts.kind === "interface" ? site.facts.members : []).map(
      ({ name, type: syntax, typeRange, isOptional }) => ({
        name,
        type: substitute(
          linker.types.read(syntax, contextOf(site)),
          substitution,
        ),
        isOptional,
        span: spanIn(site.block.file, typeRange),
      }),
    ),
  );
  const inherited = linker.parents
    .of(declaration)
    .filter((parent) => parent.type.kind !== "runtime")
    .map((parent) => inside(substitute(parent.type, substitution)));
  return {
    members: distinctBy(
      [...own, ...inherited.flatMap(({ members }) => members)],
      ({ name }) => name,
    ),
    isComplete:
      inherited.every(({ isComplete }) => isComplete) &&
      sites.every(
        ({ facts }) => !("hasOtherMembers" in facts && facts.hasOtherMembers),
      ),
  };
}

function listed({ members, args, file }: TypeOfKind<"object">): Member[] {
  return members.flatMap(({ name, index, isOptional, typeRange }, position) => {
    const type = args[position];
    const span = file && typeRange ? spanIn(file, typeRange) : undefined;
    return type && !index ? [{ name, type, isOptional, span }] : [];
  });
}

/** A member that two parts declare otherwise has the type of both, which the checker must work out. */
function joined(parts: Declared[]): Declared {
  const all = parts.flatMap(({ members }) => members);
  const members = distinctBy(
    all,
    ({ name, type, isOptional }) => `${type.id} ${isOptional} ${name}`,
  );
  return {
    members,
    isComplete:
      parts.every(({ isComplete }) => isComplete) &&
      new Set(all.map(({ name }) => name)).size === members.length,
  };
}

/** What one of TypeScript's utility types does to the members of its operand. */
function changeOf({
  declaration,
  args,
}: TypeOfKind<"declared">): ((members: Member[]) => Member[]) | undefined {
  const utility = /^global#(.*)/.exec(declaration.id)?.[1];
  if (utility === "Readonly") return (members) => members;
  if (utility === "Partial" || utility === "Required")
    return (members) =>
      members.map((each) => ({ ...each, isOptional: utility === "Partial" }));
  const keys = args[1] && withoutAliases(args[1]);
  if (!keys || (utility !== "Pick" && utility !== "Omit")) return undefined;
  const parts = keys.kind === "union" ? keys.args : [keys];
  const names = parts.flatMap((each) =>
    each.kind === "string" ? each.text : [],
  );
  return names.length === parts.length
    ? (members) =>
        members.filter(
          ({ name }) => names.includes(name) === (utility === "Pick"),
        )
    : undefined;
}
