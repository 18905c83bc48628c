//! Input as people type it, on the shipped models. A regression test is one line.

use crate::common::{HANS, HANS_LARGE, HANT, HANT_LARGE};
use hanlattice::{ConvertOptions, Converter, Fuzzy, LanguageModel, Layout};

pub fn texts(model: &LanguageModel, input: &str, options: &ConvertOptions) -> Vec<String> {
    Converter::new(model)
        .convert(input, options)
        .unwrap()
        .into_iter()
        .map(|found| found.text)
        .collect()
}

/// Asserts with both sizes of model that each input's first result is the text beside it.
#[track_caller]
pub fn assert_best(models: [&LanguageModel; 2], options: ConvertOptions, cases: &[(&str, &str)]) {
    for (model, (input, expected)) in
        models.iter().flat_map(|model| cases.iter().map(move |case| (model, case)))
    {
        assert_eq!(texts(model, input, &options)[0], *expected, "{input}");
    }
}

#[track_caller]
pub fn assert_hans(cases: &[(&str, &str)]) {
    assert_best([&HANS, &HANS_LARGE], ConvertOptions::default(), cases);
}

#[track_caller]
pub fn assert_hant(cases: &[(&str, &str)]) {
    assert_best([&HANT, &HANT_LARGE], ConvertOptions::default(), cases);
}

/// Whether `text` is among the ten best conversions of `input`.
fn is_offered(input: &str, text: &str) -> bool {
    texts(&HANS, input, &ConvertOptions::default().limit(10)).iter().any(|found| found == text)
}

#[test]
fn every_split_is_offered_and_the_language_model_chooses() {
    assert!(is_offered("kuai", "酷爱") && is_offered("kuai", "快"));
    assert!(is_offered("mingan", "敏感") && is_offered("mingan", "命案"));
    assert_hans(&[("wohenanjing", "我很安静"), ("zheshiyigeren", "这是一个人")]);
}

#[test]
fn separators_force_a_split() {
    assert_hans(&[("ji'e", "饥饿"), ("ji’e", "饥饿"), ("ku ai", "酷爱"), ("  ni   hao ", "你好")]);
    assert!(!is_offered("ji'e", "接"));
}

#[test]
fn u_v_and_umlaut_all_serve() {
    assert_hans(&[
        ("celve", "策略"),
        ("celue", "策略"),
        ("celüe", "策略"),
        ("nvhai", "女孩"),
        ("nühai", "女孩"),
        ("xvyao", "需要"),
    ]);
}

#[test]
fn final_r_and_interjections() {
    assert_hans(&[("yidianr", "一点儿"), ("nizainar", "你在哪儿"), ("haha", "哈哈")]);
    assert!(is_offered("en", "嗯") && is_offered("aiyo", "哎哟"));
}

#[test]
fn capitals_full_width_letters_and_accents() {
    assert_hans(&[
        ("Zhongguo", "中国"),
        ("WoAiZhongGuo", "我爱中国"),
        ("ｎｉｈａｏ", "你好"),
        ("Shànghǎi", "上海"),
        ("lu\u{308}\u{300}se\u{300}", "绿色"),
    ]);
}

#[test]
fn tones_narrow_the_result() {
    assert_hans(&[
        ("shui3jiao3", "水饺"),
        ("shui4jiao4", "睡觉"),
        ("shuǐjiǎo", "水饺"),
        ("yan3 jing4", "眼镜"),
        ("yi2 ge5", "一个"),
        ("woxiangmai4dongxi", "我想卖东西"),
        ("ni3hao", "你好"),
        ("dong1xi1", "东西"),
    ]);
    assert!(!is_offered("shui3jiao3", "睡觉"));
    assert_hant(&[("ㄕㄨㄟˇㄐㄧㄠˇ", "水餃"), ("ㄕㄨㄟˋㄐㄧㄠˋ", "睡覺"), ("ㄨㄛˇ ˙ㄉㄜ", "我的")]);
}

#[test]
fn a_reading_belongs_to_the_word() {
    assert_hans(&[("yinyue", "音乐"), ("chongqing", "重庆"), ("kuaiji", "会计")]);
    assert!(
        !is_offered("yinle", "音乐")
            && !is_offered("zhongqing", "重庆")
            && !is_offered("changda", "长大")
    );
}

#[test]
fn taiwan_has_its_own_readings_and_words() {
    assert_hant(&[
        ("ㄌㄜㄙㄜㄔㄜ", "垃圾車"),
        ("ruanti", "軟體"),
        ("ㄨㄛㄇㄣㄑㄩㄊㄞㄅㄟ", "我們去台北"),
    ]);
}

#[test]
fn unfinished_syllables_and_initials() {
    assert_hans(&[
        ("dianna", "电脑"),
        ("pengy", "朋友"),
        ("weishenm", "为什么"),
        ("wsm", "为什么"),
        ("bjing", "北京"),
        ("jintiantqhenhao", "今天天气很好"),
    ]);
    assert!(is_offered("zg", "中国") && is_offered("zhg", "中国"));
    assert_hant(&[("ㄨㄟㄕㄇ", "為什麼")]);
}

#[test]
fn each_fuzzy_pair_is_a_switch() {
    let pairs = [
        (Fuzzy::ZZh, "zongguoren", "中国人"),
        (Fuzzy::CCh, "cifanle", "吃饭了"),
        (Fuzzy::SSh, "sanghaisi", "上海市"),
        (Fuzzy::NL, "liulai", "牛奶"),
        (Fuzzy::RL, "lenminbi", "人民币"),
        (Fuzzy::FH, "heijichang", "飞机场"),
        (Fuzzy::KG, "gafeiguan", "咖啡馆"),
        (Fuzzy::AnAng, "banzhu", "帮助"),
        (Fuzzy::EnEng, "penyoumen", "朋友们"),
        (Fuzzy::InIng, "dianyinyuan", "电影院"),
        (Fuzzy::IanIang, "piaoliande", "漂亮的"),
        (Fuzzy::UanUang, "guandongsheng", "广东省"),
    ];
    for (pair, input, expected) in pairs {
        let with = |pairs: &[Fuzzy]| {
            texts(&HANS, input, &ConvertOptions::default().fuzzy(pairs.to_vec()).limit(2))
                .contains(&expected.into())
        };
        assert!(with(&[pair]) && !with(&[]), "{input}");
    }
}

#[test]
fn slips_are_mended_but_never_beat_an_exact_reading() {
    assert_hans(&[("zhnogguoren", "中国人"), ("woxihuamni", "我喜欢你"), ("pegnyoumen", "朋友们")]);
    let (on, off) = (ConvertOptions::default(), ConvertOptions::default().typos(false));
    assert_ne!(texts(&HANS, "zhnogguoren", &off)[0], "中国人");
    for exact in ["dianmao", "mihao", "zhongguoreng", "woaibeijin"] {
        assert_eq!(texts(&HANS, exact, &on), texts(&HANS, exact, &off));
    }
}

#[test]
fn other_layouts() {
    let typed = |layout, cases| {
        assert_best([&HANS, &HANS_LARGE], ConvertOptions::default().layout(layout), cases)
    };
    typed(
        Layout::Xiaohe,
        &[
            ("woaibwjk", "我爱北京"),
            ("vsgorf", "中国人"),
            ("ulul", "双双"),
            ("anqr", "安全"),
            ("pgy", "朋友"),
        ],
    );
    typed(Layout::Ziranma, &[("woaibzjy", "我爱北京"), ("vsgorf", "中国人"), ("xtxc", "学校")]);
    typed(Layout::Microsoft, &[("woolbzj;", "我爱北京"), ("nyhl", "女孩"), ("orqx", "而且")]);
    assert_best(
        [&HANT, &HANT_LARGE],
        ConvertOptions::default().layout(Layout::Zhuyin),
        &[("su3cl3", "你好"), ("rup wu0 <vu,4vu,4", "今天，謝謝")],
    );
}

#[test]
fn what_is_not_pinyin_passes_through() {
    assert_hans(&[
        ("woyongGPSdaohang", "我用GPS导航"),
        ("2024nian", "2024年"),
        ("dayue3.14", "大约3.14"),
        ("nihao😀", "你好😀"),
        ("NEW YORK", "NEW YORK"),
        ("我在beijing", "我在北京"),
        ("womaile3benshu", "我买了3本书"),
    ]);
    assert_hant(&[("ㄋㄧㄏㄠ★ㄒㄧㄝㄒㄧㄝ", "你好★謝謝")]);
    assert!(texts(&HANS, "", &ConvertOptions::default()).is_empty());
}

#[test]
fn punctuation_becomes_chinese() {
    assert_hans(&[("nihao, shijie!", "你好，世界！"), ("\"nihao\"(xiexie).", "“你好”（谢谢）。")]);
    assert_hant(&[("\"nihao\"", "「你好」")]);
    assert_best(
        [&HANS, &HANS_LARGE],
        ConvertOptions::default().punctuation(false),
        &[("nihao,", "你好,")],
    );
}

#[test]
fn context_changes_the_choice() {
    let after = |context: &str, input| {
        texts(&HANS_LARGE, input, &ConvertOptions::default().context(context)).remove(0)
    };
    assert_eq!(
        [after("他是一名中学", "jiaoshi"), after("学生们走进", "jiaoshi")],
        ["教师", "教室"]
    );
    // Each of these pairs is one word to the model.
    assert_eq!(
        [after("他", "shi"), after("你", "shi"), after("祝你生日", "kuaile")],
        ["是", "是", "快乐"]
    );
    assert_eq!(after("他说：“好", "\""), "”");
}

#[test]
fn segments_cover_the_input() {
    let input = " wo ài😀Beijing ";
    for found in Converter::new(&HANS).convert(input, &ConvertOptions::default()).unwrap() {
        assert_eq!(
            found
                .segments
                .iter()
                .map(|segment| &input[segment.start..segment.end])
                .collect::<String>(),
            input
        );
        assert_eq!(
            found.segments.iter().map(|segment| segment.text.as_str()).collect::<String>(),
            found.text
        );
    }
}

#[test]
fn a_long_input_converts_as_its_sentences_do() {
    let input = "jintiantianqihenhao,women qu gongyuan wan.".repeat(70);
    let found = Converter::new(&HANS).convert(&input, &ConvertOptions::default().limit(2)).unwrap();
    assert_eq!(found[0].text, "今天天气很好，我们去公园玩。".repeat(70));
    assert_eq!(
        found[1]
            .segments
            .iter()
            .map(|segment| &input[segment.start..segment.end])
            .collect::<String>(),
        input
    );
}

#[test]
fn the_limit_only_cuts_the_results_short() {
    for input in ["xian", "yinxing", "zg", "womenyiqiquchifan", "zhongg"] {
        let all = texts(&HANS, input, &ConvertOptions::default().limit(30));
        for limit in [1, 2, 3, 5, 10] {
            assert_eq!(
                texts(&HANS, input, &ConvertOptions::default().limit(limit)),
                all[..limit],
                "{input}"
            );
        }
    }
}
