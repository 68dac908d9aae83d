//! A limit on work that does not depend on the clock, so a problem ends the same way on every device.
//!
//! One unit is about one multiplication of small rationals. The count is thread-local so that plain operators,
//! such as `*` on polynomials, can add to it; loops that could run long call `spend` and stop when it fails.

use std::cell::Cell;

use crate::{Fault, Result};

thread_local! {
    static REMAINING: Cell<i64> = const { Cell::new(i64::MAX) };
}

/// Runs `task` with at most `units` to spend, which also count against any limit outside this one.
pub fn limited<T>(units: i64, task: impl FnOnce() -> T) -> T {
    let outside = REMAINING.get();
    let allowed = units.min(outside);
    REMAINING.set(allowed);
    let outcome = task();
    REMAINING.set(outside - (allowed - REMAINING.get().max(0)));
    outcome
}

/// Counts work that is done whether or not the budget covers it.
pub fn charge(units: usize) {
    REMAINING.set(REMAINING.get().saturating_sub(i64::try_from(units).unwrap_or(i64::MAX)));
}

pub fn spend(units: usize) -> Result<()> {
    charge(units);
    if is_spent() { Err(Fault::TooLarge) } else { Ok(()) }
}

pub fn remaining() -> i64 {
    REMAINING.get()
}

pub fn is_spent() -> bool {
    REMAINING.get() <= 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_inner_limit_costs_the_outer_one_no_more_than_itself() {
        limited(100, || {
            assert_eq!(limited(10, || spend(5000)), Err(Fault::TooLarge));
            assert_eq!(spend(89), Ok(()));
            assert_eq!(spend(1), Err(Fault::TooLarge));
        });
    }
}
