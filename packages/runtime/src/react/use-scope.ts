import { useEffect, useMemo, useState, type DependencyList } from "react";
import { chainOf, inside } from "../state/container.js";
import { stateOf } from "../state/shared.js";
import { trackDisposal } from "../state/work.js";

export interface Closable {
  dispose(): Promise<void>;
}

/** One for each container and list of dependencies. Only effects change it. */
interface Lease<Scope> {
  /** Its effect has been cleaned up, and it will be disposed unless the effect runs again at once. */
  leaving?: Scope | undefined;
}

interface Tenants {
  /** Each gives up a scope that a component has opened in this container. */
  tenants: Set<() => void>;
}

const jobName = "a component's scope";

/**
 * One effect both opens the scope and disposes it. A scope that was opened in a render would leak whenever React drops
 * that render, and would be opened anew at each retry of a first render that suspends, without end.
 */
export function useScopeOf<Container extends object, Scope extends Closable>(
  container: Container,
  open: (container: Container) => Scope,
  dependencies: DependencyList,
): Scope | undefined {
  const lease = useMemo<Lease<Scope>>(() => ({}), [container, ...dependencies]);
  const [opened, setOpened] = useState<{ scope: Scope; lease: object }>();
  // Not a layout effect, which React also cleans up when Suspense hides the component.
  useEffect(() => {
    // StrictMode repeats effects whenever Suspense shows them again. A new scope would then suspend again, for ever.
    const scope = lease.leaving ?? open(container);
    lease.leaving = undefined;
    setOpened({ scope, lease });
    // `open` need not have used the provided container.
    const parent = inside(scope)?.$parent ?? container;
    const tenants = (stateOf<Tenants>(parent).tenants ??= new Set());
    const leave = (): void => {
      if (!tenants.delete(leave)) return;
      // The component may live on, as in a hidden `Activity`.
      setOpened(undefined);
      lease.leaving = scope;
      const disposal = Promise.resolve().then(() => end(lease));
      trackDisposal(parent, jobName, disposal);
      if (!chainOf(inside(parent)).includes(inside(container)))
        trackDisposal(
          container,
          jobName,
          disposal.catch(() => {}),
        );
    };
    tenants.add(leave);
    return leave;
  }, [lease]);
  return opened?.lease === lease ? opened.scope : undefined;
}

function end(lease: Lease<Closable>): Promise<void> | undefined {
  const { leaving } = lease;
  lease.leaving = undefined;
  if (!leaving) return undefined;
  // A component that got this scope through state may not have heard yet, and its own scope must go first.
  for (const leave of stateOf<Tenants>(leaving).tenants ?? []) leave();
  return leaving.dispose();
}
