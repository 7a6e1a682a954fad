// For a long run: ORACLE_RUNS=5000 ORACLE_SEED=7 npx vitest run test/oracle/types
import fc from "fast-check";
import { expect, test } from "vitest";
import { createJudge } from "./judge.js";
import { programs } from "./programs.js";

const runs = Number(process.env.ORACLE_RUNS ?? 120);
const seed = Number(process.env.ORACLE_SEED ?? 1);

/** The least share of the programs that must end in each way, or the test would prove little. */
const leastShares = {
  success: 0.5,
  "merged spellings": 0.25,
  "separate instantiations": 0.15,
  "a collection": 0.03,
  "an absent optional": 0.02,
  "missing-binding": 0.03,
  "ambiguous-binding": 0.01,
  "duplicate-binding": 0.01,
  "not-constructible": 0.02,
};

test(
  "random programs are wired as TypeScript's checker would have it, or refused for a fault that it confirms",
  { timeout: 300_000 + runs * 1000 },
  async () => {
    const judge = createJudge();
    const counts = {};
    const property = fc.asyncProperty(programs, async ({ files }) => {
      for (const outcome of await judge(files))
        counts[outcome] = (counts[outcome] ?? 0) + 1;
    });
    await fc.assert(property, { seed, numRuns: runs, unbiased: true });

    if (process.env.ORACLE_RUNS) console.log(counts);
    for (const [outcome, share] of Object.entries(leastShares))
      expect(counts[outcome] ?? 0, outcome).toBeGreaterThanOrEqual(
        share * runs,
      );
    expect(counts.unspecified ?? 0).toBeLessThanOrEqual(0.05 * runs);
  },
);
