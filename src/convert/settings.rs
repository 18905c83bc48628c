//! What a search depends on besides its input. All of it is costly to prepare and seldom changes.

use super::ConvertOptions;
use super::layout::Keymap;
use super::search::PrecedingText;
use super::user::UserDictionary;
use crate::lattice::Segmenter;
use crate::lm::Lm;

#[derive(Debug, Clone, Default)]
pub(super) struct SearchSettings {
    pub keymap: Keymap,
    pub context: PrecedingText,
    /// A lattice refers to the user's words by their places, which hold for only one revision.
    user_revision: u64,
    typos: bool,
    punctuation: bool,
    /// Working memory for splitting the context into words.
    segmenter: Segmenter,
}

impl SearchSettings {
    /// Brings the settings up to date, and says whether any has changed. If one has, nothing that
    /// was made of an earlier input can be used again.
    pub fn update(&mut self, lm: &Lm, user: &UserDictionary, options: &ConvertOptions) -> bool {
        let current = (user.revision(), options.typos, options.punctuation);
        let mut has_changed = current != (self.user_revision, self.typos, self.punctuation);
        (self.user_revision, self.typos, self.punctuation) = current;
        if !self.keymap.is_for(options.layout, &options.fuzzy) {
            self.keymap = Keymap::new(options.layout, &options.fuzzy);
            has_changed = true;
        }
        if self.context.text != options.context {
            self.context = PrecedingText::new(lm, &mut self.segmenter, &options.context);
            has_changed = true;
        }
        has_changed
    }
}
