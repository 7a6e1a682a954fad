// A `Response` has no event for its end, so its body is passed through a stream that has.

/** A body of one chunk is read to its end even if nobody asks for it, as when a middleware replaces the response. */
const readAhead = { highWaterMark: 2 };

/** The response to send in place of this one. Calls `ended` once, when its body has been read, has failed or has been cancelled. */
export function watchBody(
  response: Response,
  request: Request | undefined,
  ended: () => void,
): Response {
  const { body } = response;
  if (!body || body.locked) return (ended(), response);
  if (request?.method === "HEAD") {
    // Servers drop this body without cancelling it.
    body.cancel().then(ended, ended);
    return new Response(null, response);
  }
  return new Response(relay(body, request?.signal, ended), response);
}

function relay<Chunk>(
  body: ReadableStream<Chunk>,
  signal: AbortSignal | undefined,
  ended: () => void,
): ReadableStream<Chunk> {
  const reader = body.getReader();
  let isOpen = true;
  let abort = (): void => {};
  /** Says whether this is the first reason to stop. */
  const stop = (): boolean => {
    const wasOpen = isOpen;
    isOpen = false;
    signal?.removeEventListener("abort", abort);
    return wasOpen;
  };
  // The source may still use the scope while it is being cancelled.
  const cancel = (reason: unknown): Promise<void> | undefined =>
    stop() ? reader.cancel(reason).then(ended, ended) : undefined;
  // It may fail while nobody reads.
  const fail = (
    controller: ReadableStreamDefaultController<Chunk>,
    error: unknown,
  ): void => {
    if (!stop()) return;
    controller.error(error);
    ended();
  };

  return new ReadableStream<Chunk>(
    {
      start(controller) {
        reader.closed.catch((error: unknown) => fail(controller, error));
        abort = () => {
          controller.error(signal?.reason);
          void cancel(signal?.reason);
        };
        if (signal?.aborted) abort();
        else signal?.addEventListener("abort", abort);
      },
      async pull(controller) {
        const next = await reader.read();
        if (!isOpen) return;
        if (!next.done) return controller.enqueue(next.value);
        stop();
        controller.close();
        ended();
      },
      cancel,
    },
    readAhead,
  );
}
