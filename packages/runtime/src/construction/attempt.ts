// A construction that is async, or that could leave something open if it failed, runs as an attempt.
import { cleanupOf, disposerOf } from "../state/disposers.js";
import { addCleanupError, addPath } from "../state/errors.js";
import { isBorrowed, anyCaller, isOthers } from "../state/ownership.js";
import { isObject, isThenable } from "../state/values.js";
import { isAbandoned, track, trackDisposal } from "../state/work.js";
import type { Revocable } from "./circle.js";

/** The attempt whose code is on the call stack. */
let current: Attempt | undefined;
/** The attempt that is asking for an `Injectable`, until that one's attempt begins. */
let taker: Attempt | undefined;

/** So many async constructions may be on the call stack. The next waits for an empty one. */
const mostNested = 500;

/** How many errors have been given a path, and the number of each. */
let failures = 0;
const numbers = /* @__PURE__ */ new WeakMap<object, number>();

/** What one construction has made so far: its instance, and the `Injectable`s for it. */
export class Attempt implements Revocable {
  private instance: unknown;
  private isResult = false;
  private parts: (Attempt | ((cause: Cause) => unknown))[] = [];
  private isTaken = false;
  private isWaiting = false;
  /** Set if its holder has failed while it was waiting. */
  private cause: Cause | undefined;
  private readonly path: string;
  private depth: number;

  constructor(
    private readonly container: object,
    private readonly name: string,
  ) {
    this.path = current ? `${current.path} → ${name}` : name;
    this.depth = current ? current.depth + 1 : 0;
  }

  /** Notes the instance that di-gen has constructed. */
  own<T>(instance: T): T {
    return (this.instance = instance);
  }

  /** Notes a method's result. It may be anybody's, so it counts only if it comes from `withCleanup`. */
  result<T>(value: T): T {
    this.isResult = true;
    return this.own(value);
  }

  /** Asks for an `Injectable`, and takes over what is made for it. */
  take<T>(resolve: () => T): T {
    return askedBy(this, resolve);
  }

  /** Follows the wait for its dependencies. After an abort, nothing new is built on them. */
  proceed(): void {
    if (isAbandoned(this.container))
      throw new Error(
        `di-gen: ${this.name} was not built, since the wait for its dependencies was aborted.`,
      );
  }

  /** @internal Adds something else to do if it fails. */
  defer(action: (cause: Cause) => unknown): void {
    this.parts.push(action);
  }

  /** @internal */
  run(build: (made: Attempt) => unknown, circle?: Revocable[]): unknown {
    const caller = current;
    const known = failures;
    this.isTaken = taker !== undefined;
    taker?.parts.push(this);
    [current, taker] = [this, undefined];
    let result: unknown;
    try {
      result =
        this.depth > mostNested && isAsyncFunction(build)
          ? this.onEmptyStack(build)
          : build(this);
    } catch (error) {
      // A circle disposes its members itself, all in one order.
      if (!circle) void this.revokeAll([this], error);
      throw error;
    } finally {
      current = caller;
      circle?.push(this);
    }
    if (result instanceof Promise && result !== this.instance)
      return track(this.container, this.waitFor(result, known), this.name);
    if (!circle) this.end();
    return result;
  }

  private async onEmptyStack(
    build: (made: Attempt) => unknown,
  ): Promise<unknown> {
    await Promise.resolve();
    [current, this.depth] = [this, 0];
    const construction = build(this);
    current = undefined;
    return construction;
  }

  end(): void {
    if (this.isTaken) return;
    // A provider function of the instance may hold this object for as long as it lives.
    for (const each of this.walk()) each.forget();
  }

  revokeAll(attempts: Attempt[], error: unknown, canWait = false): unknown {
    const cause = { error };
    const seen = new Set<unknown>();
    const actions: (() => unknown)[] = [];
    for (const attempt of [...attempts].reverse())
      for (const each of attempt.walk()) {
        if (each.isWaiting) each.cause = cause;
        else actions.push(...each.takeActions(seen, cause, canWait));
      }
    const pending = runInTurn(actions, error);
    if (pending) trackDisposal(this.container, this.name, pending, { cause });
    return pending;
  }

  private async waitFor(
    construction: Promise<unknown>,
    known: number,
  ): Promise<unknown> {
    this.isWaiting = true;
    let instance: unknown;
    try {
      instance = await construction;
    } catch (error) {
      this.isWaiting = false;
      // An error that got its path since this attempt began is on its way up from a dependency.
      if (isObject(error) && (numbers.get(error) ?? 0) <= known) {
        numbers.set(error, ++failures);
        addPath(error, this.name, this.path);
      }
      await this.revokeAll([this], error, true);
      throw error;
    }
    this.isWaiting = false;
    if (this.cause) await this.revokeAll([this], this.cause.error, true);
    else this.end();
    return instance;
  }

  /** Each before what was made for it. One that is still waiting keeps its parts to itself. */
  private walk(): Attempt[] {
    const found: Attempt[] = [];
    const pending: Attempt[] = [this];
    for (let next = pending.pop(); next; next = pending.pop()) {
      found.push(next);
      if (next.isWaiting) continue;
      for (const part of next.parts)
        if (part instanceof Attempt) pending.push(part);
    }
    return found;
  }

  private takeActions(
    seen: Set<unknown>,
    cause: Cause,
    canWait: boolean,
  ): (() => unknown)[] {
    const { instance, container, parts } = this;
    const isOwn =
      !this.isResult ||
      (cleanupOf(instance) &&
        !isBorrowed(anyCaller, instance) &&
        !isOthers(instance, container));
    const dispose =
      isOwn &&
      seen.size < seen.add(instance).size &&
      disposerOf(instance, canWait ? Symbol.asyncDispose : Symbol.dispose);
    this.forget();
    return [
      ...(dispose ? [dispose] : []),
      ...parts.flatMap((part) =>
        part instanceof Attempt ? [] : () => part(cause),
      ),
    ];
  }

  private forget(): void {
    if (this.isWaiting) return;
    this.instance = undefined;
    this.parts = [];
  }
}

export interface Cause {
  error: unknown;
}

/**
 * Builds the service with this accessor. If that fails, what it has made is disposed. An async failure
 * waits for that, and is told where it happened. `circle` is the one that the service is a member of.
 */
export function attempt<T>(
  container: object,
  accessor: string,
  build: (made: Attempt) => T,
  circle?: { attempts: Revocable[] },
): T;
export function attempt(
  container: object,
  accessor: string,
  build: (made: Attempt) => unknown,
  circle?: { attempts: Revocable[] },
): unknown {
  return new Attempt(container, accessor).run(build, circle?.attempts);
}

/** With no attempt, nobody takes over what `resolve` builds. */
export function askedBy<T>(holder: Attempt | undefined, resolve: () => T): T {
  taker = holder;
  try {
    return resolve();
  } finally {
    taker = undefined;
  }
}

function isAsyncFunction(value: object): boolean {
  return Reflect.get(value, Symbol.toStringTag) === "AsyncFunction";
}

/** Stays synchronous until an action returns a promise. It never fails: each failure is added to `error`. */
function runInTurn(
  actions: (() => unknown)[],
  error: unknown,
): Promise<unknown> | undefined {
  const note = (failure: unknown): void => addCleanupError(error, failure);
  for (let action = actions.shift(); action; action = actions.shift()) {
    try {
      const result = action();
      if (isThenable(result))
        return Promise.resolve(result)
          .catch(note)
          .then(() => runInTurn(actions, error));
    } catch (failure) {
      note(failure);
    }
  }
  return undefined;
}
