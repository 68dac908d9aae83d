//! Every kind is tutored: it is practised at three levels, and in its problems the tutor accepts the solver's own
//! working, rejects a spoiled answer, gives three hints, and names a classic slip.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use longhand::site::{REGISTRY, install_all, read};
use longhand::tutor::{HintRequest, Marking, Verdict, WorkRequest, hint, mark};
use longhand::{Reply, Request, Status, solve};
use longhand_practice::{Dice, fill, skills};

struct Set {
    kind: &'static str,
    level: usize,
    problem: String,
    reply: Reply,
}

/// A problem from each template. That every one is solved is for `practice.rs` to test.
static SET: LazyLock<Vec<Set>> = LazyLock::new(|| {
    install_all();
    let templates = skills().iter().flat_map(|skill| (1..).zip(&skill.levels));
    let each = templates.flat_map(|(level, all)| all.iter().map(move |template| (level, template)));
    let set = |(seed, (level, template)): (u32, (usize, &&str))| {
        let problem = fill(template, &mut Dice::new(seed))?;
        let (kind, reply) = (read(&problem).ok()?.kind.about().id, solve(&Request::new(&problem)));
        (reply.status == Status::Solved).then_some(Set { kind, level, problem, reply })
    };
    (0..).zip(each).filter_map(set).collect()
});

fn kinds() -> BTreeSet<&'static str> {
    install_all();
    REGISTRY.kinds().map(|kind| kind.about().id).collect()
}

fn marked(problem: &str, lines: &[String]) -> Marking {
    mark(&WorkRequest::new([&[problem.to_string()], lines].concat()))
}

fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<String> = faults.into_iter().collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

impl Set {
    fn answer(&self) -> &str {
        &self.reply.answer.as_ref().expect(&self.problem).text
    }
}

#[test]
fn every_kind_is_practised_at_three_levels() {
    assert_eq!(kinds().len(), REGISTRY.kinds().count(), "two kinds have one id");
    let practised: BTreeSet<_> = SET.iter().map(|set| (set.kind, set.level)).collect();
    let lacking = kinds().into_iter().filter(|kind| (1..=3).any(|level| !practised.contains(&(kind, level))));
    assert_none(lacking.map(String::from));
}

#[test]
fn our_own_working_is_right_and_finished() {
    assert_none(SET.iter().filter_map(|set| {
        let steps = set.reply.steps.iter().map(|step| step.result.text.clone());
        let lines: Vec<String> = steps.chain([set.answer().into()]).collect();
        let marking = marked(&set.problem, &lines);
        let rejected =
            marking.lines[1..].iter().position(|line| !matches!(line.verdict, Verdict::Ok | Verdict::Widened));
        (rejected.is_some() || !marking.finished)
            .then(|| format!("{} | {}: {rejected:?}", set.problem, lines.join(" | ")))
    }));
}

/// The part with its last number changed, or with another conclusion.
fn spoiled(part: &str) -> Option<String> {
    const RIVALS: [[&str; 2]; 12] = [
        ["yes", "no"],
        ["converges", "diverges"],
        ["prime", "composite"],
        ["rational", "irrational"],
        ["equal", "not equal"],
        ["parallel", "perpendicular"],
        ["identity", "contradiction"],
        ["linear", "square"],
        ["I", "II"],
        ["III", "IV"],
        ["the polar axis", "the line θ = π/2"],
        ["commutative property of addition", "distributive property"],
    ];
    let (label, value) =
        part.rsplit_once(": ").map_or(("", part), |(_, value)| part.split_at(part.len() - value.len()));
    if let Some([first, second]) = RIVALS.iter().find(|pair| pair.contains(&value)) {
        return Some(format!("{label}{}", if value == *first { second } else { first }));
    }
    let is_leading_digit = |(at, sign): &(usize, char)| {
        let before = value[..*at].trim_end_matches('(');
        sign.is_ascii_digit() && !before.ends_with(|own: char| own.is_ascii_digit() || "^_.".contains(own))
    };
    let (at, digit) = value.char_indices().rfind(is_leading_digit)?;
    Some(format!("{label}{}{}{}", &value[..at], (digit.to_digit(10)? + 2) % 9 + 1, &value[at + 1..]))
}

#[test]
fn a_spoiled_answer_is_wrong_in_each_part() {
    let (mut faults, mut caught, mut counts) = (Vec::new(), BTreeSet::new(), [0, 0]);
    for set in SET.iter() {
        let parts: Vec<&str> = set.answer().split("; ").collect();
        for (index, part) in parts.iter().enumerate().filter_map(|(index, part)| Some((index, spoiled(part)?))) {
            let line = [&parts[..index], &[&*part], &parts[index + 1..]].concat().join("; ");
            let marking = marked(&set.problem, std::slice::from_ref(&line));
            let is_caught = marking.lines[1].verdict == Verdict::Wrong || marking.lines[1].too_wide;
            caught.extend(is_caught.then_some(set.kind));
            counts[usize::from(is_caught)] += 1;
            if marking.finished || matches!(marking.lines[1].verdict, Verdict::Unknown | Verdict::Invalid) {
                faults.push(format!("{}: {} | {line}: {:?}", set.kind, set.problem, marking.lines[1].verdict));
            }
        }
    }
    assert_none(faults.into_iter().chain(kinds().difference(&caught).map(|kind| format!("none caught in {kind}"))));
    // A few are still true, as `2 < sqrt(5) < 6` is, or are a result on the way. They are right, and not finished.
    println!("{counts:?} passed and caught");
    assert!(counts[0] * 50 < counts[1], "{counts:?}");
}

#[test]
fn hints_come_in_three_stages_and_lead_to_the_answer() {
    let stuck = |set: &Set| {
        let mut work = vec![set.problem.clone()];
        for _ in 0..30 {
            let hint = hint(&HintRequest::new(work.clone()));
            let Some(step) = hint.step.filter(|_| !hint.goal.is_empty() && !hint.rule.is_empty()) else { break };
            work.truncate(hint.from + 1);
            work.push(step.result.text);
        }
        let marking = marked(&set.problem, &work[1..]);
        let is_right = marking.finished && marking.lines.iter().all(|line| line.verdict != Verdict::Wrong);
        (!is_right).then(|| format!("{}: {}", set.kind, work.join(" | ")))
    };
    // Each hint solves the problem again, so this takes every third template.
    assert_none(SET.iter().step_by(3).filter_map(stuck));
}

#[test]
fn every_kind_has_a_slip_that_is_named_and_every_classic_slip_is_met() {
    let mut named: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    let mut missed = BTreeMap::new();
    let classic: BTreeSet<&str> = longhand_tutor::slip_ids().into_iter().filter(|own| own.1).map(|own| own.0).collect();
    for set in SET.iter() {
        for (id, line) in longhand_tutor::mistakes(&REGISTRY, &set.problem) {
            let known = named.entry(set.kind).or_default();
            let is_news = if classic.contains(id) { !known.contains(id) } else { known.is_empty() };
            if !is_news {
                continue;
            }
            let marked = marked(&set.problem, std::slice::from_ref(&line)).lines.remove(1);
            if marked.mistake.as_deref() == Some(id) {
                known.insert(id);
            } else {
                missed.insert(id, format!("{} | {line}: {:?} {:?}", set.problem, marked.verdict, marked.mistake));
            }
        }
    }
    let met: BTreeSet<&str> = named.values().flatten().copied().collect();
    let without = kinds().into_iter().filter(|kind| named.get(kind).is_none_or(BTreeSet::is_empty));
    assert_none(
        without
            .map(|kind| format!("kind {kind}"))
            .chain(classic.difference(&met).map(|id| format!("slip {id}: {:?}", missed.get(id)))),
    );
}

#[test]
fn one_of_two_points_is_right_and_not_finished() {
    let problem = "Find the points of intersection of y = x^2 + 7 and y = 25 - x^2";
    let outcome = |lines: &[&str]| {
        let marking = marked(problem, &lines.iter().map(ToString::to_string).collect::<Vec<_>>());
        (marking.lines[1].verdict, marking.finished)
    };
    assert_eq!([outcome(&["(3, 16)"]), outcome(&["(3, 16)", "(-3, 16)"])], [(Verdict::Ok, false), (Verdict::Ok, true)]);
}

#[test]
fn a_root_may_be_given_to_one_place() {
    let problem = "Find the hypotenuse of a right triangle with legs 7 cm and 2 cm";
    assert_eq!(["7.3 cm", "7.2 cm", "7 cm"].map(|line| marked(problem, &[line.into()]).finished), [true, false, false]);
}

#[test]
fn the_classic_slips_are_named_however_they_are_written() {
    let slope = "Find the slope of the line through (1, 2) and (3, 8)";
    let circle = "Find the area of a circle with diameter 10 cm";
    for (problem, line, slip) in [
        (slope, "1/3", "run-over-rise"),
        (slope, "m = (3 - 1)/(8 - 2)", "run-over-rise"),
        (slope, "m = 2/6 = 1/3", "run-over-rise"),
        (circle, "A = pi × 10^2", "use-diameter-for-radius"),
        (circle, "314 cm²", "use-diameter-for-radius"),
        (circle, "r = 10", "use-diameter-for-radius"),
        ("Find the median of 7, 2, 9, 4, 5", "median = 9", "take-median-unsorted"),
        ("Find the median of 7, 2, 9, 4, 5, 1", "6.5", "take-median-unsorted"),
        ("Find the percent change from 80 to 100", "20%", "divide-change-by-new-value"),
        ("Find AB, given A = [[1, 2], [3, 4]]; B = [[5, 6], [7, 8]]", "[[5, 12], [21, 32]]", "multiply-entry-by-entry"),
    ] {
        let marked = marked(problem, &[line.into()]).lines.remove(1);
        assert_eq!((marked.verdict, marked.mistake.as_deref()), (Verdict::Wrong, Some(slip)), "{problem} | {line}");
    }
    // A wrong answer that no slip leads to is given no name.
    assert_eq!(marked(circle, &["91 cm²".into()]).lines[1].mistake, None);
}
