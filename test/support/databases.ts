// Real database servers for one test, on the loopback address and with folders of their own.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { freePort, startProcess } from "./processes.js";
import { temporaryFolder } from "./project.js";

const isRoot = process.getuid?.() === 0;

/** Finds a program on the path or in these folders, and installs Debian's package of it if there is none. */
function ensure(name, debianPackage, folders = () => []) {
  const find = () =>
    [...folders(), ...process.env.PATH.split(path.delimiter)]
      .map((folder) => path.join(folder, name))
      .find((file) => fs.existsSync(file));
  if (!find()) {
    const apt = `${isRoot ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
    spawnSync(
      `${apt} update && ${apt} install --no-install-recommends ${debianPackage}`,
      { shell: true, stdio: ["ignore", "ignore", "inherit"] },
    );
  }
  const found = find();
  if (!found)
    throw new Error(`this test needs ${name}: install ${debianPackage}`);
  return found;
}

/** Gives its URL. */
export async function startPostgres() {
  const versions = "/usr/lib/postgresql";
  const initdb = ensure("initdb", "postgresql", () =>
    fs.existsSync(versions)
      ? fs.readdirSync(versions).map((each) => `${versions}/${each}/bin`)
      : [],
  );
  const folder = temporaryFolder("data");
  // It refuses to run as root.
  const user = isRoot ? { uid: 65534, gid: 65534 } : {};
  if (isRoot)
    for (const each of [folder, path.dirname(folder)])
      fs.chownSync(each, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { LC_ALL: "C" } };
  execFileSync(
    initdb,
    ["-D", folder, "-U", "test", "-A", "trust", "--no-sync"],
    options,
  );
  const port = await freePort();
  const server = startProcess(
    path.join(path.dirname(initdb), "postgres"),
    ["-D", folder, "-h", "127.0.0.1", "-p", String(port), "-k", "", "-F"],
    options,
    "SIGQUIT",
  );
  await server.says(/ready to accept connections/);
  return `postgres://test@127.0.0.1:${port}/postgres`;
}

/** Gives its URL. */
export async function startRedis() {
  const program = ensure("redis-server", "redis-server");
  const port = await freePort();
  const server = startProcess(
    program,
    ["--bind", "127.0.0.1", "--port", String(port), "--save", ""],
    { cwd: temporaryFolder() },
  );
  await server.says(/Ready to accept connections/);
  return `redis://127.0.0.1:${port}`;
}
