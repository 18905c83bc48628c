// Finds a job an engine to run in, with as little downloading as possible: one that is running, or else
// one that another loader is about to start, or else its own.

import { failure } from "../base/errors.js";
import { type Engine, startFromFile } from "./engine.js";
import { type Located, locate, type Pieces } from "./source.js";
import type { LoadOptions, PackagedFile } from "./types.js";

/** A loader's wish to start an engine from a file. */
interface Request {
  file: Located;
  /** The engines to which the file may belong. For a user's own file, only compiling it tells which. */
  engines: readonly Engine[];
  /** Requests are tried from the highest priority down. */
  priority: number;
}

/** Passes the pieces of `file` to `use`, unless a download with the same `key` is under way, and waits for that. */
type Download = (key: unknown, file: Located, use: (pieces: Pieces) => Promise<void>) => Promise<unknown>;

/** The requests of the loaders that have no engine yet. */
const requests = /* @__PURE__ */ new Set<Request>();

/**
 * A user's own file comes first, since the package's may be out of reach on that site. Then comes the larger
 * of the package's files, which may make the smaller unnecessary.
 */
function requestFor(engines: readonly Engine[], { wasm, cache }: LoadOptions): Request {
  const source = wasm ?? engines[engines.length - 1].build.file;
  const packaged = engines.find(({ build }) => build.file.digest === (source as PackagedFile).digest);
  return {
    file: locate(source, "wasm", { cache }),
    engines: packaged ? [packaged] : engines,
    priority: packaged ? packaged.build.file.bytes : Number.MAX_SAFE_INTEGER,
  };
}

/** Gives one of `engines`, running. They are those that can do the job, largest first. */
export async function chooseEngine<Bindings>(
  engines: readonly Engine<Bindings>[],
  options: LoadOptions,
  download: Download,
): Promise<Engine<Bindings>> {
  const own = requestFor(engines, options);
  const running = () => engines.find((engine) => engine.isRunning);
  const start = (request: Request) =>
    download(request, request.file, (pieces) => startFromFile(request.engines, pieces));
  requests.add(own);
  try {
    // After this, loaders that were called together have all made their requests.
    await null;
    const ranked = [...requests].sort((a, b) => b.priority - a.priority);
    for (const other of ranked.slice(0, ranked.indexOf(own))) {
      const mayHelp = requests.has(other) && engines.some((engine) => other.engines.includes(engine));
      // If it fails, that is for the other loader to report. This one still has its own file.
      if (mayHelp && !running()) await start(other).catch(() => {});
    }
    if (!running()) await start(own);
  } finally {
    requests.delete(own);
  }
  const engine = running();
  if (engine) return engine;
  const needed = engines.map(({ build }) => build.file.name).join(" or ");
  throw failure("WASM_FAILED", `this job needs ${needed}, and was given another wasm`);
}
