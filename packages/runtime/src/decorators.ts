/** Fits wherever a legacy or a standard decorator may stand. */
type Decorator = (target: unknown, key?: unknown, detail?: unknown) => void;

function nothing(): void {}

/** Says that the container supplies this value. The same as `T`. */
export type Inject<T> = T;

/** Says that the container supplies this value. di-gen reads it from the source; at run time it does nothing. */
export function Inject(target: unknown, key: unknown, detail?: unknown): void;
export function Inject(name?: string): Decorator;
export function Inject(...args: unknown[]): Decorator | void {
  return decorate(args);
}

/** A parameter that the caller supplies: it becomes an argument of the accessor. The same as `T`. */
export type Assisted<T> = T;

/** A parameter that the caller supplies. di-gen reads it from the source; at run time it does nothing. */
export function Assisted(): Decorator;
export function Assisted(target: unknown, key: unknown, index: number): void;
export function Assisted(...args: unknown[]): Decorator | void {
  return decorate(args);
}

/** A decorator that returns something replaces what it decorates, so only the `@Name()` form may. */
function decorate(args: unknown[]): Decorator | void {
  if (args.length < 2 && typeof args[0] !== "function") return nothing;
}
