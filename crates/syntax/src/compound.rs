//! The values of everyday maths: a quantity with its unit, a ratio, a decimal that never ends.

use num_traits::Zero;

use crate::units::{in_latex, in_text};
use crate::{Expr, Number, Op, Rational, Unit, Value, signed};

#[derive(Clone, Debug, PartialEq)]
pub enum Compound {
    Quantity(Expr, Unit),
    Unit(Unit),
    /// The digits that are written, and how many of the last of them recur. With none, they go on with no pattern.
    Endless(Expr, u32),
    Joined(Joint, Vec<Value>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    List,
    /// A list in braces.
    Set,
    Union,
    Ratio,
    Remainder,
    /// `5 ft 3 in`.
    MixedUnits,
    /// A number, and the words for what it counts.
    Counted,
    /// A number, and its percent sign. The number is rounded as it stands.
    Percent,
    Less,
    Equal,
    Greater,
    /// A calculation with quantities in it. Its signs and brackets are words.
    Calculation,
}

impl Joint {
    /// In text, and in LaTeX.
    fn signs(self) -> [&'static str; 2] {
        match self {
            Self::List | Self::Set => [", ", ",\\allowbreak \\ "],
            Self::Union => [" ∪ ", " \\cup "],
            Self::Ratio => [" : ", " : "],
            Self::Remainder => [" R ", "\\text{ R }"],
            Self::Percent => ["", ""],
            Self::MixedUnits | Self::Counted => [" ", "\\;"],
            Self::Calculation => [" ", " "],
            Self::Less => [" < ", " < "],
            Self::Equal => [" = ", " = "],
            Self::Greater => [" > ", " > "],
        }
    }
}

impl Value {
    /// Without a unit, it is a plain number.
    pub fn quantity(amount: impl Into<Expr>, unit: &Unit) -> Self {
        if unit.is_none() { Self::Maths(amount.into()) } else { Compound::Quantity(amount.into(), unit.clone()).into() }
    }

    pub fn joined<T: Into<Self>>(joint: Joint, items: impl IntoIterator<Item = T>) -> Self {
        Compound::Joined(joint, items.into_iter().map(Into::into).collect()).into()
    }

    pub fn as_compound(&self) -> Option<&Compound> {
        if let Self::Compound(compound) = self { Some(compound) } else { None }
    }

    /// A plain number has the empty unit.
    pub fn as_quantity(&self) -> Option<(Expr, Unit)> {
        match self.as_compound() {
            Some(Compound::Quantity(amount, unit)) => Some((amount.clone(), unit.clone())),
            _ => Some((self.as_expression()?.clone(), Unit::default())),
        }
    }

    pub fn as_unit(&self) -> Option<&Unit> {
        if let Compound::Unit(unit) = self.as_compound()? { Some(unit) } else { None }
    }

    pub fn as_joined(&self, wanted: Joint) -> Option<&[Self]> {
        match self.as_compound()? {
            Compound::Joined(joint, items) if *joint == wanted => Some(items),
            _ => None,
        }
    }

    /// The exact value of a recurring decimal.
    pub fn as_recurring(&self) -> Option<Rational> {
        let Compound::Endless(written, period @ 1..) = self.as_compound()? else { return None };
        let (is_negative, size) = written.split_sign();
        let Op::Number(number) = size.op() else { return None };
        let ten = |power: u32| Rational::from(10).pow(power as i32);
        let block = (number.value() * ten(number.places().checked_sub(*period)?)).fract() * ten(*period);
        let value = number.value() + block / (ten(number.places()) * (ten(*period) - Rational::from(1)));
        Some(if is_negative { -value } else { value })
    }
}

impl From<Compound> for Value {
    fn from(compound: Compound) -> Self {
        Self::Compound(compound.into())
    }
}

impl From<&Unit> for Value {
    fn from(unit: &Unit) -> Self {
        Compound::Unit(unit.clone()).into()
    }
}

// Only a pack makes these values, so the first download need not know how to print them.
crate::later! { Algebra:
    fn entries(compound: &Compound) -> Vec<Expr> = Compound::entries;
    fn map_entries(compound: &Compound, change: &dyn Fn(&Expr) -> Option<Expr>) -> Option<Value> = Compound::map_entries;
    fn written(compound: &Compound, is_latex: bool) -> String = Compound::written;
}

impl Compound {
    fn entries(&self) -> Vec<Expr> {
        match self {
            Self::Quantity(number, _) | Self::Endless(number, _) => vec![number.clone()],
            Self::Unit(_) => Vec::new(),
            Self::Joined(_, items) => items.iter().flat_map(Value::entries).collect(),
        }
    }

    fn map_entries(&self, change: &dyn Fn(&Expr) -> Option<Expr>) -> Option<Value> {
        let changed = match self {
            Self::Quantity(amount, unit) => Self::Quantity(change(amount)?, unit.clone()),
            Self::Endless(digits, period) => Self::Endless(change(digits)?, *period),
            Self::Unit(_) => self.clone(),
            Self::Joined(joint, items) => {
                Self::Joined(*joint, items.iter().map(|item| item.map_entries(change)).collect::<Option<_>>()?)
            }
        };
        Some(changed.into())
    }

    fn written(&self, is_latex: bool) -> String {
        match self {
            Self::Quantity(amount, unit) => quantity(amount, unit, is_latex),
            Self::Unit(unit) if is_latex => unit.to_latex(),
            Self::Unit(unit) => unit.to_string(),
            Self::Endless(digits, period) => endless(&digits.to_string(), *period as usize, is_latex),
            Self::Joined(Joint::Calculation, items) if is_latex => {
                items.iter().map(sign_or_operand).collect::<Vec<_>>().join(" ")
            }
            Self::Joined(joint, items) => {
                let each: Vec<String> =
                    items.iter().map(if is_latex { Value::to_latex } else { Value::to_string }).collect();
                let all = each.join(joint.signs()[usize::from(is_latex)]);
                match joint {
                    Joint::Set if is_latex => format!("\\{{{all}\\}}"),
                    Joint::Set => format!("{{{all}}}"),
                    _ => all,
                }
            }
        }
    }
}

fn sign_or_operand(item: &Value) -> String {
    match (item, &*item.to_string()) {
        (Value::Words(_), "×") => "\\times".into(),
        (Value::Words(_), "÷") => "\\div".into(),
        (Value::Words(_), sign @ ("+" | "-" | "/" | "(" | ")")) => sign.into(),
        (Value::Words(_), _) => format!("\\ {}\\ ", item.to_latex()),
        _ => item.to_latex(),
    }
}

fn quantity(amount: &Expr, unit: &Unit, is_latex: bool) -> String {
    let (currency, rest) = unit.split_currency();
    let (is_negative, size) = amount.split_sign();
    let size = match size.op() {
        Op::Number(number) if number.places() == 1 && !currency.is_empty() => {
            Number::new(number.value().clone(), 2).into()
        }
        _ => size.clone(),
    };
    let write = if is_latex { in_latex } else { in_text };
    let show = |number: &Expr| if is_latex { number.to_latex() } else { number.to_string() };
    let number = match currency {
        "" => show(&signed(is_negative, &size)),
        _ => format!("{}{}{}", if is_negative { "-" } else { "" }, write(currency, 1), show(&size)),
    };
    let number = if amount.is(Op::Sum) { format!("({number})") } else { number };
    let is_one = matches!(size.op(), Op::Number(number) if (number.value() - Rational::from(1)).is_zero());
    let name = rest.written(!is_one, write);
    let is_close =
        name.is_empty() || name.starts_with('/') || unit.is_temperature() && !unit.is("K") || unit.is_money();
    format!(
        "{number}{}{name}",
        if is_close {
            ""
        } else if is_latex {
            "\\ "
        } else {
            " "
        }
    )
}

/// The text repeats the block and ends in dots, as it would be typed.
fn endless(digits: &str, period: usize, is_latex: bool) -> String {
    let (start, block) = digits.split_at(digits.len().saturating_sub(period));
    match period {
        0 if is_latex => format!("{digits}\\ldots"),
        _ if is_latex => format!("{}\\overline{{{block}}}", start.trim_end_matches(block)),
        _ if start.ends_with(block) => format!("{digits}..."),
        _ => format!("{start}{}...", block.repeat(if period == 1 { 3 } else { 2 })),
    }
}
