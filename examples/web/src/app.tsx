import { Suspense, use, useState, type ReactNode } from "react";
import { Dependencies } from "./dependencies.gen";
import { Provider, useService } from "./hooks";
import type { UserDetailViewModel, UserListViewModel } from "./view-models";

export function App(): ReactNode {
  return (
    <Provider value={Dependencies.global}>
      <UsersScreen />
    </Provider>
  );
}

/** It stays outside the boundary, so that it keeps its view model while the list waits. */
function UsersScreen(): ReactNode {
  const list = useService("userListViewModel");
  return (
    <Suspense fallback="Loading…">
      <UserList model={list} />
    </Suspense>
  );
}

function UserList({ model }: { model: UserListViewModel }): ReactNode {
  const [detail, setDetail] = useState<UserDetailViewModel>();
  const [csv, setCsv] = useState<string>();
  return (
    <main>
      <section>
        <h1>Users</h1>
        <ul>
          {use(model.users).map(({ id, name }) => (
            <li key={id}>
              <button
                aria-current={id === detail?.userId}
                onClick={() => setDetail(model.openDetail(id))}
              >
                {name}
              </button>
            </li>
          ))}
        </ul>
        <button onClick={() => model.exportCsv().then(setCsv)}>
          Export as CSV
        </button>
        {csv && <pre>{csv}</pre>}
      </section>
      <Suspense>{detail && <UserDetail model={detail} />}</Suspense>
    </main>
  );
}

function UserDetail({ model }: { model: UserDetailViewModel }): ReactNode {
  const user = use(model.user);
  return (
    <section>
      <h2>{user?.name ?? "Unknown user"}</h2>
      <p>{user?.email}</p>
    </section>
  );
}
