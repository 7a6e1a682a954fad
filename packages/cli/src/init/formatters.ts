export interface Formatter {
  name: string;
  /** What its configuration needs, if the output does not pass as it is. */
  advice?: string;
}

const formatters = new Map<string, Formatter>([
  ["@biomejs/biome", { name: "Biome" }],
  ["prettier", { name: "prettier" }],
  [
    "dprint",
    {
      name: "dprint",
      advice: 'add "**/*.gen.ts" to "excludes" in dprint.json',
    },
  ],
  [
    "oxfmt",
    {
      name: "Oxfmt",
      advice: 'add "**/*.gen.ts" to "ignorePatterns" in .oxfmtrc.json',
    },
  ],
]);

export function formattersOf(dependencies: Set<string>): Formatter[] {
  return [...dependencies].flatMap((name) => formatters.get(name) ?? []);
}
