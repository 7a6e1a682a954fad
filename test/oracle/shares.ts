import { expect } from "vitest";

/** Counts the programs that have each trait. A test proves little about a trait that falls below its least share. */
export function countShares(leastShares) {
  const counts = {};
  let runs = 0;
  return {
    add(traits) {
      runs++;
      for (const trait of new Set(traits))
        if (trait) counts[trait] = (counts[trait] ?? 0) + 1;
    },
    check() {
      if (process.env.ORACLE_RUNS) console.log(counts);
      for (const [trait, share] of Object.entries(leastShares))
        expect(counts[trait] ?? 0, trait).toBeGreaterThanOrEqual(share * runs);
    },
  };
}
