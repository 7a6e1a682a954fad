import { createHooks } from "@di-gen/runtime/react";
import type { Dependencies } from "./dependencies.gen";

export const { Provider, useService } = createHooks<Dependencies>();
