// Each evaluation of a generated module is a generation. The newest lends its methods to all the others.
import type { Container } from "../state/container.js";
import type { Method, Wiring } from "../state/wiring.js";

export interface ContainerClass {
  name: string;
  prototype: object;
  global?: unknown;
}

export interface Caller {
  module: string;
  /** It changes when the module is run again. */
  version: unknown;
}

/** What a plug-in tells of a module that has just been evaluated. */
export interface Evaluation {
  /** The same for every evaluation of one output in one environment. */
  id: string;
  root: ContainerClass;
  wiring: () => Wiring;
  /** Values that change when the accessor's wiring or its service's code does. A promise if that code is loaded on demand. */
  versionOf: (accessor: string) => unknown[] | Promise<unknown[]>;
  /** Given if all accessors have one version, which is this. */
  stamp?: string;
  /** The user's modules that have called into the container, innermost first, if the host can tell. */
  callers?: () => Caller[];
  /** The accessors of the services that a module declares. */
  servicesIn?: (module: string) => string[];
}

export interface Generation extends Evaluation {
  /** Higher for newer code. */
  number: number;
  methods: Map<string, Method>;
  /** `Dependencies` first. */
  classes: { prototype: object }[];
}

/** What is known of a container that may still be in use. */
export interface Tracked {
  /** The number of the generation whose class was constructed. */
  born: number;
  /** For a root: the module that constructed it. */
  creator?: Caller | undefined;
  /** By accessor, the modules that have asked it for that service. */
  askers: Map<string, Set<string>>;
  /** Its latest `start`. One under a newer generation starts what has been replaced. */
  start?: { generation: number; result: Promise<unknown> };
  /** Accessors whose instances were replaced, and have not been built again yet. */
  unbuilt: Set<string>;
}

/** All generations of one module, and their containers. */
export interface Family {
  newest: Generation;
  /** Those whose classes are still referred to, by their class `Dependencies`. */
  generations: Set<WeakRef<ContainerClass>>;
  containers: Set<WeakRef<Container>>;
  /** What runs must be found again, even if nobody else refers to it. */
  running: Set<Container>;
  /** Holds `Dependencies.global` for all of them. */
  slot: { global: unknown };
  /** The version at which each accessor was first used. */
  versions: Map<string, unknown[] | Promise<unknown[]>>;
  /** By accessor, those that were seen to ask for it while they were built. */
  seenDependents: Map<string, Set<string>>;
  /** A failed `start` has disposed its container, and only the application can make another. */
  hasFailedStart?: boolean;
  /** Set while replaced instances are being disposed. */
  disposal?: Promise<void> | undefined;
}

/** What these references still lead to. The others are dropped. */
export function alive<T extends object>(references: Set<WeakRef<T>>): T[] {
  return [...references].flatMap((reference) => {
    const value = reference.deref();
    if (!value) references.delete(reference);
    return value ? [value] : [];
  });
}
