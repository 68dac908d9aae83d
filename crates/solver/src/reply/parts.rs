//! A reply to an exercise that asks for several things: lettered parts, or "the degree and the leading coefficient".

use longhand_algebra::budget;
use longhand_engine::{Problem, Sentence, math, pieces, say};
use longhand_language::{Paper, Part, Refusal};
use longhand_protocol::{AnswerPart, Check, Piece, Reply, Request, Status, Step};
use longhand_syntax::{Expr, SyntaxError};

use super::answer::{in_words, joined, unlabelled};
use crate::registry::REGISTRY;

/// Shared by all the parts, so that many of them take no longer than a few of the largest problems.
const PAPER_BUDGET: i64 = 8_000_000;

#[derive(Default)]
struct Gathered {
    reply: Reply,
    answers: Vec<(Sentence, AnswerPart)>,
    /// The status of each thing that was not solved, and why.
    failures: Vec<(Status, String)>,
    /// What the last part began with, and what it came to.
    earlier: Option<[Expr; 2]>,
}

pub(super) fn solve(request: &Request, paper: &Paper) -> Reply {
    let posed: Vec<_> = paper.parts.iter().map(|part| pose(part, &request.problem)).collect();
    if posed.iter().all(Result::is_err)
        && let Some(Err(error)) = posed.first()
    {
        return super::to_refusal(request, Refusal { error: error.clone(), maths: None });
    }
    let mut gathered = Gathered::default();
    budget::limited(PAPER_BUDGET, || {
        for (part, problems) in paper.parts.iter().zip(posed) {
            match problems {
                Ok(problems) => gathered.add_part(part, problems, request),
                Err(error) => gathered.failures.push((Status::Unsupported, about(part, error.message.to_string()))),
            }
        }
    });
    gathered.finish(paper)
}

/// A problem for each thing that the part asks. "Solve" may only have been said of the exercise as a whole.
fn pose(part: &Part, typed: &str) -> Result<Vec<Problem>, SyntaxError> {
    let questions = part.questions.as_ref().map_err(|refusal| refusal.error.clone())?;
    let mut problems: Vec<Problem> = Vec::new();
    for question in questions {
        match REGISTRY.pose(question, typed) {
            Ok(problem) => {
                let same = problems.iter_mut().find(|known| {
                    let [old, new] = [&known.question, &problem.question];
                    old.ask == new.ask && old.wishes.forms == new.wishes.forms && known.body == problem.body
                });
                match same {
                    Some(known) => {
                        known.question.wishes.method =
                            known.question.wishes.method.take().or(problem.question.wishes.method)
                    }
                    None => problems.push(problem),
                }
            }
            Err(_) if questions.len() > 1 && question.ask == "solve" => {}
            Err(error) => return Err(error),
        }
    }
    Ok(problems)
}

fn label_of(part: &Part) -> Sentence {
    match part.label.split_once('(') {
        _ if part.label.is_empty() => Sentence::default(),
        Some((outer, inner)) => Sentence::verbatim(format!("({outer})({inner}")),
        None => Sentence::verbatim(format!("({})", part.label)),
    }
}

fn about(part: &Part, words: String) -> String {
    label_of(part).then(Sentence::verbatim(words)).to_string()
}

impl Gathered {
    fn add_part(&mut self, part: &Part, problems: Vec<Problem>, request: &Request) {
        let (count, earlier, mut shown) = (problems.len(), self.earlier.take(), Vec::new());
        let is_one_ask = count > 1 && problems.iter().all(|problem| problem.question.ask == problems[0].question.ask);
        let is_one_value = is_one_ask && problems.iter().all(|problem| problem.body == problems[0].body);
        for mut problem in problems {
            if let Some(earlier) = earlier.as_ref().filter(|_| part.builds_on_earlier) {
                build_on(&mut problem, earlier);
            }
            let (problem, solution) = super::solved(&problem, &request.options);
            let own = super::written(&problem, &solution, &request.options);
            let heading = pieces(&label_of(part).then(problem.restate()));
            if !self.reply.question.is_empty() {
                self.reply.question.push(Piece::new(". ", None));
            }
            self.reply.question.extend(heading.clone());
            self.reply.reading.get_or_insert_with(|| math(&problem.body));
            // Two things that are asked of the same maths often start with the same steps.
            let repeated = own.steps.iter().zip(&shown).take_while(|(step, old)| step == old).count();
            // A translation is restated by its result, which is no heading for the step that finds it.
            let is_translation = problem.kind.about().id == "translate" && part.label.is_empty();
            let heading = if is_translation { pieces(&say!("Write the words in symbols")) } else { heading };
            self.reply.steps.push(heading_step(heading, &problem));
            self.reply.steps.extend(own.steps[repeated..].iter().cloned());
            self.reply.notes.extend(own.notes.into_iter().map(|note| about(part, note)));
            shown = own.steps;
            let conclusion = solution.outcome.as_ref().ok();
            self.earlier = conclusion.and_then(|conclusion| Some([problem.body.clone(), conclusion.line()?.clone()]));
            let mut answers = match (own.answer, own.status) {
                (Some(answer), _) if answer.parts.is_empty() => vec![unlabelled(answer)],
                (Some(answer), _) => answer.parts,
                (None, Status::Undefined) => {
                    self.reply.notes.push(about(part, own.message.unwrap_or_default()));
                    vec![in_words(&say!("undefined"))]
                }
                (None, status) => {
                    self.failures.push((status, about(part, own.message.unwrap_or_default())));
                    continue;
                }
            };
            if part.label.is_empty() {
                self.reply.conditions.extend(own.conditions);
            } else {
                answers[0].conditions = own.conditions;
            }
            let is_named = count > 1 || answers.len() > 1;
            for (index, answer) in answers.into_iter().enumerate() {
                let name = conclusion.and_then(|conclusion| conclusion.parts.get(index)).filter(|_| is_named);
                let name = if let Some(form) = problem.question.wishes.forms.first().filter(|_| is_one_value) {
                    form.words.clone()
                } else if is_one_ask {
                    Sentence::of(&problem.body)
                } else {
                    name.map(|own| own.label.clone()).unwrap_or_default()
                };
                self.answers.push((label_of(part).then(name), answer));
            }
        }
    }

    fn finish(mut self, paper: &Paper) -> Reply {
        if let Some((status, _)) = self.failures.first() {
            self.reply.status = *status;
            self.reply.message = Some(self.failures.iter().map(|(_, why)| &**why).collect::<Vec<_>>().join(" "));
            self.reply.partial = joined(self.answers).parts;
            return self.reply;
        }
        let picked: Vec<Sentence> = paper
            .parts
            .iter()
            .zip(&self.answers)
            .filter(|(_, (_, part))| part.answer.text == "yes")
            .map(|(part, _)| Sentence::verbatim(&part.label))
            .collect();
        self.reply.status = Status::Solved;
        self.reply.answer = Some(match self.answers.len() {
            count if paper.picks_a_part && count == paper.parts.len() && !picked.is_empty() => {
                joined(vec![(say!("choice"), in_words(&Sentence::joined(&picked, ", ")))])
            }
            1 => self.answers.remove(0).1.answer,
            _ => joined(self.answers),
        });
        self.reply
    }
}

/// A value that was found goes into the next problem, and so does another form of an expression.
fn build_on(problem: &mut Problem, [old, new]: &[Expr; 2]) {
    let letters = problem.without_calls(&problem.body).variables();
    if !new.is_statement() && !old.is_statement() {
        problem.earlier =
            Some([old.clone(), new.clone()]).filter(|_| longhand_algebra::normal::are_equal(old, new, false));
    }
    for [letter, value] in new.listed(longhand_syntax::Op::And).iter().filter_map(Expr::as_equation) {
        let is_the_unknown =
            problem.body.is_statement() && (letters.len() == 1 || problem.question.letters.contains(letter));
        let has_value = problem.question.values.iter().any(|(own, _)| own == letter);
        if letter.as_variable().is_some_and(|name| letters.contains(name))
            && !value.has_variables()
            && !is_the_unknown
            && !has_value
        {
            problem.question.values.push((letter.clone(), value.clone()));
            problem.question.letters.retain(|named| named != letter);
        }
    }
    if let Ok(again) = REGISTRY.pose(&problem.question, "") {
        *problem = Problem { earlier: problem.earlier.take(), ..again };
    }
}

/// It only says what comes next, so there is nothing in it to check.
fn heading_step(sentence: Vec<Piece>, problem: &Problem) -> Step {
    let mut step = Step::default();
    (step.rule, step.result, step.check) = (Step::START_PART.into(), math(&problem.body), Check::Unchecked);
    step.explanation = sentence.iter().map(|piece| piece.text.as_str()).collect();
    step.sentence = sentence;
    step
}
