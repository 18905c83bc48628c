//! Counts keys within a memory budget, by sorting them in runs that spill to disk.

use anyhow::{Context, Result};
use rayon::prelude::*;
use serde::{Serialize, de::DeserializeOwned};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::fs::File;
use std::io::{BufReader, BufWriter, Read, Seek, Write};

/// Runs are merged when there are this many, which bounds the files that are open.
const MAX_RUNS: usize = 64;
/// The most bytes that a key and its count take on disk.
const MAX_RECORD_BYTES: usize = u8::MAX as usize;

/// The fewest keys that are held in memory, however small the budget.
const MIN_CAPACITY: usize = 16;

pub(crate) struct Counter<K> {
    keys: Vec<K>,
    capacity: usize,
    runs: Vec<File>,
}

type Stream<'a, K> = Box<dyn Iterator<Item = Result<(K, u32)>> + 'a>;

impl<K: Ord + Copy + Send + Serialize + DeserializeOwned> Counter<K> {
    /// A counter that holds about `budget` bytes of keys in memory.
    pub fn new(budget: usize) -> Self {
        let capacity = (budget / size_of::<K>()).max(MIN_CAPACITY);
        Self { keys: Vec::new(), capacity, runs: Vec::new() }
    }

    pub fn add(&mut self, key: K) -> Result<()> {
        if self.keys.len() == self.capacity {
            let mut run =
                BufWriter::new(tempfile::tempfile().context("cannot make a temporary file")?);
            let merged = if self.runs.len() == MAX_RUNS {
                std::mem::take(&mut self.runs)
            } else {
                Vec::new()
            };
            Self::merge(&mut self.keys, merged, |key, count| {
                let mut buffer = [0; MAX_RECORD_BYTES];
                let record = postcard::to_slice(&(key, count), &mut buffer)?;
                run.write_all(&[record.len() as u8])
                    .and_then(|()| run.write_all(record))
                    .context("cannot write to the temporary folder")
            })?;
            self.runs.push(run.into_inner().context("cannot write to the temporary folder")?);
            self.keys.clear();
        }
        self.keys.push(key);
        Ok(())
    }

    /// Calls `each` on every different key, in order, with its count.
    pub fn finish(mut self, each: impl FnMut(K, u32) -> Result<()>) -> Result<()> {
        Self::merge(&mut self.keys, self.runs, each)
    }

    fn merge(
        keys: &mut [K],
        runs: Vec<File>,
        mut each: impl FnMut(K, u32) -> Result<()>,
    ) -> Result<()> {
        keys.par_sort_unstable();
        let mut streams: Vec<Stream<K>> =
            vec![Box::new(keys.chunk_by(|a, b| a == b).map(|run| Ok((run[0], run.len() as u32))))];
        for mut run in runs {
            run.rewind()?;
            let (mut reader, mut record) = (BufReader::new(run), [0; MAX_RECORD_BYTES]);
            let mut read = move || {
                let mut length = [0];
                if reader.read(&mut length)? == 0 {
                    return Ok(None);
                }
                reader.read_exact(&mut record[..length[0].into()])?;
                Ok(Some(postcard::from_bytes(&record)?))
            };
            streams.push(Box::new(std::iter::from_fn(move || read().transpose())));
        }
        let mut heads = BinaryHeap::new();
        for (index, stream) in streams.iter_mut().enumerate() {
            heads.extend(
                stream.next().transpose()?.map(|(key, count)| Reverse((key, count, index))),
            );
        }
        let mut total = 0u32;
        while let Some(Reverse((key, count, index))) = heads.pop() {
            heads.extend(
                streams[index].next().transpose()?.map(|(key, count)| Reverse((key, count, index))),
            );
            total = total.saturating_add(count);
            if heads.peek().is_none_or(|next| next.0.0 != key) {
                each(key, std::mem::take(&mut total))?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeMap;

    #[test]
    fn counts_are_the_same_whatever_the_budget() {
        let keys: Vec<u64> = (0..5000u64).map(|n| n * n % 331).collect();
        let mut expected = BTreeMap::new();
        keys.iter().for_each(|&key| *expected.entry(key).or_insert(0) += 1);
        for budget in [0, 4000, 1 << 20] {
            let (mut counter, mut found) = (Counter::new(budget), Vec::new());
            keys.iter().for_each(|&key| counter.add(key).unwrap());
            assert_eq!(counter.runs.is_empty(), budget == 1 << 20);
            let collect = |key, count| {
                found.push((key, count));
                Ok(())
            };
            counter.finish(collect).unwrap();
            assert_eq!(found, Vec::from_iter(expected.clone()));
        }
    }
}
