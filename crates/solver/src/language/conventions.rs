//! The conventions of a language that depend on what the problem is about, and so are applied to the whole reply.

use longhand_engine::Problem;
use longhand_protocol::{Answer, Reply};
use longhand_syntax::{Op, languages, say};

pub(super) fn follow(reply: &mut Reply, problem: &Problem) -> Option<()> {
    let has_function = problem.body.any(&|node| matches!(node.op(), Op::Function(_)));
    if languages::setting("mixed-numbers") == Some("arithmetic") && (problem.question.ask != "simplify" || has_function)
    {
        reply.answer.iter_mut().for_each(drop_mixed_number);
    }
    super::arrows::add(reply, problem)
}

fn drop_mixed_number(answer: &mut Answer) {
    let label = say!("Mixed number").to_string();
    answer.forms.retain(|form| form.asked || form.label != label);
    answer.parts.iter_mut().for_each(|part| drop_mixed_number(&mut part.answer));
}
