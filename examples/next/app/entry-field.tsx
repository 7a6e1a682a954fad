"use client";
import type { ReactNode } from "react";
import { Dependencies } from "@/client/dependencies.gen";

export function EntryField(): ReactNode {
  const { suggestion } = Dependencies.global.drafts();
  return <input name="entry" aria-label="Entry" defaultValue={suggestion} />;
}
