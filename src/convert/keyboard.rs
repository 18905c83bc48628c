//! Where things are on the keyboard: the standard zhuyin layout, and which keys are neighbours.

const ROWS: [&[u8]; 3] = [b"qwertyuiop", b"asdfghjkl", b"zxcvbnm"];

/// The keys of the symbols ㄅ to ㄩ, in Unicode's order.
const ZHUYIN_KEYS: &str = "1qaz2wsxedcrfv5tgbyhn8ik,9ol.0p;/-ujm";

/// What `key` types on the standard zhuyin keyboard.
pub(super) fn zhuyin(key: char) -> char {
    match key {
        '6' => 'ˊ',
        '3' => 'ˇ',
        '4' => 'ˋ',
        '7' => '˙',
        '<' => '，',
        '>' => '。',
        _ => ZHUYIN_KEYS.find(key).and_then(|index| ('ㄅ'..='ㄩ').nth(index)).unwrap_or(key),
    }
}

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
