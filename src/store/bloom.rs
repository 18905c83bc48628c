//! A Bloom filter (Bloom, 1970): a set that stores about ten bits for each member. It never misses
//! a member, but sometimes takes another key for one.

use super::{Key, Packed};
use serde::{Deserialize, Serialize};

/// How many bits each member sets. Stored filters depend on it.
const HASHES: u32 = 6;
/// With this many bits, about one other key in a hundred is taken for a member. More bits would
/// make that rarer, and the file larger.
const BITS_PER_MEMBER: usize = 10;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Bloom(Packed);

/// The bits that `key` sets in a filter of so many `bits`.
fn slots(key: Key, bits: usize) -> impl Iterator<Item = usize> {
    (0..HASHES).map(move |hash| key.with(hash).bucket_and_check(bits).0)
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
    fn it_holds_its_members_and_few_other_keys() {
        let key = |n: u32| Key::new(1).with(n);
        let set = Bloom::new(&(0..5000).map(key).collect::<Vec<_>>());
        assert!((0..5000).all(|n| set.contains(key(n))));
        assert!((5000..15_000).filter(|&n| set.contains(key(n))).count() < 150);
        assert!(!Bloom::new(&[]).contains(key(0)) && !Bloom::default().contains(key(0)));
    }
}
