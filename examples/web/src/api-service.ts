import type { Singleton } from "@di-gen/runtime";

export interface User {
  id: string;
  name: string;
  email: string;
}

export class APIService implements Singleton {
  async fetchUsers(): Promise<User[]> {
    const response = await fetch("users.json");
    return response.json();
  }
}
