import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createCheckout } from "../src/checkout.js";
import { Dependencies, override } from "../src/dependencies.gen.js";

const example = path.join(import.meta.dirname, "..");

function openShop() {
  const lines = [];
  const app = new Dependencies({
    settings: {
      pricesFile: new URL("../prices.json", import.meta.url),
      taxPercent: 10,
    },
    output: { write: (text) => lines.push(text) },
  });
  return { app, lines };
}

test("a function needs no container", () => {
  const checkout = createCheckout({
    catalog: { priceOf: () => 100 },
    settings: { taxPercent: 5 },
  });
  expect(checkout.total(["a", "b"])).toBe(210);
});

test("the checkout gets the inputs and the wrapped catalog", async () => {
  const { app, lines } = openShop();
  expect((await app.checkout()).total(["soup"])).toBe(660);
  expect(lines).toEqual(["soup costs 600\n"]);
});

test("override replaces a function's result", async () => {
  const { app, lines } = openShop();
  const messages = [];
  override(app, { log: () => ({ info: (message) => messages.push(message) }) });
  (await app.checkout()).total(["tea"]);
  expect(messages).toEqual(["tea costs 300"]);
  expect(lines).toEqual([]);
});

test("the built program prints what the README shows", () => {
  const printed = execFileSync(process.execPath, ["dist/main.js"], {
    cwd: example,
    encoding: "utf8",
    env: { ...process.env, TAX_PERCENT: undefined },
  });
  expect(fs.readFileSync(path.join(example, "README.md"), "utf8")).toContain(
    `\`\`\`text\n${printed}\`\`\``,
  );
});
