//! Which neighbouring lines make one problem.

use std::collections::BTreeSet;

use longhand_syntax::{Name, Value};

use super::Line;

/// The most lines that are taken as one problem.
const MOST_LINES: usize = 12;

type Unknowns = BTreeSet<Name>;

/// How many of these lines belong to the first problem. `starts_block` is whether a gap or a number sets it off.
pub(super) fn lines_of_first(lines: &[Line], starts_block: bool) -> usize {
    let following = lines[1..].iter().take(MOST_LINES - 1).take_while(|line| line.can_carry_on()).count();
    let block = &lines[..=following];
    let is_readable = |count: &usize| crate::registry::read(&Line::joined(&block[..*count])).is_ok();
    let marked = 1 + block[..following].iter().take_while(|line| line.ends_in_semicolon).count();
    if marked > 1 && is_readable(&marked) {
        return marked;
    }
    if following == 0 {
        return 1;
    }
    if block[0].is_unfinished() {
        return (2..=block.len()).find(is_readable).unwrap_or(1);
    }
    let equations: Vec<&Unknowns> =
        block.iter().enumerate().map_while(|(index, line)| line.unknowns(index == 0)).collect();
    let is_whole_block = |count: usize| starts_block && count == block.len();
    let found = (2..=equations.len()).rev().find(|&count| is_system(&equations[..count], is_whole_block(count)));
    let Some(count) = found else { return 1 };
    // Six equations in x and y are three systems that lack the gaps between them.
    let size = all(&equations[..count]).len();
    if count.is_multiple_of(size) && is_system(&equations[..size], false) { size } else { count }
}

fn all<'a>(equations: &[&'a Unknowns]) -> BTreeSet<&'a Name> {
    equations.iter().copied().flatten().collect()
}

fn is_system(equations: &[&Unknowns], is_whole_block: bool) -> bool {
    let unknowns = all(equations);
    let is_shared = |name: &&Name| equations.iter().filter(|equation| equation.contains(*name)).count() > 1;
    let is_square = unknowns.len() == equations.len() && (is_whole_block || equations[0].len() > 1);
    let shares_several =
        unknowns.into_iter().filter(is_shared).count() > 1 && equations.iter().all(|equation| equation.len() > 1);
    (is_square || shares_several) && are_linked(equations)
}

/// Whether shared unknowns lead from the first equation to every other.
fn are_linked(equations: &[&Unknowns]) -> bool {
    let mut reached = equations[0].clone();
    for equation in equations.iter().cycle().take(equations.len().pow(2)) {
        if !equation.is_disjoint(&reached) {
            reached.extend(equation.iter().cloned());
        }
    }
    equations.iter().all(|equation| !equation.is_disjoint(&reached))
}

impl Line {
    fn can_carry_on(&self) -> bool {
        !self.text.is_empty() && self.label == 0
    }

    /// Whether it defines a function for the next lines, or opens a LaTeX environment that they close.
    fn is_unfinished(&self) -> bool {
        match self.question() {
            Some(question) => {
                question.ask == "simplify"
                    && question.values.is_empty()
                    && matches!(question.given(), Some(Value::Function(_)))
            }
            None => self.is_short() && self.text.contains("\\begin"),
        }
    }

    /// If it is one equation. Only the first of a system may have a verb.
    fn unknowns(&self, is_first: bool) -> Option<&Unknowns> {
        let read = || {
            let question = self.question()?;
            let is_plain = ["simplify", "solve"].contains(&question.ask) && question.letters.len() != 1;
            question.statement().filter(|line| is_plain && line.as_equation().is_some()).map(|line| line.variables())
        };
        let is_bare = || !longhand_language::outline(&self.text).asks;
        self.unknowns.get_or_init(read).as_ref().filter(|_| is_first || is_bare())
    }
}
