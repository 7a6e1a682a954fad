// What the generated module cannot import, or cannot import as the user's code would.
import type { Problem, Span } from "../problem.js";

interface Named {
  name: string;
  span: Span;
}

export function packageOutOfReach(
  { name, span }: Named,
  owner: string,
  home: string,
): Problem {
  return {
    code: "not-exported",
    message: `${name} is in the package ${owner}, which the generated module cannot import`,
    span,
    fix: `add "${owner}" to the dependencies of ${home}, and install them`,
  };
}

export function runtimeOutOfReach(
  owner: string,
  home: string,
  span: Span,
): Problem {
  return {
    code: "not-exported",
    message: `the generated module needs the package ${owner}, and cannot import it`,
    span,
    fix: `add "${owner}" to the dependencies of ${home}, and install them`,
  };
}

export function shadowed({ name, span }: Named, shadow: string): Problem {
  return {
    code: "not-exported",
    message: `an import of this file leads to ${shadow}, which does not export ${name}`,
    span,
    fix: `declare ${name} in ${shadow} too, or move it to a file of its own`,
  };
}

export function platformMismatch(
  chosen: Named,
  variant: Named,
  difference: string,
): Problem {
  return {
    code: "platform-mismatch",
    severity: "warning",
    message: `this ${variant.name} ${difference}, so the code that builds ${chosen.name} cannot serve its platform`,
    span: variant.span,
    notes: [{ label: "used", subject: chosen.name, span: chosen.span }],
    fix: "give both the same markers, parameters and injected properties",
  };
}

export function privateSwitch({ name, span }: Named): Problem {
  return {
    code: "platform-mismatch",
    severity: "warning",
    message: `its package chooses ${name} by platform, with an import that the generated module cannot use, so every platform gets this one`,
    span,
    fix: `export ${name} from the package's main entry, by way of the import that chooses`,
  };
}
