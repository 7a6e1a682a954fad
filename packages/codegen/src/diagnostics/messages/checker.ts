import type { Problem } from "../problem.js";

export function checkerStopped(reason: string): Problem {
  return {
    code: "checker-stopped",
    message: `the type checker stopped before it had answered: ${reason.split("\n")[0]}`,
    fix: "run di-gen again; if it keeps stopping, give it more memory or set DI_GEN_CHECKER=ts-morph",
  };
}
