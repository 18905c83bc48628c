//! A model of each released format version still opens, and still answers. Fixtures are never rewritten.

use hanlattice::{
    AbbreviateOptions, AbbreviationModel, Abbreviator, CheckOptions, ConvertOptions, Converter,
    Corrector, LanguageModel, Result, Script, SpellingModel,
};

#[test]
fn version_1() -> Result<()> {
    let language = LanguageModel::from_bytes(&include_bytes!("../fixtures/lm-v1.bin")[..])?;
    assert_eq!(
        Converter::new(&language).convert("woaibeijing", &ConvertOptions::default())?[0].text,
        "我爱北京"
    );

    let spelling = SpellingModel::from_bytes(&include_bytes!("../fixtures/spell-v1.bin")[..])?;
    assert_eq!(
        Corrector::new(&language, &spelling)?.alternatives("己经", &CheckOptions::default())?[0]
            .text,
        "已经"
    );

    let options = AbbreviateOptions::default();
    let chinese = AbbreviationModel::from_bytes(&include_bytes!("../fixtures/abbr-zh-v1.bin")[..])?;
    let mut chinese = Abbreviator::chinese(&chinese, &language, Script::Hans)?;
    assert_eq!(chinese.suggest("北京大学", &options)?[0].text, "北大");
    assert_eq!(chinese.expand("北大", &options)?[0].text, "北京大学");

    let english = AbbreviationModel::from_bytes(&include_bytes!("../fixtures/abbr-en-v1.bin")[..])?;
    assert_eq!(
        Abbreviator::english(&english)?.suggest("hidden Markov model", &options)?[0].text,
        "HMM"
    );
    Ok(())
}

#[test]
fn version_2() -> Result<()> {
    let language = LanguageModel::from_bytes(&include_bytes!("../fixtures/lm-v1.bin")[..])?;
    let options = AbbreviateOptions::default();
    let chinese = AbbreviationModel::from_bytes(&include_bytes!("../fixtures/abbr-zh-v2.bin")[..])?;
    let mut chinese = Abbreviator::chinese(&chinese, &language, Script::Hans)?;
    assert_eq!(chinese.suggest("北京大学", &options)?[0].text, "北大");
    assert_eq!(chinese.expand("余文館", &options)?[0].text, "余光中文學館");

    let english = AbbreviationModel::from_bytes(&include_bytes!("../fixtures/abbr-en-v2.bin")[..])?;
    let mut english = Abbreviator::english(&english)?;
    assert_eq!(english.suggest("hidden Markov model", &options)?[0].text, "HMM");
    assert_eq!(english.definitions("a word error rate (WER)")?[0].full, "word error rate");
    Ok(())
}

#[test]
fn version_3() -> Result<()> {
    let language = LanguageModel::from_bytes(&include_bytes!("../fixtures/lm-trigram-v1.bin")[..])?;
    let model = AbbreviationModel::from_bytes(&include_bytes!("../fixtures/abbr-zh-v3.bin")[..])?;
    let mut chinese = Abbreviator::chinese(&model, &language, Script::Hans)?;
    let options = AbbreviateOptions::default();
    assert_eq!(chinese.suggest("工商银行", &options)?[0].text, "工行");
    assert_eq!(chinese.expand("环保", &options.clone().dictionary(false))?[0].text, "环境保护");
    assert_eq!(
        chinese.expand("中大", &options.region(hanlattice::Region::Hk))?[0].text,
        "香港中文大学"
    );
    assert_eq!(chinese.definitions("根据北京大学（简称北大）的报告")?[0].full, "北京大学");
    Ok(())
}

#[test]
fn a_language_model_of_version_2() -> Result<()> {
    let language = LanguageModel::from_bytes(&include_bytes!("../fixtures/lm-v2.bin")[..])?;
    let (mut converter, options) = (Converter::new(&language), ConvertOptions::default());
    for (input, text) in [("woaibeijing", "我爱北京"), ("iphone", "iPhone"), ("upan", "U盘")] {
        assert_eq!(converter.convert(input, &options)?[0].text, text);
    }
    assert_eq!(converter.compose(&options)?.type_keys("xiexie")?.candidates[1].text, "🙏");
    Ok(())
}

#[test]
fn a_spelling_model_of_version_2() -> Result<()> {
    let language = LanguageModel::from_bytes(&include_bytes!("../fixtures/lm-trigram-v1.bin")[..])?;
    let spelling = SpellingModel::from_bytes(&include_bytes!("../fixtures/spell-v2.bin")[..])?;
    let mut corrector = Corrector::new(&language, &spelling)?;
    let found = corrector.check("他们谈笑风声。", &CheckOptions::default())?;
    assert_eq!(found[0].suggestions[0].text, "生");
    assert!(found[0].reason.as_ref().is_some_and(|reason| reason.contains("谈笑风生")));
    assert_eq!(corrector.codes("嘅")?[0].cangjie, ["raiu"]);
    Ok(())
}
