//! Reads the sources of each language's dictionary, and decides which of their pairs it holds.

use super::dictionary::{self, Claim, ELSEWHERE, Sense};
use super::file::AbbreviationRecipe;
use super::run::Run;
use super::sightings::Sightings;
use crate::abbr::dictionary::KnownPairs;
use crate::hanzi::{Script, Scripts};
use crate::store::Strings;
use crate::text::is_han;
use crate::tools::files::{Reader, Row};
use crate::tools::mine::RawText;
use crate::tools::train::abbr::cedict::Cedict;
use crate::tools::train::abbr::{Known, Pair};
use crate::tools::train::{progress, scripts};
use anyhow::{Result, ensure};
use rustc_hash::{FxHashMap, FxHashSet};

/// How many English pairs are kept: what fits the model's file.
const ENGLISH_PAIRS: usize = 13_600;

/// The evidence for a pair of the usual weight in the project's own lists, which is enough to
/// outweigh the other sources. It grows with the square of the weight.
const REVIEWED_EVIDENCE: f64 = 40.0;
/// The middle of those lists' weights, which run from 1 to 9.
const USUAL_WEIGHT: f64 = 5.0;
const REGIONS: [&str; 3] = ["cn", "tw", "hk"];
/// The evidence for a pair that CC-CEDICT lists: right somewhat more often than not.
const CEDICT_EVIDENCE: f64 = 1.5;
/// The least evidence of a Chinese pair that is kept though the corpus never has its forms
/// together: even odds.
const MIN_UNCONFIRMED_EVIDENCE: f64 = 1.0;
/// The share of a short form's uses in running text that are as an abbreviation, for a pair of the
/// project's own lists. Higher shares make `annotate` mark more words, rightly and wrongly.
const REVIEWED_SHARE: f64 = 0.99;
/// That share for a pair from any other source.
const USUAL_SHARE: f64 = 0.9;
/// That share for a short form that is mostly a word or a name of its own.
const AMBIGUOUS_SHARE: f64 = 0.2;
/// That share for one that is listed as a plain word.
const PLAIN_WORD_SHARE: f64 = 0.01;
/// People who use an abbreviation still spell it out now and then. If it is in over this many times
/// as many documents as its full form, the excess is taken to be a plain word.
const MAX_SHORT_TO_FULL_RATIO: f64 = 15.0;
/// A word in this many English full forms is an ordinary one, whatever its capitals may stand for.
const MIN_ORDINARY_WORD_COUNT: usize = 3;
/// What a pair of the project's own lists adds to its familiarity: enough to come before all
/// others.
const REVIEWED_FIRST: f64 = 1e9;
/// Familiarity grows with this power of the product of the two forms' document counts. It is low so
/// that common strings cannot crowd out likelier senses.
const FAMILIARITY_POWER: f64 = 0.25;

/// A row of a reviewed list: the full form, the short form, a weight from 1 to 9, and any regions.
fn reviewed_claim(row: &Row) -> Result<Claim> {
    let evidence = REVIEWED_EVIDENCE * (row.weight(2)? / USUAL_WEIGHT).powi(2);
    let regions: Vec<&str> = row.cell(3).split_whitespace().collect();
    ensure!(regions.iter().all(|region| REGIONS.contains(region)), "the regions are cn, tw and hk");
    let is_home = |region| regions.is_empty() || regions.contains(&region);
    Ok(Claim {
        evidence: REGIONS.map(|region| evidence * if is_home(region) { 1.0 } else { ELSEWHERE }),
        reviewed: true,
        ..Claim::new(row.need(1, "an abbreviation")?, row.need(0, "a full form")?, 0.0)
    })
}

pub(super) struct DictionarySources<'a> {
    pub run: &'a Run<'a>,
    pub recipe: &'a AbbreviationRecipe,
    pub raw: Option<&'a RawText>,
    pub scripts: &'a Scripts,
}

impl DictionarySources<'_> {
    /// `text` as a model knows it.
    pub fn fold(&self, text: &str) -> String {
        let simplified = scripts::convert(text, None, Script::Hans, false);
        simplified.chars().map(|c| self.scripts.fold(c)).collect()
    }

    /// The first column of the lists `names`, folded.
    pub fn words(&self, names: &[String]) -> Result<Vec<String>> {
        let read = |path: &std::path::PathBuf| {
            Reader::default().table(path, |row| Ok(self.fold(row.need(0, "a word")?)))
        };
        Ok(self.run.find_all(names)?.iter().map(read).collect::<Result<Vec<_>>>()?.concat())
    }

    pub fn affixes(&self) -> Result<Strings> {
        let mut affixes = self.words(&self.recipe.affixes)?;
        affixes.sort_by_key(|affix| std::cmp::Reverse(affix.chars().count()));
        Ok(affixes.into_iter().collect())
    }

    /// The senses that the recipe's sources and `from_cedict` give, among the claims that are `usable`.
    fn senses(
        &self,
        from_cedict: &[Known],
        affixes: &KnownPairs,
        usable: impl Fn(&Claim) -> bool,
    ) -> Result<Vec<Sense>> {
        let mut claims: Vec<Claim> = from_cedict
            .iter()
            .map(|pair| Claim::new(&pair.short, &pair.full, CEDICT_EVIDENCE))
            .collect();
        for path in self.run.find_all(&self.recipe.reviewed)? {
            claims.extend(Reader::default().table(&path, reviewed_claim)?);
        }
        for (name, &trust) in &self.recipe.known {
            let pairs = Pair::read(Reader::default(), &self.run.find(name)?)?;
            let mut forms: Vec<[String; 2]> =
                pairs.iter().map(|pair| [&pair.short, &pair.full].map(String::from_iter)).collect();
            forms.sort_unstable();
            forms.dedup();
            claims.extend(forms.iter().map(|[short, full]| Claim::new(short, full, trust)));
        }
        for claim in &mut claims {
            (claim.short, claim.full) = (self.fold(&claim.short), self.fold(&claim.full));
        }
        claims.retain(|claim| {
            !claim.short.is_empty() && claim.short.len() < claim.full.len() && usable(claim)
        });
        let forms = claims.iter().map(|claim| (claim.short.as_str(), claim.full.as_str()));
        let sightings =
            self.raw.map(|raw| Sightings::count(raw, self.scripts, forms)).transpose()?;
        Ok(dictionary::senses(claims, affixes, &sightings.unwrap_or_default()))
    }

    pub fn chinese(&self, cedict: &Cedict) -> Result<Vec<Known>> {
        let (from_cedict, affixes) =
            (cedict.pairs(), KnownPairs { affixes: self.affixes()?, ..KnownPairs::default() });
        let mut senses =
            self.senses(&from_cedict, &affixes, |claim| claim.short.chars().any(is_han))?;
        senses.retain(|sense| {
            sense.claim.strength() >= MIN_UNCONFIRMED_EVIDENCE || sense.together > 0.0
        });
        let plain: FxHashSet<String> = self.words(&self.recipe.plain_words)?.into_iter().collect();
        let mut in_cedict: FxHashMap<&str, f64> = FxHashMap::default();
        from_cedict
            .iter()
            .for_each(|pair| *in_cedict.entry(&pair.short).or_default() += pair.share);
        let abbreviates = |Sense {
                               claim: Claim { short, full, reviewed, .. },
                               with_full,
                               with_short,
                               ..
                           }: &Sense| {
            if plain.contains(short) {
                PLAIN_WORD_SHARE
            } else if short.chars().count() == 1 || !reviewed && full.contains(short.as_str()) {
                AMBIGUOUS_SHARE
            } else if *reviewed {
                REVIEWED_SHARE
            } else {
                let unmarked =
                    if cedict.senses(short).is_empty() { USUAL_SHARE } else { AMBIGUOUS_SHARE };
                let share =
                    in_cedict.get(short.as_str()).map_or(unmarked, |share| share.min(USUAL_SHARE));
                share * (MAX_SHORT_TO_FULL_RATIO * (with_full + 1.0) / (with_short + 1.0)).min(1.0)
            }
        };
        let mut pairs = dictionary::pairs(&senses, &affixes, abbreviates);
        let glosses: FxHashMap<Vec<char>, &String> =
            from_cedict.iter().map(|pair| (affixes.stem(pair.full.chars()), &pair.gloss)).collect();
        for (pair, sense) in pairs.iter_mut().zip(&senses) {
            let gloss = glosses.get(&affixes.stem(pair.full.chars())).map(|gloss| (*gloss).clone());
            pair.gloss = gloss
                .or_else(|| cedict.gloss(&pair.full).filter(|_| sense.claim.reviewed))
                .unwrap_or_default();
        }
        progress::note(format!("the dictionary has {} pairs", pairs.len()));
        Ok(pairs)
    }

    /// The most familiar English pairs.
    pub fn english(&self, from_cedict: &[Known]) -> Result<Vec<Known>> {
        let is_acronym = |claim: &Claim| {
            let capitals = claim.short.chars().filter(char::is_ascii_uppercase).count();
            claim.reviewed
                || capitals > 1
                    && claim.short.chars().all(|c| c.is_ascii_alphanumeric() || c == '&')
                    && claim.full.is_ascii()
        };
        let affixes = KnownPairs::default();
        let mut senses = self.senses(from_cedict, &affixes, is_acronym)?;
        let mut words: FxHashMap<String, usize> = FxHashMap::default();
        for word in senses
            .iter()
            .flat_map(|sense| sense.claim.full.split(' '))
            .filter(|word| word.contains(char::is_lowercase))
        {
            *words.entry(word.to_uppercase()).or_default() += 1;
        }
        let familiarity = |sense: &Sense| {
            let seen = (1.0 + sense.with_short) * (1.0 + sense.with_full);
            f64::from(sense.claim.reviewed) * REVIEWED_FIRST
                + sense.probability() * seen.powf(FAMILIARITY_POWER)
                    / (sense.claim.full.len() as f64).sqrt()
        };
        senses.sort_by(|a, b| familiarity(b).total_cmp(&familiarity(a)));
        senses.truncate(ENGLISH_PAIRS);
        let plain: FxHashSet<String> = self.words(&self.recipe.plain_words)?.into_iter().collect();
        Ok(dictionary::pairs(&senses, &affixes, |Sense { claim, .. }| match claim {
            Claim { short, .. } if plain.contains(short) => PLAIN_WORD_SHARE,
            Claim { reviewed: true, .. } => REVIEWED_SHARE,
            Claim { short, .. }
                if short.len() < 3 || words.get(short) >= Some(&MIN_ORDINARY_WORD_COUNT) =>
            {
                AMBIGUOUS_SHARE
            }
            _ => USUAL_SHARE,
        }))
    }
}
