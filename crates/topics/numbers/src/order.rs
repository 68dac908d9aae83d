//! Numbers or quantities compared, or put in order.

use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::constant_sign;
use longhand_engine::quantities::{amount_in, convert, number, parts, smallest_unit};
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, STUCK, Task, Verdict, Work};
use longhand_expressions::on_paper::ordering::in_one_form;
use longhand_syntax::{
    Expr, Joint, Op, Order, Question, Rational, Relation, Sentence, Value, all_of, links, minus, rational, relation,
    say,
};
use num_traits::Zero;
use std::cmp;

const MOST_ITEMS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    /// The sign between two.
    Sign,
    Ascending,
    Descending,
    Greatest,
    Least,
}

pub(crate) struct Ordering {
    items: Vec<Value>,
    wanted: Wanted,
}

impl Ordering {
    /// What it is worth in the smallest of the units.
    fn worth(&self, item: &Value) -> Option<Expr> {
        let unit = smallest_unit(&self.items);
        let in_unit =
            || amount_in(item, &unit).map(|amount| if unit.is_none() { rational(&amount) } else { number(&amount) });
        item.as_expression().cloned().or_else(in_unit)
    }

    fn compare(&self, first: &Value, second: &Value) -> Option<cmp::Ordering> {
        let gap = minus(self.worth(first)?, self.worth(second)?);
        rational_value(&gap).map(|gap| gap.cmp(&Rational::zero())).or_else(|| constant_sign(&gap))
    }

    fn sign(order: cmp::Ordering) -> (Joint, Relation) {
        match order {
            cmp::Ordering::Less => (Joint::Less, Relation::Less),
            cmp::Ordering::Equal => (Joint::Equal, Relation::Equal),
            cmp::Ordering::Greater => (Joint::Greater, Relation::Greater),
        }
    }
}

impl Task for Ordering {
    const DETAILS: &'static [&'static str] = &["ascending", "descending", "signs", "blank"];

    fn about() -> About {
        About {
            id: "order",
            needs: "I need from 2 to 20 numbers, with commas between them.",
            examples: &[
                ("Put in order, smallest first: 0.7, 2/3, 65%, -1", "-1, 65%, 2/3, 0.7"),
                ("Fill in the blank with < or >: -7 __ -2", "-7 < -2"),
                ("Which is larger, 1.2 m or 95 cm?", "1.2 m"),
            ],
            reference: &[
                "put-in-order",
                "Ordering numbers",
                "Write the numbers in the same form. The further right a number is on the number line, the greater it is.",
                "$-7 < -2$, and $0.65 < \\frac{2}{3}$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let items = [question.givens.clone(), question.named("blank")].concat();
        let wanted = match question.ask {
            "greatest" => Wanted::Greatest,
            "least" => Wanted::Least,
            _ if question.has("descending") => Wanted::Descending,
            _ if items.len() == 2 && !question.has("ascending") => Wanted::Sign,
            _ => Wanted::Ascending,
        };
        let is_number = |item: &Value| item.as_recurring().is_some() || parts(item).is_some();
        let has_one_blank = question.each_named("blank").len() < 2;
        ((2..=MOST_ITEMS).contains(&items.len()) && items.iter().all(is_number) && has_one_blank)
            .then_some(Self { items, wanted })
    }

    fn body(&self) -> Expr {
        self.items[0].entries().remove(0)
    }

    fn restate(&self) -> Sentence {
        let items = Value::joined(Joint::List, &self.items);
        match self.wanted {
            Wanted::Sign => say!("Compare, using <, > or =: {items}", items),
            Wanted::Ascending => say!("Order from least to greatest: {items}", items),
            Wanted::Descending => say!("Order from greatest to least: {items}", items),
            Wanted::Greatest => say!("Which is greatest: {items}", items),
            Wanted::Least => say!("Which is least: {items}", items),
        }
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let unit = smallest_unit(&self.items);
        for item in self.items.iter().filter(|_| !unit.is_none()) {
            convert(work, item, &unit)?;
        }
        let worths: Vec<Expr> = self.items.iter().map(|item| self.worth(item)).collect::<Option<_>>().ok_or(STUCK)?;
        for (item, worth) in self.items.iter().zip(&worths).filter(|(item, _)| item.as_recurring().is_some()) {
            work.perform(Rewrite::remark("put-in-order", say!("As a fraction, {item} is {worth}.", item, worth)))?;
        }
        in_one_form(work, &worths)?;
        let mut places: Vec<usize> = (0..worths.len()).collect();
        let is_below =
            |other: &&Value, own: usize| self.compare(other, &self.items[own]).is_some_and(cmp::Ordering::is_lt);
        if self.wanted != Wanted::Sign {
            places.order_by_key(|own| self.items.iter().filter(|other| is_below(other, *own)).count());
        }
        if matches!(self.wanted, Wanted::Descending | Wanted::Greatest) {
            places.reverse();
        }
        let sign = |pair: &[usize]| Some(Self::sign(self.compare(&self.items[pair[0]], &self.items[pair[1]])?));
        let signs: Vec<(Joint, Relation)> = places.windows(2).map(sign).collect::<Option<_>>().ok_or(STUCK)?;
        let op = if let [(_, only)] = signs[..] {
            Op::Relation(only)
        } else {
            Op::Chain(signs.iter().map(|own| own.1).collect())
        };
        let fact = Expr::new(op, places.iter().map(|own| worths[*own].clone()).collect());
        let reason = match worths.iter().any(|worth| worth.as_negative().is_some()) {
            true => say!("The further left a number is on the number line, the smaller it is: {fact}.", fact),
            false => say!("Compare the digits from the left, place by place: {fact}.", fact),
        };
        let are_fractions = worths.iter().any(|own| own.is(Op::Fraction))
            && !worths.iter().any(|own| own.as_negative().is_some() || own.to_string().contains(['.', '%']));
        work.state(
            "put-in-order",
            if are_fractions {
                say!("The larger numerator makes the larger fraction, so {fact}.", fact)
            } else {
                reason
            },
            all_of(links(&fact)),
        )?;
        let sorted: Vec<&Value> = places.iter().map(|own| &self.items[*own]).collect();
        let answer = match self.wanted {
            Wanted::Sign => Value::joined(signs[0].0, sorted),
            Wanted::Greatest | Wanted::Least if signs[0].0 == Joint::Equal => {
                Value::joined(Joint::Equal, sorted[..2].to_vec())
            }
            Wanted::Greatest | Wanted::Least => sorted[0].clone(),
            _ => Value::joined(Joint::List, sorted),
        };
        work.conclude("put-in-order", say!("So the answer is {answer}.", answer))?;
        Ok(Conclusion { keeps_its_form: true, ..Conclusion::of(answer) })
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        let value = answer.value()?;
        let holds = |first: &Value, sign, second: &Value| {
            longhand_check::is_true(&relation(self.worth(first)?, sign, self.worth(second)?), givens)
        };
        let times = |item: &Value, all: &[Value]| {
            all.iter().filter(|other| self.compare(item, other) == Some(cmp::Ordering::Equal)).count()
        };
        let sign = if matches!(self.wanted, Wanted::Ascending | Wanted::Least) {
            Relation::LessOrEqual
        } else {
            Relation::GreaterOrEqual
        };
        match self.wanted {
            Wanted::Sign => {
                let signs = [cmp::Ordering::Less, cmp::Ordering::Equal, cmp::Ordering::Greater].map(Self::sign);
                let (sign, pair) = signs.iter().find_map(|(joint, sign)| Some((*sign, value.as_joined(*joint)?)))?;
                (pair.len() == 2 && self.items.iter().all(|item| times(item, pair) > 0)).then_some(())?;
                holds(&pair[0], sign, &pair[1])
            }
            Wanted::Greatest | Wanted::Least => {
                let own = value.as_joined(Joint::Equal).map_or(value, |tied| &tied[0]);
                (times(own, &self.items) > 0).then_some(())?;
                longhand_check::all_confirmed(self.items.iter().map(|other| holds(own, sign, other)))
            }
            _ => {
                let own = value.as_joined(Joint::List).filter(|own| own.len() == self.items.len())?;
                self.items.iter().all(|item| times(item, own) == times(item, &self.items)).then_some(())?;
                longhand_check::all_confirmed(own.windows(2).map(|pair| holds(&pair[0], sign, &pair[1])))
            }
        }
    }

    fn goal(&self) -> Sentence {
        say!("Write the numbers in the same form, and think where each is on the number line.")
    }
}
