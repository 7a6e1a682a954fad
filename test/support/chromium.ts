import fs from "node:fs";
import path from "node:path";

const onPath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) =>
      path.join(folder, name),
    ),
  );

export const executablePath =
  process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
