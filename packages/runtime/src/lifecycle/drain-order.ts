/** A cached instance, as far as its place in the order goes. */
export interface Candidate {
  key: string;
  accessor: string;
  /** From 1, or 0 if it was not started. */
  startNumber: number;
}

/**
 * By accessor, for each service that may be serving or leads to one: those of them that it needs, and `holdsContainer`
 * if it does. A service comes after those that it needs.
 */
export type Needs = Record<string, string[]>;

const holdsContainer = "(container)";

/** Above any number of a start. */
const holding = 1e9;

interface Node {
  isHolder: boolean;
  isStarted: boolean;
  /** It was started and leads to the container, as a server does through its router, or it needs such a service. */
  isEntrance: boolean;
  needs: Node[];
  /** In the order of construction. An `Injectable`, or a service that was never built, has none. */
  keys: string[];
  /** The place of the last of them in that order. */
  age: number;
  /** The highest of its own and those of what it needs, since it stands in their way. 0 if nothing there is serving. */
  urgency: number;
  dependents: number;
}

/**
 * The keys of what is serving and of its dependents, in the order of their disposal. Dependents go first. Then come
 * entrances, holders of the container, what stands in their way, and the reverse order of starting, then of construction.
 */
export function drainOrder(table: Needs, cached: Candidate[]): string[] {
  const nodes = new Map<string, Node>();
  for (const [accessor, needs] of Object.entries(table))
    nodes.set(accessor, {
      isHolder: needs.includes(holdsContainer),
      isStarted: false,
      isEntrance: false,
      needs: needs.flatMap((name) => nodes.get(name) ?? []),
      keys: [],
      age: 0,
      urgency: 0,
      dependents: 0,
    });
  cached.forEach(({ key, accessor, startNumber }, age) => {
    const node = nodes.get(accessor);
    if (!node) return;
    node.keys.push(key);
    node.age = age;
    node.isStarted ||= startNumber > 0;
    const own = (node.isHolder ? holding : 0) + startNumber;
    node.urgency = Math.max(node.urgency, own);
  });
  for (const node of nodes.values()) {
    for (const need of node.needs) {
      node.urgency = Math.max(node.urgency, need.urgency);
      node.isEntrance ||= need.isEntrance;
      need.dependents++;
    }
    node.isEntrance ||= node.isStarted && node.urgency >= holding;
  }

  const order: string[] = [];
  const ready = [...nodes.values()]
    .filter(({ dependents }) => dependents === 0)
    .sort(compare);
  for (let node = ready.pop(); node; node = ready.pop()) {
    if (node.urgency > 0) order.push(...node.keys.reverse());
    for (const need of node.needs)
      if (--need.dependents === 0) insert(ready, need);
  }
  return order;
}

/** The greater goes first. One without an instance only passes its turn on. */
function compare(a: Node, b: Node): number {
  return (
    Number(a.keys.length === 0) - Number(b.keys.length === 0) ||
    Number(a.isEntrance) - Number(b.isEntrance) ||
    Number(a.isHolder) - Number(b.isHolder) ||
    a.urgency - b.urgency ||
    a.age - b.age
  );
}

function insert(sorted: Node[], node: Node): void {
  let at = sorted.length;
  while (at > 0 && compare(sorted[at - 1] ?? node, node) > 0) at--;
  sorted.splice(at, 0, node);
}
