// How long a failed load is given to renders before one of them tries again. Nothing says when an error boundary has shown it,
// and React shows none while something else under the same Suspense is pending. That may belong to any container.

/** React renders again, more than once, before it shows an error. Those renders must get the failure, and not a new attempt. */
const failureLifeMs = 1000;

/** A load that never ends must not collect failures without end. */
const mostOutlived = 100;

export interface Attempt {
  outcome: "pending" | "fulfilled" | "rejected";
  /** When its failure expires. */
  until: number;
  /** How many retries keep its failure from expiring. */
  holds: number;
  /** The attempts that this retry holds. */
  readonly held: Attempt[];
  /** What failed while it was pending. The render that follows its end may be the first that can show those failures. */
  readonly outlived: Attempt[];
}

/** Those that are pending or have lately failed. */
const recent = /* @__PURE__ */ new Set<Attempt>();

/** Whether it is pending, or its failure still counts. */
export function stands({ outcome, holds, until }: Attempt): boolean {
  return outcome === "pending" || holds > 0 || Date.now() < until;
}

/** A retry holds the other failures until it ends, or each could expire while the next is tried, for ever. */
export function beginAttempt(isRetry: boolean): Attempt {
  const held = isRetry ? standing() : [];
  for (const each of held) each.holds++;
  const attempt: Attempt = {
    outcome: "pending",
    until: 0,
    holds: 0,
    held,
    outlived: [],
  };
  recent.add(attempt);
  return attempt;
}

export function endAttempt(
  attempt: Attempt,
  outcome: "fulfilled" | "rejected",
): void {
  const until = Date.now() + failureLifeMs;
  const held = attempt.held.splice(0);
  for (const each of held) each.holds--;
  for (const each of [attempt, ...held, ...attempt.outlived.splice(0)]) {
    each.until = until;
    if (each.outcome === "rejected") recent.add(each);
  }
  attempt.outcome = outcome;
  if (outcome === "fulfilled") return void recent.delete(attempt);
  for (const each of standing())
    if (each.outcome === "pending" && each.outlived.length < mostOutlived)
      each.outlived.push(attempt);
}

function standing(): Attempt[] {
  for (const each of recent) if (!stands(each)) recent.delete(each);
  return [...recent];
}
