//! Chinese frequent strings and their unigram model (Lin and Yu, section 2).
//!
//! A string's *net frequency* is the number of its occurrences that no longer frequent string
//! covers. It is counted directly: subtracting the counts of extensions, as the paper's formula
//! does, goes negative for common words and loses them.
//!
//! [`plain`] is the paper's estimator: each string's probability is its share of the net frequencies.
//! [`train`] is ours, which only starts from them. It adds the word lists' words, and counts them all
//! again from the text's best splits.

use super::unigram::{Unigram, distribution};
use super::{Backoff, Material, Vocabulary, pack};
use crate::lm::{Lm, WordId};
use crate::store;
use crate::text::is_han;
use crate::tools::train::corpus::Genre;
use crate::tools::train::progress;
use anyhow::{Result, ensure};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// The longest frequent string, in characters, as in the paper's Table 1.
pub(crate) const LONGEST: usize = 10;
/// Bits for a character, so that the nine after a suffix's first fit in one sort key.
const BITS: usize = 14;

/// What extraction, and the strings that it finds, take for each character of text.
const BYTES_PER_CHARACTER: usize = 30;
/// The paper calls a string frequent if it occurs this often, and keeps it if its net frequency is as much.
const FREQUENT: usize = 2;
/// That suits its corpus, of this many characters. In a larger one nearly every occurrence is then
/// covered by some chance repeat, so ours asks for one more occurrence for each such corpus, up to a
/// chosen limit.
const PAPER_CORPUS: usize = 30_000_000;
const MOST_FREQUENT: usize = 8;
/// About the bytes of a packed string, and how near to the size allowed pruning aims.
const STRING_BYTES: usize = 6;
const AIM: f64 = 0.997;
/// Strings compete for the same text, so the weakest go in steps, with counts taken again between.
/// Each step keeps so many times as many as are wanted. Chosen.
const STEPS: [f64; 2] = [3.0, 1.4];

/// Text as numbers. Zero is anything that no string may cross.
struct Numbered {
    alphabet: Vec<char>,
    text: Vec<u16>,
}

impl Numbered {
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
                                let fits = is_han(c) && alphabet.len() < 1 << BITS;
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
        text.extend([0; LONGEST]);
        Ok(Self { alphabet, text })
    }

    /// The characters after the first of the suffix at `position`, as a number that sorts as they do.
    fn key(&self, position: u32) -> u128 {
        let rest = &self.text[position as usize + 1..][..LONGEST - 1];
        let within = rest.iter().take_while(|&&number| number != 0).enumerate();
        within
            .fold(0, |key, (index, &number)| key | u128::from(number) << (128 - BITS * (index + 1)))
    }

    /// A suffix array, sorted as deep as [`LONGEST`] and cut into a bucket for each first character.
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
            let shared = ((first ^ last).leading_zeros() as usize / BITS)
                .min((128 - first.trailing_zeros() as usize).div_ceil(BITS));
            lengths[start..start + frequent]
                .iter_mut()
                .for_each(|length| *length = (1 + shared as u8).max(*length));
        }
        lengths
    }
}

/// Every string whose net frequency is at least `least`, with that frequency. A string is frequent
/// if it occurs `frequent` times.
fn extract(
    genres: &[Genre],
    stride: usize,
    frequent: usize,
    least: u32,
) -> Result<Vec<(String, u32)>> {
    let numbered = Numbered::read(genres, stride)?;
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
        let runs = strings.chunk_by(|a, b| a == b).filter(|run| run.len() as u32 >= least);
        runs.map(|run| (spell(run[0]), run.len() as u32)).collect::<Vec<_>>()
    };
    Ok(buckets.par_iter().zip(&measured).flat_map_iter(count_bucket).collect())
}

/// The distribution of lengths, as in the paper's Table 1.
pub(crate) fn lengths<'a>(strings: impl Iterator<Item = &'a str>) -> String {
    let mut counts = [0usize; LONGEST];
    strings.for_each(|string| counts[string.chars().count().clamp(1, LONGEST) - 1] += 1);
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
    let characters = genres.iter().map(Genre::bytes).sum::<u64>() as usize / 3;
    let stride = (characters * BYTES_PER_CHARACTER).div_ceil(memory).max(1);
    let mut strings = extract(genres, stride, frequent(characters / stride), FREQUENT as u32)?;
    strings.iter_mut().for_each(|(_, count)| *count = count.saturating_mul(stride as u32));
    progress::note(format!(
        "frequent strings: {}",
        lengths(strings.iter().map(|(string, _)| string.as_str()))
    ));
    Ok(strings)
}

/// The frequent strings of a corpus of any size, with their net frequencies.
pub(crate) fn strings(genres: &[Genre], memory: usize) -> Result<Vec<(String, u32)>> {
    sampled(genres, memory, |characters| (FREQUENT + characters / PAPER_CORPUS).min(MOST_FREQUENT))
}

/// Packs the largest model that fits in `max_bytes`, among those that `best` gives for a number of strings.
fn pack_within(
    material: &Material,
    max_bytes: usize,
    best: impl Fn(usize) -> Unigram,
) -> Result<Lm> {
    let mut wanted = max_bytes / STRING_BYTES;
    loop {
        let Unigram { vocabulary, probabilities, .. } = best(wanted);
        let packed = pack(
            material.script,
            (&vocabulary, &Backoff::unigram_only(probabilities)),
            &material.readings,
        );
        let bytes = store::write(&packed).len();
        if bytes <= max_bytes {
            progress::note(format!(
                "the model's strings: {}",
                lengths(vocabulary.words().iter().map(String::as_str))
            ));
            return Ok(packed);
        }
        ensure!(wanted > 0, "the characters alone take {bytes} bytes, more than the size allowed");
        wanted = (wanted as f64 * AIM * max_bytes as f64 / bytes as f64) as usize;
    }
}

/// Our unigram model, over the best of `strings` and of the listed words that fit in `max_bytes`.
pub(crate) fn train(
    material: &Material,
    strings: Vec<(String, u32)>,
    max_bytes: usize,
) -> Result<Lm> {
    let mut model = Unigram::start(material, strings, LONGEST)?;
    model.reestimate(material)?;
    for surplus in STEPS {
        model = model.keep_best(((max_bytes / STRING_BYTES) as f64 * surplus) as usize, |_| false);
        model.reestimate(material)?;
    }
    pack_within(material, max_bytes, |wanted| model.keep_best(wanted, |_| false))
}

/// The first `wanted` of `ranked` strings by their shares of the net frequencies. So that anything
/// can be typed, a boundary, a number and each of `characters` that is not among them count as one.
fn relative_frequencies(
    ranked: &[(String, f64)],
    characters: &BTreeSet<char>,
    wanted: usize,
) -> Unigram {
    let (mut vocabulary, mut counts) =
        (Vocabulary::default(), ranked[..wanted.min(ranked.len())].to_vec());
    counts.iter().for_each(|(string, _)| _ = vocabulary.add(string));
    for c in
        WordId::SPECIAL.iter().chain(characters.iter().filter(|&&c| is_han(c))).map(char::to_string)
    {
        if vocabulary.id(&c).is_none_or(|id| (id as usize) < WordId::SPECIAL.len()) {
            vocabulary.add(&c);
            counts.push((c, 1.0));
        }
    }
    let probabilities = distribution(&vocabulary, &counts);
    Unigram::new(vocabulary, probabilities)
}

/// Lin and Yu's own model, over as many of the strings with the highest net frequencies as fit in
/// `max_bytes`. Word lists give it only their characters.
pub(crate) fn plain(material: &Material, max_bytes: usize) -> Result<Lm> {
    let strings = sampled(&material.genres, material.memory, |_| FREQUENT)?;
    let mut ranked: Vec<(String, f64)> =
        strings.into_iter().map(|(string, count)| (string, count.into())).collect();
    ranked.par_sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.len().cmp(&b.0.len())));
    let mut characters = material.characters()?;
    characters.extend(
        material.word_lists.iter().flat_map(|list| &list.words).flat_map(|word| word.0.chars()),
    );
    pack_within(material, max_bytes, |wanted| relative_frequencies(&ranked, &characters, wanted))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::train::toy;
    use proptest::prelude::*;
    use std::collections::BTreeMap;

    #[test]
    fn the_plain_estimate_is_each_strings_share_of_the_net_frequencies() {
        // 北京 has a net frequency of 4, since its other 2 occurrences are within 北京大学.
        let text = format!("{}{}背", "北京，".repeat(4), "北京大学，".repeat(2));
        let material = Material {
            script: crate::hanzi::Script::Hans,
            genres: vec![toy::genre(&text)],
            word_lists: Vec::new(),
            readings: toy::readings(),
            dev: String::new(),
            memory: 1 << 20,
        };
        let lm = plain(&material, 1 << 20).unwrap();
        let count = |text: &str| {
            let word = lm.lexicon.find(&text.chars().collect::<Vec<_>>())?;
            // With 5 characters and 4 special words, the counts add up to 15.
            Some((15.0 * lm.ngrams.unigram(word).score().exp()).round())
        };
        assert_eq!(
            ["北京", "北京大学", "背", "大学"].map(count),
            [Some(4.0), Some(2.0), Some(1.0), None]
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(40))]
        #[test]
        fn net_frequencies_match_the_definition(text in "([甲乙丙]{1,9}，){1,12}", frequent in 2..4usize) {
            let chars: Vec<char> = text.chars().collect();
            let spans = || (0..chars.len()).flat_map(|start| (start + 1..=chars.len().min(start + LONGEST)).map(move |end| (start, end)));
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
