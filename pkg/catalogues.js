// pkg/models/abbr-en.js
var abbr_en_default = {
	name: "abbr-en.bin",
	get url() {
		return new URL("./models/abbr-en.bin", import.meta.url).href;
	},
	bytes: 694887,
	digest: "f882ef8bc9274031"
};
// pkg/models/abbr-zh.js
var abbr_zh_default = {
	name: "abbr-zh.bin",
	get url() {
		return new URL("./models/abbr-zh.bin", import.meta.url).href;
	},
	bytes: 3977428,
	digest: "08bfbc7fa1f6455c"
};
// pkg/models/lm-hans-cfs.js
var lm_hans_cfs_default = {
	name: "lm-hans-cfs.bin",
	get url() {
		return new URL("./models/lm-hans-cfs.bin", import.meta.url).href;
	},
	bytes: 2944316,
	digest: "3c35ea9fa3673cfe"
};
// pkg/models/lm-hans-large.js
var lm_hans_large_default = {
	name: "lm-hans-large.bin",
	get url() {
		return new URL("./models/lm-hans-large.bin", import.meta.url).href;
	},
	bytes: 9980739,
	digest: "83e46f3d07db3b9d"
};
// pkg/models/lm-hans-small.js
var lm_hans_small_default = {
	name: "lm-hans-small.bin",
	get url() {
		return new URL("./models/lm-hans-small.bin", import.meta.url).href;
	},
	bytes: 2494764,
	digest: "88dcbca69d678e18"
};
// pkg/models/lm-hans-tiny.js
var lm_hans_tiny_default = {
	name: "lm-hans-tiny.bin",
	get url() {
		return new URL("./models/lm-hans-tiny.bin", import.meta.url).href;
	},
	bytes: 998183,
	digest: "be4e9f73fce92944"
};
// pkg/models/lm-hant-cfs.js
var lm_hant_cfs_default = {
	name: "lm-hant-cfs.bin",
	get url() {
		return new URL("./models/lm-hant-cfs.bin", import.meta.url).href;
	},
	bytes: 2998631,
	digest: "51c4c1f55aafc609"
};
// pkg/models/lm-hant-large.js
var lm_hant_large_default = {
	name: "lm-hant-large.bin",
	get url() {
		return new URL("./models/lm-hant-large.bin", import.meta.url).href;
	},
	bytes: 9981191,
	digest: "a49b3145c2253000"
};
// pkg/models/lm-hant-small.js
var lm_hant_small_default = {
	name: "lm-hant-small.bin",
	get url() {
		return new URL("./models/lm-hant-small.bin", import.meta.url).href;
	},
	bytes: 2495109,
	digest: "be749c8292dafa96"
};
// pkg/models/lm-hant-tiny.js
var lm_hant_tiny_default = {
	name: "lm-hant-tiny.bin",
	get url() {
		return new URL("./models/lm-hant-tiny.bin", import.meta.url).href;
	},
	bytes: 997916,
	digest: "c867e4d8185b0d00"
};
// pkg/models/spell-hans.js
var spell_hans_default = {
	name: "spell-hans.bin",
	get url() {
		return new URL("./models/spell-hans.bin", import.meta.url).href;
	},
	bytes: 1441346,
	digest: "58bf23f4bb99acb3"
};
// pkg/models/spell-hant.js
var spell_hant_default = {
	name: "spell-hant.bin",
	get url() {
		return new URL("./models/spell-hant.bin", import.meta.url).href;
	},
	bytes: 1370052,
	digest: "e719dab594ca60b0"
};
// pkg/load/catalogues.js
const simplified = () => [
	lm_hans_tiny_default,
	lm_hans_small_default,
	lm_hans_large_default,
	lm_hans_cfs_default
];
const converterModels = () => [
	...simplified(),
	lm_hant_tiny_default,
	lm_hant_small_default,
	lm_hant_large_default,
	lm_hant_cfs_default
];
const correctorModels = () => [
	...converterModels(),
	spell_hans_default,
	spell_hant_default
];
const abbreviatorModels = () => [
	...simplified(),
	abbr_zh_default,
	abbr_en_default
];
export { abbreviatorModels, converterModels, correctorModels };
