// pkg/base/errors.js
function failure(code, message, cause) {
	const name = code === "ABORTED" ? "AbortError" : "HanlatticeError";
	return Object.assign(new Error(message, cause === void 0 ? {} : { cause }), {
		name,
		code
	});
}
const disposedFailure = () => failure("DISPOSED", "this object has been disposed of");
function isFailure(error) {
	return error instanceof Error && ["HanlatticeError", "AbortError"].includes(error.name) && typeof Reflect.get(error, "code") === "string";
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function warnOfLostWords(error) {
	console.warn("hanlattice cannot keep the learnt words:", error);
}
// pkg/base/arguments.js
const MAX_TEXT_LENGTH = 2e7;
const MAX_COUNT = 2 ** 31;
const QUOTED_LENGTH = 40;
function describe(value) {
	if (typeof value === "string") return JSON.stringify(value.slice(0, QUOTED_LENGTH));
	return typeof value === "object" && value ? "an object" : String(value);
}
function invalid(name, expected, value) {
	throw failure("INVALID_ARGUMENT", `${name} should be ${expected}, not ${describe(value)}`);
}
function text(value, name = "the text") {
	if (typeof value !== "string") invalid(name, "a string", value);
	if (value.length > MAX_TEXT_LENGTH) throw failure("TOO_LARGE", `${name} is too large: ${value.length} UTF-16 units`);
	return value;
}
function count(value, name) {
	if (!Number.isInteger(value) || value < 0) invalid(name, "a whole number, zero or more", value);
	return Math.min(value, MAX_COUNT);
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
function options(checks, given, defaults = {}) {
	const result = { ...defaults };
	for (const [name, value] of Object.entries(object(given))) if (value !== void 0 && Object.hasOwn(checks, name)) result[name] = checks[name](value, name);
	return result;
}
function surrogateRestorer(input) {
	const originals = input.match(/[\ud800-\udfff\ufffd]/gu);
	if (!originals) return (result) => result;
	let next = 0;
	return (result) => result.replace(/\ufffd/g, () => originals[next++ % originals.length]);
}
// pkg/load/choose-model.js
function scriptOf(options) {
	return oneOf(options.script, "script", ["hans", "hant"]);
}
function packagedModel(catalogue, name, option) {
	const found = catalogue.find((file) => file.name === `${name}.bin`);
	if (!found) throw failure("INVALID_ARGUMENT", `this entry point has no models: import "hanlattice/models/${name}" and pass it as ${option}`);
	return found;
}
function isModelName(model) {
	return model === void 0 || typeof model === "string" && !/[./:]/.test(model);
}
function languageModelSource(catalogue, { model }, script = "hans") {
	if (!isModelName(model)) return model;
	return packagedModel(catalogue, `lm-${script}-${oneOf(model, "model", [
		"tiny",
		"small",
		"large",
		"cfs"
	]) ?? "small"}`, "model");
}
// pkg/wasm/converter.js
var converter_default = {
	name: "converter.wasm",
	get url() {
		return new URL("./wasm/converter.wasm", import.meta.url).href;
	},
	bytes: 314325,
	digest: "a3ea44e28806b379"
};
// pkg/wasm/hanlattice.js
var hanlattice_default = {
	name: "hanlattice.wasm",
	get url() {
		return new URL("./wasm/hanlattice.wasm", import.meta.url).href;
	},
	bytes: 765751,
	digest: "f10b5523e61940e5"
};
// pkg/load/download.js
async function nodeModule(name) {
	const { process } = globalThis;
	return process?.getBuiltinModule?.(name) ?? await import(
		/* webpackIgnore: true */
		/* @vite-ignore */
		name
);
}
const FILE_PIECE_BYTES = 1 << 18;
async function* readFile(url) {
	yield* (await nodeModule("node:fs")).createReadStream(url, { highWaterMark: FILE_PIECE_BYTES });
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
function absoluteUrl(url) {
	const { location, process } = globalThis;
	const base = location?.href ?? `file://${encodeURI(process?.cwd().replaceAll("\\", "/") ?? "")}/`;
	try {
		return new URL(url, base);
	} catch (error) {
		throw failure("INVALID_ARGUMENT", `${url} is not a URL`, error);
	}
}
// pkg/load/load-options.js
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
// pkg/jobs/job-options.js
const probability = (value, name) => typeof value === "number" && value >= 0 && value <= 1 ? value : invalid(name, "a number from 0 to 1", value);
const region = (value, name) => oneOf(value, name, [
	"cn",
	"tw",
	"hk"
]);
const CORRECTOR_OPTIONS = {
	errors: texts,
	limit: count,
	threshold: probability
};
const ABBREVIATOR_OPTIONS = {
	limit: count,
	dictionary: flag,
	force: flag,
	context: text,
	region
};
// pkg/jobs/converter-internals.js
const converterInternals = /* @__PURE__ */ new WeakMap();
// pkg/worker/liveness.js
const KEEP_LOCK_MS = 500;
const PROBE_INTERVAL_MS = 1500;
const MAX_MISSES = 3;
function lockedRunner(name) {
	let held;
	let running = 0;
	let timer = 0;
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
		}, KEEP_LOCK_MS);
	};
}
function watchLock(name, onDeath) {
	let misses = 0;
	let timer = 0;
	async function probe() {
		misses = (await navigator.locks.query().catch(() => void 0))?.held?.every((lock) => lock.name !== name) ? misses + 1 : 0;
		if (misses >= MAX_MISSES && timer) onDeath();
	}
	return (busy) => {
		if (busy) timer ||= setInterval(probe, PROBE_INTERVAL_MS);
		else {
			clearInterval(timer);
			misses = 0;
			timer = 0;
		}
	};
}
export { ABBREVIATOR_OPTIONS, CORRECTOR_OPTIONS, absoluteUrl, bytesOf, checkLoadOptions, converterInternals, converter_default, count, disposedFailure, download, failure, flag, hanlattice_default, invalid, isFailure, isModelName, languageModelSource, lockedRunner, messageOf, nodeModule, object, oneOf, options, packagedModel, readStream, scriptOf, surrogateRestorer, text, texts, warnOfLostWords, watchLock };
