//! A corrector for each script, so that each sentence of a text is checked in its own.

use super::models::CorrectorFlags;
use crate::correct::{CheckOptions, Corrector, Finding};
use crate::hanzi::Script;
use crate::tools::files::Reader;
use anyhow::Result;

#[derive(Clone)]
pub(super) struct Correctors<'a> {
    flags: &'a CorrectorFlags,
    reader: Reader,
    /// The one that the flags name, which is Simplified if they name none.
    primary: Corrector,
    /// Loaded when a line primary needs it.
    traditional: Option<Corrector>,
    /// The script of the last line that could be in only one script.
    recent: Script,
}

impl<'a> Correctors<'a> {
    pub fn load(flags: &'a CorrectorFlags, reader: Reader) -> Result<(Self, CheckOptions)> {
        let (primary, options) = flags.load(reader)?;
        Ok((Self { flags, reader, primary, traditional: None, recent: Script::Hans }, options))
    }

    fn of_script(&mut self, script: Script) -> Result<&mut Corrector> {
        if script == Script::Hans || self.flags.fixes_script() {
            return Ok(&mut self.primary);
        }
        let corrector = match self.traditional.take() {
            Some(corrector) => corrector,
            None => self.flags.load_script(self.reader, Some(script))?.0,
        };
        Ok(self.traditional.insert(corrector))
    }

    /// The corrector for the next line of a stream. One that could be in either script goes by those before.
    pub fn of_line(&mut self, line: &str) -> Result<&mut Corrector> {
        self.recent = self.primary.script_of(line).unwrap_or(self.recent);
        self.of_script(self.recent)
    }

    /// The findings of `text`. A sentence that could be in either script goes by its line, or is `usual`.
    pub fn check(
        &mut self,
        text: &str,
        usual: Script,
        options: &CheckOptions,
    ) -> Result<Vec<Finding>> {
        if self.flags.fixes_script() {
            return Ok(self.primary.check(text, options)?);
        }
        let (mut sentences, mut end) = (Vec::new(), 0);
        for line in text.split_inclusive(['\n', '\r']) {
            let of_line = self.primary.script_of(line).unwrap_or(usual);
            for sentence in line.split_inclusive(['。', '！', '？']) {
                end += sentence.len();
                sentences.push((end, self.primary.script_of(sentence).unwrap_or(of_line)));
            }
        }
        let mut all = Vec::new();
        for script in [usual, usual.other()] {
            if sentences.iter().any(|sentence| sentence.1 == script) {
                let own = |finding: &Finding| {
                    sentences[sentences.partition_point(|sentence| sentence.0 <= finding.start)].1
                        == script
                };
                all.extend(self.of_script(script)?.check(text, options)?.into_iter().filter(own));
            }
        }
        all.sort_by_key(|finding| finding.start);
        Ok(all)
    }

    /// The script that most of some `texts` are in.
    pub fn script_of<'t>(&self, texts: impl Iterator<Item = &'t str>) -> Option<Script> {
        self.primary.script_of(&texts.collect::<String>())
    }

    /// Whether text in `script` is checked, as it is unless the flags have chosen the other.
    pub fn checks(&self, script: Script) -> bool {
        !self.flags.fixes_script() || script == self.primary.script()
    }
}
