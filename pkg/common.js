// pkg/errors.js
function failure(code, message, cause) {
	const name = code === "ABORTED" ? "AbortError" : "HanlatticeError";
	return Object.assign(new Error(message, cause === void 0 ? {} : { cause }), {
		name,
		code
	});
}
function isFailure(error) {
	return error instanceof Error && ["HanlatticeError", "AbortError"].includes(error.name) && typeof Reflect.get(error, "code") === "string";
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function warnOfLostWords(error) {
	console.warn("hanlattice cannot keep the learnt words:", error);
}
// pkg/arguments.js
const LONGEST = 2e7;
const describe = (value) => typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : typeof value === "object" && value ? "an object" : String(value);
function invalid(name, expected, value) {
	throw failure("INVALID_ARGUMENT", `${name} should be ${expected}, not ${describe(value)}`);
}
function text(value, name = "the text") {
	if (typeof value !== "string") invalid(name, "a string", value);
	if (value.length > LONGEST) throw failure("TOO_LARGE", `${name} is too large: ${value.length} UTF-16 units`);
	return value;
}
function count(value, name) {
	if (!Number.isInteger(value) || value < 0) invalid(name, "a whole number, zero or more", value);
	return Math.min(value, 2 ** 31);
}
function oneOf(value, name, allowed) {
	if (value !== void 0 && !allowed.includes(value)) invalid(name, allowed.map(describe).join(" or "), value);
	return value;
}
function object(value) {
	if (value !== void 0 && (typeof value !== "object" || Array.isArray(value))) invalid("the options", "an object", value);
	return value ?? {};
}
function bytesOf(value) {
	if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
	return Object.prototype.toString.call(value) === "[object ArrayBuffer]" ? new Uint8Array(value) : void 0;
}
const flag = (value, name) => typeof value === "boolean" ? value : invalid(name, "true or false", value);
const texts = (value, name) => Array.isArray(value) ? value.map((item) => text(item, `each of ${name}`)) : invalid(name, "an array of strings", value);
function settings(checks, given, defaults = {}) {
	const result = { ...defaults };
	for (const [name, value] of Object.entries(object(given))) if (value !== void 0 && Object.hasOwn(checks, name)) result[name] = checks[name](value, name);
	return result;
}
function restorer(input) {
	const originals = input.match(/[\ud800-\udfff\ufffd]/gu);
	if (!originals) return (result) => result;
	let next = 0;
	return (result) => result.replace(/\ufffd/g, () => originals[next++ % originals.length]);
}
// pkg/catalogue.js
function scriptOf(options) {
	return oneOf(options.script, "script", ["hans", "hant"]);
}
function packaged(catalogue, name, option) {
	const found = catalogue.find((file) => file.name === `${name}.bin`);
	if (!found) throw failure("INVALID_ARGUMENT", `this entry point has no models: import "hanlattice/models/${name}" and pass it as ${option}`);
	return found;
}
function isName(model) {
	return model === void 0 || typeof model === "string" && !/[./:]/.test(model);
}
function languageModel(catalogue, { model }, script = "hans") {
	if (!isName(model)) return model;
	return packaged(catalogue, `lm-${script}-${oneOf(model, "model", [
		"tiny",
		"small",
		"large",
		"cfs"
	]) ?? "small"}`, "model");
}
// pkg/job-options.js
const share = (value, name) => typeof value === "number" && value >= 0 && value <= 1 ? value : invalid(name, "a number from 0 to 1", value);
const region = (value, name) => oneOf(value, name, [
	"cn",
	"tw",
	"hk"
]);
const CHECK = {
	errors: texts,
	limit: count,
	threshold: share
};
const ANNOTATE = {
	limit: count,
	dictionary: flag,
	force: flag,
	context: text,
	region
};
// pkg/load-options.js
function checkLoadOptions(options) {
	const { signal, onProgress, onPersistError, cache, baseUrl } = options;
	for (const [name, listener] of Object.entries({
		onProgress,
		onPersistError
	})) if (listener !== void 0 && typeof listener !== "function") invalid(name, "a function", listener);
	if (signal !== void 0 && typeof signal?.addEventListener !== "function") invalid("signal", "an AbortSignal", signal);
	if (cache !== void 0) flag(cache, "cache");
	if (baseUrl !== void 0 && !["string", "object"].includes(typeof baseUrl)) invalid("baseUrl", "a string or a URL", baseUrl);
	return options;
}
// pkg/download.js
async function builtIn(name) {
	const { process } = globalThis;
	return process?.getBuiltinModule?.(name) ?? await import(
		/* webpackIgnore: true */
		/* @vite-ignore */
		name
);
}
async function* readFile(url) {
	yield* (await builtIn("node:fs")).createReadStream(url, { highWaterMark: 1 << 18 });
}
async function* readStream(stream) {
	const reader = stream?.getReader();
	try {
		for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) yield piece.value;
	} finally {
		reader?.cancel().catch(() => {});
	}
}
async function* download(url, init) {
	try {
		if (url.protocol === "file:" && "process" in globalThis) return yield* readFile(url);
		const response = await fetch(url, init);
		if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
		yield* readStream(response.body);
	} catch (error) {
		if (isFailure(error)) throw error;
		throw failure("DOWNLOAD_FAILED", `cannot download ${url}: ${messageOf(error)}`, error);
	}
}
function absolute(url) {
	const { location, process } = globalThis;
	const base = location?.href ?? `file://${encodeURI(process?.cwd().replaceAll("\\", "/") ?? "")}/`;
	try {
		return new URL(url, base);
	} catch (error) {
		throw failure("INVALID_ARGUMENT", `${url} is not a URL`, error);
	}
}
// pkg/wasm/converter.js
var converter_default = {
	name: "converter.wasm",
	get url() {
		return new URL("./wasm/converter.wasm", import.meta.url).href;
	},
	bytes: 366403,
	digest: "5925e0418fd8e98a"
};
// pkg/wasm/hanlattice.js
var hanlattice_default = {
	name: "hanlattice.wasm",
	get url() {
		return new URL("./wasm/hanlattice.wasm", import.meta.url).href;
	},
	bytes: 766501,
	digest: "2808e5d3a35b6b9f"
};
// pkg/converter-parts.js
const partsOf = /* @__PURE__ */ new WeakMap();
// pkg/worker-liveness.js
const LINGER = 500;
const PROBE = 1500;
const MISSES = 3;
function underLock(name) {
	let held;
	let [running, timer] = [0, 0];
	const take = () => new Promise((resolve) => {
		navigator.locks.request(name, () => new Promise(resolve)).catch(() => resolve(() => {}));
	});
	return async (work) => {
		running++;
		clearTimeout(timer);
		held ??= take();
		const release = await held;
		await work();
		if (--running > 0) return;
		timer = setTimeout(() => {
			held = void 0;
			release();
		}, LINGER);
	};
}
function watchLock(name, onDeath) {
	let [misses, timer] = [0, 0];
	async function probe() {
		misses = (await navigator.locks.query().catch(() => void 0))?.held?.every((lock) => lock.name !== name) ? misses + 1 : 0;
		if (misses >= MISSES && timer) onDeath();
	}
	return (busy) => {
		if (busy) timer ||= setInterval(probe, PROBE);
		else {
			clearInterval(timer);
			[misses, timer] = [0, 0];
		}
	};
}
export { ANNOTATE, CHECK, absolute, builtIn, bytesOf, checkLoadOptions, converter_default, count, download, failure, flag, hanlattice_default, invalid, isFailure, isName, languageModel, messageOf, object, oneOf, packaged, partsOf, readStream, restorer, scriptOf, settings, text, texts, underLock, warnOfLostWords, watchLock };
