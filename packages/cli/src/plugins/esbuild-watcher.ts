// esbuild takes files to watch only from the plug-in that resolves or loads a module, and an answer shuts out the other plug-ins.
// So di-gen watches its inputs itself, and starts a rebuild by changing the output, which esbuild does watch.
import { createHash } from "node:crypto";
import { isGenerated, type Diagnostic } from "@di-gen/codegen";
import { writeAtomically } from "../files/write-atomically.js";
import { contentOf } from "../watch/content.js";
import type { OutputHolder } from "../watch/output-holder.js";
import { watchWith, type Watching } from "../watch/watch.js";

const markPattern = /^\/\/ Out of date: di-gen found errors \(\w+\)\.\n/m;

export function watchForEsbuild(holder: OutputHolder): Pick<Watching, "stop"> {
  const onError = (error: unknown): void =>
    void process.stderr.write(`di-gen: ${String(error)}\n`);
  let marked: string[] = [];
  const watching = watchWith(holder, {
    report({ diagnostics }) {
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      // Such an output is not ours to change.
      const isBarred = errors.some(({ code }) => code === "unwritable-output");
      marked = errors.length === 0 || isBarred ? [] : holder.files;
      for (const file of marked) setMark(file, markFor(errors));
    },
    onError,
  });
  return {
    stop: () =>
      watching
        .stop()
        .then(() => marked.forEach((file) => setMark(file, "")))
        .catch(onError),
  };
}

/** A failed run writes no output. This line changes it whenever the errors do, and the next run that succeeds removes it. */
function markFor(errors: Diagnostic[]): string {
  // Without paths, so that builds from different folders agree on it.
  const hash = createHash("sha1")
    .update(
      JSON.stringify(
        errors.map(({ code, line, column }) => [code, line, column]),
      ),
    )
    .digest("hex");
  return `// Out of date: di-gen found errors (${hash.slice(0, 8)}).\n`;
}

function setMark(file: string, mark: string): void {
  const text = contentOf(file);
  if (text === undefined || !isGenerated(text)) return;
  const wanted = text.replace(markPattern, "") + mark;
  if (wanted !== text) writeAtomically(file, wanted);
}
