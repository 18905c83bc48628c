//! Every released item, with its signature. If this does not compile, a program written against an
//! earlier release does not. Add to it, and never change what is here.
#![allow(clippy::type_complexity)]

use hanlattice::*;
use std::fmt::Debug;
use std::ops::Range;

/// Names functions, each with its type.
macro_rules! functions {
    ($($path:path: $type:ty;)*) => { $(let _: $type = $path;)* };
}

/// Names the fields of results, each with its type.
macro_rules! results {
    ($($name:ident { $($field:ident: $type:ty),* })*) => {$(
        let _ = |result: $name| { $(let _: $type = result.$field;)* };
        is_result::<$name>();
    )*};
}

fn is_shareable<T: Debug + Clone + Send + Sync>() {}
fn is_result<T: Debug + Clone + Send + Sync + PartialEq + serde::Serialize>() {}
fn is_options<T: Debug + Clone + Default + PartialEq + serde::de::DeserializeOwned>() {}

/// The names that JSON has for some variants.
fn names<T: serde::Serialize + Copy + Eq + Debug>(variants: &[T]) -> String {
    serde_json::to_string(variants).unwrap().replace(['"', '[', ']'], "")
}

/// The variants that JSON has some names for.
fn variants<T: serde::de::DeserializeOwned + Copy + Eq + Debug>(names: &str) -> Vec<T> {
    names.split(',').map(|name| serde_json::from_value(name.into()).unwrap()).collect()
}

const _: fn() = || {
    functions! {
        LanguageModel::from_bytes: fn(Vec<u8>) -> Result<LanguageModel>;
        LanguageModel::from_bytes: fn(&'static [u8]) -> Result<LanguageModel>;
        LanguageModel::script: fn(&LanguageModel) -> Script;
        SpellingModel::from_bytes: fn(Vec<u8>) -> Result<SpellingModel>;
        AbbreviationModel::from_bytes: fn(Vec<u8>) -> Result<AbbreviationModel>;
        AbbreviationModel::is_chinese: fn(&AbbreviationModel) -> bool;
        Error::code: fn(&Error) -> &'static str;
    }
    is_shareable::<(LanguageModel, SpellingModel, AbbreviationModel, Error)>();
    is_shareable::<(Converter, Composition, Corrector, Abbreviator)>();
    is_options::<(ConvertOptions, CheckOptions, AbbreviateOptions, Script, Layout)>();
};

const _: fn() = || {
    functions! {
        Converter::new: fn(&LanguageModel) -> Converter;
        Converter::convert: fn(&mut Converter, &str, &ConvertOptions) -> Result<Vec<Conversion>>;
        Converter::lattice: fn(&mut Converter, &str, &ConvertOptions) -> Result<WordLattice>;
        Converter::compose: fn(&Converter, &ConvertOptions) -> Result<Composition>;
        Converter::add_word: fn(&mut Converter, &str, &str) -> Result<()>;
        Converter::forget_word: fn(&mut Converter, &str) -> bool;
        Converter::export_dictionary: fn(&Converter) -> String;
        Converter::import_dictionary: fn(&mut Converter, &str, bool) -> Result<Imported>;
        ConvertOptions::limit: fn(ConvertOptions, usize) -> ConvertOptions;
        ConvertOptions::context: fn(ConvertOptions, &'static str) -> ConvertOptions;
        ConvertOptions::layout: fn(ConvertOptions, Layout) -> ConvertOptions;
        ConvertOptions::fuzzy: fn(ConvertOptions, [Fuzzy; 1]) -> ConvertOptions;
        ConvertOptions::typos: fn(ConvertOptions, bool) -> ConvertOptions;
        ConvertOptions::learn: fn(ConvertOptions, bool) -> ConvertOptions;
        ConvertOptions::punctuation: fn(ConvertOptions, bool) -> ConvertOptions;
        ConvertOptions::predict: fn(ConvertOptions, bool) -> ConvertOptions;
        ConvertOptions::emoji: fn(ConvertOptions, bool) -> ConvertOptions;
        Composition::set_clock: fn(&mut Composition, fn() -> i64);
        Composition::state: fn(&Composition) -> &CompositionState;
        Composition::type_keys: for<'a> fn(&'a mut Composition, &str) -> Result<&'a CompositionState>;
        Composition::backspace: fn(&mut Composition) -> &CompositionState;
        Composition::delete: fn(&mut Composition) -> &CompositionState;
        Composition::move_caret: fn(&mut Composition, isize) -> &CompositionState;
        Composition::set_page: fn(&mut Composition, usize) -> &CompositionState;
        Composition::choose: fn(&mut Composition, usize) -> Result<&CompositionState>;
        Composition::undo: fn(&mut Composition) -> &CompositionState;
        Composition::commit: fn(&mut Composition) -> &CompositionState;
        Composition::commit_raw: fn(&mut Composition) -> &CompositionState;
        Composition::clear: fn(&mut Composition) -> &CompositionState;
        Composition::set_context: for<'a> fn(&'a mut Composition, &str) -> &'a CompositionState;
    }
    results! {
        Conversion { text: String, score: f64, segments: Vec<Segment> }
        Segment { text: String, start: usize, end: usize }
        WordLattice { words: Vec<LatticeWord>, path: Vec<LatticeWord> }
        LatticeWord { text: String, start: usize, end: usize, cost: f64 }
        Imported { words: usize, skipped: Vec<String> }
        Candidate { text: String, kind: CandidateKind }
        CompositionState {
            input: String, caret: usize, preedit: String, preedit_caret: usize, text: String,
            candidates: Vec<Candidate>, page: usize, has_next_page: bool, can_undo: bool,
            committed: String
        }
    }
};

const _: fn() = || {
    functions! {
        Corrector::new: fn(&LanguageModel, &SpellingModel) -> Result<Corrector>;
        Corrector::check: fn(&mut Corrector, &str, &CheckOptions) -> Result<Vec<Finding>>;
        Corrector::correct: fn(&mut Corrector, &str, &CheckOptions) -> Result<String>;
        Corrector::alternatives: fn(&mut Corrector, &str, &CheckOptions) -> Result<Vec<Alternative>>;
        Corrector::allow: fn(&mut Corrector, &str) -> Result<()>;
        Corrector::add_correction: fn(&mut Corrector, &str, &str) -> Result<()>;
        Corrector::remove_word: fn(&mut Corrector, &str) -> bool;
        Corrector::ignore: fn(&mut Corrector, &str, Range<usize>) -> Result<()>;
        Corrector::codes: fn(&mut Corrector, &str) -> Result<Vec<Codes>>;
        Corrector::script_of: fn(&Corrector, &str) -> Option<Script>;
        CheckOptions::limit: fn(CheckOptions, usize) -> CheckOptions;
        CheckOptions::errors: fn(CheckOptions, [ErrorKind; 1]) -> CheckOptions;
        CheckOptions::threshold: fn(CheckOptions, f64) -> CheckOptions;
    }
    results! {
        Finding { start: usize, end: usize, original: String, kind: ErrorKind, suggestions: Vec<Correction> }
        Finding { reason: Option<String> }
        Correction { text: String, confidence: f64 }
        Alternative { text: String, score: f64 }
        Codes { character: char, pinyin: Vec<String>, cangjie: Vec<String> }
    }
};

const _: fn() = || {
    functions! {
        Abbreviator::chinese: fn(&AbbreviationModel, &LanguageModel, Script) -> Result<Abbreviator>;
        Abbreviator::english: fn(&AbbreviationModel) -> Result<Abbreviator>;
        Abbreviator::add_pair: fn(&mut Abbreviator, &str, &str) -> Result<()>;
        Abbreviator::remove_pair: fn(&mut Abbreviator, &str, &str) -> bool;
        Abbreviator::suggest: fn(&mut Abbreviator, &str, &AbbreviateOptions) -> Result<Vec<Suggestion>>;
        Abbreviator::expand: fn(&mut Abbreviator, &str, &AbbreviateOptions) -> Result<Vec<Expansion>>;
        Abbreviator::annotate: fn(&mut Abbreviator, &str, &AbbreviateOptions) -> Result<Vec<Annotation>>;
        Abbreviator::definitions: fn(&mut Abbreviator, &str) -> Result<Vec<Definition>>;
        AbbreviateOptions::limit: fn(AbbreviateOptions, usize) -> AbbreviateOptions;
        AbbreviateOptions::dictionary: fn(AbbreviateOptions, bool) -> AbbreviateOptions;
        AbbreviateOptions::context: fn(AbbreviateOptions, &'static str) -> AbbreviateOptions;
        AbbreviateOptions::region: fn(AbbreviateOptions, Region) -> AbbreviateOptions;
        AbbreviateOptions::force: fn(AbbreviateOptions, bool) -> AbbreviateOptions;
    }
    results! {
        Suggestion { text: String, probability: f64, kept: Vec<usize>, source: Source }
        Expansion { text: String, probability: f64, source: Source, gloss: Option<String> }
        Annotation { start: usize, end: usize, short: String, full: String, probability: f64, source: Source }
        Definition { start: usize, end: usize, short: String, full: String }
    }
};

#[test]
fn variants_keep_their_names() {
    use {ErrorKind as E, Fuzzy::*, Layout::*};
    assert_eq!(names(&[Script::Hans, Script::Hant]), "hans,hant");
    assert_eq!(
        names(&[CandidateKind::Sentence, CandidateKind::Word, CandidateKind::Next]),
        "sentence,word,next"
    );
    assert_eq!(
        names(&[Source::Model, Source::Dictionary, Source::User, Source::Context]),
        "model,dictionary,user,context"
    );
    assert_eq!(
        names(&[E::Cangjie, E::Cangjie3, E::Cangjie5, E::Quick]),
        "cangjie,cangjie3,cangjie5,quick"
    );
    assert_eq!(names(&[E::Sound, E::Shape, E::Learnt, E::User]), "sound,shape,learnt,user");
    assert_eq!(names(&[E::Doubled, E::Swapped, E::Particle]), "doubled,swapped,particle");
    assert_eq!(names(&[E::Missing, E::Extra, E::Script, E::Stock]), "missing,extra,script,stock");
    assert_eq!(variants::<Region>("cn,tw,hk"), [Region::Cn, Region::Tw, Region::Hk]);
    assert_eq!(
        variants::<Layout>("pinyin,zhuyin,xiaohe,ziranma,microsoft,hsu,eten"),
        [Pinyin, Zhuyin, Xiaohe, Ziranma, Microsoft, Hsu, Eten]
    );
    assert_eq!(
        variants::<Fuzzy>("z/zh,c/ch,s/sh,n/l,r/l,f/h,k/g"),
        [ZZh, CCh, SSh, NL, RL, FH, KG]
    );
    assert_eq!(
        variants::<Fuzzy>("an/ang,en/eng,in/ing,ian/iang,uan/uang"),
        [AnAng, EnEng, InIng, IanIang, UanUang]
    );
}

#[test]
fn errors_keep_their_codes() {
    let errors: [(Error, &str); 9] = [
        (Error::Foreign { found: "" }, "MODEL_FOREIGN"),
        (Error::Truncated { expected: 0u64, found: 0u64 }, "MODEL_TRUNCATED"),
        (Error::Altered { expected: 0u32, found: 0u32 }, "MODEL_ALTERED"),
        (Error::Newer { what: "", found: 0u32, supported: 0u32 }, "FORMAT_NEWER"),
        (Error::WrongModel { expected: "", found: "" }, "MODEL_MISMATCH"),
        (Error::Malformed(""), "MODEL_MALFORMED"),
        (Error::TooLarge { what: "", found: 0usize, limit: 0usize }, "TOO_LARGE"),
        (Error::Dictionary(String::new()), "DICTIONARY_INVALID"),
        (Error::InvalidArgument(String::new()), "INVALID_ARGUMENT"),
    ];
    for (error, code) in errors {
        assert_eq!(error.code(), code);
    }
}

#[test]
fn no_limit_is_lowered() {
    use limits::*;
    let limits = [
        (MODEL_BYTES, 256 << 20),
        (CONVERT_CHARS, 100_000),
        (DOCUMENT_CHARS, 10_000_000),
        (CLAUSE_CHARS, 1_000),
        (PHRASE_CHARS, 200),
        (COMPOSITION_CHARS, 1_000),
        (CANDIDATES, 2_000),
        (USER_WORDS, 500_000),
        (DICTIONARY_BYTES, 64 << 20),
        (WORD_SYLLABLES, 24),
        (RESULTS, 100),
    ];
    assert!(limits.iter().all(|(now, released)| now >= released), "{limits:?}");
}

#[test]
#[cfg(feature = "models")]
fn each_packaged_model_is_the_file_of_its_name() {
    let packaged: [(&'static [u8], &str); 4] = [
        (models::ABBR_EN, "abbr-en"),
        (models::ABBR_ZH, "abbr-zh"),
        (models::LM_HANS_SMALL, "lm-hans-small"),
        (models::SPELL_HANS, "spell-hans"),
    ];
    for (bytes, name) in packaged {
        assert!(bytes == crate::common::bytes(name), "{name}");
    }
}
