//! Marks what a step changed. A rule builds its result from the parts that it leaves alone, so a part is
//! unchanged exactly when both lines share that very node: no guess is made about which of two 2s moved.

use longhand_syntax::{Expr, Op};

/// The two lines, marked. Marks that the rule set itself are kept.
pub fn highlight(before: &Expr, after: &Expr) -> (Expr, Expr) {
    let (used, made) = mark_changes(&before.unmarked(), &after.unmarked());
    let choose = |own: &Expr, found: Expr| if own.has_marks() { own.clone() } else { found };
    (choose(before, used), choose(after, made))
}

fn mark_changes(before: &Expr, after: &Expr) -> (Expr, Expr) {
    if before.is_same_node(after) {
        return (before.clone(), after.clone());
    }
    let list = [Op::Or, Op::And, Op::Sum, Op::Product].into_iter().find(|op| before.op() == op || after.op() == op);
    let in_list = list.and_then(|op| mark_in_list(before, after, op));
    in_list.or_else(|| mark_in_place(before, after)).unwrap_or_else(|| (before.marked(), after.marked()))
}

/// For lists that keep some of their items.
fn mark_in_list(before: &Expr, after: &Expr, op: Op) -> Option<(Expr, Expr)> {
    let (mut old, mut new) = (before.listed(op.clone()).to_vec(), after.listed(op.clone()).to_vec());
    let same_start = old.iter().zip(&new).take_while(|(a, b)| a.is_same_node(b)).count();
    let rest = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
    let same_end = rest.take_while(|(a, b)| a.is_same_node(b)).count();
    let changed = |own: &[Expr], other: &[Expr]| -> Vec<usize> {
        let others = &other[same_start..other.len() - same_end];
        (same_start..own.len() - same_end)
            .filter(|&at| !others.iter().any(|item| item.is_same_node(&own[at])))
            .collect()
    };
    let (gone, come) = (changed(&old, &new), changed(&new, &old));
    if gone.len() == old.len() || come.len() == new.len() {
        return None;
    }
    if gone.is_empty() && come.is_empty() {
        // The same items, so either their order or a bracket round them has changed.
        let moved: Vec<usize> = (0..old.len().min(new.len())).filter(|&at| !old[at].is_same_node(&new[at])).collect();
        moved.first()?;
        moved.into_iter().for_each(|at| (old[at], new[at]) = (old[at].marked(), new[at].marked()));
    } else if gone.len() == come.len() {
        for (from, to) in gone.into_iter().zip(come) {
            (old[from], new[to]) = mark_changes(&old[from], &new[to]);
        }
    } else {
        gone.into_iter().for_each(|at| old[at] = old[at].marked());
        come.into_iter().for_each(|at| new[at] = new[at].marked());
    }
    let rebuild = |whole: &Expr, mut items: Vec<Expr>| {
        if whole.is(op.clone()) { Expr::new(op.clone(), items) } else { items.remove(0) }
    };
    Some((rebuild(before, old), rebuild(after, new)))
}

/// For nodes that keep their operation.
fn mark_in_place(before: &Expr, after: &Expr) -> Option<(Expr, Expr)> {
    if before.op() != after.op() || before.args().len() != after.args().len() || before.args().is_empty() {
        return None;
    }
    let (old, new): (Vec<Expr>, Vec<Expr>) =
        before.args().iter().zip(after.args()).map(|(old, new)| mark_changes(old, new)).unzip();
    let keeps_something = before.is_statement() || !old.iter().all(Expr::is_marked);
    keeps_something.then(|| (Expr::new(before.op().clone(), old), Expr::new(after.op().clone(), new)))
}

#[cfg(test)]
mod tests {
    use longhand_syntax::{integer, parse, sum};

    use super::*;

    #[test]
    fn marks_the_two_that_were_used_and_not_its_twin() {
        let before = parse("2 + 2 + 2").unwrap();
        let (used, made) = highlight(&before, &sum([before.args()[0].clone(), integer(4)]));
        let marks = |line: &Expr| line.args().iter().map(Expr::is_marked).collect::<Vec<_>>();
        assert_eq!((marks(&used), marks(&made)), (vec![false, true, true], vec![false, true]));
    }

    #[test]
    fn marks_terms_that_only_move() {
        let before = parse("x + 1 + y").unwrap();
        let (_, made) = highlight(&before, &sum([0, 2, 1].map(|at| &before.args()[at])));
        assert_eq!(made.args().iter().map(Expr::is_marked).collect::<Vec<_>>(), [false, true, true]);
    }

    #[test]
    fn marks_a_term_that_only_loses_its_bracket() {
        let before = parse("5 + (-3)").unwrap();
        let (used, made) = highlight(&before, &before.with_part(&[1], before.at(&[1, 0]).clone()));
        assert!(used.has_marks() && made.has_marks());
    }
}
