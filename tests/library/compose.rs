//! Composition and the user dictionary.

use crate::common::HANS;
use hanlattice::{CandidateKind, Composition, CompositionState, ConvertOptions, Converter, Layout};
use proptest::prelude::*;

fn start() -> (Converter, Composition) {
    let converter = Converter::new(&HANS);
    let composition = converter.compose(&ConvertOptions::default()).unwrap();
    (converter, composition)
}

/// Pages on until `text` is offered, and chooses it.
pub fn pick(composition: &mut Composition, text: &str) -> CompositionState {
    loop {
        let state = composition.state().clone();
        if let Some(index) = state.candidates.iter().position(|candidate| candidate.text == text) {
            return composition.choose(index).unwrap().clone();
        }
        assert!(state.has_next_page, "{text} is never offered");
        composition.set_page(state.page + 1);
    }
}

fn best(converter: &mut Converter, input: &str) -> String {
    converter.convert(input, &ConvertOptions::default()).unwrap().remove(0).text
}

#[test]
fn the_preedit_shows_syllables_and_the_caret() {
    let (_, mut composition) = start();
    assert_eq!(composition.type_keys("woaibeijing").unwrap().preedit, "wo ai bei jing");
    let state = composition.move_caret(-7);
    assert_eq!((state.caret, state.preedit_caret), (4, 5));
    composition.backspace();
    composition.backspace();
    assert_eq!(composition.type_keys("qu").unwrap().text, "我去北京");
    assert_eq!(composition.delete().input, "woqueijing");
    assert_eq!(composition.move_caret(99).caret, 10);
    assert_eq!(composition.commit_raw().committed, "woqueijing");

    let mut zhuyin =
        Converter::new(&HANS).compose(&ConvertOptions::default().layout(Layout::Zhuyin)).unwrap();
    assert_eq!(zhuyin.type_keys("su3cl3").unwrap().preedit, "ㄋㄧˇ ㄏㄠˇ");
}

#[test]
fn a_part_is_chosen_the_rest_converted_and_the_choice_undone() {
    let (_, mut composition) = start();
    composition.type_keys("beijinghenhao").unwrap();
    let state = pick(&mut composition, "背景");
    assert_eq!(
        (state.preedit.as_str(), state.text.as_str(), state.can_undo),
        ("背景hen hao", "背景很好", true)
    );
    assert_eq!(composition.undo().preedit, "bei jing hen hao");
    pick(&mut composition, "背景");
    assert_eq!(composition.choose(0).unwrap().committed, "背景很好");
    assert_eq!(composition.state().input, "");
}

#[test]
fn pages_reach_rare_characters_and_end() {
    let (_, mut composition) = start();
    composition.type_keys("yi").unwrap();
    let last = composition.set_page(usize::MAX).clone();
    assert!(last.page > 20 && !last.has_next_page && !last.candidates.is_empty());
    assert_eq!(composition.choose(9).unwrap_err().code(), "INVALID_ARGUMENT");
    composition.set_page(0);
    assert_eq!(pick(&mut composition, "懿").committed, "懿");
}

#[test]
fn next_words_follow_a_commit() {
    let (_, mut composition) = start();
    composition.type_keys("xiexie").unwrap();
    let state = composition.commit();
    assert!(state.candidates.iter().all(|candidate| candidate.kind == CandidateKind::Next));
    assert_eq!(pick(&mut composition, "你").committed, "你");
    assert!(composition.clear().candidates.is_empty());
}

/// The candidates on the page.
fn offered(state: &CompositionState) -> Vec<&str> {
    state.candidates.iter().map(|candidate| candidate.text.as_str()).collect()
}

#[test]
fn next_words_are_offered_only_when_likely_and_when_wanted() {
    let next = |keys, predict| {
        let options = ConvertOptions::default().predict(predict);
        let mut composition = Converter::new(&HANS).compose(&options).unwrap();
        composition.type_keys(keys).unwrap();
        offered(composition.commit()).join(" ")
    };
    assert!(next("shengri", true).contains("快乐") && next("zhonghuarenmin", true) == "共和国");
    assert_eq!([next("duibuqi", true), next("haode,", true), next("shengri", false)], ["", "", ""]);
}

#[test]
fn emoji_follow_their_words_and_are_not_learnt() {
    let (converter, mut composition) = start();
    assert_eq!(offered(composition.type_keys("haha").unwrap())[..2], ["哈哈", "😂"]);
    assert_eq!(pick(&mut composition, "😂").committed, "😂");
    assert_eq!(converter.export_dictionary().lines().count(), 1);
    composition.type_keys("sheshidu").unwrap();
    assert_eq!(pick(&mut composition, "℃").committed, "℃");
    let mut plain = converter.compose(&ConvertOptions::default().emoji(false)).unwrap();
    assert!(!offered(plain.type_keys("haha").unwrap()).contains(&"😂"));
}

#[test]
fn a_clock_gives_the_date_and_the_time() {
    let (_, mut composition) = start();
    assert!(!offered(composition.type_keys("rq").unwrap()).concat().contains('年'));
    composition.clear();
    composition.set_clock(|| 1_709_197_500);
    assert_eq!(
        offered(composition.type_keys("rq").unwrap())[2..4],
        ["2024年2月29日", "2024-02-29"]
    );
    composition.clear();
    composition.type_keys("sj").unwrap();
    assert_eq!(pick(&mut composition, "09:05").committed, "09:05");
}

#[test]
fn a_choice_at_the_caret_keeps_the_rest() {
    let (_, mut composition) = start();
    assert_eq!(composition.type_keys("tazaibeijinggongzuo").unwrap().text, "他在北京工作");
    assert_eq!(offered(composition.move_caret(-9))[..2], ["北京", "背景"]);
    let state = pick(&mut composition, "晶");
    assert_eq!(
        (state.preedit.as_str(), state.committed.as_str(), state.caret),
        ("他在北晶工作", "", 19)
    );
    // The caret now moves by characters, and the first choice outlasts a second.
    assert_eq!(composition.move_caret(-5).preedit_caret, "他".len());
    composition.move_caret(-1);
    assert_eq!(pick(&mut composition, "她").text, "她在北晶工作");
    assert_eq!(composition.undo().text, "他在北晶工作");
    assert_eq!(composition.type_keys("ma").unwrap().text, "他在北晶工作吗");
    assert_eq!(composition.choose(0).unwrap().committed, "他在北晶工作吗");
}

#[test]
fn any_character_can_be_reached_at_the_caret() {
    let (_, mut composition) = start();
    composition.type_keys("wojiaoyifan").unwrap();
    composition.move_caret(-5);
    assert!(pick(&mut composition, "懿").text.starts_with("我叫懿"));
}

#[test]
fn learning_respects_context_and_frequency() {
    let (mut converter, mut composition) = start();
    let mut after = |context: &str, input| {
        converter
            .convert(input, &ConvertOptions::default().context(context))
            .unwrap()
            .remove(0)
            .text
    };
    composition.type_keys("shi").unwrap();
    pick(&mut composition, "使");
    assert_eq!([after("", "shi"), after("他", "shi"), after("", "ta shi")], ["使", "是", "他是"]);
    composition.set_context("我在");
    composition.type_keys("beijing").unwrap();
    pick(&mut composition, "背景");
    assert_eq!([after("他在", "beijing"), after("我去", "beijing")], ["背景", "北京"]);
}

#[test]
fn picking_what_would_have_been_written_teaches_nothing() {
    let (converter, mut composition) = start();
    composition.type_keys("beijinghenda").unwrap();
    pick(&mut composition, "北京");
    composition.commit();
    assert_eq!(converter.export_dictionary().lines().count(), 1);
}

#[test]
fn a_version_2_dictionary_opens_whole() {
    let stored = include_str!("../fixtures/dictionary-v2.txt");
    let (mut converter, _) = start();
    assert_eq!(converter.import_dictionary(stored, false).unwrap().words, 3);
    assert_eq!(converter.export_dictionary(), stored);
    assert_eq!(best(&mut converter, "wjiang"), "W酱");
    let options = ConvertOptions::default().context("他");
    assert_eq!(converter.convert("shi", &options).unwrap()[0].text, "使");
}

#[test]
fn choices_and_new_words_are_learnt_and_forgotten() {
    let (mut converter, mut composition) = start();
    composition.type_keys("beijing").unwrap();
    pick(&mut composition, "背景");
    assert_eq!(best(&mut converter, "beijing"), "背景");

    composition.type_keys("luxiaoqi").unwrap();
    ["鹿", "筱", "祺"].iter().for_each(|text| _ = pick(&mut composition, text));
    assert_eq!(best(&mut converter, "woshiluxiaoqi"), "我是鹿筱祺");
    assert!(converter.forget_word("鹿筱祺") && !converter.forget_word("鹿筱祺"));
    assert!(converter.forget_word("背景"));
    assert_eq!(best(&mut converter, "beijing"), "北京");
}

#[test]
fn one_learnt_character_does_not_spoil_sentences() {
    let (mut converter, mut composition) = start();
    composition.type_keys("shi").unwrap();
    pick(&mut composition, "释");
    assert_eq!(
        [best(&mut converter, "shi"), best(&mut converter, "woshixuesheng")],
        ["释", "我是学生"]
    );
    assert_ne!(best(&mut converter, "shi2"), "释");
}

#[test]
fn words_that_were_lately_written_become_likelier_and_are_not_exported() {
    for (learn, expected) in [(true, "这个首饰"), (false, "这个手势")] {
        let mut converter = Converter::new(&HANS);
        let mut composition = converter.compose(&ConvertOptions::default().learn(learn)).unwrap();
        for _ in 0..30 {
            composition.type_keys("zuanshishoushi").unwrap();
            composition.commit();
        }
        assert_eq!(best(&mut converter, "zhegeshoushi"), expected);
        assert_eq!(converter.export_dictionary().lines().count(), 1);
    }
}

#[test]
fn it_can_be_told_not_to_learn() {
    let converter = Converter::new(&HANS);
    let mut composition = converter.compose(&ConvertOptions::default().learn(false)).unwrap();
    composition.type_keys("beijing").unwrap();
    pick(&mut composition, "背景");
    assert_eq!(converter.export_dictionary().lines().count(), 1);
}

#[test]
fn a_version_1_dictionary_opens_whole() {
    let stored = include_str!("../fixtures/dictionary-v1.txt");
    let (mut converter, _) = start();
    assert_eq!(converter.import_dictionary(stored, false).unwrap().words, 4);
    assert_eq!(converter.export_dictionary(), stored);
    assert_eq!(
        [best(&mut converter, "luxiaoqi"), best(&mut converter, "xiaolian")],
        ["鹿筱祺", "=_="]
    );
}

#[test]
fn a_bad_dictionary_is_named_and_changes_nothing() {
    let (mut converter, _) = start();
    converter.add_word("鹿筱祺", "").unwrap();
    let before = converter.export_dictionary();
    let error = converter
        .import_dictionary(&format!("{before}背景\tbei jing\tmany\t0\n"), true)
        .unwrap_err();
    assert!(
        error.code() == "DICTIONARY_INVALID" && error.to_string().contains("line 3"),
        "{error}"
    );
    assert_eq!(
        converter
            .import_dictionary(&before.replace("version 1", "version 4"), true)
            .unwrap_err()
            .code(),
        "FORMAT_NEWER"
    );
    assert_eq!(converter.export_dictionary(), before);
}

#[test]
fn rime_lists_import() {
    let list = "\u{FEFF}# Rime dictionary\r\n---\r\nname: mine\r\n...\r\n鹿筱祺\tlu xiao qi\t100\r\n砼构件\r\n珩磨机\thengmoji\t5%\r\n五笔\tggtt\r\n";
    let (mut converter, _) = start();
    let imported = converter.import_dictionary(list, false).unwrap();
    assert_eq!(
        (imported.words, &imported.skipped[..]),
        (3, &["line 8: its reading is neither pinyin nor zhuyin".to_owned()][..])
    );
    assert_eq!(
        ["luxiaoqi", "tonggoujian", "hengmoji"].map(|input| best(&mut converter, input)),
        ["鹿筱祺", "砼构件", "珩磨机"]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 120, rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]
    #[test]
    fn random_edits_agree_with_converting_afresh(
        edits in prop::collection::vec((0..9u8, "zhong|guo|xi|an|shi|ni|hao|[a-z]|[a-z]|[ ',.3A\"ㄓㄨˇ好😀ǎ]", -6..6isize), 1..30),
    ) {
        let (mut converter, _) = start();
        converter.add_word("希安", "xi an").unwrap();
        let mut composition = converter.compose(&ConvertOptions::default()).unwrap();
        for (action, keys, by) in edits {
            let state = match action {
                0 => composition.backspace(),
                1 => composition.delete(),
                2 => composition.move_caret(by),
                _ => composition.type_keys(&keys).unwrap(),
            };
            let mut afresh = converter.compose(&ConvertOptions::default()).unwrap();
            let expected = afresh.type_keys(&state.input).unwrap();
            prop_assert_eq!(&state.preedit, &expected.preedit);
            // Once the caret has moved inside the keys, the candidates are for the word there.
            let inside = action == 2 && state.caret < state.input.len();
            prop_assert!(inside && !state.candidates.is_empty() || state.candidates == expected.candidates);
            let whole = converter.convert(&state.input, &ConvertOptions::default()).unwrap();
            prop_assert_eq!(&state.text, whole.first().map_or("", |best| &best.text));
            prop_assert!(state.input.is_char_boundary(state.caret) && state.preedit.is_char_boundary(state.preedit_caret));
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: proptest::test_runner::RngSeed::Fixed(2), ..Default::default() })]
    #[test]
    fn any_mix_of_choices_and_edits_commits_the_text_shown(
        layout in prop::sample::select(vec![Layout::Pinyin, Layout::Zhuyin, Layout::Hsu]),
        edits in prop::collection::vec((0..10u8, "zhong|guo|xi|shi|hao|bug|su3|nef|[a-z]|[ ',.34A@ㄓˇ好😀]", -6..6isize), 1..30),
    ) {
        let options = ConvertOptions::default().layout(layout);
        let mut composition = Converter::new(&HANS).compose(&options).unwrap();
        for (action, keys, by) in edits {
            let count = composition.state().candidates.len();
            let state = match action {
                0 => composition.backspace(),
                1 => composition.undo(),
                2 | 3 => composition.move_caret(by),
                4 | 5 if count > 0 => composition.choose(by.unsigned_abs() % count).unwrap(),
                _ => composition.type_keys(&keys).unwrap(),
            };
            prop_assert!(state.input.is_char_boundary(state.caret) && state.preedit.is_char_boundary(state.preedit_caret));
        }
        let shown = composition.state().text.clone();
        prop_assert_eq!(&composition.commit().committed, &shown);
    }
}

#[test]
fn an_early_edit_of_many_initials_agrees_with_converting_afresh() {
    let (mut converter, mut composition) = start();
    composition.type_keys(&"zjsy".repeat(30)).unwrap();
    composition.move_caret(-100);
    let state = composition.type_keys("ai").unwrap();
    assert_eq!(state.text, best(&mut converter, &state.input));
}

#[test]
fn words_added_in_a_row_are_all_counted_and_found() {
    let (mut converter, _) = start();
    for word in ["鹿筱祺", "砼构件", "鹿筱祺", "珩磨机"] {
        converter.add_word(word, "").unwrap();
    }
    assert!(converter.forget_word("珩磨机"));
    converter.add_word("鹿筱祺", "").unwrap();
    let export = converter.export_dictionary();
    let counts: Vec<Vec<&str>> =
        export.lines().skip(1).map(|row| row.split('\t').step_by(2).collect()).collect();
    assert_eq!(counts, [["鹿筱祺", "3"], ["砼构件", "1"]]);
    assert_eq!(best(&mut converter, "tonggoujian"), "砼构件");
}
