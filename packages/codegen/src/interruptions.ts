import { checkerStopped } from "./diagnostics/messages/checker.js";
import { limitExceeded } from "./diagnostics/messages/project.js";
import { CheckerStopped } from "./frontend/checker/lifetime.js";
import { TypeTooLarge } from "./model/types/types.js";
import type { Result } from "./pipeline.js";
import { isStackOverflow } from "./support/limits.js";

/** Reports what can end a pass midway and is no bug: a limit, since following names and types recurses, or the death of the checker. */
export async function unlessInterrupted(
  passes: () => Result | Promise<Result>,
): Promise<Result> {
  const failed = (what: string, fix: string): Result => ({
    files: [],
    problems: [limitExceeded(what, fix)],
  });
  try {
    return await passes();
  } catch (error) {
    if (error instanceof TypeTooLarge)
      return failed(
        "a type expands to millions of parts",
        "look for aliases or base types that each use the one before twice",
      );
    if (error instanceof CheckerStopped)
      return { files: [], problems: [checkerStopped(error.message)] };
    if (isStackOverflow(error))
      return failed(
        "types, re-exports or base classes are nested too deeply",
        "shorten the longest chain of them",
      );
    throw error;
  }
}
