//! The target for the tools' tables and other files of lines, in any encoding.

use super::fixtures::{lines, temporary_file};
use crate::lists::Column;
use crate::tools::eval::read_cases;
use crate::tools::files::Reader;
use crate::tools::mine::induce::Inducer;
use crate::tools::mine::moses;
use crate::tools::train::abbr::Pair;
use crate::tools::train::abbr::cedict::Cedict;
use anyhow::Result;
use std::path::Path;

/// Reads the input with every parser of lines. It is refused only if they all refuse it.
pub fn table(input: &[u8]) -> Result<()> {
    let reader = Reader::default();
    let [text, csv] = [".txt", ".csv"].map(|suffix| temporary_file(input, suffix));
    let path = text.path();
    let weighted = [Column::Full, Column::Short, Column::Weight];
    let outcomes = [
        reader.documents(path, |_| Ok(())),
        reader.documents(csv.path(), |_| Ok(())),
        reader.words(path).map(drop),
        reader.table(path, |row| row.character(0)).map(drop),
        reader.columns(path, &weighted, |row| row.weight(2)).map(drop),
        read_cases(reader, path).map(drop),
        Pair::list(reader, path).map(|pairs| pairs.iter().for_each(|pair| _ = pair.kept())),
        cedict(path),
        phrase_table(&String::from_utf8_lossy(input)),
    ];
    outcomes.into_iter().reduce(Result::or).unwrap()
}

fn cedict(path: &Path) -> Result<()> {
    let cedict = Cedict::read(Reader::default(), path)?;
    cedict.entries.iter().for_each(|(word, _)| _ = cedict.gloss(word));
    cedict.pairs();
    Ok(())
}

/// Adds an abbreviation to a Moses phrase table, and checks that the result is one too.
fn phrase_table(table: &str) -> Result<()> {
    let (mut inducer, mut written) = (Inducer::default(), Vec::new());
    inducer.add_pair("北京大学", "北大", 0.5);
    moses::read("input", lines(table), |entry, _| {
        entry.inverse_and_direct();
        inducer.observe(entry);
        Ok(())
    })?;
    inducer.review("input")?;
    inducer.write("input", lines(table), &mut written)?;
    moses::read("output", lines(str::from_utf8(&written).unwrap()), |_, _| Ok(()))
        .expect("it reads back");
    Ok(())
}
