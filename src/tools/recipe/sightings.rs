//! How many documents of a corpus have each form of some pairs, and both forms at once.

use crate::hanzi::{Script, Scripts};
use crate::tools::files::Document;
use crate::tools::mine::RawText;
use crate::tools::train::lm::Vocabulary;
use anyhow::Result;
use rustc_hash::FxHashMap;

/// A count in Simplified documents, and in Traditional ones.
pub(super) type ByScript = [f64; 2];

/// Forms are found in either script, and full forms in either case.
#[derive(Default)]
pub(super) struct Sightings {
    forms: Vocabulary,
    /// The short forms of each full form.
    shorts: FxHashMap<u32, Vec<u32>>,
    /// A form alone is filed as a pair with itself.
    counts: FxHashMap<(u32, u32), ByScript>,
}

impl Sightings {
    /// How often each form is in `text`.
    fn occurrences(&self, text: &[char]) -> FxHashMap<u32, u32> {
        let lower: Vec<char> = text.iter().map(char::to_ascii_lowercase).collect();
        let is_inside_word = |at: usize| {
            at > 0
                && text[at - 1..].iter().take(2).filter(|c| c.is_ascii_alphanumeric()).count() == 2
        };
        let mut found: FxHashMap<u32, u32> = FxHashMap::default();
        for start in (0..text.len()).filter(|&start| !is_inside_word(start)) {
            for text in
                [text, &lower].into_iter().take(1 + usize::from(text[start].is_ascii_alphabetic()))
            {
                for form in self.forms.prefixes(text[start..].chunks(1)) {
                    if !is_inside_word(start + self.forms.words()[form as usize].chars().count()) {
                        *found.entry(form).or_default() += 1;
                    }
                }
            }
        }
        found
    }

    /// The forms and the pairs that a document has.
    fn read(&self, text: &[char]) -> Vec<(u32, u32)> {
        let (found, words) = (self.occurrences(text), self.forms.words());
        let mut seen = Vec::new();
        for (&full, &count) in &found {
            // A short form that is a part of its full form must also stand without it.
            let is_used = |&&short: &&u32| {
                let within = words[full as usize].contains(&words[short as usize]);
                found.get(&short).is_some_and(|&times| !within || times > count)
            };
            let shorts = self.shorts.get(&full).into_iter().flatten().filter(is_used);
            seen.extend(shorts.chain([&full]).map(|&short| (short, full)));
        }
        seen
    }

    /// Counts `pairs` of a short and a full form in `raw`.
    pub fn count<'a>(
        raw: &RawText,
        scripts: &Scripts,
        pairs: impl Iterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self> {
        let mut sightings = Self::default();
        for (short, full) in pairs {
            let (short, full) =
                (sightings.forms.add(short), sightings.forms.add(&full.to_ascii_lowercase()));
            let shorts = sightings.shorts.entry(full).or_default();
            shorts.extend((!shorts.contains(&short)).then_some(short));
        }
        let read = |Document { title, text }: &Document| {
            let folded: Vec<char> =
                [title, "\n", text].concat().chars().map(|c| scripts.fold(c)).collect();
            (scripts.script_of(text).unwrap_or(Script::Hans), sightings.read(&folded))
        };
        let mut counts: FxHashMap<(u32, u32), ByScript> = FxHashMap::default();
        raw.scan(
            "counting pairs in",
            |batch| batch.iter().map(read).collect::<Vec<_>>(),
            |batch| {
                for (script, seen) in batch {
                    seen.into_iter()
                        .for_each(|pair| counts.entry(pair).or_default()[script as usize] += 1.0);
                }
                Ok(())
            },
        )?;
        Ok(Self { counts, ..sightings })
    }

    fn of(&self, short: &str, full: &str) -> ByScript {
        let pair = self.forms.id(short).zip(self.forms.id(full));
        pair.and_then(|pair| self.counts.get(&pair).copied()).unwrap_or_default()
    }

    pub fn short(&self, short: &str) -> ByScript {
        self.of(short, short)
    }

    pub fn full(&self, full: &str) -> ByScript {
        self.short(&full.to_ascii_lowercase())
    }

    pub fn together(&self, short: &str, full: &str) -> ByScript {
        self.of(short, &full.to_ascii_lowercase())
    }
}
