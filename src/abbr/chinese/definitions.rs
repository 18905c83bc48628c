//! Finds the pairs that Chinese text defines: 全称（以下简称“简称”）, its kin, and plain brackets.

use super::{Analyser, is_function_word};
use crate::abbr::{Defined, align, is_subsequence};
use crate::text::is_han;
use std::ops::Range;

/// What comes between a full form and its abbreviation, and the reverse.
const INTRODUCES_SHORT: [&str; 8] =
    ["简称", "下称", "略称", "缩写", "简写", "缩略", "以下称", "下文称"];
const INTRODUCES_FULL: [&str; 2] = ["全称", "全名"];
/// Words that may stand before or after such a marker.
const LEADS: [&str; 19] = [
    "以下", "下文", "下同", "本文", "中文", "英文", "通常", "一般", "有时", "可以", "统一", "常",
    "又", "亦", "也", "可", "均", "或", "被",
];
const LINKS: [&str; 6] = ["之为", "为", "作", "是", "叫", ":"];
const OPENING: &str = "“「『‘\"《〈";
const CLOSING: &str = "”」』’\"》〉";
const LONGEST: usize = 40;

/// A sentence, folded.
struct Sentence(Vec<char>);

impl Sentence {
    fn at(&self, index: usize) -> char {
        self.0.get(index).copied().unwrap_or('\n')
    }

    fn has(&self, index: usize, word: &str) -> bool {
        word.chars().zip(index..).all(|(c, index)| self.at(index) == c)
    }

    fn skip(&self, mut index: usize, words: &[&str]) -> usize {
        while let Some(word) = words.iter().chain(&[" "]).find(|word| self.has(index, word)) {
            index += word.chars().count();
        }
        index
    }

    fn skip_back(&self, mut end: usize, words: &[&str]) -> usize {
        while let Some(start) = words.iter().chain(&[" "]).find_map(|word| {
            end.checked_sub(word.chars().count()).filter(|&start| self.has(start, word))
        }) {
            end = start;
        }
        end
    }

    fn is_plain(&self, index: usize) -> bool {
        self.at(index).is_alphanumeric() || "-·&+".contains(self.at(index))
    }

    /// The quoted or plain name that starts at `start`, and whether it was quoted.
    fn name_from(&self, start: usize) -> Option<(Range<usize>, bool)> {
        let quotes =
            (start..start + 2).take_while(|&index| OPENING.contains(self.at(index))).count();
        let start = start + quotes;
        let end = (start..=start + LONGEST).find(|&index| {
            if quotes > 0 { CLOSING.contains(self.at(index)) } else { !self.is_plain(index) }
        })?;
        (end > start).then_some((start..end, quotes > 0))
    }

    /// The same for a name that ends at `end`. A plain one reaches back to the last punctuation.
    fn name_before(&self, end: usize) -> Option<(Range<usize>, bool)> {
        let quoted = end > 0 && CLOSING.contains(self.at(end - 1));
        let end = end - usize::from(quoted);
        let inside = |&index: &usize| {
            if quoted {
                !OPENING.contains(self.at(index))
            } else {
                self.is_plain(index) || self.bracketed(index)
            }
        };
        (end.saturating_sub(LONGEST)..end)
            .rev()
            .take_while(inside)
            .last()
            .map(|start| (start..end, quoted))
    }

    /// Whether `index` is a bracket around a place inside a name, as in 华为（深圳）有限公司.
    fn bracketed(&self, index: usize) -> bool {
        let pair = |open: usize| {
            self.at(open) == '('
                && is_han(self.at(open + 1))
                && self.at(open + 3) == ')'
                && is_han(self.at(open + 4))
        };
        pair(index) || index >= 3 && pair(index - 3)
    }
}

impl Analyser<'_> {
    /// Where in the plain run `span` the full form of `short` starts: after the last function word
    /// before the characters that the abbreviation takes from it.
    fn trim_full(
        &mut self,
        sentence: &Sentence,
        span: Range<usize>,
        short: &[char],
    ) -> Range<usize> {
        let run = &sentence.0[span.clone()];
        let needed = align(run, short, |position| position as f64)
            .and_then(|kept| kept.first().copied())
            .unwrap_or(run.len().saturating_sub(3));
        let words = self.segmenter.segment(self.lm, run).words;
        let stops = |word: &&crate::lattice::Word| {
            let text = &run[word.span.clone()];
            word.span.end <= needed
                && (is_function_word(text)
                    || matches!(text, ['和' | '与' | '及']) && word.span.end + 2 >= needed)
        };
        span.start + words.iter().rfind(stops).map_or(0, |word| word.span.end)..span.end
    }

    /// The last few words of `span` that a bracketed `short` abbreviates, if the model believes it.
    fn bracketed_full(
        &mut self,
        sentence: &Sentence,
        span: Range<usize>,
        short: &[char],
    ) -> Option<Range<usize>> {
        let span = self.trim_full(sentence, span, short);
        let run = &sentence.0[span.clone()];
        let starts: Vec<usize> =
            self.segmenter.segment(self.lm, run).words.iter().map(|word| word.span.start).collect();
        if short.iter().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit())
            && short[0].is_ascii_uppercase()
            && (2..=8).contains(&short.len())
        {
            let listed = |&start: &usize| {
                run.len() - start >= 4
                    && (self.lm.lexicon.find(&run[start..]).is_some()
                        || !self.chinese.phrases.equal_range(&run[start..]).is_empty())
            };
            let whole =
                |&start: &usize| start == 0 || !crate::abbr::features::is_numeral(run[start - 1]);
            return starts
                .into_iter()
                .find(listed)
                .filter(whole)
                .map(|start| span.start + start..span.end);
        }
        let scored = starts.into_iter().filter_map(|start| {
            Some((self.pair_score(short, &run[start..]).filter(|_| short.len() > 1)?, start))
        });
        let (score, start) =
            scored.fold((f64::MIN, 0), |best, other| if other.0 > best.0 { other } else { best });
        (score > -3.5).then_some(span.start + start..span.end)
    }

    /// The definition whose marker or bracket is at `index`, as the short and the full form.
    fn definition_at(
        &mut self,
        sentence: &Sentence,
        index: usize,
    ) -> Option<(Range<usize>, Range<usize>)> {
        let marker = |markers: &[&str]| {
            markers
                .iter()
                .find(|word| sentence.has(index, word))
                .map(|word| sentence.skip(index + word.chars().count(), &LINKS))
        };
        let before = || {
            let end = sentence.skip_back(index, &LEADS);
            // The bracket may begin with something else, such as the English name.
            let open = (end.saturating_sub(120)..end)
                .rev()
                .take_while(|&at| sentence.at(at) != ')')
                .find(|&at| sentence.at(at) == '(');
            let end = sentence.skip_back(open.unwrap_or(end), &[","]);
            let aside = (end.saturating_sub(120)..end)
                .rfind(|&at| sentence.at(at) == '(')
                .filter(|_| sentence.at(end - 1) == ')');
            sentence.name_before(aside.unwrap_or(end))
        };
        let text = |span: &Range<usize>| &sentence.0[span.clone()];
        if sentence.has(index, "的简称") || sentence.has(index, "的缩写") {
            let (full, quoted) = sentence.name_before(index)?;
            let link = if quoted {
                full.start.checked_sub(2)?
            } else {
                full.clone().find(|&at| matches!(sentence.at(at), '是' | '为'))?
            };
            let (short, _) =
                sentence.name_before(link).filter(|_| matches!(sentence.at(link), '是' | '为'))?;
            return Some((short, full.start.max(link + 1)..full.end));
        }
        if let Some(start) = marker(&INTRODUCES_SHORT).filter(|_| {
            index == 0 || sentence.at(index - 1) != '的' && !sentence.has(index - 1, "以下称")
        }) {
            let ((mut short, quoted), (full, whole)) = (sentence.name_from(start)?, before()?);
            // Unquoted, it ends before 或 or 是, or where the letters of an acronym do.
            let ends = |&at: &usize| {
                matches!(sentence.at(at), '或' | '是' | '的')
                    || sentence.at(short.start).is_ascii() && !sentence.at(at).is_ascii()
            };
            short.end =
                (short.start + 1..short.end).find(|at| !quoted && ends(at)).unwrap_or(short.end);
            return Some((
                short.clone(),
                if whole { full } else { self.trim_full(sentence, full, text(&short)) },
            ));
        }
        if let Some(start) = marker(&INTRODUCES_FULL) {
            let (full, _) = sentence.name_from(start)?;
            let (mut short, quoted) = if index > 0 && sentence.at(index - 1) == '的' {
                sentence.name_before(index - 1)?
            } else {
                before()?
            };
            let within = short.clone().find(|&at| {
                short.end - at > 1
                    && is_subsequence(text(&(at..short.end)), text(&full).iter().copied())
            });
            short.start = within.filter(|_| !quoted).unwrap_or(short.start);
            return Some((short, full));
        }
        let (inner, quoted) =
            sentence.name_from(index + 1).filter(|_| sentence.at(index) == '(')?;
        let (outer, _) = sentence
            .name_before(sentence.skip_back(index, &[]))
            .filter(|_| sentence.at(inner.end + usize::from(quoted)) == ')')?;
        if let Some(full) = self.bracketed_full(sentence, outer.clone(), text(&inner)) {
            return Some((inner, full));
        }
        let believed = |start: &usize| {
            self.pair_score(text(&(*start..outer.end)), text(&inner))
                .is_some_and(|score| score > -2.5)
        };
        (outer.start.max(outer.end.saturating_sub(6))..outer.end - 1)
            .find(believed)
            .map(|start| (start..outer.end, inner))
    }

    pub fn definitions(&mut self, text: &str) -> Vec<Defined> {
        let (mut found, mut offset) = (Vec::new(), 0);
        for written in text.split_inclusive(['。', '！', '？', '\n']) {
            if written.contains(['(', '（', '称', '稱', '写', '寫', '略', '名']) {
                let sentence =
                    Sentence(written.chars().map(|c| self.chinese.scripts.fold(c)).collect());
                let offsets: Vec<usize> = written
                    .char_indices()
                    .map(|(at, _)| offset + at)
                    .chain([offset + written.len()])
                    .collect();
                for index in 0..sentence.0.len() {
                    let pair = self.definition_at(&sentence, index).filter(|(short, full)| {
                        !short.is_empty()
                            && (short.len() < full.len() || sentence.at(short.start).is_ascii())
                            && full.len() > 1
                    });
                    let bytes = |span: Range<usize>| offsets[span.start]..offsets[span.end];
                    let defined = pair
                        .map(|(short, full)| Defined { short: bytes(short), full: bytes(full) });
                    found.extend(defined.filter(|new| {
                        found.last().is_none_or(|last: &Defined| last.short.end <= new.short.start)
                    }));
                }
            }
            offset += written.len();
        }
        found
    }
}
