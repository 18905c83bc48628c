//! Chinese punctuation for the marks of a Latin keyboard.

use crate::hanzi::Script;

const LATIN_MARKS: &str = ",.?!;:()[]<>\\";
/// What each of [`LATIN_MARKS`] becomes.
const CHINESE_MARKS: &str = "，。？！；：（）【】《》、";

/// One kind of quotation. Its Latin mark is the same at both ends, and its Chinese marks are not.
struct Quotation {
    opening: char,
    closing: char,
    is_open: bool,
}

impl Quotation {
    fn after(context: &str, (opening, closing): (char, char)) -> Self {
        let last_mark = context.chars().rfind(|&c| c == opening || c == closing);
        Self { opening, closing, is_open: last_mark == Some(opening) }
    }

    fn next_mark(&mut self) -> char {
        self.is_open = !self.is_open;
        if self.is_open { self.opening } else { self.closing }
    }
}

/// Converts the marks of one input in order, remembering which quotations are open.
pub(super) struct Punctuation {
    double: Quotation,
    single: Quotation,
}

impl Punctuation {
    /// For an input that follows the text `context`.
    pub fn after(context: &str, script: Script) -> Self {
        let (double, single) = match script {
            Script::Hans => (('“', '”'), ('‘', '’')),
            Script::Hant => (('「', '」'), ('『', '』')),
        };
        Self {
            double: Quotation::after(context, double),
            single: Quotation::after(context, single),
        }
    }

    pub fn is_single_quote_open(&self) -> bool {
        self.single.is_open
    }

    /// The Chinese mark for `c`, or `c` itself if there is none.
    pub fn convert(&mut self, c: char) -> char {
        match c {
            '"' => self.double.next_mark(),
            '\'' => self.single.next_mark(),
            _ => {
                LATIN_MARKS.find(c).and_then(|index| CHINESE_MARKS.chars().nth(index)).unwrap_or(c)
            }
        }
    }
}
