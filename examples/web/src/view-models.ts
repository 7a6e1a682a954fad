import type { Assisted, Injectable } from "@di-gen/runtime";
import type { User } from "./api-service";
import type { CsvExporter } from "./csv-exporter";
import type { UserRepository } from "./user-repository";

export class UserListViewModel implements Injectable {
  readonly users: Promise<User[]>;

  constructor(
    readonly repository: UserRepository,
    readonly openDetail: (userId: string) => UserDetailViewModel,
    private readonly exporter: () => Promise<CsvExporter>,
  ) {
    this.users = repository.all();
  }

  async exportCsv(): Promise<string> {
    return (await this.exporter()).toCsv(await this.users);
  }
}

export class UserDetailViewModel implements Injectable {
  readonly user: Promise<User | undefined>;

  constructor(
    readonly repository: UserRepository,
    readonly userId: Assisted<string>,
  ) {
    this.user = repository
      .all()
      .then((users) => users.find(({ id }) => id === userId));
  }
}
