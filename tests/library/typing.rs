//! Keys as people press them: English, addresses, digits, slips and Taiwan's keyboards.

use crate::common::{HANS, HANS_LARGE, HANT, HANT_LARGE};
use crate::convert::{assert_best, assert_hans, assert_hant, texts};
use hanlattice::{ConvertOptions, Converter, LanguageModel, Layout};

/// The texts of the `count` best conversions.
fn best_texts(model: &LanguageModel, input: &str, count: usize) -> Vec<String> {
    texts(model, input, &ConvertOptions::default().limit(count))
}

#[track_caller]
fn assert_typed_on(layout: Layout, models: [&LanguageModel; 2], cases: &[(&str, &str)]) {
    assert_best(models, ConvertOptions::default().layout(layout), cases);
}

#[test]
fn everyday_messages_sayings_and_recent_words() {
    assert_hans(&[
        ("wodaoxiaoqumenkoule", "我到小区门口了"),
        ("zhoumoyiqiquchihuoguoba", "周末一起去吃火锅吧"),
        ("jintianzhixiangtangping", "今天只想躺平"),
        ("tianyagongcishi", "天涯共此时"),
        ("qingzhouyiguowanchongshan", "轻舟已过万重山"),
    ]);
    // The word lists have the common misquotation 海上升明月, and it comes first.
    assert!(best_texts(&HANS, "haishangshengmingyue", 2).contains(&"海上生明月".into()));
    assert_hant(&[
        ("ㄨㄛˇㄗㄞˋㄐㄧㄝˊㄩㄣˋㄓㄢˋㄉㄥˇㄋㄧˇ", "我在捷運站等你"),
        ("yuqiongqianlimu", "欲窮千里目"),
    ]);
}

#[test]
fn a_model_never_offers_the_other_script() {
    let inputs = ["me", "zhe", "ge", "men", "hou", "shuo", "zenmeyang", "kanzhe", "shuibuzhao"];
    for (models, other_script) in
        [([&HANS, &HANS_LARGE], "麼這個們後說樣著"), ([&HANT, &HANT_LARGE], "这个们说样着")]
    {
        for (model, input) in
            models.into_iter().flat_map(|model| inputs.map(|input| (model, input)))
        {
            let found = best_texts(model, input, 100).concat();
            assert!(!found.contains(|c| other_script.contains(c)), "{input}: {found}");
        }
    }
    assert_hans(&[("zhuming", "著名")]);
    // The model still knows how they are read.
    let mut converter = Converter::new(&HANS);
    converter.add_word("鹿這祺", "").unwrap();
    assert_eq!(converter.convert("luzheqi", &ConvertOptions::default()).unwrap()[0].text, "鹿這祺");
}

#[test]
fn a_rare_reading_does_not_beat_common_words() {
    for (input, rare) in
        [("shui", "说"), ("di", "的"), ("dai", "大"), ("mo", "没"), ("ji", "给"), ("kuai", "会")]
    {
        assert!(!best_texts(&HANS, input, 4).contains(&rare.into()), "{input}");
        assert!(best_texts(&HANS, input, 100).contains(&rare.into()), "{input}");
    }
    assert_hans(&[("huanqian", "还钱"), ("shuibuzhao", "睡不着")]);
}

#[test]
fn english_among_pinyin() {
    assert_hans(&[
        ("fageemailgeiwo", "发个email给我"),
        ("wifimima", "wifi密码"),
        ("xinmaideiphone", "新买的iPhone"),
        ("zhegebugtainanle", "这个bug太难了"),
        ("hello world", "hello world"),
        ("woyongSveltexiewangye", "我用Svelte写网页"),
        ("wojiaoLinda", "我叫Linda"),
        ("zhegeshitransformermoxing", "这个是transformer模型"),
    ]);
    // These are English too, but pinyin first.
    assert_hans(&[
        ("women", "我们"),
        ("dangerous", "dangerous"),
        ("woaiBeijing", "我爱北京"),
        ("Nihao", "你好"),
    ]);
}

#[test]
fn the_keys_as_typed_are_on_offer() {
    for input in ["qzxv", "wsm", "yougebug", "ni hao qq!"] {
        // These two convert well, so the keys as typed need not be on the first page.
        let converts_well = ["yougebug", "ni hao qq!"].contains(&input);
        let mut composition = Converter::new(&HANS).compose(&ConvertOptions::default()).unwrap();
        composition.type_keys(input).unwrap();
        assert_eq!(crate::compose::pick(&mut composition, input).committed, input);
        assert!(converts_well || best_texts(&HANS, input, 5).contains(&input.into()), "{input}");
    }
}

#[test]
fn words_with_letters_are_known_and_can_be_added() {
    assert_hans(&[
        ("quchangkalaok", "去唱卡拉OK"),
        ("wodeupan", "我的U盘"),
        ("aazhi", "AA制"),
        ("Bzhan", "B站"),
    ]);
    assert_hant(&[("upan", "U盤")]);
    assert_typed_on(Layout::Xiaohe, [&HANS, &HANS_LARGE], &[("wodeupj", "我的U盘")]);

    let mut converter = Converter::new(&HANS);
    for (word, reading) in
        [("W酱", ""), ("砼OK厅", "tong o k ting"), ("Hanlattice", ""), ("R哥", "rge")]
    {
        converter.add_word(word, reading).unwrap();
    }
    let mut other = Converter::new(&HANS);
    other.import_dictionary(&converter.export_dictionary(), false).unwrap();
    let best = |input| other.convert(input, &ConvertOptions::default()).unwrap().remove(0).text;
    assert_eq!(
        ["wjiang", "tongokting", "woyonghanlattice", "rge"].map(best),
        ["W酱", "砼OK厅", "我用Hanlattice", "R哥"]
    );
}

#[test]
fn addresses_pass_through() {
    assert_hans(&[
        ("li.ming2@mail.example.org", "li.ming2@mail.example.org"),
        ("dakaiwww.example.com,xiexie", "打开www.example.com，谢谢"),
        ("kankanhttps://example.cn/ni?hao=3.", "看看https://example.cn/ni?hao=3。"),
        ("example.com/nihao", "example.com/nihao"),
        ("nihao.xiexie", "你好。谢谢"),
    ]);
}

#[test]
fn a_digit_is_a_tone_or_a_number_as_the_words_have_it() {
    assert_hans(&[
        ("di1ge", "第1个"),
        ("xiawu3dian", "下午3点"),
        ("zai5lou", "在5楼"),
        ("qing3wen4", "请问"),
    ]);
    assert!(best_texts(&HANS, "zhu5lou", 1)[0].ends_with("5楼"));
    for (input, number) in [("di1", '1'), ("mai2ge", '2'), ("you3tian", '3'), ("mp3", '3')] {
        assert!(best_texts(&HANS, input, 5).concat().contains(number), "{input}");
    }
}

#[test]
fn a_doubled_dropped_or_swapped_key_is_mended() {
    assert_hans(&[
        ("xiexiie", "谢谢"),
        ("womenqubbeijing", "我们去北京"),
        ("wobuzhidaao", "我不知道"),
        ("pngyoumen", "朋友们"),
        ("zhongguorenmn", "中国人民"),
        ("xuexao", "学校"),
        ("dainying", "电影"),
        ("zuotain", "昨天"),
        ("wxoihuanni", "我喜欢你"),
        ("womeqnubeijing", "我们去北京"),
    ]);
}

#[test]
fn double_pinyin_takes_every_spelling_of_a_syllable_with_no_initial() {
    let spellings = [
        (Layout::Xiaohe, ["aiqk", "adqk", "odqk"], ["anqr", "ajqr", "ojqr"]),
        (Layout::Ziranma, ["aiqy", "alqy", "olqy"], ["anqr", "ajqr", "ojqr"]),
        (Layout::Microsoft, ["aiq;", "alq;", "olq;"], ["anqr", "ajqr", "ojqr"]),
    ];
    for (layout, love, safe) in spellings {
        let cases = [love.map(|keys| (keys, "爱情")), safe.map(|keys| (keys, "安全"))].concat();
        assert_typed_on(layout, [&HANS, &HANS_LARGE], &cases);
    }
}

#[test]
fn a_zhuyin_syllable_with_its_tone_is_one_character() {
    let mut converter = Converter::new(&HANT);
    let mut tried = 0;
    for initial in "ㄓㄔㄕㄖㄗㄘㄙ".chars().map(String::from).chain([String::new()]) {
        for rest in ["ㄨ", "ㄨㄛ", "ㄨㄟ", "ㄨㄢ", "ㄨㄣ", "ㄨㄥ", "ㄢ", "ㄡ", "ㄜ"] {
            for tone in ['ˉ', 'ˊ', 'ˇ', 'ˋ'] {
                let input = format!("{initial}{rest}{tone}");
                // There is no such syllable as shong.
                if input.starts_with("ㄕㄨㄥ") {
                    continue;
                }
                for found in converter.convert(&input, &ConvertOptions::default()).unwrap() {
                    // Where no character is read so, the symbols stay.
                    assert!(
                        found.text.chars().count() == 1 || found.text == input,
                        "{input}: {}",
                        found.text
                    );
                    tried += 1;
                }
            }
        }
    }
    assert!(tried > 500);
}

#[test]
fn zhuyin_keys_come_in_any_order_and_a_second_tone_replaces_the_first() {
    let models = [&*HANT, &*HANT_LARGE];
    assert_typed_on(
        Layout::Zhuyin,
        models,
        &[
            ("us3lc3", "你好"),
            (",uv4v,u4", "謝謝"),
            ("gjo43rul43", "水餃"),
            ("gjo34rul364", "睡覺"),
            ("[su3cl3<{vu,4vu,4}>]", "「你好，『謝謝』。」"),
        ],
    );
    assert_hant(&[("ㄨㄛˇ˙ㄉㄜ", "我的")]);
    assert_typed_on(
        Layout::Eten,
        models,
        &[("ne3hz3", "你好"), (",x- vxo2", "中國"), ("cew4cew4<", "謝謝，")],
    );
    assert_typed_on(
        Layout::Hsu,
        models,
        &[
            ("nefhwf", "你好"),
            ("jxl gxhd", "中國"),
            ("ceejceej", "謝謝"),
            ("ldzs", "兒子"),
            ("m vumd,", "安全，"),
        ],
    );
}
