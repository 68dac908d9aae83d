//! All that a question may say of a sequence.

use longhand_objects::prelude::*;

use crate::index::*;

#[derive(Clone)]
pub struct Recursion {
    /// The term at `n + lead`, from `n` and the terms before.
    pub formula: Expr,
    pub lead: i64,
    /// How many terms back it looks.
    pub order: i64,
}

pub struct Given {
    pub name: String,
    pub n: Expr,
    /// Arithmetic, geometric or quadratic, if the question says so.
    pub family: Option<&'static str>,
    /// The first terms, in order.
    pub listed: Vec<Expr>,
    pub last: Option<Expr>,
    pub count: Option<i64>,
    pub is_endless: bool,
    /// Whether the list has plus and minus signs, and not commas.
    pub is_added: bool,
    pub formula: Option<Expr>,
    pub recursion: Option<Recursion>,
    /// Each with its place.
    pub terms: Vec<(i64, Expr)>,
    pub sums: Vec<(i64, Expr)>,
    pub difference: Option<Expr>,
    pub ratio: Option<Expr>,
    pub total: Option<Expr>,
    /// The place of the first term.
    pub start: i64,
    /// In words that read back.
    pub said: Vec<Sentence>,
}

impl Given {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let mut own = Self {
            name: "a".into(),
            n: brief.number("position letter").unwrap_or(variable("n")),
            family: brief.choice(&["arithmetic", "geometric", "quadratic"]),
            listed: Vec::new(),
            last: None,
            count: None,
            is_endless: false,
            is_added: false,
            formula: None,
            recursion: None,
            terms: Vec::new(),
            sums: Vec::new(),
            difference: None,
            ratio: None,
            total: None,
            start: 1,
            said: Vec::new(),
        };
        own.read_list(brief)?;
        // The reader knows "n = 20" as the order of a polynomial.
        brief
            .details
            .iter_mut()
            .filter(|detail| detail.name == "order")
            .for_each(|detail| detail.name = "number of terms");
        let mut named = |name: &'static str| {
            let value = brief.number(name)?;
            own.said.push(say!("{name} {value}", name, value));
            Some(value)
        };
        (own.difference, own.ratio, own.total) =
            (named("common difference"), named("common ratio"), named("sum to infinity"));
        own.last = named("last term").or(own.last.take());
        own.count = match named("number of terms") {
            Some(count) => Some(whole(&count).filter(|count| *count > 0)?),
            None => None,
        };
        let mut names: Vec<String> = Vec::new();
        for statement in brief.each(|value| value.as_maths().filter(|own| own.as_equation().is_some()).cloned()) {
            names.extend(statement.nodes().filter_map(subscript).map(|own| own.0.into()).filter(|name| name != "S"));
            own.read_equation(&statement)?;
            own.said.push(Sentence::of(&statement));
        }
        own.name = names.first().cloned().unwrap_or(own.name);
        own.read_start(brief)?;
        let is_plain = own
            .values()
            .iter()
            .all(|value| !value.has_operators() && !value.any(&Expr::is_calculus) && !has_unknown_terms(value));
        let rules = [!own.listed.is_empty(), own.formula.is_some(), own.recursion.is_some()];
        let has_facts = !own.sums.is_empty() || own.difference.is_some() || own.ratio.is_some() || own.total.is_some();
        let is_told_once = match rules {
            [false, false, false] => has_facts || !own.terms.is_empty(),
            [false, false, true] => !has_facts,
            [true, false, false] | [false, true, false] => !has_facts && own.terms.is_empty(),
            _ => false,
        };
        if own.formula.is_none() && own.recursion.is_none() && own.values().iter().any(|value| value.contains(&own.n)) {
            own.n = variable("k");
        }
        (is_plain && is_told_once && names.iter().all(|name| *name == own.name)).then_some(own)
    }

    fn read_list(&mut self, brief: &mut Brief) -> Option<()> {
        let mut items = brief.take("terms listed", |value| value.as_expression().cloned());
        let is_named = brief.wants("sigma notation") || self.family.is_some();
        let is_series =
            |own: &&Expr| own.contains(&dots()) || is_named && own.terms().len() > 2 && !own.has_variables();
        if !items.is_empty() {
            self.said.push(written_list(&items));
        } else if let Some(line) = brief.first(|value| value.as_expression().filter(is_series).cloned()) {
            let item = |term: &Expr| {
                if *term.split_sign().1 == dots() {
                    dots()
                } else if let [only] = term.terms() {
                    only.clone()
                } else {
                    term.clone()
                }
            };
            (items, self.is_added) = (line.terms().iter().map(item).collect(), true);
            self.said.push(written_sum(&items));
        }
        let gap = items.iter().position(|item| *item == dots()).unwrap_or(items.len());
        match &items[gap..] {
            [] => {}
            [_] => self.is_endless = true,
            [_, last] => self.last = Some(last.clone()),
            _ => return None,
        }
        (gap > 1 || items.is_empty()).then(|| self.listed = items[..gap].to_vec())
    }

    fn read_equation(&mut self, statement: &Expr) -> Option<()> {
        let [left, right] = statement.as_equation()?;
        let moving: Vec<(&Expr, Expr, i64)> = statement
            .nodes()
            .filter_map(|node| subscript(node).and_then(|(_, n, shift)| Some((node, n?, shift))))
            .collect();
        match (subscript(left), &moving[..]) {
            (Some(("S", None, place)), []) => self.sums.push((Some(place).filter(|own| *own > 0)?, right.clone())),
            (Some((_, None, place)), []) => self.terms.push((place, right.clone())),
            (None, []) if *left == variable("a") => self.terms.push((1, right.clone())),
            (Some((name, Some(n), 0)), [_]) if name != "S" && self.formula.is_none() => {
                (self.n, self.formula) = (n, Some(right.clone()))
            }
            (_, [(_, n, _), _, ..]) if self.recursion.is_none() && moving.iter().all(|own| own.1 == *n) => {
                let (newest, _, lead) = moving.iter().max_by_key(|own| own.2)?;
                let formula = match left.parts() {
                    _ if left == *newest => right.clone(),
                    (Op::Sum, [first, second]) if first == *newest => plus(opposite(second), right),
                    (Op::Fraction, [top, bottom]) if top == *newest => product([right, bottom]),
                    _ => return None,
                };
                let order = lead - moving.iter().map(|own| own.2).min()?;
                self.n = n.clone();
                self.recursion =
                    Some(Some(Recursion { formula, lead: *lead, order }).filter(|own| !own.formula.contains(newest))?);
            }
            _ => return None,
        }
        Some(())
    }

    /// "For n >= 2" says where a formula starts. Beside a recursive rule, it must be where the given terms end.
    fn read_start(&mut self, brief: &mut Brief) -> Option<()> {
        let bound = brief.first(|value| match value.as_maths()?.as_relation()? {
            (letter, Relation::GreaterOrEqual, from) if *letter == self.n => whole(from),
            (letter, Relation::Greater, from) if *letter == self.n => Some(whole(from)? + 1),
            _ => None,
        });
        self.terms.order_by_key(|own| own.0);
        self.start = if self.terms.first().is_some_and(|own| own.0 == 0) { 0 } else { 1 };
        match (&self.recursion, bound) {
            (Some(rule), _) => {
                self.start = self.terms.first().map_or(1, |own| own.0);
                let are_in_a_row = (self.start..).zip(&self.terms).all(|(place, own)| place == own.0);
                let follows_on = bound.is_none_or(|from| from + rule.lead == self.start + self.terms.len() as i64);
                (are_in_a_row && follows_on).then_some(())
            }
            (None, Some(from)) if self.formula.is_some() => {
                self.start = from;
                self.said.push(Sentence::of(&relation(&self.n, Relation::GreaterOrEqual, integer(from))));
                Some(())
            }
            _ => bound.is_none_or(|from| from == self.start).then_some(()),
        }
    }

    /// Every value but a recursive rule.
    pub fn values(&self) -> Vec<Expr> {
        let placed = self.terms.iter().chain(&self.sums).map(|own| &own.1);
        let named = [&self.last, &self.formula, &self.difference, &self.ratio, &self.total].into_iter().flatten();
        self.listed.iter().chain(placed).chain(named).cloned().collect()
    }

    pub fn symbol(&self, place: impl std::fmt::Display) -> Expr {
        symbol(&self.name, place)
    }

    /// A recursive rule's formula for the term at this place, with the terms before it put in.
    pub fn next_term(&self, rule: &Recursion, earlier: &[Expr]) -> Expr {
        let value = |node: &Expr| match subscript(node) {
            Some((_, Some(_), shift)) => earlier.get(earlier.len().checked_sub((rule.lead - shift) as usize)?).cloned(),
            Some((_, None, place)) => earlier.get(usize::try_from(place - self.start).ok()?).cloned(),
            None => (*node == self.n).then(|| integer(self.start + earlier.len() as i64 - rule.lead)),
        };
        rule.formula.replace(&value)
    }
}
