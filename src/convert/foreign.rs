//! Imports the word lists of other input methods, as words that their weights rank.

use super::reading;
use super::user::{PENALTY_STEP, UserWord, WORDS};
use crate::error::{Error, Result};
use crate::limits;
use crate::lists::{ListedWord, word_list};
use crate::lm::Lm;
use crate::text::is_han;

// These are chosen. With them, importing AOSP's dictionary or a part of it costs hans-sms.dev nothing.

/// A word keeps the full favour of a user's word if it has this share of its list, in nats: 1 in 400.
const FAVOURED: f64 = 6.0;
/// The nats that a word loses for each nat by which a homophone outweighs it.
const HOMOPHONE: f64 = 0.5;
/// A list with more words that the model has is a general dictionary, and tells nothing of its user.
const GENERAL: usize = 200;
/// The nats that every word of such a list loses.
const IMPERSONAL: f64 = 2.0;

/// The entry for a row, and whether it is typed by a short code.
fn listed(lm: &Lm, word: &ListedWord) -> std::result::Result<(UserWord, bool), &'static str> {
    let code: Option<Vec<_>> = word.reading.chars().map(reading::letter).collect();
    let code =
        code.filter(|code| word.is_custom && (1..=limits::WORD_SYLLABLES).contains(&code.len()));
    match (UserWord::new(lm, &word.text, &word.reading), code) {
        (Ok(entry), _)
            if word.is_late
                && word.text.chars().all(is_han)
                && entry.sounds.len() != word.text.chars().count() =>
        {
            Err("what follows its weight is not a syllable for each character")
        }
        (Err(_), Some(sounds)) => {
            Ok((UserWord { sounds, ..UserWord::new(lm, &word.text, "a")? }, true))
        }
        (entry, _) => entry.map(|entry| (entry, false)),
    }
}

/// Gives each word the penalty that its weight earns, among all and among its homophones. Until then
/// its `count` is its place in `weights`.
fn rank(lm: &Lm, words: &mut [UserWord], weights: &[Option<f64>]) {
    let positive = weights.iter().flatten().copied().filter(|&weight| weight > 0.0);
    let least = positive.reduce(f64::min).unwrap_or(1.0);
    // A count of zero is below any other, however large those are.
    let floor = least.min(1.0) / 2.0;
    let weight = |word: &UserWord| weights[word.count as usize].unwrap_or(least).max(floor);
    let total: f64 = words.iter().map(weight).sum();
    let is_known = |word: &&UserWord| lm.lexicon.find_chars(word.text.chars()).is_some();
    let is_general = words.iter().filter(is_known).nth(GENERAL).is_some();
    UserWord::sort(words);
    for homophones in words.chunk_by_mut(|a, b| a.sound_order(b).is_eq()) {
        let heaviest = homophones.iter().map(weight).fold(0.0, f64::max);
        let leaders = homophones.iter().filter(|word| weight(word) == heaviest).count();
        // A user's own list settles which homophone comes first, as a choice does.
        let is_settled = !is_general && leaders == 1 && homophones.len() > 1;
        for word in homophones {
            let own = weight(word);
            let nats =
                (libm::log(total / own) - FAVOURED).max(HOMOPHONE * libm::log(heaviest / own));
            let nats = nats + if is_general { IMPERSONAL } else { 0.0 };
            word.penalty = (nats / f64::from(PENALTY_STEP)).ceil() as u8;
            word.used |= u32::from(is_settled && own == heaviest);
            word.count = 0;
        }
    }
}

/// The words of a list, and for each row that could not be used, its line and why.
pub(super) fn import(lm: &Lm, text: &str) -> Result<(Vec<UserWord>, Vec<String>)> {
    let (mut words, mut weights, mut skipped) = (Vec::new(), Vec::new(), Vec::new());
    for (line, word) in word_list::rows(text, limits::USER_WORDS + 1) {
        limits::check(WORDS, words.len() + skipped.len() + 1, limits::USER_WORDS)?;
        match word.and_then(|word| Ok((listed(lm, &word)?, word.weight))) {
            // A short code is typed for nothing else, so its word comes first.
            Ok(((entry, is_coded), weight)) => {
                words.push(UserWord {
                    used: is_coded.into(),
                    count: weights.len() as u32,
                    ..entry
                });
                weights.push(weight);
            }
            Err(cause) => skipped.push(format!("line {line}: {cause}")),
        }
    }
    if words.is_empty() && !skipped.is_empty() {
        return Err(Error::Dictionary(skipped.swap_remove(0)));
    }
    rank(lm, &mut words, &weights);
    Ok((words, skipped))
}
