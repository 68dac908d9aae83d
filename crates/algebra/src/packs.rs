//! Code that the page downloads only when a question needs it.
//!
//! The build moves whatever only a pack's installer reaches into that pack's file, so the rest of the code calls it
//! through a [`Later`]. To call one that is still empty notes its pack and fails. The page then throws that
//! reply away, fetches the pack and asks again. Everywhere else, all packs are installed before the first question.

use std::cell::Cell;
use std::sync::OnceLock;

use crate::{Fault, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pack {
    Algebra,
    Calculus,
    Lines,
    Matrices,
    Data,
}

thread_local!(static MISSED: Cell<Option<Pack>> = const { Cell::new(None) });

/// The first pack that was needed and not there, since this was last called.
pub fn take_missed() -> Option<Pack> {
    MISSED.take()
}

pub struct Later<T> {
    pack: Pack,
    contents: OnceLock<T>,
}

impl<T: Copy> Later<T> {
    pub const fn new(pack: Pack) -> Self {
        Self { pack, contents: OnceLock::new() }
    }

    pub fn install(&self, contents: T) {
        let _ = self.contents.set(contents);
    }

    pub fn get(&self) -> Result<T> {
        self.contents.get().copied().ok_or_else(|| miss(self.pack))
    }
}

fn miss(pack: Pack) -> Fault {
    MISSED.set(MISSED.get().or(Some(pack)));
    Fault::TooLarge
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_pack_is_noted() {
        let later: Later<u8> = Later::new(Pack::Calculus);
        assert!(later.get().is_err());
        assert_eq!((take_missed(), take_missed()), (Some(Pack::Calculus), None));
        later.install(7);
        assert_eq!((later.get(), take_missed()), (Ok(7), None));
    }
}
