//! The reading that arithmetic and linear equations can do without.

use longhand_syntax::{Question, Source, SyntaxError};

use crate::assemble::Assembler;
use crate::cover::Item;
use crate::dispatch::GoFirst;
use crate::draft::Draft;
use crate::paper::{Choice, Paper, Reading, Taker};
use crate::parts::Labelled;
use crate::phrasebook::Ask;
use crate::{Refusal, details, everyday, named, readers, refusal, translated};

longhand_syntax::later! { Algebra:
    fn check_constants(question: &Question, asks: &[Ask]) -> Result<(), SyntaxError> = details::check_constants;
    fn settle_integer(question: &mut Question) -> () = details::settle_integer;
    fn read_choice(assembler: &Assembler<'_>, choice: &Labelled) -> Choice = |assembler, choice| assembler.choice(choice);
    fn read_by_others(typed: &str, takes: Taker<'_>, usual: &Reading, go_first: GoFirst, is_bare: bool) -> Option<Reading> = readers::read_by_others;
    fn read_translated(typed: &str, takes: Taker<'_>) -> Option<Reading> = translated::read;
    fn read_everyday(typed: &str) -> Option<Result<Paper, Refusal>> = everyday::read;
    fn name_the_word(source: &Source, typed: &str, items: &[Item]) -> Result<(), Refusal> = refusal::name_the_word;
    fn take_named_asks(draft: &mut Draft) -> () = named::take_named_asks;
}
