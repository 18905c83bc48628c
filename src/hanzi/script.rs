//! Simplified and Traditional.

use serde::{Deserialize, Serialize};

/// One of the two ways of writing Chinese.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "train", derive(clap::ValueEnum))]
pub enum Script {
    /// Simplified characters, with mainland readings and vocabulary.
    #[default]
    Hans,
    /// Traditional characters, with Taiwan's readings and vocabulary.
    Hant,
}

impl Script {
    pub(crate) fn other(self) -> Self {
        if self == Self::Hans { Self::Hant } else { Self::Hans }
    }

    /// The script as it is spelt in the names of model files.
    pub(crate) fn code(self) -> &'static str {
        if self == Self::Hans { "hans" } else { "hant" }
    }

    /// What messages call a model of this script.
    pub(crate) fn describe(self) -> &'static str {
        match self {
            Self::Hans => "a model of Simplified Chinese",
            Self::Hant => "a model of Traditional Chinese",
        }
    }
}
