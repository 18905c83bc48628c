//! Shows the candidates after each key. Run it with `cargo run --example input_method nihao`.

use hanlattice::{ConvertOptions, Converter, LanguageModel, models};

fn main() -> hanlattice::Result<()> {
    let model = LanguageModel::from_bytes(models::LM_HANS_SMALL)?;
    let mut composition = Converter::new(&model).compose(&ConvertOptions::default())?;
    for key in std::env::args().nth(1).unwrap_or("nihao".into()).chars() {
        let state = composition.type_keys(&key.to_string())?;
        let candidates: Vec<&str> =
            state.candidates.iter().map(|candidate| candidate.text.as_str()).collect();
        println!("{}\t{}", state.preedit, candidates.join(" "));
    }
    Ok(())
}
