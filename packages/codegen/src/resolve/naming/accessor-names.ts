import * as messages from "../../diagnostics/messages/graph.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import { stemOf } from "../../support/paths.js";
import { groupBy } from "../../support/collections.js";
import {
  asIdentifier,
  camelCase,
  isIdentifier,
  pascalCase,
} from "../../support/identifiers.js";
import { isInternal } from "../../model/graph.js";

export interface Wish {
  label: string;
  span: Span;
  name: string;
  /**
   * On a clash a `fixed` name is an error, a `derived` one gets a prefix, and an `optional` one is dropped.
   * A `late` one gets a prefix too, but takes no name from the others.
   */
  strength: "fixed" | "derived" | "optional" | "late";
  /** Finding no name is no error: nobody could pin one. */
  mayGoWithout?: boolean;
}

export interface Claim {
  wish: Wish;
  /** Is given the name, if there is one. */
  holder: { accessor: string };
}

/** A file's path within the project. */
type PlaceOf = (file: string) => string;

/** Members of every container, and `then`, which would make a container look like a promise. */
const reserved = new Set([
  ...["then", "constructor", "start", "dispose"],
  ...[
    "hasOwnProperty",
    "isPrototypeOf",
    "propertyIsEnumerable",
    "toLocaleString",
    "toString",
    "valueOf",
  ],
  ...[
    "__proto__",
    "__defineGetter__",
    "__defineSetter__",
    "__lookupGetter__",
    "__lookupSetter__",
  ],
]);

/** Grants each claim a name. A name that two services could have had goes to neither, so it never changes its meaning. */
export function settleNames(
  claims: Claim[],
  placeOf: PlaceOf,
): { granted: Claim[]; problems: Problem[]; taken: Taken } {
  const byStrength = groupBy(claims, ({ wish }) => wish.strength);
  const byName = (strength: Wish["strength"]): Map<string, Claim[]> =>
    groupBy(byStrength.get(strength) ?? [], ({ wish }) => wish.name);
  const problems: Problem[] = [];
  const taken: Taken = new Map(
    Array.from(reserved, (name) => [name, undefined]),
  );

  for (const [name, group] of byName("fixed")) {
    if (!isIdentifier(name) || isInternal(name))
      problems.push(
        ...group.map(({ wish }) => messages.invalidAccessor(name, wish.span)),
      );
    else if (group.length > 1 || reserved.has(name))
      problems.push(clash(name, group));
    else for (const { holder } of group) holder.accessor = name;
    taken.set(name, group[0]);
  }

  problems.push(
    ...settleDerived(byStrength.get("derived") ?? [], taken, placeOf),
  );

  for (const [name, [claim, rival]] of byName("optional")) {
    if (taken.has(name)) continue;
    if (claim && !rival) claim.holder.accessor = name;
    taken.set(name, claim);
  }
  problems.push(...settleDerived(byStrength.get("late") ?? [], taken, placeOf));
  const granted = [...taken.values()].filter(
    (claim): claim is Claim => !!claim?.holder.accessor,
  );
  return { granted, problems, taken };
}

/** The newcomers whose names cannot be accessors, or are wanted by another newcomer or by one of the established claims. */
export function unfreeAmong(
  newcomers: Claim[],
  established: Claim[],
  placeOf: PlaceOf,
): Claim[] {
  const { taken } = settleNames(
    established.map(({ wish }) => ({ wish, holder: { accessor: "" } })),
    placeOf,
  );
  return [...groupBy(newcomers, ({ wish }) => wish.name)].flatMap(
    ([name, group]) =>
      group.length > 1 ||
      taken.has(name) ||
      !isIdentifier(name) ||
      isInternal(name)
        ? group
        : [],
  );
}

/** Each name that has been wished for, with the claim that came first. One that moved on to another name is left out. */
type Taken = Map<string, Claim | undefined>;

function settleDerived(
  claims: Claim[],
  taken: Taken,
  placeOf: PlaceOf,
): Problem[] {
  const alternatives = new Map<Claim, Iterator<string, undefined>>();
  const unnamed: Claim[] = [];
  const waiting = claims.slice();

  for (let claim = waiting.pop(); claim; claim = waiting.pop()) {
    const { wish, holder } = claim;
    const names = alternatives.get(claim);
    const name = names ? names.next().value : wish.name;
    if (name === undefined) {
      if (!wish.mayGoWithout) unnamed.unshift(claim);
    } else if (!taken.has(name)) {
      taken.set(name, claim);
      holder.accessor = name;
    } else {
      const rival = taken.get(name);
      const losers =
        rival?.wish.strength === wish.strength ? [claim, rival] : [claim];
      if (losers.length > 1) taken.set(name, undefined);
      for (const loser of losers) {
        loser.holder.accessor = "";
        if (!alternatives.has(loser))
          alternatives.set(loser, prefixedNames(loser.wish, placeOf));
        waiting.push(loser);
      }
    }
  }
  return Array.from(
    groupBy(unnamed, ({ wish }) => wish.name),
    ([name, group]) => clash(name, group),
  );
}

function clash(name: string, claims: Claim[]): Problem {
  const wishes = claims.map(({ wish }) => wish);
  return messages.accessorClash(
    name,
    wishes,
    wishes.reduce((_, last) => last).span,
  );
}

/** The name with more and more of the nearest folders, then with the file's name too. */
function* prefixedNames(
  { name, span }: Wish,
  placeOf: PlaceOf,
): Generator<string, undefined> {
  const folders = placeOf(span.file)
    .split("/")
    .slice(0, -1)
    .map(pascalCase)
    .filter(Boolean);
  const nearest = folders.map((_, index) => folders.slice(-1 - index).join(""));
  const file = pascalCase(stemOf(span.file));
  const own = name.replace(/^./u, (first) => first.toUpperCase());
  for (const prefix of new Set([
    ...nearest,
    file,
    ...nearest.map((each) => each + file),
  ])) {
    yield asIdentifier(camelCase(prefix) + own);
  }
  return undefined;
}
