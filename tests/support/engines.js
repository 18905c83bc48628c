// An engine runs for the life of its process, so each test of how they start needs a process of its own.

import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { files } from "../../scripts/serve.js";
import { root, serve } from "./index.js";

/**
 * Runs the function `scenario` in a new Node with `flags`, and gives its result and the files that it read, sorted.
 * It is passed the package's loaders and `site`, the address of a server that has the repository's files. It can
 * use nothing else from around it but `argument`.
 */
export async function inFreshProcess(t, scenario, { argument, flags = [] } = {}) {
  const served = [];
  const site = await serve(t, (request, response) => {
    served.push(`own ${request.url.split("/").at(-1)}`);
    files(root)(request, response);
  });
  const program = `
    import fs from "node:fs";
    import * as loaders from "hanlattice";
    const read = [];
    const { createReadStream } = fs;
    fs.createReadStream = (url, options) => {
      read.push(url.href.split("/").at(-1));
      return createReadStream(url, options);
    };
    const result = await (${scenario})({ ...loaders, site: "${site}" }, ${JSON.stringify(argument)});
    console.log(JSON.stringify({ result, read }));`;
  const args = [...flags, "--input-type=module", "--eval", program];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: join(root, "tests") });
  const { result, read } = JSON.parse(stdout);
  return { result, read: [...read, ...served].sort() };
}
