//! Code that the page downloads only when a question needs it.
//!
//! The build moves whatever only a pack's installer reaches into that pack's file, so the rest of the code calls it
//! through a [`Later`]. To call one that is still empty notes its pack and fails. The page then throws that
//! reply away, fetches the pack and asks again. Everywhere else, all packs are installed before the first question.

use std::cell::Cell;
use std::sync::OnceLock;

use longhand_syntax::later::Lack;

use crate::Fault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pack {
    Algebra,
    Calculus,
    Lines,
    Matrices,
    Data,
    Numbers,
    Measures,
    /// Lines, functions, conics and trigonometry.
    Precalculus,
    /// What derivatives are used for.
    Derivatives,
    /// What integrals are used for.
    Integrals,
    Series,
    Vectors,
    /// Differential equations.
    Differential,
    /// Word problems.
    Stories,
    /// Marking, hints and graphs.
    Tutor,
    /// Skills, courses and their problems.
    Practice,
    /// Files, worksheets, and problems in their writers' own words.
    Files,
    /// What reads and writes any language but English.
    Languages,
}

impl Pack {
    /// Each is at the index that it casts to.
    pub const ALL: [Self; 18] = [
        Self::Algebra,
        Self::Calculus,
        Self::Lines,
        Self::Matrices,
        Self::Data,
        Self::Numbers,
        Self::Measures,
        Self::Precalculus,
        Self::Derivatives,
        Self::Integrals,
        Self::Series,
        Self::Vectors,
        Self::Differential,
        Self::Stories,
        Self::Tutor,
        Self::Practice,
        Self::Files,
        Self::Languages,
    ];
}

thread_local!(static MISSED: Cell<Option<Pack>> = const { Cell::new(None) });

/// The first pack that was needed and not there, since this was last called.
pub fn take_missed() -> Option<Pack> {
    let pack = MISSED.take();
    match longhand_syntax::later::take_missed() {
        Some(Lack::Algebra) => Some(Pack::Algebra),
        Some(Lack::Languages) => Some(Pack::Languages),
        None => pack,
    }
}

/// Whether a pack has been needed and not there since then, so that what was worked out must not be kept.
pub fn has_missed() -> bool {
    MISSED.get().is_some() || longhand_syntax::later::has_missed() || longhand_syntax::languages::has_missed()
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

    pub fn get(&self) -> Result<T, Fault> {
        self.contents.get().copied().ok_or_else(|| miss(self.pack))
    }
}

/// Declares functions whose code is in a pack, and `install`, which puts it in place. One with an `if` does nothing,
/// and needs no pack, unless that holds. Everywhere it behaves the same, whether or not there is a download to save.
#[macro_export]
#[expect(clippy::crate_in_macro_def, reason = "each crate installs its own packs for its tests")]
macro_rules! defer {
    ($pack:ident: $(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty = $code:expr $(, if $guard:expr)?;)+) => {
        #[derive(Clone, Copy)]
        struct Deferred {
            $($name: fn($($type),*) -> $output),+
        }

        static DEFERRED: $crate::packs::Later<Deferred> = $crate::packs::Later::new($crate::packs::Pack::$pack);

        pub(crate) fn install() {
            DEFERRED.install(Deferred { $($name: $code),+ });
        }

        $(pub(crate) fn $name($($argument: $type),*) -> $output {
            $(let is_needed: bool = $guard;
            if !is_needed {
                return $crate::packs::Idle::idle();
            })?
            #[cfg(test)]
            crate::install();
            DEFERRED.get().map_or_else($crate::packs::Missed::missed, |deferred| (deferred.$name)($($argument),*))
        })+
    };
}

/// What a function gives when it has nothing to do.
pub trait Idle {
    fn idle() -> Self;
}

impl<T> Idle for Option<T> {
    fn idle() -> Self {
        None
    }
}

impl<T: Default, E> Idle for Result<T, E> {
    fn idle() -> Self {
        Ok(T::default())
    }
}

/// What it gives when its pack is not there. That reply is thrown away, so this need only bring the work to an end.
pub trait Missed {
    fn missed(fault: Fault) -> Self;
}

impl<T> Missed for Option<T> {
    fn missed(_: Fault) -> Self {
        None
    }
}

impl<T, E: From<Fault>> Missed for Result<T, E> {
    fn missed(fault: Fault) -> Self {
        Err(fault.into())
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
