//! The word that a typist last chose for some keys, which comes first when they type them again.

use super::{Origin, SearchInput};
use crate::convert::user::NEVER_CHOSEN;
use crate::lattice::{Edge, Hop, Lattice};
use crate::lm::Cost;

/// A conversion that costs less than this, 1 in 5,000, is common where it stands. With a lower
/// bound, choosing 使 once would displace 是 after 他; with a higher one, a choice would have to be
/// made again in each new context.
const COMMON_COST: Cost = Cost::from_nats(8.5);

/// The user's word that was chosen last for exactly the keys from the start to node `to`. It does
/// not displace a `rival` that is common here, unless it was once chosen after the same syllable.
pub(super) fn last_chosen_word(
    input: &SearchInput,
    lattice: &Lattice,
    to: usize,
    rival: Option<&Hop>,
) -> Option<Hop> {
    let SearchInput { lm, user, context, .. } = *input;
    if user.entries().is_empty() {
        return None;
    }
    let is_rival_common = rival.is_some_and(|hop| hop.total < COMMON_COST);
    let chosen_at = |edge: &Edge| {
        let Origin::User { index, is_exact: true } = Origin::of(edge) else { return NEVER_CHOSEN };
        let entry = &user.entries()[index];
        let applies = !is_rival_common || entry.chosen_after.contains(&context.last_syllable);
        if applies { entry.chosen_at } else { NEVER_CHOSEN }
    };
    let edges = lattice.edges_to(to).iter().take_while(|edge| edge.from == 0);
    let edge =
        *edges.max_by_key(|edge| chosen_at(edge)).filter(|edge| chosen_at(edge) != NEVER_CHOSEN)?;
    Some(Hop { edge, to, total: lm.ngrams.step(context.state, edge.word).0 + edge.cost })
}
