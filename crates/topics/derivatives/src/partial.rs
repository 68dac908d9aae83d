//! Partial derivatives of a function of several letters.

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::given::forget_names;

const HIGHEST_ORDER: usize = 4;

pub(crate) struct Partial {
    function: Definition,
    /// For each derivative that is wanted, the letters to differentiate by, in turn.
    orders: Vec<Vec<Expr>>,
    at: Vec<(Expr, Expr)>,
}

impl Subject for Partial {
    const PROPERTIES: &'static [&'static str] =
        &["partial derivatives", "second partial derivatives", "gradient vector"];

    fn about() -> About {
        About {
            id: "partial-derivatives",
            needs: "I need a function of two or more letters, such as f(x, y) = x^2 y.",
            examples: &[
                ("Find the first partial derivatives of f(x, y) = x^2 y + sin(y).", "f_x: 2xy; f_y: x^2 + cos(y)"),
                ("Find ∂z/∂y for z = x e^(xy).", "x^2 e^(xy)"),
                ("f(x, y) = x^3 y^2. Find f_xy at (1, 2).", "12"),
                ("Find the gradient vector of f(x, y) = x^2 + 3xy at (1, 2).", "(8, 3)"),
            ],
            reference: &[
                "differentiate-partially",
                "Partial derivatives",
                "Differentiate with respect to one letter, and treat the others as constants. $f_{xy}$ is by $x$ and then by $y$. The gradient lists the first partial derivatives.",
                "$f = x^2 y$ has $f_x = 2xy$ and $f_y = x^2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let named = |own: &Expr| {
            let (_, letters) = own.as_variable()?.split_once('_')?;
            Some(letters.chars().map(|letter| variable(&letter.to_string())).collect::<Vec<Expr>>())
        };
        let mut orders = brief.each(|value| named(value.as_maths()?));
        orders.extend(brief.values("with respect to").iter().map(Value::entries));
        let function = brief.functions().pop().or_else(|| {
            brief.first(|value| {
                let own = value.as_maths().filter(|own| own.variables().len() > 1)?;
                let (name, formula) = own
                    .as_equation()
                    .map_or(Some(("f".into(), own)), |[name, formula]| Some((name.as_variable()?.clone(), formula)))?;
                (!formula.contains(&variable(&name))).then(|| Definition {
                    name,
                    parameters: letters_of(formula),
                    formula: formula.clone(),
                })
            })
        })?;
        let letters = function.parameters.clone();
        if orders.is_empty() {
            let pairs = letters
                .iter()
                .enumerate()
                .flat_map(|(at, first)| letters[at..].iter().map(move |second| vec![first.clone(), second.clone()]));
            let wants_first = brief.wants("partial derivatives") || brief.wants("gradient vector");
            orders.extend(letters.iter().map(|own| vec![own.clone()]).filter(|_| wants_first));
            orders.extend(pairs.filter(|_| brief.wants("second partial derivatives")));
        } else if brief.wanted.is_empty() {
            brief.want("partial derivatives");
        }
        let place = brief
            .first(|value| matches!(value, Value::Point(own) if own.len() == letters.len()).then(|| value.entries()));
        forget_names(brief, &letters[0]);
        let is_sound =
            |order: &Vec<Expr>| order.len() <= HIGHEST_ORDER && order.iter().all(|own| letters.contains(own));
        let is_ours = letters.len() > 1
            && orders.iter().all(is_sound)
            && !function.formula.has_calls()
            && !function.formula.is_statement();
        is_ours.then(|| Self { at: letters.into_iter().zip(place.unwrap_or_default()).collect(), function, orders })
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let names: Vec<Expr> = self.orders.iter().map(|order| self.name(order)).collect();
        let sought =
            if wanted.contains(&"gradient vector") { say!("the gradient vector") } else { Sentence::of(&names) };
        let question = say!("Find {sought} for {function}", sought, function = self.function.to_equation());
        let place = Value::Point(self.at.iter().map(|(_, own)| own.clone()).collect());
        Some(if self.at.is_empty() { question } else { say!("{question} at {place}", question, place) })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.function.formula.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (mut known, mut results) = (vec![(&[][..], self.function.formula.clone())], Vec::new());
        for order in &self.orders {
            let mut formula = self.function.formula.clone();
            for (at, letter) in order.iter().enumerate() {
                let so_far = &order[..=at];
                formula = match known.iter().find(|(own, _)| *own == so_far) {
                    Some((_, found)) => found.clone(),
                    None => {
                        let others: Vec<Expr> =
                            self.function.parameters.iter().filter(|own| *own != letter).cloned().collect();
                        let says = say!(
                            "Differentiate {name} with respect to {letter}, holding {others} constant",
                            name = self.name(&order[..at]),
                            letter,
                            others
                        );
                        board.differentiate(says, &self.name(so_far), &formula, letter)?
                    }
                };
                known.push((so_far, formula.clone()));
            }
            if !self.at.is_empty() {
                formula =
                    board.value_of("Put in the point", Some(&self.name(order)), &formula.substitute_all(&self.at))?;
            }
            results.push(formula);
        }
        match board.wants("gradient vector") {
            true => board.give("gradient", Value::Point(results)),
            false => self.orders.iter().zip(results).for_each(|(order, own)| board.give(self.name(order), own)),
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let orders = if claimed.label == "gradient" {
            &self.orders[..]
        } else {
            self.orders.get(claimed.index..=claimed.index)?
        };
        let entries = Some(claimed.value.entries()).filter(|own| own.len() == orders.len())?;
        // The order makes no difference, so this takes the other one.
        let truth = |order: &Vec<Expr>| {
            order.iter().rev().try_fold(self.function.formula.clone(), |own, letter| derivative(&own, letter).ok())
        };
        all_confirmed(
            orders.iter().zip(entries).map(|(order, own)| same(&truth(order)?.substitute_all(&self.at), &own)),
        )
    }

    fn goal(&self) -> Sentence {
        say!("Treat every other letter as if it were a number, and differentiate as usual.")
    }
}

impl Partial {
    fn name(&self, order: &[Expr]) -> Expr {
        let letters: String = order.iter().map(Expr::to_string).collect();
        variable(format!("{}_{letters}", self.function.name).trim_end_matches('_'))
    }
}
