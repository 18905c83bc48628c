//! A composition. Each action gives the state after it, written by a [`FlatWriter`].

use super::boundary::JsResult;
use super::flat::FlatWriter;
use super::utf16::utf16_length;
use crate::convert::CompositionState;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Composition {
    inner: crate::convert::Composition,
    /// Kept from one key to the next, so that typing allocates nothing.
    buffer: FlatWriter,
}

impl Composition {
    pub(super) fn new(inner: crate::convert::Composition) -> Self {
        Self { inner, buffer: FlatWriter::new() }
    }
}

/// Writes the fields in the order in which `src/js/jobs/composition.ts` reads them.
fn flatten(state: &CompositionState, flat: &mut FlatWriter) -> JsValue {
    flat.0.clear();
    for (text, caret) in [(&state.input, state.caret), (&state.preedit, state.preedit_caret)] {
        flat.text(text);
        flat.integer(utf16_length(&text[..caret]));
    }
    flat.text(&state.text);
    flat.integer(state.candidates.len());
    for candidate in &state.candidates {
        flat.text(&candidate.text);
        flat.integer(candidate.kind as usize);
    }
    for integer in [state.page, state.has_next_page.into(), state.can_undo.into()] {
        flat.integer(integer);
    }
    flat.text(&state.committed);
    JsValue::from_str(&flat.0)
}

#[wasm_bindgen]
impl Composition {
    pub fn state(&mut self) -> JsValue {
        flatten(self.inner.state(), &mut self.buffer)
    }

    pub fn type_keys(&mut self, keys: &str) -> JsResult {
        Ok(flatten(self.inner.type_keys(keys)?, &mut self.buffer))
    }

    pub fn backspace(&mut self) -> JsValue {
        flatten(self.inner.backspace(), &mut self.buffer)
    }

    pub fn delete(&mut self) -> JsValue {
        flatten(self.inner.delete(), &mut self.buffer)
    }

    pub fn move_caret(&mut self, by: isize) -> JsValue {
        flatten(self.inner.move_caret(by), &mut self.buffer)
    }

    pub fn set_page(&mut self, page: usize) -> JsValue {
        flatten(self.inner.set_page(page), &mut self.buffer)
    }

    pub fn choose(&mut self, index: usize) -> JsResult {
        Ok(flatten(self.inner.choose(index)?, &mut self.buffer))
    }

    pub fn undo(&mut self) -> JsValue {
        flatten(self.inner.undo(), &mut self.buffer)
    }

    pub fn commit(&mut self) -> JsValue {
        flatten(self.inner.commit(), &mut self.buffer)
    }

    pub fn commit_raw(&mut self) -> JsValue {
        flatten(self.inner.commit_raw(), &mut self.buffer)
    }

    pub fn clear(&mut self) -> JsValue {
        flatten(self.inner.clear(), &mut self.buffer)
    }

    pub fn set_context(&mut self, text: &str) -> JsValue {
        flatten(self.inner.set_context(text), &mut self.buffer)
    }
}
