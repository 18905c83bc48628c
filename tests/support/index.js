import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const target = process.env.CARGO_TARGET_DIR ?? join(root, "target");
export const command = process.env.HANLATTICE ?? join(target, "hanlattice");

export const modelBytes = (name) => readFileSync(join(root, "pkg/models", `${name}.bin`));
export const texts = (results) => results.map((result) => result.text);

/** Runs a program, and throws if it fails. */
export const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: 1 << 28,
  });

/** Runs the native command, and gives its status and output. */
export const cli = (args, input = "") =>
  spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder that is removed when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "hanlattice-"));
  folders.push(folder);
  return folder;
}

/** Serves `listener` on a free loopback port until the test `t` ends, and gives its address. */
export async function serve(t, listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A repository that holds what a commit of the working tree would. */
export function snapshot() {
  const folder = scratch();
  run(folder, "git", "init", "--quiet");
  const git = (...args) =>
    run(root, "git", `--git-dir=${join(folder, ".git")}`, `--work-tree=${root}`, ...args);
  git("-c", "core.compression=0", "add", "--all");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "--quiet",
    "--message=snapshot",
  );
  run(folder, "git", "reset", "--hard", "--quiet");
  return folder;
}

/** Packs the package and installs the tarball in a new project. */
export function installTarball() {
  const project = scratch();
  const [{ filename }] = JSON.parse(run(root, "npm", "pack", "--json", `--pack-destination=${project}`));
  install(project, `./${filename}`);
  return project;
}

export function install(project, what) {
  run(project, "npm", "init", "--yes");
  run(project, "npm", "install", "--no-audit", "--no-fund", "--allow-git=all", what);
}

/** A new folder with these files, from name to contents. */
export function folderOf(files) {
  const folder = scratch();
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** The bytes of `text` in an encoding that iconv knows, or in UTF-8 with a byte-order mark. */
export function savedAs(encoding, text) {
  const input = ["bom", "utf-16le"].includes(encoding) ? `\uFEFF${text}` : text;
  return execFileSync("iconv", ["-f", "utf-8", "-t", encoding.replace("bom", "utf-8")], { input });
}
