//! Abbreviations, on the shipped models.

use crate::common::{HANS, bytes};
use hanlattice::{AbbreviateOptions, AbbreviationModel, Abbreviator, Region, Script, Source};
use std::sync::LazyLock;

static ZH: LazyLock<AbbreviationModel> =
    LazyLock::new(|| AbbreviationModel::from_bytes(bytes("abbr-zh")).unwrap());

fn chinese() -> Abbreviator {
    Abbreviator::chinese(&ZH, &HANS, Script::Hans).unwrap()
}

fn english() -> Abbreviator {
    Abbreviator::english(&AbbreviationModel::from_bytes(bytes("abbr-en")).unwrap()).unwrap()
}

fn usual() -> AbbreviateOptions {
    AbbreviateOptions::default()
}

fn predicted() -> AbbreviateOptions {
    usual().dictionary(false)
}

fn defined(abbreviator: &mut Abbreviator, text: &str) -> Vec<String> {
    let found = abbreviator.definitions(text).unwrap();
    assert!(found.iter().all(|found| text[found.start..found.end] == found.short));
    found.iter().map(|found| format!("{}={}", found.short, found.full)).collect()
}

fn annotated(abbreviator: &mut Abbreviator, text: &str) -> Vec<String> {
    let found = abbreviator.annotate(text, &usual()).unwrap();
    assert!(found.iter().all(|found| text[found.start..found.end] == found.short));
    found.iter().map(|found| format!("{}={}", found.short, found.full)).collect()
}

#[test]
fn phrases_and_names_are_abbreviated_in_their_own_script() {
    let cases = [
        ("滑雪协会", "滑协"),
        ("環境監測", "環監"),
        ("杭州蓝鲸网络科技有限公司", "蓝鲸"),
        ("臺灣電力", "臺電"),
    ];
    for (full, start) in cases {
        let found = chinese().suggest(full, &predicted().limit(3)).unwrap();
        assert!(found.iter().any(|found| found.text.starts_with(start)), "{full}: {found:?}");
        assert!(found.iter().all(|found| found.source == Source::Model));
        assert!(
            found.is_sorted_by(|a, b| a.probability >= b.probability)
                && found.iter().map(|found| found.probability).sum::<f64>() <= 1.0
        );
        assert_eq!(
            found[0].kept.iter().flat_map(|&at| full[at..].chars().next()).collect::<String>(),
            found[0].text
        );
    }
}

#[test]
fn some_phrases_have_none() {
    for full in ["", "hello", "好", "三氧化二铁", "马尔可夫链"] {
        assert_eq!(chinese().suggest(full, &usual()).unwrap(), [], "{full}");
    }
    assert!(!chinese().suggest("三氧化二铁", &usual().force(true)).unwrap().is_empty());
    // This has none either, but the model is only sure enough to trust no guess.
    let guesses = chinese().suggest("抗原决定簇", &usual()).unwrap();
    assert!(guesses.iter().all(|guess| guess.probability < 0.25), "{guesses:?}");
}

#[test]
fn the_longest_full_form_is_answered_and_a_longer_refused() {
    let full = "国家发展改革研究中心".repeat(20);
    assert_eq!(chinese().suggest(&full, &usual().force(true)).unwrap().len(), 5);
    assert_eq!(english().suggest(&"very long name ".repeat(13), &usual()).unwrap().len(), 5);
    assert_eq!(chinese().suggest(&(full + "会"), &usual()).unwrap_err().code(), "TOO_LARGE");
}

#[test]
fn known_pairs_cover_what_cannot_be_derived() {
    let mut abbreviator = chinese();
    let best = abbreviator.expand("滬", &usual()).unwrap().remove(0);
    assert_eq!(
        (best.text.as_str(), best.source, best.gloss.is_some()),
        ("上海", Source::Dictionary, true)
    );
    assert!(
        abbreviator
            .suggest("上海", &usual())
            .unwrap()
            .iter()
            .any(|found| found.text == "沪" && found.kept.is_empty())
    );
    assert!(
        abbreviator.expand("沪", &predicted()).unwrap().iter().all(|found| found.text != "上海")
    );

    abbreviator.add_pair("北大", "北海道大学").unwrap();
    let best = abbreviator.expand("北大", &usual()).unwrap().remove(0);
    assert_eq!((best.text.as_str(), best.source), ("北海道大学", Source::User));
    assert!(abbreviator.remove_pair("北大", "北海道大學"));
    assert_eq!(abbreviator.expand("北大", &usual()).unwrap()[0].text, "北京大学");
}

#[test]
fn unseen_abbreviations_are_expanded_in_their_own_script() {
    for (short, full) in [("滑协", "滑雪协会"), ("環監", "環境監測"), ("質檢員", "質量檢驗員")]
    {
        let found = chinese().expand(short, &predicted().limit(10)).unwrap();
        assert!(found.iter().any(|found| found.text == full), "{short}: {found:?}");
    }
    let mut traditional = Abbreviator::chinese(&ZH, &HANS, Script::Hant).unwrap();
    assert_eq!(traditional.expand("北大", &usual()).unwrap()[0].text, "北京大學");
}

#[test]
fn context_chooses_among_senses() {
    let sense =
        |short, context| chinese().expand(short, &usual().context(context)).unwrap().remove(0).text;
    assert!(sense("人大", "她考上了人大，想当律师。").ends_with("大学"));
    assert!(sense("人大", "人大常委会审议通过了这部法律。").ends_with("代表大会"));
    assert_eq!(sense("南大", "南昌大学今天开学，南大的新生很多。"), "南昌大学");
}

#[test]
fn annotation_flags_abbreviations_and_not_ordinary_words() {
    let mut abbreviator = chinese();
    assert_eq!(annotated(&mut abbreviator, "😀他在北大學習。"), ["北大=北京大學"]);
    assert_eq!(
        annotated(&mut abbreviator, "东北大部分地区下雪，工人和工作人员的生活没有受到影响。"),
        [""; 0]
    );
    assert_eq!(
        annotated(&mut abbreviator, "西安交通大学成立已久。西安交大的学生很多。"),
        ["西安交大=西安交通大学"]
    );
    assert_eq!(
        annotated(&mut abbreviator, "北方大剧院（以下简称“北大”）开业了，北大很新。"),
        ["北大=北方大剧院"; 2]
    );
}

#[test]
fn chinese_definitions_are_found() {
    let cases = [
        ("根据国家海洋研究中心（以下简称“海研中心”）的报告", "海研中心=国家海洋研究中心"),
        ("依據《森林保護條例》（下稱條例）辦理", "條例=森林保護條例"),
        ("云岭理工大学，简称云理工，是一所学校。", "云理工=云岭理工大学"),
        ("海研所是海洋研究所的简称。", "海研所=海洋研究所"),
        ("海研所（全称海洋研究所）成立了", "海研所=海洋研究所"),
        ("他加入了滑雪协会（滑协）。", "滑协=滑雪协会"),
        ("据世界贸易组织（WTO）统计", "WTO=世界贸易组织"),
    ];
    for (text, expected) in cases {
        assert_eq!(defined(&mut chinese(), text), [expected]);
    }
    assert_eq!(defined(&mut chinese(), "他来了（昨天），我们（三人）很高兴。"), [""; 0]);
}

#[test]
fn english_abbreviations_have_their_case() {
    for (full, short) in [
        ("magnetic resonance imaging", "MRI"),
        ("messenger RNA", "mRNA"),
        ("Bureau of Land Management", "BLM"),
    ] {
        assert_eq!(english().suggest(full, &predicted()).unwrap()[0].text, short);
    }
}

#[test]
fn english_definitions_serve_expansion_and_annotation() {
    let text = "We used a hidden Markov model (HMM) and SVM (support vector machine) scores (p < 0.05). Both HMMs won (see below).";
    assert_eq!(
        defined(&mut english(), text),
        ["HMM=hidden Markov model", "SVM=support vector machine"]
    );
    assert_eq!(annotated(&mut english(), text).last().unwrap(), "HMMs=hidden Markov model");
    assert_eq!(english().expand("HMM", &usual().context(text)).unwrap()[0].source, Source::Context);
    assert_eq!(english().expand("WTO", &usual()).unwrap()[0].text, "World Trade Organization");
    assert_eq!(english().expand("QQZ", &usual()).unwrap(), []);
}

#[test]
fn what_a_text_wrote_comes_back_as_written() {
    let mut abbreviator = chinese();
    let defining = "范仲淹紀念館（簡稱范館）開幕，范館很大。";
    assert_eq!(annotated(&mut abbreviator, defining), ["范館=范仲淹紀念館"; 2]);
    let mut first = |short, context| {
        abbreviator.expand(short, &usual().context(context)).unwrap().remove(0).text
    };
    assert_eq!(first("范館", defining), "范仲淹紀念館");
    assert_eq!(first("星科", "星河（臺北）科技（簡稱星科）成立了。"), "星河（臺北）科技");
    // The full form is only mentioned, and a dictionary knows it.
    assert_eq!(first("台大", "臺灣大學今天開學，台大的新生很多。"), "臺灣大學");
    assert_eq!(
        annotated(&mut abbreviator, "臺灣大學今天開學，台大的新生很多。"),
        ["台大=臺灣大學"]
    );
    assert_eq!(
        annotated(&mut english(), "the Café Owners’ Guild (COG); a COG").last().unwrap(),
        "COG=Café Owners’ Guild"
    );
}

#[test]
fn a_users_pair_comes_back_as_written_unless_the_question_is_in_the_other_script() {
    let mut abbreviator = chinese();
    for (short, full) in
        [("星北", "星河（臺北）分館"), ("台星", "臺灣星河"), ("星数", "星河（ＡＩ）数据中心")]
    {
        abbreviator.add_pair(short, full).unwrap();
        assert_eq!(abbreviator.expand(short, &usual()).unwrap()[0].text, full);
        assert_eq!(abbreviator.suggest(full, &usual()).unwrap()[0].text, short);
        assert_eq!(
            annotated(&mut abbreviator, &format!("我去{short}。")),
            [format!("{short}={full}")]
        );
    }
    assert_eq!(abbreviator.expand("星數", &usual()).unwrap()[0].text, "星河（ＡＩ）數據中心");
    let mut english = english();
    english.add_pair("ＸＤ", "Ｘ（data）").unwrap();
    assert_eq!(english.expand("XD", &usual()).unwrap()[0].text, "Ｘ（data）");
}

#[test]
fn a_traditional_question_keeps_its_own_characters() {
    let found = chinese().expand("台積", &predicted().limit(20)).unwrap();
    assert!(!found.is_empty() && found.iter().all(|found| found.text.contains('台')));
    let found = chinese().expand("余館", &predicted().limit(20)).unwrap();
    assert!(!found.is_empty() && found.iter().all(|found| found.text.contains('余')), "{found:?}");
}

#[test]
fn the_limit_only_cuts_the_results_short() {
    let unranked =
        AbbreviationModel::from_bytes(&include_bytes!("../fixtures/abbr-zh-v1.bin")[..]).unwrap();
    let unranked = Abbreviator::chinese(&unranked, &HANS, Script::Hans).unwrap();
    let cases = [
        (chinese(), "国家自然科学基金委员会"),
        (chinese(), "北京大学"),
        (unranked, "国家自然科学基金委员会"),
        (english(), "reverse transcription polymerase chain reaction"),
    ];
    for (mut abbreviator, full) in cases {
        let all = abbreviator.suggest(full, &usual().limit(100)).unwrap();
        let expansions = abbreviator.expand("科委", &usual().limit(100)).unwrap();
        assert!(all.len() > 5, "{full}");
        for limit in [1, 5, 15, 40] {
            assert_eq!(
                abbreviator.suggest(full, &usual().limit(limit)).unwrap(),
                all[..all.len().min(limit)]
            );
            assert_eq!(
                abbreviator.expand("科委", &usual().limit(limit)).unwrap(),
                expansions[..expansions.len().min(limit)]
            );
        }
    }
}

fn first_full(abbreviator: &mut Abbreviator, short: &str, options: &AbbreviateOptions) -> String {
    abbreviator.expand(short, options).unwrap().remove(0).text
}

#[test]
fn a_familiar_abbreviation_has_the_sense_that_people_mean() {
    let cases = [
        ("社科院", "中国社会科学院"),
        ("民企", "民营企业"),
        ("哈工大", "哈尔滨工业大学"),
        ("衛福部", "衛生福利部"),
        ("廉署", "廉政公署"),
    ];
    for (short, full) in cases {
        assert_eq!(first_full(&mut chinese(), short, &usual()), full);
    }
    for (short, full) in [
        ("CSS", "Cascading Style Sheets"),
        ("E.U.", "European Union"),
        ("nato", "North Atlantic Treaty Organization"),
        ("CEOs", "chief executive officer"),
    ] {
        assert_eq!(first_full(&mut english(), short, &usual()), full);
    }
}

#[test]
fn senses_follow_the_region() {
    let mut abbreviator = chinese();
    for (region, full) in
        [(Region::Cn, "中山大学"), (Region::Tw, "国立中央大学"), (Region::Hk, "香港中文大学")]
    {
        assert_eq!(first_full(&mut abbreviator, "中大", &usual().region(region)), full);
    }
    let mut traditional = Abbreviator::chinese(&ZH, &HANS, Script::Hant).unwrap();
    assert_eq!(first_full(&mut traditional, "中科院", &usual()), "國家中山科學研究院");
    assert_eq!(traditional.suggest("清華大學", &usual()).unwrap()[0].text, "清大");
    assert_eq!(traditional.suggest("清华大学", &usual()).unwrap()[0].text, "清华");
}

#[test]
fn english_senses_follow_the_context() {
    let sense = |context| first_full(&mut english(), "CNN", &usual().context(context));
    assert_eq!(sense("She told CNN on Monday."), "Cable News Network");
    assert_eq!(
        sense("We train a CNN with five convolutional layers, as other neural models do."),
        "convolutional neural network"
    );
}

#[test]
fn a_lone_entry_is_less_sure_than_a_reviewed_pair() {
    let best = |short| chinese().expand(short, &usual()).unwrap().remove(0);
    let (lone, reviewed) = (best("轮涨"), best("高铁"));
    assert_eq!([lone.source, reviewed.source], [Source::Dictionary; 2]);
    assert!(lone.probability < 0.8 && reviewed.probability > 0.95, "{lone:?} {reviewed:?}");
}

#[test]
fn a_full_form_is_found_with_or_without_its_affixes() {
    for (full, short) in [
        ("农业银行", "农行"),
        ("中国农业银行股份有限公司", "农行"),
        ("政治大學", "政大"),
        ("台灣電力", "台電"),
        ("浙江省", "浙"),
    ] {
        let best = chinese().suggest(full, &usual()).unwrap().remove(0);
        assert_eq!((best.text.as_str(), best.source), (short, Source::Dictionary), "{full}");
    }
    let banks = chinese().suggest("银行", &usual().force(true)).unwrap();
    assert!(banks.iter().all(|found| found.text != "中行"));
}

#[test]
fn a_company_goes_by_its_own_name() {
    for (full, own) in [
        ("广州酷狗计算机科技有限公司", "酷狗"),
        ("北京快手科技有限公司", "快手"),
        ("深圳市比亚迪电子有限公司", "比亚迪"),
        ("杭州阿里巴巴网络科技有限公司", "阿里巴巴"),
        ("上海哔哩哔哩科技有限公司", "哔哩哔哩"),
    ] {
        let found = chinese().suggest(full, &predicted().limit(2)).unwrap();
        assert!(found.iter().any(|found| found.text == own), "{full}: {found:?}");
    }
}

#[test]
fn an_institution_is_expanded_by_its_pattern() {
    for (short, full) in
        [("洛师院", "洛阳师范学院"), ("柳铁局", "柳州铁路局"), ("桂医大", "桂林医科大学")]
    {
        let found = chinese().expand(short, &predicted()).unwrap();
        assert!(found.iter().any(|found| found.text == full), "{short}: {found:?}");
    }
}

#[test]
fn words_that_were_once_abbreviations_stay_plain() {
    for text in [
        "亚洲和非洲的资产价格都在上涨。",
        "她把冰箱搬进了厨房。",
        "船在太平洋上航行。",
        "一切都计划好了。",
    ] {
        assert_eq!(annotated(&mut chinese(), text), [""; 0], "{text}");
    }
    assert_eq!(
        annotated(&mut chinese(), "欧盟外长在安理会发言。"),
        ["欧盟=欧洲联盟", "外长=外交部长", "安理会=联合国安全理事会"]
    );
}

#[test]
fn english_annotation_reads_full_stops_and_passes_over_headings() {
    assert_eq!(
        annotated(&mut english(), "The U.S. and the WHO agreed."),
        ["U.S.=United States", "WHO=World Health Organization"]
    );
    assert_eq!(annotated(&mut english(), "ASK THOSE WHO KNOW IT BEST"), [""; 0]);
    assert_eq!(
        defined(&mut english(), "She joined the U.N. (United Nations) in May."),
        ["U.N.=United Nations"]
    );
    assert_eq!(
        defined(&mut english(), "Trade with the European Union (E.U.) fell."),
        ["E.U.=European Union"]
    );
}

#[test]
fn a_defined_full_form_starts_after_the_words_that_lead_to_it() {
    let cases = [
        ("学校聘请北辰建筑设计研究院（以下简称“设计院”）绘图", "设计院=北辰建筑设计研究院"),
        ("她曾就读云岭财经大学，简称云财大", "云财大=云岭财经大学"),
        ("本文使用循环神经网络（RNN）建模", "RNN=循环神经网络"),
        ("我们提出了长短期记忆网络（Long Short-Term Memory, LSTM）", "LSTM=长短期记忆网络"),
        ("總統接見亞洲開發銀行（ADB）代表", "ADB=亞洲開發銀行"),
    ];
    for (text, expected) in cases {
        assert_eq!(defined(&mut chinese(), text), [expected]);
    }
    assert_eq!(defined(&mut chinese(), "而且这个字也是他艺名的缩写。"), [""; 0]);
}
