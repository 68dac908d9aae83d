//! The families of story that a course teaches a set-up for. Each reads the quantities that its set-up needs, and gives
//! up if the story has any other.

mod budgets;
mod chance;
mod compared;
mod formula;
mod growth;
mod linear;
mod motion;
mod multiples;
mod numbers;
mod percent;
mod ratio;
mod shapes;
mod triangles;
mod values;
mod variation;
mod work;

use self::Trust::{Doubtful, Sure};
use crate::Reading;
use crate::draft::Draft;

type Family = for<'a> fn(&mut Draft<'a>) -> Option<()>;

/// A family is sure only while it misreads at most one unseen story in 25. See docs/word-problems.md.
#[derive(Clone, Copy)]
enum Trust {
    Sure,
    Doubtful,
}

/// Those with words of their own come before the ledger, which would misread them.
const BEFORE: [(Family, Trust); 20] = [
    (formula::given_equation, Sure),
    (formula::given_formula, Sure),
    (numbers::read, Sure),
    (variation::read, Sure),
    (multiples::common, Sure),
    (multiples::pattern, Sure),
    (chance::read, Doubtful),
    (ratio::ratio, Sure),
    (growth::read, Doubtful),
    (values::mixture, Doubtful),
    (values::two_purchases, Doubtful),
    (percent::read, Doubtful),
    (work::read, Doubtful),
    (motion::read, Doubtful),
    (triangles::read, Doubtful),
    (shapes::read, Sure),
    (linear::two_points, Sure),
    (linear::two_plans, Sure),
    (linear::model, Doubtful),
    (budgets::read, Doubtful),
];
const AFTER: [(Family, Trust); 2] = [(ratio::proportion, Doubtful), (compared::read, Doubtful)];

pub fn read(draft: &Draft<'_>) -> Option<Reading> {
    let by = |(family, trust): &(Family, Trust)| {
        let mut own = draft.clone();
        family(&mut own)?;
        let set_up = own.finish().filter(crate::trial::may_make_sense)?;
        Some(match trust {
            Sure => Reading::SetUp(set_up),
            Doubtful => Reading::Suggested(set_up),
        })
    };
    let by_ledger = || crate::ledger::read(draft.clone()).map(Reading::Suggested);
    BEFORE.iter().find_map(by).or_else(by_ledger).or_else(|| AFTER.iter().find_map(by))
}
