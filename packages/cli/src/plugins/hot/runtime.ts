import { readAsset } from "../../files/package-files.js";

/** A script that declares `diGenHot`, with the exports of the runtime's `hot` folder. */
export function hotRuntime(): string {
  return readAsset("hot.js");
}
