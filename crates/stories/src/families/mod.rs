//! The families of story that a course teaches a set-up for. Each reads the quantities that its set-up needs, and gives
//! up if the story has any other.

mod annuity;
mod average;
mod budgets;
mod chance;
mod clock;
mod compared;
mod counting;
mod dish;
mod fencing;
mod formula;
mod growth;
mod linear;
mod motion;
mod multiples;
mod numbers;
mod percent;
mod proportion;
mod purchases;
mod ratio;
mod sequence;
mod shapes;
mod shares;
mod triangles;
mod values;
mod variation;
mod work;

use longhand_syntax::decimal;

use crate::draft::Draft;
use crate::set_up::{Measure, SetUp, Wanted};
use crate::{Reading, ledger, trial};

type Family = for<'a> fn(&mut Draft<'a>) -> Option<()>;

/// Each comes with the class in `english/evidence.txt` of the words that it accounts for. One with none takes only
/// stories that name their own method, and notes its own doubts.
/// Those with words of their own come before the ledger, which would misread them.
const BEFORE: &[(Family, Option<&str>)] = &[
    (formula::given_equation, None),
    (formula::given_formula, None),
    (numbers::read, None),
    (variation::read, None),
    (multiples::common, None),
    (multiples::pattern, None),
    (sequence::read, Some("of-sequence")),
    (chance::read, Some("of-chance")),
    (counting::read, Some("of-counting")),
    (average::read, Some("of-average")),
    (ratio::read, Some("of-ratio")),
    (fencing::read, None),
    (dish::read, None),
    (annuity::read, Some("of-growth")),
    (growth::read, Some("of-growth")),
    (growth::from_two_readings, Some("of-growth")),
    (values::mixture, Some("of-mixture")),
    (purchases::read, Some("of-purchases")),
    (percent::read, Some("of-percent")),
    (shares::read, Some("of-share")),
    (values::blend, Some("of-mixture")),
    (work::read, Some("of-work")),
    (motion::read, Some("of-motion")),
    (clock::read, Some("of-motion")),
    (triangles::read, Some("of-triangle")),
    (shapes::read, Some("of-shape")),
    (linear::two_points, None),
    (linear::two_plans, None),
    (linear::model, Some("of-line")),
    (budgets::read, Some("of-budget")),
];
const AFTER: &[(Family, Option<&str>)] = &[
    (proportion::read, Some("of-proportion")),
    (proportion::unit_rate, Some("of-proportion")),
    (compared::read, Some("of-comparison")),
];

/// A reading with no doubt, unless a rival that is as good gives another answer. Failing that, the first is suggested.
pub fn read(draft: &Draft<'_>) -> Option<Reading> {
    let by = |(family, vocabulary): &(Family, Option<&str>)| {
        let mut own = draft.clone();
        family(&mut own)?;
        vocabulary.inspect(|class| own.weigh(class));
        own.finish().filter(trial::may_make_sense).map(doubting_parts_of_things)
    };
    let special = BEFORE.iter().find_map(by);
    if let Some(sure) = special.clone().filter(|own| own.doubt.is_none()) {
        return Some(Reading::SetUp(sure));
    }
    let general = ledger::read(draft.clone()).into_iter().chain(AFTER.iter().filter_map(by));
    let (sure, doubtful): (Vec<SetUp>, Vec<SetUp>) = general.partition(|own| own.doubt.is_none());
    let Some((best, others)) = sure.split_first() else {
        return special.into_iter().chain(doubtful).next().map(Reading::Suggested);
    };
    Some(match special.iter().chain(others).all(|rival| trial::agree(best, rival)) {
        true => Reading::SetUp(best.clone()),
        false => Reading::Suggested(special.unwrap_or(SetUp { doubt: Some(best.question.clone()), ..best.clone() })),
    })
}

/// 50/3 dresses may be meant to be rounded down, or up.
fn doubting_parts_of_things(mut set_up: SetUp) -> SetUp {
    let is_counted = |own: &Wanted| matches!(own.measure, Measure::Things(_)) && own.whole.is_none();
    let values = trial::answers(&set_up).unwrap_or_default();
    let has_part =
        set_up.wanted.iter().zip(values).any(|(wanted, value)| is_counted(wanted) && decimal(&value).is_none());
    if has_part && set_up.precision.is_none() {
        set_up.doubt.get_or_insert(set_up.question.clone());
    }
    set_up
}
