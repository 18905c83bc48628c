//! The syllables of Mandarin, in pinyin and in zhuyin.

use std::sync::LazyLock;

/// Every toneless syllable in alphabetical order, with `v` for ü and `eh` for ê. Model files
/// store positions in this list, so changing it needs a new format version.
const PINYIN: &str = "a ai an ang ao ba bai ban bang bao bei ben beng bi bian biang biao bie bin \
bing bo bu ca cai can cang cao ce cei cen ceng cha chai chan chang chao che chen cheng chi chong \
chou chu chua chuai chuan chuang chui chun chuo ci cong cou cu cuan cui cun cuo da dai dan dang \
dao de dei den deng di dia dian diao die ding diu dong dou du duan dui dun duo e eh ei en eng er \
fa fan fang fei fen feng fiao fo fou fu ga gai gan gang gao ge gei gen geng gong gou gu gua guai \
guan guang gui gun guo ha hai han hang hao he hei hen heng hong hou hu hua huai huan huang hui \
hun huo ji jia jian jiang jiao jie jin jing jiong jiu ju juan jue jun ka kai kan kang kao ke kei \
ken keng kong kou ku kua kuai kuan kuang kui kun kuo la lai lan lang lao le lei leng li lia lian \
liang liao lie lin ling liu lo long lou lu luan lun luo lv lve ma mai man mang mao me mei men \
meng mi mian miao mie min ming miu mo mou mu na nai nan nang nao ne nei nen neng ni nian niang \
niao nie nin ning niu nong nou nu nuan nun nuo nv nve o ou pa pai pan pang pao pei pen peng pi \
pian piao pie pin ping po pou pu qi qia qian qiang qiao qie qin qing qiong qiu qu quan que qun \
ran rang rao re ren reng ri rong rou ru rua ruan rui run ruo sa sai san sang sao se sen seng sha \
shai shan shang shao she shei shen sheng shi shou shu shua shuai shuan shuang shui shun shuo si \
song sou su suan sui sun suo ta tai tan tang tao te tei teng ti tian tiao tie ting tong tou tu \
tuan tui tun tuo wa wai wan wang wei wen weng wo wu xi xia xian xiang xiao xie xin xing xiong xiu \
xu xuan xue xun ya yai yan yang yao ye yi yin ying yo yong you yu yuan yue yun za zai zan zang \
zao ze zei zen zeng zha zhai zhan zhang zhao zhe zhei zhen zheng zhi zhong zhou zhu zhua zhuai \
zhuan zhuang zhui zhun zhuo zi zong zou zu zuan zui zun zuo";

/// How many that is.
const SYLLABLES: u16 = 417;

/// Pairs of pinyin and zhuyin. A `y` or `w` that only carries the medial has no symbol.
const INITIALS: &str = "b ㄅ p ㄆ m ㄇ f ㄈ d ㄉ t ㄊ n ㄋ l ㄌ g ㄍ k ㄎ h ㄏ j ㄐ q ㄑ x ㄒ \
zh ㄓ ch ㄔ sh ㄕ r ㄖ z ㄗ c ㄘ s ㄙ";
const FINALS: &str = "a ㄚ o ㄛ e ㄜ eh ㄝ ai ㄞ ei ㄟ ao ㄠ ou ㄡ an ㄢ en ㄣ ang ㄤ eng ㄥ er ㄦ \
i ㄧ ia ㄧㄚ io ㄧㄛ ie ㄧㄝ iai ㄧㄞ iao ㄧㄠ iu ㄧㄡ iou ㄧㄡ ian ㄧㄢ in ㄧㄣ iang ㄧㄤ ing ㄧㄥ \
u ㄨ ua ㄨㄚ uo ㄨㄛ uai ㄨㄞ ui ㄨㄟ uei ㄨㄟ uan ㄨㄢ un ㄨㄣ uen ㄨㄣ uang ㄨㄤ ong ㄨㄥ ueng ㄨㄥ \
v ㄩ ve ㄩㄝ van ㄩㄢ vn ㄩㄣ iong ㄩㄥ";

static SPELLINGS: LazyLock<Vec<&str>> = LazyLock::new(|| PINYIN.split(' ').collect());
static ZHUYIN: LazyLock<Vec<String>> =
    LazyLock::new(|| Syllable::all().map(|syllable| spell_zhuyin(syllable.parts())).collect());

/// A toneless syllable. Syllables that begin alike in pinyin have neighbouring numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Syllable(pub u16);

impl Syllable {
    pub fn all() -> impl ExactSizeIterator<Item = Self> {
        (0..SPELLINGS.len() as u16).map(Self)
    }

    pub fn from_pinyin(spelling: &str) -> Option<Self> {
        SPELLINGS.binary_search(&spelling).ok().map(|index| Self(index as u16))
    }

    /// A Latin letter in a word such as B站, where it is typed as itself. Letters follow the syllables.
    pub fn of_letter(letter: u8) -> Option<Self> {
        let index = letter.to_ascii_lowercase().checked_sub(b'a').filter(|&index| index < 26)?;
        Some(Self(SYLLABLES + u16::from(index)))
    }

    pub fn as_letter(self) -> Option<char> {
        Some(char::from(b'a' + self.0.checked_sub(SYLLABLES).filter(|&index| index < 26)? as u8))
    }

    pub fn pinyin(self) -> &'static str {
        SPELLINGS.get(usize::from(self.0)).copied().unwrap_or("")
    }

    pub fn zhuyin(self) -> &'static str {
        ZHUYIN.get(usize::from(self.0)).map_or("", String::as_str)
    }

    /// The initial, which may be empty, and the final, both as pinyin writes them.
    pub fn parts(self) -> (&'static str, &'static str) {
        let pinyin = self.pinyin();
        pinyin.split_at(pinyin.find(['a', 'e', 'i', 'o', 'u', 'v']).unwrap_or(0))
    }
}

/// The zhuyin for a pinyin initial and final, whether or not they make a real syllable.
pub(crate) fn spell_zhuyin((initial, rest): (&str, &str)) -> String {
    let rest = match (initial, rest.split_at(1)) {
        ("zh" | "ch" | "sh" | "r" | "z" | "c" | "s", ("i", "")) => String::new(),
        ("j" | "q" | "x" | "y", ("u", tail)) => ["v", tail].concat(),
        ("y", (head, _)) if head != "i" => ["i", rest].concat(),
        ("w", (head, _)) if head != "u" => ["u", rest].concat(),
        _ => rest.to_owned(),
    };
    let symbols = |table: &'static str, key: &str| {
        table.split(' ').skip_while(|&entry| entry != key).nth(1).unwrap_or("")
    };
    [symbols(INITIALS, initial), symbols(FINALS, &rest)].concat()
}

/// A set of tones, from 1 to 4 and 5 for the neutral tone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Tones(pub u8);

impl Tones {
    pub const ANY: Self = Self(0b11111);
    pub const NEUTRAL: Self = Self(0b10000);

    /// The one tone numbered `tone`; 0 means that none was given.
    pub fn of(tone: u8) -> Self {
        if (1..=5).contains(&tone) { Self(1 << (tone - 1)) } else { Self::ANY }
    }

    /// Whether a syllable with these tones can be meant by one `typed` so. Dictionaries and people
    /// disagree about which syllables are neutral, so that is never a mismatch.
    pub fn allows(self, typed: Self) -> bool {
        self.meets(typed) || self == Self::NEUTRAL || typed == Self::NEUTRAL
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// How one character is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Sound {
    pub syllable: Syllable,
    pub tones: Tones,
}

impl Sound {
    /// Reads one syllable as dictionaries write it: `lü4`, `lu:4`, `lǜ`, `lv` or `ㄌㄩˋ`.
    /// Several digits allow any of their tones.
    pub fn parse(written: &str) -> Option<Self> {
        let (mut spelling, mut tones) = (String::new(), 0);
        for c in written.chars() {
            let (letter, mark) = split_tone_mark(c);
            let alone = zhuyin_tone(c).or(('1'..='5').contains(&c).then_some(c as u8 & 7));
            spelling.extend(alone.is_none().then_some(letter.to_ascii_lowercase()));
            tones |= 1 << alone.unwrap_or(mark) >> 1;
        }
        // Zhuyin leaves the first tone unmarked; pinyin with no mark leaves the tone open.
        let unmarked = if spelling.is_ascii() { Tones::ANY } else { Tones::of(1) };
        let syllable = if spelling.is_ascii() {
            Syllable::from_pinyin(match spelling.as_str() {
                "r" => "er",
                "n" | "ng" => "en",
                "lu:" => "lv",
                "nu:" => "nv",
                "lue" | "lu:e" => "lve",
                "nue" | "nu:e" => "nve",
                other => other,
            })?
        } else {
            Syllable::all().find(|syllable| syllable.zhuyin() == spelling)?
        };
        Some(Self { syllable, tones: if tones == 0 { unmarked } else { Tones(tones) } })
    }
}

/// A pinyin letter without its tone mark, and the mark's tone or 0. Ü becomes `v`.
pub(crate) fn split_tone_mark(c: char) -> (char, u8) {
    if c.is_ascii() {
        return (c, 0);
    }
    match "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜĀÁǍÀĒÉĚÈĪÍǏÌŌÓǑÒŪÚǓÙǕǗǙǛ".chars().position(|marked| marked == c)
    {
        Some(index) => (char::from(b"aeiouvAEIOUV"[index / 4]), index as u8 % 4 + 1),
        None if c == 'ü' => ('v', 0),
        None if c == 'Ü' => ('V', 0),
        None => (c, 0),
    }
}

/// The tone that a zhuyin tone mark stands for.
pub(crate) fn zhuyin_tone(c: char) -> Option<u8> {
    ['ˉ', 'ˊ', 'ˇ', 'ˋ', '˙'].iter().position(|&mark| mark == c).map(|index| index as u8 + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_list_is_sorted_and_as_long_as_stored_models_expect() {
        assert!(SPELLINGS.is_sorted_by(|a, b| a < b));
        assert_eq!(SPELLINGS.len(), usize::from(SYLLABLES));
    }

    #[test]
    fn each_syllable_has_a_zhuyin_spelling_of_its_own() {
        for syllable in Syllable::all() {
            assert_eq!(Sound::parse(syllable.zhuyin()).map(|s| s.syllable), Some(syllable));
        }
        let zhuyin = |pinyin| Syllable::from_pinyin(pinyin).unwrap().zhuyin();
        let spelt = ["yong", "xue", "shi", "wei", "you", "lve"].map(zhuyin);
        assert_eq!(spelt, ["ㄩㄥ", "ㄒㄩㄝ", "ㄕ", "ㄨㄟ", "ㄧㄡ", "ㄌㄩㄝ"]);
    }

    #[test]
    fn dictionary_notations_agree() {
        let expected =
            Sound { syllable: Syllable::from_pinyin("lv").unwrap(), tones: Tones::of(4) };
        for written in ["lv4", "lu:4", "Lü4", "lǜ", "ㄌㄩˋ"] {
            assert_eq!(Sound::parse(written), Some(expected), "{written}");
        }
        assert_eq!(Sound::parse("xx5"), None);
    }
}
