//! Converts, corrects and abbreviates. Run it from the crate's folder: `cargo run --example three_jobs`.

use hanlattice::{
    AbbreviateOptions, AbbreviationModel, Abbreviator, CheckOptions, ConvertOptions, Converter,
    Corrector, LanguageModel, Script, SpellingModel,
};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let read = |name: &str| std::fs::read(format!("pkg/models/{name}.bin"));
    let language = LanguageModel::from_bytes(read("lm-hans-small")?)?;

    for conversion in
        Converter::new(&language).convert("woaibeijing", &ConvertOptions::default())?
    {
        println!("{} {:.1}", conversion.text, conversion.score);
    }

    let mut corrector =
        Corrector::new(&language, &SpellingModel::from_bytes(read("spell-hans")?)?)?;
    println!("{}", corrector.correct("他因该到了。", &CheckOptions::default())?);

    let model = AbbreviationModel::from_bytes(read("abbr-zh")?)?;
    let mut abbreviator = Abbreviator::chinese(&model, &language, Script::Hans)?;
    for suggestion in abbreviator.suggest("环境保护", &AbbreviateOptions::default())? {
        println!("{} {:.2}", suggestion.text, suggestion.probability);
    }
    Ok(())
}
