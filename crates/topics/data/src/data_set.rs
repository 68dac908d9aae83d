//! Data as a list or a frequency table, grouped or not.

use longhand_algebra::normal::rational_value;
use longhand_engine::Figure;
use longhand_engine::quantities::{amount_in, count, number, smallest_unit, unit_of};
use longhand_syntax::{Joint, Op, Order, Question, Rational, Sentence, Unit, Value, integer, say, variable};

const MOST_ROWS: usize = 500;
const MOST_VALUES: u64 = 1_000_000;

pub(crate) struct Row {
    /// A value or a class, as it was written.
    pub written: Value,
    /// A class counts as its midpoint.
    pub value: Rational,
    pub ends: Option<[Rational; 2]>,
    pub frequency: u64,
}

pub(crate) struct DataSet {
    pub rows: Vec<Row>,
    pub is_table: bool,
    pub unit: Unit,
}

/// `10 - 20`, or `10 < x <= 20`.
fn class(value: &Value) -> Option<[Rational; 2]> {
    let [low, high] = match value {
        Value::Interval { ends, .. } => ends.each_ref(),
        _ => value.as_expression()?.as_op(Op::Sum).and_then(|[low, high]| Some([low, high.as_negative()?]))?,
    };
    Some([rational_value(low)?, rational_value(high)?]).filter(|[low, high]| low < high)
}

impl DataSet {
    pub fn read(question: &Question) -> Option<Self> {
        let spread = |given: &Value| {
            if let Value::List(all) = given {
                all.iter().cloned().map(Value::from).collect()
            } else {
                vec![given.clone()]
            }
        };
        // Among other values, an x is one that is missing, and heads no column.
        (question.givens.is_empty() || !question.has("xs")).then_some(())?;
        // With no other values, as in "the data with weights 2 kg and 5 kg", the weights are the data.
        let named = question.named(if question.givens.is_empty() && !question.has("xs") { "weights" } else { "xs" });
        let (mut values, mut frequencies): (Vec<Value>, _) =
            (question.givens.iter().chain(&named).flat_map(spread).collect(), question.named("frequencies"));
        let is_table = question.has("frequencies");
        // The "frequency" of "the mean frequency" heads nothing.
        question.taken.iter().all(|own| own.name != "frequencies" || !own.values.is_empty()).then_some(())?;
        // In columns, the two headings come first and then the rows.
        if is_table && values.is_empty() {
            (values, frequencies) = (
                frequencies.iter().step_by(2).cloned().collect(),
                frequencies.iter().skip(1).step_by(2).cloned().collect(),
            );
        }
        ((2..=MOST_ROWS).contains(&values.len()) && (!is_table || values.len() == frequencies.len())).then_some(())?;
        let money = values.iter().map(unit_of).filter(Unit::is_money).max_by_key(Unit::size);
        let unit = money.unwrap_or(smallest_unit(&values));
        let row = |(at, written): (usize, &Value)| {
            let ends = class(written).filter(|_| is_table);
            // A dash in a plain list is no subtraction.
            let own = || amount_in(written, &unit).filter(|_| !written.entries()[0].is(Op::Sum));
            let value = ends.as_ref().map(|[low, high]| (low + high) / Rational::from(2)).or_else(own)?;
            Some(Row {
                written: written.clone(),
                value,
                ends,
                frequency: if is_table { count(&frequencies[at]).filter(|own| *own <= MOST_VALUES)? } else { 1 },
            })
        };
        let own = Self { rows: values.iter().enumerate().map(row).collect::<Option<_>>()?, is_table, unit };
        (own.count() > 1 && own.rows.iter().all(|row| row.ends.is_some() == own.is_grouped())).then_some(own)
    }

    pub fn is_grouped(&self) -> bool {
        self.rows[0].ends.is_some()
    }

    pub fn count(&self) -> u64 {
        self.rows.iter().map(|row| row.frequency).sum()
    }

    /// Of this, over every value.
    pub fn total(&self, of: impl Fn(&Rational) -> Rational) -> Rational {
        self.rows.iter().map(|row| of(&row.value) * Rational::from(row.frequency)).sum()
    }

    pub fn mean(&self) -> Rational {
        self.total(Rational::clone) / Rational::from(self.count())
    }

    pub fn in_order(&self) -> Vec<&Row> {
        let mut rows: Vec<&Row> = self.rows.iter().filter(|row| row.frequency > 0).collect();
        rows.order_by_key(|row| row.value.clone());
        rows
    }

    /// The row that holds the value at this place in order, counted from 1.
    pub fn at(&self, place: u64) -> Option<&Row> {
        let mut so_far = 0;
        self.in_order().into_iter().find(|row| {
            so_far += row.frequency;
            so_far >= place
        })
    }

    /// The same value, found by counting what lies below each one and not by sorting.
    pub fn ranked(&self, place: u64) -> Option<Rational> {
        let up_to =
            |own: &Rational| self.rows.iter().filter(|row| row.value <= *own).map(|row| row.frequency).sum::<u64>();
        self.rows.iter().map(|row| &row.value).filter(|own| up_to(own) >= place).min().cloned()
    }

    pub fn stated(&self) -> Sentence {
        let values = Value::joined(Joint::List, self.rows.iter().map(Self::label));
        let frequencies = Value::joined(Joint::List, self.rows.iter().map(|row| integer(row.frequency)));
        if self.is_table {
            say!("{values} with frequencies {frequencies}", values, frequencies)
        } else {
            Sentence::of(&values)
        }
    }

    pub fn label(row: &Row) -> Value {
        row.written.as_range_of(&variable("x")).map_or(row.written.clone(), Value::from)
    }

    /// The rows with their frequencies, and more columns that are worked out from them.
    pub fn table(
        &self,
        rows: &[&Row],
        headings: Vec<Sentence>,
        mut cells: impl FnMut(&Row) -> Vec<Rational>,
    ) -> Option<Figure> {
        let start =
            |first: Sentence, frequency: Sentence| [first].into_iter().chain(self.is_table.then_some(frequency));
        let heading = start(if self.is_grouped() { say!("Class") } else { variable("x").into() }, variable("f").into())
            .chain(headings)
            .collect();
        let mut line = |row: &&Row| {
            start(Sentence::of(&Self::label(row)), integer(row.frequency).into())
                .chain(cells(row).iter().map(|cell| number(cell).into()))
                .collect()
        };
        (rows.len() <= 20).then(|| Figure::table(&[vec![heading], rows.iter().map(&mut line).collect()].concat()))
    }
}
