//! The recipe's abbreviation models.

use super::file::AbbreviationRecipe;
use super::known_pairs::DictionarySources;
use super::mining::add_mined;
use super::run::{MEMORY, Run};
use crate::abbr::Abbreviations;
use crate::hanzi::Script;
use crate::lm::LanguageModel;
use crate::store::Strings;
use crate::tools::files::{self, Document, Reader};
use crate::tools::mine::RawText;
use crate::tools::train::abbr::cedict::Cedict;
use crate::tools::train::abbr::chinese::{self, PairSources};
use crate::tools::train::abbr::english::{self, DefiningText};
use crate::tools::train::abbr::starts::LeadIns;
use crate::tools::train::abbr::{Frequencies, Known, Pair, Plan, scripts};
use crate::tools::train::corpus::TextSource;
use crate::tools::train::lm::{Vocabulary, WordList, cfs};
use crate::tools::train::save;
use anyhow::{Context, Result};

/// A known full form of at least this length that begins with a place is taken for a whole name,
/// wherever it stands. Shorter ones are often parts of longer names.
const MIN_NAME_CHARS: usize = 6;

/// What both languages learn from.
struct LabelledPairs {
    pairs: Vec<Pair>,
    more_pairs: Vec<Pair>,
    held_out: Vec<Pair>,
    cedict: Cedict,
}

/// The pairs in the files `names`, folded, but for the full forms of `held_out`.
fn read_pairs(
    sources: &DictionarySources,
    names: &[String],
    held_out: &[Pair],
) -> Result<Vec<Pair>> {
    let mut pairs = Pair::read_all(Reader::default(), &sources.run.find_all(names)?)?;
    for form in pairs.iter_mut().flat_map(|pair| [&mut pair.full, &mut pair.short]) {
        *form = sources.fold(&String::from_iter(&*form)).chars().collect();
    }
    Pair::hold_out(&mut pairs, held_out);
    Ok(pairs)
}

fn train_english(sources: &DictionarySources, labelled: &LabelledPairs) -> Result<Abbreviations> {
    let read = |names| DefiningText::read_all(Reader::default(), &sources.run.find_all(names)?);
    let mut texts = read(&sources.recipe.texts)?;
    DefiningText::hold_out(&mut texts, &read(&sources.recipe.held_out_texts)?);
    let LabelledPairs { pairs, more_pairs, held_out, cedict } = labelled;
    let model =
        english::train((pairs, more_pairs), &texts, cedict, held_out, &Plan::best_english())?;
    let known = sources.english(&Known::unpack(&model.known))?;
    Ok(Abbreviations { known: Known::pack(known, &Strings::default()), ..model })
}

/// The frequent strings of the corpus, which the cache keeps.
fn frequent_strings(run: &Run, raw: Option<&RawText>) -> Result<Vec<(String, u32)>> {
    let Some(raw) = raw else { return cfs::strings(&run.genres(Script::Hans)?, MEMORY) };
    let lines = run.cached(&format!("strings-{}.tsv", raw.bytes()), || {
        let strings = cfs::strings(&[raw.simplified_clauses()?], MEMORY)?;
        Ok(strings.iter().map(|(string, count)| format!("{string}\t{count}\n")).collect())
    })?;
    let row = |line: &str| {
        line.split_once('\t').and_then(|(string, count)| Some((string.into(), count.parse().ok()?)))
    };
    lines.lines().map(row).collect::<Option<_>>().context("the cached strings are damaged")
}

fn frequencies(
    DictionarySources { run, recipe, raw, .. }: &DictionarySources,
) -> Result<Frequencies> {
    let mut frequencies = Frequencies::default();
    frequencies.add_strings(frequent_strings(run, *raw)?);
    let read = |source: &TextSource| {
        anyhow::Ok(WordList::read(Reader::default(), source, Script::Hans)?.words)
    };
    for source in run.sources(&recipe.words)? {
        frequencies.add_words(&read(&source)?);
    }
    for source in run.sources(&recipe.titles)? {
        frequencies.add_titles(read(&source)?);
    }
    Ok(frequencies)
}

fn lead_ins(sources: &DictionarySources, known: &[Known], places: &[String]) -> Result<LeadIns> {
    let (mut names, mut place_names, mut all) =
        (Vocabulary::default(), Vocabulary::default(), LeadIns::default());
    let Some(raw) = sources.raw else { return Ok(all) };
    let begins =
        |words: &Vocabulary, text: &[char]| words.prefixes(text.chunks(1)).next().is_some();
    places.iter().for_each(|place| _ = place_names.add(place));
    for Known { full, .. } in known {
        let text: Vec<char> = full.chars().collect();
        if text.len() >= MIN_NAME_CHARS && begins(&place_names, &text) {
            names.add(full);
        }
    }
    let read = |batch: &[Document]| {
        let mut found = LeadIns::default();
        for document in batch {
            let folded: Vec<char> =
                document.text.chars().map(|c| sources.scripts.fold(c)).collect();
            found.read(&folded, |text| begins(&names, text));
        }
        found
    };
    raw.scan("finding names in", read, |found| {
        all.append(found);
        Ok(())
    })?;
    Ok(all)
}

fn train_chinese(
    sources: &DictionarySources,
    lm: &LanguageModel,
    labelled: &LabelledPairs,
) -> Result<Abbreviations> {
    let (LabelledPairs { pairs, more_pairs, held_out, cedict }, recipe) =
        (labelled, sources.recipe);
    let mut more_phrases: Vec<Pair> = cedict.pairs().iter().map(Known::pair).collect();
    Pair::hold_out(&mut more_phrases, &[&held_out[..], more_pairs].concat());
    more_phrases.extend_from_slice(more_pairs);
    more_phrases.retain(|pair| pair.short.len() > 1);
    Pair::hold_out(&mut more_phrases, pairs);
    let (known, places) = (sources.chinese(cedict)?, sources.words(&recipe.places)?);
    let sources = PairSources {
        names: read_pairs(sources, &recipe.names, held_out)?,
        more_names: read_pairs(sources, &recipe.more_names, held_out)?,
        affixes: sources.affixes()?,
        lead_ins: lead_ins(sources, &known, &places)?,
        frequencies: frequencies(sources)?,
        more_phrases,
        known,
        places,
        ..PairSources::of(&lm.0, pairs.clone())
    };
    chinese::train(&sources, &Plan::best())
}

pub(super) fn train(run: &Run, language: &str, recipe: &AbbreviationRecipe) -> Result<()> {
    let Some(path) = run.target(&format!("abbr-{language}")) else { return Ok(()) };
    let paths = files::walk(&run.find_all(&recipe.mine)?)?;
    let raw = (!paths.is_empty())
        .then(|| RawText::read(Reader::default(), &paths, run.held_out()?))
        .transpose()?;
    let sources =
        DictionarySources { run, recipe, raw: raw.as_ref(), scripts: &scripts::tables(&[]) };
    let held_out = read_pairs(&sources, &recipe.held_out, &[])?;
    let labelled = LabelledPairs {
        pairs: read_pairs(&sources, &recipe.pairs, &held_out)?,
        more_pairs: read_pairs(&sources, &recipe.more_pairs, &held_out)?,
        cedict: Cedict::read(Reader::default(), &run.find(&recipe.dictionary)?)?,
        held_out,
    };
    if language == "en" {
        return save(&train_english(&sources, &labelled)?, &path);
    }
    let lm = LanguageModel(std::sync::Arc::new(run.trained("lm-hans-small")?));
    let mut model = train_chinese(&sources, &lm, &labelled)?;
    if let Some(cache) = &run.arguments.cache {
        // What mining adds is measured against this.
        save(&model, &cache.join("abbr-zh-unmined.bin"))?;
    }
    if let Some(raw) = raw {
        add_mined(&mut model, &lm, raw, &labelled.cedict)?;
    }
    save(&model, &path)
}
