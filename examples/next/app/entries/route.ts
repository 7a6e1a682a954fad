import { fetchScopes } from "di-gen/runtime/http";
import { Dependencies } from "@/server/dependencies.gen";

const scoped = fetchScopes((request: Request) =>
  Dependencies.global.requestScope({ request }),
);

export const POST = scoped(async (scope) =>
  Response.json(await scope.signer().sign()),
);
