//! Which keys are neighbours.

const ROWS: [&[u8]; 3] = [b"qwertyuiop", b"asdfghjkl", b"zxcvbnm"];

/// The letter keys that touch `key`.
pub(crate) fn neighbours(key: u8) -> impl Iterator<Item = u8> {
    let place =
        (0..ROWS.len()).find_map(|row| Some((row, ROWS[row].iter().position(|&k| k == key)?)));
    // Each row sits half a key to the right of the one above.
    let around = [(0, -1), (0, 1), (-1, 0), (-1, 1), (1, -1), (1, 0)];
    around.into_iter().filter_map(move |(down, right)| {
        let (row, column) = place?;
        ROWS.get(row.checked_add_signed(down)?)?.get(column.checked_add_signed(right)?).copied()
    })
}
