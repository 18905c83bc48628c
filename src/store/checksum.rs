//! The CRC-32 that zlib uses, computed eight bytes at a time ("slicing by 8").
//!
//! A library would store its lookup tables in the wasm, where they would be a tenth of what a
//! converter downloads. Computing them on each call takes microseconds.

/// The generator polynomial of CRC-32, with its bits reversed.
const POLYNOMIAL: u32 = 0xEDB8_8320;

pub(crate) fn checksum(bytes: &[u8]) -> u32 {
    // `tables[n][byte]` is the remainder of `byte` followed by n zero bytes.
    let mut tables = vec![[0u32; 256]; 8];
    for byte in 0..256 {
        let mut remainder = byte as u32;
        for table in &mut tables {
            remainder = (0..8).fold(remainder, |bits, _| bits >> 1 ^ (POLYNOMIAL * (bits & 1)));
            table[byte] = remainder;
        }
    }
    let (words, rest) = bytes.as_chunks::<8>();
    let of_word = |sum: u32, word: &[u8; 8]| {
        let [a, b, c, d, e, f, g, h] =
            (u64::from_le_bytes(*word) ^ u64::from(sum)).to_le_bytes().map(usize::from);
        let tables = &tables[..8];
        (tables[7][a] ^ tables[6][b] ^ tables[5][c] ^ tables[4][d])
            ^ (tables[3][e] ^ tables[2][f] ^ tables[1][g] ^ tables[0][h])
    };
    let of_byte = |sum: u32, &byte: &u8| sum >> 8 ^ tables[0][usize::from(sum as u8 ^ byte)];
    !rest.iter().fold(words.iter().fold(!0, of_word), of_byte)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_has_the_standard_check_value() {
        assert_eq!(super::checksum(b"123456789"), 0xCBF4_3926);
    }
}
