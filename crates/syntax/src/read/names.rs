//! Splitting a run of letters into names and single-letter variables: `xsinx` is `x`, `sin`, `x`.

use std::sync::LazyLock;

use crate::symbols::GREEK;
use crate::{Constant, Function, Order, Trig};

/// A name that takes arguments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Callee {
    Function(Function),
    Sqrt,
    Cbrt,
    Ln,
    Exp,
    Integral,
    Limit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Meaning {
    Callee(Callee),
    Constant(Constant),
    Variable,
    Degrees,
    And,
    Or,
}

/// Every name of more than one letter that may stand inside a run, longest first.
static NAMES: LazyLock<Vec<(String, Meaning)>> = LazyLock::new(|| {
    use Function::{Abs, Ceil, Factorial, Floor, Gcd, Lcm, Log, Mod, Root};
    let function = |function| Meaning::Callee(Callee::Function(function));
    let mut names: Vec<(String, Meaning)> = Vec::new();
    for trig in Trig::ALL {
        for (suffix, plain, inverse) in [
            ("", Function::Trig(trig), Function::InverseTrig(trig)),
            ("h", Function::Hyperbolic(trig), Function::InverseHyperbolic(trig)),
        ] {
            for (prefix, meant) in [("", plain), ("a", inverse), ("ar", inverse), ("arc", inverse)]
                .into_iter()
                .filter(|(prefix, _)| *prefix != "ar" || suffix == "h")
            {
                names.push((format!("{prefix}{}{suffix}", trig.name()), function(meant)));
            }
        }
    }
    names.extend([Root, Log, Abs, Factorial, Floor, Ceil, Mod, Gcd, Lcm].map(|named| (named.name(), function(named))));
    names.extend(GREEK.map(|(name, _)| (name.into(), Meaning::Variable)));
    let others = [
        ("sqrt", Meaning::Callee(Callee::Sqrt)),
        ("cbrt", Meaning::Callee(Callee::Cbrt)),
        ("ln", Meaning::Callee(Callee::Ln)),
        ("exp", Meaning::Callee(Callee::Exp)),
        ("int", Meaning::Callee(Callee::Integral)),
        ("lim", Meaning::Callee(Callee::Limit)),
        ("cosec", function(Function::Trig(Trig::Csc))),
        ("cotg", function(Function::Trig(Trig::Cot))),
        ("ctg", function(Function::Trig(Trig::Cot))),
        ("arctg", function(Function::InverseTrig(Trig::Tan))),
        ("arcctg", function(Function::InverseTrig(Trig::Cot))),
        ("arccotg", function(Function::InverseTrig(Trig::Cot))),
        ("cosech", function(Function::Hyperbolic(Trig::Csc))),
        ("arccosec", function(Function::InverseTrig(Trig::Csc))),
        ("sine", function(Function::Trig(Trig::Sin))),
        ("cosine", function(Function::Trig(Trig::Cos))),
        ("ceiling", function(Ceil)),
        ("factorial", function(Factorial)),
        ("gcf", function(Gcd)),
        ("hcf", function(Gcd)),
        ("pi", Meaning::Constant(Constant::Pi)),
        ("inf", Meaning::Constant(Constant::Infinity)),
        ("infinity", Meaning::Constant(Constant::Infinity)),
        ("deg", Meaning::Degrees),
        ("degree", Meaning::Degrees),
        ("degrees", Meaning::Degrees),
    ];
    names.extend(others.map(|(name, meaning)| (name.into(), meaning)));
    names.order_by_key(|(name, _)| std::cmp::Reverse(name.len()));
    names
});

/// The pieces of a run of ASCII letters, each with its meaning. `None` for a run that looks like a word.
pub(super) fn split_run(run: &str) -> Option<Vec<(&str, Meaning)>> {
    match run.to_ascii_lowercase().as_str() {
        "and" => return Some(vec![(run, Meaning::And)]),
        "or" => return Some(vec![(run, Meaning::Or)]),
        _ => {}
    }
    let mut pieces = Vec::new();
    let mut rest = run;
    while !rest.is_empty() {
        let (length, meaning) = leading_name(rest);
        pieces.push((&rest[..length], meaning));
        rest = &rest[length..];
    }
    // In `expand` and `single`, fewer letters give the word away than in `apple`.
    let mut arguments = pieces.split(|(_, meaning)| matches!(meaning, Meaning::Callee(_))).skip(1);
    // Nobody runs an integrand on from `int`, as `intersect` would.
    let runs_on =
        matches!(pieces[..], [(_, Meaning::Callee(Callee::Integral)), ("e", _), (next, _), _, ..] if next.len() == 1);
    let is_word = runs_on || looks_like_word(&pieces, 4) || arguments.any(|argument| looks_like_word(argument, 2));
    (!is_word).then_some(pieces)
}

/// Products of letters are written in alphabetical order, or have no vowel.
fn looks_like_word(pieces: &[(&str, Meaning)], fewest: usize) -> bool {
    let loose: Vec<u8> =
        pieces.iter().filter(|(piece, _)| piece.len() == 1).map(|(piece, _)| piece.as_bytes()[0]).collect();
    let has_vowel = loose.iter().any(|letter| b"aeiou".contains(letter));
    loose.len() >= fewest && has_vowel && !loose.to_ascii_lowercase().is_sorted()
}

fn leading_name(letters: &str) -> (usize, Meaning) {
    let starts = |(name, meaning): &&(String, Meaning)| {
        letters.get(..name.len()).is_some_and(|start| match meaning {
            // `Mu` is more likely M times u.
            Meaning::Variable => start == name,
            _ => start.eq_ignore_ascii_case(name),
        })
    };
    match (NAMES.iter().take_while(|_| letters.len() > 1).find(starts), letters.as_bytes()[0]) {
        (Some((name, meaning)), _) => (name.len(), *meaning),
        (None, b'e') => (1, Meaning::Constant(Constant::E)),
        (None, b'i') => (1, Meaning::Constant(Constant::I)),
        (None, _) => (1, Meaning::Variable),
    }
}

/// Whether these letters, written with no spaces, still read as one factor each.
pub(crate) fn reads_as_letters(run: &str) -> bool {
    let may_be_a_name = ["lg", "tg"].iter().any(|name| run.starts_with(name));
    !may_be_a_name && split_run(run).is_some_and(|pieces| pieces.len() == run.len())
}

/// The names that are taught, for finding what a slip was meant for.
pub(super) fn function_names() -> impl Iterator<Item = &'static str> {
    NAMES.iter().filter(|(_, meaning)| matches!(meaning, Meaning::Callee(_))).map(|(name, _)| &**name)
}

pub(super) fn is_function(name: &str) -> bool {
    NAMES.iter().any(|(known, meaning)| known == name && matches!(meaning, Meaning::Callee(_)))
}

/// Whether this run has anything in it but the names of functions and constants.
pub(super) fn has_variable(run: &str) -> bool {
    split_run(run).is_none_or(|pieces| pieces.iter().any(|(_, meaning)| *meaning == Meaning::Variable))
}
