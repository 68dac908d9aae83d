//! The page's words, in the language that it was opened in. The English is the key to `languages/<tag>/page.po`.

use std::cell::Cell;
use std::fmt::{Display, Write};

/// Words in the page's language. Each is a whole sentence or label, since languages order their parts differently.
///
/// | Form | Gives |
/// | --- | --- |
/// | `t!("Print")` | A `&'static str` |
/// | `t!("tab": "Check")` | The same, for English that has two translations |
/// | `t!("Level {level} of {last}", level, last = 3)` | A `String` |
/// | `t!("{count} mark" \| "{count} marks", count = marks)` | A `String`, in the form that the count needs |
#[macro_export]
macro_rules! t {
    ($english:literal) => {
        $crate::words::translated($english)
    };
    ($context:literal : $english:literal) => {
        $crate::words::translated($crate::english!($context: $english))
    };
    ($english:literal $(, $slot:ident $(= $value:expr)?)+ $(,)?) => {
        $crate::t!(@fill $crate::words::translated($english), $english $(, $slot $(= $value)?)+)
    };
    ($one:literal | $many:literal, $count:ident $(= $number:expr)? $(, $slot:ident $(= $value:expr)?)* $(,)?) => {{
        let number = *$crate::t!(@value $count $($number)?);
        let template = $crate::words::counted($one, $many, number as usize);
        $crate::t!(@fill template, $many, $count = number $(, $slot $(= $value)?)*)
    }};
    (@fill $template:expr, $english:literal $(, $slot:ident $(= $value:expr)?)+) => {{
        // Never run: it has the compiler match the slots to the values. `concat!` stops it from capturing any.
        let _ = || _ = format!(concat!($english) $(, $slot = "")+);
        $crate::words::filled($template, concat!($(stringify!($slot), " "),+), &[$($crate::t!(@value $slot $($value)?)),+])
    }};
    (@value $slot:ident) => {
        &$slot
    };
    (@value $slot:ident $value:expr) => {
        &$value
    };
}

/// Marks the English of a constant for translation. Pass it through [`translated`] to show it.
#[macro_export]
macro_rules! english {
    ($english:literal) => {
        $english
    };
    ($context:literal : $english:literal) => {
        concat!($context, "\u{4}", $english)
    };
}

#[derive(Clone, Copy)]
pub struct Catalogue {
    /// A BCP 47 tag.
    pub language: &'static str,
    /// Each key, followed by its translation. As in gettext, U+0004 ends a key's context. U+0001 parts plural forms.
    pub entries: &'static [&'static str],
    /// Which of the forms a count takes.
    pub plural_form: fn(usize) -> usize,
}

thread_local! {
    static CATALOGUE: Cell<Option<Catalogue>> = const { Cell::new(None) };
}

pub fn install(catalogue: Catalogue) {
    CATALOGUE.set(Some(catalogue));
}

/// The tag of the page's language, unless that is English.
pub fn language() -> Option<&'static str> {
    Some(CATALOGUE.get()?.language)
}

/// The path on the site of a file that each language has a version of.
pub fn own_file(name: &str) -> String {
    language().and_then(|tag| tag.split('-').next()).map_or(name.into(), |folder| format!("languages/{folder}/{name}"))
}

/// `web/js/later/language.js` takes it from the language's settings.
pub fn decimal_mark() -> &'static str {
    find("decimal mark").unwrap_or(".")
}

/// The words of a list that has spaces between them, in English and in the page's language. A user may write in either.
pub fn listed(key: &'static str) -> impl Iterator<Item = &'static str> {
    [without_context(key)].into_iter().chain(find(key)).flat_map(|list| list.split(' '))
}

fn without_context(key: &str) -> &str {
    key.split_once('\u{4}').map_or(key, |(_, english)| english)
}

fn find(key: &str) -> Option<&'static str> {
    CATALOGUE.get()?.entries.chunks_exact(2).find(|entry| entry[0] == key).map(|entry| entry[1])
}

#[inline(never)]
pub fn translated(key: &'static str) -> &'static str {
    find(key).unwrap_or_else(|| without_context(key))
}

#[doc(hidden)]
#[inline(never)]
pub fn counted(one: &'static str, many: &'static str, count: usize) -> &'static str {
    let form = || find(one)?.split('\u{1}').take((CATALOGUE.get()?.plural_form)(count) + 1).last();
    form().unwrap_or(if count == 1 { one } else { many })
}

/// `slots` has the names of the values, with spaces between. Braces in a value are never taken for a slot.
#[doc(hidden)]
#[inline(never)]
pub fn filled(template: &str, slots: &str, values: &[&dyn Display]) -> String {
    let (mut text, mut rest) = (String::new(), template);
    while let Some((before, after)) = rest.split_once('{')
        && let Some((slot, after)) = after.split_once('}')
    {
        text.push_str(before);
        if let Some((_, value)) = slots.split(' ').zip(values).find(|(name, _)| *name == slot) {
            let _ = write!(text, "{value}");
        }
        rest = after;
    }
    text + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn with_no_catalogue_the_words_are_english() {
        let (name, count) = ("{count}", 1_u8);
        assert_eq!(t!("tab": "Check"), "Check");
        assert_eq!(t!("{name} has {count}", name, count), "{count} has 1");
        assert_eq!(t!("One mark" | "{count} marks", count), "One mark");
        assert_eq!(t!("One mark" | "{count} marks", count = 0), "0 marks");
    }

    #[test]
    fn a_catalogue_reorders_slots_and_picks_plural_forms() {
        let entries =
            &["tab\u{4}Check", "Revisar", "{a} of {b}", "{b}: {a}", "One mark", "Un punto\u{1}{count} puntos"];
        install(Catalogue { language: "es", entries, plural_form: |count| if count == 1 { 0 } else { 2 } });
        assert_eq!([t!("tab": "Check"), t!("Check")], ["Revisar", "Check"]);
        assert_eq!(t!("{a} of {b}", a = 1, b = 2), "2: 1");
        assert_eq!([1, 5].map(|count| t!("One mark" | "{count} marks", count)), ["Un punto", "5 puntos"]);
    }
}
