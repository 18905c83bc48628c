//! Chinese punctuation for the marks of a Latin keyboard.

use crate::hanzi::Script;

/// Chooses Chinese punctuation, remembering which quotations are open.
pub(super) struct Punctuation {
    /// The opening and closing marks for `"` and for `'`.
    quotes: [[char; 2]; 2],
    open: [bool; 2],
}

impl Punctuation {
    pub fn after(context: &str, script: Script) -> Self {
        let quotes = match script {
            Script::Hans => [['“', '”'], ['‘', '’']],
            Script::Hant => [['「', '」'], ['『', '』']],
        };
        let open = quotes.map(|pair| context.chars().rfind(|c| pair.contains(c)) == Some(pair[0]));
        Self { quotes, open }
    }

    pub fn is_single_quote_open(&self) -> bool {
        self.open[1]
    }

    pub fn chinese(&mut self, c: char) -> char {
        if let Some(kind) = ['"', '\''].iter().position(|&quote| quote == c) {
            self.open[kind] ^= true;
            return self.quotes[kind][usize::from(!self.open[kind])];
        }
        let index = ",.?!;:()[]<>\\".find(c);
        index.and_then(|index| "，。？！；：（）【】《》、".chars().nth(index)).unwrap_or(c)
    }
}
