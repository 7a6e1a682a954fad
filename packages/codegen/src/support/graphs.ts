// Graph walks without recursion: a chain of services may be deeper than the call stack.

type Successors<N> = (node: N) => Iterable<N>;

/** The starting nodes and all that they reach, nearest first. */
export function reachable<N>(starts: Iterable<N>, next: Successors<N>): Set<N> {
  const seen = new Set(starts);
  for (const node of seen) for (const other of next(node)) seen.add(other);
  return seen;
}

/** The nodes of a shortest path of at least one step, from `start` to the first goal, both included. */
export function shortestPath<N>(
  start: N,
  next: Successors<N>,
  isGoal: (node: N) => boolean,
): N[] | undefined {
  const previous = new Map<N, N | undefined>([[start, undefined]]);
  for (const node of previous.keys()) {
    for (const other of next(node)) {
      if (isGoal(other)) return [...pathTo(node, previous), other];
      if (!previous.has(other)) previous.set(other, node);
    }
  }
  return undefined;
}

/** Gives a shortest path to a node from one that nothing leads to. */
export function pathsFromRoots<N>(
  nodes: N[],
  next: (node: N) => N[],
): (goal: N) => N[] {
  const reached = new Set(nodes.flatMap((node) => next(node)));
  const previous = new Map<N, N | undefined>();
  for (const node of nodes)
    if (!reached.has(node)) previous.set(node, undefined);
  for (const node of previous.keys())
    for (const other of next(node))
      if (!previous.has(other)) previous.set(other, node);
  return (goal) => pathTo(goal, previous);
}

function pathTo<N>(goal: N, previous: Map<N, N | undefined>): N[] {
  const path: N[] = [];
  for (
    let step: N | undefined = goal;
    step !== undefined;
    step = previous.get(step)
  )
    path.push(step);
  return path.reverse();
}

interface Visit<N> {
  node: N;
  index: number;
  lowest: number;
  finished: boolean;
  successors: N[];
  /** How many of them have been looked at. */
  done: number;
}

/** The strongly connected components, each after all that it reaches (Tarjan's algorithm). */
export function components<N>(
  nodes: Iterable<N>,
  next: (node: N) => N[],
): N[][] {
  const visits = new Map<N, Visit<N>>();
  const unfinished: Visit<N>[] = [];
  const path: Visit<N>[] = [];
  const found: N[][] = [];

  const enter = (node: N): void => {
    const index = unfinished.length;
    const visit = {
      node,
      index,
      lowest: index,
      finished: false,
      successors: next(node),
      done: 0,
    };
    visits.set(node, visit);
    unfinished.push(visit);
    path.push(visit);
  };

  for (const start of nodes) {
    if (!visits.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const successor = visit.successors[visit.done++];
      if (successor !== undefined) {
        const other = visits.get(successor);
        if (!other) enter(successor);
        else if (!other.finished)
          visit.lowest = Math.min(visit.lowest, other.index);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest === visit.index) {
        const members = unfinished.splice(visit.index);
        for (const member of members) member.finished = true;
        found.push(members.map(({ node }) => node));
      }
    }
  }
  return found;
}

export function isLoop<N>(component: N[], next: (node: N) => N[]): boolean {
  return (
    component.length > 1 || component.some((node) => next(node).includes(node))
  );
}

/** The components that hold a loop. */
export function loops<N>(nodes: Iterable<N>, next: (node: N) => N[]): N[][] {
  return components(nodes, next).filter((members) => isLoop(members, next));
}
