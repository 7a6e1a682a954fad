// Hot reload. In development the plug-ins add this to the generated module; no entry of the runtime has it.
export { adopt } from "./adopt.js";
export { adoptUnderVite, finishUnderVite } from "./vite.js";
