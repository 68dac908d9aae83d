//! An arrow over each letter that stands for a vector, where the language's books have one.

use longhand_engine::Problem;
use longhand_protocol::{Answer, Piece, Reply, Step};
use longhand_syntax::{Constant, Expr, Op, Value, languages, variable};

/// What the working calls the vectors that a question has not named.
const USUAL_NAMES: [&str; 4] = ["u", "v", "w", "n"];
/// In these r is a point of a line or a plane. Elsewhere it is a magnitude.
const WITH_POSITION: [&str; 2] = ["line-or-plane", "figures-in-space"];
/// Their letters are all numbers, such as the r of cylindrical coordinates.
const WITHOUT_VECTORS: [&str; 2] = ["coordinates-in-space", "quadric-surface"];

pub(super) fn add(reply: &mut Reply, problem: &Problem) -> Option<()> {
    let has_vectors = problem.question.ask == "vectors" && !WITHOUT_VECTORS.contains(&problem.kind.about().id);
    let arrows = Arrows { command: languages::setting("vector").filter(|_| has_vectors)?, names: names(problem) };
    arrows.in_sentence(&mut reply.question);
    reply.reading.iter_mut().for_each(|reading| arrows.put(&mut reading.latex));
    reply.steps.iter_mut().for_each(|step| arrows.in_step(step));
    reply.answer.iter_mut().for_each(|answer| arrows.in_answer(answer));
    Some(())
}

/// The small letters that the question defines as vectors, and the usual names that it has no other use for.
fn names(problem: &Problem) -> Vec<String> {
    let question = &problem.question;
    let details = question.details.iter().chain(&question.taken).flat_map(|detail| &detail.values);
    let all: Vec<Expr> = question.givens.iter().chain(details).flat_map(Value::entries).collect();
    let is_free = |name: &&str| all.iter().all(|maths| !maths.contains(&variable(name)));
    let position = WITH_POSITION.contains(&problem.kind.about().id).then_some("r");
    let mut names: Vec<String> = USUAL_NAMES.into_iter().chain(position).filter(is_free).map(String::from).collect();
    let mut signs = vec![Constant::I.into(), variable("j")];
    let is_a_vector = |node: &Expr| node.as_vector().is_some() || node.is_matrix();
    for [letter, value] in all.iter().flat_map(|maths| maths.listed(Op::And)).filter_map(Expr::as_equation) {
        let is_measured = |node: &Expr| {
            matches!(node.op(), Op::Function(_)) && node.any(&|part| is_a_vector(part) || signs.contains(part))
        };
        if let Some(name) = letter.as_variable().filter(|name| name.len() == 1 && name.starts_with(char::is_lowercase))
            && value.any(&|node| is_a_vector(node) || signs.contains(node))
            && !value.any(&is_measured)
        {
            names.push(name.to_string());
            signs.push(letter.clone());
        }
    }
    names
}

struct Arrows {
    command: &'static str,
    names: Vec<String>,
}

impl Arrows {
    fn in_step(&self, step: &mut Step) {
        self.in_sentence(&mut step.sentence);
        let lines = step.highlight.iter_mut().flat_map(|own| [&mut own.before, &mut own.after]);
        lines.chain([&mut step.result.latex]).for_each(|latex| self.put(latex));
        step.substeps.iter_mut().for_each(|substep| self.in_step(substep));
    }

    fn in_answer(&self, answer: &mut Answer) {
        self.put(&mut answer.latex);
        answer.forms.iter_mut().for_each(|form| self.put(&mut form.math.latex));
        answer.parts.iter_mut().for_each(|part| self.in_answer(&mut part.answer));
    }

    fn in_sentence(&self, pieces: &mut [Piece]) {
        pieces.iter_mut().filter_map(|piece| piece.latex.as_mut()).for_each(|latex| self.put(latex));
    }

    /// Commands and words are passed over, and so is a component, such as `u_1`.
    fn put(&self, latex: &mut String) {
        let (mut written, mut rest) = (String::new(), &latex[..]);
        while let Some(next) = rest.chars().next() {
            let (own, after) = rest.split_at(if next == '\\' { command_length(rest) } else { next.len_utf8() });
            match self.names.iter().any(|name| name == own) && !after.starts_with('_') {
                true => written += &format!("{}{{{own}}}", self.command),
                false => written += own,
            }
            rest = after;
        }
        *latex = written;
    }
}

/// With its arguments, if they are not maths.
fn command_length(latex: &str) -> usize {
    let end = |count: usize| latex.match_indices('}').nth(count - 1).map_or(latex.len(), |(at, _)| at + 1);
    match latex {
        _ if latex.starts_with("\\begin{array}") => end(2),
        _ if ["\\text", "\\operatorname", "\\begin", "\\end", "\\htmlClass"]
            .iter()
            .any(|own| latex.starts_with(own)) =>
        {
            end(1)
        }
        _ => 1 + latex[1..].chars().take_while(char::is_ascii_alphabetic).count(),
    }
}
