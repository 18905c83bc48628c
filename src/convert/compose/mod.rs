//! The state of an input method between keys.

mod display;

use super::choice::{self, Choice, Outline, end_of, text_of};
use super::offers::Offers;
use super::search::{Dictionaries, Search};
use super::{CandidateKind, CompositionState, ConvertOptions, Converter, clock};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::last_chars;
use std::mem::take;
use std::ops::Range;

/// How much of the text already written is kept as context. Chosen: enough to find an open quotation.
const CONTEXT_CHARS: usize = 200;
/// Where the date or the time is offered. Chosen: after the two likeliest words.
const CLOCK_RANK: usize = 2;
/// The most syllables in a word that is offered at the caret. Chosen.
const LONGEST_AT_CARET: usize = 8;

/// A choice, and where its keys begin in the input.
type Placed = (usize, Choice);

/// What the candidates are for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Mode {
    /// The keys that are not yet chosen.
    Typing,
    /// The word at the caret, from when the caret is moved until the next edit or choice.
    AtCaret,
    /// The next word, from a commit until the next edit.
    Predicting,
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
    /// Its context is that of the keys last searched.
    options: ConvertOptions,
    context: String,
    choices: Vec<Choice>,
    /// The choices as they were before each of the last few was made.
    earlier: Vec<Vec<Choice>>,
    mode: Mode,
    clock: Option<fn() -> i64>,
    /// The date or the time that the keys asked for when they were typed.
    dates: Vec<String>,
    state: CompositionState,
    // The rest is working memory.
    offers: Offers,
    outline: Outline,
    /// The texts of candidates that have left the page.
    spare_texts: Vec<String>,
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
            earlier: Vec::new(),
            mode: Mode::Typing,
            clock: None,
            dates: Vec::new(),
            state: CompositionState::default(),
            offers: Offers::default(),
            outline: Outline::default(),
            spare_texts: Vec::new(),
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
        limits::check_texts(&[&self.state.input, keys], limits::COMPOSITION_CHARS)?;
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

    /// Moves the caret by a number of keys, as far as there are any. Inside the keys, the candidates
    /// are then for the word at the caret. Moving into a part chosen from the start undoes the choice.
    pub fn move_caret(&mut self, by: isize) -> &CompositionState {
        for _ in 0..by.unsigned_abs().min(self.state.input.len()) {
            let caret = self.beside_caret(by.signum());
            let passed = self.choices.partition_point(|choice| choice.end <= caret);
            let start = end_of(&self.choices[..passed]);
            // The caret passes over a pinned character in one step.
            self.state.caret = match self.choices.get(passed) {
                Some(choice) if choice.pinned && start < caret => {
                    if by < 0 {
                        start
                    } else {
                        choice.end
                    }
                }
                _ => caret,
            };
        }
        let caret = self.state.caret;
        self.keep_choices(|choice| choice.pinned || choice.end <= caret);
        self.mode = if caret < self.state.input.len() { Mode::AtCaret } else { Mode::Typing };
        self.refresh(0, String::new())
    }

    /// Turns to a page of candidates, or to the last if there are fewer.
    pub fn set_page(&mut self, page: usize) -> &CompositionState {
        self.refresh(page, String::new())
    }

    /// Chooses a candidate of the current page. If no keys are left after it, this commits. A choice
    /// at the caret keeps the rest of the text, and moves the caret to the end.
    pub fn choose(&mut self, index: usize) -> Result<&CompositionState> {
        let Some(candidate) = self.state.candidates.get(index).cloned() else {
            return Err(Error::InvalidArgument(format!(
                "there is no candidate {index}: the page has {}",
                self.state.candidates.len()
            )));
        };
        let (rank, at_caret) =
            (self.state.page * self.options.limit + index, self.mode == Mode::AtCaret);
        if candidate.kind == CandidateKind::Next {
            return Ok(self.finish(candidate.text));
        }
        if !at_caret && self.open() == self.state.input.len() {
            return Ok(self.commit());
        }
        let offered =
            if at_caret { self.offers_at_caret(rank + 1).pop() } else { self.offer(rank) };
        let Some((start, choice)) = offered.filter(|found| found.1.text == candidate.text) else {
            self.refresh(0, String::new());
            return Err(Error::InvalidArgument(
                "that candidate is gone, because the user dictionary has changed".into(),
            ));
        };
        let mut choices = if at_caret { self.syllables() } else { self.choices.clone() };
        let ended_by = |end: usize| choices.partition_point(|other| other.end <= end);
        choices.splice(ended_by(start)..ended_by(choice.end), [choice]);
        choices.iter_mut().for_each(|choice| choice.pinned |= at_caret);
        self.earlier.push(std::mem::replace(&mut self.choices, choices));
        (self.state.caret, self.mode) = (self.state.input.len(), Mode::Typing);
        Ok(if !at_caret && self.open() == self.state.input.len() {
            self.commit()
        } else {
            self.refresh(0, String::new())
        })
    }

    /// Undoes the last choice, if there is one.
    pub fn undo(&mut self) -> &CompositionState {
        self.choices = self.earlier.pop().unwrap_or_default();
        self.refresh(0, String::new())
    }

    /// Writes the parts chosen and the best conversion of the rest, and learns from the choices.
    pub fn commit(&mut self) -> &CompositionState {
        let rest = self.offer(0);
        self.choices.extend(rest.map(|(_, choice)| choice));
        if self.options.learn {
            let previous = self.search_from(0..0, &[], |search, _| search.context.syllable);
            choice::learn(&mut self.converter.user(), &self.choices, previous);
            self.converter.remember(&text_of(&self.choices));
        }
        self.finish(text_of(&self.choices))
    }

    /// Writes the parts chosen and the other keys as they were typed.
    pub fn commit_raw(&mut self) -> &CompositionState {
        let (mut text, layout) = (text_of(&self.choices), self.options.layout);
        self.search_open(|search, _| {
            text.extend(search.shown_keys(layout).map(|(_, symbol)| symbol))
        });
        self.finish(text)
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

    /// Offers the date for `rq` and the time for `sj`, from the next key on. `clock` gives the seconds
    /// since 1970 began in the typist's time zone.
    pub fn set_clock(&mut self, clock: fn() -> i64) {
        self.clock = Some(clock);
    }

    /// Where the keys that are not yet chosen begin.
    fn open(&self) -> usize {
        end_of(&self.choices)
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

    /// Drops the choices that are not to be `kept`, and what undoing would bring back of them.
    fn keep_choices(&mut self, kept: impl Fn(&Choice) -> bool) {
        self.earlier.push(take(&mut self.choices));
        self.earlier.iter_mut().for_each(|choices| choices.retain(&kept));
        self.earlier.dedup();
        self.choices = self.earlier.pop().unwrap_or_default();
    }

    fn edit(&mut self, range: Range<usize>, keys: &str) -> &CompositionState {
        self.state.input.replace_range(range.clone(), keys);
        self.state.caret = range.start + keys.len();
        // A choice stands only while it is wholly before the edit, and keys follow it.
        let length = self.state.input.len();
        self.keep_choices(|choice| {
            choice.end <= range.start && (choice.pinned || choice.end < length)
        });
        self.mode = Mode::Typing;
        self.dates =
            self.clock.map_or(Vec::new(), |clock| clock::offered(&self.state.input, clock));
        self.refresh(0, String::new())
    }

    fn finish(&mut self, committed: String) -> &CompositionState {
        self.context =
            last_chars(&[self.context.as_str(), &committed].concat(), CONTEXT_CHARS).into();
        (self.choices, self.earlier) = Default::default();
        self.state.input.clear();
        self.state.caret = 0;
        let predicting = self.options.predict && !committed.is_empty();
        self.mode = if predicting { Mode::Predicting } else { Mode::Typing };
        self.refresh(0, committed)
    }

    /// Searches some `keys`, which follow the context and then the choices `before`.
    fn search_from<T>(
        &mut self,
        keys: Range<usize>,
        before: &[Choice],
        then: impl FnOnce(&mut Search, Dictionaries) -> T,
    ) -> T {
        self.options.context.clone_from(&self.context);
        before.iter().for_each(|choice| self.options.context.push_str(&choice.text));
        self.converter.with_search(&self.state.input[keys], &self.options, then)
    }

    fn search_open<T>(&mut self, then: impl FnOnce(&mut Search, Dictionaries) -> T) -> T {
        let (keys, choices) = (self.open()..self.state.input.len(), take(&mut self.choices));
        let found = self.search_from(keys, &choices, then);
        self.choices = choices;
        found
    }

    /// Lists the first `wanted` offers for the open keys, and gives the node at which those end.
    fn list_offers(&mut self, wanted: usize) -> usize {
        let (emoji, mut offers) = (self.options.emoji, take(&mut self.offers));
        let last = self.search_open(|search, words| {
            search.offers(words, wanted, emoji, &mut offers);
            search.lattice.last_node()
        });
        if self.open() == 0 && !self.options.layout.is_zhuyin() && !offers.is_empty() {
            for (place, date) in (CLOCK_RANK.min(offers.len())..).zip(&self.dates) {
                offers.stand_in(place, 0, &mut date.chars());
            }
        }
        offers.truncate(wanted);
        self.offers = offers;
        last
    }

    /// The choice at `rank` for the open keys, or the last if there are fewer.
    fn offer(&mut self, rank: usize) -> Option<Placed> {
        self.list_offers(rank + 1);
        let (open, offers) = (self.open(), take(&mut self.offers));
        let placed = offers.split_last().map(|(offer, earlier)| {
            let instead = earlier.first().map(|best| best.text.as_str());
            (open, self.search_open(|search, words| search.choice(words, offer, open, instead)))
        });
        self.offers = offers;
        placed
    }

    /// The choices, and then each syllable of the best conversion of the open keys.
    fn syllables(&mut self) -> Vec<Choice> {
        let open = self.open();
        let rest = self.search_open(|search, words| {
            search.decode_sentences(words);
            search.sentences.first().map(|path| search.syllables(words, path, open))
        });
        [self.choices.clone(), rest.unwrap_or_default()].concat()
    }

    /// The first `wanted` words that could stand at the caret: those for the word that is there, then
    /// those that begin with it, then those that begin at the caret's own syllable.
    fn offers_at_caret(&mut self, wanted: usize) -> Vec<Placed> {
        let (parts, mut placed) = (self.syllables(), Vec::<Placed>::new());
        let at = parts.partition_point(|part| part.end <= self.state.caret);
        let Some(first) = parts.iter().take(at + 1).rposition(|part| !part.continues) else {
            return placed;
        };
        let last = first + parts[first + 1..].iter().take_while(|part| part.continues).count();
        for (from, own) in
            [(first, Some(last)), (at, None)].into_iter().take(1 + usize::from(at > first))
        {
            let (start, room) = (end_of(&parts[..from]), wanted - placed.len());
            let others = (at..parts.len().min(from + LONGEST_AT_CARET)).rev();
            let ends = own.into_iter().chain(others).map(|last| parts[last].end - start);
            let instead = text_of(&parts[from..]);
            let found =
                self.search_from(start..self.state.input.len(), &parts[..from], |search, words| {
                    let offers = search.words_ending_at(words, ends, room);
                    let place = |offer| (start, search.choice(words, offer, start, Some(&instead)));
                    offers.iter().map(place).collect::<Vec<_>>()
                });
            placed.extend(found);
        }
        placed
    }
}
