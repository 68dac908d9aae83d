//! Sequences and series. Words for a term become its symbol, such as `a_5`, and dots become the letter `w_999`.

use std::sync::LazyLock;

use longhand_syntax::{Letters, Source, pattern};

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "series",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/series.txt")])),
    is_meant: |typed| {
        pattern!(
            r"sequence|series|progression|\b[ag]\.?p\b|[∑σς]|\\sum|\bsum ?[(_]|(?:th|st|nd|rd|next|general|constant|middle) terms?\b|(?:first|next) \w+ (?:terms|numbers)|binom|pascal|expansion|coefficient of|taylor|maclaurin|common (?:diff|ratio)|[-+,] ?(?:\.\.|\. \. |[…⋯]|\\[lc]?dots)|_[({]?[nk]\b|_[({]?\d.*\b[dr] ?=|\b[pt]_\d\(x\)|comes next|term.to.term|ₙ|s(?:igma|ummation) notation|ascending powers|[a-z)]!|factorial|\d choose|\(-[\d./]+\)\^[({]?n"
        )
        .is_match(typed)
    },
    as_typed,
    in_notation,
};

fn as_typed(source: &mut Source) {
    source.rewrite(pattern!(r"\b(an|the|this) a\.?p\b\.?"), "$1 arithmetic sequence");
    source.rewrite(pattern!(r"\b(a|the|this) g\.?p\b\.?"), "$1 geometric sequence");
    // British papers part the terms with spaces alone.
    source.rewrite_with(pattern!(r"(^|[a-z:.]\s+)((?:[-−]?\d+(?:\.\d+)?[ \t]+){3,}[-−]?\d+(?:\.\d+)?)"), |found| {
        let terms: Vec<&str> = found[2].split_whitespace().collect();
        terms.iter().all(|term| *term == "0" || !term.starts_with("00")).then(|| format!("$1{}", terms.join(", ")))
    });
    source.rewrite(pattern!(r"([-+,] ?|[a-z] ?)(?:\.{3,4}|\. \. \.|[…⋯]|\\[lc]?dots[bc]?)"), "$1 ⋯ ");
    source.rewrite(pattern!(r"(\d)(?:\.\.\.|…)( ?\\?\}|\.?$)"), "$1 ⋯ $2");
    source.rewrite(pattern!(r"\\[dt]?binom ?\{([^{}]*)\} ?\{([^{}]*)\}"), r"\text{binomial}($1, $2)");
}

fn in_notation(source: &mut Source) {
    source.rewrite(pattern!(r" *\.\.\. *"), " w_999 ");
    source.rewrite(pattern!(r"\b(?:for |where )?[nk] ?= ?[01], ?[12],(?: ?\d,)* w_999"), "");
    source.rewrite(pattern!(r"(^|[ :])(?:[a-z](?:_n)? ?= ?)?\{([^{}]*,[^{}]*)\}"), "$1 $2 ");
    source.rewrite(pattern!(r"(^|[ :])\{([^{}]*)\}(?:_[({]n ?= ?1[)}]\^\{?inf\}?)?"), "$1 $2 ");
    source.rewrite(pattern!(r"([-+] ?[\d./]+ [-+] [\d./]+) w_999"), "$1 + w_999");
    source.rewrite(pattern!(r"([\w)]) w_999"), "$1, w_999");
    source.rewrite(pattern!(r"w_999 ([\d(])"), "w_999, $1");
    // A rule in which a term depends on itself has lost the brackets of its subscripts.
    source.rewrite(pattern!(r"\b([a-z])_n\+([12]) ?=(.*_n)"), "$1_(n+$2) =$3");
    while source.rewrite(pattern!(r"(\b[a-z]_n ?=[^,;=]*[a-z])_n-([12])\b"), "$1_(n-$2)") {}
    name_binomials(source);
    name_list(source);
    write_digits(source);
    name_terms(source);
    // The heading of a set of series, each of which is given by its term.
    source.rewrite(pattern!(r"[∑Σ](?:_[({][nk] ?= ?1[)}]\^\{?inf\}?)? ?[a-z]_[nk]\b(?: x\^n )?"), "series ");
    source.rewrite(pattern!(r"\bwhere [a-z]_[nk] is (?:given|as follows)|\bwith the given coefficients [a-z]_n"), "");
    source.rewrite(pattern!(r"\blim ?_[({][nk] ?-> ?inf[)}] ?[a-z]_[nk]\b"), "limit");
    source.rewrite(pattern!(r"\b[nk] ?(?:->|approaches|tends to|goes to) ?inf(?:inity)?\b([^)}]|$)"), "far out$1");
    source.rewrite(pattern!(r"\blim ([^_].* far out)"), "limit $1");
    source.rewrite(pattern!(r"\bs_[({]?inf(?:inity)?[)}]?|\bsum (?:to|at) inf(?:inity)?\b"), "infinite sum");
    source.rewrite(pattern!(r"\bp[- ](series|test)"), "hyperharmonic $1");
    source.rewrite(pattern!(r"\b[ptm]_[({]?(\d+)[)}]?\([a-z]\)"), "order $1;");
    source.rewrite(pattern!(r"\b(\d+)th[- ](?:degree|order)|\b(\d+)th (taylor|maclaurin)"), "order $1$2; $3");
}

/// On its own, a binomial coefficient is a noun. In a formula, it is its factorials.
fn name_binomials(source: &mut Source) {
    source.rewrite(pattern!(r"\b(\d+) choose (\d+)"), "binomial($1, $2)");
    source.rewrite(pattern!(r"\bwhere binom(?:ial)?\(n, ?[kr]\) ?= ?n!/\([kr]! ?\(n ?- ?[kr]\)!\)"), "");
    source.rewrite_with(pattern!(r"\bbinom(?:ial)? ?\(([^(),]+), ?([^(),]+)\)"), |found| {
        let is_alone =
            !pattern!(r"[-+*/=(\d)] *$").is_match(found.before()) && pattern!(r"^[ .?]*$").is_match(found.after());
        Some(if is_alone { "binomial coefficient $1, $2" } else { "(($1)!/(($2)! * ($1 - ($2))!))" })
    });
}

/// Puts the words "terms listed" before the first run of values that has three, or two and dots.
fn name_list(source: &mut Source) {
    let text = source.text().to_owned();
    let is_maths = |word: &str| {
        let mut runs = word.split(|next: char| !next.is_alphabetic()).filter(|run| run.len() > 1);
        let is_word = |run: &str| {
            matches!(Letters::of(run), Letters::Word | Letters::Doubtful) || ["at", "as", "by"].contains(&run)
        };
        word.starts_with("w_999") || !word.contains(['=', '<', '>', ':', ';', '_', '∑', '\'']) && !runs.any(is_word)
    };
    let mut depth = 0;
    let mut is_outer = |sign: char| {
        depth += i32::from("([{".contains(sign)) - i32::from(")]}".contains(sign));
        sign == ',' && depth == 0
    };
    let commas: Vec<usize> = text.char_indices().filter(|own| is_outer(own.1)).map(|own| own.0).collect();
    let (mut at, mut run) = (0, 0..0);
    for word in text.split([' ', '\n']).chain([";"]) {
        let end = at + word.len();
        // A value may run up to a full stop, or to the semicolon of a restated question.
        let bare = word.trim_end_matches(['.', '?', ';']);
        let belongs = is_maths(bare) && word != ";";
        run.end = if belongs { at + bare.len() } else { run.end };
        if !belongs || bare != word {
            let list = text[run.clone()].trim_matches([',', ' ']);
            let start = run.start + text[run.clone()].find(list).unwrap_or(0);
            let list = start..start + list.len();
            let places: Vec<usize> = commas.iter().copied().filter(|at| list.contains(at)).collect();
            if places.len() > 1 && !text[..run.start].trim_end().ends_with('=') {
                return mark_list(source, list, &places);
            }
            run = (end + 1).min(text.len())..(end + 1).min(text.len());
        }
        at = end + 1;
    }
}

/// In `8, 64,512, 4096` a tight comma parts two terms, and in `64, 256, 1,024` it does not. The pattern tells which.
fn mark_list(source: &mut Source, run: std::ops::Range<usize>, commas: &[usize]) {
    let text = source.text();
    let list = &text[run.clone()];
    let numbers: Vec<f64> = list.split(',').map_while(|item| Some(item.trim().parse::<i32>().ok()?.into())).collect();
    let is_steady = numbers.windows(3).all(|own| own[0] + own[2] == 2.0 * own[1] || own[0] * own[2] == own[1] * own[1]);
    let has_spaces = list.replace(", w_999", "").contains(", ");
    let is_thousands = |at: usize| has_spaces && !is_steady && pattern!(r"^,\d\d\d\b").is_match(&text[at..]);
    let mut edits = vec![(run.start..run.start, " terms listed ")];
    edits.extend(commas.iter().map(|at| (*at..at + 1, if is_thousands(*at) { "" } else { ", " })));
    edits.push((run.end..run.end, " ; "));
    source.edit(edits);
}

/// The value of a word such as "twelve", "twelfth" or "twenty-first".
fn value_of(words: &str) -> Option<usize> {
    const STEMS: [&str; 12] =
        ["one fir", "two sec", "thr thi", "fou for", "fiv fif", "six", "sev", "eig", "nin", "ten", "ele", "twe"];
    let value = |word: &str| {
        pattern!(r"^(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|second|.*(?:teen|ty|st|rd|th))$")
            .is_match(word)
            .then_some(())?;
        let unit = 1 + STEMS.iter().position(|stems| stems.split(' ').any(|stem| word.starts_with(stem)))?;
        let is_tens = word.ends_with("ty") || word.ends_with("tieth");
        Some(if is_tens { 10 * (unit % 10) } else { unit + 10 * usize::from(word.contains("teen")) })
    };
    words.to_ascii_lowercase().split(['-', ' ']).map(value).sum()
}

/// Counts in words become digits, and "twenty-first" and "21st" become "21th".
fn write_digits(source: &mut Source) {
    source.rewrite(pattern!(r"\b(first|next) (two|three)( of| in|:)"), "$1 $2 terms$3");
    source.rewrite(pattern!(r"\b(?:one[- ])?hundred(th term| terms)"), "100$1");
    source.rewrite(pattern!(r"\b(\d+)(?:['-]|\^[({]?| )?(?:st|nd|rd|th)\b[)}]?([- ,])"), "$1th$2");
    source.rewrite(pattern!(r"\b([a-z])(?:['-]|\^[({]?| )th\b[)}]? "), "$1th ");
    source.rewrite_with(pattern!(r"\b(?:[a-z]+ty[- ])?[a-z]{3,}(?:st|nd|rd|th)\b"), |found| {
        let noun =
            pattern!(r"^(?:,? (?:and )?[\w-]+(?:st|nd|rd|th))*[- ](?:terms?|partial|degree|order|taylor|maclaurin)\b");
        value_of(&found[0]).filter(|_| noun.is_match(found.after())).map(|place| format!("{place}th"))
    });
    source.rewrite_with(
        pattern!(r"\b([a-z]+) ((?:[a-z]+ty[- ])?[a-z]{3,})((?: non-?zero)? (?:terms|numbers))"),
        |found| Some(format!("$1 {}$3", value_of(&found[2])?)),
    );
    // On their own, these would be passed over as mere counts.
    source.rewrite_with(
        pattern!(r"\b(degree|order|is|term|difference(?: of)?|ratio(?: of)?) (one|two|three)\b"),
        |found| {
            let goes_on = pattern!(r"^(?:-| (?:half|third|quarter|[a-z]+ths?\b|times|hundred|thousand|point))")
                .is_match(found.after());
            value_of(&found[2]).filter(|_| !goes_on).map(|count| format!("$1 {count}"))
        },
    );
    // "3 of e^x" would be a product.
    source.rewrite(pattern!(r"\b((?:degree|order) (?:n ?= ?)?\d+) of\b"), "$1 for");
}

fn name_terms(source: &mut Source) {
    let symbols = pattern!(r"\b([a-rt-vx-z])_").captures(source.text());
    let name = symbols.map_or("a".into(), |found| found[1].to_owned());
    source.rewrite(pattern!(r"\b[kn]th[- ]term (?:divergence )?test"), "divergence test");
    source.rewrite(pattern!(r"\bnth[- ]root test"), "root test");
    source.rewrite(
        pattern!(
            r"\b(?:use|using) the formula for the sum of [a-z ]*?(arithmetic|geometric) (?:series|sequence)(?: to\b)?"
        ),
        "$1 series;",
    );
    source.rewrite(
        pattern!(r"\bwhich term\b(.*)\b(?:is|equals|will be|has the value)(?: equal to)? (-?[\d./]*\d)"),
        "$1; position of $2",
    );
    source.rewrite(pattern!(r"\bsum (?:of|to) (?:the |its )?(?:first )?(\d+|n) terms"), "$1th partial sum");
    source.rewrite(pattern!(r"\b(first|next) (\w+) (non-?zero )?(?:terms|numbers)"), "$1 $3terms $2;");
    source.rewrite_with(pattern!(r"(?:\bup )?(?:\bto )?\b(\d+) +terms\b"), |found| {
        // "Two terms" are nearly always the two that are given.
        (&found[1] != "2" || found[0].contains("to")).then_some("; number of terms $1;")
    });
    source.rewrite(pattern!(r"\bfirst ((?:non-?zero )?terms)"), "opening $1");
    source.rewrite(
        pattern!(r"\b(\d+)th and (?:the )?(\d+)th terms([a-z ]*) are ([^ ]+) and ([^ ,]*\w)"),
        "$3 with $1th term is $4 and $2th term is $5",
    );
    while source.rewrite(pattern!(r"\b(\d+th)((?:,| and) (?:the )?\d+th term)s?"), "$1 term$2") {}
    source.rewrite(pattern!(r"\b(?:an? )?general term"), "nth term");
    source.rewrite(
        pattern!(r"\b(formula|rule|expression),?(?: in terms of n,)? for (the [a-z]th term|[a-z]_)"),
        "$1; find $2",
    );
    source.rewrite(pattern!(r"\b(?:\d+|n)th (?:term|partial sum),?(?: is)? ([a-z]_)"), "$1");
    source.rewrite_with(pattern!(r"\b(\d+|[a-z])th (term|partial sum)\b(?:((?: (?:of|in) (?:an?|the|this))(?: \w+)? (?:sequence|progression|series))? (is given by|is|equals|=) | (-?[\d(n]))?"), |found| {
        let letter = if found[2].len() == 4 { &name } else { "S" };
        Some(match found[1].parse::<u64>() {
            _ if found.after().starts_with("given") => "$3 ".into(),
            _ if !found[4].is_empty() || !found[5].is_empty() && !found.after().contains(")^") => {
                format!("$3 with {letter}_$1 = $5")
            }
            Err(_) if &found[1] != "n" && found[2].len() == 4 => "explicit formula, position letter $1; $5".into(),
            _ => format!("{letter}_$1; $5"),
        })
    });
}
