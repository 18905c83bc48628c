//! Finds Chinese frequent strings with a suffix array (Lin and Yu, section 2).
//!
//! A string's *net frequency* is the number of its occurrences that no longer frequent string
//! covers. It is counted directly: subtracting the counts of extensions, as the paper's formula
//! does, goes negative for common words and loses them.

use crate::text::is_han;
use crate::tools::train::corpus::Genre;
use crate::tools::train::progress;
use anyhow::{Result, ensure};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// The longest frequent string, in characters, as in the paper's Table 1.
pub(crate) const MAX_STRING_CHARS: usize = 10;
/// Bits for a character, so that the nine after a suffix's first fit in one sort key.
const CHAR_BITS: usize = 14;
/// The memory that extraction, and the strings that it finds, take for each character of text.
const BYTES_PER_CHARACTER: usize = 30;
/// The bytes of nearly every Chinese character in UTF-8.
const HAN_BYTES: usize = 3;
/// The paper calls a string frequent if it occurs this often, and keeps it if its net frequency is as much.
const PAPER_THRESHOLD: usize = 2;
/// The characters in the paper's corpus. In a larger one nearly every occurrence is covered by some
/// chance repeat, so we ask for one more occurrence for each corpus of this size.
const PAPER_CORPUS_CHARS: usize = 30_000_000;
/// The most occurrences that are ever asked for. More would lose the names and terms of small genres.
const MAX_THRESHOLD: usize = 8;

/// Text as numbers. Zero is anything that no string may cross.
struct NumberedText {
    alphabet: Vec<char>,
    text: Vec<u16>,
}

impl NumberedText {
    /// Reads one chunk in every `stride`.
    fn read(genres: &[Genre], stride: usize) -> Result<Self> {
        let mut chunks = 0;
        let (mut alphabet, mut numbers, mut text) = (vec!['\n'], FxHashMap::default(), vec![0]);
        for genre in genres {
            genre.scan(
                "numbering",
                |chunk| chunk.chars().collect::<Vec<_>>(),
                |chars| {
                    chunks += 1;
                    text.extend(chars.into_iter().filter(|_| (chunks - 1) % stride == 0).map(
                        |c| {
                            *numbers.entry(c).or_insert_with(|| {
                                // Only a corpus with more characters than any dictionary fills the alphabet.
                                let fits = is_han(c) && alphabet.len() < 1 << CHAR_BITS;
                                alphabet.extend(fits.then_some(c));
                                if fits { alphabet.len() as u16 - 1 } else { 0 }
                            })
                        },
                    ));
                    Ok(())
                },
            )?;
        }
        ensure!(
            text.len() < u32::MAX as usize,
            "frequent strings are drawn from at most four billion characters"
        );
        text.extend([0; MAX_STRING_CHARS]);
        Ok(Self { alphabet, text })
    }

    /// The characters after the first of the suffix at `position`, as a number that sorts as they do.
    fn key(&self, position: u32) -> u128 {
        let rest = &self.text[position as usize + 1..][..MAX_STRING_CHARS - 1];
        let within = rest.iter().take_while(|&&number| number != 0).enumerate();
        within.fold(0, |key, (index, &number)| {
            key | u128::from(number) << (u128::BITS as usize - CHAR_BITS * (index + 1))
        })
    }

    /// A suffix array, sorted as deep as [`MAX_STRING_CHARS`] and cut into a bucket for each first character.
    fn suffixes(&self) -> Vec<Vec<u32>> {
        let mut sizes = vec![0; self.alphabet.len()];
        self.text.iter().for_each(|&number| sizes[usize::from(number)] += usize::from(number != 0));
        let mut buckets: Vec<Vec<u32>> = sizes.into_iter().map(Vec::with_capacity).collect();
        (0..)
            .zip(&self.text)
            .filter(|(_, number)| **number != 0)
            .for_each(|(position, &number)| buckets[usize::from(number)].push(position));
        buckets
    }

    /// Sorts a bucket, and gives for each suffix its longest prefix that occurs `frequent` times.
    fn sort_and_measure(&self, bucket: &mut [u32], frequent: usize) -> Vec<u8> {
        let mut keyed: Vec<(u128, u32)> =
            bucket.iter().map(|&position| (self.key(position), position)).collect();
        keyed.sort_unstable();
        bucket.iter_mut().zip(&keyed).for_each(|(position, keyed)| *position = keyed.1);
        let mut lengths = vec![0; bucket.len()];
        for (start, run) in keyed.windows(frequent).enumerate() {
            let (first, last) = (run[0].0, run[frequent - 1].0);
            let shared = ((first ^ last).leading_zeros() as usize / CHAR_BITS)
                .min((u128::BITS as usize - first.trailing_zeros() as usize).div_ceil(CHAR_BITS));
            lengths[start..start + frequent]
                .iter_mut()
                .for_each(|length| *length = (1 + shared as u8).max(*length));
        }
        lengths
    }
}

/// Every string whose net frequency is at least `min_net_frequency`, with that frequency. A string is frequent
/// if it occurs `frequent` times.
fn extract(
    genres: &[Genre],
    stride: usize,
    frequent: usize,
    min_net_frequency: u32,
) -> Result<Vec<(String, u32)>> {
    let numbered = NumberedText::read(genres, stride)?;
    let mut buckets = numbered.suffixes();
    let measured: Vec<Vec<u8>> =
        buckets.par_iter_mut().map(|bucket| numbered.sort_and_measure(bucket, frequent)).collect();
    let mut longest = vec![0u8; numbered.text.len()];
    buckets
        .iter()
        .flatten()
        .zip(measured.iter().flatten())
        .for_each(|(&position, &length)| longest[position as usize] = length);

    let count_bucket = |(bucket, lengths): (&Vec<u32>, &Vec<u8>)| {
        // An occurrence is covered if the frequent string that starts just before reaches as far.
        let uncovered = bucket
            .iter()
            .zip(lengths)
            .filter(|&(&position, &length)| length > 0 && longest[position as usize - 1] <= length);
        let mut strings: Vec<&[u16]> = uncovered
            .map(|(&position, &length)| &numbered.text[position as usize..][..length.into()])
            .collect();
        strings.sort();
        let spell = |string: &[u16]| {
            string.iter().map(|&number| numbered.alphabet[usize::from(number)]).collect()
        };
        let runs =
            strings.chunk_by(|a, b| a == b).filter(|run| run.len() as u32 >= min_net_frequency);
        runs.map(|run| (spell(run[0]), run.len() as u32)).collect::<Vec<_>>()
    };
    Ok(buckets.par_iter().zip(&measured).flat_map_iter(count_bucket).collect())
}

/// The distribution of lengths, as in the paper's Table 1.
pub(crate) fn lengths<'a>(strings: impl Iterator<Item = &'a str>) -> String {
    let mut counts = [0usize; MAX_STRING_CHARS];
    strings.for_each(|string| counts[string.chars().count().clamp(1, MAX_STRING_CHARS) - 1] += 1);
    let total: usize = counts.iter().sum();
    let shares = (1..).zip(counts).map(|(length, count)| {
        format!("{length}: {:.2}%", 100.0 * count as f64 / total.max(1) as f64)
    });
    format!("{total}, by length {}", shares.collect::<Vec<_>>().join(", "))
}

/// The strings that occur as often as `frequent` asks of a text of so many characters, with their
/// net frequencies. Where the suffix array of all the text would not fit in `memory`, they are those
/// of an even sample, scaled up.
fn sampled(
    genres: &[Genre],
    memory: usize,
    frequent: fn(usize) -> usize,
) -> Result<Vec<(String, u32)>> {
    let characters = genres.iter().map(Genre::bytes).sum::<u64>() as usize / HAN_BYTES;
    let stride = (characters * BYTES_PER_CHARACTER).div_ceil(memory).max(1);
    let mut strings =
        extract(genres, stride, frequent(characters / stride), PAPER_THRESHOLD as u32)?;
    strings.iter_mut().for_each(|(_, count)| *count = count.saturating_mul(stride as u32));
    progress::note(format!(
        "frequent strings: {}",
        lengths(strings.iter().map(|(string, _)| string.as_str()))
    ));
    Ok(strings)
}

/// The frequent strings of a corpus of any size, with their net frequencies.
pub(crate) fn strings(genres: &[Genre], memory: usize) -> Result<Vec<(String, u32)>> {
    sampled(genres, memory, |characters| {
        (PAPER_THRESHOLD + characters / PAPER_CORPUS_CHARS).min(MAX_THRESHOLD)
    })
}

/// The same by the paper's own threshold, whatever the size of the corpus.
pub(crate) fn paper_strings(genres: &[Genre], memory: usize) -> Result<Vec<(String, u32)>> {
    sampled(genres, memory, |_| PAPER_THRESHOLD)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::train::toy;
    use proptest::prelude::*;
    use std::collections::BTreeMap;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(40))]
        #[test]
        fn net_frequencies_match_the_definition(text in "([甲乙丙]{1,9}，){1,12}", frequent in 2..4usize) {
            let chars: Vec<char> = text.chars().collect();
            let spans = || (0..chars.len()).flat_map(|start| (start + 1..=chars.len().min(start + MAX_STRING_CHARS)).map(move |end| (start, end)));
            let is_frequent = |&(start, end): &(usize, usize)| {
                !chars[start..end].contains(&'，') && chars.windows(end - start).filter(|window| *window == &chars[start..end]).count() >= frequent
            };
            let all: Vec<_> = spans().filter(is_frequent).collect();
            let mut expected = BTreeMap::new();
            for &(start, end) in &all {
                if !all.iter().any(|&other| other != (start, end) && other.0 <= start && end <= other.1) {
                    *expected.entry(chars[start..end].iter().collect::<String>()).or_insert(0) += 1;
                }
            }
            let found = extract(&[toy::genre(&text)], 1, frequent, 1).unwrap();
            prop_assert_eq!(found.into_iter().collect::<BTreeMap<_, _>>(), expected);
        }
    }
}
