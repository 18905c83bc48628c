// Suggesting, expanding and annotating, in whichever language is typed.

import { byId, make, marked, percent } from "../dom.js";
import { t } from "../i18n.js";
import { jobs } from "../jobs.js";
import { panel } from "./panel.js";

const SLOTS = [jobs.chinese, jobs.english];
const DEFINING = "A hidden Markov model (HMM) labels each word. Unlike the WTO, an HMM never negotiates.";
/** @type {(text: string) => import("../pkg/worker.js").Abbreviator | undefined} */
const abbreviatorFor = (text) => (/\p{Script=Han}/u.test(text) ? jobs.chinese : jobs.english).job;

/** The script tells the mainland from Taiwan, but not Taiwan from Hong Kong. */
const region = () => (jobs.script === "hant" && /-(hk|mo)/i.test(navigator.language) ? "hk" : undefined);

/**
 * @template {{ text: string, probability: number, source: string }} Result
 * @param {string} name
 * @param {string} question
 * @param {Result[] | undefined} results
 * @param {(result: Result) => (Node | string)[]} detail
 */
function odds(name, question, results, detail) {
  /** @type {(result: Result) => HTMLElement} */
  const row = (result) => {
    const bar = make("span", { className: "bar-track" });
    bar.style.setProperty("--share", `${100 * result.probability}%`);
    const share = make("span", { className: "share" }, percent(result.probability));
    return make(
      "li",
      {},
      make("b", {}, result.text),
      bar,
      share,
      make("span", { className: "note" }, ...detail(result), t(result.source)),
    );
  };
  const empty = question.trim() ? [make("li", { className: "note" }, t("none"))] : [];
  return (
    results &&
    (() => byId(`${name}-results`).replaceChildren(...(results.length > 0 ? results.map(row) : empty)))
  );
}

const FULL = {
  hans: ["中国科学技术大学", "环境影响评价", "杭州蓝鲸网络科技有限公司", "messenger RNA"],
  hant: ["台灣師範大學", "環境影響評估", "全民健康保險", "messenger RNA"],
};
panel("suggest", FULL, SLOTS, async (full) =>
  odds(
    "suggest",
    full,
    await abbreviatorFor(full)?.suggest(full, { limit: 4, region: region() }),
    ({ kept }) => {
      const spans = kept.map((start) => ({
        start,
        end: start + String.fromCodePoint(full.codePointAt(start) ?? 0).length,
      }));
      return kept.length > 0 ? [marked(full, spans, (part) => make("mark", {}, part)), " · "] : [];
    },
  ),
);

const SHORT = { hans: ["人大", "沪", "泳协", "WTO"], hant: ["健保", "滬", "泳協", "WTO"] };
panel("expand", SHORT, SLOTS, async (short) =>
  odds(
    "expand",
    short,
    await abbreviatorFor(short)?.expand(short, { limit: 4, region: region() }),
    ({ gloss }) => (gloss ? [gloss, " · "] : []),
  ),
);

const TEXTS = {
  hans: [
    "北大和西安交通大学联合成立了海洋研究中心（以下简称“海研中心”）。西安交大表示，海研中心已获发改委支持。",
    DEFINING,
  ],
  hant: [
    "北大和西安交通大學聯合成立了海洋研究中心（以下簡稱「海研中心」）。西安交大表示，海研中心已獲國科會支持。",
    DEFINING,
  ],
};
panel("annotate", TEXTS, SLOTS, async (text) => () => {
  const article = byId("annotate-results");
  article.textContent = text;
  abbreviatorFor(text)?.attach(article, { region: region() });
});
