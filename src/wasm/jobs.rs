//! Correction and abbreviation.

use super::boundary::{Js, Utf16, to_js};
use super::models::{Loaded, Model, mismatch};
use super::options::from_js;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Corrector(crate::correct::Corrector);

#[wasm_bindgen]
impl Corrector {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &Model, spelling: &Model, script: JsValue) -> Js<Self> {
        let Loaded::Spelling(spelling) = &spelling.0 else { return Err(mismatch()) };
        Ok(Self(crate::correct::Corrector::new(language.language(from_js(script)?)?, spelling)?))
    }

    pub fn check(&mut self, text: &str, options: JsValue) -> Js {
        let mut findings = self.0.check(text, &from_js(options)?)?;
        Utf16::new(text).convert(
            findings.iter_mut().flat_map(|finding| [&mut finding.start, &mut finding.end]),
        );
        to_js(&findings)
    }

    pub fn add_correction(&mut self, wrong: &str, right: &str) -> Js<()> {
        Ok(self.0.add_correction(wrong, right)?)
    }

    pub fn remove_word(&mut self, word: &str) -> bool {
        self.0.remove_word(word)
    }

    /// Takes the finding with the text on each side of it, which spares converting offsets.
    pub fn ignore(&mut self, before: &str, original: &str, after: &str) -> Js<()> {
        Ok(self.0.ignore(
            &[before, original, after].concat(),
            before.len()..before.len() + original.len(),
        )?)
    }

    pub fn script_of(&self, text: &str) -> Js {
        to_js(&self.0.script_of(text))
    }

    pub fn codes(&mut self, text: &str) -> Js {
        to_js(&self.0.codes(text)?)
    }

    pub fn alternatives(&mut self, clause: &str, options: JsValue) -> Js {
        to_js(&self.0.alternatives(clause, &from_js(options)?)?)
    }
}

#[wasm_bindgen]
pub struct Abbreviator(crate::abbr::Abbreviator);

#[wasm_bindgen]
impl Abbreviator {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &Model, language: &Model, script: JsValue) -> Js<Self> {
        let Loaded::Abbreviation(model) = &model.0 else { return Err(mismatch()) };
        Ok(Self(crate::abbr::Abbreviator::chinese(
            model,
            language.language(None)?,
            from_js(script)?,
        )?))
    }

    pub fn english(model: &Model) -> Js<Self> {
        let Loaded::Abbreviation(model) = &model.0 else { return Err(mismatch()) };
        Ok(Self(crate::abbr::Abbreviator::english(model)?))
    }

    pub fn add_pair(&mut self, short: &str, full: &str) -> Js<()> {
        Ok(self.0.add_pair(short, full)?)
    }

    pub fn remove_pair(&mut self, short: &str, full: &str) -> bool {
        self.0.remove_pair(short, full)
    }

    pub fn annotate(&mut self, text: &str, options: JsValue) -> Js {
        let mut found = self.0.annotate(text, &from_js(options)?)?;
        Utf16::new(text)
            .convert(found.iter_mut().flat_map(|found| [&mut found.start, &mut found.end]));
        to_js(&found)
    }

    pub fn definitions(&mut self, text: &str) -> Js {
        let mut found = self.0.definitions(text)?;
        Utf16::new(text)
            .convert(found.iter_mut().flat_map(|found| [&mut found.start, &mut found.end]));
        to_js(&found)
    }

    pub fn suggest(&mut self, full: &str, options: JsValue) -> Js {
        let mut suggestions = self.0.suggest(full, &from_js(options)?)?;
        Utf16::new(full)
            .convert(suggestions.iter_mut().flat_map(|suggestion| &mut suggestion.kept));
        to_js(&suggestions)
    }

    pub fn expand(&mut self, short: &str, options: JsValue) -> Js {
        to_js(&self.0.expand(short, &from_js(options)?)?)
    }
}
