/** An import that leads to one of several modules, depending on the platform or on the conditions that are set. */
export interface Switch {
  /** The module that TypeScript takes. */
  chosen: string;
  /** The source files that it may be instead. */
  others: string[];
  /** It may also be something that di-gen does not read, such as JavaScript. */
  hasUnknownSide: boolean;
  /** Whether any source imports it. */
  isUsed: boolean;
  /** How the output imports it. Absent if it is private to another package. `file` need not exist. */
  way?: { from: "file"; file: string } | { from: "package"; specifier: string };
}
