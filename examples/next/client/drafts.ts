import type { Singleton } from "di-gen/runtime";

export class Drafts implements Singleton {
  suggestion = "Hello from the browser";
}
