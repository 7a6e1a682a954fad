// Runs once, around the tests that include the browser's.
import { executablePath } from "./chromium.js";

export default function setUp() {
  if (!executablePath && process.env.CI)
    throw new Error("CI must run the browser tests, but there is no Chromium.");
  return () => {
    if (!executablePath)
      console.warn(
        "SKIPPED the browser tests: no Chromium was found. Install it, or set CHROMIUM to its path.",
      );
  };
}
