//! Progress on standard error: a bar on a terminal, and a line for each stage anywhere.

use indicatif::{ProgressBar, ProgressStyle};
use std::sync::LazyLock;
use std::time::Instant;

static START: LazyLock<Instant> = LazyLock::new(Instant::now);

/// Reports a finished stage or a figure.
pub(crate) fn note(message: impl std::fmt::Display) {
    if !cfg!(test) {
        eprintln!("[{:>4} s] {message}", START.elapsed().as_secs());
    }
}

/// A bar that disappears when dropped. With no `total` it only counts.
pub(crate) fn bar(what: impl Into<String>, total: Option<u64>) -> ProgressBar {
    LazyLock::force(&START);
    let (bar, template) = match total {
        Some(total) => (ProgressBar::new(total), "{msg} {wide_bar} {percent}%, {eta} left"),
        None => (ProgressBar::no_length(), "{spinner} {msg}: {human_pos}"),
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style).with_message(what.into())
}
