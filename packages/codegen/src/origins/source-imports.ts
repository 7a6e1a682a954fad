import type { Project } from "../frontend/project.js";
import { append, once } from "../support/collections.js";

export interface SourceImport {
  from: string;
  specifier: string;
}

/** The imports in the project's sources, by the file that they lead to. They are resolved on the first call. */
export function importsByTarget({
  sources,
  modules,
}: Project): () => Map<string, SourceImport[]> {
  return once(() => {
    const imports = new Map<string, SourceImport[]>();
    for (const [from, { specifiers }] of sources)
      for (const specifier of specifiers) {
        const found = modules.resolve({ specifier }, from);
        if (found?.kind === "file")
          append(imports, found.file, { from, specifier });
      }
    return imports;
  });
}
