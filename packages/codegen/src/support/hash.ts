import { hash } from "node:crypto";

export function hashOf(text: string): string {
  return hash("sha1", text, "base64");
}
