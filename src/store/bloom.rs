//! A set that keeps about ten bits of each member (Bloom, 1970).

use super::{Key, Packed};
use serde::{Deserialize, Serialize};

/// With these, one stranger in a hundred passes for a member.
const HASHES: u32 = 6;
const BITS_PER_MEMBER: usize = 10;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Bloom(Packed);

fn slots(key: Key, bits: usize) -> impl Iterator<Item = usize> {
    (0..HASHES).map(move |hash| key.with(hash).split(bits).0)
}

impl Bloom {
    pub fn contains(&self, key: Key) -> bool {
        slots(key, self.0.len()).all(|slot| self.0.get(slot) == 1)
    }

    pub fn new(members: &[Key]) -> Self {
        let mut bits = vec![0; members.len() * BITS_PER_MEMBER];
        for &key in members {
            slots(key, bits.len()).for_each(|slot| bits[slot] = 1);
        }
        Self(bits.into_iter().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_holds_its_members_and_few_strangers() {
        let key = |n: u32| Key::new(1).with(n);
        let set = Bloom::new(&(0..5000).map(key).collect::<Vec<_>>());
        assert!((0..5000).all(|n| set.contains(key(n))));
        assert!((5000..15_000).filter(|&n| set.contains(key(n))).count() < 150);
        assert!(!Bloom::new(&[]).contains(key(0)) && !Bloom::default().contains(key(0)));
    }
}
