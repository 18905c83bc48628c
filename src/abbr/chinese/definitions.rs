//! Finds the pairs that Chinese text defines: 全称（以下简称“简称”）, its kin, and plain brackets.

use super::expand::pair_score;
use super::sentence::Sentence;
use super::{Analyser, is_function_word};
use crate::abbr::templates::is_numeral;
use crate::abbr::{Defined, align, is_subsequence};
use crate::lattice::Word;
use std::ops::{Range, RangeInclusive};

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
/// Every marker and bracket has one of these, in one script or the other.
const CLUES: [char; 8] = ['(', '（', '称', '稱', '写', '寫', '略', '名'];

// These are chosen from examples, not fitted.

/// The most characters that a bracket may hold before its marker, such as an English name.
const LONGEST_ASIDE: usize = 120;
/// A full form that its abbreviation takes nothing from has at least its last few characters.
const LEAST_FULL: usize = 3;
/// The lengths of a Latin acronym, and the fewest characters of what one stands for.
const ACRONYM: RangeInclusive<usize> = 2..=8;
const LEAST_TERM: usize = 4;
/// The longest abbreviation that is looked for before a bracket that holds its full form.
const LONGEST_SHORT: usize = 6;
/// The least log odds that a plain bracket holds the abbreviation, and that it holds the full form.
const BRACKETED_SHORT: f64 = -3.5;
const BRACKETED_FULL: f64 = -2.5;

/// The symbols of the short form and of the full form.
type Spans = (Range<usize>, Range<usize>);

/// Where in the plain run `span` the full form of `short` starts: after the last function word
/// before the characters that the abbreviation takes from it.
fn trim_full(
    analyser: &mut Analyser,
    sentence: &Sentence,
    span: Range<usize>,
    short: &[char],
) -> Range<usize> {
    let run = sentence.text(&span);
    let needed = align(run, short, |position| position as f64)
        .and_then(|kept| kept.first().copied())
        .unwrap_or(run.len().saturating_sub(LEAST_FULL));
    let stops = |word: &&Word| {
        let text = &run[word.span.clone()];
        word.span.end <= needed
            && (is_function_word(text)
                || matches!(text, ['和' | '与' | '及']) && word.span.end + 2 >= needed)
    };
    span.start + analyser.segment(run).words.iter().rfind(stops).map_or(0, |word| word.span.end)
        ..span.end
}

fn is_acronym(short: &[char]) -> bool {
    ACRONYM.contains(&short.len())
        && short[0].is_ascii_uppercase()
        && short.iter().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit())
}

/// The last few words of `span` that a bracketed `short` abbreviates, if the model believes it.
fn bracketed_full(
    analyser: &mut Analyser,
    sentence: &Sentence,
    span: Range<usize>,
    short: &[char],
) -> Option<Range<usize>> {
    let span = trim_full(analyser, sentence, span, short);
    let run = sentence.text(&span);
    let mut starts = analyser.segment(run).words.into_iter().map(|word| word.span.start);
    let start = if is_acronym(short) {
        let is_term = |text: &[char]| {
            text.len() >= LEAST_TERM
                && (analyser.lm.lexicon.find(text).is_some()
                    || analyser.chinese.phrase_cost(text).is_some())
        };
        starts
            .find(|&start| is_term(&run[start..]))
            .filter(|&start| start == 0 || !is_numeral(run[start - 1]))
    } else {
        let mut best = (BRACKETED_SHORT, None);
        for start in starts.filter(|_| short.len() > 1) {
            let score = pair_score(analyser, short, &run[start..]).filter(|&score| score > best.0);
            best = score.map_or(best, |score| (score, Some(start)));
        }
        best.1
    };
    start.map(|start| span.start + start..span.end)
}

/// Where the name starts that follows one of `markers` at `index`, if there is one there.
fn after_marker(sentence: &Sentence, index: usize, markers: &[&str]) -> Option<usize> {
    let marker = markers.iter().find(|word| sentence.has(index, word))?;
    Some(sentence.skip(index + marker.chars().count(), &LINKS))
}

/// The name before the marker at `index`, and whether it is quoted.
fn before_marker(sentence: &Sentence, index: usize) -> Option<(Range<usize>, bool)> {
    let backwards = |end: usize| (end.saturating_sub(LONGEST_ASIDE)..end).rev();
    let end = sentence.skip_back(index, &LEADS);
    let open =
        backwards(end).take_while(|&at| sentence.at(at) != ')').find(|&at| sentence.at(at) == '(');
    let end = sentence.skip_back(open.unwrap_or(end), &[","]);
    let aside =
        backwards(end).find(|&at| sentence.at(at) == '(').filter(|_| sentence.at(end - 1) == ')');
    sentence.name_before(aside.unwrap_or(end))
}

/// 甲是乙的简称, with 的 at `index`.
fn by_copula(sentence: &Sentence, index: usize) -> Option<Spans> {
    let is_copula = |&at: &usize| matches!(sentence.at(at), '是' | '为');
    let (full, quoted) = sentence.name_before(index)?;
    let link = if quoted {
        full.start.checked_sub(2).filter(is_copula)
    } else {
        full.clone().find(is_copula)
    }?;
    Some((sentence.name_before(link)?.0, full.start.max(link + 1)..full.end))
}

/// 乙（简称甲）, with the marker at `index` and 甲 at `start`.
fn by_short_marker(
    analyser: &mut Analyser,
    sentence: &Sentence,
    index: usize,
    start: usize,
) -> Option<Spans> {
    let ((mut short, quoted), (full, whole)) =
        (sentence.name_from(start)?, before_marker(sentence, index)?);
    // Unquoted, it ends before 或 or 是, or where the letters of an acronym do.
    let ends = |&at: &usize| {
        matches!(sentence.at(at), '或' | '是' | '的')
            || sentence.at(short.start).is_ascii() && !sentence.at(at).is_ascii()
    };
    short.end = (short.start + 1..short.end).find(|at| !quoted && ends(at)).unwrap_or(short.end);
    let full =
        if whole { full } else { trim_full(analyser, sentence, full, sentence.text(&short)) };
    Some((short, full))
}

/// 甲（全称乙）, with the marker at `index` and 乙 at `start`.
fn by_full_marker(sentence: &Sentence, index: usize, start: usize) -> Option<Spans> {
    let (full, _) = sentence.name_from(start)?;
    let (short, quoted) = match index.checked_sub(1).filter(|&at| sentence.at(at) == '的') {
        Some(at) => sentence.name_before(at)?,
        None => before_marker(sentence, index)?,
    };
    let fits = |&at: &usize| {
        !quoted
            && short.end - at > 1
            && is_subsequence(sentence.text(&(at..short.end)), sentence.text(&full).iter().copied())
    };
    Some((short.clone().find(fits).unwrap_or(short.start)..short.end, full))
}

/// 乙（甲） or 甲（乙）, with the bracket at `index`.
fn by_bracket(analyser: &mut Analyser, sentence: &Sentence, index: usize) -> Option<Spans> {
    let (inner, quoted) = sentence.name_from(index + 1)?;
    let closed = sentence.at(inner.end + usize::from(quoted)) == ')';
    let (outer, _) = sentence.name_before(sentence.skip_back(index, &[])).filter(|_| closed)?;
    if let Some(full) = bracketed_full(analyser, sentence, outer.clone(), sentence.text(&inner)) {
        return Some((inner, full));
    }
    let believed = |&start: &usize| {
        let score = pair_score(analyser, sentence.text(&(start..outer.end)), sentence.text(&inner));
        score.is_some_and(|score| score > BRACKETED_FULL)
    };
    let start =
        (outer.start.max(outer.end.saturating_sub(LONGEST_SHORT))..outer.end - 1).find(believed)?;
    Some((start..outer.end, inner))
}

/// The definition whose marker or bracket is at `index`.
fn definition_at(analyser: &mut Analyser, sentence: &Sentence, index: usize) -> Option<Spans> {
    let within_marker =
        || index > 0 && (sentence.at(index - 1) == '的' || sentence.has(index - 1, "以下称"));
    let (short, full) = if sentence.has(index, "的简称") || sentence.has(index, "的缩写") {
        by_copula(sentence, index)?
    } else if let Some(start) =
        after_marker(sentence, index, &INTRODUCES_SHORT).filter(|_| !within_marker())
    {
        by_short_marker(analyser, sentence, index, start)?
    } else if let Some(start) = after_marker(sentence, index, &INTRODUCES_FULL) {
        by_full_marker(sentence, index, start)?
    } else if sentence.at(index) == '(' {
        by_bracket(analyser, sentence, index)?
    } else {
        return None;
    };
    let shorter = short.len() < full.len() || sentence.at(short.start).is_ascii();
    (!short.is_empty() && shorter && full.len() > 1).then_some((short, full))
}

pub(crate) fn definitions(analyser: &mut Analyser, text: &str) -> Vec<Defined> {
    let (mut found, mut end) = (Vec::<Defined>::new(), 0);
    for written in text.split_inclusive(['。', '！', '？', '\n']) {
        let start = end;
        end += written.len();
        if !written.contains(CLUES) {
            continue;
        }
        let sentence =
            Sentence(written.chars().map(|c| analyser.chinese.scripts.fold(c)).collect());
        let offsets: Vec<usize> =
            written.char_indices().map(|(at, _)| start + at).chain([end]).collect();
        let bytes = |span: Range<usize>| offsets[span.start]..offsets[span.end];
        for index in 0..sentence.0.len() {
            let Some((short, full)) = definition_at(analyser, &sentence, index) else { continue };
            if found.last().is_none_or(|last| last.short.end <= offsets[short.start]) {
                found.push(Defined { short: bytes(short), full: bytes(full) });
            }
        }
    }
    found
}
