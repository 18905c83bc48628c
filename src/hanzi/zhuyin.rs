//! Zhuyin's symbols, and how they spell what pinyin spells with letters.

/// Pairs of pinyin and zhuyin. A `y` or `w` that only carries the medial has no symbol.
const INITIALS: &str = "b ㄅ p ㄆ m ㄇ f ㄈ d ㄉ t ㄊ n ㄋ l ㄌ g ㄍ k ㄎ h ㄏ j ㄐ q ㄑ x ㄒ \
zh ㄓ ch ㄔ sh ㄕ r ㄖ z ㄗ c ㄘ s ㄙ";
const FINALS: &str = "a ㄚ o ㄛ e ㄜ eh ㄝ ai ㄞ ei ㄟ ao ㄠ ou ㄡ an ㄢ en ㄣ ang ㄤ eng ㄥ er ㄦ \
i ㄧ ia ㄧㄚ io ㄧㄛ ie ㄧㄝ iai ㄧㄞ iao ㄧㄠ iu ㄧㄡ iou ㄧㄡ ian ㄧㄢ in ㄧㄣ iang ㄧㄤ ing ㄧㄥ \
u ㄨ ua ㄨㄚ uo ㄨㄛ uai ㄨㄞ ui ㄨㄟ uei ㄨㄟ uan ㄨㄢ un ㄨㄣ uen ㄨㄣ uang ㄨㄤ ong ㄨㄥ ueng ㄨㄥ \
v ㄩ ve ㄩㄝ van ㄩㄢ vn ㄩㄣ iong ㄩㄥ";

/// Whether `c` is one of the 37 symbols. Tone marks are not among them.
pub(crate) fn is_zhuyin_symbol(c: char) -> bool {
    ('ㄅ'..='ㄩ').contains(&c)
}

/// Where a symbol stands in its syllable, which has at most one symbol in each slot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ZhuyinSlot {
    Initial,
    Medial,
    Final,
}

impl ZhuyinSlot {
    /// In the order in which they are written.
    pub const ALL: [Self; 3] = [Self::Initial, Self::Medial, Self::Final];

    pub fn of(symbol: char) -> Self {
        // Unicode lists the initials, then the finals, then the three medials.
        match symbol {
            ..='ㄙ' => Self::Initial,
            'ㄧ'.. => Self::Medial,
            _ => Self::Final,
        }
    }
}

/// The zhuyin for a pinyin `initial` and final (`rime`), whether or not they make a real syllable.
pub(crate) fn spell_zhuyin(initial: &str, rime: &str) -> String {
    // Undo pinyin's spelling rules: the i of zhi is no vowel, the u of ju is ü, and y and w are i and u.
    let rime = match (initial, rime.split_at(1)) {
        ("zh" | "ch" | "sh" | "r" | "z" | "c" | "s", ("i", "")) => String::new(),
        ("j" | "q" | "x" | "y", ("u", tail)) => ["v", tail].concat(),
        ("y", (head, _)) if head != "i" => ["i", rime].concat(),
        ("w", (head, _)) if head != "u" => ["u", rime].concat(),
        _ => rime.to_owned(),
    };
    let symbols = |table: &'static str, pinyin: &str| {
        table.split(' ').skip_while(|&entry| entry != pinyin).nth(1).unwrap_or("")
    };
    [symbols(INITIALS, initial), symbols(FINALS, &rime)].concat()
}
