//! Reading that the page downloads only when a text needs it, such as LaTeX. It works as `algebra`'s packs do, and
//! arrives with one of two. Without the `in-packs` feature it is simply there, so nothing need be installed.

use std::cell::Cell;

/// The pack that it arrives with.
#[derive(Clone, Copy)]
pub enum Lack {
    Algebra,
    Languages,
}

thread_local!(static MISSED: Cell<Option<Lack>> = const { Cell::new(None) });

/// The first that was needed and not there, since this was last called.
pub fn take_missed() -> Option<Lack> {
    MISSED.take()
}

pub fn has_missed() -> bool {
    MISSED.get().is_some()
}

#[doc(hidden)]
pub fn miss<T>(lack: Lack) -> Option<T> {
    MISSED.set(MISSED.get().or(Some(lack)));
    None
}

/// Declares functions that give `None` until `install` has been called.
#[cfg(feature = "in-packs")]
#[macro_export]
macro_rules! later {
    ($pack:ident: $(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty = $code:expr;)+) => {
        struct Later {
            $($name: fn($($type),*) -> $output),+
        }

        static LATER: std::sync::OnceLock<Later> = std::sync::OnceLock::new();

        pub(crate) fn install() {
            let _ = LATER.set(Later { $($name: $code),+ });
        }

        $(pub(crate) fn $name($($argument: $type),*) -> Option<$output> {
            LATER.get().map_or_else(|| $crate::later::miss($crate::later::Lack::$pack), |later| Some((later.$name)($($argument),*)))
        })+
    };
}

/// Declares functions that give `None` only where the `in-packs` feature is on.
#[cfg(not(feature = "in-packs"))]
#[macro_export]
macro_rules! later {
    ($pack:ident: $(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty = $code:expr;)+) => {
        pub(crate) fn install() {}

        $(pub(crate) fn $name($($argument: $type),*) -> Option<$output> {
            let code: fn($($type),*) -> $output = $code;
            Some(code($($argument),*))
        })+
    };
}
