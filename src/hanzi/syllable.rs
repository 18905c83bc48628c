//! The toneless syllables of Mandarin.

use super::spell_zhuyin;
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

/// How many syllables [`PINYIN`] lists.
const SYLLABLE_COUNT: u16 = 417;
/// The Latin letters from a to z, which are numbered after the syllables.
const LETTER_COUNT: u8 = 26;

static SPELLINGS: LazyLock<Vec<&str>> = LazyLock::new(|| PINYIN.split(' ').collect());
static ZHUYIN: LazyLock<Vec<String>> = LazyLock::new(|| {
    Syllable::all()
        .map(Syllable::parts)
        .map(|(initial, rime)| spell_zhuyin(initial, rime))
        .collect()
});

/// A toneless syllable. Syllables that begin alike in pinyin have neighbouring numbers, so all
/// those that an unfinished syllable could become are one range.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Syllable(pub u16);

impl Syllable {
    pub fn all() -> impl ExactSizeIterator<Item = Self> {
        (0..SPELLINGS.len() as u16).map(Self)
    }

    pub fn from_pinyin(spelling: &str) -> Option<Self> {
        SPELLINGS.binary_search(&spelling).ok().map(|index| Self(index as u16))
    }

    /// A Latin letter as a syllable of its own. In a word such as B站, it is typed as itself.
    pub fn of_letter(letter: u8) -> Option<Self> {
        let index = letter.to_ascii_lowercase().checked_sub(b'a')?;
        (index < LETTER_COUNT).then(|| Self(SYLLABLE_COUNT + u16::from(index)))
    }

    /// The letter, in lower case, if this came from [`Self::of_letter`].
    pub fn as_letter(self) -> Option<char> {
        let index = self.0.checked_sub(SYLLABLE_COUNT)?;
        (index < LETTER_COUNT.into()).then(|| char::from(b'a' + index as u8))
    }

    pub fn pinyin(self) -> &'static str {
        SPELLINGS.get(usize::from(self.0)).copied().unwrap_or("")
    }

    pub fn zhuyin(self) -> &'static str {
        ZHUYIN.get(usize::from(self.0)).map_or("", String::as_str)
    }

    /// The initial, which may be empty, and the final, both as pinyin writes them. Since `final`
    /// is a reserved word, code calls the second by its other name, the rime.
    pub fn parts(self) -> (&'static str, &'static str) {
        let pinyin = self.pinyin();
        pinyin.split_at(pinyin.find(['a', 'e', 'i', 'o', 'u', 'v']).unwrap_or(0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hanzi::Sound;

    #[test]
    fn the_list_is_sorted_and_as_long_as_stored_models_expect() {
        assert!(SPELLINGS.is_sorted_by(|a, b| a < b));
        assert_eq!(SPELLINGS.len(), usize::from(SYLLABLE_COUNT));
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
}
