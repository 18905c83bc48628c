import { ABBREVIATOR_OPTIONS, CORRECTOR_OPTIONS, absoluteUrl, bytesOf, checkLoadOptions, converterInternals, converter_default, count, disposedFailure, download, failure, flag, hanlattice_default, invalid, isFailure, isModelName, languageModelSource, messageOf, object, oneOf, options, packagedModel, readStream, scriptOf, surrogateRestorer, text, texts, warnOfLostWords } from "./common.js";
// pkg/wasm/converter-glue.js
var Composition$1 = class Composition$1 {
	static __wrap(ptr) {
		const obj = Object.create(Composition$1.prototype);
		obj.__wbg_ptr = ptr;
		CompositionFinalization$1.register(obj, obj.__wbg_ptr, obj);
		return obj;
	}
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		CompositionFinalization$1.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm$1.__wbg_composition_free(ptr, 0);
	}
	backspace() {
		return wasm$1.composition_backspace(this.__wbg_ptr);
	}
	choose(index) {
		const ret = wasm$1.composition_choose(this.__wbg_ptr, index);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		return takeFromExternrefTable0$1(ret[0]);
	}
	clear() {
		return wasm$1.composition_clear(this.__wbg_ptr);
	}
	commit() {
		return wasm$1.composition_commit(this.__wbg_ptr);
	}
	commit_raw() {
		return wasm$1.composition_commit_raw(this.__wbg_ptr);
	}
	delete() {
		return wasm$1.composition_delete(this.__wbg_ptr);
	}
	move_caret(by) {
		return wasm$1.composition_move_caret(this.__wbg_ptr, by);
	}
	set_context(text) {
		const ptr0 = passStringToWasm0$1(text, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN$1;
		return wasm$1.composition_set_context(this.__wbg_ptr, ptr0, len0);
	}
	set_page(page) {
		return wasm$1.composition_set_page(this.__wbg_ptr, page);
	}
	state() {
		return wasm$1.composition_state(this.__wbg_ptr);
	}
	type_keys(keys) {
		const ptr0 = passStringToWasm0$1(keys, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN$1;
		const ret = wasm$1.composition_type_keys(this.__wbg_ptr, ptr0, len0);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		return takeFromExternrefTable0$1(ret[0]);
	}
	undo() {
		return wasm$1.composition_undo(this.__wbg_ptr);
	}
};
if (Symbol.dispose) Composition$1.prototype[Symbol.dispose] = Composition$1.prototype.free;
var Converter$1 = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		ConverterFinalization$1.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm$1.__wbg_converter_free(ptr, 0);
	}
	add_word(word, reading) {
		let ptr0, len0, ptr1, len1;
		try {
			ptr0 = passStringToWasm0$1(word, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
			len0 = WASM_VECTOR_LEN$1;
			ptr1 = passStringToWasm0$1(reading, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
			len1 = WASM_VECTOR_LEN$1;
		} catch (e) {
			if (ptr1) wasm$1.__wbindgen_free(ptr1, len1 * 1, 1);
			if (ptr0) wasm$1.__wbindgen_free(ptr0, len0 * 1, 1);
			throw e;
		}
		const ret = wasm$1.converter_add_word(this.__wbg_ptr, ptr0, len0, ptr1, len1);
		if (ret[1]) throw takeFromExternrefTable0$1(ret[0]);
	}
	compose(options, dates) {
		const ret = wasm$1.converter_compose(this.__wbg_ptr, options, dates);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		return Composition$1.__wrap(ret[0]);
	}
	convert(input, options) {
		let deferred3_0;
		let deferred3_1;
		try {
			const ptr0 = passStringToWasm0$1(input, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
			const len0 = WASM_VECTOR_LEN$1;
			const ret = wasm$1.converter_convert(this.__wbg_ptr, ptr0, len0, options);
			var ptr2 = ret[0];
			var len2 = ret[1];
			if (ret[3]) {
				ptr2 = 0;
				len2 = 0;
				throw takeFromExternrefTable0$1(ret[2]);
			}
			deferred3_0 = ptr2;
			deferred3_1 = len2;
			return getStringFromWasm0$1(ptr2, len2);
		} finally {
			wasm$1.__wbindgen_free(deferred3_0, deferred3_1, 1);
		}
	}
	export_dictionary() {
		let deferred1_0;
		let deferred1_1;
		try {
			const ret = wasm$1.converter_export_dictionary(this.__wbg_ptr);
			deferred1_0 = ret[0];
			deferred1_1 = ret[1];
			return getStringFromWasm0$1(ret[0], ret[1]);
		} finally {
			wasm$1.__wbindgen_free(deferred1_0, deferred1_1, 1);
		}
	}
	forget_word(word) {
		const ptr0 = passStringToWasm0$1(word, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN$1;
		return wasm$1.converter_forget_word(this.__wbg_ptr, ptr0, len0) !== 0;
	}
	import_dictionary(text, replace) {
		const val2 = +replace;
		const ptr0 = passStringToWasm0$1(text, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN$1;
		const ret = wasm$1.converter_import_dictionary(this.__wbg_ptr, ptr0, len0, val2);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		return takeFromExternrefTable0$1(ret[0]);
	}
	lattice(input, options) {
		const ptr0 = passStringToWasm0$1(input, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		const len0 = WASM_VECTOR_LEN$1;
		const ret = wasm$1.converter_lattice(this.__wbg_ptr, ptr0, len0, options);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		return takeFromExternrefTable0$1(ret[0]);
	}
	constructor(language, script) {
		_assertClass$1(language, LanguageModel$1);
		const ret = wasm$1.converter_new(language.__wbg_ptr, script);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		this.__wbg_ptr = ret[0];
		ConverterFinalization$1.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) Converter$1.prototype[Symbol.dispose] = Converter$1.prototype.free;
var LanguageModel$1 = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		LanguageModelFinalization$1.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm$1.__wbg_languagemodel_free(ptr, 0);
	}
	copy_file() {
		return wasm$1.languagemodel_copy_file(this.__wbg_ptr);
	}
	is_traditional() {
		return wasm$1.languagemodel_is_traditional(this.__wbg_ptr) !== 0;
	}
	constructor(file) {
		_assertClass$1(file, ModelFile$1);
		var ptr0 = file.__destroy_into_raw();
		const ret = wasm$1.languagemodel_new(ptr0);
		if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
		this.__wbg_ptr = ret[0];
		LanguageModelFinalization$1.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) LanguageModel$1.prototype[Symbol.dispose] = LanguageModel$1.prototype.free;
var ModelFile$1 = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		ModelFileFinalization$1.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm$1.__wbg_modelfile_free(ptr, 0);
	}
	append(piece) {
		const ret = wasm$1.modelfile_append(this.__wbg_ptr, piece);
		if (ret[1]) throw takeFromExternrefTable0$1(ret[0]);
	}
	constructor() {
		const ret = wasm$1.modelfile_new();
		this.__wbg_ptr = ret;
		ModelFileFinalization$1.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) ModelFile$1.prototype[Symbol.dispose] = ModelFile$1.prototype.free;
function decode_text$1(bytes, label, big5) {
	var ptr0 = isLikeNone$1(label) ? 0 : passStringToWasm0$1(label, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
	var len0 = WASM_VECTOR_LEN$1;
	const ret = wasm$1.decode_text(bytes, ptr0, len0, isLikeNone$1(big5) ? 0 : addToExternrefTable0$1(big5));
	if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
	return takeFromExternrefTable0$1(ret[0]);
}
function is_zhuyin$1(layout) {
	const ret = wasm$1.is_zhuyin(layout);
	if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
	return ret[0] !== 0;
}
function takes_key$1(layout, before, keys) {
	let ptr0, len0, ptr1, len1;
	try {
		ptr0 = passStringToWasm0$1(before, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		len0 = WASM_VECTOR_LEN$1;
		ptr1 = passStringToWasm0$1(keys, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
		len1 = WASM_VECTOR_LEN$1;
	} catch (e) {
		if (ptr1) wasm$1.__wbindgen_free(ptr1, len1 * 1, 1);
		if (ptr0) wasm$1.__wbindgen_free(ptr0, len0 * 1, 1);
		throw e;
	}
	const ret = wasm$1.takes_key(layout, ptr0, len0, ptr1, len1);
	if (ret[2]) throw takeFromExternrefTable0$1(ret[1]);
	return ret[0] !== 0;
}
function __wbg_get_imports$1() {
	return {
		__proto__: null,
		"./converter-glue_bg.js": {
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
			__wbg___wbindgen_memory_17a1178bc3328ea3: function() {
				return wasm$1.memory;
			},
			__wbg___wbindgen_number_get_934b640d0889af78: function(arg0, arg1) {
				const obj = arg1;
				const ret = typeof obj === "number" ? obj : void 0;
				getDataViewMemory0$1().setFloat64((arg0 >>> 0) + 8, isLikeNone$1(ret) ? 0 : ret, true);
				getDataViewMemory0$1().setInt32(arg0 >>> 0, !isLikeNone$1(ret), true);
			},
			__wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
				const obj = arg1;
				const ret = typeof obj === "string" ? obj : void 0;
				var ptr1 = isLikeNone$1(ret) ? 0 : passStringToWasm0$1(ret, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
				var len1 = WASM_VECTOR_LEN$1;
				getDataViewMemory0$1().setInt32((arg0 >>> 0) + 4, len1, true);
				getDataViewMemory0$1().setInt32(arg0 >>> 0, ptr1, true);
			},
			__wbg___wbindgen_throw_4c88d8bf264fd984: function(arg0, arg1) {
				throw new Error(getStringFromWasm0$1(arg0, arg1));
			},
			__wbg_buffer_0eaa216bac6b8749: function(arg0) {
				return arg0.buffer;
			},
			__wbg_call_a410eb4b59ed5965: function() {
				return handleError$1(function(arg0, arg1, arg2) {
					return arg0.call(arg1, arg2);
				}, arguments);
			},
			__wbg_decode_9eab8a488d821a70: function() {
				return handleError$1(function(arg0, arg1, arg2) {
					const ptr1 = passStringToWasm0$1(arg1.decode(arg2), wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
					const len1 = WASM_VECTOR_LEN$1;
					getDataViewMemory0$1().setInt32((arg0 >>> 0) + 4, len1, true);
					getDataViewMemory0$1().setInt32(arg0 >>> 0, ptr1, true);
				}, arguments);
			},
			__wbg_encoding_ac070c6a8dc39752: function(arg0, arg1) {
				const ptr1 = passStringToWasm0$1(arg1.encoding, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
				const len1 = WASM_VECTOR_LEN$1;
				getDataViewMemory0$1().setInt32((arg0 >>> 0) + 4, len1, true);
				getDataViewMemory0$1().setInt32(arg0 >>> 0, ptr1, true);
			},
			__wbg_error_757e9472f8410341: function(arg0, arg1) {
				let deferred0_0;
				let deferred0_1;
				try {
					deferred0_0 = arg0;
					deferred0_1 = arg1;
					console.error(getStringFromWasm0$1(arg0, arg1));
				} finally {
					wasm$1.__wbindgen_free(deferred0_0, deferred0_1, 1);
				}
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
			__wbg_new_13de428334042d26: function(arg0) {
				return new Uint8Array(arg0);
			},
			__wbg_new_37eb45aaf5eeb820: function() {
				return new Array();
			},
			__wbg_new_787b9fb330d55d78: function(arg0, arg1) {
				return new Error(getStringFromWasm0$1(arg0, arg1));
			},
			__wbg_new_bb74001155cb8ca8: function() {
				return /* @__PURE__ */ new Error();
			},
			__wbg_new_cd4348290afae586: function() {
				return /* @__PURE__ */ new Object();
			},
			__wbg_new_with_label_and_options_67e60607a3699660: function() {
				return handleError$1(function(arg0, arg1, arg2) {
					return new TextDecoder(getStringFromWasm0$1(arg0, arg1), arg2);
				}, arguments);
			},
			__wbg_prototypesetcall_13162965d1fe7aa3: function(arg0, arg1, arg2) {
				Uint8Array.prototype.set.call(getArrayU8FromWasm0$1(arg0, arg1), arg2);
			},
			__wbg_set_2793479888329cb6: function() {
				return handleError$1(function(arg0, arg1, arg2) {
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
				arg0.name = getStringFromWasm0$1(arg1, arg2);
			},
			__wbg_slice_755033ec72548d4a: function(arg0, arg1, arg2) {
				return arg0.slice(arg1 >>> 0, arg2 >>> 0);
			},
			__wbg_stack_575c4e0918581b9c: function(arg0, arg1) {
				const ptr1 = passStringToWasm0$1(arg1.stack, wasm$1.__wbindgen_malloc, wasm$1.__wbindgen_realloc);
				const len1 = WASM_VECTOR_LEN$1;
				getDataViewMemory0$1().setInt32((arg0 >>> 0) + 4, len1, true);
				getDataViewMemory0$1().setInt32(arg0 >>> 0, ptr1, true);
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
				return getStringFromWasm0$1(arg0, arg1);
			},
			__wbindgen_generic_0000000000000003: function(arg0) {
				return BigInt.asUintN(64, arg0);
			},
			__wbindgen_init_externref_table: function() {
				const table = wasm$1.__wbindgen_externrefs;
				table.set(0, void 0);
				table.set(1024, void 0);
				table.set(1025, null);
				table.set(1026, true);
				table.set(1027, false);
			}
		}
	};
}
const CompositionFinalization$1 = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm$1.__wbg_composition_free(ptr, 1));
const ConverterFinalization$1 = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm$1.__wbg_converter_free(ptr, 1));
const LanguageModelFinalization$1 = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm$1.__wbg_languagemodel_free(ptr, 1));
const ModelFileFinalization$1 = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm$1.__wbg_modelfile_free(ptr, 1));
function addToExternrefTable0$1(obj) {
	const idx = wasm$1.__externref_table_alloc();
	wasm$1.__wbindgen_externrefs.set(idx, obj);
	return idx;
}
function _assertClass$1(instance, klass) {
	if (!(instance instanceof klass)) throw new Error(`expected instance of ${klass.name}`);
}
function getArrayU8FromWasm0$1(ptr, len) {
	ptr = ptr >>> 0;
	return getUint8ArrayMemory0$1().subarray(ptr / 1, ptr / 1 + len);
}
let cachedDataViewMemory0$1 = null;
function getDataViewMemory0$1() {
	if (cachedDataViewMemory0$1 === null || cachedDataViewMemory0$1.buffer.detached === true || cachedDataViewMemory0$1.buffer.detached === void 0 && cachedDataViewMemory0$1.buffer !== wasm$1.memory.buffer) cachedDataViewMemory0$1 = new DataView(wasm$1.memory.buffer);
	return cachedDataViewMemory0$1;
}
function getStringFromWasm0$1(ptr, len) {
	ptr = ptr >>> 0;
	return decodeText$1(getUint8ArrayMemory0$1().subarray(ptr, ptr + len));
}
let cachedUint8ArrayMemory0$1 = null;
function getUint8ArrayMemory0$1() {
	if (cachedUint8ArrayMemory0$1 === null || cachedUint8ArrayMemory0$1.byteLength === 0) cachedUint8ArrayMemory0$1 = new Uint8Array(wasm$1.memory.buffer);
	return cachedUint8ArrayMemory0$1;
}
function handleError$1(f, args) {
	try {
		return f.apply(this, args);
	} catch (e) {
		const idx = addToExternrefTable0$1(e);
		wasm$1.__wbindgen_exn_store(idx);
	}
}
function isLikeNone$1(x) {
	return x === void 0 || x === null;
}
function passStringToWasm0$1(arg, malloc, realloc) {
	if (realloc === void 0) {
		const buf = cachedTextEncoder$1.encode(arg);
		const ptr = malloc(buf.length, 1) >>> 0;
		getUint8ArrayMemory0$1().subarray(ptr, ptr + buf.length).set(buf);
		WASM_VECTOR_LEN$1 = buf.length;
		return ptr;
	}
	let len = arg.length;
	let ptr = malloc(len, 1) >>> 0;
	const mem = getUint8ArrayMemory0$1();
	let offset = 0;
	for (; offset < len; offset++) {
		const code = arg.charCodeAt(offset);
		if (code > 127) break;
		mem[ptr + offset] = code;
	}
	if (offset !== len) {
		if (offset !== 0) arg = arg.slice(offset);
		ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
		const view = getUint8ArrayMemory0$1().subarray(ptr + offset, ptr + len);
		const ret = cachedTextEncoder$1.encodeInto(arg, view);
		offset += ret.written;
		ptr = realloc(ptr, len, offset, 1) >>> 0;
	}
	WASM_VECTOR_LEN$1 = offset;
	return ptr;
}
function takeFromExternrefTable0$1(idx) {
	const value = wasm$1.__wbindgen_externrefs.get(idx);
	wasm$1.__externref_table_dealloc(idx);
	return value;
}
let cachedTextDecoder$1 = new TextDecoder("utf-8", { ignoreBOM: true });
cachedTextDecoder$1.decode();
const MAX_SAFARI_DECODE_BYTES$1 = 0x7ff00000;
let numBytesDecoded$1 = 0;
function decodeText$1(bytes) {
	numBytesDecoded$1 += bytes.length;
	if (numBytesDecoded$1 >= MAX_SAFARI_DECODE_BYTES$1) {
		cachedTextDecoder$1 = new TextDecoder("utf-8", { ignoreBOM: true });
		cachedTextDecoder$1.decode();
		numBytesDecoded$1 = bytes.length;
	}
	return cachedTextDecoder$1.decode(bytes);
}
const cachedTextEncoder$1 = new TextEncoder();
if (!("encodeInto" in cachedTextEncoder$1)) cachedTextEncoder$1.encodeInto = function(arg, view) {
	const buf = cachedTextEncoder$1.encode(arg);
	view.set(buf);
	return {
		read: arg.length,
		written: buf.length
	};
};
let WASM_VECTOR_LEN$1 = 0;
let wasm$1;
function __wbg_finalize_init$1(instance, module) {
	wasm$1 = instance.exports;
	cachedDataViewMemory0$1 = null;
	cachedUint8ArrayMemory0$1 = null;
	wasm$1.__wbindgen_start();
	return wasm$1;
}
async function instantiate$1(module) {
	__wbg_finalize_init$1(await WebAssembly.instantiate(module, __wbg_get_imports$1()), module);
}
// pkg/wasm/hanlattice-glue.js
var AbbreviationModel = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		AbbreviationModelFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_abbreviationmodel_free(ptr, 0);
	}
	is_english() {
		return wasm.abbreviationmodel_is_english(this.__wbg_ptr) !== 0;
	}
	constructor(file) {
		_assertClass(file, ModelFile);
		var ptr0 = file.__destroy_into_raw();
		const ret = wasm.abbreviationmodel_new(ptr0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		this.__wbg_ptr = ret[0];
		AbbreviationModelFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) AbbreviationModel.prototype[Symbol.dispose] = AbbreviationModel.prototype.free;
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
		_assertClass(model, AbbreviationModel);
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
		_assertClass(model, AbbreviationModel);
		_assertClass(language, LanguageModel);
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
		_assertClass(language, LanguageModel);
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
		_assertClass(language, LanguageModel);
		_assertClass(spelling, SpellingModel);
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
var LanguageModel = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		LanguageModelFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_languagemodel_free(ptr, 0);
	}
	copy_file() {
		return wasm.languagemodel_copy_file(this.__wbg_ptr);
	}
	is_traditional() {
		return wasm.languagemodel_is_traditional(this.__wbg_ptr) !== 0;
	}
	constructor(file) {
		_assertClass(file, ModelFile);
		var ptr0 = file.__destroy_into_raw();
		const ret = wasm.languagemodel_new(ptr0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		this.__wbg_ptr = ret[0];
		LanguageModelFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) LanguageModel.prototype[Symbol.dispose] = LanguageModel.prototype.free;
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
	append(piece) {
		const ret = wasm.modelfile_append(this.__wbg_ptr, piece);
		if (ret[1]) throw takeFromExternrefTable0(ret[0]);
	}
	constructor() {
		const ret = wasm.modelfile_new();
		this.__wbg_ptr = ret;
		ModelFileFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) ModelFile.prototype[Symbol.dispose] = ModelFile.prototype.free;
var SpellingModel = class {
	__destroy_into_raw() {
		const ptr = this.__wbg_ptr;
		this.__wbg_ptr = 0;
		SpellingModelFinalization.unregister(this);
		return ptr;
	}
	free() {
		const ptr = this.__destroy_into_raw();
		wasm.__wbg_spellingmodel_free(ptr, 0);
	}
	constructor(file) {
		_assertClass(file, ModelFile);
		var ptr0 = file.__destroy_into_raw();
		const ret = wasm.spellingmodel_new(ptr0);
		if (ret[2]) throw takeFromExternrefTable0(ret[1]);
		this.__wbg_ptr = ret[0];
		SpellingModelFinalization.register(this, this.__wbg_ptr, this);
		return this;
	}
};
if (Symbol.dispose) SpellingModel.prototype[Symbol.dispose] = SpellingModel.prototype.free;
function decode_text(bytes, label, big5) {
	var ptr0 = isLikeNone(label) ? 0 : passStringToWasm0(label, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
	var len0 = WASM_VECTOR_LEN;
	const ret = wasm.decode_text(bytes, ptr0, len0, isLikeNone(big5) ? 0 : addToExternrefTable0(big5));
	if (ret[2]) throw takeFromExternrefTable0(ret[1]);
	return takeFromExternrefTable0(ret[0]);
}
function is_zhuyin(layout) {
	const ret = wasm.is_zhuyin(layout);
	if (ret[2]) throw takeFromExternrefTable0(ret[1]);
	return ret[0] !== 0;
}
function takes_key(layout, before, keys) {
	let ptr0, len0, ptr1, len1;
	try {
		ptr0 = passStringToWasm0(before, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		len0 = WASM_VECTOR_LEN;
		ptr1 = passStringToWasm0(keys, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
		len1 = WASM_VECTOR_LEN;
	} catch (e) {
		if (ptr1) wasm.__wbindgen_free(ptr1, len1 * 1, 1);
		if (ptr0) wasm.__wbindgen_free(ptr0, len0 * 1, 1);
		throw e;
	}
	const ret = wasm.takes_key(layout, ptr0, len0, ptr1, len1);
	if (ret[2]) throw takeFromExternrefTable0(ret[1]);
	return ret[0] !== 0;
}
function __wbg_get_imports() {
	return {
		__proto__: null,
		"./hanlattice-glue_bg.js": {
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
			__wbg___wbindgen_memory_17a1178bc3328ea3: function() {
				return wasm.memory;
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
			__wbg_buffer_0eaa216bac6b8749: function(arg0) {
				return arg0.buffer;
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
			__wbg_new_13de428334042d26: function(arg0) {
				return new Uint8Array(arg0);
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
			__wbg_slice_755033ec72548d4a: function(arg0, arg1, arg2) {
				return arg0.slice(arg1 >>> 0, arg2 >>> 0);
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
const AbbreviationModelFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_abbreviationmodel_free(ptr, 1));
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
const LanguageModelFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_languagemodel_free(ptr, 1));
const ModelFileFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_modelfile_free(ptr, 1));
const SpellingModelFinalization = typeof FinalizationRegistry === "undefined" ? {
	register: () => {},
	unregister: () => {}
} : new FinalizationRegistry((ptr) => wasm.__wbg_spellingmodel_free(ptr, 1));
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
async function instantiate(module) {
	__wbg_finalize_init(await WebAssembly.instantiate(module, __wbg_get_imports()), module);
}
// pkg/load/engine.js
var Engine = class {
	build;
	isRunning = false;
	#starting;
	constructor(build) {
		this.build = build;
	}
	async start(module) {
		this.#starting ??= this.build.instantiate(module);
		try {
			await this.#starting;
			this.isRunning = true;
		} catch (error) {
			this.#starting = void 0;
			throw error;
		}
	}
};
async function concatenate(pieces) {
	const parts = [];
	for await (const piece of pieces) parts.push(piece);
	const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
	let offset = 0;
	for (const part of parts) {
		bytes.set(part, offset);
		offset += part.length;
	}
	return bytes;
}
const HEAD_BYTES = 64;
async function startFromFile(engines, pieces) {
	const bytes = await concatenate(pieces);
	try {
		const module = await WebAssembly.compile(bytes);
		const exports = WebAssembly.Module.exports(module).map(({ name }) => name);
		await engines.find(({ build }) => exports.includes(build.marker))?.start(module);
	} catch (error) {
		const cause = /^\s*</.test(new TextDecoder().decode(bytes.slice(0, HEAD_BYTES))) ? "it is an HTML page, as a server sends for a missing file" : messageOf(error);
		throw failure("WASM_FAILED", `the WebAssembly module cannot start: ${cause}`, error);
	}
}
// pkg/load/engines.js
const converterEngine = /* @__PURE__ */ new Engine({
	file: converter_default,
	marker: "converter_new",
	instantiate: instantiate$1,
	bindings: {
		ModelFile: ModelFile$1,
		LanguageModel: LanguageModel$1,
		Converter: Converter$1,
		decode_text: decode_text$1,
		is_zhuyin: is_zhuyin$1,
		takes_key: takes_key$1
	}
});
const fullEngine = /* @__PURE__ */ new Engine({
	file: hanlattice_default,
	marker: "corrector_new",
	instantiate,
	bindings: {
		ModelFile,
		LanguageModel,
		SpellingModel,
		AbbreviationModel,
		Converter,
		Corrector,
		Abbreviator,
		decode_text,
		is_zhuyin,
		takes_key
	}
});
const converterEngines = [fullEngine, converterEngine];
const fullEngines = [fullEngine];
// pkg/load/big5.js
const FIRST_TRAIL = 64;
const isAscii = (byte) => byte < 128;
const isNeverLead = (byte) => byte === 128 || byte === 255;
let corrections;
async function prepareBig5() {
	try {
		if (corrections || new TextDecoder("big5").decode(Uint8Array.of(157, 239)) === "嘅") return;
	} catch {
		return;
	}
	const table = (await import("./big5.js")).default;
	corrections = new Map(Object.entries(table).map(([lead, row]) => [Number(lead), row.split(" ")]));
}
function decode(bytes) {
	const host = new TextDecoder("big5", { fatal: true });
	let text = "";
	let decodedTo = 0;
	for (let at = 0; at < bytes.length; at += isAscii(bytes[at]) ? 1 : 2) {
		if (isNeverLead(bytes[at])) return void 0;
		const row = corrections?.get(bytes[at]);
		if (!row) continue;
		const character = row[bytes[at + 1] - FIRST_TRAIL];
		if (!character) return void 0;
		text += host.decode(bytes.subarray(decodedTo, at)) + character;
		decodedTo = at + 2;
	}
	return text + host.decode(bytes.subarray(decodedTo));
}
const big5Decoder = () => corrections && decode;
// pkg/load/cache.js
const CACHE_NAME = "hanlattice";
const keyOf = ({ name, digest }) => `https://hanlattice.invalid/${name}?${digest}`;
async function withCache(use) {
	try {
		return await use(await caches.open(CACHE_NAME));
	} catch {
		return;
	}
}
const hasCache = () => "caches" in globalThis;
async function readCached(file) {
	const response = await withCache((cache) => cache.match(keyOf(file)));
	return response && readStream(response.body);
}
async function writeCached(file, pieces) {
	await withCache(async (cache) => {
		const contents = new Blob(pieces);
		const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", await contents.arrayBuffer()));
		if (!Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("").startsWith(file.digest)) return;
		await cache.delete(keyOf(file), { ignoreSearch: true });
		await cache.put(keyOf(file), new Response(contents));
	});
}
// pkg/load/source.js
const failedUrls = /* @__PURE__ */ new Set();
async function* onePiece(bytes) {
	yield bytes;
}
async function* inspected(pieces, inspect) {
	for await (const piece of pieces) {
		inspect(piece);
		yield piece;
	}
}
function urlReader(url, cacheAs) {
	return async (signal, use) => {
		try {
			const cached = cacheAs && await readCached(cacheAs);
			if (cached) return await use(cached);
		} catch {
			signal.throwIfAborted();
		}
		try {
			const kept = [];
			const pieces = download(url, {
				signal,
				cache: failedUrls.delete(url.href) ? "reload" : "default"
			});
			const result = await use(cacheAs ? inspected(pieces, (piece) => kept.push(piece)) : pieces);
			if (cacheAs) await writeCached(cacheAs, kept);
			return result;
		} catch (error) {
			failedUrls.add(url.href);
			if (!isFailure(error) || error.code === "DOWNLOAD_FAILED") throw error;
			throw failure(error.code, `${url}: ${error.message}`, error.cause);
		}
	};
}
function locate(source, option, { baseUrl, cache }) {
	if (typeof source === "string" || source instanceof URL) {
		const url = absoluteUrl(source);
		return {
			url,
			read: urlReader(url)
		};
	}
	const bytes = bytesOf(source);
	if (bytes) return {
		bytes: bytes.length,
		read: (_, use) => use(onePiece(bytes))
	};
	const file = source;
	if (typeof file?.stream === "function") return {
		bytes: file.size,
		read: (_, use) => use(readStream(file.stream()))
	};
	if (typeof file?.url !== "string") invalid(option, "a URL or the bytes of a file", source);
	const url = baseUrl === void 0 ? absoluteUrl(file.url) : new URL(file.name, absoluteUrl(String(baseUrl).replace(/\/?$/, "/")));
	return {
		url,
		bytes: file.bytes,
		read: urlReader(url, cache !== false && hasCache() ? file : void 0)
	};
}
function readWithProgress(file, signal, report, use) {
	async function* counted(pieces) {
		let loaded = 0;
		yield* inspected(pieces, (piece) => {
			signal.throwIfAborted();
			loaded += piece.length;
			report(loaded);
		});
		report(loaded, loaded);
	}
	return file.read(signal, (pieces) => use(counted(pieces)));
}
// pkg/load/choose-engine.js
const requests = /* @__PURE__ */ new Set();
function requestFor(engines, { wasm, cache }) {
	const source = wasm ?? engines[engines.length - 1].build.file;
	const packaged = engines.find(({ build }) => build.file.digest === source.digest);
	return {
		file: locate(source, "wasm", { cache }),
		engines: packaged ? [packaged] : engines,
		priority: packaged ? packaged.build.file.bytes : Number.MAX_SAFE_INTEGER
	};
}
async function chooseEngine(engines, options, download) {
	const own = requestFor(engines, options);
	const running = () => engines.find((engine) => engine.isRunning);
	const start = (request) => download(request, request.file, (pieces) => startFromFile(request.engines, pieces));
	requests.add(own);
	try {
		await null;
		const ranked = [...requests].sort((a, b) => b.priority - a.priority);
		for (const other of ranked.slice(0, ranked.indexOf(own))) if (requests.has(other) && engines.some((engine) => other.engines.includes(engine)) && !running()) await start(other).catch(() => {});
		if (!running()) await start(own);
	} finally {
		requests.delete(own);
	}
	const engine = running();
	if (engine) return engine;
	const needed = engines.map(({ build }) => build.file.name).join(" or ");
	throw failure("WASM_FAILED", `this job needs ${needed}, and was given another wasm`);
}
// pkg/load/lease.js
const sharedTasks = /* @__PURE__ */ new Map();
function start(key, task) {
	const controller = new AbortController();
	const holders = /* @__PURE__ */ new Set();
	const report = (...progress) => {
		shared.latestProgress = progress;
		for (const listener of holders) listener(...progress);
	};
	const shared = {
		task,
		result: Promise.resolve().then(() => task.run(controller.signal, report)),
		controller,
		holders,
		latestProgress: [0]
	};
	sharedTasks.set(key, shared);
	return shared;
}
const leasedTask = (key) => sharedTasks.get(key)?.task;
function lease(key, task, signal, onProgress) {
	const shared = sharedTasks.get(key) ?? start(key, task);
	const result = shared.result;
	const holder = (...progress) => onProgress?.(...progress);
	shared.holders.add(holder);
	holder(...shared.latestProgress);
	const release = () => {
		if (!shared.holders.delete(holder) || shared.holders.size > 0) return;
		sharedTasks.delete(key);
		shared.controller.abort();
		result.then(task.free).catch(() => {});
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
// pkg/load/model.js
const free = ({ model }) => model.free();
async function open(kind, pieces, starting) {
	const bindings = async () => (await starting).build.bindings;
	let file;
	try {
		for await (const piece of pieces) {
			file ??= new (await (bindings())).ModelFile();
			file.append(piece);
		}
	} catch (error) {
		file?.free();
		throw error;
	}
	const { ModelFile, [kind]: Model } = await bindings();
	return {
		engine: await starting,
		model: new Model(file ?? new ModelFile())
	};
}
var ModelDownload = class {
	free = free;
	offerEngine;
	#abandon;
	#engine = new Promise((resolve, reject) => {
		this.offerEngine = resolve;
		this.#abandon = reject;
	});
	#kind;
	#file;
	constructor(kind, file) {
		this.#kind = kind;
		this.#file = file;
		this.#engine.catch(() => {});
	}
	run(signal, report) {
		signal.addEventListener("abort", () => this.#abandon(signal.reason));
		return readWithProgress(this.#file, signal, report, (pieces) => open(this.#kind, pieces, this.#engine));
	}
};
function modelCopy(kind, original, engine) {
	return {
		run: () => open(kind, onePiece(original.copy_file()), engine),
		free
	};
}
// pkg/load/loader.js
var Loader = class {
	bindings;
	#options;
	#signal;
	#engine;
	#progress = /* @__PURE__ */ new Set();
	#leases = [];
	constructor(engines, options, signal) {
		this.#options = options;
		this.#signal = signal;
		this.#engine = chooseEngine(engines, options, async (key, file, use) => {
			(await this.#download(key, { run: (signal, report) => readWithProgress(file, signal, report, use) }, file)).release();
		});
		this.bindings = this.#engine.then(({ build }) => build.bindings);
	}
	model(kind, source, option) {
		const model = this.#model(kind, source, option);
		model.catch(() => {});
		return model;
	}
	release = () => {
		for (const leased of this.#leases) leased.then(({ release }) => release()).catch(() => {});
	};
	async #model(kind, source, option) {
		const file = locate(source, option, this.#options);
		const key = file.url ? `${kind} ${file.url}` : file;
		const download = leasedTask(key) ?? new ModelDownload(kind, file);
		this.#engine.then(download.offerEngine, () => {});
		const downloaded = await this.#hold(this.#download(key, download, file));
		const engine = await this.#engine;
		if (downloaded.engine === engine) return downloaded.model;
		const copy = modelCopy(kind, downloaded.model, engine);
		return (await this.#hold(lease(`${key} in ${engine.build.file.name}`, copy, this.#signal))).model;
	}
	async #hold(leased) {
		this.#leases.push(leased);
		return (await leased).value;
	}
	async #download(key, task, file) {
		const progress = {
			loaded: 0,
			total: 0
		};
		this.#progress.add(progress);
		try {
			return await lease(key, task, this.#signal, (loaded, total) => {
				progress.loaded = loaded;
				progress.total = total ?? Math.max(loaded, file.bytes ?? 0);
				if (loaded > 0) queueMicrotask(() => this.#reportProgress());
			});
		} catch (error) {
			this.#progress.delete(progress);
			throw error;
		}
	}
	#reportProgress() {
		const sum = (field) => [...this.#progress].reduce((all, one) => all + one[field], 0);
		this.#options.onProgress?.({
			loaded: sum("loaded"),
			total: sum("total")
		});
	}
};
async function loadJob(engines, options, build) {
	const { signal } = checkLoadOptions(options);
	const controller = new AbortController();
	const abort = () => controller.abort(signal?.reason);
	if (signal?.aborted) abort();
	signal?.addEventListener("abort", abort);
	const loader = new Loader(engines, options, controller.signal);
	try {
		const [, job] = await Promise.all([
			loader.bindings,
			build(loader),
			prepareBig5()
		]);
		return job;
	} catch (error) {
		abort();
		loader.release();
		if (!(error instanceof WebAssembly.RuntimeError)) throw error;
		throw failure("WASM_FAILED", `the wasm stopped, most likely for lack of memory: ${messageOf(error)}`, error);
	} finally {
		signal?.removeEventListener("abort", abort);
	}
}
// pkg/jobs/handle.js
var Handle = class {
	#inner;
	#onDispose;
	constructor(inner, onDispose) {
		this.#inner = inner;
		this.#onDispose = onDispose;
	}
	get inner() {
		if (!this.#inner) throw disposedFailure();
		return this.#inner;
	}
	dispose = () => {
		this.#inner?.free();
		this.#inner = void 0;
		this.#onDispose();
	};
};
function setUpOrDispose(job, setUp) {
	try {
		setUp();
	} catch (error) {
		if (!(error instanceof WebAssembly.RuntimeError)) job.dispose();
		throw error;
	}
}
// pkg/jobs/abbreviator.js
function wrapAbbreviator(handle, observer) {
	const settings = (options$7) => options(ABBREVIATOR_OPTIONS, options$7);
	const checkPair = (short, full) => [text(short, "the abbreviation"), text(full, "the full form")];
	return {
		dispose() {
			observer?.onDispose();
			handle.dispose();
		},
		suggest: (full, options) => handle.inner.suggest(text(full), settings(options)),
		expand: (short, options) => handle.inner.expand(text(short), settings(options)),
		annotate: (text$8, options) => handle.inner.annotate(text(text$8), settings(options)),
		definitions: (text$7) => handle.inner.definitions(text(text$7)).map((found) => ({
			...found,
			short: text$7.slice(found.start, found.end)
		})),
		addPair(short, full) {
			handle.inner.add_pair(...checkPair(short, full));
			observer?.onChange();
		},
		removePair(short, full) {
			const removed = handle.inner.remove_pair(...checkPair(short, full));
			observer?.onChange();
			return removed;
		}
	};
}
async function openAbbreviator(catalogue, given, observer) {
	const options = object(given);
	const { abbreviationModel, pairs = [] } = options;
	const script = scriptOf(options);
	const language = oneOf(options.language, "language", ["zh", "en"]);
	if (!Array.isArray(pairs)) invalid("pairs", "an array of { short, full }", pairs);
	return loadJob(fullEngines, options, async (loader) => {
		const source = abbreviationModel ?? packagedModel(catalogue, `abbr-${language ?? "zh"}`, "abbreviationModel");
		const loadingModel = loader.model("AbbreviationModel", source, "abbreviationModel");
		const isEnglish = language ? language === "en" : abbreviationModel && (await loadingModel).is_english();
		const [{ Abbreviator }, model, languageModel] = await Promise.all([
			loader.bindings,
			loadingModel,
			isEnglish ? void 0 : loader.model("LanguageModel", languageModelSource(catalogue, options), "model")
		]);
		const abbreviator = wrapAbbreviator(new Handle(languageModel ? new Abbreviator(model, languageModel, script ?? "hans") : Abbreviator.english(model), loader.release), observer);
		setUpOrDispose(abbreviator, () => {
			for (const pair of pairs) abbreviator.addPair(pair?.short, pair?.full);
		});
		return abbreviator;
	});
}
// pkg/jobs/flat.js
const BASE = 64;
const COST_UNITS_PER_NAT = 128;
var FlatReader = class {
	#written;
	#offset = 0;
	constructor(written) {
		this.#written = written;
	}
	integer() {
		const digit = this.#written.charCodeAt(this.#offset++);
		return digit >= BASE ? digit - BASE + BASE * this.integer() : digit;
	}
	score() {
		return (this.integer() ? -1 : 1) * this.integer() / COST_UNITS_PER_NAT;
	}
	text() {
		const length = this.integer();
		this.#offset += length;
		return this.#written.slice(this.#offset - length, this.#offset);
	}
	list(readItem) {
		const items = [];
		for (let left = this.integer(); left > 0; left--) items.push(readItem());
		return items;
	}
};
// pkg/jobs/composition.js
const MAX_DISTANCE = 2 ** 30;
function checkDistance(by) {
	if (!Number.isInteger(by) && Math.abs(by) !== 1e400) invalid("the distance", "a whole number", by);
	return Math.max(-MAX_DISTANCE, Math.min(by, MAX_DISTANCE));
}
const KINDS = [
	"sentence",
	"word",
	"next"
];
function readState(written) {
	const flat = new FlatReader(written);
	return {
		input: flat.text(),
		caret: flat.integer(),
		preedit: flat.text(),
		preeditCaret: flat.integer(),
		text: flat.text(),
		candidates: flat.list(() => ({
			text: flat.text(),
			kind: KINDS[flat.integer()]
		})),
		page: flat.integer(),
		hasNextPage: flat.integer() > 0,
		canUndo: flat.integer() > 0,
		committed: flat.text()
	};
}
function wrapComposition(inner, onDispose, saving) {
	const handle = new Handle(inner, onDispose);
	return {
		dispose: handle.dispose,
		state: () => readState(handle.inner.state()),
		type: (keys) => readState(handle.inner.type_keys(text(keys, "the keys"))),
		backspace: () => readState(handle.inner.backspace()),
		delete: () => readState(handle.inner.delete()),
		moveCaret: (by) => readState(handle.inner.move_caret(checkDistance(by))),
		setPage: (page) => readState(handle.inner.set_page(count(page, "the page"))),
		choose: (index) => saving(readState(handle.inner.choose(count(index, "the index")))),
		undo: () => readState(handle.inner.undo()),
		commit: () => saving(readState(handle.inner.commit())),
		commitRaw: () => saving(readState(handle.inner.commit_raw())),
		clear: () => readState(handle.inner.clear()),
		setContext: (text$6) => readState(handle.inner.set_context(text(text$6).slice(-400)))
	};
}
// pkg/jobs/decode.js
const MAX_FILE_BYTES = 64 << 20;
function decodeFile(bindings, file, encoding) {
	const bytes = bytesOf(file) ?? invalid("the file", "text or bytes", file);
	if (bytes.length > MAX_FILE_BYTES) throw failure("TOO_LARGE", `the file is too large: ${bytes.length} bytes is past the limit of ${MAX_FILE_BYTES}`);
	return bindings.decode_text(bytes, encoding, big5Decoder());
}
// pkg/jobs/word-store.js
const DATABASE = "hanlattice-words";
const OBJECT_STORE = "rows";
const VERSION = 3;
const HEADER = `# hanlattice user dictionary, version ${VERSION}\n`;
const MAX_ROWS_SAVED_AT_ONCE = 2e3;
const SAVE_DELAY_MS = 2e3;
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
	#pending = /* @__PURE__ */ new Set();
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
				request.onupgradeneeded = () => request.result.createObjectStore(OBJECT_STORE);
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
	scheduleSave() {
		clearTimeout(this.#timer);
		if (this.#saved.size > MAX_ROWS_SAVED_AT_ONCE) this.#timer = setTimeout(() => this.#sync(), SAVE_DELAY_MS);
		else this.#sync();
	}
	#rows() {
		return new Set(this.#converter.export_dictionary().split("\n").slice(1, -1));
	}
	async #sync() {
		const database = this.#database;
		if (!database) return;
		const rows = this.#rows();
		const maybeStored = new Set([this.#saved, ...this.#pending].flatMap((set) => [...set]));
		const added = missingFrom(this.#saved, rows);
		const removed = missingFrom(rows, maybeStored);
		this.#pending.add(rows);
		try {
			const stored = await this.#transact(database, added, removed);
			if (this.#closed.signal.aborted) return;
			if (added.length + removed.length > 0) this.#channel?.postMessage(null);
			this.#applyToConverter(missingFrom(rows, stored), missingFrom(stored, rows));
			this.#saved = stored;
		} catch (error) {
			this.#onError(error);
		} finally {
			this.#pending.delete(rows);
		}
	}
	#transact(database, added, removed) {
		return new Promise((resolve, reject) => {
			const transaction = database.transaction(OBJECT_STORE, added.length + removed.length > 0 ? "readwrite" : "readonly");
			const store = transaction.objectStore(OBJECT_STORE);
			const prefix = [this.#lang, VERSION];
			for (const row of added) store.put(row, [...prefix, row]);
			for (const row of removed) store.delete([...prefix, row]);
			const all = store.getAll(IDBKeyRange.bound(prefix, [...prefix, []]));
			transaction.oncomplete = () => resolve(new Set(all.result));
			transaction.onabort = () => reject(transaction.error);
			transaction.commit?.();
		});
	}
	#applyToConverter(arrived, gone) {
		if (gone.length > 0) {
			const remaining = new Set([...arrived, ...missingFrom(new Set(gone), this.#rows())].map(wordOf));
			for (const word of gone.map(wordOf)) if (!remaining.has(word)) this.#converter.forget_word(word);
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
// pkg/jobs/converter.js
const INPUT_OPTIONS = {
	layout: text,
	fuzzy: texts,
	typos: flag,
	punctuation: flag,
	learn: flag,
	predict: flag,
	emoji: flag,
	dates: flag
};
const CONVERT_OPTIONS = {
	...INPUT_OPTIONS,
	limit: count,
	context: text
};
const DEFAULT_PAGE_SIZE = 5;
function readConversions(written, input) {
	const flat = new FlatReader(written);
	const restore = surrogateRestorer(input);
	return flat.list(() => {
		const score = flat.score();
		const segments = flat.list(() => ({
			text: restore(flat.text()),
			start: flat.integer(),
			end: flat.integer()
		}));
		return {
			text: segments.reduce((all, { text }) => all + text, ""),
			score,
			segments
		};
	});
}
function wrapConverter(handle, bindings, defaults, lang, store) {
	const saving = (result) => {
		store?.scheduleSave();
		return result;
	};
	const settingsOf = (options$3) => options(CONVERT_OPTIONS, options$3, defaults);
	const cleanups = /* @__PURE__ */ new Set();
	const self = {
		convert: (input, options) => readConversions(handle.inner.convert(text(input), settingsOf(options)), input),
		lattice: (input, options) => handle.inner.lattice(text(input), settingsOf(options)),
		compose(options) {
			const limit = count(object(options).pageSize ?? DEFAULT_PAGE_SIZE, "pageSize");
			const settings = settingsOf(options);
			const composition = wrapComposition(handle.inner.compose({
				...settings,
				limit
			}, settings.dates ?? true), () => cleanups.delete(composition.dispose), saving);
			cleanups.add(composition.dispose);
			return composition;
		},
		addWord: (word, reading = "") => saving(handle.inner.add_word(text(word, "the word"), text(reading, "the reading"))),
		forgetWord: (word) => saving(handle.inner.forget_word(text(word, "the word"))),
		exportDictionary: () => handle.inner.export_dictionary(),
		importDictionary(file, options$5) {
			const { replace = false, encoding } = options({
				replace: flag,
				encoding: text
			}, options$5);
			const text$5 = typeof file === "string" ? text(file) : decodeFile(bindings, file, encoding);
			return saving(handle.inner.import_dictionary(text$5, replace));
		},
		dispose() {
			for (const cleanUp of cleanups) cleanUp();
			store?.close();
			handle.dispose();
		}
	};
	const withDefaults = (options$6) => options(INPUT_OPTIONS, options$6, defaults);
	converterInternals.set(self, {
		lang,
		bindings,
		withDefaults,
		cleanups
	});
	return self;
}
async function openConverter(catalogue, given) {
	const options$4 = object(given);
	const script = scriptOf(options$4);
	const defaults = options(INPUT_OPTIONS, options$4);
	const persist = flag(options$4.persist ?? false, "persist");
	return loadJob(converterEngines, options$4, async (loader) => {
		const language = await loader.model("LanguageModel", languageModelSource(catalogue, options$4, script), "model");
		const bindings = await loader.bindings;
		const inner = new bindings.Converter(language, script);
		const lang = language.is_traditional() ? "zh-Hant" : "zh-Hans";
		const store = persist ? new WordStore(inner, lang, options$4.onPersistError) : void 0;
		const converter = wrapConverter(new Handle(inner, loader.release), bindings, defaults, lang, store);
		setUpOrDispose(converter, () => converter.convert(""));
		await store?.open();
		return converter;
	});
}
// pkg/jobs/corrector.js
const IGNORE_CONTEXT_LENGTH = 16;
function wrapCorrector(handle, bindings, defaults, observer) {
	const settings = (options$2) => options(CORRECTOR_OPTIONS, options$2, defaults);
	const self = {
		dispose() {
			observer?.onDispose();
			handle.dispose();
		},
		check: (text$1, options) => handle.inner.check(text(text$1), settings(options)),
		correct(text, options) {
			let corrected = "";
			let copiedTo = 0;
			for (const { start, end, suggestions } of self.check(text, options)) {
				corrected += text.slice(copiedTo, start) + suggestions[0].text;
				copiedTo = end;
			}
			return corrected + text.slice(copiedTo);
		},
		alternatives(clause, options) {
			const found = handle.inner.alternatives(text(clause), settings(options));
			const restore = surrogateRestorer(clause);
			return found.map(({ text, score }) => ({
				text: restore(text),
				score
			}));
		},
		allow: (word) => self.addCorrection(word, word),
		addCorrection(wrong, right) {
			handle.inner.add_correction(text(wrong, "the word"), text(right, "the correction"));
			observer?.onChange();
		},
		removeWord(word) {
			const removed = handle.inner.remove_word(text(word, "the word"));
			observer?.onChange();
			return removed;
		},
		ignore(text$2, finding) {
			const start = count(finding?.start, "the finding's start");
			const end = count(finding?.end, "the finding's end");
			if (start >= end || end > text(text$2).length) invalid("the finding", "a part of the text", finding);
			handle.inner.ignore(text$2.slice(Math.max(0, start - IGNORE_CONTEXT_LENGTH), start), text$2.slice(start, end), text$2.slice(end, end + IGNORE_CONTEXT_LENGTH));
			observer?.onChange();
		},
		scriptOf: (text$3) => handle.inner.script_of(text(text$3)) ?? void 0,
		codes: (text$4) => handle.inner.codes(text(text$4)),
		decode: (file, encoding) => decodeFile(bindings, file, encoding === void 0 ? void 0 : text(encoding, "the encoding"))
	};
	return self;
}
async function openCorrector(catalogue, given, observer) {
	const options$1 = object(given);
	const script = scriptOf(options$1);
	const defaults = options(CORRECTOR_OPTIONS, options$1);
	return loadJob(fullEngines, options$1, async (loader) => {
		const loadingLanguage = loader.model("LanguageModel", languageModelSource(catalogue, options$1, script), "model");
		const scriptOfModel = async () => !isModelName(options$1.model) && (await loadingLanguage).is_traditional() ? "hant" : "hans";
		const spellingName = `spell-${script ?? await scriptOfModel()}`;
		const spellingSource = options$1.spellingModel ?? packagedModel(catalogue, spellingName, "spellingModel");
		const [bindings, language, spelling] = await Promise.all([
			loader.bindings,
			loadingLanguage,
			loader.model("SpellingModel", spellingSource, "spellingModel")
		]);
		const corrector = wrapCorrector(new Handle(new bindings.Corrector(language, spelling, script), loader.release), bindings, defaults, observer);
		setUpOrDispose(corrector, () => {
			corrector.check("");
			for (const word of texts(options$1.allow ?? [], "allow")) corrector.allow(word);
			for (const [wrong, right] of Object.entries(object(options$1.corrections))) corrector.addCorrection(wrong, right);
		});
		return corrector;
	});
}
export { openAbbreviator, openConverter, openCorrector };
