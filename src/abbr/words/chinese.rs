//! A full form and its words.

use crate::lattice::{Segmentation, Segmenter, cheapest_split};
use crate::lm::{Cost, Lm};
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::LazyLock;

/// Longer words are split, since they are mostly names whose parts are abbreviated each by itself.
pub(crate) const LONGEST_WORD: usize = 3;
/// The costs of parts that the lexicon lacks. Chosen: two characters may be a rare word, which beats
/// two rare characters; anything else is the last resort.
const UNLISTED_PAIR: Cost = Cost::from_nats(19.0);
const UNLISTED: Cost = Cost::from_nats(40.0);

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
    word.len() <= 2 && SORTED.contains(word)
}

/// Whether `c` is a digit or a Chinese numeral.
pub(crate) fn is_numeral(c: char) -> bool {
    c.is_ascii_digit() || "〇零一二三四五六七八九十百千万亿两".contains(c)
}

#[derive(Debug, Clone)]
pub(crate) struct Phrase {
    pub text: Vec<char>,
    /// The language model's words, which may be whole names.
    pub coarse: Vec<Range<usize>>,
    /// The same, split further until none is longer than three characters.
    pub words: Vec<Range<usize>>,
    /// The [`rarity`] of each of those.
    pub rarity: Vec<u32>,
    /// Its cost as a clause.
    pub cost: Cost,
}

/// The cost of `text` as one word, if the lexicon has it.
pub(crate) fn word_cost(lm: &Lm, text: &[char]) -> Option<Cost> {
    lm.lexicon.find(text).map(|word| lm.ngrams.unigram(word))
}

/// The kept `positions` of a word as Chang and Lai's bit pattern, the first in the lowest bit.
pub(crate) fn bit_pattern(positions: impl IntoIterator<Item = usize>) -> u32 {
    positions.into_iter().map(|position| 1 << position).sum()
}

/// Appends the likeliest parts of `span` that are no longer than [`LONGEST_WORD`].
fn split_finely(lm: &Lm, text: &[char], span: Range<usize>, words: &mut Vec<Range<usize>>) {
    if span.len() <= LONGEST_WORD {
        return words.push(span);
    }
    let text = &text[span.clone()];
    let (_, parts) = cheapest_split(text.len(), |start, offers| {
        for end in start + 1..=text.len().min(start + LONGEST_WORD) {
            let unlisted = if end - start == 2 { UNLISTED_PAIR } else { UNLISTED };
            offers.offer(end, word_cost(lm, &text[start..end]).unwrap_or(unlisted), ());
        }
    });
    words.extend(parts.map(|(part, ())| span.start + part.start..span.start + part.end));
}

/// How rare a word is: 0 to 4, in steps of two nats from one word in a thousand; 5 if it is unlisted.
fn rarity(lm: &Lm, word: &[char]) -> u32 {
    word_cost(lm, word).map_or(5, |cost| (((cost.nats() - 7.0) / 2.0) as u32).min(4))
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

    /// Word number `index`, which is empty beyond either end.
    pub fn word(&self, index: usize) -> &[char] {
        self.words.get(index).map_or(&[], |span| &self.text[span.clone()])
    }

    pub fn all_words(&self) -> impl Iterator<Item = &[char]> {
        self.words.iter().map(|span| &self.text[span.clone()])
    }

    pub fn last_word(&self) -> &[char] {
        self.word(self.words.len().wrapping_sub(1))
    }

    /// Which characters of word number `index` are among `kept`, the first in the lowest bit.
    pub fn pattern(&self, index: usize, kept: &[usize]) -> u32 {
        let span = &self.words[index];
        bit_pattern(kept.iter().filter(|at| span.contains(at)).map(|at| at - span.start))
    }

    /// For the first word and the last three, whether `kept` has none, some or all of it.
    pub fn outline(&self, kept: &[usize]) -> u32 {
        let fate = |index: usize| match self.pattern(index, kept) {
            0 => 1,
            pattern => 2 + u32::from(pattern.count_ones() as usize == self.word(index).len()),
        };
        [0].into_iter()
            .chain(self.words.len().saturating_sub(3).max(1)..self.words.len())
            .fold(0, |outline, index| 4 * outline + fate(index))
    }
}
