import { readFile } from "node:fs/promises";
import type { Settings } from "./host.js";

export async function loadCatalog({ settings }: { settings: Settings }) {
  const text = await readFile(settings.pricesFile, "utf8");
  const prices = new Map(Object.entries<number>(JSON.parse(text)));
  return {
    /** In cents. */
    priceOf(item: string): number {
      const price = prices.get(item);
      if (price === undefined) throw new Error(`there is no ${item}`);
      return price;
    },
  };
}

export type Catalog = Awaited<ReturnType<typeof loadCatalog>>;
