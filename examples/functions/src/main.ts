import { Dependencies } from "./dependencies.gen.js";

const app = new Dependencies({
  settings: {
    pricesFile: new URL("../prices.json", import.meta.url),
    taxPercent: Number(process.env.TAX_PERCENT ?? 20),
  },
  output: process.stdout,
});

const checkout = await app.checkout();
app.log().info(`total with tax: ${checkout.total(["tea", "cake"])}`);
