import { useEffect, useMemo, useState, type DependencyList } from "react";
import { trackDisposal } from "../state/work.js";

export interface Closable {
  dispose(): Promise<void>;
}

/** One for each container and list of dependencies. Only effects change it. */
interface Lease<Scope> {
  /** Its effect has been cleaned up, and it will be disposed unless the effect runs again at once. */
  leaving?: Scope | undefined;
}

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
    return () => {
      // The component may live on, as in a hidden `Activity`.
      setOpened(undefined);
      lease.leaving = scope;
      const disposal = Promise.resolve().then(() => {
        const { leaving } = lease;
        lease.leaving = undefined;
        return leaving?.dispose();
      });
      trackDisposal(container, "a component's scope", disposal);
    };
  }, [lease]);
  return opened?.lease === lease ? opened.scope : undefined;
}
