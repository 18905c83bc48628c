//! Aligns an abbreviation with its full form: finds which characters of the full form it keeps.

/// The positions in `full` that spell `short` with the greatest total `score`, the leftmost among
/// equals; `None` if `short` is not a subsequence of `full`.
pub(crate) fn align(
    full: &[char],
    short: &[char],
    score: impl Fn(usize) -> f64,
) -> Option<Vec<usize>> {
    // `best[n]` is the best alignment so far of the first n characters of `short`, with its score.
    let mut best: Vec<Option<(f64, Vec<usize>)>> = vec![None; short.len() + 1];
    best[0] = Some((0.0, Vec::new()));
    for (position, &c) in full.iter().enumerate() {
        for matched in (0..short.len()).rev().filter(|&matched| short[matched] == c) {
            let Some((before, kept)) = &best[matched] else { continue };
            let total = before + score(position);
            if best[matched + 1].as_ref().is_none_or(|(other, _)| total > *other) {
                best[matched + 1] = Some((total, [&kept[..], &[position]].concat()));
            }
        }
    }
    best.pop().flatten().map(|(_, kept)| kept)
}

/// Whether `full` has all the characters of `short` in order, though perhaps with gaps.
pub(crate) fn is_subsequence(short: &[char], mut full: impl Iterator<Item = char>) -> bool {
    short.iter().all(|&wanted| full.any(|c| c == wanted))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_score_chooses_among_repeats() {
        let chars = |text: &str| text.chars().collect::<Vec<_>>();
        let (full, short) = (chars("中国国家队"), chars("国队"));
        assert_eq!(align(&full, &short, |_| 0.0), Some(vec![1, 4]));
        assert_eq!(align(&full, &short, |position| f64::from(position == 2)), Some(vec![2, 4]));
        assert_eq!(align(&full, &chars("队国"), |_| 0.0), None);
    }
}
