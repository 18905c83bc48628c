//! Finds where a full form starts in the run of text before its definition, as at the bar in
//! 公司收到|中国证券监督管理委员会（证监会）.
//!
//! Each word of the run is a candidate. Boosted trees score them, mainly by which characters the
//! abbreviation takes and by how often each word stands in names or just before them.

use crate::abbr::analysis::Analyser;
use crate::abbr::features::chinese::{RoleFeatures, StartFeatures};
use crate::abbr::model::{BEGINS_NAME, PRECEDES_NAME, WITHIN_NAME, text_key};
use crate::abbr::words::{Phrase, align, is_function_word, is_subsequence, word_cost};
use crate::lattice::{Word, best_first};
use crate::learn::{ln, probabilities};
use crate::lm::Cost;

/// The cost of a word that the lexicon lacks, which is about that of a very rare one. Released
/// rerankers were trained with this value.
const UNLISTED_WORD_COST: Cost = Cost::from_nats(17.0);
/// What is added to each count of a word's roles, so that an unseen role is not impossible.
/// Released rerankers were trained with this value.
const ROLE_PSEUDO_COUNT: f64 = 0.5;
/// A full form is taken to have at least this many characters where the abbreviation takes none
/// from it. A listed term must be longer than this to count as evidence of a start.
const MIN_FULL_CHARS: usize = 3;
/// Without a reranker, 和, 与 or 及 ends the text before a full form only if it is within this many
/// characters of the first one that the abbreviation takes. Further back it may be inside the name.
const CONJUNCTION_REACH: usize = 2;

/// The features of one word. Adding its cost to each log count compares that count with the word's
/// frequency in general text.
fn roles(analyser: &Analyser, word: &[char]) -> RoleFeatures {
    let cost = word_cost(analyser.lm, word).unwrap_or(UNLISTED_WORD_COST);
    let counts = analyser.chinese.naming.roles.by_tag(text_key(word));
    let [within, begins, precedes] = [WITHIN_NAME, BEGINS_NAME, PRECEDES_NAME]
        .map(|role| ln(counts[role] + ROLE_PSEUDO_COUNT) + cost.nats());
    RoleFeatures {
        length: word.len(),
        is_function_word: is_function_word(word),
        cost,
        within,
        begins,
        precedes,
    }
}

/// The position of each word of `run`, with the features of the full form of `short` starting
/// there.
pub(crate) fn candidates(
    analyser: &mut Analyser,
    run: &[char],
    short: &[char],
) -> Vec<(usize, StartFeatures)> {
    let (coarse, naming) = (analyser.segment(run), &analyser.chinese.naming);
    let phrase = Phrase::segmented(analyser.lm, run, &coarse);
    let words: Vec<RoleFeatures> = phrase.all_words().map(|word| roles(analyser, word)).collect();
    let (latin, mut within_listed) = (short.iter().all(char::is_ascii), false);
    let candidate = |index: usize| {
        let start = phrase.words[index].start;
        let (text, inner) = (&run[start..], &words[index..words.len() - 1]);
        let role = |index: usize| words.get(index).copied().unwrap_or_default();
        let coarse_word = coarse.words.iter().find(|word| word.span.start == start);
        let gives_character = |at: &usize| phrase.word(*at).iter().any(|c| short.contains(c));
        let listed = text.len() > MIN_FULL_CHARS && analyser.is_term(text);
        let features = StartFeatures {
            length: text.len(),
            words: words.len() - index,
            chars_before: start,
            short_length: short.len(),
            latin,
            spare_words: if latin {
                (words.len() - index) as f32 - short.len() as f32
            } else {
                0.0
            },
            run_covers: is_subsequence(short, run.iter().copied()),
            covers: is_subsequence(short, text.iter().copied()),
            lost_chars: short.iter().filter(|c| run.contains(c) && !text.contains(c)).count(),
            common_prefix: short.iter().zip(text).take_while(|(a, b)| a == b).count(),
            leading_words: (index..words.len()).take_while(|at| !gives_character(at)).count(),
            first: role(index),
            second: role(index + 1),
            previous: role(index.wrapping_sub(1)),
            earlier: role(index.wrapping_sub(2)),
            splits_word: coarse_word.is_none(),
            context_gain: coarse_word
                .map_or(Cost::ZERO, |word| analyser.lm.ngrams.unigram(word.id) - word.cost),
            function_words: inner.iter().filter(|word| word.is_function_word).count(),
            least_within: inner
                .iter()
                .map(|word| word.within)
                .fold(UNLISTED_WORD_COST.nats(), f32::min),
            most_precedes: inner
                .iter()
                .map(|word| word.precedes - word.within)
                .fold(-UNLISTED_WORD_COST.nats(), f32::max),
            place_length: naming.place(text).map_or(0, |place| place.0),
            after_place: naming.ends_in_place(&run[..start]),
            listed,
            within_listed,
        };
        within_listed |= listed;
        (start, features)
    };
    (0..words.len()).map(candidate).collect()
}

/// The start for a model with no reranker: just after the last function word that comes before the
/// characters which the abbreviation takes.
fn by_function_words(analyser: &mut Analyser, run: &[char], short: &[char]) -> usize {
    let first_kept = align(run, short, |position| position as f64)
        .and_then(|kept| kept.first().copied())
        .unwrap_or(run.len().saturating_sub(MIN_FULL_CHARS));
    let precedes_name = |word: &&Word| {
        let text = &run[word.span.clone()];
        word.span.end <= first_kept
            && (is_function_word(text)
                || matches!(text, ['和' | '与' | '及'])
                    && word.span.end + CONJUNCTION_REACH >= first_kept)
    };
    analyser.segment(run).words.iter().rfind(precedes_name).map_or(0, |word| word.span.end)
}

/// Where in `run` the full form of `short` starts, with the probability of that if the model has a
/// reranker.
pub(super) fn best(analyser: &mut Analyser, run: &[char], short: &[char]) -> (usize, Option<f64>) {
    let start_finder = &analyser.chinese.start_finder;
    if start_finder.is_empty() {
        return (by_function_words(analyser, run, short), None);
    }
    let candidates = candidates(analyser, run, short);
    let shares = probabilities(candidates.iter().map(|(_, features)| start_finder.score(features)));
    let order = best_first((0..shares.len()).collect(), |&index| shares[index]);
    order.first().map_or((0, None), |&best| (candidates[best].0, Some(shares[best])))
}
