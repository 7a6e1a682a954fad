// Only the type checker reads this: ordinary handlers, and the spellings that the manual gives where nothing is inferred.
/* eslint-disable @typescript-eslint/no-unused-vars -- parameters stand here for their types */
import { fetchScopes, nodeScopes, type NodeScopes } from "@di-gen/runtime/http";
import express, {
  type Request,
  type RequestHandler,
  type Response,
} from "express";
import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type HookHandlerDoneFunction,
} from "fastify";
import { Hono, type Context, type Env } from "hono";
import { hc } from "hono/client";
import { validator } from "hono/validator";
import {
  Dependencies,
  type RequestScopeDependencies,
} from "./dependencies.gen.js";

const open = (id: string): RequestScopeDependencies =>
  Dependencies.global.requestScope({ id });

interface Params {
  id: string;
}

export const onExpress: NodeScopes<
  RequestScopeDependencies,
  Request,
  Response
> = nodeScopes((request: Request, _: Response) => open(request.path));
export const route: RequestHandler = onExpress(
  (_scope, _request, response) => void response.send(""),
);

express()
  .use(onExpress((_scope, request, _response, next) => next(request.path)))
  .get(
    "/:id",
    onExpress((_scope, request: Request<Params>, response) =>
      response.json(request.params.id.length),
    ),
  )
  .get(
    "/",
    onExpress(
      (
        _scope,
        request: Request<object, unknown, { a: number }, { page: number }>,
        response: Response<number, Params>,
      ) =>
        response.json(
          request.query.page + request.body.a + response.locals.id.length,
        ),
    ),
  )
  .get(
    "/",
    // @ts-expect-error: it is another framework's request
    onExpress((_scope, _request: FastifyRequest) => {}),
  );

export const onFastify = nodeScopes(
  (request: FastifyRequest, _: FastifyReply) => open(request.ip),
);
export const fastifyRoute = onFastify((_scope, request, reply) =>
  reply.send(request.ip),
);

Fastify()
  .get<{ Params: Params }>(
    "/:id",
    onFastify((_scope, request) => request.params.id),
  )
  .get(
    "/",
    onFastify(function () {
      return this.version;
    }),
  )
  .get(
    "/",
    onFastify(function (this: FastifyInstance) {
      return this.version;
    }),
  )
  .addHook(
    "onRequest",
    onFastify(async (_scope, request) => void request.ip),
  )
  .addHook(
    "onRequest",
    onFastify((_scope, _request, _reply, done: HookHandlerDoneFunction) =>
      done(),
    ),
  )
  .addHook(
    "onSend",
    onFastify(async (_scope, _request, _reply, payload) => payload),
  )
  .addHook(
    "onError",
    onFastify(
      async (_scope, _request, _reply, error: FastifyError) => void error.code,
    ),
  );

export const onHono = fetchScopes((c: Context) => open(c.req.path));
export const honoRoute = onHono((_scope, c) => c.text(""));

const routes = new Hono()
  .post(
    "/annotated",
    validator("json", (value) => ({ n: Number(value.n) })),
    onHono(
      (_scope, c: Context<Env, string, { out: { json: { n: number } } }>) =>
        c.json({ n: c.req.valid("json").n }),
    ),
  )
  .post(
    "/called/:id",
    validator("json", (value) => ({ n: Number(value.n) })),
    (c) =>
      onHono((_scope) =>
        c.json({ n: c.req.valid("json").n, id: c.req.param("id").length }),
      )(c),
  );

export async function client(): Promise<number> {
  const response = await hc<typeof routes>("").called[":id"].$post({
    json: { n: 1 },
    param: { id: "" },
  });
  return (await response.json()).n;
}
