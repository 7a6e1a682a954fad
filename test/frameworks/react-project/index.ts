import { createHooks } from "@di-gen/runtime/react";
import { createElement, type ReactNode } from "react";
import type {
  Dependencies,
  EditorScopeDependencies,
} from "./dependencies.gen.js";

export { Dependencies, override } from "./dependencies.gen.js";

export const { Provider, useService, useScope } = createHooks<Dependencies>();
export const editor = createHooks<EditorScopeDependencies>();

export function Editor({
  id,
  children,
}: {
  id: string;
  children?: ReactNode;
}): ReactNode {
  const scope = useScope((app) => app.editorScope({ id }), [id]);
  return createElement(
    editor.Provider,
    { value: scope, fallback: "closed" },
    createElement(DraftId),
    children,
  );
}

export function DraftId(): string {
  return editor.useService("draft").id;
}

export function DatabaseName(): string {
  return useService("database").name;
}

/** Only the type checker reads this. */
export function Mistakes(): void {
  // @ts-expect-error: only the scope has it
  useService("draft");
  // @ts-expect-error: it is no accessor
  useService("dispose");
  // @ts-expect-error: it opens a scope
  editor.useService("dialogScope");
  // @ts-expect-error: the scope needs an id
  useScope((app) => app.editorScope({}), []);
}
