//! LaTeX for other programs: pdfLaTeX, MathJax and pandoc all take it.

/// `\[ \]` shrinks a line that is wider than the page. Lists are numbered, because LaTeX runs out of letters at 26.
const START: &str = r"\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{amsmath,amssymb,graphicx}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{\smallskipamount}
\raggedright
\renewcommand{\theenumii}{\arabic{enumii}}
\renewcommand{\theenumiv}{\arabic{enumiv}}
\newsavebox{\mathsline}
\expandafter\def\csname[\endcsname#1\]{\par\nopagebreak\smallskip\sbox{\mathsline}{$\displaystyle#1$}%
  {\centering\ifdim\wd\mathsline>\linewidth\resizebox{\linewidth}{!}{\usebox{\mathsline}}\else\usebox{\mathsline}\fi\par}\smallskip}
\begin{document}
";

/// About as many symbols as fit across the page in a list within a list.
const LINE_LENGTH: usize = 70;

pub fn document(body: &str) -> String {
    format!("{START}\n{body}\n\n\\end{{document}}\n")
}

/// What KaTeX takes and one of the others does not, each with what stands in for it.
const STAND_INS: [(&str, &str); 7] = [
    ("\\cancel", ""),
    ("\\allowbreak ", ""),
    ("\\allowbreak", ""),
    ("\\htmlClass{changed}", ""),
    ("\\def\\arraystretch{1.4}", ""),
    ("\\hline &", "\\hline {} &"),
    ("\\smash{\\big)}", ")"),
];

pub fn portable(latex: &str) -> String {
    STAND_INS.iter().fold(latex.to_string(), |latex, (own, stand_in)| latex.replace(own, stand_in)).trim().into()
}

/// On a line of its own, or on several if it is long and has signs to break at.
pub fn display(latex: &str) -> String {
    let latex = portable(latex);
    let mut rows: Vec<String> = Vec::new();
    for term in terms(&latex) {
        match rows.last_mut() {
            Some(row) if width(row) + width(term) <= LINE_LENGTH => *row += term,
            _ => rows.push(term.into()),
        }
    }
    match rows.len() {
        0 | 1 => format!("\\[ {latex} \\]"),
        _ => format!("\\[ \\begin{{aligned}} &{} \\end{{aligned}} \\]", rows.join(" \\\\ &\\quad {}")),
    }
}

/// Split before each sign or joining word that is outside all braces, tall brackets and environments.
fn terms(latex: &str) -> Vec<&str> {
    let (mut terms, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, character) in latex.char_indices() {
        let starts = |marks: &[&str]| marks.iter().any(|mark| latex[at..].starts_with(mark));
        let is_escaped = latex[..at].ends_with('\\');
        if depth == 0 && at > start && starts(&[" + ", " - ", " = ", "\\;\\text{"]) {
            terms.push(&latex[std::mem::replace(&mut start, at)..at]);
        }
        depth += i32::from(character == '{' && !is_escaped || starts(&["\\left", "\\begin"]));
        depth -= i32::from(character == '}' && !is_escaped || starts(&["\\right", "\\end"]));
    }
    terms.push(&latex[start..]);
    terms
}

/// Roughly, in symbols: a command counts as one.
fn width(latex: &str) -> usize {
    let without_command = |part: &str| part.trim_start_matches(char::is_alphabetic).replace(['{', '}', '^', '_'], "");
    latex.split('\\').map(|part| 1 + without_command(part).len()).sum()
}

const SYMBOLS: &str = "≈approx ≠ne ≤le ≥ge →to ⇒Rightarrow ⇔Leftrightarrow ∞infty ∫int ∑sum √surd ∈in ∪cup ∩cap ∅emptyset \
    ∘circ ⋅cdot ∓mp ≡equiv ∴therefore ∠angle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ∂partial ✓checkmark ℝmathbb{R} ℤmathbb{Z} \
    ℕmathbb{N} ℚmathbb{Q} ℂmathbb{C} αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu \
    νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΩOmega \
    ♥heartsuit ♦diamondsuit ♣clubsuit ♠spadesuit";

/// One character of a sentence.
pub fn character(character: char) -> String {
    let place = |digits: &str| digits.chars().position(|own| own == character);
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '−' => "\\ensuremath{-}".into(),
        '′' => "\\ensuremath{{}'}".into(),
        '″' => "\\ensuremath{{}''}".into(),
        '⁻' => "\\textsuperscript{-}".into(),
        'ⁿ' => "\\textsuperscript{n}".into(),
        ' '..='~' | '\u{a0}'..='ÿ' | '‘' | '’' | '“' | '”' | '–' | '—' | '…' | '€' => character.into(),
        _ if character.is_whitespace() => " ".into(),
        _ => {
            let raised = place("⁰¹²³⁴⁵⁶⁷⁸⁹").map(|digit| format!("\\textsuperscript{{{digit}}}"));
            let lowered = place("₀₁₂₃₄₅₆₇₈₉").map(|digit| format!("\\textsubscript{{{digit}}}"));
            let symbol = SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(character));
            // pdfLaTeX stops at a character that it has no glyph for.
            (symbol.map(|name| format!("\\ensuremath{{\\{name}}}")).or(raised).or(lowered))
                .unwrap_or_else(|| format!("[U+{:04X}]", u32::from(character)))
        }
    }
}
