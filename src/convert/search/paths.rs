//! The fourth stage: the best paths through the lattice, each of which is a sentence.

use super::SearchInput;
use super::last_choice::last_chosen_word;
use crate::lattice::{Beam, Decoder, Ending, Hop, Lattice, Path, Recycled};
use crate::lm::Cost;

// The beam and the reach are the narrowest that lose under 0.02 points of characters on any dev
// set, typed in syllables or in initials. Wider ones are slower.
const BEAM: Beam = Beam { states: 10, width: Cost::from_nats(6.0) };
const REACH: Cost = Cost::from_nats(7.0);

// A long input is likely to be a whole clause, and a short one to be a word from the middle of one.
// So the most that a path is charged for ending the clause grows with each key, up to a limit that
// is reached at about five syllables. Higher values would favour final particles for short inputs,
// and lower ones would let long inputs end with words that cannot end a clause.
const ENDING_COST_PER_KEY: Cost = Cost::from_nats(0.3);
const MAX_ENDING_COST: Cost = Cost::from_nats(4.5);

/// How many paths are decoded beyond those wanted, to replace any that misread a word. More would
/// slow every conversion, and fewer would leave more lists short.
const SPARE_PATHS: usize = 2;
/// No spares are decoded when this few paths are wanted. The best is never dropped, and a
/// composition, which asks for two at every key, can do without the second.
const MAX_PATHS_WITHOUT_SPARES: usize = 2;

#[derive(Debug, Clone)]
pub(crate) struct PathSearch {
    decoder: Decoder,
    paths: Recycled<Path>,
    /// How many paths were asked for when `paths` was filled, or zero if the lattice has changed since.
    decoded_count: usize,
    /// Working memory.
    text: String,
}

impl Default for PathSearch {
    fn default() -> Self {
        let decoder = Decoder::new(BEAM).with_reach(REACH);
        Self { decoder, paths: Recycled::default(), decoded_count: 0, text: String::new() }
    }
}

impl PathSearch {
    /// Forgets the paths, and all that was decoded after `last_node`, where the lattice has changed.
    pub fn truncate(&mut self, last_node: usize) {
        self.decoder.truncate(last_node);
        self.decoded_count = 0;
    }

    /// Up to `count` paths that write different texts, best first.
    pub fn decode(&mut self, input: &SearchInput, lattice: &Lattice, count: usize) -> &[Path] {
        if count == 0 {
            return &[];
        }
        if count == self.decoded_count {
            return &self.paths;
        }
        self.decoded_count = count;
        let (ngrams, start, last_node) =
            (&input.lm.ngrams, input.context.state, lattice.last_node());
        let ending = Ending(MAX_ENDING_COST.min(Cost(ENDING_COST_PER_KEY.0 * last_node as i32)));
        let spares = if count > MAX_PATHS_WITHOUT_SPARES { SPARE_PATHS } else { 0 };
        self.decoder.resume(ngrams, lattice, start, ending, count + spares, &mut self.paths);
        for index in (1..self.paths.len()).rev() {
            if self.misreads_word(input, lattice, index) {
                self.paths.remove(index);
            }
        }
        let rival = self.paths.first().and_then(|best| best.hops.last());
        if let Some(chosen) = last_chosen_word(input, lattice, last_node, rival) {
            let cost = chosen.total + ending.cost(ngrams, ngrams.step(start, chosen.edge.word).1);
            self.put_first(input, chosen, cost);
        }
        self.paths.truncate(count);
        &self.paths
    }

    /// Whether path number `index` is two pieces that spell a word which is not read as they were
    /// typed. 行 can be xing, but yinxing is not 银行.
    fn misreads_word(&mut self, input: &SearchInput, lattice: &Lattice, index: usize) -> bool {
        let hops @ [_, last] = &self.paths[index].hops[..] else { return false };
        self.text.clear();
        input.write_sentence(hops, &mut self.text);
        input.lm.lexicon.find_chars(self.text.chars()).is_some_and(|word| {
            !lattice.edges_to(last.to).iter().any(|edge| edge.from == 0 && edge.word == word)
        })
    }

    /// Makes the one `word` the first path, and drops any other that writes the same text. Its
    /// `cost` is lowered to the best path's if need be, so that scores still fall down the list.
    fn put_first(&mut self, input: &SearchInput, word: Hop, cost: Cost) {
        let cost = self.paths.first().map_or(cost, |best| best.cost.min(cost));
        let path = self.paths.add();
        path.cost = cost;
        [word].as_slice().clone_into(&mut path.hops);
        self.paths.move_last_to(0);

        self.text.clear();
        input.write_sentence(&[word], &mut self.text);
        let word_len = self.text.len();
        for index in (1..self.paths.len()).rev() {
            // One buffer holds both texts, one after the other.
            self.text.truncate(word_len);
            input.write_sentence(&self.paths[index].hops, &mut self.text);
            let (word_text, other_text) = self.text.as_bytes().split_at(word_len);
            if word_text == other_text {
                self.paths.remove(index);
            }
        }
    }
}
