import { ANNOTATE, CHECK, absolute, bytesOf, checkLoadOptions, converter_default, count, download, failure, flag, hanlattice_default, invalid, isFailure, isName, languageModel, messageOf, object, oneOf, packaged, partsOf, readStream, restorer, scriptOf, settings, text, texts, warnOfLostWords } from "./common.js";
// pkg/handle.js
var Handle = class {
	#inner;
	#release;
	constructor(inner, release = () => {}) {
		this.#inner = inner;
		this.#release = release;
	}
	get inner() {
		if (!this.#inner) throw failure("DISPOSED", "this object has been disposed of");
		return this.#inner;
	}
	dispose = () => {
		this.#inner?.free();
		this.#inner = void 0;
		this.#release();
	};
};
function tried(job, trial) {
	try {
		trial();
		return job;
	} catch (error) {
		job.dispose();
		throw error;
	}
}
// pkg/big5.js
let rows;
async function prepareBig5() {
	try {
		if (rows || new TextDecoder("big5").decode(Uint8Array.of(157, 239)) === "嘅") return;
	} catch {
		return;
	}
	const table = (await import("./big5.js")).default;
	rows = new Map(Object.entries(table).map(([lead, row]) => [Number(lead), row.split(" ")]));
}
function decode(bytes) {
	const host = new TextDecoder("big5", { fatal: true });
	let [text, done] = ["", 0];
	for (let at = 0; at < bytes.length; at += bytes[at] < 128 ? 1 : 2) {
		const row = rows?.get(bytes[at]);
		if (!row && bytes[at] !== 128 && bytes[at] !== 255) continue;
		const character = row?.[bytes[at + 1] - 64];
		if (!character) return void 0;
		text += host.decode(bytes.subarray(done, at)) + character;
		done = at + 2;
	}
	return text + host.decode(bytes.subarray(done));
}
const big5Decoder = () => rows && decode;
// pkg/wasm/bindings.js
var Abbreviator = class Abbreviator {
	static __wrap(ptr) {
		const obj = Object.create(Abbreviator.prototype);
		obj.__wbg_ptr = ptr;
		AbbreviatorFinalization.register(obj, obj.__wbg_ptr, obj);
		return obj;
	}
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		AbbreviatorFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_abbreviator_free(ptr, 0);
	}
	add_pair(short, full) {
		let ptr0, len0, ptr1, len1;
		try {
			ptr0 = passStringToWasm0(short, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len0 = WASM_VECTOR_LEN;
			ptr1 = passStringToWasm0(full, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len1 = WASM_VECTOR_LEN;
		} catch (e) {
			if (ptr1) wasm.__wbindgen_free(ptr1, len1 * 1, 1);
			if (ptr0) wasm.__wbindgen_free(ptr0, len0 * 1, 1);
			throw e;
		}
		const ret = wasm.abbreviator_add_pair(this.__wbg_ptr, ptr0, len0, ptr1, len1);
		if (ret[1]) throw takeFromExternrefTable0(ret[0]);
	}
	annotate(text, options) {
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.abbreviator_annotate(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	definitions(text) {
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.abbreviator_definitions(this.__wbg_ptr, ptr0, len0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	static english(model) {
		_assertClass(model, Model);
		const ret = wasm.abbreviator_english(model.__wbg_ptr);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return Abbreviator.__wrap(ret[0]);
	}
	expand(short, options) {
		const ptr0 = passStringToWasm0(short, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.abbreviator_expand(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	constructor(model, language, script) {
		_assertClass(model, Model);
		_assertClass(language, Model);
		const ret = wasm.abbreviator_new(model.__wbg_ptr, language.__wbg_ptr, script);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		this.__wbg_ptr = ret[0];
		AbbreviatorFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
	remove_pair(short, full) {
		let ptr0, len0, ptr1, len1;
		try {
			ptr0 = passStringToWasm0(short, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len0 = WASM_VECTOR_LEN;
			ptr1 = passStringToWasm0(full, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len1 = WASM_VECTOR_LEN;
		} catch (e) {
			if (ptr1) wasm.__wbindgen_free(ptr1, len1 * 1, 1);
			if (ptr0) wasm.__wbindgen_free(ptr0, len0 * 1, 1);
			throw e;
		}
		return wasm.abbreviator_remove_pair(this.__wbg_ptr, ptr0, len0, ptr1, len1) !== 0;
	}
	suggest(full, options) {
		const ptr0 = passStringToWasm0(full, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.abbreviator_suggest(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
};
if (Symbol.dispose) Abbreviator.prototype[Symbol.dispose] = Abbreviator.prototype.free;
var Composition = class Composition {
	static __wrap(ptr) {
		const obj = Object.create(Composition.prototype);
		obj.__wbg_ptr = ptr;
		CompositionFinalization.register(obj, obj.__wbg_ptr, obj);
		return obj;
	}
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		CompositionFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_composition_free(ptr, 0);
	}
	backspace() {
		return wasm.composition_backspace(this.__wbg_ptr);
	}
	choose(index) {
		const ret = wasm.composition_choose(this.__wbg_ptr, index);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	clear() {
		return wasm.composition_clear(this.__wbg_ptr);
	}
	commit() {
		return wasm.composition_commit(this.__wbg_ptr);
	}
	commit_raw() {
		return wasm.composition_commit_raw(this.__wbg_ptr);
	}
	delete() {
		return wasm.composition_delete(this.__wbg_ptr);
	}
	move_caret(by) {
		return wasm.composition_move_caret(this.__wbg_ptr, by);
	}
	set_context(text) {
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		return wasm.composition_set_context(this.__wbg_ptr, ptr0, len0);
	}
	set_page(page) {
		return wasm.composition_set_page(this.__wbg_ptr, page);
	}
	state() {
		return wasm.composition_state(this.__wbg_ptr);
	}
	type_keys(keys) {
		const ptr0 = passStringToWasm0(keys, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.composition_type_keys(this.__wbg_ptr, ptr0, len0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	undo() {
		return wasm.composition_undo(this.__wbg_ptr);
	}
};
if (Symbol.dispose) Composition.prototype[Symbol.dispose] = Composition.prototype.free;
var Converter = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		ConverterFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_converter_free(ptr, 0);
	}
	add_word(word, reading) {
		let ptr0, len0, ptr1, len1;
		try {
			ptr0 = passStringToWasm0(word, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len0 = WASM_VECTOR_LEN;
			ptr1 = passStringToWasm0(reading, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len1 = WASM_VECTOR_LEN;
		} catch (e) {
			if (ptr1) wasm.__wbindgen_free(ptr1, len1 * 1, 1);
			if (ptr0) wasm.__wbindgen_free(ptr0, len0 * 1, 1);
			throw e;
		}
		const ret = wasm.converter_add_word(this.__wbg_ptr, ptr0, len0, ptr1, len1);
		if (ret[1]) throw takeFromExternrefTable0(ret[0]);
	}
	compose(options, dates) {
		const ret = wasm.converter_compose(this.__wbg_ptr, options, dates);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return Composition.__wrap(ret[0]);
	}
	convert(input, options) {
		let deferred3_0;
		let deferred3_1;
		try {
			const ptr0 = passStringToWasm0(input, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			const len0 = WASM_VECTOR_LEN;
			const ret = wasm.converter_convert(this.__wbg_ptr, ptr0, len0, options);
			var ptr2 = ret[0];
			var len2 = ret[1];
			if (ret[3]) {
				ptr2 = 0;
				len2 = 0;
				throw takeFromExternrefTable0(ret[2]);
			}
			deferred3_0 = ptr2;
			deferred3_1 = len2;
			return getStringFromWasm0(ptr2, len2);
		} finally {
			wasm.__wbindgen_free(deferred3_0, deferred3_1, 1);
		}
	}
	export_dictionary() {
		let deferred1_0;
		let deferred1_1;
		try {
			const ret = wasm.converter_export_dictionary(this.__wbg_ptr);
			deferred1_0 = ret[0];
			deferred1_1 = ret[1];
			return getStringFromWasm0(ret[0], ret[1]);
		} finally {
			wasm.__wbindgen_free(deferred1_0, deferred1_1, 1);
		}
	}
	forget_word(word) {
		const ptr0 = passStringToWasm0(word, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		return wasm.converter_forget_word(this.__wbg_ptr, ptr0, len0) !== 0;
	}
	import_dictionary(text, replace) {
		const val2 = +replace;
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.converter_import_dictionary(this.__wbg_ptr, ptr0, len0, val2);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	lattice(input, options) {
		const ptr0 = passStringToWasm0(input, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.converter_lattice(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	constructor(language, script) {
		_assertClass(language, Model);
		const ret = wasm.converter_new(language.__wbg_ptr, script);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		this.__wbg_ptr = ret[0];
		ConverterFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) Converter.prototype[Symbol.dispose] = Converter.prototype.free;
var Corrector = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		CorrectorFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_corrector_free(ptr, 0);
	}
	add_correction(wrong, right) {
		let ptr0, len0, ptr1, len1;
		try {
			ptr0 = passStringToWasm0(wrong, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len0 = WASM_VECTOR_LEN;
			ptr1 = passStringToWasm0(right, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len1 = WASM_VECTOR_LEN;
		} catch (e) {
			if (ptr1) wasm.__wbindgen_free(ptr1, len1 * 1, 1);
			if (ptr0) wasm.__wbindgen_free(ptr0, len0 * 1, 1);
			throw e;
		}
		const ret = wasm.corrector_add_correction(this.__wbg_ptr, ptr0, len0, ptr1, len1);
		if (ret[1]) throw takeFromExternrefTable0(ret[0]);
	}
	alternatives(clause, options) {
		const ptr0 = passStringToWasm0(clause, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.corrector_alternatives(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	check(text, options) {
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.corrector_check(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	codes(text) {
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.corrector_codes(this.__wbg_ptr, ptr0, len0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
	ignore(before, original, after) {
		let ptr0, len0, ptr1, len1, ptr2, len2;
		try {
			ptr0 = passStringToWasm0(before, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len0 = WASM_VECTOR_LEN;
			ptr1 = passStringToWasm0(original, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len1 = WASM_VECTOR_LEN;
			ptr2 = passStringToWasm0(after, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
			len2 = WASM_VECTOR_LEN;
		} catch (e) {
			if (ptr2) wasm.__wbindgen_free(ptr2, len2 * 1, 1);
			if (ptr1) wasm.__wbindgen_free(ptr1, len1 * 1, 1);
			if (ptr0) wasm.__wbindgen_free(ptr0, len0 * 1, 1);
			throw e;
		}
		const ret = wasm.corrector_ignore(this.__wbg_ptr, ptr0, len0, ptr1, len1, ptr2, len2);
		if (ret[1]) throw takeFromExternrefTable0(ret[0]);
	}
	constructor(language, spelling, script) {
		_assertClass(language, Model);
		_assertClass(spelling, Model);
		const ret = wasm.corrector_new(language.__wbg_ptr, spelling.__wbg_ptr, script);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		this.__wbg_ptr = ret[0];
		CorrectorFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
	remove_word(word) {
		const ptr0 = passStringToWasm0(word, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		return wasm.corrector_remove_word(this.__wbg_ptr, ptr0, len0) !== 0;
	}
	script_of(text) {
		const ptr0 = passStringToWasm0(text, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN;
		const ret = wasm.corrector_script_of(this.__wbg_ptr, ptr0, len0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return takeFromExternrefTable0(ret[0]);
	}
};
if (Symbol.dispose) Corrector.prototype[Symbol.dispose] = Corrector.prototype.free;
var Model = class Model {
	static __wrap(ptr) {
		const obj = Object.create(Model.prototype);
		obj.__wbg_ptr = ptr;
		ModelFinalization.register(obj, obj.__wbg_ptr, obj);
		return obj;
	}
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		ModelFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_model_free(ptr, 0);
	}
	english() {
		return wasm.model_english(this.__wbg_ptr) !== 0;
	}
	traditional() {
		return wasm.model_traditional(this.__wbg_ptr) !== 0;
	}
};
if (Symbol.dispose) Model.prototype[Symbol.dispose] = Model.prototype.free;
var ModelFile = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		ModelFileFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_modelfile_free(ptr, 0);
	}
	abbreviation() {
		const ptr = this.__destroy_into_raw();
		const ret = wasm.modelfile_abbreviation(ptr);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return Model.__wrap(ret[0]);
	}
	append(piece) {
		const ret = wasm.modelfile_append(this.__wbg_ptr, piece);
		if (ret[1]) throw takeFromExternrefTable0(ret[0]);
	}
	language() {
		const ptr = this.__destroy_into_raw();
		const ret = wasm.modelfile_language(ptr);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return Model.__wrap(ret[0]);
	}
	constructor() {
		const ret = wasm.modelfile_new();
		this.__wbg_ptr = ret;
		ModelFileFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
	spelling() {
		const ptr = this.__destroy_into_raw();
		const ret = wasm.modelfile_spelling(ptr);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		return Model.__wrap(ret[0]);
	}
};
if (Symbol.dispose) ModelFile.prototype[Symbol.dispose] = ModelFile.prototype.free;
function decode_text(bytes, label, big5) {
	var ptr0 = isLikeNone(label) ? 0 : passStringToWasm0(label, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
	var len0 = WASM_VECTOR_LEN;
	const ret = wasm.decode_text(bytes, ptr0, len0, isLikeNone(big5) ? 0 : addToExternrefTable0(big5));
	if (ret[2]) throw takeFromExternrefTable0(ret[1]);
	return takeFromExternrefTable0(ret[0]);
}
function __wbg_get_imports() {
	return {
		__proto__: null,
		"./bindings_bg.js": {
			__proto__: null,
			__wbg___wbindgen_is_falsy_d864b623500ae65d: function(arg0) {
				return !arg0;
			},
			__wbg___wbindgen_is_null_c22311b1cc228e3a: function(arg0) {
				return arg0 === null;
			},
			__wbg___wbindgen_is_undefined_be5b34249ff1fc15: function(arg0) {
				return arg0 === void 0;
			},
			__wbg___wbindgen_number_get_934b640d0889af78: function(arg0, arg1) {
				const obj = arg1;
				const ret = typeof obj === "number" ? obj : void 0;
				getDataViewMemory0().setFloat64((arg0 >>> 0) + 8, isLikeNone(ret) ? 0 : ret, true);
				getDataViewMemory0().setInt32(arg0 >>> 0, !isLikeNone(ret), true);
			},
			__wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
				const obj = arg1;
				const ret = typeof obj === "string" ? obj : void 0;
				var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
				var len1 = WASM_VECTOR_LEN;
				getDataViewMemory0().setInt32((arg0 >>> 0) + 4, len1, true);
				getDataViewMemory0().setInt32(arg0 >>> 0, ptr1, true);
			},
			__wbg___wbindgen_throw_4c88d8bf264fd984: function(arg0, arg1) {
				throw new Error(getStringFromWasm0(arg0, arg1));
			},
			__wbg_call_a410eb4b59ed5965: function() {
				return handleError(function(arg0, arg1, arg2) {
					return arg0.call(arg1, arg2);
				}, arguments);
			},
			__wbg_decode_9eab8a488d821a70: function() {
				return handleError(function(arg0, arg1, arg2) {
					const ptr1 = passStringToWasm0(arg1.decode(arg2), wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
					const len1 = WASM_VECTOR_LEN;
					getDataViewMemory0().setInt32((arg0 >>> 0) + 4, len1, true);
					getDataViewMemory0().setInt32(arg0 >>> 0, ptr1, true);
				}, arguments);
			},
			__wbg_encoding_ac070c6a8dc39752: function(arg0, arg1) {
				const ptr1 = passStringToWasm0(arg1.encoding, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
				const len1 = WASM_VECTOR_LEN;
				getDataViewMemory0().setInt32((arg0 >>> 0) + 4, len1, true);
				getDataViewMemory0().setInt32(arg0 >>> 0, ptr1, true);
			},
			__wbg_error_757e9472f8410341: function(arg0, arg1) {
				let deferred0_0;
				let deferred0_1;
				try {
					deferred0_0 = arg0;
					deferred0_1 = arg1;
					console.error(getStringFromWasm0(arg0, arg1));
				} finally {
					wasm.__wbindgen_free(deferred0_0, deferred0_1, 1);
				}
			},
			__wbg_fromCodePoint_84793ae8d520c4b9: function() {
				return handleError(function(arg0) {
					return String.fromCodePoint(arg0 >>> 0);
				}, arguments);
			},
			__wbg_from_eac91875c8a5ffa4: function(arg0) {
				return Array.from(arg0);
			},
			__wbg_getTime_edc91481cbc4cd78: function(arg0) {
				return arg0.getTime();
			},
			__wbg_getTimezoneOffset_87127d92c2c117e9: function(arg0) {
				return arg0.getTimezoneOffset();
			},
			__wbg_get_d7176cfb76d71114: function(arg0, arg1) {
				return arg0[arg1 >>> 0];
			},
			__wbg_keys_105f5c0857898f84: function(arg0) {
				return Object.keys(arg0);
			},
			__wbg_length_186163212ffe79c3: function(arg0) {
				return arg0.length;
			},
			__wbg_length_b03a0fabb109b1e9: function(arg0) {
				return arg0.length;
			},
			__wbg_new_0_36d738a0c8cfac43: function() {
				return /* @__PURE__ */ new Date();
			},
			__wbg_new_37eb45aaf5eeb820: function() {
				return new Array();
			},
			__wbg_new_787b9fb330d55d78: function(arg0, arg1) {
				return new Error(getStringFromWasm0(arg0, arg1));
			},
			__wbg_new_bb74001155cb8ca8: function() {
				return /* @__PURE__ */ new Error();
			},
			__wbg_new_cd4348290afae586: function() {
				return /* @__PURE__ */ new Object();
			},
			__wbg_new_with_label_and_options_67e60607a3699660: function() {
				return handleError(function(arg0, arg1, arg2) {
					return new TextDecoder(getStringFromWasm0(arg0, arg1), arg2);
				}, arguments);
			},
			__wbg_prototypesetcall_13162965d1fe7aa3: function(arg0, arg1, arg2) {
				Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0, arg1), arg2);
			},
			__wbg_set_2793479888329cb6: function() {
				return handleError(function(arg0, arg1, arg2) {
					return Reflect.set(arg0, arg1, arg2);
				}, arguments);
			},
			__wbg_set_d2d33b52458e984a: function(arg0, arg1, arg2) {
				arg0[arg1 >>> 0] = arg2;
			},
			__wbg_set_e4b9a833d288759a: function(arg0, arg1, arg2) {
				arg0[arg1] = arg2;
			},
			__wbg_set_fatal_2795f19bd68fd874: function(arg0, arg1) {
				arg0.fatal = arg1 !== 0;
			},
			__wbg_set_name_822e3903f3184979: function(arg0, arg1, arg2) {
				arg0.name = getStringFromWasm0(arg1, arg2);
			},
			__wbg_stack_575c4e0918581b9c: function(arg0, arg1) {
				const ptr1 = passStringToWasm0(arg1.stack, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
				const len1 = WASM_VECTOR_LEN;
				getDataViewMemory0().setInt32((arg0 >>> 0) + 4, len1, true);
				getDataViewMemory0().setInt32(arg0 >>> 0, ptr1, true);
			},
			__wbg_subarray_58f388a9247ac0bb: function(arg0, arg1, arg2) {
				return arg0.subarray(arg1 >>> 0, arg2 >>> 0);
			},
			__wbg_values_01b79ec198898dfb: function(arg0) {
				return Object.values(arg0);
			},
			__wbindgen_generic_0000000000000001: function(arg0) {
				return arg0;
			},
			__wbindgen_generic_0000000000000002: function(arg0, arg1) {
				return getStringFromWasm0(arg0, arg1);
			},
			__wbindgen_generic_0000000000000003: function(arg0) {
				return BigInt.asUintN(64, arg0);
			},
			__wbindgen_init_externref_table: function() {
				const table = wasm.__wbindgen_externrefs;
				table.set(0, void 0);
				table.set(1024, void 0);
				table.set(1025, null);
				table.set(1026, true);
				table.set(1027, false);
			}
		}
	};
}
const AbbreviatorFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_abbreviator_free(ptr, 1));
const CompositionFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_composition_free(ptr, 1));
const ConverterFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_converter_free(ptr, 1));
const CorrectorFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_corrector_free(ptr, 1));
const ModelFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_model_free(ptr, 1));
const ModelFileFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_modelfile_free(ptr, 1));
function addToExternrefTable0(obj) {
	const idx = wasm.__externref_table_alloc();
	wasm.__wbindgen_externrefs.set(idx, obj);
	return idx;
}
function _assertClass(instance, klass) {
	if (!(instance instanceof klass)) throw new Error(`expected instance of ${klass.name}`);
}
function getArrayU8FromWasm0(ptr, len) {
	ptr = ptr >>> 0;
	return getUint8ArrayMemory0().subarray(ptr / 1, ptr / 1 + len);
}
let cachedDataViewMemory0 = null;
function getDataViewMemory0() {
	if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || cachedDataViewMemory0.buffer.detached === void 0 && cachedDataViewMemory0.buffer !== wasm.memory.buffer) cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
	return cachedDataViewMemory0;
}
function getStringFromWasm0(ptr, len) {
	ptr = ptr >>> 0;
	return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
}
let cachedUint8ArrayMemory0 = null;
function getUint8ArrayMemory0() {
	if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
	return cachedUint8ArrayMemory0;
}
function handleError(f, args) {
	try {
		return f.apply(this, args);
	} catch (e) {
		const idx = addToExternrefTable0(e);
		wasm.__wbindgen_exn_store(idx);
	}
}
function isLikeNone(x) {
	return x === void 0 || x === null;
}
function passStringToWasm0(arg, malloc, realloc) {
	if (realloc === void 0) {
		const buf = cachedTextEncoder.encode(arg);
		const ptr = malloc(buf.length, 1) >>> 0;
		getUint8ArrayMemory0().subarray(ptr, ptr + buf.length).set(buf);
		WASM_VECTOR_LEN = buf.length;
		return ptr;
	}
	let len = arg.length;
	let ptr = malloc(len, 1) >>> 0;
	const mem = getUint8ArrayMemory0();
	let offset = 0;
	for (; offset < len; offset++) {
		const code = arg.charCodeAt(offset);
		if (code > 127) break;
		mem[ptr + offset] = code;
	}
	if (offset !== len) {
		if (offset !== 0) arg = arg.slice(offset);
		ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
		const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
		const ret = cachedTextEncoder.encodeInto(arg, view);
		offset += ret.written;
		ptr = realloc(ptr, len, offset, 1) >>> 0;
	}
	WASM_VECTOR_LEN = offset;
	return ptr;
}
function takeFromExternrefTable0(idx) {
	const value = wasm.__wbindgen_externrefs.get(idx);
	wasm.__externref_table_dealloc(idx);
	return value;
}
let cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
cachedTextDecoder.decode();
const MAX_SAFARI_DECODE_BYTES = 0x7ff00000;
let numBytesDecoded = 0;
function decodeText(bytes) {
	numBytesDecoded += bytes.length;
	if (numBytesDecoded >= MAX_SAFARI_DECODE_BYTES) {
		cachedTextDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
		cachedTextDecoder.decode();
		numBytesDecoded = bytes.length;
	}
	return cachedTextDecoder.decode(bytes);
}
const cachedTextEncoder = new TextEncoder();
if (!("encodeInto" in cachedTextEncoder)) cachedTextEncoder.encodeInto = function(arg, view) {
	const buf = cachedTextEncoder.encode(arg);
	view.set(buf);
	return {
		read: arg.length,
		written: buf.length
	};
};
let WASM_VECTOR_LEN = 0;
let wasm;
function __wbg_finalize_init(instance, module) {
	wasm = instance.exports;
	cachedDataViewMemory0 = null;
	cachedUint8ArrayMemory0 = null;
	wasm.__wbindgen_start();
	return wasm;
}
// pkg/engine.js
let running;
let [announceStart, announceWhole] = [];
const started = /* @__PURE__ */ new Promise((resolve) => {
	announceStart = resolve;
});
const startedWhole = /* @__PURE__ */ new Promise((resolve) => {
	announceWhole = resolve;
});
const isWhole = (exports) => exports !== void 0 && "corrector_new" in exports;
const hasEveryJob = () => isWhole(running);
const PAGE = 65536;
function takeOver(next, { memory, __wbindgen_externrefs: values }) {
	next.memory.grow(Math.max(0, memory.buffer.byteLength - next.memory.buffer.byteLength) / PAGE);
	new Uint8Array(next.memory.buffer).set(new Uint8Array(memory.buffer));
	const table = next.__wbindgen_externrefs;
	table.grow(Math.max(0, values.length - table.length));
	for (let index = 0; index < values.length; index++) table.set(index, values.get(index));
}
async function startWasm(pieces) {
	const parts = [];
	for await (const piece of pieces) parts.push(piece);
	const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
	parts.reduce((offset, part) => {
		bytes.set(part, offset);
		return offset + part.length;
	}, 0);
	try {
		const { instance, module } = await WebAssembly.instantiate(bytes, __wbg_get_imports());
		if (running && (hasEveryJob() || !isWhole(instance.exports))) return;
		const next = __wbg_finalize_init(instance, module);
		if (running) takeOver(next, running);
		running = next;
	} catch (error) {
		const cause = /^\s*</.test(new TextDecoder().decode(bytes.slice(0, 64))) ? "it is an HTML page, as a server sends for a missing file" : messageOf(error);
		throw failure("WASM_FAILED", `the WebAssembly module cannot start: ${cause}`, error);
	}
	announceStart();
	if (hasEveryJob()) announceWhole();
}
// pkg/shared.js
const entries = /* @__PURE__ */ new Map();
function start(key, job) {
	const [controller, holders] = [new AbortController(), /* @__PURE__ */ new Set()];
	const report = (...progress) => {
		entry.progress = progress;
		for (const listener of holders) listener(...progress);
	};
	const entry = {
		result: Promise.resolve().then(() => job.run(controller.signal, report)),
		controller,
		holders,
		progress: [0]
	};
	entries.set(key, entry);
	return entry;
}
function lease(key, job, signal, onProgress) {
	const entry = entries.get(key) ?? start(key, job);
	const result = entry.result;
	const listener = (...progress) => onProgress(...progress);
	entry.holders.add(listener);
	listener(...entry.progress);
	const release = () => {
		if (!entry.holders.delete(listener) || entry.holders.size > 0) return;
		entries.delete(key);
		entry.controller.abort();
		result.then(job.free, () => {});
	};
	return new Promise((resolve, reject) => {
		const fail = (error) => {
			release();
			reject(error);
		};
		const abort = () => fail(failure("ABORTED", "loading was aborted", signal.reason));
		if (signal.aborted) return abort();
		signal.addEventListener("abort", abort, { once: true });
		result.then((value) => resolve({
			value,
			release
		}), fail).finally(() => signal.removeEventListener("abort", abort));
	});
}
// pkg/cache.js
const NAME = "hanlattice";
const keyOf = ({ name, digest }) => `https://hanlattice.invalid/${name}?${digest}`;
async function attempt(use) {
	try {
		return await use(await caches.open(NAME));
	} catch {
		return;
	}
}
const hasCache = () => "caches" in globalThis;
async function readCached(file) {
	const response = await attempt((cache) => cache.match(keyOf(file)));
	return response && readStream(response.body);
}
async function writeCached(file, pieces) {
	await attempt(async (cache) => {
		const contents = new Blob(pieces);
		const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", await contents.arrayBuffer()));
		if (!Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("").startsWith(file.digest)) return;
		await cache.delete(keyOf(file), { ignoreSearch: true });
		await cache.put(keyOf(file), new Response(contents));
	});
}
// pkg/source.js
const failed = /* @__PURE__ */ new Set();
async function* once(bytes) {
	yield bytes;
}
async function* recorded(pieces, record) {
	for await (const piece of pieces) {
		record?.push(piece);
		yield piece;
	}
}
function remote(url, cached) {
	return async (signal, use) => {
		try {
			const pieces = cached && await readCached(cached);
			if (pieces) return await use(pieces);
		} catch {
			signal.throwIfAborted();
		}
		try {
			const record = cached && [];
			const result = await use(recorded(download(url, {
				signal,
				cache: failed.delete(url.href) ? "reload" : "default"
			}), record));
			if (cached && record) await writeCached(cached, record);
			return result;
		} catch (error) {
			failed.add(url.href);
			if (!isFailure(error) || error.code === "DOWNLOAD_FAILED") throw error;
			throw failure(error.code, `${url}: ${error.message}`, error.cause);
		}
	};
}
function locate(source, name, { baseUrl, cache }) {
	if (typeof source === "string" || source instanceof URL) {
		const url = absolute(source);
		return {
			url,
			read: remote(url)
		};
	}
	const bytes = bytesOf(source);
	if (bytes) return {
		bytes: bytes.length,
		read: (_, use) => use(once(bytes))
	};
	const file = source;
	if (typeof file?.stream === "function") return {
		bytes: file.size,
		read: (_, use) => use(readStream(file.stream()))
	};
	if (typeof file?.url !== "string") invalid(name, "a URL or the bytes of a file", source);
	const url = baseUrl === void 0 ? absolute(file.url) : new URL(file.name, absolute(String(baseUrl).replace(/\/?$/, "/")));
	return {
		url,
		bytes: file.bytes,
		read: remote(url, cache !== false && hasCache() ? file : void 0)
	};
}
// pkg/load.js
function job(file, use, free) {
	return {
		free,
		run(signal, report) {
			async function* counted(pieces) {
				let loaded = 0;
				for await (const piece of pieces) {
					signal.throwIfAborted();
					loaded += piece.length;
					report(loaded);
					yield piece;
				}
				report(loaded, loaded);
			}
			return file.read(signal, (pieces) => use(counted(pieces)));
		}
	};
}
async function openModel(kind, pieces) {
	let file;
	try {
		for await (const piece of pieces) {
			await started;
			file ??= new ModelFile();
			file.append(piece);
		}
	} catch (error) {
		file?.free();
		throw error;
	}
	await (kind === "language" ? started : startedWhole);
	return (file ?? new ModelFile())[kind]();
}
let wantingWhole = 0;
var Loader = class {
	#options;
	#converts;
	#controller = new AbortController();
	#progress = [];
	#leases = [];
	constructor(options, converts = false) {
		this.#converts = converts;
		this.#options = checkLoadOptions(object(options));
	}
	#lease(key, file, use, free) {
		const index = this.#progress.push([0, file.bytes ?? 0]) - 1;
		return lease(key, job(file, use, free), this.#controller.signal, (loaded, total) => {
			this.#progress[index] = [loaded, total ?? Math.max(loaded, file.bytes ?? 0)];
			const sum = (column) => this.#progress.reduce((all, row) => all + row[column], 0);
			if (loaded > 0) queueMicrotask(() => this.#options.onProgress?.({
				loaded: sum(0),
				total: sum(1)
			}));
		});
	}
	model(kind, source, name) {
		const model = this.#model(kind, source, name);
		model.catch(() => {});
		return model;
	}
	async #model(kind, source, name) {
		const file = locate(source, name, this.#options);
		const held = this.#lease(file.url ? `${kind} ${file.url}` : {}, file, (pieces) => openModel(kind, pieces), (model) => model.free());
		this.#leases.push(held);
		return (await held).value;
	}
	async #start() {
		const { wasm, cache } = this.#options;
		const start = (file, key) => this.#lease(key, locate(file, "wasm", { cache }), startWasm, () => {});
		const isOwn = wasm !== void 0 && wasm.name !== converter_default.name;
		if (this.#converts && !isOwn) {
			await null;
			if (wantingWhole === 0 && !hasEveryJob()) return void await start(wasm ?? converter_default, "converter wasm");
		}
		wantingWhole++;
		try {
			const held = await start(isOwn ? wasm : hanlattice_default, "wasm");
			if (hasEveryJob()) return;
			held.release();
			if (!this.#converts) throw failure("WASM_FAILED", "this job needs hanlattice.wasm, and was given converter.wasm");
		} finally {
			wantingWhole--;
		}
	}
	async run(build) {
		const { signal } = this.#options;
		const abort = () => this.#controller.abort(signal?.reason);
		const release = () => {
			for (const held of this.#leases) held.then((lease) => lease.release(), () => {});
		};
		if (signal?.aborted) abort();
		signal?.addEventListener("abort", abort);
		try {
			return (await Promise.all([
				this.#start(),
				build(release),
				prepareBig5()
			]))[1];
		} catch (error) {
			abort();
			release();
			throw error;
		} finally {
			signal?.removeEventListener("abort", abort);
		}
	}
};
// pkg/abbreviator.js
function abbreviator(handle) {
	const pair = (short, full) => [text(short, "the abbreviation"), text(full, "the full form")];
	return {
		dispose: handle.dispose,
		suggest: (full, options) => handle.inner.suggest(text(full), settings(ANNOTATE, options)),
		expand: (short, options) => handle.inner.expand(text(short), settings(ANNOTATE, options)),
		annotate: (text$7, options) => handle.inner.annotate(text(text$7), settings(ANNOTATE, options)),
		definitions: (text$8) => handle.inner.definitions(text(text$8)).map((found) => ({
			...found,
			short: text$8.slice(found.start, found.end)
		})),
		addPair: (short, full) => handle.inner.add_pair(...pair(short, full)),
		removePair: (short, full) => handle.inner.remove_pair(...pair(short, full))
	};
}
async function openAbbreviator(catalogue, given) {
	const options = object(given);
	const { abbreviationModel, pairs = [] } = options;
	const [script, language] = [scriptOf(options), oneOf(options.language, "language", ["zh", "en"])];
	if (!Array.isArray(pairs)) invalid("pairs", "an array of { short, full }", pairs);
	const loader = new Loader(options);
	return loader.run(async (release) => {
		const loading = loader.model("abbreviation", abbreviationModel ?? packaged(catalogue, `abbr-${language ?? "zh"}`, "abbreviationModel"), "abbreviationModel");
		const english = language === "en" || !language && abbreviationModel && (await loading).english();
		const [model, words] = await Promise.all([loading, english ? void 0 : loader.model("language", languageModel(catalogue, options), "model")]);
		const job = abbreviator(new Handle(words ? new Abbreviator(model, words, script ?? "hans") : Abbreviator.english(model), release));
		return tried(job, () => {
			for (const pair of pairs) job.addPair(pair?.short, pair?.full);
		});
	});
}
// pkg/flat.js
const BASE = 64;
const PER_NAT = 128;
var Flat = class {
	#written;
	#offset = 0;
	constructor(written) {
		this.#written = written;
	}
	count() {
		const digit = this.#written.charCodeAt(this.#offset++);
		return digit >= BASE ? digit - BASE + BASE * this.count() : digit;
	}
	score() {
		return (this.count() ? -1 : 1) * this.count() / PER_NAT;
	}
	text() {
		const length = this.count();
		this.#offset += length;
		return this.#written.slice(this.#offset - length, this.#offset);
	}
	list(item) {
		const items = [];
		for (let left = this.count(); left > 0; left--) items.push(item());
		return items;
	}
};
// pkg/composition.js
function distance(by) {
	if (!Number.isInteger(by) && Math.abs(by) !== 1e400) invalid("the distance", "a whole number", by);
	return Math.max(-(2 ** 30), Math.min(by, 2 ** 30));
}
const KINDS = [
	"sentence",
	"word",
	"next"
];
function stateOf(written) {
	const flat = new Flat(written);
	return {
		input: flat.text(),
		caret: flat.count(),
		preedit: flat.text(),
		preeditCaret: flat.count(),
		text: flat.text(),
		candidates: flat.list(() => ({
			text: flat.text(),
			kind: KINDS[flat.count()]
		})),
		page: flat.count(),
		hasNextPage: flat.count() > 0,
		canUndo: flat.count() > 0,
		committed: flat.text()
	};
}
function composition(inner, onDispose, learnt) {
	const handle = new Handle(inner, onDispose);
	return {
		dispose: handle.dispose,
		state: () => stateOf(handle.inner.state()),
		type: (keys) => stateOf(handle.inner.type_keys(text(keys, "the keys"))),
		backspace: () => stateOf(handle.inner.backspace()),
		delete: () => stateOf(handle.inner.delete()),
		moveCaret: (by) => stateOf(handle.inner.move_caret(distance(by))),
		setPage: (page) => stateOf(handle.inner.set_page(count(page, "the page"))),
		choose: (index) => learnt(stateOf(handle.inner.choose(count(index, "the index")))),
		undo: () => stateOf(handle.inner.undo()),
		commit: () => learnt(stateOf(handle.inner.commit())),
		commitRaw: () => learnt(stateOf(handle.inner.commit_raw())),
		clear: () => stateOf(handle.inner.clear()),
		setContext: (text$6) => stateOf(handle.inner.set_context(text(text$6).slice(-400)))
	};
}
// pkg/decode.js
const LARGEST = 64 << 20;
function decodeFile(file, encoding) {
	const bytes = bytesOf(file) ?? invalid("the file", "text or bytes", file);
	if (bytes.length > LARGEST) throw failure("TOO_LARGE", `the file is too large: ${bytes.length} bytes is past the limit of ${LARGEST}`);
	return decode_text(bytes, encoding, big5Decoder());
}
// pkg/word-store.js
const [DATABASE, ROWS] = ["hanlattice-words", "rows"];
const VERSION = 3;
const HEADER = `# hanlattice user dictionary, version ${VERSION}\n`;
const LARGE = 2e3;
const PAUSE = 2e3;
const wordOf = (row) => row.slice(0, row.indexOf("	")).replace(/^'/, "");
const missingFrom = (set, rows) => [...rows].filter((row) => !set.has(row));
var WordStore = class {
	#converter;
	#lang;
	#onError;
	#closed = new AbortController();
	#database;
	#channel;
	#saved = /* @__PURE__ */ new Set();
	#unconfirmed = /* @__PURE__ */ new Set();
	#timer;
	constructor(converter, lang, onError = warnOfLostWords) {
		this.#converter = converter;
		this.#lang = lang;
		this.#onError = onError;
	}
	async open() {
		try {
			this.#database = await new Promise((resolve, reject) => {
				const request = indexedDB.open(DATABASE);
				request.onupgradeneeded = () => request.result.createObjectStore(ROWS);
				request.onsuccess = () => resolve(request.result);
				request.onerror = () => reject(request.error);
			});
		} catch (error) {
			return this.#onError(error);
		}
		this.#database.onversionchange = () => this.#database?.close();
		this.#channel = new BroadcastChannel(`${DATABASE} ${this.#lang}`);
		this.#channel.onmessage = () => this.#sync();
		for (const name of ["pagehide", "visibilitychange"]) addEventListener(name, () => this.#sync(), { signal: this.#closed.signal });
		await this.#sync();
	}
	changed() {
		clearTimeout(this.#timer);
		if (this.#saved.size > LARGE) this.#timer = setTimeout(() => this.#sync(), PAUSE);
		else this.#sync();
	}
	#rows() {
		return new Set(this.#converter.export_dictionary().split("\n").slice(1, -1));
	}
	async #sync() {
		const database = this.#database;
		if (!database) return;
		const rows = this.#rows();
		const had = new Set([this.#saved, ...this.#unconfirmed].flatMap((set) => [...set]));
		const [added, removed] = [missingFrom(this.#saved, rows), missingFrom(rows, had)];
		this.#unconfirmed.add(rows);
		try {
			const stored = await this.#exchange(database, added, removed);
			if (this.#closed.signal.aborted) return;
			if (added.length + removed.length > 0) this.#channel?.postMessage(null);
			this.#takeIn(missingFrom(rows, stored), missingFrom(stored, rows));
			this.#saved = stored;
		} catch (error) {
			this.#onError(error);
		} finally {
			this.#unconfirmed.delete(rows);
		}
	}
	#exchange(database, added, removed) {
		return new Promise((resolve, reject) => {
			const transaction = database.transaction(ROWS, added.length + removed.length > 0 ? "readwrite" : "readonly");
			const [store, prefix] = [transaction.objectStore(ROWS), [this.#lang, VERSION]];
			for (const row of added) store.put(row, [...prefix, row]);
			for (const row of removed) store.delete([...prefix, row]);
			const all = store.getAll(IDBKeyRange.bound(prefix, [...prefix, []]));
			transaction.oncomplete = () => resolve(new Set(all.result));
			transaction.onabort = () => reject(transaction.error);
			transaction.commit?.();
		});
	}
	#takeIn(arrived, gone) {
		if (gone.length > 0) {
			const left = new Set([...arrived, ...missingFrom(new Set(gone), this.#rows())].map(wordOf));
			for (const word of gone.map(wordOf)) if (!left.has(word)) this.#converter.forget_word(word);
		}
		if (arrived.length > 0) this.#converter.import_dictionary(`${HEADER}${arrived.join("\n")}\n`, false);
	}
	close() {
		clearTimeout(this.#timer);
		this.#sync();
		this.#closed.abort();
		this.#channel?.close();
		this.#database?.close();
		this.#database = void 0;
	}
};
// pkg/converter.js
const INPUT = {
	layout: text,
	fuzzy: texts,
	typos: flag,
	punctuation: flag,
	learn: flag,
	predict: flag,
	emoji: flag,
	dates: flag
};
const CONVERT = {
	...INPUT,
	limit: count,
	context: text
};
function converter(inner, defaults, lang, release, store) {
	const changed = (result) => {
		store?.changed();
		return result;
	};
	const children = /* @__PURE__ */ new Set();
	const handle = new Handle(inner, release);
	const self = {
		convert(input, options) {
			const flat = new Flat(handle.inner.convert(text(input), settings(CONVERT, options, defaults)));
			const restore = restorer(input);
			return flat.list(() => {
				const score = flat.score();
				const segments = flat.list(() => ({
					text: restore(flat.text()),
					start: flat.count(),
					end: flat.count()
				}));
				return {
					text: segments.reduce((all, { text }) => all + text, ""),
					score,
					segments
				};
			});
		},
		lattice: (input, options) => handle.inner.lattice(text(input), settings(CONVERT, options, defaults)),
		compose(options) {
			const limit = count(object(options).pageSize ?? 5, "pageSize");
			const settings$2 = settings(CONVERT, options, defaults);
			const child = composition(handle.inner.compose({
				...settings$2,
				limit
			}, settings$2.dates ?? true), () => children.delete(child.dispose), changed);
			children.add(child.dispose);
			return child;
		},
		addWord: (word, reading = "") => changed(handle.inner.add_word(text(word, "the word"), text(reading, "the reading"))),
		forgetWord: (word) => changed(handle.inner.forget_word(text(word, "the word"))),
		exportDictionary: () => handle.inner.export_dictionary(),
		importDictionary(file, options) {
			const { replace = false, encoding } = settings({
				replace: flag,
				encoding: text
			}, options);
			const text$5 = typeof file === "string" ? text(file) : decodeFile(file, encoding);
			return changed(handle.inner.import_dictionary(text$5, replace));
		},
		dispose() {
			for (const dispose of children) dispose();
			store?.close();
			handle.dispose();
		}
	};
	partsOf.set(self, {
		lang,
		settings: (options) => settings(INPUT, options, defaults),
		children
	});
	return self;
}
async function openConverter(catalogue, given) {
	const options = object(given);
	const [script, defaults, loader] = [
		scriptOf(options),
		settings(INPUT, options),
		new Loader(options, true)
	];
	const persist = flag(options.persist ?? false, "persist");
	return loader.run(async (release) => {
		const language = await loader.model("language", languageModel(catalogue, options, script), "model");
		const [inner, lang] = [new Converter(language, script), language.traditional() ? "zh-Hant" : "zh-Hans"];
		const store = persist ? new WordStore(inner, lang, options.onPersistError) : void 0;
		const ime = converter(inner, defaults, lang, release, store);
		tried(ime, () => ime.convert(""));
		await store?.open();
		return ime;
	});
}
// pkg/corrector.js
function corrector(handle, defaults) {
	const settings$1 = (options) => settings(CHECK, options, defaults);
	const self = {
		dispose: handle.dispose,
		check: (text$1, options) => handle.inner.check(text(text$1), settings$1(options)),
		correct(text, options) {
			let [corrected, done] = ["", 0];
			for (const { start, end, suggestions } of self.check(text, options)) {
				corrected += text.slice(done, start) + suggestions[0].text;
				done = end;
			}
			return corrected + text.slice(done);
		},
		alternatives(clause, options) {
			const found = handle.inner.alternatives(text(clause), settings$1(options));
			const restore = restorer(clause);
			return found.map(({ text, score }) => ({
				text: restore(text),
				score
			}));
		},
		allow: (word) => self.addCorrection(word, word),
		addCorrection: (wrong, right) => handle.inner.add_correction(text(wrong, "the word"), text(right, "the correction")),
		removeWord: (word) => handle.inner.remove_word(text(word, "the word")),
		ignore(text$4, finding) {
			const [start, end] = [count(finding?.start, "the finding's start"), count(finding?.end, "the finding's end")];
			if (start >= end || end > text(text$4).length) invalid("the finding", "a part of the text", finding);
			handle.inner.ignore(text$4.slice(Math.max(0, start - 16), start), text$4.slice(start, end), text$4.slice(end, end + 16));
		},
		scriptOf: (text$2) => handle.inner.script_of(text(text$2)) ?? void 0,
		codes: (text$3) => handle.inner.codes(text(text$3)),
		decode: (file, encoding) => decodeFile(file, encoding === void 0 ? void 0 : text(encoding, "the encoding"))
	};
	return self;
}
async function openCorrector(catalogue, given) {
	const options = object(given);
	const [script, defaults, loader] = [
		scriptOf(options),
		settings(CHECK, options),
		new Loader(options)
	];
	return loader.run(async (release) => {
		const language = loader.model("language", languageModel(catalogue, options, script), "model");
		const loadSpelling = async () => {
			const own = script === void 0 && !isName(options.model) && (await language).traditional();
			const source = options.spellingModel ?? packaged(catalogue, `spell-${script ?? (own ? "hant" : "hans")}`, "spellingModel");
			return loader.model("spelling", source, "spellingModel");
		};
		const job = corrector(new Handle(new Corrector(...await Promise.all([language, loadSpelling()]), script), release), defaults);
		return tried(job, () => {
			job.check("");
			for (const word of texts(options.allow ?? [], "allow")) job.allow(word);
			for (const [wrong, right] of Object.entries(object(options.corrections))) job.addCorrection(wrong, right);
		});
	});
}
export { openAbbreviator, openConverter, openCorrector };
