//! A little of each job, to run on a fuzzed model or dictionary. The answers may be wrong.

use crate::abbr::{AbbreviateOptions, AbbreviationModel, Abbreviator, Region};
use crate::convert::{ConvertOptions, Converter, Fuzzy, Layout};
use crate::correct::{CheckOptions, Corrector, SpellingModel};
use crate::hanzi::Script;
use crate::lm::LanguageModel;
use anyhow::Result;

pub(super) fn convert(converter: &mut Converter) -> Result<()> {
    let options = ConvertOptions::default().context("你好").fuzzy([Fuzzy::ZZh]);
    converter.convert("woaibeijing zg 1a iphone upan", &options)?;
    converter.lattice("su3cl3", &options.clone().layout(Layout::Zhuyin))?;
    let mut composition = converter.compose(&options)?;
    composition.type_keys("xiexielxq")?;
    // A fuzzed model may offer no candidate to choose.
    _ = composition.choose(1);
    composition.move_caret(-2);
    composition.commit();
    converter.add_word("背景", "")?;
    converter.export_dictionary();
    Ok(())
}

pub(super) fn correct(language: &LanguageModel, spelling: &SpellingModel) -> Result<()> {
    let mut corrector = Corrector::new(language, spelling)?;
    let options = CheckOptions::default().threshold(0.05);
    corrector
        .correct("王林己经到了，我们们的北京。他再车上谈笑风声，去那里？這裡有問提。", &options)?;
    corrector.alternatives("己经", &options)?;
    corrector.codes("己经嘅")?;
    Ok(())
}

pub(super) fn abbreviate(language: &LanguageModel, model: &AbbreviationModel) -> Result<()> {
    let (mut abbreviator, full, short, text) = if model.is_chinese() {
        let chinese = Abbreviator::chinese(model, language, Script::Hans)?;
        (chinese, "中国工商银行", "中大", "据北京大学（简称北大）说，環保")
    } else {
        let english = Abbreviator::english(model)?;
        (english, "hidden Markov model", "HMM", "A word error rate (WER) of an HMM")
    };
    let options = AbbreviateOptions::default().region(Region::Hk);
    abbreviator.suggest(full, &options)?;
    abbreviator.expand(short, &options.clone().context(full))?;
    abbreviator.annotate(text, &options)?;
    Ok(())
}
