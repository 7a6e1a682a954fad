import {
  createContext,
  createElement,
  useContext,
  type DependencyList,
  type ReactNode,
} from "react";
import { useScopeOf, type Closable } from "./use-scope.js";
import { useServiceOf } from "./use-service.js";

/** The accessors that need no argument. */
type Accessor<Container> = Exclude<
  {
    [Name in keyof Container]: Container[Name] extends () => infer Result
      ? [Result] extends [Container]
        ? never
        : Name
      : never;
  }[keyof Container] &
    string,
  "start" | "dispose"
>;

type Service<Method> = Method extends () => infer Result
  ? Result extends Promise<infer Ready>
    ? Ready
    : Result
  : never;

// A user's declaration file spells these members out, so they name no interface that the entry does not export.
export interface Hooks<Container> {
  /** Gives a container to the components below it, and never disposes it. While `value` is undefined, it shows `fallback`. */
  Provider: (props: {
    value: Container | undefined;
    fallback?: ReactNode;
    children?: ReactNode;
  }) => ReactNode;
  /** The service of this accessor. The component suspends until an async one is ready. */
  useService: <Name extends Accessor<Container>>(
    accessor: Name,
  ) => Service<Container[Name]>;
  /**
   * A scope that lasts while the component is mounted and `dependencies` stay the same. It is opened once the component
   * has mounted, so it is undefined in the first render and on the server.
   */
  useScope: <Scope extends { dispose(): Promise<void> }>(
    open: (container: Container) => Scope,
    dependencies: DependencyList,
  ) => Scope | undefined;
}

/** A provider and hooks for a generated class: `Dependencies`, or that of a scope. Call it once for each, outside any component. */
export function createHooks<Container extends Closable>(): Hooks<Container>;
export function createHooks(): Omit<Hooks<Closable>, "useService"> & {
  useService: (accessor: string) => unknown;
} {
  const Context = createContext<Closable | undefined>(undefined);
  function useContainer(): Closable {
    const container = useContext(Context);
    if (container) return container;
    throw new Error(
      "di-gen: this hook needs a Provider above it, from the same call of createHooks().",
    );
  }
  return {
    Provider: ({ value, fallback = null, children }) =>
      value ? createElement(Context.Provider, { value }, children) : fallback,
    useService: (accessor) => useServiceOf(useContainer(), accessor),
    useScope: (open, dependencies) =>
      useScopeOf(useContainer(), open, dependencies),
  };
}
