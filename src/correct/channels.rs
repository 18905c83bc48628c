//! Sets of the kinds of error.

use super::ErrorKind;

/// A set of channels. Spelling models store these bits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Channels(pub u16);

impl Channels {
    pub const CANGJIE3: Self = Self(1);
    pub const CANGJIE5: Self = Self(2);
    pub const QUICK: Self = Self(4);
    pub const SHAPE: Self = Self(8);
    pub const LEARNT: Self = Self(16);
    pub const SOUND: Self = Self(32);
    pub const PARTICLE: Self = Self(64);
    pub const DOUBLED: Self = Self(128);
    pub const SWAPPED: Self = Self(256);
    pub const MISSING: Self = Self(512);
    pub const EXTRA: Self = Self(1024);
    pub const SCRIPT: Self = Self(2048);
    pub const STOCK: Self = Self(4096);
    pub const CANGJIE: Self = Self(Self::CANGJIE3.0 | Self::CANGJIE5.0);
    pub const ALL: Self = Self(2 * Self::STOCK.0 - 1);

    /// Each kind of error with its channel. A finding that several allow is named after the first.
    const KINDS: [(ErrorKind, Self); 14] = [
        (ErrorKind::Particle, Self::PARTICLE),
        (ErrorKind::Doubled, Self::DOUBLED),
        (ErrorKind::Swapped, Self::SWAPPED),
        (ErrorKind::Missing, Self::MISSING),
        (ErrorKind::Extra, Self::EXTRA),
        (ErrorKind::Script, Self::SCRIPT),
        (ErrorKind::Sound, Self::SOUND),
        (ErrorKind::Shape, Self::SHAPE),
        (ErrorKind::Stock, Self::STOCK),
        (ErrorKind::Cangjie, Self::CANGJIE),
        (ErrorKind::Quick, Self::QUICK),
        (ErrorKind::Learnt, Self::LEARNT),
        (ErrorKind::Cangjie3, Self::CANGJIE3),
        (ErrorKind::Cangjie5, Self::CANGJIE5),
    ];

    pub fn of(kinds: Option<&[ErrorKind]>) -> Self {
        let wanted =
            Self::KINDS.iter().filter(|(kind, _)| kinds.is_none_or(|kinds| kinds.contains(kind)));
        wanted.fold(Self::default(), |all, (_, channel)| all | *channel)
    }

    pub fn kind(self) -> ErrorKind {
        Self::KINDS
            .iter()
            .find(|(_, channel)| self.has(*channel))
            .map_or(ErrorKind::User, |(kind, _)| *kind)
    }

    pub fn any(self) -> bool {
        self.0 != 0
    }

    pub fn has(self, other: Self) -> bool {
        (self & other).any()
    }
}

impl std::ops::BitAnd for Channels {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl std::ops::BitOr for Channels {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
