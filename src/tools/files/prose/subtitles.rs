//! What subtitles show, without their numbers, times, names and styles.

use super::Passages;

/// SubRip and WebVTT: the lines after a line of times, up to a blank one.
pub(super) fn cues(passages: &mut Passages) {
    let mut in_cue = false;
    for (span, line) in passages.lines() {
        if line.trim().is_empty() || line.contains("-->") {
            in_cue = line.contains("-->");
        } else if in_cue {
            passages.push_escaped(span, |_| None);
            passages.end_passage();
        }
    }
}

/// SubStation Alpha: the last field of each `Dialogue`, of as many as the `Format` before it names.
pub(super) fn sub_station(passages: &mut Passages) {
    let mut fields = 10;
    let line_break =
        |rest: &str| rest.strip_prefix('\\')?.starts_with(['N', 'n', 'h']).then_some(('\n', 2));
    for (span, line) in passages.lines() {
        if line.starts_with("Format:") && line.trim_end().ends_with("Text") {
            fields = line.split(',').count();
        } else if let Some(text) =
            line.strip_prefix("Dialogue:").and_then(|rest| rest.splitn(fields, ',').nth(fields - 1))
        {
            passages.push_escaped(span.end - text.len()..span.end, line_break);
            passages.end_passage();
        }
    }
}
