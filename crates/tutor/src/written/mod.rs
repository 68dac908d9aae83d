//! Reads a line as students write it, into the things that it claims.
//!
//! `margins` clears away what stands round the maths, `clauses` parts maths from words, and `symbols` and `lists`
//! parse it. The `setting` of each run of maths then says whether it is asserted, supposed or only mentioned.

mod claims;
mod clauses;
mod labels;
mod lists;
mod margins;
mod setting;
mod spellings;
mod symbols;
mod vocabulary;
pub(crate) mod words;

use longhand_engine::{Sentence, say};
use longhand_syntax::{Expr, Op, Relation, Source, SyntaxError, equation, pattern};
pub(crate) use vocabulary::Vocabulary;

use self::claims::read;

/// How many numbers of a list with no spaces are set apart.
const MOST_LISTED: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mood {
    Asserted,
    /// The words round it may change what it means, so it can be confirmed but not refuted.
    Mentioned,
    /// A value that is being tried, or the condition of a case.
    Supposed,
    /// A value that the student throws out.
    Rejected,
    /// What to do with labelled equations, with `E_1` for the first.
    Combining,
}

#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub maths: Expr,
    pub mood: Mood,
    /// The words that lead into it.
    pub words: Vec<String>,
    /// It began with "=", or with "is".
    pub continues: bool,
    /// It comes after a colon or "to", and ends its clause, as what a step has given does.
    pub is_result: bool,
    pub is_definition: bool,
    /// The student has shown that this is one case of several.
    pub is_case: bool,
    pub label: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Written {
    pub claims: Vec<Claim>,
    pub is_rounded: bool,
    /// Its digits may be cut off, as in `1.847...`.
    pub is_cut_short: bool,
    pub is_check: bool,
    /// It says that something in it is not true.
    pub has_denial: bool,
    pub has_words: bool,
    /// How loose notation was read.
    pub remark: Sentence,
}

/// The usual reading first, and then any others that the student could have meant. The span of an error counts in
/// `typed`.
pub(crate) fn readings<'a>(
    typed: &'a str,
    vocabulary: &'a Vocabulary,
) -> impl Iterator<Item = Result<Written, SyntaxError>> + 'a {
    let respelt = move |(pattern, template, remark): (&longhand_syntax::Pattern, &str, Sentence)| {
        let mut text = Source::typed(typed).ok()?;
        text.rewrite(pattern, template).then_some(())?;
        // Matches cannot overlap, so `1,2,3` takes several goes.
        for _ in 0..MOST_LISTED {
            text.rewrite(pattern, template);
        }
        (!template.starts_with("ln") || vocabulary.has_calculus()).then_some(())?;
        Some(read(text.text(), vocabulary, false).map(|written| Written { remark, ..written }))
    };
    let silently = Sentence::default;
    let others = [
        (pattern!(r"^([^=]*=?[^=]*?\d),(\d[^=]*)$"), "$1, $2", silently()),
        (pattern!(r"(\d),(\d)"), "$1.$2", silently()),
        (pattern!(r"([\w)²³]) [x×] ([\w(√])"), "$1 * $2", silently()),
        (pattern!(r"([\w)]) (\([-−][\w./]+\))$"), "$1*$2", silently()),
        (
            pattern!(r"\blog ?([^_\d₀-₉]|\d+\b[^(])|\blog ?(\d+)$"),
            "ln $1$2",
            say!("I take “log” for the natural logarithm here. Most books write “ln”."),
        ),
        (pattern!(r"√ ?(\d+)([a-z])"), "√($1) $2", silently()),
        (
            pattern!(
                r"/ ?(\d*(?:[a-z](?:\^\d|[²³])?){1,3}\b|\d+[a-z][²³]|\d+ ?(?:√|sqrt) ?(?:\w+|\([^()]*\))|\d*[a-z]?\([^()]*\)(?:\^\d|[²³])?\([^()]*\)|\d+[a-z]?\([^()]*\)(?:\^\d|[²³])?)"
            ),
            "/($1)",
            say!("Put brackets round the whole of a denominator, so that it cannot be misread."),
        ),
        (
            pattern!(r"\^(-?\d+/\d+|-?\d+[a-z]\b)"),
            "^($1)",
            say!("Put brackets round the whole of an exponent, so that it cannot be misread."),
        ),
    ];
    let has_list = typed.contains([',', ';', '\t']) || typed.contains("  ");
    let other_join = std::iter::once(()).filter(move |()| has_list).map(|()| read(typed, vocabulary, true));
    std::iter::once(())
        .map(|()| read(typed, vocabulary, false))
        .chain(other_join)
        .chain(others.into_iter().filter_map(respelt))
}

/// The expressions of `a = b = c`; anything else is its own only part.
pub(crate) fn equal_parts(line: &Expr) -> &[Expr] {
    let is_chain = matches!(line.op(), Op::Chain(links) if links.iter().all(|link| *link == Relation::Equal));
    if is_chain || line.as_equation().is_some() { line.args() } else { std::slice::from_ref(line) }
}

/// `a = b = c`, from its parts.
pub(crate) fn equality(parts: &[Expr]) -> Expr {
    match parts {
        [only] => only.clone(),
        [left, right] => equation(left, right),
        _ => Expr::new(Op::Chain(vec![Relation::Equal; parts.len().saturating_sub(1)]), parts.to_vec()),
    }
}
