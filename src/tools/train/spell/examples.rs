//! The clauses that the rerankers learn from, and how much each counts.

use super::errors::{ErrorMaker, Faults};
use super::labelled::{self, FOLDS, LEARNER, Labelled, NATIVE};
use super::observed::ObservedSlips;
use super::{CleanGenre, SpellingSources};
use crate::correct::model::Spelling;
use crate::lm::Lm;

// These weights were tuned on sms-slips.dev, and on parts of cscd-ns.dev and of SIGHAN15's training set
// that were set aside. More weight on correct clauses makes the checker quieter.

/// The weight of a correct clause by a learner and by a native writer, who is right far more often
/// than a set collected for its errors suggests.
const CORRECT: [f32; 2] = [0.85, 1.4];
/// The weight of a clause of the corpus.
const CORPUS: f32 = 0.4;
/// How many errors of the kinds that nobody labelled there should be, for each labelled clause.
const UNLABELLED: f32 = 0.04;
/// How much of a learner's rate of slips there should be in conversation.
const LEARNER_SHARE: f32 = 0.4;
/// The weight of a clause that is given a name, against the one that it was made from.
const NAMED: f32 = 0.5;
/// Clauses take turns to be given each kind of change, of which there are this many.
const TURNS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ExampleSource {
    Labelled,
    /// The two registers of the corpus.
    Conversation,
    EditedText,
}

pub(super) struct WeightedClause {
    pub clause: Labelled,
    pub weight: f32,
    pub source: ExampleSource,
}

struct ExampleMaker<'a> {
    sources: &'a SpellingSources,
    errors: ErrorMaker<'a>,
    /// By the kind of writer.
    observed: [ObservedSlips<'a>; 2],
    examples: Vec<WeightedClause>,
}

impl ExampleMaker<'_> {
    fn add(&mut self, clause: Option<Labelled>, weight: f32, source: ExampleSource) {
        self.examples.extend(clause.map(|clause| WeightedClause { clause, weight, source }));
    }

    fn add_labelled(&mut self, turn: usize, clause: &Labelled) {
        // The learners' sets hold only sentences with errors, so their corrections stand for the rest.
        let correct = Labelled { typed: clause.meant.clone(), ..clause.clone() };
        let (changed, weight) = match turn {
            0 => (self.errors.with_error(&correct, Faults::Unlabelled), UNLABELLED * TURNS as f32),
            _ => (self.errors.with_name(&correct, &self.sources.tables), NAMED),
        };
        self.add(changed, weight, ExampleSource::Labelled);
        self.add((correct != *clause).then(|| clause.clone()), 1.0, ExampleSource::Labelled);
        self.add(Some(correct), CORRECT[clause.writer], ExampleSource::Labelled);
    }

    fn add_clean(&mut self, turn: usize, clause: Labelled, genre: &CleanGenre) {
        let source = if genre.using.informal {
            ExampleSource::Conversation
        } else {
            ExampleSource::EditedText
        };
        let (changed, expected) = match turn {
            NATIVE => self.observed[NATIVE].with_slip(&clause).unzip(),
            LEARNER if genre.using.informal => self.observed[LEARNER]
                .with_slip(&clause)
                .map(|(wrong, rate)| (wrong, rate * LEARNER_SHARE))
                .unzip(),
            LEARNER => (None, None),
            _ => {
                let named = self.errors.with_name(&clause, &self.sources.tables);
                self.add(named, CORPUS * NAMED, source);
                (
                    self.errors.with_error(&clause, Faults::All),
                    Some(genre.using.errors / (TURNS - 2) as f32),
                )
            }
        };
        self.add(changed, CORPUS * expected.unwrap_or_default() * TURNS as f32, source);
        self.add(Some(clause), CORPUS, source);
    }
}

/// The labelled `clauses` and those of the corpus, each as it should be, and many with an error or a name.
pub(super) fn make(
    sources: &SpellingSources,
    clauses: &[Labelled],
    lm: &Lm,
    spelling: &Spelling,
) -> Vec<WeightedClause> {
    let by =
        |writer| ObservedSlips::count(lm, clauses.iter().filter(|clause| clause.writer == writer));
    let (errors, observed) = (ErrorMaker::new(lm, spelling), [LEARNER, NATIVE].map(by));
    let mut maker = ExampleMaker { sources, errors, observed, examples: Vec::new() };
    clauses
        .iter()
        .enumerate()
        .for_each(|(index, clause)| maker.add_labelled(index % TURNS, clause));
    for genre in &sources.genres {
        for (index, clause) in labelled::of_genre(genre).into_iter().enumerate() {
            maker.add_clean(index / FOLDS % TURNS, clause, genre);
        }
    }
    maker.examples
}
