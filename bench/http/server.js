// It runs in the generated project, and tells its parent its port, and then its processor time on request.
import { createServer } from "node:http";
import { nodeScopes } from "@di-gen/runtime/http";
import { Dependencies } from "./dist/dependencies.gen.js";
import { Greeter, Lease } from "./dist/services.js";

const app = new Dependencies();
const scoped = nodeScopes((request) => app.requestScope({ request }));
const handlers = {
  bare: (request, response) => response.end(new Greeter(request).greet()),
  bareDisposer: (request, response) => {
    const lease = new Lease();
    response.on("close", () => lease[Symbol.dispose]());
    response.end(new Greeter(request).greet());
  },
  nodeScopes: scoped((scope, _request, response) =>
    response.end(scope.greeter().greet()),
  ),
  disposer: scoped((scope, _request, response) => {
    scope.lease();
    response.end(scope.greeter().greet());
  }),
};

const server = createServer(handlers[process.argv[2]]);
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send(user + system);
});
process.on("disconnect", () => process.exit());
