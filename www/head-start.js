// Starts fetching what typing needs while the rest of the page's code is still on its way.

import { make, stored } from "./dom.js";
import { language } from "./i18n.js";

/** @type {import("./pkg/index.js").Script} The script that the page opens in. */
export const firstScript =
  (stored.get("script") ?? (language === "zh-Hant" ? "hant" : "hans")) === "hant" ? "hant" : "hans";

// After the first visit, which stores its script, the package has these files in its own cache.
if (!stored.get("script") && !["#check", "#abbreviate"].includes(location.hash))
  for (const file of [`models/lm-${firstScript}-tiny.bin`, "wasm/converter.wasm"])
    document.head.append(make("link", { rel: "preload", as: "fetch", crossOrigin: "", href: `pkg/${file}` }));
