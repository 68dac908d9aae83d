//! What each name in a working stands for: by the kind's glossary, by the student's own definitions, and by the
//! values that the student has since given it, right or wrong.

use longhand_algebra::derivative::{carry_out, derivative};
use longhand_algebra::normal::are_equal;
use longhand_engine::{Glossary, Naming, Quantity};
use longhand_syntax::{Expr, Op, derivative_of, fraction, higher_derivative, integer, plus, product, variable};

use crate::sheet::Sheet;

/// The glossary's name for the problem's own function.
const FUNCTION: &str = "f";

/// And for the derivative of its dependent letter.
pub(crate) const SLOPE: &str = "y'";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum View {
    Right,
    /// With the student's own values, slips and all.
    AsStated,
}

/// A name is kept as text, such as `b`, `u'`, `dy/du` or `lcd`.
#[derive(Clone, Default)]
pub(crate) struct Names {
    glossary: Glossary,
    defined: Vec<(String, Expr)>,
    stated: Vec<(String, Expr)>,
    /// The student's own names for the whole problem.
    answers: Vec<String>,
    /// The problem's own name for its function, such as the s of `s = t^2`.
    function: Option<String>,
}

fn look_up<'a>(list: &'a [(String, Expr)], name: &str) -> Option<&'a Expr> {
    list.iter().rfind(|(own, _)| own == name).map(|(_, value)| value)
}

/// The `u` of `u''`.
fn stem(name: &str) -> &str {
    name.trim_end_matches('\'')
}

impl Names {
    pub fn glossary(&self) -> &Glossary {
        &self.glossary
    }

    /// Takes in the glossary of a new line. What earlier lines named may still be meant.
    pub fn learn(&mut self, mut new: Glossary) {
        let old = std::mem::take(&mut self.glossary);
        for quantity in old.quantities {
            if !new.quantities.iter().any(|own| own.names == quantity.names && own.value == quantity.value) {
                new.quantities.push(quantity);
            }
        }
        for stage in old.stages {
            if !new.stages.iter().any(|own| own.value == stage.value) {
                new.stages.push(stage);
            }
        }
        if new.formulas.is_empty() {
            new.formulas = old.formulas;
        }
        self.glossary = new;
    }

    pub fn quantities<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Quantity> {
        self.glossary.quantities.iter().filter(move |quantity| quantity.names.split(' ').any(|own| own == name))
    }

    pub fn knows(&self, name: &str) -> bool {
        self.is_defined(name) || self.quantities(name).next().is_some()
    }

    pub fn is_defined(&self, name: &str) -> bool {
        look_up(&self.defined, name).is_some()
    }

    /// Whether the student has given it its right value.
    pub fn is_stated(&self, name: &str) -> bool {
        look_up(&self.stated, name)
            .zip(look_up(&self.defined, name))
            .is_some_and(|(stated, right)| are_equal(stated, right, false))
    }

    /// The name that this is, if it is nothing more than a name.
    pub fn key(&self, symbol: &Expr, sheet: &Sheet) -> Option<String> {
        let x = sheet.variable();
        let name = match symbol.parts() {
            (Op::Variable(name), _) if !sheet.has_letter(symbol) && !sheet.is_constant(symbol) => name.to_string(),
            (Op::Derivative, [of, by, order]) if let Some(name) = of.as_variable() => {
                let is_dependent = self.glossary.dependent.as_ref() == Some(of);
                let name = if is_dependent { "y" } else { name };
                match *by == x {
                    _ if sheet.has_letter(of) && !is_dependent && *by == x => return None,
                    true => {
                        format!("{name}{}", "'".repeat(order.to_string().parse().ok().filter(|count| *count < 10)?))
                    }
                    false => format!("d{name}/d{by}"),
                }
            }
            (Op::Call(name), [input]) if *input == x && !sheet.defines(stem(name)) => name.to_string(),
            _ => return None,
        };
        Some(self.canonical(&name, !symbol.args().is_empty()))
    }

    /// `y'`, `f'(x)` and `ds/dt` all mean the same, until the student gives one of those letters another meaning.
    fn canonical(&self, name: &str, is_function: bool) -> String {
        let (letter, primes) = name.split_at(stem(name).len());
        if let Some(inverse) = name.strip_suffix("^-1").filter(|letter| *letter != FUNCTION) {
            return format!("{}^-1", self.canonical(inverse, true));
        }
        let is_alias = self.function.as_deref() == Some(letter)
            || self.quantities(letter).any(|own| own.names.split(' ').next() == Some(FUNCTION));
        let is_unexplained =
            is_function && letter.len() == 1 && !self.knows(letter) && !self.knows(name) && !"uvw".contains(letter);
        let is_own = !self.is_defined(letter) && !self.is_defined(FUNCTION) && self.knows(FUNCTION);
        if is_own && (is_alias || is_unexplained) { format!("{FUNCTION}{primes}") } else { name.into() }
    }

    /// The quantity that the words before some maths name.
    pub fn named_by(&self, words: &[String]) -> Option<String> {
        words.iter().rev().take(3).find(|word| word.len() > 1 && self.quantities(word).next().is_some()).cloned()
    }

    pub fn is_answer(&self, name: &str, sheet: &Sheet) -> bool {
        self.answers.iter().any(|own| own == name)
            || !self.is_defined(name) && self.quantities(name).any(|quantity| quantity.naming == Naming::Answer)
            || name.ends_with('\'')
                && self.value(name, View::Right, sheet) == Some(sheet.givens().without_calls(&sheet.start))
    }

    pub fn call_the_function(&mut self, name: String) {
        self.function = Some(name);
    }

    pub fn call_the_answer(&mut self, name: &str) {
        self.answers.push(name.into());
    }

    /// Whatever was said of the letter before, or of its derivatives, no longer holds.
    pub fn define(&mut self, name: &str, value: &Expr) {
        self.stated.retain(|(own, _)| stem(own) != stem(name) && !own.ends_with(&format!("/d{name}")));
        self.defined.retain(|(own, _)| own != name && (own != stem(name) || !name.ends_with('\'')));
        self.defined.push((name.into(), value.clone()));
    }

    pub fn state(&mut self, name: &str, value: &Expr) {
        self.stated.retain(|(own, _)| own != name);
        self.stated.push((name.into(), value.clone()));
    }

    pub fn value(&self, name: &str, view: View, sheet: &Sheet) -> Option<Expr> {
        let stated = look_up(&self.stated, name).filter(|_| view == View::AsStated);
        let given = stated.or(look_up(&self.defined, name)).or_else(|| Some(&self.quantities(name).next()?.value));
        given.cloned().or_else(|| self.derived(name, view, sheet))
    }

    /// The value of a derivative, from that of what it is the derivative of.
    pub fn derived(&self, name: &str, view: View, sheet: &Sheet) -> Option<Expr> {
        let x = sheet.variable();
        let rate = |letter: &str| match variable(letter) == x {
            true => Some(integer(1)),
            false => self.value(&self.canonical(&format!("{letter}'"), true), View::Right, sheet),
        };
        if let Some((of, by)) = name.strip_prefix('d').and_then(|rest| rest.split_once("/d")) {
            return Some(fraction(rate(of)?, rate(by)?));
        }
        let lower = sheet.givens().spelled_out(&self.value(name.strip_suffix('\'')?, view, sheet)?);
        Some(match lower.as_op(Op::Derivative) {
            _ if self.glossary.dependent.is_some() && sheet.has_letter(&lower) => return None,
            Some([of, by, order]) if *by == x => {
                higher_derivative(of.clone(), x, integer(order.to_string().parse::<i32>().ok()? + 1))
            }
            _ => self.total_derivative(&lower, view, sheet)?,
        })
    }

    fn total_derivative(&self, of: &Expr, view: View, sheet: &Sheet) -> Option<Expr> {
        let x = sheet.variable();
        match self.glossary.dependent.as_ref().filter(|y| of.contains(y)) {
            Some(y) => {
                let of = carry_out(of).ok()?;
                Some(plus(
                    derivative(&of, &x).ok()?,
                    product([derivative(&of, y).ok()?, self.value(SLOPE, view, sheet)?]),
                ))
            }
            None => Some(derivative_of(of, &x)),
        }
    }

    pub fn resolved(&self, maths: &Expr, sheet: &Sheet) -> Expr {
        self.viewed(maths, View::Right, sheet)
    }

    /// With each name replaced by its value. A letter that stands in for an expression stays, as the student has it.
    pub fn viewed(&self, maths: &Expr, view: View, sheet: &Sheet) -> Expr {
        let within = |part: &Expr| self.viewed(part, view, sheet);
        maths.replace(&|node| match node.parts() {
            (Op::Variable(_), _) if sheet.is_stand_in(node) => None,
            (Op::Integral | Op::Limit(_), [body, letter, rest @ ..]) => {
                let body = if self.knows(&letter.to_string()) && !sheet.is_stand_in(letter) {
                    body.clone()
                } else {
                    // Under the sign, `C` is a constant of the partial fractions, and not that of integration.
                    let value =
                        |own: &Expr| look_up(&self.defined, own.as_variable().filter(|_| sheet.is_constant(own))?);
                    within(body).replace(&|own| value(own).cloned())
                };
                Some(node.with_args([body, letter.clone()].into_iter().chain(rest.iter().map(within)).collect()))
            }
            _ if let Some(name) = self.key(node, sheet) => Some(self.value(&name, view, sheet).unwrap_or(node.clone())),
            (Op::Derivative, [of, by, _]) if of != by && sheet.has_letter(of) => None,
            (Op::Derivative, [_, by, _]) if sheet.is_stand_in(by) => carry_out(node).ok(),
            (Op::Derivative, [of, by, order]) if *by == sheet.variable() && *order == integer(1) => {
                self.total_derivative(&within(of), view, sheet)
            }
            (Op::Call(name), [input])
                if !sheet.defines(stem(name))
                    || view == View::AsStated && look_up(&self.stated, &self.canonical(name, true)).is_some() =>
            {
                let formula = carry_out(&self.value(&self.canonical(name, true), view, sheet)?).ok()?;
                let formula = match formula.as_op::<2>(Op::Integral) {
                    Some(_) => crate::compare::antiderivative(&formula, sheet)?,
                    None => sheet.givens().spelled_out(&formula),
                };
                Some(formula.substitute(&sheet.variable(), &within(input)))
            }
            _ => None,
        })
    }

    /// The letters and symbols in some resolved maths that nothing has given a meaning.
    pub fn unexplained(&self, maths: &Expr, sheet: &Sheet) -> Vec<Expr> {
        let is_staged = |letter: &Expr| self.glossary.stages.iter().any(|stage| stage.value.contains(letter));
        let is_counter = |letter: &Expr| sheet.givens().counter.as_ref() == Some(letter);
        let letters = maths.variables().into_iter().map(|name| variable(&name));
        let letters = letters.filter(|letter| {
            !(sheet.has_letter(letter)
                || sheet.is_stand_in(letter)
                || sheet.is_constant(letter)
                || is_staged(letter)
                || is_counter(letter))
        });
        let calls = maths.nodes().filter(|node| matches!(node.op(), Op::Call(name) if !sheet.defines(stem(name))));
        // In a problem that does not make y a function of x, `dy/dx` is not simply 0.
        let is_unrelated = |node: &&Expr| matches!(node.parts(), (Op::Derivative, [of, by, _]) if of != by && sheet.has_letter(of) && !sheet.start.contains(node));
        letters.chain(calls.chain(maths.nodes().filter(is_unrelated)).cloned()).collect()
    }
}
