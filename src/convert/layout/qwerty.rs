//! Which letter keys are next to each other on a QWERTY keyboard, and so are hit for one another.

const ROWS: [&[u8]; 3] = [b"qwertyuiop", b"asdfghjkl", b"zxcvbnm"];
/// The rows down and the columns right from a key to each that touches it. Each row sits half a
/// key to the right of the one above.
const TOUCHING: [(isize, isize); 6] = [(0, -1), (0, 1), (-1, 0), (-1, 1), (1, -1), (1, 0)];

/// The letter keys that touch `key`. There are none if it is not a letter in lower case.
pub(crate) fn neighbours(key: u8) -> impl Iterator<Item = u8> {
    let place =
        (0..ROWS.len()).find_map(|row| Some((row, ROWS[row].iter().position(|&k| k == key)?)));
    TOUCHING.into_iter().filter_map(move |(down, right)| {
        let (row, column) = place?;
        ROWS.get(row.checked_add_signed(down)?)?.get(column.checked_add_signed(right)?).copied()
    })
}
