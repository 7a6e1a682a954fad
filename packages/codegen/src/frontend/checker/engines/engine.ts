import type { CheckedNode } from "../answers/checked.js";
import type { Blueprint, Texts } from "../program/blueprint.js";

/** One checker's hold on the programs of one tsconfig. It outlives a run, and is told only what has changed. */
export interface Engine {
  /** The program stays usable until the next one for the same purpose is opened. */
  open(blueprint: Blueprint, texts: Texts, purpose: Purpose): SourceOf;
  close(): void;
}

/** Each probe needs a new checker, while questions about sources share one. */
export type Purpose = "sources" | "probe";

export type SourceOf = (file: string) => CheckedNode | undefined;

/** The native checker cannot be used, for the reason in the message. */
export class Unavailable extends Error {}
