/** All far above real use. Past one, a run ends quickly with `limit-exceeded`. */
export const limits = {
  /** Classes in the scanned files, and services in one output with every instantiation of a generic. */
  services: 200_000,
  /** Steps in a chain of services that are built along with each other. The generated code recurses that deep. */
  chainDepth: 2_000,
  /** Of one file that is read. */
  fileBytes: 16 * 1024 * 1024,
  /** Levels of type arguments in one key. */
  keyDepth: 32,
  /** Names and other parts in one key. */
  keyParts: 2_000,
} as const;

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/.test(error.message);
}
