//! A full form and its words, and the attributes that they give the CRF.

use super::{Analyser, PHRASES};
use crate::abbr::features;
use crate::lattice::Segmenter;
use crate::lm::{Cost, Lm};
use crate::store::Key;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::LazyLock;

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

#[derive(Debug, Clone)]
pub(crate) struct Phrase {
    pub text: Vec<char>,
    /// The language model's words, which may be whole names.
    pub coarse: Vec<Range<usize>>,
    /// The same, split further until none is longer than three characters.
    pub words: Vec<Range<usize>>,
    /// How rare each of those is, from 0 to 5.
    rarity: Vec<u32>,
    /// Its cost as a clause.
    pub cost: Cost,
}

/// The cost of `text` as one word, if the lexicon has it.
pub(super) fn word_cost(lm: &Lm, text: &[char]) -> Option<Cost> {
    lm.lexicon.find(text).map(|word| lm.ngrams.unigram(word))
}

/// Appends the likeliest parts of `span` that have at most three characters.
fn split_finely(lm: &Lm, text: &[char], span: Range<usize>, words: &mut Vec<Range<usize>>) {
    if span.len() <= 3 {
        return words.push(span);
    }
    let mut best = vec![(Cost::ZERO, span.end); span.len() + 1];
    for start in span.clone().rev() {
        let through = |end: usize| {
            let unlisted = Cost::from_nats(if end - start == 2 { 19.0 } else { 40.0 });
            (word_cost(lm, &text[start..end]).unwrap_or(unlisted) + best[end - span.start].0, end)
        };
        best[start - span.start] =
            (start + 1..=span.end.min(start + 3)).map(through).min().unwrap_or_default();
    }
    let mut start = span.start;
    while start < span.end {
        words.push(start..best[start - span.start].1);
        start = best[start - span.start].1;
    }
}

impl Phrase {
    pub fn new(lm: &Lm, segmenter: &mut Segmenter, text: &[char]) -> Self {
        let segmentation = segmenter.segment(lm, text);
        let coarse: Vec<Range<usize>> =
            segmentation.words.into_iter().map(|word| word.span).collect();
        let mut words = Vec::new();
        coarse.iter().for_each(|span| split_finely(lm, text, span.clone(), &mut words));
        let rarity = |span: &Range<usize>| {
            word_cost(lm, &text[span.clone()])
                .map_or(5, |cost| (((cost.nats() - 7.0) / 2.0) as u32).min(4))
        };
        Self {
            text: text.to_vec(),
            rarity: words.iter().map(rarity).collect(),
            coarse,
            words,
            cost: segmentation.cost,
        }
    }

    /// Word number `index`, which is empty beyond either end.
    pub fn word(&self, index: usize) -> &[char] {
        self.words.get(index).map_or(&[], |span| &self.text[span.clone()])
    }

    /// Which characters of word number `index` are among `kept`, the first in the lowest bit.
    pub fn pattern(&self, index: usize, kept: &[usize]) -> u32 {
        let span = &self.words[index];
        kept.iter()
            .filter(|position| span.contains(position))
            .map(|position| 1 << (position - span.start))
            .sum()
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

    /// Adds what a CRF over characters cannot see to each position's attributes.
    fn add_word_attributes(&self, attributes: &mut [Vec<Key>]) {
        let (length, count) = (self.text.len(), self.words.len());
        let rarity = |index: usize| self.rarity.get(index).copied().unwrap_or(9);
        let small = |number: usize, most: usize| number.min(most) as u32;
        let (first, last) = (self.word(0), self.word(count.wrapping_sub(1)));
        for (index, span) in self.words.iter().enumerate() {
            let (before, word, after) =
                (self.word(index.wrapping_sub(1)), self.word(index), self.word(index + 1));
            let (from_start, from_end) = (small(index, 4), small(count - 1 - index, 4));
            for position in span.clone() {
                let (c, place) =
                    (self.text[position], small(4 * word.len() + position - span.start, 99));
                let whole =
                    self.coarse.iter().find(|whole| whole.contains(&position)).unwrap_or(span);
                let key = |template: u32| Key::new(template).with(place);
                attributes[position].extend([
                    key(21).with_all(word),
                    key(22).with_all(before).with(0u32).with_all(word),
                    key(23).with_all(word).with(0u32).with_all(after),
                    Key::new(25).with(small(length, 16)).with(small(position, 16)),
                    key(26).with_all(last).with(from_end),
                    Key::new(27).with(self.text[length - 1]).with(small(length - position, 9)),
                    Key::new(28).with(small(whole.len(), 8)).with(small(position - whole.start, 8)),
                    Key::new(29).with_all(&self.text[position + 1..length.min(position + 2)]),
                    key(30).with(c),
                    key(31)
                        .with(word[word.len() - 1])
                        .with(from_end.min(1))
                        .with(from_start.min(1)),
                    key(32)
                        .with(small(before.len(), 3))
                        .with(small(after.len(), 3))
                        .with(from_end.min(2)),
                    Key::new(33)
                        .with(self.text[..position].contains(&c))
                        .with(self.text[position + 1..].contains(&c)),
                    key(34).with_all(word).with(from_start.min(1)).with(from_end.min(1)),
                    key(35).with_all(after),
                    key(36).with_all(before),
                    key(37).with_all(last).with(0u32).with_all(word),
                    key(38).with_all(first).with(from_start).with(from_end.min(1)),
                    key(39)
                        .with_all(&after[after.len().saturating_sub(1)..])
                        .with(from_start.min(2)),
                    key(40)
                        .with_all(&before[before.len().saturating_sub(1)..])
                        .with(from_end.min(2)),
                    key(41)
                        .with_all(last)
                        .with(from_start.min(2))
                        .with(from_end.min(2))
                        .with(small(count, 5)),
                    key(42)
                        .with_all(self.word(count.wrapping_sub(2)))
                        .with_all(last)
                        .with(from_end.min(3))
                        .with(from_start.min(1)),
                    Key::new(43)
                        .with_all(&self.text[position.saturating_sub(1)..length.min(position + 2)]),
                    Key::new(44).with_all(&self.text[position..length.min(position + 3)]),
                    Key::new(45).with_all(&self.text[position.saturating_sub(3)..position]),
                    key(46).with(self.rarity[index]).with(from_start.min(2)).with(from_end.min(2)),
                    key(47)
                        .with(self.rarity[index])
                        .with(rarity(index.wrapping_sub(1)))
                        .with(rarity(index + 1)),
                    // Those that the count bears on.
                    key(20).with(small(count, 6)),
                    key(24).with(from_start).with(from_end),
                    Key::new(48).with(small(length - position, 12)),
                    key(49).with(self.rarity[index]),
                    key(50).with_all(word),
                    Key::new(51).with(self.text[length - 1]).with(from_end.min(2)),
                    Key::new(52).with(c),
                    Key::new(53).with(small(length, 14)),
                ]);
            }
        }
    }

    /// The CRF's attributes. Phrases are abbreviated to a few characters and names to a few words,
    /// and one CRF learns both: phrases have a copy of each attribute to themselves (Daumé, 2007).
    pub fn attributes(
        &self,
        sounds: &crate::store::CharMap,
        sees_words: bool,
        style: usize,
    ) -> Vec<Vec<Key>> {
        let mut attributes = features::chinese(&self.text, sounds);
        if sees_words {
            self.add_word_attributes(&mut attributes);
            for keys in &mut attributes {
                let mut all: Vec<Key> = keys
                    .split_off(keys.len() - features::COUNTING)
                    .iter()
                    .map(|key| key.with(style as u32))
                    .collect();
                all.extend(keys.iter().map(|key| key.with(0u32)).filter(|_| style == PHRASES));
                all.append(keys);
                *keys = all;
            }
        }
        attributes
    }
}

impl Analyser<'_> {
    pub fn phrase(&mut self, text: &[char]) -> Phrase {
        Phrase::new(self.lm, self.segmenter, text)
    }

    pub(super) fn attributes(&self, phrase: &Phrase, style: usize) -> Vec<Vec<Key>> {
        phrase.attributes(&self.chinese.sounds, self.model.labeller.sees_words, style)
    }
}
