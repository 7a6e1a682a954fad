import type { WeakSingleton } from "@di-gen/runtime";
import type { APIService, User } from "./api-service.js";

/** Shared by the screens that are open, and collected when the last one closes. */
export class UserRepository implements WeakSingleton {
  private users?: User[];

  constructor(private readonly api: APIService) {}

  all(): User[] {
    return (this.users ??= this.api.fetchUsers());
  }
}
