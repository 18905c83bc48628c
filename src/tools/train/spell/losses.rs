//! Says at which stage of the checker the errors of a labelled set are lost.

use super::labelled::{Labelled, of_row};
use crate::correct::model::Spelling;
use crate::correct::propose::channel::{Channel, CharacterCache};
use crate::correct::score::candidates::CandidateFinder;
use crate::correct::{Channels, Edit};
use crate::lm::Lm;

#[derive(Clone, Copy)]
enum Fate {
    Guards,
    Channel,
    Screening,
    Decoding,
    Reranker,
    Found,
}

const NAMES: [&str; 6] =
    ["guards", "channel", "screening", "decoding and names", "reranker", "found"];

/// What becomes of the wrong character `at` a place of `clause`, in the first round of scoring.
fn fate(finder: &mut CandidateFinder, channel: &mut Channel, clause: &Labelled, at: usize) -> Fate {
    let Labelled { typed, meant, question, .. } = clause;
    let mends = |edit: &Edit| edit.span.contains(&at) && meant[edit.span.clone()] == edit.meant;
    let Some(analysed) =
        finder.analyse(channel, typed, *question).filter(|analysed| analysed.editable[at])
    else {
        return Fate::Guards;
    };
    if !finder.screened(channel, &analysed).iter().any(mends) {
        return channel.slip(typed[at], meant[at]).map_or(Fate::Channel, |_| Fate::Screening);
    }
    let candidate =
        finder.candidates(channel, typed, *question).into_iter().find(|(edit, _)| mends(edit));
    match candidate.zip(channel.spelling.reranker(channel.lm)) {
        None => Fate::Decoding,
        Some(((_, features), reranker)) if reranker.score(&features) < 0.0 => Fate::Reranker,
        Some(_) => Fate::Found,
    }
}

/// The percentage of the wrong characters of `rows` that meets each fate.
pub(super) fn describe(spelling: &Spelling, lm: &Lm, rows: &[(String, String)]) -> String {
    let (mut finder, mut counts) = (CandidateFinder::default(), [0.0; NAMES.len()]);
    let mut channel = Channel { lm, spelling, cache: &mut CharacterCache::new(Channels::ALL) };
    for clause in rows.iter().flat_map(|(typed, meant)| of_row(typed, meant, 0, 0)) {
        for at in (0..clause.typed.len()).filter(|&at| clause.typed[at] != clause.meant[at]) {
            counts[fate(&mut finder, &mut channel, &clause, at) as usize] += 1.0;
        }
    }
    let total: f64 = counts.iter().sum();
    let shares = NAMES
        .iter()
        .zip(counts)
        .map(|(name, count)| format!("{name} {:.1}%", 100.0 * count / total));
    shares.collect::<Vec<_>>().join(", ")
}
