//! Documents as they were written, read once and kept on disk.

use crate::hanzi::Script;
use crate::tools::files::{Document, Reader};
use crate::tools::train::corpus::{Boilerplate, Genre, chinese_clauses, each_batch};
use crate::tools::train::{HeldOut, scripts};
use anyhow::Result;
use rayon::prelude::*;
use std::path::PathBuf;

/// ASCII's separators stand for the end of a title and for line breaks, so that a document is one line.
const TITLE_END: &str = "\u{1F}";
const BREAK: &str = "\u{1E}";

pub(crate) struct RawText(Genre);

impl RawText {
    pub fn read(reader: Reader, paths: &[PathBuf], held_out: &HeldOut) -> Result<Self> {
        let line = |Document { title, text }: &Document| {
            let [title, text] = [title, text]
                .map(|part| held_out.filter(part).replace(TITLE_END, BREAK).replace('\n', BREAK));
            [&title, TITLE_END, &text, "\n"].concat()
        };
        let documents = Genre::spool("documents", |write| {
            paths.iter().try_for_each(|path| {
                each_batch(reader, path, |batch| {
                    write(&batch.par_iter().map(line).collect::<String>())
                })
            })
        });
        documents.map(Self)
    }

    pub fn bytes(&self) -> u64 {
        self.0.bytes()
    }

    /// Runs `map` on every core over batches of documents, and gives its results to `sink` in order.
    pub fn scan<T: Send>(
        &self,
        what: &str,
        map: impl Fn(&[Document]) -> T + Sync,
        sink: impl FnMut(T) -> Result<()>,
    ) -> Result<()> {
        let document = |line: &str| {
            let (title, text) = line.split_once(TITLE_END).unwrap_or_default();
            Document { title: title.replace(BREAK, "\n"), text: text.replace(BREAK, "\n") }
        };
        self.0.scan(
            what,
            |chunk| map(&chunk.split_terminator('\n').map(document).collect::<Vec<_>>()),
            sink,
        )
    }

    /// The same text in Simplified, as language models are trained on it.
    pub fn simplified_clauses(&self) -> Result<Genre> {
        let clauses =
            |chunk: &str| chinese_clauses(&scripts::convert(chunk, None, Script::Hans, false));
        let mut boilerplate = Boilerplate::default();
        Genre::spool("clauses", |write| {
            self.0.scan("converting", clauses, |lines| write(&boilerplate.drop_repeats(lines)))
        })
    }
}
