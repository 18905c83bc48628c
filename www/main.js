import { byId, stored } from "./dom.js";
import { firstScript } from "./head-start.js";
import { t, translatePage } from "./i18n.js";
import { jobs, load } from "./jobs.js";
import { openOwnFile } from "./own-file.js";
import "./panels/abbreviate.js";
import "./panels/check.js";
import "./panels/convert.js";
import "./panels/ime.js";
import { complain, onFile, say } from "./status.js";

const root = document.documentElement;
const redraw = () => dispatchEvent(new Event("redraw"));
const scripts = [.../** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("[name=script]"))];

/** @type {import("./jobs.js").Choice} What was asked for last. */
let wanted = { script: firstScript, model: "small" };
/** @type {import("./jobs.js").Choice | undefined} What last loaded. */
let loaded;

/** @type {(choice: import("./jobs.js").Choice) => void} */
function showChoice(choice) {
  for (const radio of scripts) radio.checked = radio.value === choice.script;
  byId("large").ariaPressed = String(choice.model === "large");
  jobs.script = choice.script;
  for (const element of document.querySelectorAll(".han, .examples, .lattice"))
    element.setAttribute("lang", choice.script === "hant" ? "zh-Hant" : "zh-Hans");
  dispatchEvent(new Event("script"));
}

/** @type {(change: Partial<import("./jobs.js").Choice>) => Promise<void>} */
async function choose(change) {
  const choice = { ...wanted, ...change };
  wanted = choice;
  showChoice(choice);
  say(() => t("loading"));
  try {
    await load(choice);
  } catch (error) {
    if (choice !== wanted) return;
    complain(error);
    // Some jobs may have changed already, so all go back to what last loaded.
    const last = loaded;
    loaded = undefined;
    return last ? choose({ abbreviations: undefined, ...last }) : say(() => "");
  }
  loaded = choice;
  stored.set("script", choice.script);
  const { model } = choice;
  if (choice === wanted)
    say(() =>
      typeof model === "string" ? t(model === "large" ? "readyLarge" : "ready") : t("readyOwn", model.name),
    );
}

translatePage(() => {
  say();
  redraw();
});
root.dataset.theme = stored.get("theme") ?? "";
byId("theme").addEventListener("click", () => {
  const dark = root.dataset.theme
    ? root.dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  root.dataset.theme = dark ? "light" : "dark";
  stored.set("theme", root.dataset.theme);
});
for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling?.textContent ?? "").catch(complain);
    button.textContent = t("copied");
    setTimeout(() => button.replaceChildren(t("copy")), 1500);
  });
}
for (const radio of scripts) {
  const script = radio.value === "hant" ? "hant" : "hans";
  radio.addEventListener("change", () =>
    choose({ script, model: wanted.model === "large" ? "large" : "small" }),
  );
}
byId("large").addEventListener("click", () =>
  choose({ model: wanted.model === "large" ? "small" : "large" }),
);
onFile(byId("own"), async (file) => {
  const opened = await openOwnFile(file);
  if (typeof opened !== "number") return choose(opened);
  say(() => t("added", opened));
  redraw();
});

await choose({});
// It fetches the whole site, so it waits for the models. Without it, as on plain HTTP, the page only loses working offline.
navigator.serviceWorker?.register("offline.js").catch(() => {});
