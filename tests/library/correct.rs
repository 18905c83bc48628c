//! Spelling correction, on the shipped models. A regression test is one line.

use crate::common::{HANS, HANS_LARGE, HANT, HANT_LARGE, bytes};
use hanlattice::{CheckOptions, Corrector, ErrorKind, LanguageModel, Script, SpellingModel};

fn corrector(language: &LanguageModel) -> Corrector {
    let name = if language.script() == Script::Hans { "spell-hans" } else { "spell-hant" };
    Corrector::new(language, &SpellingModel::from_bytes(bytes(name)).unwrap()).unwrap()
}

fn usual() -> CheckOptions {
    CheckOptions::default()
}

/// Asserts with both sizes of model that each text comes out with every `[typed>meant]` mended.
#[track_caller]
fn corrects(models: [&LanguageModel; 2], cases: &[&str]) {
    for mut corrector in models.map(corrector) {
        for case in cases {
            let side = |side: usize| {
                case.split(['[', ']'])
                    .enumerate()
                    .map(
                        |(at, part)| {
                            if at % 2 == 1 { part.split('>').nth(side).unwrap() } else { part }
                        },
                    )
                    .collect::<String>()
            };
            assert_eq!(corrector.correct(&side(0), &usual()).unwrap(), side(1));
        }
    }
}

#[track_caller]
fn hans(cases: &[&str]) {
    corrects([&HANS, &HANS_LARGE], cases);
}

#[track_caller]
fn hant(cases: &[&str]) {
    corrects([&HANT, &HANT_LARGE], cases);
}

#[test]
fn each_channel_finds_its_errors_and_is_a_switch() {
    let cases = [
        (ErrorKind::Sound, "他们在图书官里看书。", "他们在图书馆里看书。"),
        (ErrorKind::Shape, "我们己经完成了任务。", "我们已经完成了任务。"),
        (ErrorKind::Doubled, "这个问题问题非常重要。", "这个问题非常重要。"),
        (ErrorKind::Swapped, "我们要保护境环。", "我们要保护环境。"),
        (ErrorKind::Particle, "他跑的很快。", "他跑得很快。"),
        (ErrorKind::Cangjie, "请你帮我解决这个间题。", "请你帮我解决这个问题。"),
        (ErrorKind::Learnt, "我们因该早一点出发。", "我们应该早一点出发。"),
        (ErrorKind::Missing, "周末我们去博馆参观。", "周末我们去博物馆参观。"),
        (ErrorKind::Extra, "请把这份材的料交给经理。", "请把这份材料交给经理。"),
        (ErrorKind::Script, "我们明天坐火車去学校。", "我们明天坐火车去学校。"),
        (ErrorKind::Stock, "这次胜利真是出类拔粹。", "这次胜利真是出类拔萃。"),
    ];
    let mut corrector = corrector(&HANS_LARGE);
    for (kind, typed, meant) in cases {
        assert_eq!(corrector.correct(typed, &usual()).unwrap(), meant);
        let found = corrector.check(typed, &usual().errors([kind]).threshold(0.2)).unwrap();
        assert_eq!(found.iter().map(|finding| finding.kind).collect::<Vec<_>>(), [kind], "{typed}");
        assert_eq!(corrector.correct(typed, &usual().errors([])).unwrap(), typed);
    }
}

#[test]
fn any_number_of_errors_in_both_scripts() {
    hans(&[
        "我[门>们][因>应]该去图书[官>馆]，你[门>们]也[因>应]该去。",
        "这件事[根>跟]我没有关[细>系]。",
    ]);
    hant(&["他[己>已]經走了，我也[己>已]經吃飽了。", "這個[間>問]題很[種>重]要。"]);
}

#[test]
fn a_whole_word_of_the_same_sound() {
    let found =
        corrector(&HANS_LARGE).check("我们要保护生态幻镜。", &usual().threshold(0.2)).unwrap();
    assert_eq!(
        (found[0].original.as_str(), found[0].suggestions[0].text.as_str()),
        ("幻镜", "环境")
    );
}

#[test]
fn names_numbers_and_rare_characters_are_left_alone() {
    hans(&[
        "这份材料是李因明和张晓岚准备的。",
        "请把文件交给陈家庭医生和周杰。",
        "增长了12.5%，达到三百四十七万，GDP排第二。",
        "他姓仝，住在硚口区。",
    ]);
    hant(&["昨天林怡君和黃建宏來過。"]);
}

#[test]
fn code_and_addresses_are_left_alone() {
    hans(&[
        "见https://example.org/我们因该 和`我们因该`，我们[因>应]该看。",
        "```\r\n我们因该先吃饭\r\n```\r\n我们[因>应]该先吃饭",
        "写信给因该先@example.org吧",
    ]);
}

#[test]
fn a_guard_hides_only_what_it_guards() {
    hans(&[
        "网速有5MB/s我们[因>应]该够用",
        "用TCP/IP协议[因>应]该比A/B测试简单",
        "每小时60km/小时你[因>应]该慢一点",
        "@lily你[因>应]该先休息",
        "@阿美你们[因>应]该先休息",
        "@我们因该 你们[因>应]该先休息",
        "写信给li@example.org就[因>应]该有回音",
        "打开https://example.org/a我们[因>应]该能看到",
        "我们[因>应]该先打开这份因该.txt",
        "文件在docs/我们因该/a.md和C:\\我们因该 里，你[因>应]该看看",
    ]);
    let mut corrector = corrector(&HANS);
    corrector.add_correction("甲方", "客户").unwrap();
    assert_eq!(
        corrector.correct("I/O由甲方负责，`甲方`\n這是甲方的問題", &usual()).unwrap(),
        "I/O由客户负责，`甲方`\n這是客户的問題"
    );
}

#[test]
fn one_real_word_for_another() {
    hans(&[
        "我先走了，改天[在>再]见面吧。",
        "你把我的钥匙放在[那>哪]里了？",
        "我把钥匙放在那里了。",
        "外面太阳大，记得[带>戴]上帽子和墨镜。",
        "宪法保障公民的基本权[力>利]。",
        "输入密码就能登[陆>录]邮箱。",
        "台风将在福建沿海登陆。",
        "群众向有关部门反[应>映]了这个问题。",
        "他今天起[的>得]特别早。",
    ]);
    hant(&["我先走了，改天[在>再]見面吧。", "這是我[得>的]書。"]);
}

#[test]
fn a_stock_misspelling_is_found_between_words_and_says_why() {
    hans(&[
        "他们[按>安]装了新系统。",
        "我们要再接再[励>厉]。",
        "报社发布署名文章。",
        "电路里有脉冲电流。",
    ]);
    hant(&["他迫不[急>及]待地打開禮物。", "這部份的帳號很重要。", "媽媽去剪頭[發>髮]了。"]);
    let found = corrector(&HANS).check("他已经走头无路，只好去图书官。", &usual()).unwrap();
    assert_eq!(
        found.iter().map(|finding| finding.reason.as_deref()).collect::<Vec<_>>(),
        [Some("“走头无路”应写作“走投无路”：“投”是投奔的意思。"), None]
    );
}

#[test]
fn a_character_is_missing_or_extra_or_both_are_wrong() {
    hans(&["他在体[>育]馆打篮球。", "这是他[的的>的]手机。", "请把[汁负>支付]密码告诉我。"]);
}

#[test]
fn a_doubtful_error_is_offered_at_a_lower_threshold() {
    for (language, typed, meant) in [
        (&HANS, "这首歌她唱的真好听。", "这首歌她唱得真好听。"),
        (&HANT, "這首歌她唱的真好聽。", "這首歌她唱得真好聽。"),
        (&HANT, "他今天起的特別早。", "他今天起得特別早。"),
        (&HANT_LARGE, "孩子們玩的很開心。", "孩子們玩得很開心。"),
        (&HANS, "我想喝一杯啡。", "我想喝一杯咖啡。"),
        (&HANT_LARGE, "他在體館打籃球。", "他在體育館打籃球。"),
    ] {
        assert_eq!(corrector(language).correct(typed, &usual().threshold(0.1)).unwrap(), meant);
    }
}

#[test]
fn reduplication_and_colloquial_words_are_correct() {
    hans(&[
        "这件事我们再商量商量。",
        "你出去活动活动吧。",
        "这家店小贵小贵的。",
        "吃完饭去散散步，聊聊天。",
        "让我再想想。",
        "这事儿贼拉麻烦，咱别瞎折腾了。",
        "[我们我们>我们]明天去北京。",
        "他[已经已经>已经]回家了。",
    ]);
    hant(&["你幫我打聽打聽。", "大家一起討論討論。"]);
}

#[test]
fn a_name_that_sounds_like_a_word_is_a_name() {
    hans(&["张经礼今天没有来上班。", "我的同学叫王文铭。", "这是刘建康的书。"]);
}

#[test]
fn the_script_of_a_text_is_told() {
    for corrector in [&HANS, &HANT].map(|language| corrector(language)) {
        assert_eq!(
            ["这是简体", "這是繁體", "你好 hello", "他拿着這個"]
                .map(|text| corrector.script_of(text)),
            [Some(Script::Hans), Some(Script::Hant), None, Some(Script::Hant)]
        );
    }
}

#[test]
fn codes_cover_big5_and_hong_kong() {
    for mut corrector in [&HANS, &HANT].map(|language| corrector(language)) {
        let codes = corrector.codes("着裏嘅龘咗").unwrap();
        assert!(codes.iter().all(|codes| !codes.cangjie.is_empty()), "{codes:?}");
        assert_eq!(codes[0].cangjie[0], "tqbu");
    }
}

#[test]
fn variants_and_the_other_script_are_left_alone() {
    hant(&["臺灣和台灣都對，家裡和家裏也是。", "他在里長辦公室後面吃乾麵。", "我们因该先吃饭。"]);
    hans(&["他們因該已經到學校了。"]);
}

#[test]
fn offsets_slice_the_text() {
    let text = "𠀀😀他说：“我们因该走了。”\r\n\t“好！”";
    let found = corrector(&HANS).check(text, &usual()).unwrap();
    assert_eq!(
        found.iter().map(|finding| &text[finding.start..finding.end]).collect::<Vec<_>>(),
        ["因"]
    );
}

#[test]
fn a_higher_threshold_is_quieter() {
    let (mut corrector, text) = (corrector(&HANS), "我们因该去。他在说一遍。她做在那里。");
    let all = corrector.check(text, &usual().threshold(0.02)).unwrap();
    let least = all.iter().map(|finding| finding.suggestions[0].confidence).fold(1.0, f64::min);
    let counts = [least - 0.001, least + 0.001, 1.0]
        .map(|threshold| corrector.check(text, &usual().threshold(threshold)).unwrap().len());
    assert_eq!(counts, [3, 2, 0]);
    assert_eq!(
        corrector.check(text, &usual().threshold(2.0)).unwrap_err().code(),
        "INVALID_ARGUMENT"
    );
}

#[test]
fn users_allow_correct_and_ignore() {
    let (mut corrector, text) = (corrector(&HANS), "我们因该先吃饭，你也因该休息。请先登陆。");
    corrector.add_correction("登陆", "登录").unwrap();
    let found = corrector.check(text, &usual()).unwrap();
    assert_eq!((found.len(), found[2].kind), (3, ErrorKind::User));
    corrector.ignore(text, found[0].start..found[0].end).unwrap();
    assert_eq!(
        corrector.correct(&format!("好的。{text}"), &usual()).unwrap(),
        "好的。我们因该先吃饭，你也应该休息。请先登录。"
    );
    corrector.allow("因该").unwrap();
    assert!(corrector.remove_word("登陆"));
    assert_eq!(corrector.correct(text, &usual()).unwrap(), text);
}

#[test]
fn checking_after_an_edit_equals_checking_afresh() {
    let mut used = corrector(&HANS);
    used.check("我们因该先吃饭，再去图书官。", &usual()).unwrap();
    let edited = "好，我们因该先吃饭，再去图书官看书。";
    assert_eq!(
        used.check(edited, &usual()).unwrap(),
        corrector(&HANS).check(edited, &usual()).unwrap()
    );
}

#[test]
fn alternatives_replace_exactly_one_character() {
    let typed = "這個間題，很重要";
    for kind in [ErrorKind::Cangjie, ErrorKind::Cangjie3, ErrorKind::Cangjie5] {
        let found = corrector(&HANT).alternatives(typed, &usual().errors([kind])).unwrap();
        assert_eq!((found.len(), found[0].text.as_str()), (5, "這個問題，很重要"));
        assert!(found.iter().all(|found| {
            found.text.chars().zip(typed.chars()).filter(|(a, b)| a != b).count() == 1
        }));
    }
    assert_eq!(corrector(&HANT).alternatives("", &usual()).unwrap(), []);
}

#[test]
fn a_sentence_may_have_any_number_of_the_users_words() {
    let mut corrector = corrector(&HANS);
    corrector.add_correction("帐号", "账号").unwrap();
    corrector.allow("因该的").unwrap();
    let found = corrector.check(&"帐号，因该的，我们因该走，".repeat(50_000), &usual()).unwrap();
    assert_eq!(found.len(), 100_000);
    assert!(
        found.chunks(2).all(|two| (&two[0].original[..], &two[1].original[..]) == ("帐号", "因"))
    );
    assert!(found.is_sorted_by(|a, b| a.end <= b.start));
}
