//! Makes the examples that the labelled sets lack: slips of the hand, and names that are no errors.

use super::Tables;
use super::labelled::Labelled;
use crate::correct::{Channels, Spelling};
use crate::lattice::Segmenter;
use crate::lm::Lm;
use crate::text::is_han;

/// Of a hundred correct clauses, how many get a wrong character, a doubling, a swap, and a name. Chosen.
const SHARES: [usize; 4] = [3, 1, 1, 25];

pub(super) fn make(
    clauses: &[Labelled],
    tables: &Tables,
    spelling: &Spelling,
    lm: &Lm,
) -> Vec<Labelled> {
    let (mut random, mut segmenter) = (fastrand::Rng::with_seed(11), Segmenter::default());
    let by_hand = Channels::CANGJIE | Channels::QUICK | Channels::SHAPE;
    let mut typed_for: rustc_hash::FxHashMap<char, Vec<char>> = Default::default();
    for (typed, place) in spelling
        .confusions
        .iter()
        .filter(|&(_, place)| Channels(spelling.confusion_channels.get(place) as u16).has(by_hand))
    {
        char::from_u32(spelling.confusions.value(place))
            .into_iter()
            .for_each(|meant| typed_for.entry(meant).or_default().push(typed));
    }

    let mut made = Vec::new();
    for clause in clauses.iter().filter(|clause| clause.meant.len() > 3) {
        let (mut typed, mut meant) = (clause.meant.clone(), clause.meant.clone());
        let words = segmenter.segment(lm, &meant).words;
        let (at, word) =
            (random.usize(..meant.len()), words[random.usize(..words.len())].span.clone());
        let roll = random.usize(..100);
        match (1..=SHARES.len()).position(|kinds| roll < SHARES[..kinds].iter().sum()) {
            Some(0) => {
                typed[at] = typed_for
                    .get(&meant[at])
                    .and_then(|slips| random.choice(slips))
                    .map_or(meant[at], |&slip| slip)
            }
            Some(1) if word.len() == 2 && random.bool() => {
                typed = [&meant[..word.end], &meant[word.start..]].concat()
            }
            Some(1) if is_han(meant[at]) => typed.insert(at, meant[at]),
            Some(2) if word.len() > 1 => typed.swap(word.end - 2, word.end - 1),
            Some(3) => {
                let pronoun = words
                    .iter()
                    .find(|word| matches!(meant[word.span.clone()], ['我' | '你' | '他' | '她']));
                let (Some(pronoun), Some(name)) = (pronoun, tables.random_name(&mut random)) else {
                    continue;
                };
                meant.splice(pronoun.span.clone(), name);
                typed.clone_from(&meant);
            }
            _ => continue,
        }
        made.push(Labelled { typed, meant, ..clause.clone() });
    }
    made
}
