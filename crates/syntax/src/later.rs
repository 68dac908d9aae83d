//! Reading that the page downloads only when a text needs it, such as LaTeX. It works as `algebra`'s packs do, and
//! arrives with the algebra pack. Without the `in-packs` feature it is simply there, so nothing need be installed.

use std::cell::Cell;

thread_local!(static MISSED: Cell<bool> = const { Cell::new(false) });

/// Whether some reading was needed and not there, since this was last called.
pub fn take_missed() -> bool {
    MISSED.take()
}

pub fn has_missed() -> bool {
    MISSED.get()
}

#[doc(hidden)]
pub fn miss<T>() -> Option<T> {
    MISSED.set(true);
    None
}

/// Declares functions that give `None` until `install` has been called.
#[cfg(feature = "in-packs")]
#[macro_export]
macro_rules! later {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty = $code:expr;)+) => {
        struct Later {
            $($name: fn($($type),*) -> $output),+
        }

        static LATER: std::sync::OnceLock<Later> = std::sync::OnceLock::new();

        pub(crate) fn install() {
            let _ = LATER.set(Later { $($name: $code),+ });
        }

        $(pub(crate) fn $name($($argument: $type),*) -> Option<$output> {
            LATER.get().map_or_else($crate::later::miss, |later| Some((later.$name)($($argument),*)))
        })+
    };
}

/// Declares functions that give `None` only where the `in-packs` feature is on.
#[cfg(not(feature = "in-packs"))]
#[macro_export]
macro_rules! later {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty = $code:expr;)+) => {
        pub(crate) fn install() {}

        $(pub(crate) fn $name($($argument: $type),*) -> Option<$output> {
            let code: fn($($type),*) -> $output = $code;
            Some(code($($argument),*))
        })+
    };
}
