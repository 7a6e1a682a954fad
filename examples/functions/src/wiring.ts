// The only file that imports di-gen.
import type { Inputs, Singletons } from "@di-gen/runtime";
import { loadCatalog } from "./catalog.js";
import { createCheckout } from "./checkout.js";
import type { Output, Settings } from "./host.js";
import { createLog } from "./log.js";
import { logLookups } from "./logged-catalog.js";

export interface Host extends Inputs {
  settings: Settings;
  output: Output;
}

export class Shop implements Singletons {
  static log = createLog;
  static catalog = loadCatalog;
  static loggedCatalog = logLookups;
  static checkout = createCheckout;
}
