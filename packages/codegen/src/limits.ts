/** All far above real use. Past one, a run ends quickly with `limit-exceeded`. */
export const limits = {
  /** In one generated module, with every instantiation of a generic. */
  services: 200_000,
  /** Levels of type arguments in one key. */
  keyDepth: 32,
  /** Names and other parts in one key. */
  keyParts: 2_000,
} as const;
