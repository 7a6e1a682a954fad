// The parts of Node's responses that di-gen uses, so that Node's declarations are not needed.
import { stateOf } from "../state/shared.js";

export interface Closing {
  readonly destroyed?: boolean;
  on(event: "close", listener: () => void): unknown;
}

interface Watchable {
  listenerCount?(event: "close"): number;
}

/** Of `http` or `http2`. */
export interface NodeResponse extends Closing, Watchable {
  readonly req?: Watchable & {
    readonly socket?: Closing | null;
    readonly httpVersionMajor?: number;
  };
  readonly socket?: unknown;
  /** Only in `http2`. */
  readonly stream?: Closing;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  statusCode: number;
  statusMessage?: string;
  getHeaderNames(): string[];
  removeHeader(name: string): void;
  end(): unknown;
  destroy(): unknown;
}

interface Connection {
  /** What to call for the pipelined responses that wait for their turn. */
  queued: Set<() => void>;
}

/** Calls `ended` once, when the response has been sent or its client has gone. `finish` would miss the latter. */
export function onEnd(response: NodeResponse, ended: () => void): void {
  const socket = response.req?.socket;
  if (response.destroyed || (response.stream ?? socket)?.destroyed)
    return ended();
  // A pipelined response has no socket until its turn, and never closes if the connection breaks before that.
  const queued = socket && !response.socket ? queuedOn(socket) : undefined;
  let hasEnded = false;
  const end = (): void => {
    if (hasEnded) return;
    hasEnded = true;
    queued?.delete(end);
    ended();
  };
  queued?.add(end);
  response.on("close", end);
  // In `http2`, the response to a HEAD closes only when it is ended, which a pipe never does once the stream has closed.
  if (response.req?.httpVersionMajor === 2) response.stream?.on("close", end);
}

/** Whether anybody besides the caller of `onEnd` listens for the end of the response or of its request. */
export function isWatched(response: NodeResponse): boolean {
  return (
    (response.listenerCount?.("close") ?? 0) > 1 ||
    (response.req?.listenerCount?.("close") ?? 0) > 0
  );
}

/** One listener serves them all, since Node warns of more than ten. */
function queuedOn(socket: Closing): Set<() => void> {
  const state = stateOf<Connection>(socket);
  if (state.queued) return state.queued;
  const queued = (state.queued = new Set<() => void>());
  socket.on("close", () => queued.forEach((end) => end()));
  return queued;
}

/** Ends the response of a handler that has failed. Half an answer must not pass for a whole one. */
export function endInFailure(response: NodeResponse): void {
  if (response.writableEnded) return;
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.statusCode = 500;
  // Node fills in an empty one. `http2` has none, and warns of its use.
  if (!response.stream) response.statusMessage = "";
  response.end();
}

export function isNodeResponse(value: unknown): value is NodeResponse {
  return (
    typeof (value as Partial<NodeResponse> | undefined)?.writableEnded ===
    "boolean"
  );
}
