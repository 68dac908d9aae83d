//! Measures the checker: spoils one thing in a real solution, and counts how often it is let through.
//!
//! A spoiled line is put in everywhere that the old one stood, so the working still joins up. Some changes leave a
//! line as true as it was, such as the sign of a zero. Those are told apart by the plans, which share no code with the
//! checker. Set `MUTANTS` for a longer run, and `KINDS` to some ids, with commas between them, for a narrower one.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::Dice;
use longhand::tutor::{PracticeRequest, practice, topics};
use longhand_algebra::facts::Facts;
use longhand_algebra::numeric::{Ball, Point, real_value};
use longhand_check::Draft;
use longhand_engine::{Claim, Givens, Problem, Step};
use longhand_syntax::{Expr, Op, Relation, all_of, any_of, equation, integer, minus, negative, parse};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    Sign,
    Digit,
    LostRoot,
    Strictness,
    DroppedCondition,
}

fn paths(line: &Expr) -> Vec<Vec<usize>> {
    let below = line.args().iter().enumerate();
    let below = below.flat_map(|(at, part)| paths(part).into_iter().map(move |rest| [vec![at], rest].concat()));
    [Vec::new()].into_iter().chain(below).collect()
}

fn spoiled_part(part: &Expr, parent: Option<&Expr>, fault: Fault, dice: &mut Dice) -> Option<Expr> {
    let toggled = |relation: &Relation| match relation {
        Relation::Less => Some(Relation::LessOrEqual),
        Relation::LessOrEqual => Some(Relation::Less),
        Relation::Greater => Some(Relation::GreaterOrEqual),
        Relation::GreaterOrEqual => Some(Relation::Greater),
        _ => None,
    };
    let is_term = parent.is_none_or(|parent| parent.is(Op::Sum) || parent.is_statement());
    match (fault, part.op()) {
        (Fault::Sign, Op::Negative) => Some(part.args()[0].clone()),
        (Fault::Sign, op) if is_term && !part.is_statement() && *op != Op::PlusMinus => Some(negative(part)),
        (Fault::Digit, Op::Number(number)) => {
            let mut digits = number.to_string().into_bytes();
            let at = Some(dice.below(digits.len().min(6))).filter(|at| digits[*at] != b'.')?;
            digits[at] = b'0' + (digits[at] - b'0' + 1 + dice.below(9) as u8) % 10;
            parse(&String::from_utf8(digits).unwrap()).ok()
        }
        (Fault::LostRoot, Op::PlusMinus) => Some(part.args()[0].clone()),
        (Fault::LostRoot, Op::Or) => {
            let mut cases = part.args().to_vec();
            let lost = cases.remove(dice.below(cases.len()));
            lost.has_variables().then(|| any_of(cases))
        }
        (Fault::Strictness, Op::Relation(relation)) => {
            Some(Expr::new(Op::Relation(toggled(relation)?), part.args().to_vec()))
        }
        (Fault::Strictness, Op::Chain(relations)) => {
            let (mut relations, at) = (relations.clone(), dice.below(relations.len()));
            relations[at] = toggled(&relations[at])?;
            Some(Expr::new(Op::Chain(relations), part.args().to_vec()))
        }
        _ => None,
    }
}

fn spoiled(line: &Expr, fault: Fault, dice: &mut Dice) -> Option<Expr> {
    let each = paths(line).into_iter().filter_map(|path| {
        let parent = path.split_last().map(|(_, above)| line.at(above));
        Some(line.with_part(&path, spoiled_part(line.at(&path), parent, fault, dice)?))
    });
    let options: Vec<Expr> = each.filter(|new| new != line).collect();
    dice.pick(&options).cloned()
}

fn all_steps(steps: &[Step]) -> Vec<&Step> {
    steps.iter().flat_map(|step| [step].into_iter().chain(all_steps(&step.substeps))).collect()
}

fn each_step(steps: &mut [Step], change: &dyn Fn(&mut Step)) {
    for step in steps {
        change(step);
        each_step(&mut step.substeps, change);
    }
}

struct Mutant {
    fault: Fault,
    draft: Draft,
    old: Expr,
    new: Expr,
    /// What was given where the old line stood.
    givens: std::rc::Rc<Givens>,
}

fn mutant(problem: &Problem, sound: &Draft, fault: Fault, dice: &mut Dice) -> Option<Mutant> {
    let mut draft = sound.clone();
    let (solution, untouched) = (&mut draft.0, problem.start(&Default::default()).scope.givens);
    let answer = solution.outcome.as_mut().ok()?;
    if fault == Fault::DroppedCondition {
        let old = all_of(solution.conditions.iter().chain(&answer.domain));
        let dropped = dice.pick(old.listed(Op::And)).filter(|_| old.has_variables())?;
        [&mut solution.conditions, &mut answer.domain].into_iter().for_each(|list| list.retain(|own| own != dropped));
        let new = all_of(solution.conditions.iter().chain(&answer.domain));
        // An answer with `x - 1` below its bar says `x != 1` for itself.
        let shown = answer.parts.iter().flat_map(|part| part.value.entries());
        let givens = untouched.posing(&all_of(shown));
        return Some(Mutant { fault, draft, old, new, givens });
    }
    let moves: Vec<&Step> = all_steps(&sound.0.steps).into_iter().filter(|step| step.before != step.after).collect();
    let answers: Vec<Expr> = answer.parts.iter().flat_map(|part| part.value.entries()).collect();
    let (old, givens) = match dice.below(3) {
        0 => (dice.pick(&answers)?.clone(), untouched),
        _ => dice.pick(&moves).map(|step| (step.after.unmarked(), step.givens.clone()))?,
    };
    let new = spoiled(&old, fault, dice)?;
    let replaced = |line: &Expr| if line.unmarked() == old { new.clone() } else { line.clone() };
    for part in &mut answer.parts {
        part.value = part.value.map_entries(&|line| Some(replaced(line)))?;
    }
    each_step(&mut solution.steps, &|step| {
        (step.before, step.after) = (replaced(&step.before), replaced(&step.after));
        if let Claim::Aside(ends) = &mut step.claim {
            *ends = ends.each_ref().map(replaced);
        }
    });
    Some(Mutant { fault, draft, old, new, givens })
}

/// The values near 0, in millionths, that families such as `2x = pi/4 + pi k` name.
fn members(line: &Expr, counter: &Expr, wanted: &Expr) -> Option<BTreeSet<i64>> {
    let mut found = BTreeSet::new();
    for family in line.listed(Op::Or).iter().flat_map(|case| case.listed(Op::And)) {
        let (left, _, right) = family.as_relation().filter(|_| !family.has_trig())?;
        for turns in -99..=99 {
            let gap = minus(left, right).substitute(counter, &integer(turns));
            let at = |x: i32| Some(real_value(&gap.replace(&|node| node.as_variable().map(|_| integer(x))))?.re);
            let x = at(0)? / (at(0)? - at(1)?);
            let point = wanted
                .variables()
                .iter()
                .fold(Point::default(), |point, name| point.with(name, Ball::near(x).widened(1e-9)));
            found.extend((point.holds(wanted) != Some(false)).then_some((1e6 * x).round() as i64));
        }
    }
    found.retain(|x| x.abs() < 14_000_000);
    Some(found)
}

/// Whether a trigonometric `!=` fails at some multiple of 3.75°, and only where one of the others fails too.
fn follows_at_special_angles(others: &[Expr], condition: &Expr) -> bool {
    let letters: Vec<_> = all_of(others.iter().chain([condition])).variables().into_iter().collect();
    let holds = |own: &Expr, point: &Point| {
        let Some((left, Relation::NotEqual, right)) = own.as_relation() else { return true };
        point.value(&minus(left, right)).is_ok_and(|gap| (1e-9..1e9).contains(&gap.re.abs()))
    };
    let point = |count: usize| {
        let angle = |at: usize| (count / 96_usize.pow(at as u32) % 96) as f64 * std::f64::consts::PI / 48.0;
        letters.iter().enumerate().fold(Point::default(), |point, (at, name)| point.with(name, Ball::near(angle(at))))
    };
    if letters.len() > 2 || !condition.has_trig() {
        return false;
    }
    let gaps: Vec<Point> =
        (0..96_usize.pow(letters.len() as u32)).map(point).filter(|at| !holds(condition, at)).collect();
    !gaps.is_empty() && gaps.iter().all(|at| others.iter().any(|own| !holds(own, at)))
}

/// `r = 4` and `r = -4` are one circle, and angles a whole turn apart are one direction.
fn is_another_polar_name(old: &Expr, new: &Expr) -> bool {
    match old.as_equation() {
        Some([r, size]) if r.to_string() == "r" && !size.has_variables() => {
            [equation(negative(r), size), equation(r, negative(size))].contains(new)
        }
        Some(_) => false,
        None => real_value(&minus(old, new)).is_some_and(|gap| (gap.size() - std::f64::consts::TAU).abs() < 1e-9),
    }
}

/// Whether the plans show that the two lines come to the same, under what was given.
fn is_harmless(problem: &Problem, Mutant { fault, old, new, givens, draft }: &Mutant) -> bool {
    let result = |line: &Expr, known: &[Expr]| {
        let mut plain = problem.clone();
        (plain.question.values, plain.question.details, plain.question.letters) = Default::default();
        plain.question.wishes = longhand_syntax::Wishes { complex: givens.complex, ..Default::default() };
        plain.question.assumptions = known.iter().map(|fact| givens.spelled_out(fact)).collect();
        let draft = Draft::of(&plain.asking("simplify", line)?, &Default::default());
        Some(draft.0.outcome.ok()?.value()?.to_string())
    };
    let agree = |old: &Expr, new: &Expr| {
        [Vec::new(), givens.known()].iter().any(|known| {
            result(old, known).is_some_and(|own| result(new, known) == Some(own))
                || !old.is_statement() && result(&minus(old, new), known) == Some(integer(0).to_string())
        })
    };
    let counter = draft.0.scope.givens.counter.clone().unwrap_or(longhand_syntax::variable("k"));
    let is_family = problem.body.any(&|node| node.as_op::<2>(Op::Integral).is_some());
    let agree = |old: &Expr, new: &Expr| match (old.as_equation(), new.as_equation()) {
        _ if agree(old, new) => true,
        _ if old.contains(&counter) && !problem.body.contains(&counter) => {
            let wanted = all_of(givens.known());
            members(old, &counter, &wanted).is_some_and(|own| members(new, &counter, &wanted) == Some(own))
        }
        // The sign of a side does not matter if the other is 0, or has both signs.
        (Some([left, right]), Some([other, same])) => {
            let is_zero = || {
                right.args().first().is_none_or(|inner| !inner.has_variables())
                    && result(right, &[]).as_deref() == Some("0")
            };
            *other == negative(left) && right == same && (right.is(Op::PlusMinus) || is_zero())
        }
        _ => false,
    };
    let differs_by_a_constant = || {
        let gap = result(&givens.spelled_out(&minus(old, new)), &[]).and_then(|gap| parse(&gap).ok());
        is_family && gap.is_some_and(|gap| gap.variables().is_disjoint(&problem.body.variables()))
    };
    let is_shared =
        |old: &Expr, new: &Expr| agree(old, new) || agree(&givens.spelled_out(old), &givens.spelled_out(new));
    // The smallest parts that hold the change come first, since the plans may not be able to finish the whole.
    let mut pairs = vec![(old.clone(), new.clone())];
    while let Some((old, new)) =
        pairs.last().filter(|(old, new)| old.op() == new.op() && old.args().len() == new.args().len())
    {
        let changed: Vec<_> =
            old.args().iter().cloned().zip(new.args().iter().cloned()).filter(|(a, b)| a != b).collect();
        let [only] = &changed[..] else { break };
        pairs.push(only.clone());
    }
    let is_implied = || {
        let left = [givens.known(), new.listed(Op::And).to_vec()].concat();
        old.listed(Op::And).iter().all(|condition| {
            let alike = all_of(left.iter().filter(|own| own.variables() == condition.variables()));
            Facts::new(&left, false).imply(condition)
                || follows_at_special_angles(&left, condition)
                || agree(&alike, &all_of([&alike, condition]))
        })
    };
    // A sign inside a magnitude changes nothing, nor does an entry that is multiplied by 0.
    let worked_out = |line: &Expr| Some(longhand::solve(&longhand::Request::new(format!("1({line})"))).answer?.text);
    // An arbitrary constant of a general solution takes up a sign.
    let constants: Vec<Expr> =
        ["C", "C_1", "C_2"].map(longhand_syntax::variable).into_iter().filter(|own| old.contains(own)).collect();
    let renames_constants = || {
        let (Some([left, right]), Some([other, changed])) = (old.as_equation(), new.as_equation()) else {
            return false;
        };
        let flips = (1..1_usize << constants.len()).map(|chosen| {
            let each = constants.iter().enumerate().filter(|(at, _)| chosen >> at & 1 == 1);
            each.map(|(_, own)| (own.clone(), negative(own))).collect::<Vec<_>>()
        });
        let gaps = [minus(other, changed), minus(changed, other)];
        flips.into_iter().any(|flip| gaps.iter().any(|gap| agree(&minus(left, right).substitute_all(&flip), gap)))
    };
    pairs.iter().rev().any(|(old, new)| is_shared(old, new))
        || problem.question.ask == "differential-equations" && renames_constants()
        || longhand_algebra::arrays::has_arrays(old) && worked_out(old).is_some_and(|own| worked_out(new) == Some(own))
        || differs_by_a_constant()
        || problem.kind.about().id.starts_with("polar") && is_another_polar_name(old, new)
        || *fault == Fault::DroppedCondition && is_implied()
}

#[test]
fn no_spoiled_solution_gets_through() {
    let wanted: usize = std::env::var("MUTANTS").map_or(1500, |count| count.parse().unwrap());
    let mut texts = common::snapshot_problems();
    for topic in topics().topics {
        let seeds = (1..=3).flat_map(|level| (0..1 + wanted as u32 / 10_000).map(move |seed| (level, seed)));
        texts.extend(seeds.map(|(level, seed)| practice(&PracticeRequest::on_topic(&topic.id, level, seed)).problem));
    }
    let drafts = texts.iter().flat_map(|text| common::problems(text).into_iter().map(move |problem| (text, problem)));
    let kinds = std::env::var("KINDS").ok();
    let solved: Vec<_> = drafts
        .filter(|(_, problem)| kinds.as_ref().is_none_or(|ids| ids.split(',').any(|id| id == problem.kind.about().id)))
        .map(|(text, problem)| (text, Draft::of(&problem, &Default::default()), problem))
        .filter(|(_, draft, problem)| draft.clone().checked(problem).outcome.is_ok())
        .collect();

    let (mut dice, mut caught, mut harmless, mut escaped) = (Dice(1), BTreeMap::<Fault, usize>::new(), 0, Vec::new());
    let faults = [Fault::Sign, Fault::Digit, Fault::LostRoot, Fault::Strictness, Fault::DroppedCondition];
    while caught.values().sum::<usize>() + escaped.len() < wanted {
        let ((text, sound, problem), fault) = (dice.pick(&solved).unwrap(), *dice.pick(&faults).unwrap());
        let Some(mutant) = mutant(problem, sound, fault, &mut dice) else { continue };
        if mutant.draft.clone().checked(problem).outcome.is_err() {
            *caught.entry(fault).or_default() += 1;
        } else if is_harmless(problem, &mutant) {
            harmless += 1;
        } else {
            escaped.push(format!("{fault:?} in {text}: {} became {}", mutant.old, mutant.new));
        }
    }
    println!("{} solutions; caught {caught:?}; {harmless} more changes were harmless", solved.len());
    assert!(kinds.is_some() || caught.len() == faults.len());
    assert!(
        escaped.is_empty(),
        "{} got through:\n{}",
        escaped.len(),
        BTreeSet::from_iter(&escaped).into_iter().cloned().collect::<Vec<_>>().join("\n")
    );
}
