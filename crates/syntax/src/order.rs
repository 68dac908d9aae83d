//! Stable sorting that is compiled once. The standard library's sorts are compiled afresh for each key, at about
//! 5 kB of WebAssembly a use, so `clippy.toml` forbids them.

use std::cmp::Ordering;

pub trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Works out each key once.
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let places = sorted_places(self.len(), &|first, second| compare(&self[first], &self[second]));
        rearrange(places, &mut |first, second| self.swap(first, second));
    }

    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        if self.len() > 1 {
            let keys: Vec<K> = self.iter().map(key).collect();
            let places = sorted_places(keys.len(), &|first, second| keys[first].cmp(&keys[second]));
            rearrange(places, &mut |first, second| self.swap(first, second));
        }
    }
}

/// Where each item of the sorted list now is, by merging ever longer runs.
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let (mut places, mut run): (Vec<usize>, usize) = ((0..count).collect(), 1);
    while run < count {
        let mut merged = Vec::with_capacity(count);
        for pair in places.chunks(2 * run) {
            let (mut left, mut right) = pair.split_at(run.min(pair.len()));
            while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
                let next;
                (next, left, right) = if compare(*first, *second).is_le() {
                    (first, left_rest, right)
                } else {
                    (second, left, right_rest)
                };
                merged.push(*next);
            }
            merged.extend_from_slice(if left.is_empty() { right } else { left });
        }
        (places, run) = (merged, 2 * run);
    }
    places
}

/// Brings each item from its place, one cycle of the permutation at a time.
fn rearrange(mut places: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..places.len() {
        let mut at = start;
        while places[at] != start {
            let next = std::mem::replace(&mut places[at], at);
            if next == at {
                break;
            }
            swap(at, next);
            at = next;
        }
        places[at] = at;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[expect(clippy::disallowed_methods, reason = "it is the reference")]
    fn sorts_as_the_standard_library_does_and_keeps_ties_in_order() {
        for count in 0..70usize {
            let items: Vec<(usize, usize)> = (0..count).map(|at| ((at * at * 7 + count) % 11, at)).collect();
            let [mut expected, mut by_key, mut by_comparing] = [items.clone(), items.clone(), items];
            expected.sort_by_key(|item| item.0);
            by_key.order_by_key(|item| item.0);
            by_comparing.order_by(|first, second| first.0.cmp(&second.0));
            assert_eq!([&by_key, &by_comparing], [&expected; 2]);
        }
    }
}
