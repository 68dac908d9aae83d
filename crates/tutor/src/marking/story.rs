//! Marks the working of a word problem by what it means. The student's letters are their own, so an equation is right if
//! there is a quantity of the story for each letter that makes it, and all the equations before it, true.

use longhand_algebra::numeric::{Ball, Point, real_value};
use longhand_engine::{Givens, Model};
use longhand_protocol::tutor::Role;
use longhand_syntax::{Expr, Function, Letters, Name, Op, Relation, parse, pattern, say, without_degrees};

use super::{Mark, Marker};
use crate::written::equal_parts;

/// Each further letter multiplies the meanings to try.
const MOST_LETTERS: usize = 4;

/// A value for each of the student's letters.
type Meaning = Vec<(Name, f64)>;

#[derive(Clone)]
pub(crate) struct StoryWork {
    /// Each way of taking the letters that fits the right lines so far.
    meanings: Vec<Meaning>,
    /// Letters that were defined in words which fit none of our unknowns.
    strange: Vec<Name>,
    /// The last wrong equation, which later lines may follow from.
    slip: Option<Expr>,
    pub has_named: bool,
    /// The right equations that have letters, in order.
    pub equations: Vec<Expr>,
    /// The indices of the answer's values that have been reached.
    reached: Vec<usize>,
}

impl Default for StoryWork {
    fn default() -> Self {
        Self {
            meanings: vec![Vec::new()],
            strange: Vec::new(),
            slip: None,
            has_named: false,
            equations: Vec::new(),
            reached: Vec::new(),
        }
    }
}

impl Marker {
    /// Whether the problem is a story, and so the line has been marked.
    pub(super) fn mark_in_story(&mut self, typed: &str) -> bool {
        let Some(model) = self.names.glossary().model.clone() else { return false };
        let definitions = pattern!(r"(?:^|let |and |, )([a-z]) ?(?:be|is|=|:|stands? for|represents?) ((?:the |# )?[a-z']{3,}[^,;=]*?)(?:$|[,;.]| and )").capture_all(typed.trim());
        let definitions: Vec<_> = definitions
            .iter()
            .filter(|own| !own[2].contains(|sign: char| sign.is_ascii_digit() && !own[2].contains(['$', '%'])))
            .collect();
        let mark = match (&definitions[..], maths_in(typed)) {
            ([_, ..], _) => {
                definitions.iter().for_each(|own| self.name_a_quantity(&model, own[1].into(), &own[2]));
                Mark::ok(Role::Definition, "")
            }
            _ if self.sheet.solution().outcome.is_err() => Mark::unchecked(),
            (_, lines) if !lines.is_empty() && lines.iter().all(Expr::is_statement) => {
                let marks: Vec<Mark> = lines.iter().map(|line| self.mark_relation(&model, line)).collect();
                marks.into_iter().max_by_key(Mark::weight).unwrap_or_default()
            }
            (_, values) => self.mark_values(&values),
        };
        let is_finished = mark.judgement.is_ok()
            && !mark.is_astray
            && self.story.reached.len() == self.answers().len()
            && !self.answers().is_empty();
        let is_note = mark.role == Role::Comment;
        self.push(mark);
        if !is_note {
            self.reach(&self.above.clone(), is_finished);
        }
        true
    }

    pub(crate) fn answers(&self) -> Vec<Expr> {
        self.sheet.solution().outcome.iter().flat_map(|own| &own.parts).flat_map(|part| part.value.entries()).collect()
    }

    /// The values that a letter may stand for.
    fn quantities(&self) -> Vec<f64> {
        let found = self.sheet.solution().outcome.iter().flat_map(|own| &own.found).map(|own| own.1.clone());
        let mut all: Vec<f64> = Vec::new();
        for value in found.chain(self.answers()).filter_map(|own| size(&own)) {
            all.extend((!all.contains(&value)).then_some(value));
        }
        all
    }

    fn name_a_quantity(&mut self, model: &Model, letter: Name, words: &str) {
        let stems = |text: &str| -> Vec<String> {
            text.split(|next: char| !next.is_alphanumeric())
                .map(|word| word.to_lowercase().trim_end_matches('s').into())
                .collect()
        };
        let (own, ours): (_, Vec<_>) =
            (stems(words), model.unknowns.iter().map(|own| stems(&own.1.in_english())).collect());
        let is_telling = |word: &&String| {
            own.contains(word) && ours.iter().filter(|other| other.contains(word)).count() == 1 && word.len() > 1
        };
        let fitting: Vec<usize> = (0..ours.len())
            .filter(|index| {
                ours[*index]
                    .iter()
                    .filter(|word| !["the", "number", "of", "that"].contains(&word.as_str()))
                    .any(|word| is_telling(&word))
            })
            .collect();
        let found = self.sheet.solution().outcome.iter().flat_map(|own| &own.found);
        let values: Vec<f64> = found
            .filter(|own| fitting.len() == 1 && model.unknowns[fitting[0]].0 == own.0)
            .filter_map(|own| size(&own.1))
            .collect();
        self.story.has_named = true;
        self.story.meanings.iter_mut().for_each(|meaning| meaning.retain(|own| own.0 != letter));
        if values.is_empty() || model.unknowns.len() == 1 {
            self.story.strange.extend(values.is_empty().then_some(letter));
            return;
        }
        let with = |meaning: &Meaning, value: &f64| [&meaning[..], &[(letter.clone(), *value)]].concat();
        self.story.meanings =
            self.story.meanings.iter().flat_map(|meaning| values.iter().map(|value| with(meaning, value))).collect();
    }

    fn mark_relation(&mut self, model: &Model, line: &Expr) -> Mark {
        let letters = line.variables();
        if letters.len() > MOST_LETTERS || self.story.meanings[0].len() > MOST_LETTERS {
            return Mark::unchecked();
        }
        if let Some(index) = self.answers().iter().position(|own| own.is_statement() && is_same_formula(own, line)) {
            self.story.reached = vec![index];
            return Mark::ok(Role::Step, "");
        }
        let mut meanings = self.story.meanings.clone();
        for letter in letters.iter().filter(|letter| self.story.meanings[0].iter().all(|own| own.0 != **letter)) {
            let with = |meaning: &Meaning, value: f64| [&meaning[..], &[(letter.clone(), value)]].concat();
            meanings = meanings
                .iter()
                .flat_map(|meaning| self.quantities().into_iter().map(|value| with(meaning, value)))
                .collect();
        }
        meanings.retain(|meaning| holds(line, meaning));
        if meanings.is_empty() {
            return self.mark_false(model, line);
        }
        self.story.meanings = meanings;
        let is_correction = self.story.slip.take().is_some();
        for case in line.listed(Op::Or).iter().flat_map(|own| own.listed(Op::And)) {
            let sides = equal_parts(case);
            if let [first, .., last] = sides
                && (first.as_variable().is_some() || !first.has_variables())
                && is_plain(last)
            {
                self.reach_value(last);
            }
        }
        self.story.equations.extend((!letters.is_empty()).then(|| line.clone()));
        if is_correction {
            Mark::correction()
        } else {
            Mark::ok(if letters.is_empty() { Role::Side } else { Role::Step }, "")
        }
    }

    fn mark_false(&mut self, model: &Model, line: &Expr) -> Mark {
        let letters = line.variables();
        if letters.is_empty() {
            return Mark::wrong(Role::Side, say!("The two sides of this are not equal. Work it out again."));
        }
        let follows = |slip: &Expr| {
            slip.variables() == letters
                && longhand_check::same_solutions(slip, line, &Givens::new(slip, false)).is_some()
        };
        if self.story.slip.as_ref().is_some_and(follows) {
            return Mark::following(Role::Step);
        }
        let is_bound = |letter: &Name| self.story.meanings[0].iter().any(|own| own.0 == *letter);
        // A letter of their own may stand for something that our set-up does without, and a root may be dropped later.
        let is_sure = letters.iter().all(|letter| {
            is_bound(letter)
                || letters.len() == 1
                    && !self.story.strange.contains(letter)
                    && (model.unknowns.len() == 1 || line.args()[0].as_variable().is_none())
        });
        let is_a_root = self.story.equations.last().is_some_and(|last| {
            line.as_equation().is_some_and(|[letter, value]| holds(&last.substitute(letter, value), &Vec::new()))
        });
        if !is_sure || is_a_root || self.story.slip.is_some() || self.answers().iter().any(Expr::is_statement) {
            return Mark { role: Role::Side, ..Mark::unchecked() };
        }
        self.story.slip = Some(line.clone());
        let says = match self.story.equations.len() < model.relations.len() {
            true => say!("This does not fit the story as I read it. Read the sentence that it comes from again."),
            false => say!("This does not follow from your equations."),
        };
        Mark::wrong(Role::Step, says)
    }

    /// A line with no equals sign: the answer, perhaps in a sentence, or a calculation that is still to be done.
    fn mark_values(&mut self, values: &[Expr]) -> Mark {
        let problem = self.sheet.problem.question.givens[0].to_string();
        let numbers: Vec<&Expr> = values.iter().filter(|own| !own.has_variables()).collect();
        let is_known = |value: &Expr| self.quantities().iter().any(|own| is_near(value, *own));
        let unknown: Vec<&&Expr> = numbers
            .iter()
            .filter(|own| !(is_known(own) || is_plain(own) && problem.contains(&own.to_string())))
            .collect();
        match (&unknown[..], numbers.iter().any(|own| is_known(own))) {
            ([], true) => {
                numbers.iter().filter(|own| is_plain(own)).for_each(|own| self.reach_value(own));
                Mark::ok(Role::Step, "")
            }
            ([only], false) if is_plain(only) && numbers.len() == 1 && self.story.slip.is_some() => {
                Mark::following(Role::Step)
            }
            ([only], false) if is_plain(only) && numbers.len() == values.len() && values.len() == 1 => {
                Mark::wrong(Role::Step, say!("This is not the answer to the story as I read it."))
            }
            _ => Mark::unchecked(),
        }
    }

    fn reach_value(&mut self, value: &Expr) {
        for (index, answer) in self.answers().iter().enumerate() {
            if size(answer).is_some_and(|own| is_near(value, own)) && !self.story.reached.contains(&index) {
                self.story.reached.push(index);
            }
        }
    }
}

/// The pieces of maths in a line, without its words, units and currency signs.
fn maths_in(typed: &str) -> Vec<Expr> {
    let plain = typed.replace(['$', '£', '€', '¢', '°'], "").replace('≈', "=");
    let is_prose = |word: &str| {
        let letters = word.trim_matches(|sign: char| !sign.is_alphanumeric());
        let is_unit = longhand_language::unit_named(&letters.to_lowercase().replace(['²', '³'], "")).is_some()
            && letters.len() > 1;
        is_unit
            || letters.len() > 1
                && letters.chars().all(|own| own.is_alphabetic() || own == '\'')
                && letters != "or"
                && (letters.len() > 2
                    || ["is", "so", "of", "in", "at", "to", "it", "he"].contains(&&*letters.to_lowercase()))
                && Letters::of(letters) != Letters::Name
    };
    let mut words: Vec<&str> = plain.split_whitespace().collect();
    // A unit of one letter is told from an unknown only at the end, as in "26 m".
    if let [.., number, unit] = words[..]
        && number.ends_with(|sign: char| sign.is_ascii_digit())
        && longhand_language::unit_named(&unit.trim_end_matches(['.', '2', '3', '^', '²', '³']).to_lowercase())
            .is_some()
    {
        words.pop();
    }
    // A word between two pieces of one calculation is a unit: "3 pens + 2 pens = 5 pens".
    let is_a_unit = |at: usize| {
        words.get(at + 1).is_some_and(|next| next.starts_with(['+', '-', '−', '*', '×', '÷', '/', '=']))
            && at > 0
            && !is_prose(words[at - 1])
    };
    let kept: Vec<&str> = (0..words.len())
        .map(|at| {
            if !is_prose(words[at]) {
                words[at]
            } else if is_a_unit(at) {
                ""
            } else {
                ";"
            }
        })
        .collect();
    let (mut text, mut depth) = (String::new(), 0_i32);
    for word in kept {
        depth += word.matches('(').count() as i32 - word.matches(')').count() as i32;
        // The commas of `lcm(8, 5)` part no pieces.
        text += &word.strip_suffix(',').filter(|_| depth <= 0).map_or(format!("{word} "), |own| format!("{own}; "));
    }
    let piece = |own: &str| {
        parse(own.trim().trim_start_matches(['=', ':']).trim_end_matches(['.', '!', ':', '%']))
            .ok()
            .filter(|own| own.as_variable().is_none())
    };
    text.split(';').filter_map(piece).collect()
}

fn size(value: &Expr) -> Option<f64> {
    let plain = without_degrees(value);
    real_value(&plain).map(|own| own.re)
}

fn is_plain(value: &Expr) -> bool {
    longhand_algebra::view::is_number(value)
}

/// A decimal may be rounded.
fn slack(value: &Expr) -> f64 {
    match value.split_sign().1.op() {
        Op::Number(digits) if digits.places() > 0 => 0.5001 / 10f64.powi(digits.places() as i32),
        _ => 0.0,
    }
}

fn is_near(value: &Expr, exact: f64) -> bool {
    size(value).is_some_and(|own| (own - exact).abs() <= slack(value) + 1e-9 * exact.abs())
}

/// An inequality is the story's only if the quantity is its bound.
fn holds(line: &Expr, meaning: &Meaning) -> bool {
    let point = meaning.iter().fold(Point::default(), |point, (name, value)| point.with(name, Ball::near(*value)));
    // Decimals know nothing of common factors and multiples.
    let exact = |node: &Expr| {
        let is_whole = matches!(node.op(), Op::Function(Function::Gcd | Function::Lcm));
        Some(longhand_syntax::rational(&longhand_algebra::normal::rational_value(Some(node).filter(|_| is_whole)?)?))
    };
    let value = |side: &Expr| point.value(&side.replace(&exact)).ok().map(|own| own.re);
    let are_equal = |sides: &[Expr]| {
        let gap = |pair: &[Expr]| {
            Some(
                (value(&pair[0])? - value(&pair[1])?).abs() <= slack(&pair[1]) + 1e-9 * value(&pair[0])?.abs().max(1.0),
            )
        };
        sides.windows(2).all(|pair| gap(pair) == Some(true))
    };
    match line.op() {
        Op::And => line.args().iter().all(|own| holds(own, meaning)),
        Op::Or => line.args().iter().any(|own| holds(own, meaning)),
        Op::Relation(Relation::Equal) => are_equal(line.args()),
        Op::Relation(_) if line.has_variables() => are_equal(line.args()),
        Op::Chain(_) if equal_parts(line).len() > 1 => are_equal(line.args()),
        _ => point.holds(line) == Some(true),
    }
}

/// Whether two formulas of one letter agree, whatever their letters are called.
fn is_same_formula(ours: &Expr, theirs: &Expr) -> bool {
    let at = |line: &Expr, input: f64| {
        let [_, formula] = line.as_equation()?;
        let [name] = &Vec::from_iter(formula.variables())[..] else { return None };
        Point::default().with(name, Ball::near(input)).value(formula).ok().map(|own| own.re)
    };
    [1.5, 4.0, 9.0].into_iter().all(|input| {
        at(ours, input)
            .zip(at(theirs, input))
            .is_some_and(|(first, second)| (first - second).abs() < 1e-9 * first.abs().max(1.0))
    })
}
