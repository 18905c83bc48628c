//! Converts, corrects and abbreviates. Run it with `cargo run --example three_jobs`.

use hanlattice::{
    AbbreviateOptions, AbbreviationModel, Abbreviator, CheckOptions, ConvertOptions, Converter,
    Corrector, LanguageModel, Script, SpellingModel, models,
};

fn main() -> hanlattice::Result<()> {
    let language = LanguageModel::from_bytes(models::LM_HANS_SMALL)?;

    for conversion in
        Converter::new(&language).convert("woaibeijing", &ConvertOptions::default())?
    {
        println!("{} {:.1}", conversion.text, conversion.score);
    }

    let mut corrector = Corrector::new(&language, &SpellingModel::from_bytes(models::SPELL_HANS)?)?;
    println!("{}", corrector.correct("他因该到了。", &CheckOptions::default())?);

    let model = AbbreviationModel::from_bytes(models::ABBR_ZH)?;
    let mut abbreviator = Abbreviator::chinese(&model, &language, Script::Hans)?;
    for suggestion in abbreviator.suggest("环境保护", &AbbreviateOptions::default())? {
        println!("{} {:.2}", suggestion.text, suggestion.probability);
    }
    Ok(())
}
