import { onEnd, type NodeResponse } from "./node-response.js";

export interface FastifyReply {
  readonly raw: NodeResponse;
  then?(fulfilled: () => void, rejected: (error: Error) => void): void;
}

/**
 * A handler that returns or awaits its reply never ends if the client goes before the reply is sent, so `release` is called then.
 * The wait itself must stay as it is: a hook that went on would let a refused request reach its route.
 * Returns what to call in place of `release`, which runs only once.
 */
export function releaseIfStranded(
  reply: FastifyReply,
  release: () => void,
): () => void {
  let isReleased = false;
  const releaseOnce = (): void => {
    if (isReleased) return;
    isReleased = true;
    release();
  };
  // Not the reply's own, which an earlier handler has set.
  const then: unknown = Reflect.get(
    Reflect.getPrototypeOf(reply) ?? {},
    "then",
  );
  if (typeof then !== "function") return releaseOnce;
  reply.then = (fulfilled, rejected) => {
    let isWaiting = true;
    Reflect.apply(then, reply, [
      () => ((isWaiting = false), fulfilled()),
      rejected && ((error: Error) => ((isWaiting = false), rejected(error))),
    ]);
    onEnd(reply.raw, () => {
      // Fastify decides within a tick of the end.
      if (isWaiting) setTimeout(() => isWaiting && releaseOnce());
    });
  };
  return releaseOnce;
}
