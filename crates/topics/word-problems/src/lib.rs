//! Word problems: the set-up that `longhand-stories` has read, the algebra, and the answer in the story's terms.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod about;
mod algebra;
mod ending;
mod setting_up;

use std::cell::RefCell;
use std::rc::Rc;

use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Model, Outcome, Problem, Registry, STUCK, Stop, Verdict, Work,
};
use longhand_protocol::Options;
use longhand_stories::{Reading, SetUp, first_line};
use longhand_syntax::{Expr, Question, Sentence, all_of, say, variable};

longhand_engine::shelf! { Stories:
    Story => ["story"],
}

struct Story;

/// Every method of the kind needs the reading, so the last one is kept.
fn reading_of(question: &Question) -> Option<Rc<Reading>> {
    thread_local!(static LAST: RefCell<Option<(String, Option<Rc<Reading>>)>> = const { RefCell::new(None) });
    let typed = question.given()?.to_string();
    let kept = LAST.take().filter(|(text, _)| *text == typed);
    let reading = kept.map_or_else(|| longhand_stories::read(&typed).map(Rc::new), |(_, reading)| reading);
    LAST.set(Some((typed, reading.clone())));
    reading
}

fn set_up_of(problem: &Problem) -> Option<SetUp> {
    if let Reading::SetUp(set_up) = &*reading_of(&problem.question)? { Some(set_up.clone()) } else { None }
}

impl Kind for Story {
    fn about(&self) -> About {
        about::ABOUT
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        match &*reading_of(question)? {
            Reading::SetUp(set_up) | Reading::Suggested(set_up) => {
                Some(all_of(set_up.relations.iter().map(|own| &own.statement)))
            }
            Reading::Retold(_) => None,
            Reading::Unread(_) | Reading::Faulty(_) => Some(variable("x")),
        }
    }

    fn retold(&self, question: &Question, registry: &'static Registry) -> Option<Question> {
        let Reading::Retold(plain) = &*reading_of(question)? else { return None };
        longhand_language::read_one_for(plain, &|own| own.ask != "story" && registry.takes(own)).ok()
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        Sentence::of(&problem.question.givens[0])
    }

    fn solve(&self, work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
        match &*reading_of(&problem.question).ok_or(STUCK)? {
            Reading::SetUp(set_up) => {
                setting_up::show(work, set_up)?;
                let cases = algebra::solve(work, problem, set_up, options)?;
                ending::conclude(work, set_up, cases)
            }
            Reading::Suggested(set_up) => Err(Stop::Unsupported(Some(setting_up::suggest(work, set_up)?))),
            Reading::Unread(found) => Err(Stop::Unsupported(Some(setting_up::guide(work, found)?))),
            Reading::Faulty(why) => Err(Stop::Unsupported(Some(why.clone()))),
            Reading::Retold(_) => Err(STUCK),
        }
    }

    /// The values satisfy the equations that the story was read as. Nothing can confirm that reading.
    fn verify(&self, problem: &Problem, answer: &Conclusion, _: &Givens) -> Verdict {
        ending::verify(&set_up_of(problem)?, answer)
    }

    fn offers(&self, problem: &Problem) -> Vec<longhand_syntax::Reading> {
        let typed = problem.question.givens[0].to_string();
        let offer =
            |label: Sentence, lines: String| longhand_syntax::Reading { label, problem: format!("{typed}\n{lines}") };
        match reading_of(&problem.question).as_deref() {
            Some(Reading::SetUp(set_up)) if !set_up.is_own => {
                set_up.as_lines().map(|lines| offer(say!("Edit the set-up"), lines)).into_iter().collect()
            }
            Some(Reading::Suggested(set_up)) => {
                let agreed = set_up.as_lines().map(|lines| offer(say!("Solve this set-up"), lines));
                let meaning = set_up.unknowns.first().map(|own| &own.meaning);
                agreed.into_iter().chain([offer(say!("Set it up myself"), first_line(meaning))]).collect()
            }
            Some(Reading::Unread(found)) if !found.is_begun => {
                vec![offer(say!("Set it up myself"), found.first_line.clone())]
            }
            _ => Vec::new(),
        }
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Give what is unknown a letter, and turn the story's words into an equation."))
    }

    fn glossary(&self, problem: &Problem, _: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        let set_up = set_up_of(problem).unwrap_or_default();
        let unknowns = set_up.unknowns.iter().map(|own| (own.letter.clone(), own.meaning.clone())).collect();
        let relations = set_up.relations.iter().map(|own| (own.statement.clone(), setting_up::source(own))).collect();
        Some(Glossary { model: Some(Model { unknowns, relations }), ..Glossary::default() })
    }
}
