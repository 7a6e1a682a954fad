import { isWatched, onEnd, type NodeResponse } from "./node-response.js";
import {
  beginVisit,
  release,
  type Closable,
  type ScopesOptions,
  type Visit,
} from "./visit.js";

/** Gives all the handlers of a request the same visit. Each call of `enter` takes a hold, which the caller releases. */
export class Visits<Scope extends Closable> {
  /** A visit is kept on its request. A `WeakMap` would make each request outlive the young generation. */
  private readonly key = Symbol("di-gen request");

  constructor(private readonly options: ScopesOptions) {}

  /** The response has a hold of its own. `open` gets the last two arguments. */
  enterNode<First, Second>(
    response: NodeResponse,
    open: (first: First, second: Second) => Scope,
    first: First,
    second: Second,
  ): Visit<Scope> {
    const known = this.on(response)[this.key];
    // A new scope would silently lack what the earlier handlers did to the first.
    if (known?.holds === 0)
      throw new Error(
        "di-gen: this request's scope is already disposed, because its response ended before this handler began.",
      );
    if (known) return (known.holds++, known);
    const visit = beginVisit(open(first, second), this.options);
    this.on(response)[this.key] = visit;
    visit.holds++;
    onEnd(response, () => release(visit, isWatched(response)));
    return visit;
  }

  /** A request that is handled again after its visit is over, as a test's may be, gets a new one. */
  enter(request: object, open: () => Scope): Visit<Scope> {
    const known = this.on(request)[this.key];
    if (!known || known.holds === 0)
      return (this.on(request)[this.key] = beginVisit(open(), this.options));
    known.holds++;
    return known;
  }

  /** One more hold on a visit that is not over. It opens no scope. */
  join(response: NodeResponse): Visit<Scope> | undefined {
    const known = this.on(response)[this.key];
    return known?.holds ? (known.holds++, known) : undefined;
  }

  private on(holder: object): Record<symbol, Visit<Scope> | undefined> {
    return holder as Record<symbol, Visit<Scope> | undefined>;
  }
}
