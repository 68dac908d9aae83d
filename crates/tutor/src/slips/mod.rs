//! Names the slip behind a wrong line. Each misconception is a faulty rule; it fits if applying it somewhere in the
//! line above gives something that means what the student wrote, however they tidied it afterwards.

mod brackets;
mod calculus;
pub(crate) mod classic;
mod equations;
mod factoring;
mod fractions;
mod functions;
mod likeness;
mod pattern;
mod powers;
mod sites;
mod symptoms;
#[cfg(test)]
mod tests;

use longhand_algebra::budget;
use longhand_syntax::{Expr, Order};
pub(super) use symptoms::{is_vague, missing_bars, missing_constant};

use self::likeness::{Likeness, Target};
use self::pattern::Pattern;
use self::sites::{Site, sites};
use super::compare::Judgement;
use super::sheet::Sheet;
use longhand_engine::{Sentence, say};

pub(super) struct Slip {
    /// Stable: progress that is kept on a device counts slips by it.
    pub id: &'static str,
    pub name: &'static str,
    /// What is true instead. Maths goes between backticks.
    advice: &'static str,
    /// Faulty rules, as described in [`pattern`].
    rules: &'static [&'static str],
    /// A faulty rule that a pattern cannot express.
    computed: fn(&Expr) -> Vec<Expr>,
}

const fn slip(id: &'static str, name: &'static str, advice: &'static str, rules: &'static [&'static str]) -> Slip {
    Slip { id, name, advice, rules, computed: |_| Vec::new() }
}

impl Slip {
    const fn computing(self, computed: fn(&Expr) -> Vec<Expr>) -> Self {
        Self { computed, ..self }
    }

    fn advice(&self) -> Sentence {
        Sentence::with_maths(self.advice)
    }
}

/// Where two slips fit equally well, and equally deep in the line, the earlier is named.
const TABLES: [&[Slip]; 7] = [
    calculus::SLIPS,
    powers::SLIPS,
    functions::SLIPS,
    fractions::SLIPS,
    brackets::SLIPS,
    factoring::SLIPS,
    equations::SLIPS,
];

thread_local! {
    static RULES: Vec<(&'static Slip, Vec<Pattern>)> = TABLES
        .into_iter()
        .flatten()
        .map(|slip| (slip, slip.rules.iter().filter_map(|rule| Pattern::read(rule)).collect()))
        .collect();
}

/// Those that any kind's working can have.
pub(super) fn all() -> impl Iterator<Item = &'static Slip> {
    TABLES.into_iter().flatten().chain(symptoms::SYMPTOMS.iter().copied())
}

/// What each faulty rule makes of a line, after the slip's id.
pub(super) fn by_each_rule(line: &Expr) -> Vec<(&'static str, String)> {
    let of_start = |start: &Expr| {
        missteps(start, &sites(start)).iter().map(|own| (own.slip.id, own.line.to_string())).collect::<Vec<_>>()
    };
    calculus::opened(line).iter().flat_map(of_start).collect()
}

#[derive(Clone)]
pub(super) struct Diagnosis {
    pub slip: &'static Slip,
    pub advice: Sentence,
    /// The line above with the part concerned marked, and that part.
    pub part: Option<(Expr, Expr)>,
}

impl From<&'static Slip> for Diagnosis {
    fn from(slip: &'static Slip) -> Self {
        Self { slip, advice: slip.advice(), part: None }
    }
}

/// One way to go wrong from a line.
struct Misstep<'a> {
    slip: &'static Slip,
    site: &'a Site,
    /// What the part became, and the whole line with it.
    result: Expr,
    line: Expr,
}

pub(super) fn diagnose(above: &Expr, line: &Expr, judgement: &Judgement, sheet: &Sheet) -> Option<Diagnosis> {
    let (above, line) = (sheet.givens().without_calls(above), sheet.givens().without_calls(line));
    if let Some(diagnosis) = symptoms::telling(&above, &line, judgement, sheet) {
        return Some(diagnosis);
    }
    let by_rule = by_faulty_rule(&above, &line, judgement, sheet);
    // Many rules could lead to the same solutions by chance, so a single wrong number or sign is the likelier story.
    match by_rule {
        Some((likeness, diagnosis)) if likeness > Likeness::Solutions => Some(diagnosis),
        _ => symptoms::small_slip(&above, &line, judgement, sheet, Likeness::Values)
            .or(by_rule.map(|(_, diagnosis)| diagnosis))
            .or_else(|| symptoms::small_slip(&above, &line, judgement, sheet, Likeness::Solutions))
            .or_else(|| symptoms::lost_solution(judgement)),
    }
}

fn by_faulty_rule(above: &Expr, line: &Expr, judgement: &Judgement, sheet: &Sheet) -> Option<(Likeness, Diagnosis)> {
    let target = Target::new(line, judgement.gained.as_ref(), judgement.lost.as_ref(), sheet)?;
    let mut starts = calculus::opened(above);
    if !sheet.problem.question.values.is_empty() {
        starts.push(sheet.with_values(above));
    }
    starts.extend(equations::substituted(above));
    let mut best: Option<(Likeness, Diagnosis)> = None;
    // One solution by itself shows no sign of factoring.
    let is_one_value =
        line.as_equation().is_some_and(|[letter, value]| letter.as_variable().is_some() && !value.has_variables());
    let is_possible =
        |misstep: &Misstep| !is_one_value || factoring::SLIPS.iter().all(|slip| slip.id != misstep.slip.id);
    for start in &starts {
        for misstep in missteps(start, &sites(start)).into_iter().filter(is_possible) {
            let least = best.as_ref().map(|(likeness, _)| *likeness);
            if least == Some(Likeness::Writing) || budget::is_spent() {
                return best;
            }
            if let Some(likeness) = target.likeness(&misstep.line, &misstep.result, least) {
                let Misstep { slip, site, result, .. } = misstep;
                let advice = say!(
                    "It looks as if {part} became {result}. {advice}",
                    part = site.part,
                    result,
                    advice = slip.advice()
                );
                best = Some((likeness, Diagnosis { slip, advice, part: Some((site.marked(), site.part.clone())) }));
            }
        }
    }
    best
}

/// Each faulty rule at each site; and at all its sites at once, since a misconception is seldom used just the once.
fn missteps<'a>(start: &Expr, sites: &'a [Site]) -> Vec<Misstep<'a>> {
    let mut found = Vec::new();
    RULES.with(|rules| {
        for (slip, patterns) in rules {
            for pattern in patterns.iter().map(Some).chain([None]) {
                let rule = |part: &Expr| pattern.map_or_else(|| (slip.computed)(part), |pattern| pattern.results(part));
                let earlier = found.len();
                for site in sites {
                    let misstep = |result: Expr| Misstep { slip, site, line: site.replaced_by(&result), result };
                    found.extend(rule(&site.part).into_iter().map(misstep));
                }
                if let [first, .., last] = &found[earlier..]
                    && !std::ptr::eq(first.site, last.site)
                {
                    let line = start.replace(&|node| rule(node).into_iter().next());
                    found.push(Misstep { slip, site: first.site, result: first.result.clone(), line });
                }
            }
        }
    });
    found.order_by_key(|misstep| misstep.site.depth());
    found
}
