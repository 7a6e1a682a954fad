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

/** The candidate that `word` is a slip for, if there is no doubt. `db1` is no slip for `db2`. */
export function intended(
  word: string,
  candidates: Iterable<string>,
): string | undefined {
  const lower = word.toLowerCase();
  const editsTo = (other: string): number =>
    distance(lower, other.toLowerCase());
  const [best, ...rest] = nearest(word, candidates);
  if (best === undefined) return undefined;
  const withoutDigits = (text: string): string => text.replace(/\d/g, "");
  const isClose =
    editsTo(best) <= Math.max(2, word.length / 3) &&
    editsTo(best) * 2 <= word.length &&
    withoutDigits(best) !== withoutDigits(word);
  const hasRival = rest.some(
    (other) =>
      other.toLowerCase() !== best.toLowerCase() &&
      editsTo(other) <= editsTo(best),
  );
  return isClose && !hasRival ? best : undefined;
}
