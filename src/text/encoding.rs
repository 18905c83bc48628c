//! Tells which encoding a text file is in. The decoders are the caller's: a browser has its own.

use crate::{Error, Result};

/// Frequent characters of both scripts. Read in its own encoding, about half of any Chinese text
/// is among them; read in another, about one character in fifty.
const FREQUENT: &str = "，。、：；？！“”「」（）āáǎàēéěèīíǐìōóǒòūúǔùǚǜü的一是不了在人有我他中大上到子和你地出道也年得就那要下以生自\
去之家可她里后小心多天而能好都然日起成事只作想看文手十用主行方又如前所本面公同三已老知民分外但身些高意把法此回二理美月明其全工己部正名\
定女力等很最新什打便位因重被走四第相次政海口使教西再平真世信北少加化由代入先山五太水市果安性常金度物交立命南原山京央委院校科技商保品\
州省局社企司合解利目建制管治通系台研究这个们来为国说时着会过对学么没于还发当无开见经头从动两长样现将与进实点种声话问机给几业间电门东\
听气关军产万体别处总场师书员华报务网车资设约简称词语协银這個們來為國說時著會過對學麼沒於還發當無開見經頭從動兩長樣現將與進實點種聲話\
問機給幾業間電門東聽氣關軍產萬體別處總場師書員華報務網車資設約簡稱詞語協銀後裡臺灣";

/// The WHATWG label of the encoding of a file that begins with `head`.
///
/// `decode` gives the text of `head` in the encoding with a given label, unless it is invalid
/// there. A character cut short at the end is not invalid.
pub(crate) fn detect(head: &[u8], decode: impl Fn(&str) -> Option<String>) -> Result<&'static str> {
    let candidates: &[&str] = match head {
        [0xEF, 0xBB, 0xBF, ..] => return Ok("utf-8"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::InvalidArgument(
                "it is UTF-32, which is not read: save it as UTF-8".into(),
            ));
        }
        [0xFF, 0xFE, ..] => return Ok("utf-16le"),
        [0xFE, 0xFF, ..] => return Ok("utf-16be"),
        _ if head.contains(&0) => &["utf-16le", "utf-16be"],
        _ if decode("utf-8").is_some() => return Ok("utf-8"),
        _ => &["gb18030", "big5", "utf-16le", "utf-16be"],
    };
    let (mut best, mut runner_up) = ((0, ""), 0);
    for &label in candidates {
        let Some(text) = decode(label).filter(|text| !text.contains('\0')) else { continue };
        let wide = label.starts_with("utf");
        let sample = || text.chars().filter(|c| wide || !c.is_ascii()).take(4096);
        let familiar =
            |&c: &char| c.is_ascii() || ('ㄅ'..='ㄩ').contains(&c) || FREQUENT.contains(c);
        let hits = sample().filter(familiar).count();
        runner_up = runner_up.max(hits.min(best.0));
        if hits > best.0 && hits * 12 >= sample().count() {
            best = (hits, label);
        }
    }
    if best.0 > 2 * runner_up {
        return Ok(best.1);
    }
    Err(Error::InvalidArgument(
        "it is not UTF-8, and nothing in it settles which encoding it is in".into(),
    ))
}
