/** One object's place among the `Injectable`s that an accessor call builds. It exists to find relatives. */
export class Tree {
  private readonly parent: Tree | undefined;
  private readonly root: Tree;
  private readonly children: Tree[] = [];
  private instance: unknown;
  private keys: string[] = [];
  /** On the root: what waits for the whole tree. */
  private waiting:
    { relate: (() => void)[]; initialize: (() => void)[] } | undefined = {
    relate: [],
    initialize: [],
  };

  constructor(parent?: Tree) {
    this.parent = parent;
    this.root = parent?.root ?? this;
    parent?.children.push(this);
  }

  /** The place of a dependency. */
  branch(): Tree {
    return new Tree(this);
  }

  /** Offers this place's object as a relative, under these keys. */
  offer(instance: unknown, keys: string[]): void {
    this.instance = instance;
    this.keys = keys;
  }

  /** Calls `set` with the nearest other object that has the key, if there is one when the tree is complete. */
  relate(key: string, set: (relative: never) => unknown): void {
    this.root.waiting?.relate.push(() => {
      const found = this.nearest(key);
      if (found) Reflect.apply(set, undefined, [found.instance]);
    });
  }

  /** Runs the action once all relatives are set. */
  later(action: () => void): void {
    if (this.root.waiting) this.root.waiting.initialize.push(action);
    else action();
  }

  /** Says that this place's object and all below it are built. At the root, that completes the tree. */
  close(): void {
    const { waiting } = this;
    if (this.parent || !waiting) return;
    this.waiting = undefined;
    for (const action of [...waiting.relate, ...waiting.initialize]) action();
  }

  /** Ancestors first, then the rest of the tree by distance. */
  private nearest(key: string): Tree | undefined {
    for (let place = this.parent; place; place = place.parent)
      if (place.keys.includes(key)) return place;
    const seen = new Set<Tree>([this]);
    for (const place of seen) {
      if (place !== this && place.keys.includes(key)) return place;
      for (const child of place.children) seen.add(child);
      if (place.parent) seen.add(place.parent);
    }
    return undefined;
  }
}
