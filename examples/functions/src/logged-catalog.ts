import type { Catalog } from "./catalog.js";
import type { Log } from "./log.js";

/** It takes the type that it returns, so everybody else gets this catalog. */
export function logLookups({
  inner,
  log,
}: {
  inner: Catalog;
  log: Log;
}): Catalog {
  return {
    priceOf(item) {
      const price = inner.priceOf(item);
      log.info(`${item} costs ${price}`);
      return price;
    },
  };
}
