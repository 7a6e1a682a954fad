import type { WeakSingleton } from "@di-gen/runtime";
import type { APIService, User } from "./api-service";

/** The open screens share it, and so one request. It is collected when the last of them closes. */
export class UserRepository implements WeakSingleton {
  private users?: Promise<User[]>;

  constructor(private readonly api: APIService) {}

  all(): Promise<User[]> {
    return (this.users ??= this.api.fetchUsers());
  }
}
