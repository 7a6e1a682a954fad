import type { Singleton } from "@di-gen/runtime";

export interface User {
  id: string;
  name: string;
}

export class APIService implements Singleton {
  fetchUsers(): User[] {
    return [
      { id: "1", name: "First user" },
      { id: "2", name: "Second user" },
    ];
  }
}
