import { isObject } from "../state/values.js";
import { watchBody } from "./body.js";
import {
  isNodeResponse,
  type Closing,
  type NodeResponse,
} from "./node-response.js";
import {
  release,
  type Closable,
  type ScopesOptions,
  type Visit,
} from "./visit.js";
import { Visits } from "./visits.js";
import { areEvents, holdingEvents, holdWhileConnected } from "./web-socket.js";

/** Turns a function that takes the request's scope first into a handler or a middleware. */
export interface FetchScopes<Scope, BaseInput> {
  <Input extends BaseInput, Rest extends unknown[], Result, This = unknown>(
    handler: (
      this: This,
      scope: Scope,
      input: Input,
      ...rest: Rest
    ) => Result | Promise<Result>,
  ): (this: This, input: Input, ...rest: Rest) => Promise<Result>;
}

/** What di-gen looks for in a handler's first argument, which is the context of Hono or Koa, or a `Request`. */
interface Context {
  readonly req?: { readonly raw?: Request };
  readonly env?: {
    readonly incoming?: { readonly socket?: Closing };
    readonly outgoing?: NodeResponse;
  };
  readonly finalized?: boolean;
  res?: Response | NodeResponse;
}

/**
 * A scope for each request of a server whose handlers return a `Response`, such as Hono or Next, and for Koa. The first wrapped handler
 * that a request reaches opens it. It is disposed when the response's body and all those handlers have ended.
 */
export function fetchScopes<Scope extends Closable, Input extends object>(
  open: (input: Input) => Scope,
  options?: ScopesOptions,
): FetchScopes<Scope, Input>;
export function fetchScopes(
  open: (input: Context) => Closable,
  options: ScopesOptions = {},
): (
  handler: (...args: unknown[]) => unknown,
) => (input: Context, ...rest: unknown[]) => Promise<unknown> {
  const visits = new Visits(options);
  return (handler) =>
    async function (this: unknown, input, ...rest) {
      // Node's own response is exact, and much cheaper than to watch a body.
      const outgoing = nodeResponseIn(input);
      if (!outgoing) refuseNodeHandler(rest[0]);
      const visit = outgoing
        ? visits.enterNode(outgoing, open, input, undefined)
        : visits.enter(input, () => open(input));
      try {
        const isUpgrade = !outgoing && asksForWebSocket(input);
        const socket = isUpgrade ? input.env?.incoming?.socket : undefined;
        if (socket && visit.holds === 1) holdWhileConnected(socket, visit);
        const result = await handler.call(this, visit.scope, input, ...rest);
        if (outgoing) return result;
        if (isUpgrade && isObject(result) && areEvents(result)) {
          if (socket) return holdingEvents(result, visit);
          throw new Error(
            "di-gen: only under Hono's Node server can a request's scope last as long as a WebSocket. Open a scope in onOpen, and dispose it in onClose.",
          );
        }
        if (socket) return result;
        if (isResponse(result)) return held(result, input, visit);
        // Hono's middleware returns nothing, and leaves the response in the context.
        if (input.finalized && isResponse(input.res))
          input.res = held(input.res, input, visit);
        return result;
      } finally {
        release(visit);
      }
    };
}

function nodeResponseIn(input: Context): NodeResponse | undefined {
  // To read Hono's `res` would create one.
  const response =
    input.env?.outgoing ?? (input.req?.raw ? undefined : input.res);
  return isNodeResponse(response) ? response : undefined;
}

/** Such a handler returns no `Response`, so its scope would be disposed before it has answered. */
function refuseNodeHandler(second: unknown): void {
  if (isNodeResponse(isObject(second) && "raw" in second ? second.raw : second))
    throw new TypeError(
      "di-gen: a handler that takes Node's or Fastify's response needs nodeScopes, not fetchScopes.",
    );
}

function asksForWebSocket({ req }: Context): boolean {
  return req?.raw?.headers.get("upgrade")?.toLowerCase() === "websocket";
}

function held(
  response: Response,
  input: Context,
  visit: Visit<Closable>,
): Response {
  const request = isRequest(input) ? input : input.req?.raw;
  visit.holds++;
  return watchBody(response, request, () => release(visit));
}

// Servers replace the global classes, so `instanceof` would miss some.

function isResponse(value: unknown): value is Response {
  return isObject(value) && "bodyUsed" in value && "status" in value;
}

function isRequest(value: object): value is Request {
  return "bodyUsed" in value && "method" in value;
}
