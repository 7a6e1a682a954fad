import type { Catalog } from "./catalog.js";
import type { Settings } from "./host.js";

interface Options {
  catalog: Catalog;
  settings: Pick<Settings, "taxPercent">;
}

export function createCheckout({ catalog, settings }: Options) {
  return {
    /** In cents, with tax. */
    total(items: string[]): number {
      const net = items.reduce((sum, item) => sum + catalog.priceOf(item), 0);
      return Math.round((net * (100 + settings.taxPercent)) / 100);
    },
  };
}
