export { createHooks, type Hooks } from "./react/hooks.js";
