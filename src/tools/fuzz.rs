//! Mutation fuzzing of every parser: whatever it is given, it answers or refuses, and never panics.
//!
//! The tests run a fixed number of seeded rounds. To search further, set `HANLATTICE_FUZZ` to
//! `FIRST_SEED..LAST_SEED` and run `cargo test --lib fuzz`.

use crate::abbr::{AbbreviateOptions, AbbreviationModel, Abbreviator};
use crate::convert::{ConvertOptions, Converter, Layout};
use crate::correct::{CheckOptions, Corrector, SpellingModel};
use crate::error::Result;
use crate::hanzi::Script;
use crate::lm::LanguageModel;
use crate::tools::mine::induce::Inducer;
use crate::tools::mine::moses;
use crate::tools::train::lm::{Arpa, Vocabulary};
use fastrand::Rng;
use std::panic::{AssertUnwindSafe, catch_unwind};

const TOKENS: &str = "\t|\n| |-|'|#|\\|0|-1|1e999|nan|4294967296|18446744073709551616|ü|ˇ|ㄓ|𠮷|ng|r5|<s>|</s>|\\2-grams:|ngram 9=1|9-9";

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn fuzz(mut round: impl FnMut(&mut Rng)) {
    let range = std::env::var("HANLATTICE_FUZZ").unwrap_or("0..500".into());
    let (first, last) = range.split_once("..").expect("HANLATTICE_FUZZ is FIRST..LAST");
    let seeds = first.parse().unwrap()..last.parse().unwrap();
    let failed: Vec<u64> = seeds
        .filter(|&seed| {
            catch_unwind(AssertUnwindSafe(|| round(&mut Rng::with_seed(seed)))).is_err()
        })
        .collect();
    assert!(failed.is_empty(), "these seeds panic: {failed:?}");
}

fn mutated_text(rng: &mut Rng, text: &str) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    for _ in 0..rng.usize(1..4) {
        let [at, from] = [(); 2].map(|()| rng.usize(..=chars.len()));
        let inserted = match rng.u8(..3) {
            0 => Vec::new(),
            1 => chars[from..].iter().copied().take(rng.usize(..40)).collect(),
            _ => rng.choice(TOKENS.split('|').collect::<Vec<_>>()).unwrap().chars().collect(),
        };
        chars.splice(at..chars.len().min(at + rng.usize(..4)), inserted);
    }
    chars.into_iter().collect()
}

/// A model with some bytes of its payload changed, and its checksum made valid again.
fn mutated_model(rng: &mut Rng, model: &[u8]) -> Vec<u8> {
    let mut file = model.to_vec();
    for _ in 0..1 << rng.u8(..7) {
        // Small tables and lengths are mostly near the two ends.
        let reach = (file.len() - 20).min(1 << rng.u8(4..24));
        let at =
            if rng.bool() { 20 + rng.usize(..reach) } else { file.len() - 1 - rng.usize(..reach) };
        file[at] = [0, 0xFF, rng.u8(..), file[at] ^ 1 << rng.u8(..8)][rng.usize(..4)];
    }
    let checksum = crate::store::checksum::checksum(&file[14..]);
    file[10..14].copy_from_slice(&checksum.to_le_bytes());
    file
}

fn lines(text: &str) -> impl Iterator<Item = anyhow::Result<(usize, String)>> {
    text.lines().map(String::from).enumerate().map(Ok)
}

fn language() -> LanguageModel {
    LanguageModel::from_bytes(fixture("lm-v1.bin")).unwrap()
}

fn convert(mut converter: Converter) -> Result<()> {
    converter.convert("woaibeijing zg 1a", &ConvertOptions::default().context("你好"))?;
    let mut composition = converter.compose(&ConvertOptions::default())?;
    composition.type_keys("nihaolxq")?;
    composition.commit();
    Ok(())
}

fn correct(language: &LanguageModel, spelling: &SpellingModel) -> Result<()> {
    let mut corrector = Corrector::new(language, spelling)?;
    corrector
        .check("王林己经到了，我们们的北京。他在车上布署，去那里？", &CheckOptions::default())?;
    corrector.alternatives("己经", &CheckOptions::default())?;
    corrector.codes("己经").map(drop)
}

fn abbreviate(language: &LanguageModel, model: &AbbreviationModel) -> Result<()> {
    let mut job = Abbreviator::english(model)
        .or_else(|_| Abbreviator::chinese(model, language, Script::Hans))?;
    let options = AbbreviateOptions::default();
    job.suggest("北京大学", &options)?;
    job.suggest("hidden Markov model", &options)?;
    job.expand("北大", &options)?;
    job.annotate("北京大学（简称北大）的 Markov model (MM)", &options).map(drop)
}

#[test]
fn models() {
    let files =
        ["lm", "spell", "abbr-zh", "abbr-en"].map(|name| fixture(&format!("{name}-v1.bin")));
    let (spelling, classifying) =
        (SpellingModel::from_bytes(files[1].clone()).unwrap(), fixture("spell-v2.bin"));
    let (language, chinese) =
        (language(), AbbreviationModel::from_bytes(files[2].clone()).unwrap());
    fuzz(|rng| {
        if let Ok(model) = LanguageModel::from_bytes(mutated_model(rng, &files[0])) {
            _ = (
                convert(Converter::new(&model)),
                correct(&model, &spelling),
                abbreviate(&model, &chinese),
            );
        }
        _ = SpellingModel::from_bytes(mutated_model(rng, &files[1]))
            .and_then(|model| correct(&language, &model));
        _ = SpellingModel::from_bytes(mutated_model(rng, &classifying))
            .and_then(|model| correct(&language, &model));
        for file in &files[2..] {
            _ = AbbreviationModel::from_bytes(mutated_model(rng, file))
                .and_then(|model| abbreviate(&language, &model));
        }
    });
}

#[test]
fn user_dictionaries() {
    let samples = [
        String::from_utf8(fixture("dictionary-v1.txt")).unwrap(),
        "---\nname: own\n...\n北京\tbei jing\t9\n你好\n".into(),
    ];
    let language = language();
    fuzz(|rng| {
        for sample in &samples {
            let (mut first, mut second) = (Converter::new(&language), Converter::new(&language));
            _ = first.import_dictionary(&mutated_text(rng, sample), false);
            second.import_dictionary(&first.export_dictionary(), false).unwrap();
            assert_eq!(second.export_dictionary(), first.export_dictionary());
            convert(first).unwrap();
        }
    });
}

#[test]
fn arpa() {
    let sample = "\\data\\\nngram 1=4\nngram 2=2\nngram 3=1\n\n\\1-grams:\n-9\t<s>\t-0.3\n-1\t</s>\n-1\t北京\t-0.2\n-1\t你\n\n\
        \\2-grams:\n-0.3\t<s> 北京\t-0.1\n-0.4\t北京 你\n\n\\3-grams:\n-0.2\t<s> 北京 你\n\n\\end\\\n";
    fuzz(|rng| {
        if let Ok(arpa) = Arpa::parse("sample", lines(&mutated_text(rng, sample))) {
            let (words, mut vocabulary) =
                (arpa.words(Some(Script::Hans), Script::Hans), Vocabulary::default());
            words.iter().for_each(|word| _ = vocabulary.add(word));
            arpa.onto(&words, &vocabulary);
        }
    });
}

#[test]
fn phrase_tables() {
    let sample = "北京 大学 ||| peking university ||| 0.5 0.5 0.8 0.8 ||| 0-0 1-1 ||| 4 3 2\n北大 ||| peking university ||| 0.1 0.1 0.2 0.2 ||| 0-0 ||| 4 3 2\n";
    fuzz(|rng| {
        let (table, mut inducer, mut out) =
            (mutated_text(rng, sample), Inducer::default(), Vec::new());
        inducer.add_pair("北京大学", "北大", 0.5);
        let observed = moses::read("sample", lines(&table), |entry, _| {
            inducer.observe(entry);
            Ok(())
        });
        if observed.and_then(|()| inducer.write("sample", lines(&table), &mut out)).is_ok() {
            moses::read("written", lines(std::str::from_utf8(&out).unwrap()), |_, _| Ok(()))
                .unwrap();
        }
    });
}

#[test]
fn pinyin() {
    let mut converter = Converter::new(&language());
    fuzz(|rng| {
        let input = mutated_text(
            rng,
            "Ni3hǎo xi'an lve nar ㄅㄟˇㄐㄧㄥ zhg su3cl3 yougebug a@b.cn Vue zuotain",
        );
        for layout in
            [Layout::Pinyin, Layout::Zhuyin, Layout::Hsu, Layout::Xiaohe, Layout::Microsoft]
        {
            let found =
                converter.convert(&input, &ConvertOptions::default().layout(layout)).unwrap();
            assert!(
                found
                    .iter()
                    .flat_map(|found| &found.segments)
                    .all(|word| input.get(word.start..word.end).is_some())
            );
        }
    });
}
