//! A set-up that the student has written under the story: lines that start "Let", equations, and perhaps "Find".

use longhand_syntax::{Expr, Op, Relation as Sign, Sentence, all_of, parse_typed, pattern, quoting, say, variable};

use crate::set_up::{Measure, Relation, Sense, SetUp, Unknown, Wanted, Whole};

/// The story, and the lines of the set-up after it.
pub fn split(typed: &str) -> Option<(&str, &str)> {
    let found = pattern!(r"\n *let [a-z] (?:be|=) ").find(typed)?;
    Some(typed.split_at(found.start()))
}

/// The error says what is wrong with the lines.
pub fn read(lines: &str) -> Result<SetUp, Sentence> {
    let (mut set_up, mut wanted) = (SetUp { is_own: true, ..SetUp::default() }, Vec::new());
    let mut rounding = None;
    for text in lines.lines().map(|line| line.trim().trim_end_matches('.')).filter(|text| !text.is_empty()) {
        let maths = |own: &str| {
            parse_typed(own).map_err(|error| quoting!("I can't read the line “{text}”.", text).then(error.message))
        };
        if let Some(found) = pattern!(r"^let ([a-z]) (?:be|=) (.*)$").captures(text) {
            let meaning = Sentence::verbatim(&found[2]);
            set_up.unknowns.push(Unknown {
                letter: variable(&found[1]),
                meaning,
                measure: Measure::None,
                sense: Sense::Any,
            });
        } else if let Some(found) = pattern!(r"^find (.*?)(,? rounded (?:up|down)|)$").captures(text) {
            rounding = (!found[2].is_empty()).then(|| if found[2].ends_with('p') { Whole::Up } else { Whole::Down });
            wanted.extend(found[1].split(';').map(maths).collect::<Result<Vec<_>, _>>()?);
        } else {
            let statement = maths(text)?;
            if !statement.is_statement() {
                return Err(quoting!(
                    "“{text}” has no equals sign. Each line of a set-up is an equation, or starts with “Let” or “Find”.",
                    text
                ));
            }
            let relation =
                |own: &Expr| Relation { statement: own.clone(), words: Vec::new(), reason: Sentence::default() };
            set_up.relations.extend(statement.listed(Op::And).iter().map(relation));
        }
    }
    let used = all_of(set_up.relations.iter().map(|own| &own.statement));
    let is_named = |letter: &Expr| set_up.unknowns.iter().any(|own| own.letter == *letter);
    let letters = wanted.iter().chain([&used]).flat_map(Expr::variables);
    if let Some(letter) = letters.map(|name| variable(&name)).find(|letter| !is_named(letter)) {
        return Err(say!("Say what {letter} stands for, on a line that starts “Let {letter} be”.", letter));
    }
    if let Some(idle) = set_up.unknowns.iter().find(|own| !set_up.relations.is_empty() && !used.contains(&own.letter)) {
        return Err(say!("None of your equations has {letter} in it.", letter = idle.letter));
    }
    if wanted.is_empty() {
        wanted = set_up.unknowns.iter().map(|own| own.letter.clone()).collect();
    }
    // Of an inequality, the whole number that just satisfies it.
    let whole = match (&wanted[..], used.as_relation()) {
        ([letter], Some((left, sign, _))) if used.is_inequality() && letter.as_variable().is_some() => {
            let is_at_most = matches!(sign, Sign::Less | Sign::LessOrEqual) == left.has_variables();
            Some(if is_at_most { Whole::Down } else { Whole::Up })
        }
        _ if used.any(&Expr::is_inequality) => {
            return Err(say!("I can take one inequality in one letter, or else equations."));
        }
        _ => rounding,
    };
    let ask =
        |value: Expr| Wanted { label: Sentence::of(&value), value, measure: Measure::None, whole, sentence: None };
    set_up.wanted = wanted.into_iter().map(ask).collect();
    Ok(set_up)
}

impl SetUp {
    /// The lines that a student would write for it, unless it asks for a formula. They read back as the same equations.
    pub fn as_lines(&self) -> Option<String> {
        let named = self.unknowns.iter().map(|own| format!("Let {} be {}.", own.letter, own.meaning.in_english()));
        let is_plain =
            self.wanted.len() == self.unknowns.len() && self.wanted.iter().all(|own| own.value.as_variable().is_some());
        let wanted: Vec<String> = self.wanted.iter().map(|own| own.value.to_string()).collect();
        let rounding = match self.wanted.first().and_then(|own| own.whole) {
            _ if self.relations.iter().any(|own| own.statement.is_inequality()) => "",
            Some(Whole::Up) => ", rounded up",
            Some(Whole::Down) => ", rounded down",
            None => "",
        };
        let asked = (!is_plain || !rounding.is_empty()).then(|| format!("Find {}{rounding}.", wanted.join("; ")));
        let lines: Vec<String> =
            named.chain(self.relations.iter().map(|own| own.statement.to_string())).chain(asked).collect();
        self.wanted.iter().all(|own| !own.value.is_statement()).then(|| lines.join("\n"))
    }
}

/// The line that starts a student off, and the break after it.
pub fn first_line(meaning: Option<&Sentence>) -> String {
    format!("Let x be {}.\n", meaning.map_or("what the question asks for".into(), Sentence::in_english))
}
