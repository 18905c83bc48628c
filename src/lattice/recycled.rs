//! A list that keeps removed items for reuse, so that their own buffers need not be allocated
//! again.

use std::ops::{Deref, DerefMut};

#[derive(Debug, Clone, Default)]
pub(crate) struct Recycled<T> {
    /// The first `len` are in the list, and the rest wait to be reused.
    items: Vec<T>,
    len: usize,
}

impl<T: Default> Recycled<T> {
    /// Adds an item, which the caller must overwrite: it may be one that was removed earlier.
    pub fn add(&mut self) -> &mut T {
        if self.len == self.items.len() {
            self.items.push(T::default());
        }
        self.len += 1;
        &mut self.items[self.len - 1]
    }

    /// Moves the last item to index `place`, and shifts the items from there on one index later.
    pub fn move_last_to(&mut self, place: usize) {
        (place + 1..self.len).rev().for_each(|at| self.items.swap(at - 1, at));
    }

    pub fn remove(&mut self, place: usize) {
        (place + 1..self.len).for_each(|at| self.items.swap(at - 1, at));
        self.len -= 1;
    }

    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    pub fn into_vec(mut self) -> Vec<T> {
        self.items.truncate(self.len);
        self.items
    }
}

impl<T> Deref for Recycled<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items[..self.len]
    }
}

impl<T> DerefMut for Recycled<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items[..self.len]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_keep_their_order_and_a_removed_one_comes_back() {
        let mut list = Recycled::default();
        "abcd".chars().for_each(|c| *list.add() = c);
        list.move_last_to(1);
        list.remove(0);
        assert_eq!(*list, ['d', 'b', 'c']);
        assert_eq!(*list.add(), 'a');
        list.truncate(2);
        assert_eq!(list.into_vec(), ['d', 'b']);
    }
}
