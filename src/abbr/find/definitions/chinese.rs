//! Finds the pairs that Chinese text defines: 全称（以下简称“简称”）, its kin, and plain brackets.

use super::Sentence;
use super::starts;
use crate::abbr::analysis::Analyser;
use crate::abbr::expand::chinese::pair_score;
use crate::abbr::guess::Defined;
use crate::abbr::words::{is_function_word, is_numeral, is_subsequence};
use crate::lattice::best_first;
use crate::text::is_han;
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
/// How likely its start must be for a bracket alone to define a term that no list has.
const SURE_START: f64 = 0.6;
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

fn is_acronym(short: &[char]) -> bool {
    let capitals = short.iter().filter(|c| c.is_ascii_uppercase()).count();
    let small = short.iter().filter(|c| c.is_ascii_lowercase()).count();
    ACRONYM.contains(&short.len()) && capitals > small.max(1) && short.iter().all(char::is_ascii)
}

/// Where in `run` the full form of a bracketed `short` starts, if the model believes that there is one.
fn bracketed_start(analyser: &mut Analyser, run: &[char], short: &[char]) -> Option<usize> {
    let (least, probability) = starts::best(analyser, run, short);
    let words = analyser.segment(&run[least..]).words;
    let mut starts = words.iter().map(|word| least + word.span.start);
    if !is_acronym(short) {
        let score = |start: usize| Some((pair_score(analyser, short, &run[start..])?, start));
        let mut scored: Vec<_> = starts.filter(|_| short.len() > 1).filter_map(score).collect();
        scored.retain(|scored| scored.0 > BRACKETED_SHORT);
        let best = best_first(scored, |scored| scored.0).first()?.1;
        return Some(
            if probability > Some(SURE_START) && is_subsequence(short, run[least..].iter().copied())
            {
                least
            } else {
                best
            },
        );
    }
    let is_long =
        |start: usize| run.len() - start >= LEAST_TERM && run[start..].iter().all(|&c| is_han(c));
    // With no marker to say that it is one, a run that is a clause or a quantity is no term.
    let is_clause = words.iter().any(|word| is_function_word(&run[least..][word.span.clone()]));
    let start = match probability > Some(SURE_START)
        && is_long(least)
        && !is_clause
        && !is_numeral(run[least])
    {
        true => least,
        false => starts.find(|&start| is_long(start) && analyser.is_term(&run[start..]))?,
    };
    (start == 0 || !is_numeral(run[start - 1])).then_some(start)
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
    let (short, full) = (sentence.name_before(link)?.0, full.start.max(link + 1)..full.end);
    // 这个字也是……的缩写 only speaks of one. 沪 and acronyms take nothing from their full forms.
    let foreign =
        sentence.text(&short).iter().filter(|&&c| is_han(c) && !sentence.text(&full).contains(&c));
    (foreign.count() <= 1).then_some((short, full))
}

/// 乙（简称甲）, with the marker at `index`; and whether 乙 is quoted. If not, it is the whole run of
/// text that ends with it.
pub(crate) fn by_short_marker(sentence: &Sentence, index: usize) -> Option<(Spans, bool)> {
    let start = after_marker(sentence, index, &INTRODUCES_SHORT)?;
    if index > 0 && (sentence.at(index - 1) == '的' || sentence.has(index - 1, "以下称")) {
        return None;
    }
    let ((mut short, quoted), (full, whole)) =
        (sentence.name_from(start)?, before_marker(sentence, index)?);
    // Unquoted, it ends before 或 or 是, or where the letters of an acronym do.
    let ends = |&at: &usize| {
        matches!(sentence.at(at), '或' | '是' | '的')
            || sentence.at(short.start).is_ascii() && !sentence.at(at).is_ascii()
    };
    short.end = (short.start + 1..short.end).find(|at| !quoted && ends(at)).unwrap_or(short.end);
    Some(((short, full), whole))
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

/// Where the acronym starts in a bracket that spells it out first, as (World Wide Web, WWW) does; or else `start`.
fn after_gloss(sentence: &Sentence, start: usize) -> usize {
    let is_english =
        |&at: &usize| sentence.at(at).is_ascii_alphabetic() || " -'".contains(sentence.at(at));
    let end = start + (start..start + LONGEST_ASIDE).take_while(is_english).count();
    let glossed = sentence.at(end) == ',' && sentence.text(&(start..end)).contains(&' ');
    if glossed { sentence.skip(end + 1, &[]) } else { start }
}

/// 乙（甲） or 甲（乙）, with the bracket at `index`.
fn by_bracket(analyser: &mut Analyser, sentence: &Sentence, index: usize) -> Option<Spans> {
    let (inner, quoted) = sentence.name_from(after_gloss(sentence, index + 1))?;
    let closed = sentence.at(inner.end + usize::from(quoted)) == ')';
    let (outer, whole) = sentence.name_before(sentence.skip_back(index, &[])).filter(|_| closed)?;
    if whole && is_acronym(sentence.text(&inner)) {
        return Some((inner, outer));
    }
    if let Some(start) = bracketed_start(analyser, sentence.text(&outer), sentence.text(&inner)) {
        return Some((inner, outer.start + start..outer.end));
    }
    let believed = |&start: &usize| {
        let score = pair_score(analyser, sentence.text(&(start..outer.end)), sentence.text(&inner));
        score.is_some_and(|score| score > BRACKETED_FULL)
    };
    let mut starts = outer.start.max(outer.end.saturating_sub(LONGEST_SHORT))..outer.end - 1;
    let start = starts.find(believed).filter(|&start| is_han(sentence.at(start)))?;
    Some((start..outer.end, inner))
}

/// The definition whose marker or bracket is at `index`.
fn definition_at(analyser: &mut Analyser, sentence: &Sentence, index: usize) -> Option<Spans> {
    let (short, full) = if sentence.has(index, "的简称") || sentence.has(index, "的缩写") {
        by_copula(sentence, index)?
    } else if let Some(((short, mut full), whole)) = by_short_marker(sentence, index) {
        if !whole {
            full.start += starts::best(analyser, sentence.text(&full), sentence.text(&short)).0;
        }
        (short, full)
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
