//! The converter, with its user dictionary.

use super::boundary::{JsResult, to_js};
use super::composition::Composition;
use super::flat::FlatWriter;
use super::language_model::LanguageModel;
use super::options::from_js;
use super::utf16::offsets_to_utf16;
use wasm_bindgen::prelude::*;

/// The seconds since 1970 began in the typist's time zone.
fn local_seconds() -> i64 {
    let now = js_sys::Date::new_0();
    let (milliseconds, minutes_behind_utc) = (now.get_time(), now.get_timezone_offset());
    (milliseconds / 1000.0 - 60.0 * minutes_behind_utc) as i64
}

#[wasm_bindgen]
pub struct Converter(crate::convert::Converter);

#[wasm_bindgen]
impl Converter {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &LanguageModel, script: JsValue) -> JsResult<Self> {
        Ok(Self(crate::convert::Converter::new(language.for_script(from_js(script)?)?)))
    }

    pub fn convert(&mut self, input: &str, options: JsValue) -> JsResult<String> {
        let mut results = self.0.convert(input, &from_js(options)?)?;
        let segments = results.iter_mut().flat_map(|result| &mut result.segments);
        offsets_to_utf16(
            input,
            segments.flat_map(|segment| [&mut segment.start, &mut segment.end]),
        );
        let mut flat = FlatWriter::new();
        flat.integer(results.len());
        for result in &results {
            flat.score(result.score);
            flat.integer(result.segments.len());
            for segment in &result.segments {
                flat.text(&segment.text);
                flat.integer(segment.start);
                flat.integer(segment.end);
            }
        }
        Ok(flat.0)
    }

    pub fn lattice(&mut self, input: &str, options: JsValue) -> JsResult {
        let mut lattice = self.0.lattice(input, &from_js(options)?)?;
        offsets_to_utf16(
            input,
            lattice
                .words
                .iter_mut()
                .chain(&mut lattice.path)
                .flat_map(|word| [&mut word.start, &mut word.end]),
        );
        to_js(&lattice)
    }

    pub fn compose(&self, options: JsValue, dates: bool) -> JsResult<Composition> {
        let mut composition = self.0.compose(&from_js(options)?)?;
        if dates {
            composition.set_clock(local_seconds);
        }
        Ok(Composition::new(composition))
    }

    pub fn add_word(&mut self, word: &str, reading: &str) -> JsResult<()> {
        Ok(self.0.add_word(word, reading)?)
    }

    pub fn forget_word(&mut self, word: &str) -> bool {
        self.0.forget_word(word)
    }

    pub fn export_dictionary(&self) -> String {
        self.0.export_dictionary()
    }

    pub fn import_dictionary(&mut self, text: &str, replace: bool) -> JsResult {
        to_js(&self.0.import_dictionary(text, replace)?)
    }
}
