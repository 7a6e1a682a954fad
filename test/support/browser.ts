import { chromium } from "playwright-core";
import { afterAll, onTestFinished } from "vitest";
import { executablePath } from "./chromium.js";

/** Gives a function that opens a page in one shared browser. `errors` collects what the page throws. */
export function useBrowser() {
  let launching;
  afterAll(async () => (await launching)?.close());
  return async (options = {}) => {
    launching ??= chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-quic"],
    });
    const page = await (
      await launching
    ).newPage({ viewport: { width: 1280, height: 720 }, ...options });
    onTestFinished(() => page.close());
    const [errors, requests] = [[], []];
    page
      .on("pageerror", (error) => errors.push(error.message))
      .on("request", (request) => requests.push(request.url()));
    return { page, errors, requests };
  };
}
