import type { Assisted, Injectable } from "@di-gen/runtime";
import type { UserRepository } from "./user-repository.js";

export class UserListViewModel implements Injectable {
  constructor(readonly repository: UserRepository) {}

  get names(): string[] {
    return this.repository.all().map((user) => user.name);
  }
}

export class UserDetailViewModel implements Injectable {
  constructor(
    readonly repository: UserRepository,
    private readonly userId: Assisted<string>,
  ) {}

  get title(): string {
    return (
      this.repository.all().find((user) => user.id === this.userId)?.name ??
      "Unknown user"
    );
  }
}
