//! The state of an input method between keys.

use super::search::{Dictionaries, Search};
use super::{ConvertOptions, Converter, Layout, keyboard};
use crate::lattice::Path;
use crate::text::{Sound, last_chars};
use crate::{Error, Result, limits};
use serde::Serialize;

/// Several choices in a row are learnt as one new word, up to this many syllables. Chosen: a long name.
const NEW_WORD: usize = 8;
/// How much of the text already written is kept as context. Chosen: enough to find an open quotation.
const CONTEXT_CHARS: usize = 200;

/// What choosing a [`Candidate`] does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CandidateKind {
    /// It converts all the keys that are left, and commits.
    Sentence,
    /// It converts the first of the keys, and the rest are converted again after it.
    Word,
    /// No keys are typed; it is a likely next word, and commits.
    Next,
}

/// Something to choose.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Candidate {
    /// What it writes.
    pub text: String,
    /// How much it converts.
    pub kind: CandidateKind,
}

/// All that an input method shows.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CompositionState {
    /// The keys typed.
    pub input: String,
    /// The caret's byte in `input`.
    pub caret: usize,
    /// The parts already chosen, then the other keys with spaces between their syllables.
    pub preedit: String,
    /// The caret's byte in `preedit`.
    pub preedit_caret: usize,
    /// What committing would write.
    pub text: String,
    /// One page of candidates.
    pub candidates: Vec<Candidate>,
    /// The number of that page, from zero.
    pub page: usize,
    /// Whether another page follows.
    pub has_next_page: bool,
    /// Whether there is a choice to undo.
    pub can_undo: bool,
    /// What the last action wrote, for the caller to insert. Mostly nothing.
    pub committed: String,
}

#[derive(Debug, Clone)]
struct Choice {
    text: String,
    sounds: Option<Vec<Sound>>,
    /// Where its keys end in the input.
    end: usize,
    /// Whether the typist passed over the first candidate for it.
    picked: bool,
}

/// One text field's input method. Each action gives the state after it.
///
/// ```
/// use hanlattice::{ConvertOptions, Converter, LanguageModel};
///
/// let model = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hans-small.bin")?)?;
/// let mut composition = Converter::new(&model).compose(&ConvertOptions::default())?;
/// assert_eq!(composition.type_keys("nihao")?.preedit, "ni hao");
/// assert_eq!(composition.commit().committed, "你好");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Composition {
    converter: Converter,
    /// Its context is that of the keys still open: the text before, then the choices.
    options: ConvertOptions,
    context: String,
    choices: Vec<Choice>,
    /// Whether to offer next words, which is so from a commit until the next edit.
    predicting: bool,
    state: CompositionState,
}

impl Converter {
    /// Starts an input method, with `options.limit` candidates on a page.
    pub fn compose(&self, options: &ConvertOptions) -> Result<Composition> {
        Composition::new(self, options)
    }
}

impl Composition {
    fn new(converter: &Converter, options: &ConvertOptions) -> Result<Self> {
        limits::check_results(options.limit)?;
        if options.limit == 0 {
            return Err(Error::InvalidArgument("a page needs at least one candidate".into()));
        }
        let mut composition = Self {
            converter: converter.sibling(),
            options: options.clone(),
            context: String::new(),
            choices: Vec::new(),
            predicting: false,
            state: CompositionState::default(),
        };
        composition.set_context(&options.context);
        Ok(composition)
    }

    /// The state after the last action.
    pub fn state(&self) -> &CompositionState {
        &self.state
    }

    /// Inserts `keys` at the caret.
    pub fn type_keys(&mut self, keys: &str) -> Result<&CompositionState> {
        limits::check_text(&[&self.state.input, keys].concat(), limits::COMPOSITION_CHARS)?;
        let caret = self.state.caret;
        Ok(self.edit(caret..caret, keys))
    }

    /// Deletes the key before the caret.
    pub fn backspace(&mut self) -> &CompositionState {
        self.edit(self.beside_caret(-1)..self.state.caret, "")
    }

    /// Deletes the key after the caret.
    pub fn delete(&mut self) -> &CompositionState {
        self.edit(self.state.caret..self.beside_caret(1), "")
    }

    /// Moves the caret by a number of keys, as far as there are any. Moving into a chosen part
    /// undoes the choice.
    pub fn move_caret(&mut self, by: isize) -> &CompositionState {
        let caret = self.beside_caret(by);
        self.edit(caret..caret, "")
    }

    /// Turns to a page of candidates, or to the last if there are fewer.
    pub fn set_page(&mut self, page: usize) -> &CompositionState {
        self.refresh(page, String::new())
    }

    /// Chooses a candidate of the current page. If no keys are left after it, this commits.
    pub fn choose(&mut self, index: usize) -> Result<&CompositionState> {
        let Some(candidate) = self.state.candidates.get(index).cloned() else {
            return Err(Error::InvalidArgument(format!(
                "there is no candidate {index}: the page has {}",
                self.state.candidates.len()
            )));
        };
        let rank = self.state.page * self.options.limit + index;
        if candidate.kind == CandidateKind::Next {
            return Ok(self.finish(candidate.text));
        }
        if !self.take(Some((&candidate.text, rank))) {
            self.refresh(0, String::new());
            return Err(Error::InvalidArgument(
                "that candidate is gone, because the user dictionary has changed".into(),
            ));
        }
        self.state.caret = self.state.input.len();
        Ok(if self.open() == self.state.input.len() {
            self.commit()
        } else {
            self.refresh(0, String::new())
        })
    }

    /// Undoes the last choice, if there is one.
    pub fn undo(&mut self) -> &CompositionState {
        self.choices.pop();
        self.refresh(0, String::new())
    }

    /// Writes the parts chosen and the best conversion of the rest, and learns from the choices.
    pub fn commit(&mut self) -> &CompositionState {
        self.take(None);
        if self.options.learn && self.choices.iter().any(|choice| choice.picked) {
            self.learn();
        }
        self.finish(self.chosen())
    }

    /// Writes the parts chosen and the other keys as they were typed.
    pub fn commit_raw(&mut self) -> &CompositionState {
        let rest = self.state.input[self.open()..].chars().map(|key| self.shown(key));
        self.finish(self.chosen().chars().chain(rest).collect())
    }

    /// Drops the keys, the choices and any next words.
    pub fn clear(&mut self) -> &CompositionState {
        self.edit(0..self.state.input.len(), "")
    }

    /// Says what text stands before the keys. A commit adds to it by itself.
    pub fn set_context(&mut self, text: &str) -> &CompositionState {
        self.context = last_chars(text, CONTEXT_CHARS).into();
        self.refresh(0, String::new())
    }

    /// Where the keys that are not yet chosen begin.
    fn open(&self) -> usize {
        self.choices.last().map_or(0, |choice| choice.end)
    }

    fn chosen(&self) -> String {
        self.choices.iter().map(|choice| choice.text.as_str()).collect()
    }

    fn shown(&self, key: char) -> char {
        match self.options.layout {
            Layout::Zhuyin if key == ' ' => 'ˉ',
            Layout::Zhuyin => keyboard::zhuyin(key),
            _ => key,
        }
    }

    fn beside_caret(&self, by: isize) -> usize {
        let (before, after) = self.state.input.split_at(self.state.caret);
        let width = |keys: &mut dyn Iterator<Item = char>| {
            keys.take(by.unsigned_abs()).map(char::len_utf8).sum::<usize>()
        };
        if by < 0 {
            before.len() - width(&mut before.chars().rev())
        } else {
            before.len() + width(&mut after.chars())
        }
    }

    fn edit(&mut self, range: std::ops::Range<usize>, keys: &str) -> &CompositionState {
        self.state.input.replace_range(range.clone(), keys);
        self.state.caret = range.start + keys.len();
        // A choice stands only while it is wholly before the edit, and keys follow it.
        self.choices
            .retain(|choice| choice.end <= range.start && choice.end < self.state.input.len());
        self.predicting = false;
        self.refresh(0, String::new())
    }

    /// Searches the open keys, and hands over the search with the models that it used.
    fn with_search<T>(&mut self, then: impl FnOnce(&mut Search, Dictionaries) -> T) -> T {
        self.options.context = [self.context.clone(), self.chosen()].concat();
        let open = self.open();
        self.converter.with_search(&self.state.input[open..], &self.options, then)
    }

    /// Makes a choice of the candidate with this text and rank, or of the best conversion.
    fn take(&mut self, wanted: Option<(&str, usize)>) -> bool {
        let (open, rank) = (self.open(), wanted.map_or(0, |wanted| wanted.1));
        let choice = self.with_search(|search, words| {
            let (text, path): (String, Path) = search
                .candidates(words, rank + 1)
                .pop()
                .filter(|found| wanted.is_none_or(|wanted| wanted.0 == found.0))?;
            let sounds: Option<Vec<_>> =
                path.hops.iter().map(|hop| search.sounds(words, hop)).collect();
            Some(Choice {
                text,
                sounds: sounds.map(|sounds| sounds.concat()),
                end: open + search.offset(path.hops.last()?.to),
                picked: rank > 0,
            })
        });
        choice.map(|choice| self.choices.push(choice)).is_some()
    }

    fn learn(&mut self) {
        let whole: Option<Vec<_>> =
            self.choices.iter().map(|choice| choice.sounds.clone()).collect();
        let whole = whole
            .map(|sounds| sounds.concat())
            .filter(|sounds| self.choices.len() > 1 && sounds.len() <= NEW_WORD);
        let picked = self
            .choices
            .iter()
            .filter(|choice| choice.picked)
            .map(|choice| (choice.text.clone(), choice.sounds.clone()));
        let mut user = self.converter.user();
        for (text, sounds) in picked.chain([(self.chosen(), whole)]) {
            // A full dictionary learns nothing more, and typing goes on.
            _ = sounds
                .filter(|sounds| sounds.len() <= limits::WORD_SYLLABLES)
                .map(|sounds| user.learn(&text, &sounds));
        }
    }

    fn finish(&mut self, committed: String) -> &CompositionState {
        self.context =
            last_chars(&[self.context.as_str(), &committed].concat(), CONTEXT_CHARS).into();
        self.choices.clear();
        (self.state.input, self.state.caret, self.predicting) =
            (String::new(), 0, !committed.is_empty());
        self.refresh(0, committed)
    }

    /// The first `wanted` candidates, and where the best has breaks between its syllables.
    fn candidates(&mut self, wanted: usize) -> (Vec<Candidate>, Vec<usize>) {
        let predicting = self.predicting;
        self.with_search(|search, words| {
            let listed = search.candidates(words, wanted);
            let Some((_, best)) = listed.first() else {
                let next =
                    if predicting { search.next_words(words.lm, wanted) } else { Vec::new() };
                let candidate = |text| Candidate { text, kind: CandidateKind::Next };
                return (next.into_iter().map(candidate).collect(), Vec::new());
            };
            let breaks = search.breaks(best, |hop| search.sounds(words, hop));
            let candidate = |(text, path): (String, Path)| {
                let whole =
                    path.hops.last().is_some_and(|hop| hop.to == search.lattice.last_node());
                let kind = if whole { CandidateKind::Sentence } else { CandidateKind::Word };
                Candidate { text, kind }
            };
            (listed.into_iter().map(candidate).collect(), breaks)
        })
    }

    /// The parts chosen and the other keys with a space at each of `breaks`, and the caret in that.
    fn preedit(&self, breaks: Vec<usize>) -> (String, usize) {
        let (open, mut preedit) = (self.open(), self.chosen());
        let (mut breaks, mut caret) = (breaks.into_iter().peekable(), preedit.len());
        for (offset, key) in self.state.input[open..].char_indices() {
            preedit.extend(breaks.next_if_eq(&offset).map(|_| ' '));
            preedit.push(self.shown(key));
            if open + offset < self.state.caret {
                caret = preedit.len();
            }
        }
        (preedit, caret)
    }

    fn refresh(&mut self, page: usize, committed: String) -> &CompositionState {
        let size = self.options.limit;
        // One more than the page needs tells whether another follows.
        let wanted = page.saturating_add(1).saturating_mul(size).min(limits::CANDIDATES) + 1;
        let (mut candidates, breaks) = self.candidates(wanted);
        let best = candidates.first().filter(|first| first.kind != CandidateKind::Next);
        let text = self.chosen() + best.map_or("", |first| &first.text);
        let (preedit, preedit_caret) = self.preedit(breaks);
        let listed = candidates.len().min(limits::CANDIDATES);
        let page = page.min(listed.saturating_sub(1) / size);
        candidates.truncate((page + 1) * size);
        candidates.drain(..page * size);
        self.state = CompositionState {
            input: std::mem::take(&mut self.state.input),
            caret: self.state.caret,
            preedit,
            preedit_caret,
            text,
            candidates,
            page,
            has_next_page: listed > (page + 1) * size,
            can_undo: !self.choices.is_empty(),
            committed,
        };
        &self.state
    }
}
