//! Lays out a trie breadth first.

/// A run of labels, and what it stands for.
type LabelPath<T> = (Vec<u32>, T);

pub(super) struct Nodes<T> {
    /// The label that leads to each node after the roots.
    pub labels: Vec<u32>,
    /// Each node's number of children.
    pub fanouts: Vec<usize>,
    /// For each node, the value of any path that ends there.
    pub ends: Vec<Option<T>>,
}

impl<T: Copy> Nodes<T> {
    /// The trie of some distinct `sorted` paths, with one root.
    pub fn of(sorted: &[LabelPath<T>]) -> Self {
        Self::from_roots(vec![(sorted, 0)])
    }

    /// The same with a root for each first label, from zero up to `labels`.
    pub fn under_first_labels(sorted: &[LabelPath<T>], labels: usize) -> Self {
        let start = |label| sorted.partition_point(|path| path.0[0] < label);
        Self::from_roots(
            (0..labels as u32).map(|label| (&sorted[start(label)..start(label + 1)], 1)).collect(),
        )
    }

    /// Each node is the run of paths that pass through it, and its depth.
    fn from_roots(mut runs: Vec<(&[LabelPath<T>], usize)>) -> Self {
        let mut nodes = Self { labels: Vec::new(), fanouts: Vec::new(), ends: Vec::new() };
        while let Some(&(run, depth)) = runs.get(nodes.ends.len()) {
            let end = run.first().filter(|path| path.0.len() == depth).map(|path| path.1);
            let before = nodes.labels.len();
            for child in run[usize::from(end.is_some())..].chunk_by(|a, b| a.0[depth] == b.0[depth])
            {
                nodes.labels.push(child[0].0[depth]);
                runs.push((child, depth + 1));
            }
            nodes.fanouts.push(nodes.labels.len() - before);
            nodes.ends.push(end);
        }
        nodes
    }
}
