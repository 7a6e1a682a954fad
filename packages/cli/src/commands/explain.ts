import { closest, distance } from "fastest-levenshtein";
import { exitStatus } from "../report/exit-status.js";
import { invalidUsage } from "../messages.js";
import { readAsset } from "../files/package-files.js";
import { reportFaults } from "../report/reporter.js";

/** The text is the manual's: the build copies `docs/errors.md` into the package. */
export function explain(code: string): number {
  const entries = new Map(
    Array.from(
      readAsset("errors.md").matchAll(/^### (\S+)\n([^]*?)(?=^#|$(?![^]))/gm),
      ([, name = "", text = ""]) => [name, text.trim()],
    ),
  );
  const text = entries.get(code);
  const near = closest(code, [...entries.keys()]);
  if (text === undefined)
    return reportFaults(
      [
        invalidUsage(
          `there is no diagnostic code ${code}`,
          distance(code, near) <= 3
            ? `did you mean ${near}?`
            : `the codes are ${[...entries.keys()].sort().join(", ")}`,
        ),
      ],
      {},
    );
  process.stdout.write(`${code}\n\n${text}\n`);
  return exitStatus.fine;
}
