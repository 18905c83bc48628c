//! Unified diffs of bytes, which `patch` can apply whatever the encoding.

use similar::{Algorithm, DiffOp, capture_diff_slices, group_diff_ops};

/// Lines of context, as `diff -u` gives.
const CONTEXT: usize = 3;

pub(crate) fn unified(name: &str, old: &[u8], new: &[u8]) -> Vec<u8> {
    let [old, new] =
        [old, new].map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let mut diff = Vec::new();
    for hunk in group_diff_ops(capture_diff_slices(Algorithm::Myers, &old, &new), CONTEXT) {
        if diff.is_empty() {
            // Without the tab, `patch` ends a name at its first space.
            let end = if name.contains(' ') { "\t" } else { "" };
            diff.extend(format!("--- {name}{end}\n+++ {name}{end}\n").bytes());
        }
        diff.extend(format!("{}\n", similar::udiff::UnifiedHunkHeader::new(&hunk)).bytes());
        for op in hunk {
            let (before, after) = (&old[op.old_range()], &new[op.new_range()]);
            let sides = match op {
                DiffOp::Equal { .. } => [(b' ', before), (b' ', &[][..])],
                _ => [(b'-', before), (b'+', after)],
            };
            for (sign, line) in
                sides.iter().flat_map(|(sign, lines)| lines.iter().map(move |line| (sign, line)))
            {
                diff.push(*sign);
                diff.extend(*line);
                if !line.ends_with(b"\n") {
                    diff.extend(b"\n\\ No newline at end of file\n");
                }
            }
        }
    }
    diff
}
