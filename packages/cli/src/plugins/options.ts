/** The command's flags of the same names. Paths are relative to the bundler's root. */
export interface PluginOptions {
  project?: string;
  out?: string;
  env?: string;
  /** `false` neither reads nor writes the cache on disk. */
  cache?: boolean;
}
