//! What several test files need.
#![allow(dead_code, reason = "each test file is a crate of its own, and uses only some of this")]

use longhand::site::{REGISTRY, install_all};
use longhand_check::Solution;
use longhand_engine::{Problem, Stop};

pub const SOLUTIONS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/solutions");

/// Each problem that the text asks, and that some kind takes.
pub fn problems(typed: &str) -> Vec<Problem> {
    install_all();
    let parts = longhand_language::read_for(typed, &|question| REGISTRY.takes(question))
        .map(|paper| paper.parts)
        .unwrap_or_default();
    let questions = parts.into_iter().filter_map(|part| part.questions.ok()).flatten();
    questions.filter_map(|question| REGISTRY.pose(&question, typed).ok()).collect()
}

/// What the checker would not confirm, if anything. That is always a fault in a plan or in the checker.
pub fn rejection(typed: &str) -> Option<String> {
    problems(typed).iter().find_map(|problem| match Solution::of(problem, &Default::default()).outcome {
        Err(Stop::Rejected(failure)) => Some(failure),
        _ => None,
    })
}

/// Every problem that has a snapshot.
pub fn snapshot_problems() -> Vec<String> {
    let mut files: Vec<_> =
        std::fs::read_dir(format!("{SOLUTIONS}/problems")).unwrap().map(|file| file.unwrap().path()).collect();
    longhand_syntax::Order::order(&mut files[..]);
    let text: String = files.iter().map(|path| std::fs::read_to_string(path).unwrap() + "\n").collect();
    text.lines().filter(|line| !line.is_empty()).map(String::from).collect()
}

/// A seeded source of choices.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % count
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len().max(1)))
    }
}
