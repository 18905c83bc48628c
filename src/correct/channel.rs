//! The ways in which one text comes to be typed for another, and what each costs.

use super::{ErrorKind, Spelling, Status};
use crate::lm::{Cost, Lm, Node};
use crate::text::{Sound, Syllable};
use std::ops::Range;
use std::sync::LazyLock;

/// −log P(typed | meant), before any evidence: the same sound, another tone, and a near sound.
const SOUND: [Cost; 3] = [Cost::from_nats(6.5), Cost::from_nats(7.3), Cost::from_nats(8.8)];
const PARTICLE: Cost = Cost::from_nats(3.5);
pub(super) const DOUBLED: Cost = Cost::from_nats(7.0);
pub(super) const SWAPPED: Cost = Cost::from_nats(9.0);
/// What a whole word picked wrongly costs beyond one character.
const WHOLE_WORD: Cost = Cost::from_nats(1.5);
/// A reading rarer than this does not make a character sound like another.
const RARE_READING: Cost = Cost::from_nats(4.5);
const PARTICLES: [char; 3] = ['的', '地', '得'];

/// A set of channels.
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
    pub const CANGJIE: Self = Self(3);
    pub const ALL: Self = Self(511);

    /// In the order in which they explain a finding best.
    const KINDS: [(ErrorKind, Self); 10] = [
        (ErrorKind::Particle, Self::PARTICLE),
        (ErrorKind::Doubled, Self::DOUBLED),
        (ErrorKind::Swapped, Self::SWAPPED),
        (ErrorKind::Sound, Self::SOUND),
        (ErrorKind::Shape, Self::SHAPE),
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

/// How something could have been typed for something else.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Slip {
    pub channels: Channels,
    /// That of the likeliest channel.
    pub cost: Cost,
    /// 0 for the same sound, 1 for another tone, 2 for a near sound, 3 for neither.
    pub distance: usize,
}

impl Slip {
    pub fn by(channels: Channels, cost: Cost) -> Self {
        Self { channels, cost, distance: 3 }
    }
}

/// For each syllable, those that people with an accent or in a hurry confuse it with.
static NEAR: LazyLock<Vec<Vec<Syllable>>> = LazyLock::new(|| {
    const INITIALS: &str = "z zh,c ch,s sh,n l,r l,f h";
    const FINALS: &str = "an ang,en eng,in ing,ian iang,uan uang,u v,eng ong,ou uo,o uo";
    let swaps = |table: &'static str, part: &'static str| {
        let pairs = table
            .split(',')
            .filter_map(|pair| pair.split_once(' '))
            .flat_map(|(a, b)| [(a, b), (b, a)]);
        pairs.filter(move |pair| pair.0 == part).map(|pair| pair.1)
    };
    let near = |syllable: Syllable| {
        let (initial, rest) = syllable.parts();
        let spelt = swaps(INITIALS, initial)
            .map(|other| [other, rest])
            .chain(swaps(FINALS, rest).map(|other| [initial, other]));
        spelt.filter_map(|parts| Syllable::from_pinyin(&parts.concat())).collect()
    };
    Syllable::all().map(near).collect()
});

fn near(syllable: Syllable) -> &'static [Syllable] {
    NEAR.get(usize::from(syllable.0)).map_or(&[], Vec::as_slice)
}

/// What a character may have been typed for, as ranges of the lexicon's units.
#[derive(Debug, Clone, Default)]
pub(super) struct Proposals {
    /// In place of the character, with the least that the slip can cost.
    pub instead: Vec<(Range<Node>, Cost)>,
    /// Later in a word that has a slip already: the character itself, and whatever sounds the same.
    pub within: Vec<Range<Node>>,
}

#[derive(Debug, Clone, Default)]
struct Profile {
    sounds: Option<Vec<Sound>>,
    proposals: Option<Proposals>,
}

/// What has been worked out about each character so far, for one choice of channels.
#[derive(Debug, Clone, Default)]
pub(crate) struct Profiles {
    pub(super) channels: Channels,
    /// For the characters from U+4E00; no other is ever checked or proposed.
    profiles: Vec<Profile>,
}

/// The models, and what is known of characters under them.
pub(crate) struct Channel<'a> {
    pub lm: &'a Lm,
    pub spelling: &'a Spelling,
    pub profiles: &'a mut Profiles,
}

impl Profiles {
    pub fn new(channels: Channels) -> Self {
        Self { channels, profiles: Vec::new() }
    }

    fn of(&mut self, c: char) -> &mut Profile {
        const COUNT: usize = 0x5200;
        if self.profiles.is_empty() {
            self.profiles.resize(COUNT + 1, Profile { sounds: None, proposals: None });
            self.profiles[COUNT] =
                Profile { sounds: Some(Vec::new()), proposals: Some(Proposals::default()) };
        }
        &mut self.profiles[(c as usize).wrapping_sub(0x4E00).min(COUNT)]
    }
}

impl Channel<'_> {
    /// The usual readings of `c`.
    pub fn sounds(&mut self, c: char) -> &[Sound] {
        let lexicon = &self.lm.lexicon;
        self.profiles.of(c).sounds.get_or_insert_with(|| {
            let usual = lexicon.units_written(c).filter(|&unit| {
                lexicon.reading(unit).is_some_and(|(_, rarity)| rarity < RARE_READING)
            });
            usual.filter_map(|unit| lexicon.sound(unit)).collect()
        })
    }

    fn distance(&mut self, typed: char, meant: char) -> usize {
        let mut heard = [None; 6];
        heard.iter_mut().zip(self.sounds(typed)).for_each(|(slot, sound)| *slot = Some(*sound));
        let between = |a: &Sound, b: &Sound| match a.syllable == b.syllable {
            true => usize::from(!a.tones.meets(b.tones)),
            false => 3 - usize::from(near(a.syllable).contains(&b.syllable)),
        };
        self.sounds(meant)
            .iter()
            .flat_map(|said| heard.iter().flatten().map(move |heard| between(heard, said)))
            .min()
            .unwrap_or(3)
    }

    /// How the one character could have been typed for the other, by the channels that are on.
    pub fn slip(&mut self, typed: char, meant: char) -> Option<Slip> {
        let (on, spelling) = (self.profiles.channels, self.spelling);
        let mut slip = Slip {
            distance: self.distance(typed, meant),
            ..Slip::by(Channels::default(), Cost::NEVER)
        };
        let mut add = |channels: Channels, cost: Cost| {
            if channels.has(on) {
                (slip.channels, slip.cost) = (slip.channels | channels & on, slip.cost.min(cost));
            }
        };
        if PARTICLES.contains(&typed) && PARTICLES.contains(&meant) {
            add(Channels::PARTICLE, PARTICLE);
        } else {
            SOUND
                .get(self.distance(typed, meant))
                .into_iter()
                .for_each(|&cost| add(Channels::SOUND, cost));
            for place in spelling
                .confusions
                .places(typed)
                .filter(|&place| spelling.confusions.value(place) == u32::from(meant))
            {
                add(
                    Channels(spelling.confusion_channels.get(place) as u16),
                    Cost(spelling.confusion_costs.get(place)),
                );
            }
        }
        let proper = matches!(spelling.status(meant), Status::Shared | Status::Own)
            && !spelling.are_variants(typed, meant);
        (slip.channels.any() && proper).then_some(slip)
    }

    /// The same for texts of one length. Several characters differ only where the whole word sounds
    /// the same.
    pub fn word_slip(&mut self, typed: &[char], meant: &[char]) -> Option<Slip> {
        let mut whole: Option<Slip> = None;
        for (&typed, &meant) in typed.iter().zip(meant).filter(|(typed, meant)| typed != meant) {
            let slip = self.slip(typed, meant)?;
            whole = Some(match whole {
                None => slip,
                Some(other) if !(slip.channels & other.channels).has(Channels::SOUND) => {
                    return None;
                }
                Some(other) => {
                    let distance = slip.distance.max(other.distance);
                    Slip {
                        channels: Channels::SOUND,
                        cost: SOUND[distance.min(2)] + WHOLE_WORD,
                        distance,
                    }
                }
            });
        }
        whole
    }

    pub(super) fn proposals(&mut self, typed: char) -> &Proposals {
        if self.profiles.of(typed).proposals.is_none() {
            let (lexicon, spelling, on) = (&self.lm.lexicon, self.spelling, self.profiles.channels);
            let syllables: Vec<Syllable> = self
                .sounds(typed)
                .iter()
                .map(|sound| sound.syllable)
                .filter(|_| on.has(Channels::SOUND))
                .collect();
            let sounding = |syllable: &Syllable| lexicon.units_sounding(*syllable, *syllable);
            let mut found =
                Proposals { instead: Vec::new(), within: syllables.iter().map(sounding).collect() };
            found.instead.extend(found.within.iter().map(|units| (units.clone(), SOUND[0])));
            for syllable in syllables
                .iter()
                .flat_map(|&syllable| near(syllable))
                .filter(|other| !syllables.contains(other))
            {
                found.instead.push((sounding(syllable), SOUND[2]));
            }
            let others = lexicon
                .units_written(typed)
                .filter(|unit| !found.within.iter().any(|units| units.contains(unit)));
            found.within.extend(others.map(|unit| unit..unit + 1).collect::<Vec<_>>());

            let listed = spelling.confusions.get(typed).filter_map(char::from_u32);
            for meant in listed.chain(PARTICLES.into_iter().filter(|_| PARTICLES.contains(&typed)))
            {
                let Some(Slip { cost, .. }) = self.slip(typed, meant) else { continue };
                for unit in lexicon.units_written(meant) {
                    if !found.instead.iter().any(|(units, least)| {
                        units.contains(&unit) && *least <= cost + Cost::from_nats(1.0)
                    }) {
                        found.instead.push((unit..unit + 1, cost));
                    }
                }
            }
            self.profiles.of(typed).proposals = Some(found);
        }
        self.profiles.of(typed).proposals.get_or_insert_default()
    }
}
