//! Where a derivative is positive and where negative: as a table for the student, and as a survey for the check.

use longhand_algebra::solutions::survey;
use longhand_engine::Figure;
use longhand_objects::function::{both, everywhere, needs_of};
use longhand_objects::prelude::*;

use crate::given::Formula;
use crate::places::{gaps, in_order};

/// A table with more rows than this is no help.
const MOST_INTERVALS: usize = 16;

pub(crate) struct Signs {
    /// Inside the function's domain, the places where the derivative is 0 or has no value.
    pub cuts: Vec<Expr>,
    /// From left to right, each with the sign there.
    pub intervals: Vec<(Span, i8)>,
    pub derivative: Expr,
    name: Expr,
}

/// A round number inside it.
fn test_value(span: &Span) -> Expr {
    let [low, high] = span.sizes();
    let is_inside = |own: &Rational| {
        let place = size(&rational(own));
        low < place && place < high && !is_near(low, place) && !is_near(high, place)
    };
    let nearest = |scale: f64| {
        let start = (0f64.clamp(low, high) * scale).round();
        let each = [start, start + 1.0, start - 1.0].into_iter().filter_map(Rational::from_float);
        each.map(|count| count / Rational::from(scale as i64)).find(is_inside)
    };
    let found = [1.0, 2.0, 10.0, 100.0, 1e4].into_iter().find_map(nearest).and_then(|own| decimal(&own));
    found.unwrap_or(fill("(a + b)/2", &[&span.ends[0], &span.ends[1]]))
}

impl Signs {
    /// Finds the cuts, as working. `name` is what the derivative is called.
    pub fn find(board: &mut Board<'_>, given: &Formula, name: &Expr, derivative: &Expr) -> Outcome<Self> {
        let (letter, domain) = (given.letter(), spans_where(&given.domain(), given.letter())?);
        only_if(!domain.0.is_empty(), "This function has no value on the interval.")?;
        only_if(!is_zero(derivative), say!("{name} is 0 everywhere, so it has no signs to compare.", name))?;
        let mut cuts = Vec::new();
        if derivative.has_variables() {
            let zero = equation(derivative, 0);
            let is_periodic = derivative.has_trig();
            let says = say!("Find where {zero}", zero = equation(name, 0));
            cuts = solutions(&board.solve(says, &if is_periodic { given.within(&zero) } else { zero }, letter)?)?;
        }
        let missing = gaps(derivative, letter, &given.within(&everywhere()))?;
        let is_inner = |place: &Expr| {
            let is_before = |first: f64, second: f64| first < second && !is_near(first, second);
            domain
                .0
                .iter()
                .any(|span| is_before(span.sizes()[0], size(place)) && is_before(size(place), span.sizes()[1]))
        };
        for place in missing.iter().filter(|place| is_inner(place) || size(&given.at(place)).is_nan()) {
            let at = equation(letter, place);
            board.remark(match is_inner(place) {
                true => say!(
                    "{name} has no value at {at}, though the function has, so its sign may change there too.",
                    name,
                    at
                ),
                false => say!("The function has no value at {at}, so its graph breaks there.", at),
            })?;
        }
        let (cuts, outside): (Vec<Expr>, Vec<Expr>) =
            in_order([cuts, missing.clone()].concat())?.into_iter().partition(is_inner);
        let is_end = |place: &Expr| domain.0.iter().flat_map(Span::sizes).any(|end| is_near(end, size(place)));
        for place in outside.iter().filter(|own| !missing.contains(own)) {
            let at = equation(letter, place);
            board.remark(match is_end(place) {
                true => say!("{at} is an end of the domain, so the sign cannot change there.", at),
                false => say!("{at} is outside the domain, so leave it out.", at),
            })?;
        }
        let mut intervals = Vec::new();
        for span in &domain.0 {
            let inner = cuts.iter().filter(|cut| Spans(vec![span.clone()]).contains(size(cut)));
            let ends: Vec<&Expr> = [&span.ends[0]].into_iter().chain(inner).chain([&span.ends[1]]).collect();
            for [low, high] in ends.array_windows().filter(|[low, high]| low != high) {
                let span = Span { ends: [(*low).clone(), (*high).clone()], is_closed: [false; 2] };
                let sign = sign(&derivative.substitute(letter, &test_value(&span)))? as i8;
                intervals.push((span, sign));
            }
        }
        (intervals.len() <= MOST_INTERVALS).then_some(()).ok_or(STUCK)?;
        Ok(Self { cuts, intervals, derivative: derivative.clone(), name: name.clone() })
    }

    /// `meanings` is what a negative sign and a positive one show.
    pub fn show(&self, board: &mut Board<'_>, letter: &Expr, meanings: [&'static str; 2]) -> Outcome {
        let (mut facts, mut rows) = (
            Vec::new(),
            vec![vec![
                say!("interval"),
                say!("test value"),
                say!("sign of {name}", name = self.name),
                say!("the graph is"),
            ]],
        );
        for (span, sign) in &self.intervals {
            only_if(*sign != 0, "The derivative is 0 on a whole interval, which my table of signs cannot show.")?;
            let (test, at) = (test_value(span), usize::from(*sign > 0));
            facts.push(relation(self.derivative.substitute(letter, &test), [Relation::Less, Relation::Greater][at], 0));
            rows.push(vec![
                Sentence::of(&span.value()),
                test.into(),
                Sentence::verbatim(["-", "+"][at]),
                meanings[at].into(),
            ]);
        }
        let says = match rows.len() {
            2 => say!(
                "{name} is never 0 or undefined inside the domain, so one test value shows its sign throughout.",
                name = self.name
            ),
            _ => say!(
                "{name} can change sign only where it is 0 or undefined, so test one value in each interval.",
                name = self.name
            ),
        };
        board.perform(Rewrite::fact(board.rule, says, all_of(facts)).showing(Figure::table(&rows)))
    }

    /// The intervals with this sign. A cut at which the sign stays the same parts them only if `is_parted`.
    pub fn runs(&self, sign: i8, is_parted: bool) -> Vec<Span> {
        let goes_on = |(first, before): &(Span, i8), (_, after): &(Span, i8)| {
            before == after && !is_parted && self.cuts.contains(&first.ends[1])
        };
        let own = self.intervals.chunk_by(goes_on).filter(|run| run[0].1 == sign);
        let ends = own.map(|run| [run[0].0.ends[0].clone(), run[run.len() - 1].0.ends[1].clone()]);
        ends.map(|ends| Span { ends, is_closed: [false; 2] }).collect()
    }

    /// Each cut, with the signs before and after it.
    pub fn changes(&self) -> Vec<(Expr, [i8; 2])> {
        let each = self.intervals.array_windows().filter(|[(first, _), _]| self.cuts.contains(&first.ends[1]));
        each.map(|[(first, before), (_, after)]| (first.ends[1].clone(), [*before, *after])).collect()
    }
}

/// What holds at one place of the survey.
#[derive(Clone, Copy)]
pub(crate) struct Sighting {
    /// `None` outside the domain, and at its ends. It is 0 also where the derivative has no value.
    pub sign: Option<i8>,
    pub is_claimed: bool,
}

/// The sign of a derivative, as the checker finds it, at every place where that or the claim can change.
pub(crate) fn sightings(given: &Formula, derivative: &Expr, claim: &Expr) -> Option<Vec<Sighting>> {
    let opened = |node: &Expr| match node.as_relation()? {
        (left, Relation::GreaterOrEqual, right) => Some(relation(left, Relation::Greater, right)),
        (left, Relation::LessOrEqual, right) => Some(relation(left, Relation::Less, right)),
        _ => None,
    };
    let inside = both(&needs_of(given.formula()), &all_of(links(&given.within(&everywhere())))).replace(&opened);
    let signed = |test| relation(derivative, test, 0);
    let statements = [inside, signed(Relation::Greater), signed(Relation::Less), claim.clone()];
    let places = survey(&statements, given.letter().as_variable()?).places;
    // Very far out, a sampled value has no digits left.
    let decided = places.iter().filter(|place| place.x.abs() < 50.0 || !place.truths.contains(&None));
    let each = decided.map(|place| {
        let holds = |at: usize| place.truths[at] == Some(true);
        let sign = place.truths[0]?.then(|| i8::from(holds(1)) - i8::from(holds(2)));
        Some(Sighting { sign, is_claimed: place.truths[3]? })
    });
    each.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty())
}

/// Whether the claimed intervals are where the derivative has this sign, but for single points.
pub(crate) fn has_sign_on(given: &Formula, derivative: &Expr, sign: i8, claimed: &Claimed<'_>) -> Verdict {
    let each = claimed.items().into_iter().map(|own| Spans::read(&own, given.letter()));
    let spans: Vec<Span> = each.collect::<Option<Vec<_>>>()?.into_iter().flat_map(|own| own.0).collect();
    // Books differ on whether the ends belong.
    let open = spans.iter().map(|span| Span { is_closed: [false; 2], ..span.clone() }.statement(given.letter()));
    let agrees = |own: &Sighting| match own.sign {
        Some(0) => true,
        found => own.is_claimed == (found == Some(sign)),
    };
    tested(sightings(given, derivative, &any_of(open))?.iter().all(agrees))
}

/// Whether the places are just those at which the derivative is 0 or missing, and the signs on its two sides pass the test.
pub(crate) fn are_the_cuts(given: &Formula, derivative: &Expr, places: &[Expr], test: fn([i8; 2]) -> bool) -> Verdict {
    let mut all = sightings(given, derivative, &any_of(places.iter().map(|own| equation(given.letter(), own))))?;
    // A scan may meet one place twice, as a claim and as a pole.
    all.dedup_by(|later, earlier| {
        let is_same = later.sign == Some(0) && earlier.sign == Some(0);
        earlier.is_claimed |= is_same && later.is_claimed;
        is_same
    });
    let sign_of = |at: usize| all.get(at).and_then(|own| own.sign).unwrap_or(0);
    let is_cut = |at: usize| all[at].sign == Some(0) && test([sign_of(at.wrapping_sub(1)), sign_of(at + 1)]);
    let count = all.iter().filter(|own| own.is_claimed).count();
    tested(count == places.len() && (0..all.len()).all(|at| is_cut(at) == all[at].is_claimed))
}
