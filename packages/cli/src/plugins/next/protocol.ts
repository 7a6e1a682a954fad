// Next runs loaders in other processes, so the loader asks the one that watches, over the loopback interface.

export interface LoaderOptions {
  port: number;
  /** Keeps other users of the machine from asking. */
  token: string;
  outputs: string[];
}

/** One line of JSON. */
export interface Question {
  token: string;
  file: string;
}

/** JSON, up to the end of the connection. */
export interface Answer {
  /** The module, or absent if there is an `error`. */
  code?: string;
  error?: string;
  /** A change to one of these calls for another question. */
  files: string[];
  folders: string[];
}
