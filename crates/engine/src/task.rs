//! A shorter way to write a kind whose givens are first read into a type of its own, such as a shape or a data set.

use std::marker::PhantomData;

use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence};

use crate::{About, Conclusion, Givens, Glossary, Kind, Outcome, Problem, STUCK, Verdict, Work};

/// See [`Kind`] for what each method owes.
pub trait Task: Sized {
    /// The names of the details that it knows. A question with any other is refused.
    const DETAILS: &'static [&'static str] = &[];

    fn about() -> About;

    /// `None` if the givens are not this kind's. Givens that cannot be true are for `solve` to explain.
    fn read(question: &Question) -> Option<Self>;

    /// The first line of the working.
    fn body(&self) -> Expr;

    fn restate(&self) -> Sentence;

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion>;

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict;

    fn goal(&self) -> Sentence;

    fn glossary(&self, _answer: &Conclusion) -> Glossary {
        Glossary::default()
    }
}

pub struct TaskKind<T>(PhantomData<fn() -> T>);

impl<T> TaskKind<T> {
    pub const KIND: Self = Self(PhantomData);
}

/// [`shelf!`](crate::shelf) for tasks.
#[macro_export]
macro_rules! shelf_of_tasks {
    ($pack:ident: $($task:ty => [$($ask:literal),+]),+ $(,)?) => {
        $crate::shelf! { $pack: $($crate::TaskKind::<$task>::KIND => [$($ask),+]),+ }
    };
}

impl<T: Task> Kind for TaskKind<T> {
    fn about(&self) -> About {
        T::about()
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        take_details(question, T::DETAILS);
        Some(T::read(question)?.body())
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        T::read(&problem.question).map(|task| task.restate()).unwrap_or_default()
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        T::read(&problem.question).ok_or(STUCK)?.solve(work)
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        T::read(&problem.question)?.verify(answer, givens)
    }

    fn goal(&self, problem: &Problem, _: &Expr) -> Option<Sentence> {
        Some(T::read(&problem.question)?.goal())
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        Some(T::read(&problem.question)?.glossary(answer?))
    }
}

fn take_details(question: &mut Question, names: &[&str]) {
    question.taken.extend(question.details.extract_if(.., |detail| names.contains(&detail.name)));
}
