import type { OnDemand, Singleton } from "@di-gen/runtime";
import type { User } from "./api-service";

/** Few people export, so this is loaded on the first click. */
export class CsvExporter implements Singleton, OnDemand {
  toCsv(users: User[]): string {
    const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;
    return [
      "name,email",
      ...users.map(({ name, email }) => `${quote(name)},${quote(email)}`),
    ].join("\n");
  }
}
