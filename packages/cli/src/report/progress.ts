export interface Progress {
  show: (activity: string) => void;
  clear(): void;
}

const quietMilliseconds = 2000;
const refreshMilliseconds = 100;

/** One line on a terminal, once a run has taken a while. `now` gives the milliseconds since it began. */
export function startProgress(
  stream: { isTTY?: boolean; write(text: string): unknown },
  now: () => number,
): Progress {
  let next = quietMilliseconds;
  let shown: string | undefined;
  const replaceLine = (text: string): unknown =>
    stream.write(`\r\u001b[K${text}`);
  return {
    show(activity) {
      // A new stage is shown at once, since nothing may be heard from it for a while.
      const isNewStage =
        shown !== undefined && shown.split(" ")[0] !== activity.split(" ")[0];
      if (!stream.isTTY || (now() < next && !isNewStage)) return;
      next = now() + refreshMilliseconds;
      replaceLine(`di-gen: ${(shown = activity)}…`);
    },
    clear() {
      if (shown !== undefined) replaceLine("");
    },
  };
}
