import { processState } from "../state/shared.js";
import { callIfThere } from "../state/values.js";

type Constructor<T = unknown> = abstract new (...args: never) => T;

/** A class whose constructor is private or protected matches no construct signature. */
export type AnyClass = Constructor | (NewableFunction & { prototype: unknown });

type Instance<Class> =
  Class extends Constructor<infer T>
    ? T
    : Class extends { prototype: infer T }
      ? T
      : never;

/** The members of `Among` that are the same class. Being assignable one way is not enough. */
type Same<Class, Among> = Among extends Class
  ? [Class] extends [Among]
    ? Among
    : never
  : never;

/** What a lookup of the class gives: a promise if it is one of `AsyncClasses`. */
export type InstanceOf<Class, AsyncClasses = never> = [
  Same<Class, AsyncClasses>,
] extends [never]
  ? Instance<Class>
  : Promise<Instance<Class>>;

/** Lists the service classes by accessor. It is a function, so that loading the generated module touches none of them. */
type ServiceClasses = () => Record<string, unknown>;

const indexes = /* @__PURE__ */ new WeakMap<
  ServiceClasses,
  Map<unknown, string>
>();

function accessorFor(
  classes: ServiceClasses,
  type: AnyClass,
): string | undefined {
  let index = indexes.get(classes);
  if (!index) {
    index = new Map(
      Object.entries(classes()).map(([accessor, each]) => [each, accessor]),
    );
    indexes.set(classes, index);
  }
  return index.get(type);
}

export function findByClass<T>(
  classes: ServiceClasses,
  type: AnyClass,
  container: object,
): T | undefined;
export function findByClass(
  classes: ServiceClasses,
  type: AnyClass,
  container: object,
): unknown {
  const accessor = accessorFor(classes, type);
  return accessor === undefined ? undefined : callIfThere(container, accessor);
}

export function getByClass<T>(
  classes: ServiceClasses,
  type: AnyClass,
  container: object,
): T;
export function getByClass(
  classes: ServiceClasses,
  type: AnyClass,
  container: object,
): unknown {
  const accessor = accessorFor(classes, type);
  if (accessor === undefined)
    throw new Error(
      `di-gen: ${type.name} is not a service that can be looked up by its class.`,
    );
  if (!(accessor in container))
    throw new Error(
      `di-gen: ${type.name} needs a scope: pass the scope as the second argument.`,
    );
  return callIfThere(container, accessor);
}

/** A framework may ask for the same object to be filled again. */
export function initializeOnce(target: object): void {
  const initialized = (processState<{
    initialized: WeakSet<object>;
  }>().initialized ??= new WeakSet());
  if (initialized.has(target)) return;
  initialized.add(target);
  callIfThere(target, "initialize");
}

/** `instanceof` without narrowing, which would take a class for any other of the same shape. */
export function isInstance(target: object, type: AnyClass): boolean {
  return target instanceof type;
}

/** The error for an object that `injectInto` cannot fill. */
export function notInjectable(
  target: object,
  reason = "it is not an exported class with injected properties that di-gen has seen",
): Error {
  return new Error(
    `di-gen: cannot inject into ${target.constructor?.name}: ${reason}.`,
  );
}
