// The one line that says what is loading, or what went wrong.

import { byId } from "./dom.js";

const line = byId("status");
let timer = 0;
/** @type {() => string} */
let settled = () => "";

/** Shows `message` from now on. It is a function so that it can follow the language. */
export function say(message = settled) {
  settled = message;
  if (!line.className) line.textContent = message();
}

/** @type {(error: unknown) => void} Shows an error over the page for a while. */
export function complain(error) {
  Object.assign(line, {
    className: "failed",
    textContent: error instanceof Error ? error.message : String(error),
  });
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    line.className = "";
    say();
  }, 10_000);
}

/** @type {(progress?: import("./pkg/index.js").Progress) => void} */
export function showProgress(progress) {
  Object.assign(byId("progress"), {
    hidden: !progress || progress.loaded === progress.total,
    max: progress?.total ?? 1,
    value: progress?.loaded ?? 0,
  });
}

/** @type {(input: HTMLInputElement, use: (file: File) => Promise<void>) => void} */
export function onFile(input, use) {
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    if (file) use(file).catch(complain);
    input.value = "";
  });
}
