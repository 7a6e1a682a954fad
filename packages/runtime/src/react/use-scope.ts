import { useEffect, useMemo, useState, type DependencyList } from "react";
import { promised } from "../state/values.js";
import { trackDisposal } from "../state/work.js";

export interface Closable {
  dispose(): Promise<void>;
}

interface Opened<Scope> {
  scope: Scope;
  by: () => Scope;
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
  const opener = useMemo(
    () => () => open(container),
    [container, ...dependencies],
  );
  const [opened, setOpened] = useState<Opened<Scope>>();
  // Not a layout effect, which React also cleans up when Suspense hides the component.
  useEffect(() => {
    const scope = opener();
    setOpened({ scope, by: opener });
    return () => {
      // The component may live on, as in a hidden `Activity`.
      setOpened(undefined);
      const disposal = promised(() => scope.dispose());
      trackDisposal(container, "a component's scope", disposal);
    };
  }, [opener]);
  return opened?.by === opener ? opened.scope : undefined;
}
