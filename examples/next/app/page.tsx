import { revalidatePath } from "next/cache";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { Dependencies } from "@/server/dependencies.gen";
import { EntryField } from "./entry-field";

async function sign(form: FormData): Promise<void> {
  "use server";
  Dependencies.global.guestBook().entries.push(String(form.get("entry")));
  revalidatePath("/");
}

export default async function Page(): Promise<ReactNode> {
  await connection();
  const { title, entries } = Dependencies.global.guestBook();
  return (
    <main>
      <h1>{title}</h1>
      <p>{entries.join(", ")}</p>
      <form action={sign}>
        <EntryField />
        <button>Sign</button>
      </form>
    </main>
  );
}
