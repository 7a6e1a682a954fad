import { distance } from "fastest-levenshtein";

/** The candidates that could be misspelt as `word`, nearest first. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  const lower = word.toLowerCase();
  const tolerance = Math.max(2, Math.floor(word.length / 3));
  return Array.from(candidates, (candidate) => {
    const other = candidate.toLowerCase();
    const isPart = other.startsWith(lower) || lower.startsWith(other);
    const edits = distance(lower, other);
    return { candidate, edits: isPart ? Math.min(edits, tolerance) : edits };
  })
    .filter(({ edits }) => edits <= tolerance)
    .sort((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}
