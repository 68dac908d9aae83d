//! The vectors and points that a question gives, in any of their notations.
//!
//! The reader writes a point as a matrix of one row, and the vector from P to Q as `⟨P, Q⟩`. Here each point and vector
//! becomes a `Vector` node, the vector from P to Q becomes the product `PQ`, and a product of two vectors a `Dot`.

use longhand_algebra::arrays::has_arrays;
use longhand_objects::prelude::*;

/// The nouns whose working needs three components.
const CROSSED: [&str; 4] = ["cross product", "area", "parallelogram", "triangle"];

#[derive(Clone, PartialEq)]
pub(crate) struct Thing {
    /// Its name, if it has one.
    pub maths: Expr,
    pub is_point: bool,
}

#[derive(Clone)]
pub(crate) struct Scene {
    defined: Vec<(Thing, Expr)>,
    pub size: usize,
    /// Whether the question's vectors are in terms of i, j and k.
    pub uses_ijk: bool,
}

fn axes() -> [Expr; 3] {
    [Constant::I.into(), variable("j"), variable("k")]
}

pub(crate) fn is_capital(name: &Expr) -> bool {
    name.as_variable().is_some_and(|own| own.starts_with(char::is_uppercase))
}

fn ends_of(maths: &Expr) -> Option<&Pair> {
    maths.as_op(Op::Product).filter(|ends: &&Pair| ends.iter().all(is_capital))
}

fn is_a_row(maths: &Expr) -> bool {
    maths.as_matrix().is_some_and(|rows| rows.len() == 1)
}

/// A term such as `-3j`, as its coefficient and its axis. In `kj`, the k is a number.
fn along_axis(term: &Expr) -> Option<(Expr, usize)> {
    let found = match term.parts() {
        (Op::Negative, [inner]) => along_axis(inner).map(|(own, axis)| (negative(own), axis)),
        (Op::Sum, [only]) => along_axis(only),
        (Op::Product, [others @ .., last]) => along_axis(last)
            .map(|(own, axis)| (product(others.iter().cloned().chain(Some(own).filter(|own| *own != 1.into()))), axis)),
        (Op::Fraction, [top, bottom]) => along_axis(top).map(|(own, axis)| (fraction(own, bottom), axis)),
        _ => Some((1.into(), axes().iter().position(|own| own == term)?)),
    };
    found.filter(|(own, _)| !own.has_operators() && !own.contains(&axes()[0]))
}

/// With each sum of multiples of i, j and k as a vector of at least this size.
fn in_components(maths: &Expr, size: usize) -> Expr {
    if let Some(terms) = maths.terms().iter().map(along_axis).collect::<Option<Vec<_>>>() {
        let size = terms.iter().map(|(_, axis)| axis + 1).fold(size, usize::max);
        return vector((0..size).map(|at| sum(terms.iter().filter(|(_, axis)| *axis == at).map(|(own, _)| own))));
    }
    match maths.op() {
        Op::Operator(Operator::Vector | Operator::Matrix { .. }) => maths.clone(),
        Op::Product => {
            maths.map_args(|own| if own.as_variable().is_some() { own.clone() } else { in_components(own, size) })
        }
        Op::Relation(_) if maths.args()[0].as_variable().is_some() => {
            maths.with_part(&[1], in_components(&maths.args()[1], size))
        }
        _ => maths.map_args(|own| in_components(own, size)),
    }
}

fn each_value(brief: &mut Brief) -> impl Iterator<Item = &mut Value> {
    brief.loose.iter_mut().chain(brief.details.iter_mut().flat_map(|detail| &mut detail.values))
}

impl Scene {
    pub fn of_size(size: usize) -> Self {
        Self { defined: Vec::new(), size, uses_ijk: false }
    }

    /// Takes the definitions, and leaves their names in their places.
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let ends = brief.values("between");
        brief.loose.splice(0..0, ends);
        let apart = |values: &mut Vec<Value>| {
            let each = |value: &Value| match value {
                Value::Point(entries) => vec![matrix(std::slice::from_ref(entries), 0).into()],
                Value::Function(own) if &*own.name == "r" => vec![equation(variable("r"), &own.formula).into()],
                Value::Maths(own) => own.listed(Op::And).iter().cloned().map(Value::from).collect(),
                other => vec![other.clone()],
            };
            *values = values.iter().flat_map(each).collect();
        };
        apart(&mut brief.loose);
        brief.details.iter_mut().for_each(|detail| apart(&mut detail.values));
        // A k on its own is a constant that is to be found.
        let convert = |maths: &Expr, size| if *maths == axes()[2] { maths.clone() } else { in_components(maths, size) };
        let all: Vec<Expr> = each_value(brief).filter_map(|value| value.as_maths().cloned()).collect();
        let first: Vec<Expr> = all.iter().map(|own| convert(own, 2)).collect();
        let is_crossed = CROSSED.iter().any(|noun| brief.wants(noun) || brief.has(noun))
            || all.iter().any(|own| own.any(&|node| node.is(Op::Operator(Operator::Cross))));
        let is_in_space = is_crossed
            || all.iter().any(|own| own.is_statement() && !own.has_operators() && own.contains(&variable("z")));
        let sizes = first.iter().flat_map(Expr::nodes).filter(|node| node.is_matrix() || node.as_vector().is_some());
        let size = sizes.map(|node| node.args().len()).fold(2 + usize::from(is_in_space), usize::max);
        let mut scene = Self { defined: Vec::new(), size, uses_ijk: first != all };
        let padded = |node: &Expr| match node.op() {
            Op::Operator(Operator::Vector) if node.args().len() == 2 && node.args().iter().all(is_capital) => None,
            Op::Operator(Operator::Vector | Operator::Matrix { .. }) if is_crossed && node.args().len() == 2 => {
                let entries = [node.args(), &[0.into()]].concat();
                Some(if is_a_row(node) { matrix(&[entries], 0) } else { vector(entries) })
            }
            _ => None,
        };
        for value in each_value(brief) {
            *value = value.map_entries(&|own| Some(convert(own, size).replace(&padded)))?;
        }
        // One definition may lean on a later one.
        for _ in 0..3 {
            each_value(brief).try_for_each(|value| scene.define(value))?;
        }
        scene.name_positions(brief);
        // In "find the direction vector v", the letter gives no value.
        let is_labelled = |detail: &mut Detail| matches!(&detail.values[..], [Value::Maths(own)] if own.as_variable().is_some() && !scene.is_vector(own));
        let labelled: Vec<Detail> = brief.details.extract_if(.., is_labelled).collect();
        labelled.iter().for_each(|own| brief.want(own.name));
        Some(scene)
    }

    fn define(&mut self, value: &mut Value) -> Option<()> {
        let Some([left, right]) = value.as_maths().and_then(Expr::as_equation).cloned() else { return Some(()) };
        let (Some(name), Some(own)) = (self.tidied(&left), self.tidied(&right)) else { return Some(()) };
        let is_a_line = name == variable("r") && self.filled(&own).has_variables();
        let is_a_name = name.as_variable().is_some() || ends_of(&name).is_some();
        if !is_a_name || !self.is_vector(&own) || is_a_line {
            return Some(());
        }
        let thing = match ends_of(&name) {
            Some([start, end]) if *start == variable("O") => Thing { maths: end.clone(), is_point: true },
            _ => Thing { is_point: is_capital(&name) && is_a_row(&right), maths: name },
        };
        match self.defined.iter().find(|(known, _)| known.maths == thing.maths) {
            Some((_, known)) => (*known == own).then_some(())?,
            // It would be defined in terms of itself, or twice over.
            None if self.filled(&own).contains(&thing.maths) || self.value_of(&thing.maths).is_some() => {
                return Some(());
            }
            None => self.defined.push((thing.clone(), own)),
        }
        // Its name keeps its place in a list of one, which is no request for its value.
        *value = Value::List(vec![thing.maths]);
        Some(())
    }

    /// "A and B have position vectors ... and ...".
    fn name_positions(&mut self, brief: &mut Brief) {
        let is_new = |own: &&Expr| is_capital(own) && !self.is_vector(own);
        let mut names: Vec<Expr> =
            brief.loose.iter().filter_map(|value| value.as_maths().filter(is_new).cloned()).collect();
        names.dedup();
        let places: Vec<Expr> = brief
            .loose
            .iter()
            .filter_map(|value| self.tidied(value.as_maths()?))
            .filter(|own| own.as_vector().is_some())
            .collect();
        if brief.has("position vector") && !names.is_empty() && names.len() == places.len() {
            brief.flag("position vector");
            brief.loose.retain(|value| {
                value.as_maths().and_then(|own| self.tidied(own)).is_none_or(|own| !places.contains(&own))
            });
            self.defined.extend(names.into_iter().map(|maths| Thing { maths, is_point: true }).zip(places));
        }
    }

    pub fn is_vector(&self, maths: &Expr) -> bool {
        match maths.parts() {
            _ if self.value_of(maths).is_some() => true,
            (Op::Operator(operator), _) => matches!(operator, Operator::Vector | Operator::Cross),
            (Op::Sum | Op::Negative | Op::Product, parts) => parts.iter().any(|own| self.is_vector(own)),
            (Op::Fraction | Op::Divide, [top, _]) => self.is_vector(top),
            _ => false,
        }
    }

    /// In this crate's own terms. `None` if it has no plain meaning, as a product of three vectors has not.
    pub fn tidied(&self, maths: &Expr) -> Option<Expr> {
        if let Some(rows) = maths.as_matrix() {
            return (rows.len() == 1 || rows[0].len() == 1).then(|| vector(maths.args()));
        }
        if let Some(entries) = maths.as_vector() {
            return Some(if entries.len() == 2 && entries.iter().all(is_capital) {
                product(entries)
            } else {
                maths.clone()
            });
        }
        let parts = maths.args().iter().map(|own| self.tidied(own)).collect::<Option<Vec<Expr>>>()?;
        let (vectors, numbers): (Vec<&Expr>, Vec<&Expr>) = parts.iter().partition(|own| self.is_vector(own));
        match (maths.op(), &vectors[..]) {
            (Op::Product, [first, second]) => Some(product(numbers.into_iter().cloned().chain([dot(*first, *second)]))),
            (Op::Product, [_, _, ..]) => None,
            _ if parts.is_empty() => Some(maths.clone()),
            _ => Some(maths.with_args(parts)),
        }
    }

    fn value_of(&self, name: &Expr) -> Option<Expr> {
        let stated = self.defined.iter().find(|(own, _)| own.maths == *name).map(|(_, value)| value.clone());
        stated.or_else(|| match ends_of(name) {
            Some([start, end]) if *start == variable("O") => self.value_of(end),
            Some([start, end]) => Some(sum([self.value_of(end)?, negative(self.value_of(start)?)])),
            None => (*name == variable("O")).then(|| vector(vec![0; self.size])),
        })
    }

    /// Each name in the maths, with its value written out.
    pub fn values_in(&self, maths: &Expr) -> Vec<Pair> {
        if let Some(value) = self.value_of(maths) {
            return vec![[maths.clone(), self.filled(&value)]];
        }
        let mut all: Vec<Pair> = Vec::new();
        for pair in maths.args().iter().filter(|_| maths.as_vector().is_none()).flat_map(|own| self.values_in(own)) {
            all.extend((!all.contains(&pair)).then_some(pair));
        }
        all
    }

    pub fn filled(&self, maths: &Expr) -> Expr {
        maths.substitute_all(&self.values_in(maths).into_iter().map(Into::into).collect::<Vec<_>>())
    }

    /// A point, a vector, or a calculation with vectors.
    pub fn thing(&self, value: &Value) -> Option<Thing> {
        let (typed, maths) = match value {
            Value::List(name) if name.len() == 1 => (&name[0], name[0].clone()),
            _ => (value.as_expression()?, self.tidied(value.as_expression()?)?),
        };
        let is_point = is_a_row(typed)
            || maths == variable("O")
            || self.defined.iter().any(|(own, _)| own.maths == maths && own.is_point);
        has_arrays(&self.filled(&maths)).then_some(Thing { maths, is_point })
    }

    pub fn all(&self) -> Vec<Thing> {
        self.defined.iter().map(|(own, _)| own.clone()).collect()
    }

    /// Takes the letters that only name what is asked for, as the w of "find the projection w".
    pub fn drop_labels(&self, brief: &mut Brief) {
        let is_label = |own: &&Expr| own.as_variable().is_some() && !self.is_vector(own);
        brief.each(|value| value.as_expression().filter(is_label).cloned());
    }

    /// The vector from one point to another.
    pub fn arrow(start: &Expr, end: &Expr) -> Expr {
        if is_capital(start) && is_capital(end) { product([start, end]) } else { sum([end.clone(), negative(start)]) }
    }

    /// Moves to this line, with its components put in.
    pub fn put_in(&self, board: &mut Board<'_>, line: &Expr) -> Outcome {
        let (values, is_current) = (self.values_in(line), board.work.line() == *line);
        let names: Vec<&Expr> = values.iter().map(|[name, _]| name).collect();
        if names.is_empty() {
            return board.take_up(say!("Find {line}.", line), line);
        }
        let says = match is_current {
            true => say!("Write {names} in components.", names),
            false => say!("For {line}, write {names} in components.", line, names),
        };
        let is_between =
            |name: &&Expr| ends_of(name).is_some() && self.value_of(name).is_some_and(|own| own.is(Op::Sum));
        let says = if names.iter().any(is_between) {
            says.then("The vector between two points is the terminal point minus the initial point.")
        } else {
            says
        };
        board.allow(line);
        if is_current {
            board.put_in(says, &values, &self.filled(line))
        } else {
            board.take_up(says, &self.filled(line))
        }
    }

    /// The question, with the definitions after it.
    pub fn after(&self, question: Sentence) -> Sentence {
        let stated = |(own, value): &(Thing, Expr)| match value.as_vector().filter(|_| own.is_point) {
            Some(entries) => say!("{name}{point}", name = own.maths, point = Value::Point(entries.to_vec())),
            None => Sentence::of(&equation(&own.maths, value)),
        };
        let given = Sentence::joined(&self.defined.iter().map(stated).collect::<Vec<_>>(), "; ");
        match self.defined.iter().any(|(own, _)| own.is_point) {
            _ if self.defined.is_empty() => question,
            true => say!("{question}, using vectors with {given}", question, given),
            false => say!("{question}, given {given}", question, given),
        }
    }
}

/// `3i - 2k`.
pub(crate) fn in_ijk(entries: &[Expr]) -> Expr {
    combination(&entries.iter().cloned().zip(axes()).collect::<Vec<_>>())
}

/// An answer, the plan's or a student's, as maths.
pub(crate) fn as_line(value: &Value, size: usize) -> Option<Expr> {
    match value {
        Value::Point(entries) => Some(vector(entries)),
        _ => value.as_expression().map(|own| {
            if own.is_matrix() {
                vector(own.args())
            } else if own.has_operators() || own.contains(&axes()[0]) || has_only(own, &[&axes()[1], &axes()[2]]) {
                in_components(own, size)
            } else {
                own.clone()
            }
        }),
    }
}

pub(crate) fn as_answer(line: &Expr) -> Value {
    line.as_vector().map_or(line.clone().into(), |entries| Value::Point(entries.to_vec()))
}
