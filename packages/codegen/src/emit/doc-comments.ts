import type { Service } from "../model/graph.js";
import { isIdentifier } from "../support/identifiers.js";
import type { EmitContext } from "./context.js";

const lifetimes = {
  injectable: "New each time",
  singleton: "Singleton",
  weak: "Weak singleton",
  scoped: "Scoped",
};

/** What an editor shows on hover. It holds only identifiers, so no text of the user's can end the comment. */
export function docCommentOf(
  service: Service,
  { signatures }: EmitContext,
): string {
  const { lifetime, scope, method, supplied } = service.binding;
  const kind = scope
    ? `${supplied ? "Given to" : "One per"} ${scope.label}`
    : supplied
      ? "Input"
      : lifetimes[lifetime];
  const { module, path } = signatures.owner(service);
  if (module !== undefined) return `/** ${kind}. */`;
  const end = method && isIdentifier(method.name) ? `.${method.name}` : "";
  return `/** ${kind}: {@link ${path.join(".")}${end}} */`;
}
