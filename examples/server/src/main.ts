import { Dependencies } from "./dependencies.gen.js";

const interrupted = new Promise((resolve) =>
  process.once("SIGINT", resolve).once("SIGTERM", resolve),
);

{
  await using dependencies = new Dependencies();
  await dependencies.start();
  console.log(`listening on ${(await dependencies.httpServer()).url}`);
  await interrupted;
}
console.log("stopped");
