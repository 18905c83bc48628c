//! The noisy channel: the ways in which one text comes to be typed for another, and what each costs.

use crate::correct::Channels;
use crate::correct::edit::{Slip, SoundDistance};
use crate::correct::model::{Spelling, SpellingModel, Status};
use crate::hanzi::{Sound, Syllable};
use crate::lm::{Cost, LanguageModel, Lm, Node};
use std::ops::{Range, RangeInclusive};
use std::sync::LazyLock;

// Each cost is −log P(typed | meant), a rough estimate that decides only which edits are worth scoring.
// A lower cost lets more edits through, and takes more time. The rerankers learn what each kind of slip
// is really worth. They were trained with these values, so changing one needs a new spelling model.

/// By [`SoundDistance`]: the same sound, 1 in 700; another tone, 1 in 1,500; a near sound, 1 in 7,000.
const SOUND: [Cost; 3] = [Cost::from_nats(6.5), Cost::from_nats(7.3), Cost::from_nats(8.8)];
/// One of [`PARTICLES`] for another: 1 in 30.
const PARTICLE: Cost = Cost::from_nats(3.5);
/// Typing a character or a word twice: 1 in 1,000.
pub(super) const DOUBLED: Cost = Cost::from_nats(7.0);
/// Swapping two characters: 1 in 8,000.
pub(super) const SWAPPED: Cost = Cost::from_nats(9.0);
/// Leaving a character out of a word: 1 in 1,000.
pub(super) const MISSING: Cost = Cost::from_nats(7.0);
/// Typing a character too many: 1 in 8,000.
pub(super) const EXTRA: Cost = Cost::from_nats(9.0);
/// A character's form in the other script, 1 in 400.
const OTHER_SCRIPT: Cost = Cost::from_nats(6.0);
/// How much more it costs to pick a whole wrong word of the same sound than one wrong character.
const WHOLE_WORD: Cost = Cost::from_nats(1.5);
/// Any slip of Lin and Yu's Table 2, 1 in 50, before it is shared out among a confusing set.
const CANGJIE: Cost = Cost::from_nats(4.0);
/// A stored confusion that is also a homophone is proposed anyway. It gets an arc of its own only if
/// that makes it this much cheaper, since each arc takes time.
const WORTH_LISTING: Cost = Cost::from_nats(1.0);
/// A reading rarer than this, 1 in 90 of the usual one, does not make a character sound like another.
const RARE_READING: Cost = Cost::from_nats(4.5);
/// No character has more usual readings than this.
const MOST_READINGS: usize = 6;
const PARTICLES: [char; 3] = ['的', '地', '得'];
/// Unicode's main block of Chinese characters. No other is ever checked or proposed.
const CHECKED: RangeInclusive<usize> = 0x4E00..=0x9FFF;

impl SoundDistance {
    fn between(a: Sound, b: Sound) -> Self {
        match a.syllable == b.syllable {
            true if a.tones.meets(b.tones) => Self::Same,
            true => Self::OtherTone,
            false if near(a.syllable).contains(&b.syllable) => Self::Near,
            false => Self::Far,
        }
    }

    fn cost(self) -> Option<Cost> {
        SOUND.get(self as usize).copied()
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

pub(crate) fn near(syllable: Syllable) -> &'static [Syllable] {
    NEAR.get(usize::from(syllable.0)).map_or(&[], Vec::as_slice)
}

/// What a character may have been typed for, as ranges of the lexicon's units.
#[derive(Debug, Clone, Default)]
pub(super) struct Proposals {
    /// The units that may stand in place of the character, with the least that such a slip can cost.
    pub replacements: Vec<(Range<Node>, Cost)>,
    /// The units that may go on with a word that has a slip already: the character itself, and its
    /// homophones, since an input method writes a whole wrong word at once.
    pub continuations: Vec<Range<Node>>,
}

#[derive(Debug, Clone, Default)]
struct CharacterFacts {
    sounds: Option<Vec<Sound>>,
    proposals: Option<Proposals>,
    replacements: Option<Vec<(char, Cost)>>,
}

/// What has been worked out about each character so far, for one choice of channels.
#[derive(Debug, Clone, Default)]
pub(crate) struct CharacterCache {
    pub channels: Channels,
    /// An entry for each character of [`CHECKED`], and then an empty one for all other characters.
    facts: Vec<CharacterFacts>,
}

/// Says how one text could have been typed for another, by the two models.
pub(crate) struct Channel<'a> {
    pub lm: &'a Lm,
    pub spelling: &'a Spelling,
    pub cache: &'a mut CharacterCache,
}

impl CharacterCache {
    pub fn new(channels: Channels) -> Self {
        Self { channels, facts: Vec::new() }
    }

    fn of(&mut self, c: char) -> &mut CharacterFacts {
        let others = CHECKED.count();
        if self.facts.is_empty() {
            self.facts.resize(others, CharacterFacts::default());
            self.facts.push(CharacterFacts {
                sounds: Some(Vec::new()),
                proposals: Some(Proposals::default()),
                replacements: Some(Vec::new()),
            });
        }
        &mut self.facts[(c as usize).wrapping_sub(*CHECKED.start()).min(others)]
    }
}

impl<'a> Channel<'a> {
    pub fn new(
        language: &'a LanguageModel,
        spelling: &'a SpellingModel,
        cache: &'a mut CharacterCache,
    ) -> Self {
        Self { lm: &language.0, spelling: &spelling.0, cache }
    }

    /// The usual readings of `c`.
    pub fn sounds(&mut self, c: char) -> &[Sound] {
        let (lexicon, usage) = (&self.lm.lexicon, &self.spelling.usage);
        self.cache.of(c).sounds.get_or_insert_with(|| {
            let usual = lexicon.units_of_char(usage.counterpart(c).unwrap_or(c)).filter(|&unit| {
                lexicon.reading(unit).is_some_and(|(_, rarity)| rarity < RARE_READING)
            });
            usual.filter_map(|unit| lexicon.sound(unit)).collect()
        })
    }

    fn distance(&mut self, typed: char, meant: char) -> SoundDistance {
        let mut own = [None; MOST_READINGS];
        own.iter_mut().zip(self.sounds(typed)).for_each(|(slot, sound)| *slot = Some(*sound));
        let to = |&said: &Sound| {
            own.into_iter().flatten().map(move |own| SoundDistance::between(own, said))
        };
        self.sounds(meant).iter().flat_map(to).min().unwrap_or(SoundDistance::Far)
    }

    /// How the one character could have been typed for the other, by the channels that are on.
    pub fn slip(&mut self, typed: char, meant: char) -> Option<Slip> {
        let (enabled, spelling) = (self.cache.channels, self.spelling);
        let distance = self.distance(typed, meant);
        let mut slip = Slip { channels: Channels::default(), cost: Cost::NEVER, distance };
        let mut add = |channels: Channels, cost: Cost| {
            if channels.has(enabled) {
                (slip.channels, slip.cost) =
                    (slip.channels | channels & enabled, slip.cost.min(cost));
            }
        };
        if PARTICLES.contains(&typed) && PARTICLES.contains(&meant) {
            add(Channels::PARTICLE, PARTICLE);
        } else {
            distance.cost().into_iter().for_each(|cost| add(Channels::SOUND, cost));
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
        if spelling.are_variants(typed, meant) {
            spelling.usage.counterpart(typed).filter(|_| enabled.has(Channels::SCRIPT))?;
            slip = Slip { channels: Channels::SCRIPT, cost: OTHER_SCRIPT, distance };
        }
        let is_in_script = matches!(spelling.status(meant), Status::Shared | Status::OwnScript);
        (slip.channels.any() && is_in_script).then_some(slip)
    }

    /// The same for two texts of one length. If several characters differ, each must be a slip by sound.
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
                        cost: distance.cost()? + WHOLE_WORD,
                        distance,
                    }
                }
            });
        }
        whole
    }

    /// What `typed` may have been typed for, as units of the lexicon.
    pub(super) fn proposals(&mut self, typed: char) -> &Proposals {
        if self.cache.of(typed).proposals.is_none() {
            let (lexicon, spelling, enabled) =
                (&self.lm.lexicon, self.spelling, self.cache.channels);
            let syllables: Vec<Syllable> = self
                .sounds(typed)
                .iter()
                .map(|sound| sound.syllable)
                .filter(|_| enabled.has(Channels::SOUND))
                .collect();
            let sounding = |syllable: &Syllable| lexicon.units_of_syllables(*syllable, *syllable);
            let mut found = Proposals {
                replacements: Vec::new(),
                continuations: syllables.iter().map(sounding).collect(),
            };
            found.replacements.extend(
                found
                    .continuations
                    .iter()
                    .map(|units| (units.clone(), SOUND[SoundDistance::Same as usize])),
            );
            for syllable in syllables
                .iter()
                .flat_map(|&syllable| near(syllable))
                .filter(|other| !syllables.contains(other))
            {
                found.replacements.push((sounding(syllable), SOUND[SoundDistance::Near as usize]));
            }
            let others = lexicon
                .units_of_char(typed)
                .filter(|unit| !found.continuations.iter().any(|units| units.contains(unit)));
            found.continuations.extend(others.map(|unit| unit..unit + 1).collect::<Vec<_>>());

            let listed = spelling.confusions.get(typed).filter_map(char::from_u32);
            let listed = listed.chain(spelling.usage.counterpart(typed));
            for meant in listed.chain(PARTICLES.into_iter().filter(|_| PARTICLES.contains(&typed)))
            {
                let Some(Slip { cost, .. }) = self.slip(typed, meant) else { continue };
                for unit in lexicon.units_of_char(meant) {
                    if !found.replacements.iter().any(|(units, least)| {
                        units.contains(&unit) && *least <= cost + WORTH_LISTING
                    }) {
                        found.replacements.push((unit..unit + 1, cost));
                    }
                }
            }
            self.cache.of(typed).proposals = Some(found);
        }
        self.cache.of(typed).proposals.get_or_insert_default()
    }

    /// Every character that `typed` may be one slip for. Unlike [`Self::proposals`], it has the whole of
    /// each Cangjie confusing set, and not only the likeliest part that the model stores.
    pub fn replacements(&mut self, typed: char) -> Vec<(char, Cost)> {
        if let Some(known) = &self.cache.of(typed).replacements {
            return known.clone();
        }
        let mut found = self.spelling.cangjie_meant(typed, self.cache.channels);
        found.iter_mut().for_each(|(_, cost)| *cost = *cost + CANGJIE);
        for unit in
            self.proposals(typed).replacements.clone().into_iter().flat_map(|(units, _)| units)
        {
            let meant = self.lm.lexicon.char(unit);
            let beyond_cangjie =
                |slip: &Slip| slip.channels | Channels::CANGJIE != Channels::CANGJIE;
            let entry =
                self.slip(typed, meant).filter(beyond_cangjie).map(|slip| (meant, slip.cost));
            found.extend(entry.filter(|entry| !found.contains(entry)));
        }
        self.cache.of(typed).replacements.insert(found).clone()
    }
}
