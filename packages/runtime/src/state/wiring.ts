/** What a generated module says of itself, for the tools that work on any container. */
export interface Wiring {
  containers: { prototype: object }[];
  /**
   * By method: the service's name, words that say how it is kept, and the methods that it calls.
   * The words are a lifetime, and any of `async`, `boxed`, `supplied`, `alias` (it forwards), `synonym` (to override it is to override
   * what it forwards to), `builder` (it is the inner half of the
   * accessor that it lists) and `split` (it has a builder).
   */
  methods: Record<string, string[]>;
}

/** A row of `Wiring.methods`. */
export interface Method {
  name: string;
  service: string;
  words: string[];
  needs: string[];
}

export function methodsOf({ methods }: Wiring): Map<string, Method> {
  return new Map(
    Object.entries(methods).map(
      ([name, [service = "", words = "", ...needs]]) => [
        name,
        { name, service, words: words.split(" "), needs },
      ],
    ),
  );
}
