//! The reading that arithmetic and linear equations can do without.

use longhand_syntax::{Question, SyntaxError};

use crate::assemble::Assembler;
use crate::draft::Draft;
use crate::paper::Choice;
use crate::parts::Labelled;
use crate::phrasebook::Ask;
use crate::{details, named};

longhand_syntax::later! {
    fn check_constants(question: &Question, asks: &[Ask]) -> Result<(), SyntaxError> = details::check_constants;
    fn read_choice(assembler: &Assembler<'_>, choice: &Labelled) -> Choice = |assembler, choice| assembler.choice(choice);
    fn take_named_asks(draft: &mut Draft) -> () = named::take_named_asks;
}
