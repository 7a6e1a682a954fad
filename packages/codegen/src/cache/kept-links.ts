import type { FileLinks } from "../link/bindings/files.js";
import type { AroundFile } from "../link/link.js";
import type { Tracked } from "../link/names/tracking.js";

/** Each file's links from earlier runs. They may be used again only while nothing but the sources' contents has changed. */
export type KeptLinks = Map<string, Tracked<FileLinks>>;

/** For one run: links a file again only if facts have changed that its links rest on. */
export function keeping(kept: KeptLinks): AroundFile {
  const run = Symbol();
  return (file, { frontend, tracker, runtimeSpecifier }, linkIt) => {
    let links = kept.get(file);
    // The first import of the runtime decides its name in the output, so files are linked until that is met.
    if (
      !runtimeSpecifier ||
      !links?.basis?.holds((each) => frontend.factsOf(each), run)
    )
      kept.set(file, (links = tracker.track(linkIt)));
    return links.value;
  };
}
