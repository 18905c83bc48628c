//! What the double pinyins share: each syllable is one key for its initial and one for its final.

use super::scheme::{KeyRules, KeyScheme, TONE_NUMBERS, takes_latin_key};

/// Both tables are entries such as `zh:v` with spaces between them. A part may have several
/// entries, and one of a single letter is its own key unless it has any.
pub(super) struct DoublePinyin {
    pub initials: &'static str,
    pub finals: &'static str,
}

/// The keys that `table` gives for `part`, which is an initial or a final.
fn keys_for<'a>(table: &'a str, part: &'a str) -> Vec<&'a str> {
    let mut keys: Vec<&str> =
        table.split(' ').filter_map(|entry| entry.strip_prefix(part)?.strip_prefix(':')).collect();
    if keys.is_empty() && part.len() == 1 {
        keys.push(part);
    }
    keys
}

impl KeyScheme for DoublePinyin {
    fn rules(&self) -> KeyRules {
        KeyRules { tone_digits: TONE_NUMBERS, letters_per_syllable: Some(2), ..KeyRules::PLAIN }
    }

    fn spell(&self, initial: &str, rime: &str) -> Vec<String> {
        // Input methods differ on a syllable with no initial: 爱 may be its first letter or o, and
        // then the key of its final, or it may be spelt out. None of these is another syllable, so
        // every layout takes them all.
        let has_initial = !initial.is_empty();
        let firsts =
            if has_initial { keys_for(self.initials, initial) } else { vec![&rime[..1], "o"] };
        let mut spellings = Vec::new();
        for second in keys_for(self.finals, rime) {
            for &first in &firsts {
                spellings.push([first, second].concat());
            }
        }
        if !has_initial && rime.len() == 2 {
            spellings.push(rime.into());
        }
        spellings
    }

    fn takes_key(&self, before: &str, key: char) -> bool {
        // A final may be on a key that is no letter, such as the semicolon.
        takes_latin_key(before, key)
            || !before.is_empty() && self.finals.split(' ').any(|entry| entry.ends_with(key))
    }
}
