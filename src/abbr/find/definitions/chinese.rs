//! Finds the pairs that a Chinese text defines. In these patterns 甲 is the abbreviation and 乙 the
//! full form:
//!
//! - 乙（以下简称“甲”）, with any marker that introduces an abbreviation
//! - 甲（全称乙）, with a marker that introduces a full form
//! - 甲是乙的简称
//! - 乙（甲） and 甲（乙）, where with no marker the expander must find the pair likely
//!
//! Unless it is quoted, nothing marks where 乙 starts, so [`starts`] decides that.

use super::SentenceScanner;
use super::starts;
use crate::abbr::analysis::Analyser;
use crate::abbr::expand::chinese::pair_score;
use crate::abbr::guess::DefinitionSpans;
use crate::abbr::words::{is_function_word, is_numeral, is_subsequence};
use crate::lattice::best_first;
use crate::text::is_han;
use std::ops::{Range, RangeInclusive};

/// The markers that come after a full form and before its abbreviation.
const SHORT_MARKERS: [&str; 8] =
    ["简称", "下称", "略称", "缩写", "简写", "缩略", "以下称", "下文称"];
/// The markers that come after an abbreviation and before its full form.
const FULL_MARKERS: [&str; 2] = ["全称", "全名"];
/// Words that may stand just before a marker.
const BEFORE_MARKER: [&str; 19] = [
    "以下", "下文", "下同", "本文", "中文", "英文", "通常", "一般", "有时", "可以", "统一", "常",
    "又", "亦", "也", "可", "均", "或", "被",
];
/// Words that may stand just after a marker.
const AFTER_MARKER: [&str; 6] = ["之为", "为", "作", "是", "叫", ":"];
/// Every marker and opening bracket has one of these, in one script or the other. A sentence with
/// none is skipped without being folded.
const TRIGGER_CHARS: [char; 8] = ['(', '（', '称', '稱', '写', '寫', '略', '名'];

// No labelled set has Chinese definitions, so these were set by reading examples, and not fitted.

/// The most characters that a bracket may hold before its marker, such as an English name. It
/// bounds each scan.
const MAX_ASIDE_CHARS: usize = 120;
/// How likely the best start must be for a bracket with no marker to rely on it. A lower value
/// would find more terms that no list has, and cut more of them wrongly.
const MIN_START_PROBABILITY: f64 = 0.6;
/// The lengths that a Latin acronym may have.
const ACRONYM_CHARS: RangeInclusive<usize> = 2..=8;
/// The fewest Chinese characters that an acronym in brackets may stand for. A lower value would
/// find more short terms, but also take more last words for the whole term.
const MIN_TERM_CHARS: usize = 4;
/// The longest abbreviation that is looked for before a bracket that holds its full form. The
/// expander is trained on none longer.
const MAX_SHORT_CHARS: usize = 6;
/// The least score from the expander for 乙（甲） to count as a definition. It is far below even
/// odds, since the bracket is evidence itself. A lower value would take more asides for
/// definitions.
const MIN_BRACKETED_SHORT_LOG_ODDS: f64 = -3.5;
/// The same for 甲（乙）, which must score higher because brackets hold longer asides of every
/// kind.
const MIN_BRACKETED_FULL_LOG_ODDS: f64 = -2.5;

/// The ranges of a sentence's characters that hold the abbreviation and the full form.
type Spans = (Range<usize>, Range<usize>);

/// Whether `short` is ASCII and mostly capitals, with at least two.
fn is_acronym(short: &[char]) -> bool {
    let capitals = short.iter().filter(|c| c.is_ascii_uppercase()).count();
    let small = short.iter().filter(|c| c.is_ascii_lowercase()).count();
    ACRONYM_CHARS.contains(&short.len())
        && capitals > small.max(1)
        && short.iter().all(char::is_ascii)
}

/// Where in `run` the full form of the bracketed `short` starts, if there seems to be one.
fn bracketed_start(analyser: &mut Analyser, run: &[char], short: &[char]) -> Option<usize> {
    let (likeliest, probability) = starts::best(analyser, run, short);
    let words = analyser.segment(&run[likeliest..]).words;
    let mut starts = words.iter().map(|word| likeliest + word.span.start);
    if !is_acronym(short) {
        let score = |start: usize| Some((pair_score(analyser, short, &run[start..])?, start));
        let mut scored: Vec<_> = starts.filter(|_| short.len() > 1).filter_map(score).collect();
        scored.retain(|scored| scored.0 > MIN_BRACKETED_SHORT_LOG_ODDS);
        let best = best_first(scored, |scored| scored.0).first()?.1;
        return Some(
            if probability > Some(MIN_START_PROBABILITY)
                && is_subsequence(short, run[likeliest..].iter().copied())
            {
                likeliest
            } else {
                best
            },
        );
    }
    let is_long = |start: usize| {
        run.len() - start >= MIN_TERM_CHARS && run[start..].iter().all(|&c| is_han(c))
    };
    // With no marker, a run that is a clause or a quantity is not taken for a term.
    let is_clause = words.iter().any(|word| is_function_word(&run[likeliest..][word.span.clone()]));
    let start = match probability > Some(MIN_START_PROBABILITY)
        && is_long(likeliest)
        && !is_clause
        && !is_numeral(run[likeliest])
    {
        true => likeliest,
        false => starts.find(|&start| is_long(start) && analyser.is_term(&run[start..]))?,
    };
    (start == 0 || !is_numeral(run[start - 1])).then_some(start)
}

/// If one of `markers` is at `index`, the position of the name that follows it.
fn after_marker(sentence: &SentenceScanner, index: usize, markers: &[&str]) -> Option<usize> {
    let marker = markers.iter().find(|word| sentence.has(index, word))?;
    Some(sentence.skip(index + marker.chars().count(), &AFTER_MARKER))
}

/// The name before the marker at `index`, and whether it is quoted. Any bracketed aside between the
/// two is skipped.
fn before_marker(sentence: &SentenceScanner, index: usize) -> Option<(Range<usize>, bool)> {
    let backwards = |end: usize| (end.saturating_sub(MAX_ASIDE_CHARS)..end).rev();
    let end = sentence.skip_back(index, &BEFORE_MARKER);
    let open =
        backwards(end).take_while(|&at| sentence.at(at) != ')').find(|&at| sentence.at(at) == '(');
    let end = sentence.skip_back(open.unwrap_or(end), &[","]);
    let aside =
        backwards(end).find(|&at| sentence.at(at) == '(').filter(|_| sentence.at(end - 1) == ')');
    sentence.name_before(aside.unwrap_or(end))
}

/// 甲是乙的简称, with 的 at `index`.
fn by_copula(sentence: &SentenceScanner, index: usize) -> Option<Spans> {
    let is_copula = |&at: &usize| matches!(sentence.at(at), '是' | '为');
    let (full, quoted) = sentence.name_before(index)?;
    let link = if quoted {
        full.start.checked_sub(2).filter(is_copula)
    } else {
        full.clone().find(is_copula)
    }?;
    let (short, full) = (sentence.name_before(link)?.0, full.start.max(link + 1)..full.end);
    // A sentence such as 这个字也是……的缩写 only talks about an abbreviation. A real one has at
    // most one Chinese character that its full form lacks, as 沪 does.
    let new_chars =
        sentence.text(&short).iter().filter(|&&c| is_han(c) && !sentence.text(&full).contains(&c));
    (new_chars.count() <= 1).then_some((short, full))
}

/// 乙（简称甲）, with the marker at `index`, and whether 乙 is quoted. If it is not, its span is
/// the whole run of text that ends with it.
pub(crate) fn by_short_marker(sentence: &SentenceScanner, index: usize) -> Option<(Spans, bool)> {
    let start = after_marker(sentence, index, &SHORT_MARKERS)?;
    // 的简称 is another pattern, and the 下称 within 以下称 was matched one character earlier.
    if index > 0 && (sentence.at(index - 1) == '的' || sentence.has(index - 1, "以下称")) {
        return None;
    }
    let ((mut short, quoted), (full, full_is_quoted)) =
        (sentence.name_from(start)?, before_marker(sentence, index)?);
    // An abbreviation with no quotation marks ends before 或, 是 or 的, or where its Latin letters
    // do.
    let ends = |&at: &usize| {
        matches!(sentence.at(at), '或' | '是' | '的')
            || sentence.at(short.start).is_ascii() && !sentence.at(at).is_ascii()
    };
    short.end = (short.start + 1..short.end).find(|at| !quoted && ends(at)).unwrap_or(short.end);
    Some(((short, full), full_is_quoted))
}

/// 甲（全称乙）, with the marker at `index` and 乙 at `start`.
fn by_full_marker(sentence: &SentenceScanner, index: usize, start: usize) -> Option<Spans> {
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

/// Where the acronym starts in a bracket that spells it out first, as (World Wide Web, WWW) does.
/// In any other bracket that is `start`.
fn skip_english_name(sentence: &SentenceScanner, start: usize) -> usize {
    let is_english =
        |&at: &usize| sentence.at(at).is_ascii_alphabetic() || " -'".contains(sentence.at(at));
    let end = start + (start..start + MAX_ASIDE_CHARS).take_while(is_english).count();
    let is_spelt_out = sentence.at(end) == ',' && sentence.text(&(start..end)).contains(&' ');
    if is_spelt_out { sentence.skip(end + 1, &[]) } else { start }
}

/// 乙（甲） or 甲（乙）, with the bracket at `index`.
fn by_bracket(analyser: &mut Analyser, sentence: &SentenceScanner, index: usize) -> Option<Spans> {
    let (inner, quoted) = sentence.name_from(skip_english_name(sentence, index + 1))?;
    let closed = sentence.at(inner.end + usize::from(quoted)) == ')';
    let (outer, full_is_quoted) =
        sentence.name_before(sentence.skip_back(index, &[])).filter(|_| closed)?;
    if full_is_quoted && is_acronym(sentence.text(&inner)) {
        return Some((inner, outer));
    }
    if let Some(start) = bracketed_start(analyser, sentence.text(&outer), sentence.text(&inner)) {
        return Some((inner, outer.start + start..outer.end));
    }
    let is_likely_pair = |&start: &usize| {
        let score = pair_score(analyser, sentence.text(&(start..outer.end)), sentence.text(&inner));
        score.is_some_and(|score| score > MIN_BRACKETED_FULL_LOG_ODDS)
    };
    let mut starts = outer.start.max(outer.end.saturating_sub(MAX_SHORT_CHARS))..outer.end - 1;
    let start = starts.find(is_likely_pair).filter(|&start| is_han(sentence.at(start)))?;
    Some((start..outer.end, inner))
}

/// The definition whose marker or bracket is at `index`.
fn definition_at(
    analyser: &mut Analyser,
    sentence: &SentenceScanner,
    index: usize,
) -> Option<Spans> {
    let (short, full) = if sentence.has(index, "的简称") || sentence.has(index, "的缩写") {
        by_copula(sentence, index)?
    } else if let Some(((short, mut full), full_is_quoted)) = by_short_marker(sentence, index) {
        if !full_is_quoted {
            full.start += starts::best(analyser, sentence.text(&full), sentence.text(&short)).0;
        }
        (short, full)
    } else if let Some(start) = after_marker(sentence, index, &FULL_MARKERS) {
        by_full_marker(sentence, index, start)?
    } else if sentence.at(index) == '(' {
        by_bracket(analyser, sentence, index)?
    } else {
        return None;
    };
    let shorter = short.len() < full.len() || sentence.at(short.start).is_ascii();
    (!short.is_empty() && shorter && full.len() > 1).then_some((short, full))
}

/// The pairs that `text` defines, in order.
pub(crate) fn definitions(analyser: &mut Analyser, text: &str) -> Vec<DefinitionSpans> {
    let (mut found, mut end) = (Vec::<DefinitionSpans>::new(), 0);
    for written in text.split_inclusive(['。', '！', '？', '\n']) {
        let start = end;
        end += written.len();
        if !written.contains(TRIGGER_CHARS) {
            continue;
        }
        let sentence =
            SentenceScanner(written.chars().map(|c| analyser.chinese.scripts.fold(c)).collect());
        let offsets: Vec<usize> =
            written.char_indices().map(|(at, _)| start + at).chain([end]).collect();
        let bytes = |span: Range<usize>| offsets[span.start]..offsets[span.end];
        for index in 0..sentence.0.len() {
            let Some((short, full)) = definition_at(analyser, &sentence, index) else { continue };
            if found.last().is_none_or(|last| last.short.end <= offsets[short.start]) {
                found.push(DefinitionSpans { short: bytes(short), full: bytes(full) });
            }
        }
    }
    found
}
