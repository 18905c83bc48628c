//! The prose of a file, apart from its markup, and the way back from one to the other.

mod findings;
mod html;
mod markdown;
mod messages;
mod passage;
mod subtitles;

use anyhow::Result;
pub(crate) use findings::{FileFindings, Located, locate};
pub(crate) use passage::Passage;
use passage::Passages;
use std::path::Path;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    Plain,
    Markdown,
    Html,
    Json,
    Gettext,
    /// SubRip and WebVTT.
    Cues,
    SubStation,
}

impl Format {
    /// The format that a file's name gives, if it is one that holds prose.
    pub fn of(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        let name = name.trim_end_matches(".gz").trim_end_matches(".xz");
        Some(match name.rsplit_once('.').map_or("", |(_, extension)| extension) {
            "md" | "markdown" | "mdx" | "mdown" | "mkd" => Self::Markdown,
            "html" | "htm" | "xhtml" | "vue" | "svelte" => Self::Html,
            "json" | "jsonc" | "json5" | "jsonl" | "ndjson" => Self::Json,
            "po" | "pot" => Self::Gettext,
            "srt" | "vtt" => Self::Cues,
            "ass" | "ssa" => Self::SubStation,
            "" if ["makefile", "dockerfile", "justfile"].contains(&name) => return None,
            "" | "txt" | "text" | "csv" | "tsv" | "rst" | "adoc" | "org" | "tex" | "lrc" => {
                Self::Plain
            }
            _ => return None,
        })
    }

    /// The passages of `source`, in order. An error begins with the number of its line.
    pub fn passages(self, source: &str) -> Result<Vec<Passage>> {
        if self == Self::Plain {
            return Ok(vec![Passage::whole(source)]);
        }
        let mut passages = Passages::new(source);
        match self {
            Self::Markdown => markdown::read(&mut passages),
            Self::Json => messages::json(&mut passages)?,
            Self::Gettext => messages::gettext(&mut passages)?,
            Self::Cues => subtitles::cues(&mut passages),
            Self::SubStation => subtitles::sub_station(&mut passages),
            _ => html::Elements::default().read(&mut passages, 0..source.len()),
        }
        Ok(passages.finish())
    }

    /// `text` as it is written in place of `original`, so that it stays text.
    pub fn escape(self, text: &str, original: &str) -> String {
        let escape = |c: char| match (self, c) {
            (Self::Json, '\u{80}'..) if original.starts_with("\\u") => {
                c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")).collect()
            }
            (Self::Json | Self::Gettext, '"' | '\\') => format!("\\{c}"),
            (Self::Markdown, _) if "\\`*_[]<>&|~$#".contains(c) => format!("\\{c}"),
            (Self::Html, '&') => "&amp;".into(),
            (Self::Html, '<') => "&lt;".into(),
            _ => c.to_string(),
        };
        text.chars().map(escape).collect()
    }
}
