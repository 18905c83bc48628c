// Starts fetching what typing needs while the rest of the page's code is still on its way.

import { stored } from "./dom.js";
import { language } from "./i18n.js";
import { loadConverter } from "./pkg/index.js";

/** @type {import("./pkg/index.js").Script} The script that the page opens in. */
export const firstScript =
  (stored.get("script") ?? (language === "zh-Hant" ? "hant" : "hans")) === "hant" ? "hant" : "hans";

const typesFirst = !["#check", "#abbreviate"].includes(location.hash);
// The page's own converter shares this one's downloads, and reports any failure.
const early = typesFirst ? loadConverter({ script: firstScript, model: "tiny" }).catch(() => {}) : undefined;

/** Lets go of what was fetched, once the page holds it or has no use for it. */
export const endHeadStart = async () => (await early)?.dispose();
