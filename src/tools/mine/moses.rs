//! Moses phrase tables.
//!
//! A line is `source ||| target ||| scores`, then optionally `||| alignment ||| counts` and more.

use anyhow::{Context, Result, ensure};

/// The logarithm that Moses gives to a probability of zero.
const LEAST_LOG: f64 = -100.0;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct PhrasePair {
    pub source: String,
    pub target: String,
    pub(super) scores: Vec<f64>,
    /// The alignment, the counts and any later fields, as they were written.
    rest: Vec<String>,
}

/// Text as Moses's tokenizer escapes it, so that it cannot be taken for a separator or for markup.
pub(super) fn escape(text: &str) -> String {
    let entities = [
        ("&", "&amp;"),
        ("|", "&#124;"),
        ("<", "&lt;"),
        (">", "&gt;"),
        ("'", "&apos;"),
        ("\"", "&quot;"),
        ("[", "&#91;"),
        ("]", "&#93;"),
    ];
    entities.iter().fold(text.split_whitespace().collect(), |text: String, (c, entity)| {
        text.replace(c, entity)
    })
}

/// The words of one side of an entry, and the label that ends a hierarchical rule, such as `[X]`.
/// Only ASCII spaces part them: Moses takes any other for a word.
pub(super) fn words(side: &str) -> (Vec<&str>, Option<&str>) {
    let mut words: Vec<&str> = side.split_ascii_whitespace().collect();
    let is_rule = words.len() > 1;
    let label = words
        .pop_if(|word| is_rule && word.len() > 2 && word.starts_with('[') && word.ends_with(']'));
    (words, label)
}

/// How a table writes its probabilities.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Scale {
    #[default]
    Linear,
    /// Natural logarithms, which show in being negative.
    Logarithmic,
}

impl Scale {
    /// `score` after a `change` to its probability. A score that is none, such as a count or the phrase
    /// penalty of old tables, stays as it is.
    fn change(self, score: f64, change: impl Fn(f64) -> f64) -> f64 {
        match self {
            Self::Linear if score <= 1.0 => change(score).min(1.0),
            Self::Logarithmic if score <= 0.0 => change(score.exp()).min(1.0).ln().max(LEAST_LOG),
            _ => score,
        }
    }

    fn probability(self, score: f64) -> f64 {
        if self == Self::Linear { score } else { score.exp() }
    }
}

impl PhrasePair {
    pub fn parse(line: &str) -> Result<Self> {
        let mut fields = line.split("|||").map(str::trim_ascii);
        let (source, target) = (fields.next().unwrap_or(""), fields.next().unwrap_or(""));
        let score = |score: &str| {
            score
                .parse()
                .ok()
                // Scores are written with the precision that Moses reads them in.
                .filter(|score: &f64| (*score as f32).is_finite())
                .with_context(|| format!("the score {score:?} is not a number"))
        };
        let scores = fields
            .next()
            .unwrap_or("")
            .split_whitespace()
            .map(score)
            .collect::<Result<Vec<_>>>()?;
        ensure!(
            !source.is_empty() && !target.is_empty() && !scores.is_empty(),
            "expected `source ||| target ||| scores`"
        );
        Ok(Self {
            source: source.into(),
            target: target.into(),
            scores,
            rest: fields.map(String::from).collect(),
        })
    }

    /// The source without the spaces between its words.
    pub fn chinese(&self) -> String {
        words(&self.source).0.concat()
    }

    pub(super) fn is_logarithmic(&self) -> bool {
        self.scores.iter().any(|&score| score < 0.0)
    }

    /// p(source | target), and p(target | source), in Moses's usual order of scores.
    pub fn inverse_and_direct(&self) -> (f64, f64) {
        let probability =
            |at: usize| if self.is_logarithmic() { self.scores[at].exp() } else { self.scores[at] };
        (probability(0), probability(2.min(self.scores.len() - 1)))
    }

    /// The entry for the words `short`, each aligned to every word of the target (their equation 2).
    pub(super) fn inherited(&self, short: &[String], probability: f64, scale: Scale) -> Self {
        let mut rest = vec![String::new(); self.rest.len()];
        let targets = words(&self.target).0.len();
        let links =
            (0..short.len()).flat_map(|from| (0..targets).map(move |to| format!("{from}-{to}")));
        let alignment = links.collect::<Vec<_>>().join(" ");
        let source = short.iter().map(String::as_str).chain(words(&self.source).1);
        for (field, value) in
            rest.iter_mut().zip([alignment, self.rest.get(1).cloned().unwrap_or_default()])
        {
            *field = value;
        }
        Self {
            source: source.collect::<Vec<_>>().join(" "),
            target: self.target.clone(),
            scores: self
                .scores
                .iter()
                .map(|&score| scale.change(score, |own| own * probability))
                .collect(),
            rest,
        }
    }

    /// Two sources of knowledge agree on this entry, so their probabilities add.
    pub(super) fn reinforce(&mut self, other: &Self, scale: Scale) {
        for (score, &other) in self.scores.iter_mut().zip(&other.scores) {
            *score = scale.change(*score, |own| own + scale.probability(other));
        }
    }

    /// What Moses sorts its tables by.
    pub(super) fn key(&self) -> (String, String) {
        (format!("{} |||", self.source), format!("{} |||", self.target))
    }
}

impl std::fmt::Display for PhrasePair {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let scores: Vec<String> =
            self.scores.iter().map(|&score| (score as f32).to_string()).collect();
        let scores = scores.join(" ");
        let fields = [&self.source, &self.target, &scores]
            .into_iter()
            .chain(&self.rest)
            .map(|field| if field.is_empty() { String::new() } else { format!(" {field}") });
        f.write_str(fields.collect::<Vec<_>>().join(" |||").trim_ascii_start())
    }
}

/// Calls `each` on every entry of a table, with its line. `name` is for messages.
pub(crate) fn read(
    name: &str,
    lines: impl Iterator<Item = Result<(usize, String)>>,
    mut each: impl FnMut(PhrasePair, &str) -> Result<()>,
) -> Result<()> {
    let mut width = None;
    for line in lines {
        let (number, line) = line?;
        if !line.trim().is_empty() {
            let entry = PhrasePair::parse(&line).with_context(|| format!("{name}:{number}"))?;
            let expected = *width.get_or_insert(entry.scores.len());
            ensure!(
                entry.scores.len() == expected,
                "{name}:{number}: it has {} scores, and the entries before it have {expected}",
                entry.scores.len()
            );
            each(entry, &line)?;
        }
    }
    Ok(())
}
