//! Checks documents, with the user's own words and corrections.

use super::channel::{Channel, Channels, Profiles};
use super::judge::Judge;
use super::screen::Edit;
use super::{
    Alternative, CheckOptions, Codes, Correction, ErrorKind, Finding, SpellingModel, alternatives,
    guard,
};
use crate::lattice::Beam;
use crate::lm::Cost;
use crate::rank::{best_first, probabilities};
use crate::text::{Clause, clauses};
use crate::{Error, LanguageModel, Result, limits};
use std::collections::BTreeMap;
use std::ops::Range;

const BEAM: Beam = Beam { states: 24, width: Cost::from_nats(16.0) };
/// What a slip of Table 2 costs beside those of the other channels, before it is shared out.
const CANGJIE: Cost = Cost::from_nats(4.0);
/// An edit this likely is taken as made, and the clause is checked again around it.
const ASSUMED: f64 = 0.5;
const ROUNDS: usize = 3;
/// The least confidence worth remembering.
const NEGLIGIBLE: f64 = 0.005;
/// Each of the two generations of remembered clauses holds about this many characters.
const REMEMBERED: usize = 150_000;

/// The edits of a clause with their confidences, best first.
type Verdicts = Vec<(Edit, f64)>;

/// Finds and corrects spelling errors. It shares its models and owns its working memory.
///
/// It remembers the clauses that it has checked, so after an edit only those that changed cost any time.
///
/// ```
/// use hanlattice::{CheckOptions, Corrector, LanguageModel, SpellingModel};
///
/// let language = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hans-small.bin")?)?;
/// let spelling = SpellingModel::from_bytes(std::fs::read("pkg/models/spell-hans.bin")?)?;
/// let mut corrector = Corrector::new(&language, &spelling)?;
/// assert_eq!(corrector.correct("他因该到了。", &CheckOptions::default())?, "他应该到了。");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Corrector {
    language: LanguageModel,
    spelling: SpellingModel,
    profiles: Profiles,
    judge: Judge,
    /// The newer generation, the older, and how many characters the newer holds.
    remembered: ([BTreeMap<Vec<char>, Verdicts>; 2], usize),
    /// The user's words, each with what to put in its place, or with itself if it is allowed.
    own: BTreeMap<Vec<char>, Vec<char>>,
    /// Findings to pass over, as the text around them with a mark at each end of the finding.
    ignored: Vec<String>,
    /// What each character may have been typed for in [`Self::alternatives`].
    replacements: BTreeMap<Vec<char>, Vec<(char, Cost)>>,
}

impl Corrector {
    /// A corrector for the script of the two models, which must agree.
    pub fn new(language: &LanguageModel, spelling: &SpellingModel) -> Result<Self> {
        language.expect_script(spelling.0.script)?;
        Ok(Self {
            language: language.clone(),
            spelling: spelling.clone(),
            profiles: Profiles::new(Channels::ALL),
            judge: Judge::default(),
            remembered: Default::default(),
            own: BTreeMap::new(),
            ignored: Vec::new(),
            replacements: BTreeMap::new(),
        })
    }

    /// Checks the options, and forgets whatever was worked out under other channels.
    fn prepare(&mut self, options: &CheckOptions) -> Result<()> {
        limits::check_results(options.limit)?;
        if !(0.0..=1.0).contains(&options.threshold) {
            return Err(Error::InvalidArgument("the threshold should be from 0 to 1".into()));
        }
        let channels = Channels::of(options.errors.as_deref());
        if channels != self.profiles.channels {
            (self.profiles, self.remembered, self.replacements) =
                (Profiles::new(channels), Default::default(), BTreeMap::new());
        }
        Ok(())
    }

    /// Never flags anything inside `word`.
    pub fn allow(&mut self, word: &str) -> Result<()> {
        self.add_correction(word, word)
    }

    /// Always flags `wrong`, and suggests `right` for it.
    pub fn add_correction(&mut self, wrong: &str, right: &str) -> Result<()> {
        [wrong, right]
            .iter()
            .try_for_each(|text| limits::check_text(text, limits::PHRASE_CHARS))?;
        limits::check("the number of the user's words", self.own.len() + 1, limits::USER_WORDS)?;
        if wrong.is_empty() {
            return Err(Error::InvalidArgument("the word is empty".into()));
        }
        self.own.insert(wrong.chars().collect(), right.chars().collect());
        Ok(())
    }

    /// Takes back [`Self::allow`] or [`Self::add_correction`], and says whether there was one.
    pub fn remove_word(&mut self, word: &str) -> bool {
        self.own.remove(&word.chars().collect::<Vec<_>>()).is_some()
    }

    /// Passes over the finding at these bytes of `text` from now on, wherever edits move it, for as
    /// long as the few characters around it stay the same.
    pub fn ignore(&mut self, text: &str, span: Range<usize>) -> Result<()> {
        text.get(span.clone())
            .ok_or_else(|| Error::InvalidArgument("that finding is not in this text".into()))?;
        limits::check(
            "the number of findings ignored",
            self.ignored.len() + 1,
            limits::USER_WORDS,
        )?;
        let place = surroundings(text, span);
        if let Err(index) = self.ignored.binary_search(&place) {
            self.ignored.insert(index, place);
        }
        Ok(())
    }

    /// How each character of `text` is typed.
    pub fn codes(&mut self, text: &str) -> Result<Vec<Codes>> {
        limits::check_text(text, limits::CLAUSE_CHARS)?;
        let mut channel = Channel {
            lm: &self.language.0,
            spelling: &self.spelling.0,
            profiles: &mut self.profiles,
        };
        let codes = |character| {
            let cangjie = channel
                .spelling
                .codes
                .places(character)
                .map(|place| channel.spelling.code(place).0.letters().map(char::from).collect())
                .collect();
            Codes {
                character,
                cangjie,
                pinyin: channel
                    .sounds(character)
                    .iter()
                    .map(|sound| sound.syllable.pinyin().replace('v', "ü"))
                    .collect(),
            }
        };
        Ok(text.chars().map(codes).collect())
    }

    /// The likeliest texts that differ from `clause` in exactly one character, best first.
    pub fn alternatives(
        &mut self,
        clause: &str,
        options: &CheckOptions,
    ) -> Result<Vec<Alternative>> {
        limits::check_text(clause, limits::CLAUSE_CHARS)?;
        self.prepare(options)?;
        let (mut symbols, mut spans) = (Vec::new(), Vec::new());
        for part in clauses(clause) {
            symbols.extend(part.symbols.into_iter().chain(['\n']));
            spans.extend(part.spans.into_iter().chain(std::iter::once(0..0)));
        }
        symbols.pop();
        let (lm, spelling, on) = (&*self.language.0, &*self.spelling.0, self.profiles.channels);
        let mut channel = Channel { lm, spelling, profiles: &mut self.profiles };
        let mut confusions = |typed: char| {
            let mut found: Vec<(char, Cost)> = spelling
                .cangjie_meant(typed, on)
                .into_iter()
                .map(|(meant, cost)| (meant, cost + CANGJIE))
                .collect();
            for unit in
                channel.proposals(typed).instead.clone().into_iter().flat_map(|(units, _)| units)
            {
                let meant = lm.lexicon.char(unit);
                let slip = channel
                    .slip(typed, meant)
                    .filter(|slip| slip.channels | Channels::CANGJIE != Channels::CANGJIE);
                found.extend(
                    slip.map(|slip| (meant, slip.cost)).filter(|entry| !found.contains(entry)),
                );
            }
            found
        };
        let found = alternatives::best(lm, &symbols, BEAM, options.limit, |typed| {
            self.replacements.entry(vec![typed]).or_insert_with(|| confusions(typed)).clone()
        });
        let alternative = |found: alternatives::Replacement| {
            let mut text = clause.to_owned();
            text.replace_range(spans[found.position].clone(), &found.meant.to_string());
            Alternative { text, score: found.cost.score() }
        };
        Ok(found.into_iter().map(alternative).collect())
    }

    /// Judges a clause. Errors hide each other, so the sure ones are mended and it is judged again.
    fn judge(&mut self, symbols: &[char]) -> Verdicts {
        let mut channel = Channel {
            lm: &self.language.0,
            spelling: &self.spelling.0,
            profiles: &mut self.profiles,
        };
        let Some(forest) = channel.spelling.judge(channel.lm) else { return Vec::new() };
        let (mut symbols, mut settled, mut open) =
            (symbols.to_vec(), Verdicts::new(), Verdicts::new());
        for _ in 0..ROUNDS {
            let heard = self.judge.hear(&mut channel, &symbols).into_iter().filter(|(edit, _)| {
                !settled.iter().any(|(other, _)| overlap(&edit.span, &other.span))
            });
            let verdicts = heard
                .map(|(edit, evidence)| (edit, probabilities([forest.score(&evidence)])[0]))
                .filter(|verdict| verdict.1 >= NEGLIGIBLE);
            open = best_first(verdicts.collect(), |verdict| verdict.1);
            let mut mended: Vec<Range<usize>> = Vec::new();
            for (edit, _) in open.iter().filter(|(edit, confidence)| {
                *confidence >= ASSUMED && edit.meant.len() == edit.span.len()
            }) {
                if !mended.iter().any(|other| {
                    overlap(&(edit.span.start.saturating_sub(2)..edit.span.end + 2), other)
                }) {
                    symbols[edit.span.clone()].copy_from_slice(&edit.meant);
                    mended.push(edit.span.clone());
                }
            }
            if mended.is_empty() {
                break;
            }
            settled.extend(
                std::mem::take(&mut open)
                    .into_iter()
                    .filter(|(edit, _)| mended.contains(&edit.span)),
            );
        }
        settled.extend(open);
        settled
    }

    fn verdicts(&mut self, symbols: &[char]) -> &Verdicts {
        if !self.remembered.0[0].contains_key(symbols) {
            let verdicts =
                self.remembered.0[1].remove(symbols).unwrap_or_else(|| self.judge(symbols));
            let ([newer, older], size) = &mut self.remembered;
            *size += symbols.len() + 8;
            if *size > REMEMBERED {
                (*older, *size) = (std::mem::take(newer), 0);
            }
            newer.insert(symbols.to_vec(), verdicts);
        }
        &self.remembered.0[0][symbols]
    }

    /// The findings of a clause of `text` that begins at byte `offset`, in no order.
    fn findings(
        &mut self,
        text: &str,
        offset: usize,
        clause: &Clause,
        options: &CheckOptions,
    ) -> Vec<Finding> {
        let verdicts = self.verdicts(&clause.symbols);
        let mut taken: Vec<&Edit> = Vec::new();
        for (edit, confidence) in verdicts.iter().filter(|verdict| verdict.1 >= options.threshold) {
            // Two edits side by side are mostly two ways to mend one error, unless the second was
            // judged with the first already made.
            let reach = usize::from(*confidence < ASSUMED || edit.meant.len() != edit.span.len());
            if !taken.iter().any(|other| {
                overlap(
                    &(edit.span.start.saturating_sub(reach)..edit.span.end + reach),
                    &other.span,
                )
            }) {
                taken.push(edit);
            }
        }
        let finding = |edit: &Edit| {
            let same = verdicts
                .iter()
                .filter(|(other, _)| other.span == edit.span)
                .take(options.limit.max(1));
            // Each was judged alone, but only one can be right.
            let mut left = 1.0f64;
            let mut share = |confidence: f64| {
                let share = confidence.min(left);
                left -= share;
                share
            };
            let suggestions = same
                .map(|(other, confidence)| Correction {
                    text: other.meant.iter().collect(),
                    confidence: share(*confidence),
                })
                .collect();
            let Range { start, end } = clause.range_byte(edit.span.clone());
            Finding {
                start: offset + start,
                end: offset + end,
                original: text[offset + start..offset + end].into(),
                kind: edit.slip.channels.kind(),
                suggestions,
            }
        };
        taken.into_iter().map(finding).collect()
    }

    /// The user's words in `text`, leftmost and longest first, each with what to put in its place.
    fn own_words(&self, text: &str) -> Vec<(Range<usize>, &[char])> {
        let mut found: Vec<(Range<usize>, &[char])> = Vec::new();
        for (start, _) in text.char_indices().filter(|_| !self.own.is_empty()) {
            let (mut prefix, mut longest) = (Vec::new(), None);
            for (at, c) in text[start..].char_indices() {
                prefix.push(c);
                let Some((word, right)) = self
                    .own
                    .range(prefix.clone()..)
                    .next()
                    .filter(|(word, _)| word.starts_with(&prefix))
                else {
                    break;
                };
                longest = if *word == prefix {
                    Some((start..start + at + c.len_utf8(), &right[..]))
                } else {
                    longest
                };
            }
            found.extend(
                longest.filter(|(span, _)| {
                    found.last().is_none_or(|(last, _)| last.end <= span.start)
                }),
            );
        }
        found
    }

    /// The likely errors of `text`, in order. They never overlap.
    pub fn check(&mut self, text: &str, options: &CheckOptions) -> Result<Vec<Finding>> {
        limits::check_text(text, limits::DOCUMENT_CHARS)?;
        self.prepare(options)?;
        let (spelling, mut all) = (self.spelling.clone(), Vec::new());
        for part in guard::checked(&spelling.0, text) {
            let mut found: Vec<Finding> = clauses(&text[part.clone()])
                .flat_map(|clause| self.findings(text, part.start, &clause, options))
                .collect();
            for (span, right) in self.own_words(&text[part.clone()]) {
                let (start, end) = (part.start + span.start, part.start + span.end);
                found.retain(|finding| !overlap(&(finding.start..finding.end), &(start..end)));
                let suggestion = Correction { text: right.iter().collect(), confidence: 1.0 };
                if suggestion.text != text[start..end] {
                    found.push(Finding {
                        start,
                        end,
                        original: text[start..end].into(),
                        kind: ErrorKind::User,
                        suggestions: vec![suggestion],
                    });
                }
            }
            found.retain(|finding| {
                self.ignored.is_empty()
                    || self
                        .ignored
                        .binary_search(&surroundings(text, finding.start..finding.end))
                        .is_err()
            });
            all.extend(best_first(found, |finding| -((finding.start - part.start) as f64)));
        }
        Ok(all)
    }

    /// `text` with the best suggestion of each finding applied, and nothing else changed.
    pub fn correct(&mut self, text: &str, options: &CheckOptions) -> Result<String> {
        Ok(Finding::apply(&self.check(text, options)?, text))
    }
}

impl Finding {
    /// `text` with the best suggestion of each of its `findings` applied.
    pub(crate) fn apply(findings: &[Self], text: &str) -> String {
        let (mut corrected, mut done) = (String::new(), 0);
        for finding in findings {
            corrected.extend([&text[done..finding.start], &finding.suggestions[0].text]);
            done = finding.end;
        }
        corrected + &text[done..]
    }
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

/// A span with up to four characters of its clause on each side.
fn surroundings(text: &str, span: Range<usize>) -> String {
    let side = |chars: &mut dyn Iterator<Item = char>| {
        chars.take(4).take_while(|c| c.is_alphanumeric()).collect::<String>()
    };
    [
        side(&mut text[..span.start].chars().rev()),
        text[span.clone()].into(),
        side(&mut text[span.end..].chars()),
    ]
    .join("\n")
}
