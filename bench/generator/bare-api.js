// The floor for the back end: TypeScript 7's API says what each injected type is, and nothing else is done.
// Run as a script, it asks once about the working directory.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { API } from "typescript-7/sync";

/** The names of the declarations whose types syntax cannot settle, by file. */
const questions = {
  "src/config.ts": ["Config"],
  "src/db/schema.ts": ["User", "Order"],
  "src/db/bindings.ts": ["Database", "warehouse"],
  "src/platform/bindings.ts": ["Redis"],
  "src/orders/order-repository.ts": ["db", "cache"],
  "src/users/user-repository.ts": ["db", "cache"],
};

function ask(folder, snapshot) {
  const [{ checker }] = snapshot.getProjects();
  for (const [name, declared] of Object.entries(questions)) {
    const file = join(folder, name);
    const text = readFileSync(file, "utf8");
    const positions = declared.map((each) =>
      text.search(new RegExp(`(?<=(type|static|readonly) )${each}\\b`)),
    );
    for (const type of checker.getTypeAtPosition(file, positions)) {
      const [signature] = checker.getSignaturesOfType(type, 0);
      const answer = signature
        ? checker.getReturnTypeOfSignature(signature)
        : type;
      if (checker.typeToString(answer) === "any")
        throw new Error(`a type in ${name} was not understood`);
    }
  }
}

/** Asks once, and keeps the checker to ask again after a file has changed. */
export function openBareApi(folder) {
  const api = new API({ cwd: folder });
  let snapshot = api.createSnapshot({
    openProjects: [join(folder, "tsconfig.json")],
  });
  ask(folder, snapshot);
  return {
    askAgain(changed) {
      const earlier = snapshot;
      snapshot = earlier.update({
        fileNotifications: { changed: [join(folder, changed)] },
        ensurePrograms: true,
      });
      ask(folder, snapshot);
      earlier.dispose();
    },
    close: () => api.close(),
  };
}

if (process.argv[1] === import.meta.filename)
  openBareApi(process.cwd()).close();
