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
