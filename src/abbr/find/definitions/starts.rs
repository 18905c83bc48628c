//! Where a full form starts in the run of text before its definition: 公司收到|中国证券监督管理委员会.

use crate::abbr::analysis::Analyser;
use crate::abbr::features::chinese::{RoleFeatures, StartFeatures};
use crate::abbr::model::{BEGINS_NAME, PRECEDES_NAME, WITHIN_NAME, text_key};
use crate::abbr::words::{Phrase, align, is_function_word, is_subsequence, word_cost};
use crate::lattice::{Word, best_first};
use crate::learn::{ln, probabilities};
use crate::lm::Cost;

// These are chosen, not fitted. Released rerankers were trained with the first two.

/// The cost of a word that the lexicon lacks, and what is added to each count of a word's roles.
const UNLISTED: Cost = Cost::from_nats(17.0);
const PRIOR: f64 = 0.5;
/// A full form that its abbreviation takes nothing from has at least its last few characters.
const LEAST_FULL: usize = 3;

fn roles(analyser: &Analyser, word: &[char]) -> RoleFeatures {
    let cost = word_cost(analyser.lm, word).unwrap_or(UNLISTED);
    let counts = analyser.chinese.naming.roles.by_tag(text_key(word));
    let [within, begins, precedes] = [WITHIN_NAME, BEGINS_NAME, PRECEDES_NAME]
        .map(|role| ln(counts[role] + PRIOR) + cost.nats());
    RoleFeatures {
        length: word.len(),
        is_function_word: is_function_word(word),
        cost,
        within,
        begins,
        precedes,
    }
}

/// The start of each word of `run`, with its features as that of the full form of `short`.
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
        let whole = coarse.words.iter().find(|word| word.span.start == start);
        let gives = |at: &usize| phrase.word(*at).iter().any(|c| short.contains(c));
        let listed = text.len() > LEAST_FULL && analyser.is_term(text);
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
            leading_words: (index..words.len()).take_while(|at| !gives(at)).count(),
            first: role(index),
            second: role(index + 1),
            previous: role(index.wrapping_sub(1)),
            earlier: role(index.wrapping_sub(2)),
            splits_word: whole.is_none(),
            lift: whole.map_or(Cost::ZERO, |word| analyser.lm.ngrams.unigram(word.id) - word.cost),
            function_words: inner.iter().filter(|word| word.is_function_word).count(),
            least_within: inner.iter().map(|word| word.within).fold(UNLISTED.nats(), f32::min),
            most_precedes: inner
                .iter()
                .map(|word| word.precedes - word.within)
                .fold(-UNLISTED.nats(), f32::max),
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

/// For a model with no reranker: after the last function word before the characters that the
/// abbreviation takes.
fn by_function_words(analyser: &mut Analyser, run: &[char], short: &[char]) -> usize {
    let needed = align(run, short, |position| position as f64)
        .and_then(|kept| kept.first().copied())
        .unwrap_or(run.len().saturating_sub(LEAST_FULL));
    let stops = |word: &&Word| {
        let text = &run[word.span.clone()];
        word.span.end <= needed
            && (is_function_word(text)
                || matches!(text, ['和' | '与' | '及']) && word.span.end + 2 >= needed)
    };
    analyser.segment(run).words.iter().rfind(stops).map_or(0, |word| word.span.end)
}

/// Where in `run` the full form of `short` starts, and how likely that is if the model can tell.
pub(super) fn best(analyser: &mut Analyser, run: &[char], short: &[char]) -> (usize, Option<f64>) {
    let starter = &analyser.chinese.starter;
    if starter.is_empty() {
        return (by_function_words(analyser, run, short), None);
    }
    let candidates = candidates(analyser, run, short);
    let shares = probabilities(candidates.iter().map(|(_, features)| starter.score(features)));
    let order = best_first((0..shares.len()).collect(), |&index| shares[index]);
    order.first().map_or((0, None), |&best| (candidates[best].0, Some(shares[best])))
}
