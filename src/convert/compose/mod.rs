//! An input method's state from one keystroke to the next.
//!
//! A composition's input is in two parts. The [choices](choice) cover the keys from the start whose
//! text is decided. The unchosen keys after them are converted again at each action, with the text
//! of the choices as their context.

mod alignment;
mod choice;
mod clock;
mod display;
mod state;

pub use state::{Candidate, CandidateKind, CompositionState};

use super::search::{Candidates, Offers};
use super::{ConvertOptions, Converter};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::last_chars;
use alignment::SyllableAligner;
use choice::{Choice, end_of, text_of};
use std::mem::take;
use std::ops::Range;

/// How much of the text already written is kept as context. With less, the mark that opened a long
/// quotation would be missed; with more, every keystroke would copy and compare more text.
const CONTEXT_CHARS: usize = 200;
/// How many conversions of all the unchosen keys are decoded. More would slow every keystroke, and
/// would push the first words, by which errors are mended, down the list.
const SENTENCE_COUNT: usize = 2;
/// Where the date or the time is offered, counting from zero: after the two likeliest words. Any
/// earlier, and it would displace words such as 日期 and 时间 that have the same initials.
const DATE_RANK: usize = 2;
/// The most syllables in a word that is offered at the caret. Longer words are rare, and each
/// further length is one more look-up.
const MAX_SYLLABLES_AT_CARET: usize = 8;

/// The byte of the input at which a choice's keys begin, and the choice.
type PlacedChoice = (usize, Choice);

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
    /// Each search overwrites the context in these with the text before the keys that it searches.
    options: ConvertOptions,
    /// The text before the whole input.
    context: String,
    choices: Vec<Choice>,
    /// The choices as they were before each of the last few was made.
    undo_stack: Vec<Vec<Choice>>,
    mode: Mode,
    clock: Option<fn() -> i64>,
    /// The date or the time that the keys asked for when they were typed.
    dates: Vec<String>,
    state: CompositionState,
    // The rest is working memory.
    offers: Offers,
    aligner: SyllableAligner,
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
            undo_stack: Vec::new(),
            mode: Mode::Typing,
            clock: None,
            dates: Vec::new(),
            state: CompositionState::default(),
            offers: Offers::default(),
            aligner: SyllableAligner::default(),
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
        self.edit(self.key_before_caret()..self.state.caret, "")
    }

    /// Deletes the key after the caret.
    pub fn delete(&mut self) -> &CompositionState {
        self.edit(self.state.caret..self.key_after_caret(), "")
    }

    /// Moves the caret by a number of keys, as far as there are any. Inside the keys, the candidates
    /// are then for the word at the caret. Moving into a part chosen from the start undoes the choice.
    pub fn move_caret(&mut self, by: isize) -> &CompositionState {
        for _ in 0..by.unsigned_abs().min(self.state.input.len()) {
            let caret = if by < 0 { self.key_before_caret() } else { self.key_after_caret() };
            let passed = self.choices.partition_point(|choice| choice.end <= caret);
            let start = end_of(&self.choices[..passed]);
            // The caret passes over a pinned character in one step.
            self.state.caret = match self.choices.get(passed) {
                Some(choice) if choice.is_pinned && start < caret => {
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
        self.retain_choices(|choice| choice.is_pinned || choice.end <= caret);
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
        if !at_caret && self.is_all_chosen() {
            return Ok(self.commit());
        }
        let offered = if at_caret {
            self.choices_at_caret(rank + 1).pop()
        } else {
            self.choice_of_offer(rank)
        };
        let Some((start, choice)) = offered.filter(|(_, choice)| choice.text == candidate.text)
        else {
            self.refresh(0, String::new());
            return Err(Error::InvalidArgument(
                "that candidate is gone, because the user dictionary has changed".into(),
            ));
        };
        // A choice at the caret replaces some syllables, and pins all the others as they are.
        let mut choices = if at_caret { self.text_as_choices() } else { self.choices.clone() };
        let count_ending_by = |end: usize| choices.partition_point(|other| other.end <= end);
        choices.splice(count_ending_by(start)..count_ending_by(choice.end), [choice]);
        choices.iter_mut().for_each(|choice| choice.is_pinned |= at_caret);
        self.undo_stack.push(std::mem::replace(&mut self.choices, choices));
        (self.state.caret, self.mode) = (self.state.input.len(), Mode::Typing);
        Ok(if !at_caret && self.is_all_chosen() {
            self.commit()
        } else {
            self.refresh(0, String::new())
        })
    }

    /// Undoes the last choice, if there is one.
    pub fn undo(&mut self) -> &CompositionState {
        self.choices = self.undo_stack.pop().unwrap_or_default();
        self.refresh(0, String::new())
    }

    /// Writes the parts chosen and the best conversion of the rest, and learns from the choices.
    pub fn commit(&mut self) -> &CompositionState {
        let rest = self.choice_of_offer(0);
        self.choices.extend(rest.map(|(_, choice)| choice));
        if self.options.learn {
            // A search of no keys still reads the context.
            let previous = self.search(0..0, &[], 0, |found| found.input.context.last_syllable);
            let mut user = self.converter.user.write();
            choice::learn(&mut user, &self.choices, previous);
            user.record_written(self.converter.lm(), &text_of(&self.choices));
        }
        self.finish(text_of(&self.choices))
    }

    /// Writes the parts chosen and the other keys as they were typed.
    pub fn commit_raw(&mut self) -> &CompositionState {
        let mut text = text_of(&self.choices);
        self.search_unchosen(|found| text.extend(found.input.shown_symbols().map(|(_, c)| c)));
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

    /// The byte of the input at which the chosen keys end and the unchosen ones begin.
    fn chosen_end(&self) -> usize {
        end_of(&self.choices)
    }

    fn is_all_chosen(&self) -> bool {
        self.chosen_end() == self.state.input.len()
    }

    /// The byte that is one key before the caret, or the caret's own if it is at the start.
    fn key_before_caret(&self) -> usize {
        let caret = self.state.caret;
        caret - self.state.input[..caret].chars().next_back().map_or(0, char::len_utf8)
    }

    /// The byte that is one key after the caret, or the caret's own if it is at the end.
    fn key_after_caret(&self) -> usize {
        let caret = self.state.caret;
        caret + self.state.input[caret..].chars().next().map_or(0, char::len_utf8)
    }

    /// Drops the choices that are not to be `kept`, from the present list and from each that undoing
    /// would bring back.
    fn retain_choices(&mut self, kept: impl Fn(&Choice) -> bool) {
        self.undo_stack.push(take(&mut self.choices));
        self.undo_stack.iter_mut().for_each(|choices| choices.retain(&kept));
        self.undo_stack.dedup();
        self.choices = self.undo_stack.pop().unwrap_or_default();
    }

    /// Replaces a `range` of the input by `keys`, and puts the caret after them.
    fn edit(&mut self, range: Range<usize>, keys: &str) -> &CompositionState {
        self.state.input.replace_range(range.clone(), keys);
        self.state.caret = range.start + keys.len();
        // A choice stands only if it is wholly before the edit, and is pinned or has keys after it.
        let length = self.state.input.len();
        self.retain_choices(|choice| {
            choice.end <= range.start && (choice.is_pinned || choice.end < length)
        });
        self.mode = Mode::Typing;
        self.dates =
            self.clock.map_or(Vec::new(), |clock| clock::texts_for(&self.state.input, clock));
        self.refresh(0, String::new())
    }

    /// Hands `committed` to the caller, and starts again after it with no keys.
    fn finish(&mut self, committed: String) -> &CompositionState {
        self.context =
            last_chars(&[self.context.as_str(), &committed].concat(), CONTEXT_CHARS).into();
        (self.choices, self.undo_stack) = Default::default();
        self.state.input.clear();
        self.state.caret = 0;
        let predicts = self.options.predict && !committed.is_empty();
        self.mode = if predicts { Mode::Predicting } else { Mode::Typing };
        self.refresh(0, committed)
    }

    /// Searches the bytes `keys` of the input, which follow the context and then the choices `before`.
    fn search<T>(
        &mut self,
        keys: Range<usize>,
        before: &[Choice],
        path_count: usize,
        inspect: impl FnOnce(&mut Candidates) -> T,
    ) -> T {
        self.options.context.clone_from(&self.context);
        before.iter().for_each(|choice| self.options.context.push_str(&choice.text));
        self.converter.with_candidates(&self.state.input[keys], &self.options, path_count, inspect)
    }

    /// Searches the unchosen keys. Doing so again costs nothing until they or their context change.
    fn search_unchosen<T>(&mut self, inspect: impl FnOnce(&mut Candidates) -> T) -> T {
        let (keys, choices) = (self.chosen_end()..self.state.input.len(), take(&mut self.choices));
        let result = self.search(keys, &choices, SENTENCE_COUNT, inspect);
        self.choices = choices;
        result
    }

    /// Lists the first `wanted` offers for the unchosen keys, and gives the node at which those keys end.
    fn list_offers(&mut self, wanted: usize) -> usize {
        let (with_emoji, mut offers) = (self.options.emoji, take(&mut self.offers));
        let (last_node, keys_are_latin) = self.search_unchosen(|found| {
            offers.fill(found, wanted, with_emoji);
            (found.lattice.last_node(), found.input.keymap.rules.keys_are_latin)
        });
        if self.chosen_end() == 0 && keys_are_latin && !offers.is_empty() {
            for (rank, date) in (DATE_RANK.min(offers.len())..).zip(&self.dates) {
                offers.insert_substitute(rank, 0, &mut date.chars());
            }
        }
        offers.truncate(wanted);
        self.offers = offers;
        last_node
    }

    /// The choice of the offer at `rank` for the unchosen keys, or of the last if there are fewer.
    fn choice_of_offer(&mut self, rank: usize) -> Option<PlacedChoice> {
        self.list_offers(rank + 1);
        let (start, offers) = (self.chosen_end(), take(&mut self.offers));
        let choice = offers.split_last().map(|(offer, earlier)| {
            let passed_over = earlier.first().map(|best| best.text.as_str());
            self.search_unchosen(|found| Choice::of_offer(&found.input, offer, start, passed_over))
        });
        self.offers = offers;
        Some((start, choice?))
    }

    /// All the text as choices: those made so far, and then one for each syllable of the best
    /// conversion of the unchosen keys.
    fn text_as_choices(&mut self) -> Vec<Choice> {
        let (start, mut choices) = (self.chosen_end(), self.choices.clone());
        self.search_unchosen(|found| {
            choice::append_by_syllable(&found.input, found.best_hops(), start, &mut choices)
        });
        choices
    }

    /// The first `wanted` words that could stand at the caret: those for the keys of the word that
    /// is there, then others that begin where it does, then those that begin at the caret's syllable.
    fn choices_at_caret(&mut self, wanted: usize) -> Vec<PlacedChoice> {
        let (parts, mut choices) = (self.text_as_choices(), Vec::<PlacedChoice>::new());
        // These are indices of parts: the one at the caret, and the first and last of its word.
        let at_caret = parts.partition_point(|part| part.end <= self.state.caret);
        let Some(first) = parts.iter().take(at_caret + 1).rposition(|part| !part.continues_word)
        else {
            return choices;
        };
        let last = first + parts[first + 1..].iter().take_while(|part| part.continues_word).count();
        let starts = [Some((first, Some(last))), (at_caret > first).then_some((at_caret, None))];
        for (from, preferred_last) in starts.into_iter().flatten() {
            let (start, room) = (end_of(&parts[..from]), wanted - choices.len());
            let longest_first = (at_caret..parts.len().min(from + MAX_SYLLABLES_AT_CARET)).rev();
            let passed_over = text_of(&parts[from..]);
            // Only first words are wanted, so no sentence is decoded.
            self.search(start..self.state.input.len(), &parts[..from], 0, |found| {
                let mut offers = Offers::default();
                for last in preferred_last.into_iter().chain(longest_first) {
                    offers.add_words_ending_at(found, parts[last].end - start, room);
                }
                for offer in offers.iter() {
                    let choice = Choice::of_offer(&found.input, offer, start, Some(&passed_over));
                    choices.push((start, choice));
                }
            });
        }
        choices
    }
}
