// The packaged models that each job can use. A bundler keeps only the lists of the jobs that are loaded.

import abbrEn from "../models/abbr-en.js";
import abbrZh from "../models/abbr-zh.js";
import hansCfs from "../models/lm-hans-cfs.js";
import hansLarge from "../models/lm-hans-large.js";
import hansSmall from "../models/lm-hans-small.js";
import hansTiny from "../models/lm-hans-tiny.js";
import hantCfs from "../models/lm-hant-cfs.js";
import hantLarge from "../models/lm-hant-large.js";
import hantSmall from "../models/lm-hant-small.js";
import hantTiny from "../models/lm-hant-tiny.js";
import spellHans from "../models/spell-hans.js";
import spellHant from "../models/spell-hant.js";

const simplified = () => [hansTiny, hansSmall, hansLarge, hansCfs];

export const converterModels = () => [...simplified(), hantTiny, hantSmall, hantLarge, hantCfs];
export const correctorModels = () => [...converterModels(), spellHans, spellHant];
export const abbreviatorModels = () => [...simplified(), abbrZh, abbrEn];
