//! All but the detection of a language, which an English text can do without.

use longhand_syntax::languages::Language;

use super::grammar::Grammar;
use super::{Genre, Told, Translation, number_names, story};
use crate::paper::{Reading, Taker};
use crate::written::Stretch;

longhand_syntax::later! { Languages:
    fn grammar(language: &Language) -> Option<&'static Grammar> = Grammar::of;
    fn translate(typed: &str, language: &Language, genre: Genre) -> Option<Translation> = Translation::new;
    fn read(typed: &str, language: &Language, takes: Taker<'_>) -> Option<Reading> = super::read_in;
    fn as_written(typed: &str, language: &Language) -> Option<Vec<Stretch>> = super::as_written_in;
    fn told(typed: &str, language: &Language) -> Option<Told> = story::told_in;
    fn set_up(typed: &str, language: &Language) -> Option<String> = story::set_up_in;
    fn name(language: &Language, is_negative: bool, whole: u64, decimals: Option<(u64, &'static str)>) -> Option<String> = number_names::name_in;
}
