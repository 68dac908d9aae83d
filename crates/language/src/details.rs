//! Words whose meaning depends on the maths, and so can be settled only once that has been read.

use longhand_syntax::{Detail, Expr, Question, Value, all_of, variable};

use crate::phrasebook::Ask;

pub(crate) fn settle(question: &mut Question, asks: &mut Vec<Ask>, is_identity: bool) {
    name_the_number(question);
    let maths = all_of(question.givens.iter().flat_map(Value::entries));
    let has_one_letter = maths.variables().len() == 1;
    // It changes nothing to say that the constants of a pattern are integers, or that the numbers of a sum are.
    let is_unknown = has_one_letter && question.statement().is_some();
    question.details.retain_mut(|detail| {
        let is_kept = match detail.name {
            "integer-letters" => is_unknown,
            "integer-noun" => is_unknown && maths.any(&Expr::is_inequality),
            _ => return true,
        };
        detail.name = "integers";
        is_kept
    });
    // "Given that x + 1 is a factor, factorise ..." only gives a start.
    if has_one_letter
        && asks.iter().any(|ask| ["factor", "solve", "zeros"].contains(&ask.id))
        && question.take_detail("factor").is_some()
    {
        asks.retain(|ask| ask.id != "condition");
    }
    if is_identity && !question.letters.is_empty() {
        question.details.push(Detail { name: "identity", values: Vec::new(), span: question.span.clone() });
    }
}

/// "A number" is n, unless the question gives it another letter.
fn name_the_number(question: &mut Question) {
    let Some(letter) = question.take_detail("unknown-number").and_then(|named| named.first()?.as_maths().cloned())
    else {
        return;
    };
    for given in &mut question.givens {
        if let Value::Maths(maths) = given
            && !maths.contains(&letter)
        {
            *maths = maths.substitute(&variable("n"), &letter);
        }
    }
}
