// For a long run: ORACLE_RUNS=5000 ORACLE_SEED=7 npx vitest run test/oracle/types
import fc from "fast-check";
import { test } from "vitest";
import { countShares } from "../shares.js";
import { createJudge } from "./judge.js";
import { programs } from "./programs.js";

const runs = Number(process.env.ORACLE_RUNS ?? 120);
const seed = Number(process.env.ORACLE_SEED ?? 1);

/** The least share of the programs that must end in each way, or the test would prove little. */
const leastShares = {
  specified: 0.9,
  success: 0.5,
  "merged spellings": 0.25,
  "separate instantiations": 0.15,
  "a collection": 0.03,
  "an absent optional": 0.02,
  "missing-binding": 0.03,
  "ambiguous-binding": 0.01,
  "duplicate-binding": 0.01,
  "not-constructible": 0.01,
  "a function": 0.15,
  "a named function": 0.05,
  "an options object": 0.2,
  "a view": 0.03,
  Wraps: 0.03,
  "a Fallback in use": 0.02,
  "a Fallback that yields": 0.01,
  "collected methods": 0.01,
  ByName: 0.03,
};

test(
  "random programs are wired as TypeScript's checker would have it, or refused for a fault that it confirms",
  { timeout: 300_000 + runs * 1000 },
  async () => {
    const judge = createJudge();
    const shares = countShares(leastShares);
    const property = fc.asyncProperty(programs, async ({ files }) => {
      const outcomes = await judge(files);
      shares.add([
        ...outcomes,
        !outcomes.includes("unspecified") && "specified",
      ]);
    });
    await fc.assert(property, {
      seed,
      numRuns: runs,
      unbiased: true,
    });
    shares.check();
  },
);
