// Each server has a middleware and two routes that share the request's scope. They also show that no cast is needed.
import { createServer, type IncomingMessage, type Server } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fetchScopes, nodeScopes } from "@di-gen/runtime/http";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify";
import { Hono, type Context } from "hono";
import type {
  Dependencies,
  RequestScopeDependencies,
} from "./dependencies.gen.js";

export interface Work {
  text(scope: RequestScopeDependencies): Promise<string>;
  chunks(scope: RequestScopeDependencies): AsyncGenerator<Uint8Array>;
}

type Serve = (app: Dependencies, work: Work) => Server | Promise<Server>;

const node: Serve = (app, work) => {
  const scoped = nodeScopes(
    (request: IncomingMessage) =>
      app.requestScope({ id: String(request.headers["x-id"]) }),
    { onError() {} },
  );
  return createServer(
    scoped(async (scope, request, response) => {
      scope.session();
      if (request.url === "/text") response.end(await work.text(scope));
      else await pipeline(work.chunks(scope), response);
    }),
  );
};

const onExpress: Serve = (app, work) => {
  const scoped = nodeScopes(
    (_request: express.Request, { req }: express.Response) =>
      app.requestScope({ id: req.get("x-id") ?? "" }),
  );
  const server = express().set("env", "test");
  server.use(
    scoped((scope, _request, _response, next) => {
      scope.session();
      next();
    }),
  );
  server.get(
    "/text",
    scoped(async (scope, _request, response) => {
      response.send(await work.text(scope));
    }),
  );
  server.get(
    "/stream",
    scoped((scope, _request, response) =>
      pipeline(work.chunks(scope), response),
    ),
  );
  return createServer(server);
};

const onFastify: Serve = async (app, work) => {
  const scoped = nodeScopes(
    (_request: FastifyRequest, { request }: FastifyReply) =>
      app.requestScope({ id: String(request.headers["x-id"]) }),
  );
  const server = Fastify();
  server.addHook(
    "preHandler",
    scoped(async (scope) => void scope.session()),
  );
  server.get<{ Querystring: { unused?: string } }>(
    "/text",
    scoped((scope, request) => request.query.unused ?? work.text(scope)),
  );
  server.get(
    "/stream",
    scoped((scope, _request, reply) =>
      reply.send(Readable.from(work.chunks(scope))),
    ),
  );
  await server.ready();
  return server.server;
};

function hono(app: Dependencies, work: Work): Hono {
  const scoped = fetchScopes((context: Context) =>
    app.requestScope({ id: context.req.header("x-id") ?? "" }),
  );
  const server = new Hono();
  server.onError((_error, context) => context.text("", 500));
  server.use(
    scoped(async (scope, _context, next) => {
      scope.session();
      await next();
    }),
  );
  server.get(
    "/text",
    scoped(async (scope, context) => context.text(await work.text(scope))),
  );
  server.get(
    "/stream",
    scoped((scope) => new Response(ReadableStream.from(work.chunks(scope)))),
  );
  return server;
}

const keepGlobals = { overrideGlobalObjects: false };

export const servers: Record<string, Serve> = {
  Node: node,
  Express: onExpress,
  Fastify: onFastify,
  Hono: (app, work) =>
    createServer(getRequestListener(hono(app, work).fetch, keepGlobals)),
  "Hono without Node's response": (app, work) => {
    const { fetch } = hono(app, work);
    return createServer(
      getRequestListener((request) => fetch(request), keepGlobals),
    );
  },
};
