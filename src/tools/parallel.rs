//! Runs a job that owns working memory on every core.

use rayon::prelude::*;

/// Chunks for each core, so that one slow chunk does not leave the others idle. Each chunk copies the worker.
const CHUNKS_PER_CORE: usize = 4;

/// Maps `rows` on every core, each with its own copy of `worker`.
pub(crate) fn each<W: Clone + Send, R: Sync, T: Send>(
    worker: &W,
    rows: &[R],
    map: impl Fn(&mut W, &R) -> crate::error::Result<T> + Sync,
) -> anyhow::Result<Vec<T>> {
    let chunks: Vec<(W, &[R])> = rows
        .chunks(rows.len().div_ceil(CHUNKS_PER_CORE * rayon::current_num_threads()).max(1))
        .map(|chunk| (worker.clone(), chunk))
        .collect();
    let run = |(mut worker, chunk): (W, &[R])| {
        chunk.iter().map(|row| map(&mut worker, row)).collect::<crate::error::Result<Vec<T>>>()
    };
    Ok(chunks
        .into_par_iter()
        .map(run)
        .collect::<crate::error::Result<Vec<_>>>()?
        .into_iter()
        .flatten()
        .collect())
}
