// `withCleanup` on real clients, and the manual's server, against real Postgres and Redis.
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { createRequire } from "node:module";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { startPostgres, startRedis } from "../support/databases.js";
import { startProcess } from "../support/processes.js";
import { createProject, generate, repository } from "../support/project.js";
import { projectOf, samplesOf } from "../support/samples.js";
import { build } from "../support/typescript.js";

const require = createRequire(path.join(repository, "fixtures/package.json"));

async function compiled(folder) {
  await generate(folder);
  expect(build(folder)).toEqual([]);
  return folder;
}

const services = `
  import { withCleanup, type Initializable, type Injectable, type Factories, type Singleton, type Singletons } from "@di-gen/runtime";
  import { Redis } from "ioredis";
  import pg from "pg";
  import { createClient } from "redis";

  const { DATABASE_URL = "", REDIS_URL = "" } = process.env;
  export type Cache = ReturnType<typeof createClient>;

  export class Resources implements Singletons {
    static pool(): pg.Pool {
      // Idle connections would otherwise close by themselves.
      return withCleanup(new pg.Pool({ connectionString: DATABASE_URL, idleTimeoutMillis: 0 }), (pool) => pool.end());
    }
    static queue(): Redis { return withCleanup(new Redis(REDIS_URL), (redis) => redis.quit()); }
    static async cache(): Promise<Cache> {
      const client: Cache = createClient({ url: REDIS_URL });
      await client.connect();
      return withCleanup(client, () => client.close());
    }
  }
  export class Leases implements Factories {
    static async client(pool: pg.Pool): Promise<pg.PoolClient> {
      return withCleanup(await pool.connect(), (client) => client.release());
    }
  }
  export class Migration implements Injectable, Initializable {
    constructor(readonly client: pg.PoolClient) {}
    async initialize(): Promise<void> { await this.client.query("SELECT * FROM absent"); }
  }
  export class Store implements Singleton {
    constructor(readonly pool: pg.Pool, readonly queue: Redis, readonly cache: Cache) {}
    async use(): Promise<void> {
      await Promise.all([this.pool.query("SELECT 1"), this.pool.query("SELECT 2"), this.queue.ping(), this.cache.ping()]);
    }
    [Symbol.asyncDispose](): Promise<void> { return this.use(); }
  }`;

const main = `
  import { once } from "node:events";
  import { Dependencies } from "./dependencies.gen.js";

  const next = () => once(process.stdin, "data");
  const dependencies = new Dependencies();
  await (await dependencies.store()).use();
  // If its client were not released, the pool would never end.
  await dependencies.migration().catch((error: Error) => console.log(error.message));
  console.log("connected");
  await next();
  await dependencies.dispose();
  console.log("disposed");
  await next();`;

test("after dispose the servers show no connection, and the process ends by itself", async () => {
  const env = {
    DATABASE_URL: await startPostgres(),
    REDIS_URL: await startRedis(),
  };
  const postgres = new (require("pg").Client)(env.DATABASE_URL);
  const redis = new (require("ioredis").Redis)(env.REDIS_URL);
  await postgres.connect();
  onTestFinished(() => Promise.all([postgres.end(), redis.quit()]));
  const others = async () => {
    const { rowCount } = await postgres.query(
      "SELECT 1 FROM pg_stat_activity WHERE backend_type = 'client backend'",
    );
    const clients = (await redis.client("LIST")).trim().split("\n");
    return { postgres: rowCount - 1, redis: clients.length - 1 };
  };

  const cwd = await compiled(
    createProject({ "src/services.ts": services, "src/main.ts": main }),
  );
  const { child, says, ended } = startProcess(
    process.execPath,
    ["dist/src/main.js"],
    { cwd, env },
  );
  await says(/connected/);
  expect(await others()).toEqual({ postgres: 2, redis: 2 });
  child.stdin.write("\n");
  await says(/disposed/);
  await expect
    .poll(others, { timeout: 10_000 })
    .toEqual({ postgres: 0, redis: 0 });
  child.stdin.end("\n");
  expect(await ended).toEqual({
    status: 0,
    output: 'relation "absent" does not exist\nconnected\ndisposed\n',
  });
});

test("the manual's server answers the requests under way, waits for no silent client, and reports a port that is taken", async () => {
  const DATABASE_URL = await startPostgres();
  const cwd = await compiled(projectOf(samplesOf("docs/production.md")[0]));
  const serve = (PORT) =>
    startProcess(process.execPath, ["dist/src/serve.js"], {
      cwd,
      env: { DATABASE_URL, PORT },
    });
  const server = serve("0");
  const [, port] = await server.says(/port: (\d+) /);

  const second = await serve(port).ended;
  expect(second.status).toBe(1);
  expect(second.output).toMatch(/EADDRINUSE/);
  expect(second.output).not.toMatch(/ERR_SERVER_NOT_RUNNING/);

  const silent = net.connect(port, "127.0.0.1");
  await once(silent, "connect");
  const name = "x".repeat(20_000_000);
  const [slow] = await once(
    http.request(`http://127.0.0.1:${port}`, { method: "POST" }).end(name),
    "response",
  );
  const request = http.request(`http://127.0.0.1:${port}`, {
    method: "POST",
    agent: new http.Agent({ keepAlive: true }),
    headers: { expect: "100-continue" },
  });
  await once(request, "continue");
  server.child.kill("SIGTERM");
  await server.says(/closing/);
  const [response] = await once(request.end("world"), "response");
  expect(await text(response)).toBe("Hello, world");
  expect((await text(slow)).length).toBe(`Hello, ${name}`.length);
  expect((await server.ended).status).toBe(0);
});
