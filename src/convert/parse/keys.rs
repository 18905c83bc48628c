//! The first stage: the input as a list of keys.

use super::InputKey;
use super::tokenizer::tokenize;
use crate::convert::ConvertOptions;
use crate::convert::layout::{KeySymbol, Keymap};
use crate::hanzi::Script;
use std::ops::Range;

/// An input and its keys. The later stages number the places between keys as nodes, so that key
/// `i` lies between node `i` and node `i + 1`.
#[derive(Debug, Clone, Default)]
pub(crate) struct Keys {
    pub input: String,
    /// What each character of the input stands for in the layout.
    pub symbols: Vec<KeySymbol>,
    pub list: Vec<InputKey>,
    /// The list for the input before this one.
    previous: Vec<InputKey>,
}

impl Keys {
    /// Whether these are the keys of `input` already.
    pub fn are_of(&self, input: &str) -> bool {
        self.input == input && !self.list.is_empty()
    }

    /// Makes the next input count as wholly new, so that every later stage starts again.
    pub fn invalidate(&mut self) {
        self.list.clear();
    }

    /// Becomes the keys of `input`, and gives how many at the start are the same as before.
    pub fn update(
        &mut self,
        input: &str,
        keymap: &Keymap,
        options: &ConvertOptions,
        script: Script,
    ) -> usize {
        std::mem::swap(&mut self.list, &mut self.previous);
        keymap.map_keys(input, &mut self.symbols);
        tokenize(input, &self.symbols, keymap, options, script, &mut self.list);
        let same_bytes =
            self.input.bytes().zip(input.bytes()).take_while(|(old, new)| old == new).count();
        input.clone_into(&mut self.input);
        let is_same =
            |(old, new): &(&InputKey, &InputKey)| old == new && new.span.end <= same_bytes;
        self.previous.iter().zip(&self.list).take_while(is_same).count()
    }

    /// The byte of the input at which `node` lies. Separators belong to the key before them.
    pub fn offset(&self, node: usize) -> usize {
        if node == 0 {
            0
        } else {
            self.list.get(node).map_or(self.input.len(), |key| key.span.start)
        }
    }

    /// Appends the keys between two `nodes` to `text` unconverted, without their separators.
    pub fn write(&self, nodes: Range<usize>, text: &mut String) {
        for key in &self.list[nodes] {
            match key.replacement {
                Some(c) => text.push(c),
                None => text.push_str(&self.input[key.span.clone()]),
            }
        }
    }
}
