//! A corrector for each script, of which each line of a text takes its own.

use super::models::CorrectorFlags;
use crate::files::Reader;
use crate::{CheckOptions, Corrector, Finding, Script};
use anyhow::Result;

#[derive(Clone)]
pub(super) struct Correctors<'a> {
    flags: &'a CorrectorFlags,
    reader: Reader,
    /// The one that the flags name, which is Simplified if they name none.
    first: Corrector,
    /// Loaded when a line first needs it.
    traditional: Option<Corrector>,
    /// The script of the last line that could be in only one.
    recent: Script,
}

impl<'a> Correctors<'a> {
    pub fn load(flags: &'a CorrectorFlags, reader: Reader) -> Result<(Self, CheckOptions)> {
        let (first, options) = flags.load(reader)?;
        Ok((Self { flags, reader, first, traditional: None, recent: Script::Hans }, options))
    }

    fn of_script(&mut self, script: Script) -> Result<&mut Corrector> {
        if script == Script::Hans || self.flags.fixes_script() {
            return Ok(&mut self.first);
        }
        let corrector = match self.traditional.take() {
            Some(corrector) => corrector,
            None => self.flags.load_script(self.reader, Some(script))?.0,
        };
        Ok(self.traditional.insert(corrector))
    }

    /// The corrector for the next line of a stream. One that could be in either script goes by those before.
    pub fn of_line(&mut self, line: &str) -> Result<&mut Corrector> {
        self.recent = self.first.script_of(line).unwrap_or(self.recent);
        self.of_script(self.recent)
    }

    /// The findings of a whole document. A line that could be in either script goes by the document.
    pub fn check(&mut self, text: &str, options: &CheckOptions) -> Result<Vec<Finding>> {
        let usual = self.first.script_of(text).unwrap_or_default();
        let (mut lines, mut end) = (Vec::new(), 0);
        for line in text.split_inclusive(['\n', '\r']) {
            end += line.len();
            let script = self.first.script_of(line).filter(|_| !self.flags.fixes_script());
            lines.push((end, script.unwrap_or(usual)));
        }
        let mut all = Vec::new();
        for script in [usual, usual.other()] {
            if lines.iter().any(|line| line.1 == script) {
                let own = |finding: &Finding| {
                    lines[lines.partition_point(|line| line.0 <= finding.start)].1 == script
                };
                all.extend(self.of_script(script)?.check(text, options)?.into_iter().filter(own));
            }
        }
        all.sort_by_key(|finding| finding.start);
        Ok(all)
    }

    /// The script of `text`, if the flags have chosen the other, which leaves it unchecked.
    pub fn unchecked_script(&self, text: &str) -> Option<Script> {
        self.first
            .script_of(text)
            .filter(|&script| self.flags.fixes_script() && script != self.first.script())
    }
}
