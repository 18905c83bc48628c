//! A Chinese full form, split into the short words that are abbreviated one by one.

use crate::lattice::{Segmentation, Segmenter, cheapest_split};
use crate::lm::{Cost, Lm};
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::LazyLock;

/// Longer words are split, since they are mostly names whose parts are abbreviated separately.
/// Stored counts are of words this short, so it cannot change.
pub(crate) const MAX_WORD_CHARS: usize = 3;
/// The cost of a part of two characters that the lexicon lacks. It may be a rare word, so it should
/// cost less than two rare characters do apart.
const UNLISTED_PAIR_COST: Cost = Cost::from_nats(19.0);
/// The cost of any other part that the lexicon lacks, which is high enough to make it the last
/// resort.
const UNLISTED_PART_COST: Cost = Cost::from_nats(40.0);

/// The most characters in any of [`FUNCTION_WORDS`].
const MAX_FUNCTION_WORD_CHARS: usize = 2;

/// A word that costs less than this many nats, one in a thousand of all text, is in the commonest
/// band of rarity. Released models were trained with these bands.
const FIRST_BAND_NATS: f32 = 7.0;
/// The width of each band.
const BAND_NATS: f32 = 2.0;
/// The band of the rarest words of the lexicon.
const RAREST_BAND: u32 = 4;
/// The band of a word that the lexicon lacks.
const UNLISTED_BAND: u32 = 5;

/// How many words at the end of a full form are in its [outline](Phrase::outline).
const OUTLINE_LAST_WORDS: usize = 3;

/// Words that join a name or a term to its sentence, and are hardly ever part of one.
const FUNCTION_WORDS: &str = "的 了 着 过 是 在 于 由 从 向 对 把 被 将 为 以 给 让 使 到 至 据 按 经 有 没有 不 也 都 就 才 还 又 而 \
但 并 或 或者 以及 及其 这 那 该 此 其 各 每 某 我 你 他 她 它 我们 他们 这个 这些 那些 一个 一些 个 等 吗 呢 吧 说 称 要 能 可 可以 应 \
应当 需要 已 已经 曾 正在 因为 所以 如果 根据 按照 依照 依据 通过 关于 对于 由于 随着 作为 包括 表示 指出 认为 宣布 成为 成立 设立 \
进行 位于 来自 属于 担任 加入 参加 出席 接受 前往 访问 邀请 委托 会同 所称 所有 其他 目前 现在 今天 昨天 近日 日前 今年 去年 年 月 日";

pub(crate) fn is_function_word(word: &[char]) -> bool {
    static SORTED: LazyLock<BTreeSet<Vec<char>>> = LazyLock::new(|| {
        let mut words = BTreeSet::new();
        words.extend(FUNCTION_WORDS.split(' ').map(|word| word.chars().collect()));
        words
    });
    word.len() <= MAX_FUNCTION_WORD_CHARS && SORTED.contains(word)
}

/// Whether `c` is a digit or a Chinese numeral.
pub(crate) fn is_numeral(c: char) -> bool {
    c.is_ascii_digit() || "〇零一二三四五六七八九十百千万亿两".contains(c)
}

/// A full form and its words. Words are ranges of `text`.
#[derive(Debug, Clone)]
pub(crate) struct Phrase {
    pub text: Vec<char>,
    /// The language model's words, which may be whole names.
    pub coarse: Vec<Range<usize>>,
    /// The words that abbreviation works on: `coarse`, split until none is longer than
    /// [`MAX_WORD_CHARS`].
    pub words: Vec<Range<usize>>,
    /// The [`rarity`] of each of `words`.
    pub rarity: Vec<u32>,
    /// Its cost under the language model, as a whole clause.
    pub cost: Cost,
}

/// The cost of `text` as one word, if the lexicon has it.
pub(crate) fn word_cost(lm: &Lm, text: &[char]) -> Option<Cost> {
    lm.lexicon.find(text).map(|word| lm.ngrams.unigram(word))
}

/// Chang and Lai's *bit pattern* of a word: a bit for each character, set if it is among the kept
/// `positions`. The first character is the lowest bit.
pub(crate) fn bit_pattern(positions: impl IntoIterator<Item = usize>) -> u32 {
    positions.into_iter().map(|position| 1 << position).sum()
}

/// Appends the likeliest parts of `span` that are no longer than [`MAX_WORD_CHARS`].
fn split_finely(lm: &Lm, text: &[char], span: Range<usize>, words: &mut Vec<Range<usize>>) {
    if span.len() <= MAX_WORD_CHARS {
        return words.push(span);
    }
    let text = &text[span.clone()];
    let (_, parts) = cheapest_split(text.len(), |start, offers| {
        for end in start + 1..=text.len().min(start + MAX_WORD_CHARS) {
            let unlisted = if end - start == 2 { UNLISTED_PAIR_COST } else { UNLISTED_PART_COST };
            offers.offer(end, word_cost(lm, &text[start..end]).unwrap_or(unlisted), ());
        }
    });
    words.extend(parts.map(|(part, ())| span.start + part.start..span.start + part.end));
}

/// The band of a word's frequency, from 0 for the commonest.
fn rarity(lm: &Lm, word: &[char]) -> u32 {
    word_cost(lm, word).map_or(UNLISTED_BAND, |cost| {
        (((cost.nats() - FIRST_BAND_NATS) / BAND_NATS) as u32).min(RAREST_BAND)
    })
}

impl Phrase {
    pub fn new(lm: &Lm, segmenter: &mut Segmenter, text: &[char]) -> Self {
        Self::segmented(lm, text, &segmenter.segment(lm, text))
    }

    /// The phrase `text`, given its `segmentation`.
    pub fn segmented(lm: &Lm, text: &[char], segmentation: &Segmentation) -> Self {
        let coarse: Vec<Range<usize>> =
            segmentation.words.iter().map(|word| word.span.clone()).collect();
        let mut words = Vec::new();
        coarse.iter().for_each(|span| split_finely(lm, text, span.clone(), &mut words));
        Self {
            text: text.to_vec(),
            rarity: words.iter().map(|span| rarity(lm, &text[span.clone()])).collect(),
            coarse,
            words,
            cost: segmentation.cost,
        }
    }

    /// Word number `index`, or an empty one if there is no such word.
    pub fn word(&self, index: usize) -> &[char] {
        self.words.get(index).map_or(&[], |span| &self.text[span.clone()])
    }

    pub fn all_words(&self) -> impl Iterator<Item = &[char]> {
        self.words.iter().map(|span| &self.text[span.clone()])
    }

    pub fn last_word(&self) -> &[char] {
        self.word(self.words.len().wrapping_sub(1))
    }

    /// The [`bit_pattern`] of word number `index`, when the full form keeps the positions `kept`.
    pub fn pattern(&self, index: usize, kept: &[usize]) -> u32 {
        let span = &self.words[index];
        bit_pattern(kept.iter().filter(|at| span.contains(at)).map(|at| at - span.start))
    }

    /// A summary of how an abbreviation treats the first word and the last few. It has a digit in
    /// base 4 for each: 1 if the word is dropped, 2 if part of it is kept, and 3 if all of it is.
    pub fn outline(&self, kept: &[usize]) -> u32 {
        let digit = |index: usize| match self.pattern(index, kept) {
            0 => 1,
            pattern => 2 + u32::from(pattern.count_ones() as usize == self.word(index).len()),
        };
        [0].into_iter()
            .chain(self.words.len().saturating_sub(OUTLINE_LAST_WORDS).max(1)..self.words.len())
            .fold(0, |outline, index| 4 * outline + digit(index))
    }
}
