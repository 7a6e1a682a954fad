// 1,000 services that are written as functions: generating beside the same graph of classes, and resolving beside hand wiring.
import { cold } from "./generator/commands.js";
import { functionProject, plainProject } from "./generator/projects.js";
import { functionStyle } from "./runtime/function-style.js";
import { compare, prepare } from "./runtime/measure.js";
import { inRounds, reportRatio } from "./support.js";

export function measureFunctions() {
  const [plain, functions] = [plainProject(1000), functionProject(1000)];
  const times = inRounds(7, {
    plain: () => cold(plain).seconds,
    functions: () => cold(functions).seconds,
  });
  reportRatio(
    "cold, 1,000 functions, to 1,000 classes",
    times.functions,
    times.plain,
    2,
  );

  const style = { ...functionStyle, folder: prepare(1000, functionStyle) };
  compare("singleton", style, "singleton", 1.3);
  compare("tree of ten", style, "tree", 1.3);
  compare("load and first resolve", style, "load", 1.3, 9);
}
