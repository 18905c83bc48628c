//! Conversion and composition.

use super::boundary::{Js, Utf16, to_js, units};
use super::flat::Flat;
use super::models::Model;
use super::options::from_js;
use crate::convert::CompositionState;
use wasm_bindgen::prelude::*;

fn local_seconds() -> i64 {
    let now = js_sys::Date::new_0();
    (now.get_time() / 1000.0 - 60.0 * now.get_timezone_offset()) as i64
}

#[wasm_bindgen]
pub struct Converter(crate::convert::Converter);

#[wasm_bindgen]
impl Converter {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &Model, script: JsValue) -> Js<Self> {
        Ok(Self(crate::convert::Converter::new(language.language(from_js(script)?)?)))
    }

    pub fn convert(&mut self, input: &str, options: JsValue) -> Js<String> {
        let mut results = self.0.convert(input, &from_js(options)?)?;
        let segments = results.iter_mut().flat_map(|result| &mut result.segments);
        Utf16::new(input)
            .convert(segments.flat_map(|segment| [&mut segment.start, &mut segment.end]));
        let mut flat = Flat::new();
        flat.count(results.len());
        for result in &results {
            flat.score(result.score);
            flat.count(result.segments.len());
            for segment in &result.segments {
                flat.text(&segment.text);
                flat.count(segment.start);
                flat.count(segment.end);
            }
        }
        Ok(flat.0)
    }

    pub fn lattice(&mut self, input: &str, options: JsValue) -> Js {
        let mut lattice = self.0.lattice(input, &from_js(options)?)?;
        Utf16::new(input).convert(
            lattice
                .words
                .iter_mut()
                .chain(&mut lattice.path)
                .flat_map(|word| [&mut word.start, &mut word.end]),
        );
        to_js(&lattice)
    }

    pub fn compose(&self, options: JsValue, dates: bool) -> Js<Composition> {
        let mut composition = self.0.compose(&from_js(options)?)?;
        if dates {
            composition.set_clock(local_seconds);
        }
        Ok(Composition(composition, Flat::new()))
    }

    pub fn add_word(&mut self, word: &str, reading: &str) -> Js<()> {
        Ok(self.0.add_word(word, reading)?)
    }

    pub fn forget_word(&mut self, word: &str) -> bool {
        self.0.forget_word(word)
    }

    pub fn export_dictionary(&self) -> String {
        self.0.export_dictionary()
    }

    pub fn import_dictionary(&mut self, text: &str, replace: bool) -> Js {
        to_js(&self.0.import_dictionary(text, replace)?)
    }
}

#[wasm_bindgen]
pub struct Composition(crate::convert::Composition, Flat);

/// `state` as it is written in `flat`, whose memory is kept for the next key.
fn shown(state: &CompositionState, flat: &mut Flat) -> JsValue {
    flat.0.clear();
    for (text, caret) in [(&state.input, state.caret), (&state.preedit, state.preedit_caret)] {
        flat.text(text);
        flat.count(units(&text[..caret]));
    }
    flat.text(&state.text);
    flat.count(state.candidates.len());
    for candidate in &state.candidates {
        flat.text(&candidate.text);
        flat.count(candidate.kind as usize);
    }
    for count in [state.page, state.has_next_page.into(), state.can_undo.into()] {
        flat.count(count);
    }
    flat.text(&state.committed);
    JsValue::from_str(&flat.0)
}

#[wasm_bindgen]
impl Composition {
    pub fn state(&mut self) -> JsValue {
        shown(self.0.state(), &mut self.1)
    }

    pub fn type_keys(&mut self, keys: &str) -> Js {
        Ok(shown(self.0.type_keys(keys)?, &mut self.1))
    }

    pub fn backspace(&mut self) -> JsValue {
        shown(self.0.backspace(), &mut self.1)
    }

    pub fn delete(&mut self) -> JsValue {
        shown(self.0.delete(), &mut self.1)
    }

    pub fn move_caret(&mut self, by: isize) -> JsValue {
        shown(self.0.move_caret(by), &mut self.1)
    }

    pub fn set_page(&mut self, page: usize) -> JsValue {
        shown(self.0.set_page(page), &mut self.1)
    }

    pub fn choose(&mut self, index: usize) -> Js {
        Ok(shown(self.0.choose(index)?, &mut self.1))
    }

    pub fn undo(&mut self) -> JsValue {
        shown(self.0.undo(), &mut self.1)
    }

    pub fn commit(&mut self) -> JsValue {
        shown(self.0.commit(), &mut self.1)
    }

    pub fn commit_raw(&mut self) -> JsValue {
        shown(self.0.commit_raw(), &mut self.1)
    }

    pub fn clear(&mut self) -> JsValue {
        shown(self.0.clear(), &mut self.1)
    }

    pub fn set_context(&mut self, text: &str) -> JsValue {
        shown(self.0.set_context(text), &mut self.1)
    }
}
