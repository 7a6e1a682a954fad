import * as messages from "../diagnostics/messages/graph.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import { stemOf } from "../project/paths.js";
import { groupBy } from "../support/collections.js";
import {
  asIdentifier,
  camelCase,
  isIdentifier,
  pascalCase,
} from "../support/identifiers.js";
import { isInternal } from "./graph.js";

export interface Claim {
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
  grant(accessor: string): unknown;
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
export function settleNames(claims: Claim[], placeOf: PlaceOf): Problem[] {
  const byStrength = groupBy(claims, ({ strength }) => strength);
  const problems: Problem[] = [];
  const taken = new Set(reserved);

  for (const [name, group] of groupBy(
    byStrength.get("fixed") ?? [],
    ({ name }) => name,
  )) {
    const { span } = group.reduce((_, last) => last);
    if (!isIdentifier(name) || isInternal(name))
      problems.push(
        ...group.map((claim) => messages.invalidAccessor(name, claim.span)),
      );
    else if (group.length > 1 || reserved.has(name))
      problems.push(messages.accessorClash(name, group, span));
    else for (const claim of group) claim.grant(name);
    taken.add(name);
  }

  problems.push(
    ...settleDerived(byStrength.get("derived") ?? [], taken, placeOf),
  );

  for (const [name, [claim, rival]] of groupBy(
    byStrength.get("optional") ?? [],
    ({ name }) => name,
  )) {
    if (!rival && !taken.has(name)) claim?.grant(name);
    taken.add(name);
  }
  return [
    ...problems,
    ...settleDerived(byStrength.get("late") ?? [], taken, placeOf),
  ];
}

interface Contender {
  claim: Claim;
  names: Iterator<string, undefined>;
}

function settleDerived(
  claims: Claim[],
  taken: Set<string>,
  placeOf: PlaceOf,
): Problem[] {
  const holders = new Map<string, Contender>();
  const unnamed: Claim[] = [];
  const waiting: Contender[] = claims.map((claim) => ({
    claim,
    names: namesFor(claim, placeOf),
  }));

  for (let contender = waiting.pop(); contender; contender = waiting.pop()) {
    const { value: name } = contender.names.next();
    if (name === undefined) {
      if (!contender.claim.mayGoWithout) unnamed.unshift(contender.claim);
    } else if (taken.has(name)) {
      const holder = holders.get(name);
      holders.delete(name);
      waiting.push(contender, ...(holder ? [holder] : []));
    } else {
      taken.add(name);
      holders.set(name, contender);
    }
  }
  for (const [name, { claim }] of holders) claim.grant(name);
  return Array.from(
    groupBy(unnamed, ({ name }) => name),
    ([name, group]) =>
      messages.accessorClash(name, group, group.reduce((_, last) => last).span),
  );
}

/** The plain name, then with more and more of the nearest folders, then with the file's name too. */
function* namesFor(
  { name, span }: Claim,
  placeOf: PlaceOf,
): Generator<string, undefined> {
  yield name;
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
