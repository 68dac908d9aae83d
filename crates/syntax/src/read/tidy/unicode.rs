//! Characters from word processors, PDFs and phones. Unicode's own normalisation would turn x² into x2.

use std::ops::Range;

use super::spellings::{RAISED_POINT, TIMES_DOT};
use crate::read::pattern::pattern;
use crate::read::source::Source;
use crate::symbols::GREEK;

const SUPERSCRIPTS: (&str, &str) =
    ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟ˙ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ", "0123456789+-()/.abcdefghijklmnoprstuvwxyz");
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-()aehijklmnoprstuvx");
/// Letter-like symbols, variants of Greek letters, and the Cyrillic letters that look Latin.
const LOOKALIKES: (&str, &str) = ("ℎℯⅇⅆⅈℓµϑϕϵϱϰаеорсухАВЕКМРСТХ", "heedilμθφερxaeopcyxABEKMPCTX");
const FRACTIONS: (&str, &str) =
    ("½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒", "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10");

type Characters = [(char, Range<usize>)];

pub(super) fn translate(source: &Source) -> Source {
    let mut characters = source.characters();
    let dots = raised_dots(&characters);
    for at in 0..characters.len() {
        let beside = |at: usize| characters.get(at).map_or(' ', |(character, _)| plain_form(*character));
        let (before, after) = (beside(at.wrapping_sub(1)), beside(at + 1));
        characters[at].0 = match characters[at].0 {
            // MathML's invisible times, comma and plus.
            '\u{2062}' if after.is_ascii_digit() => '*',
            '\u{2062}' if before.is_alphabetic() && after.is_alphabetic() => ' ',
            '\u{2063}' => ',',
            '\u{2064}' => ' ',
            '·' if before.is_ascii_digit() && after.is_ascii_digit() => dots,
            other => plain_form(other),
        };
    }
    characters.retain(|(character, _)| !is_invisible(*character));
    let (mut out, mut rest) = (Source::default(), &characters[..]);
    while let [(character, origin), ..] = rest {
        let used = if character.is_ascii() {
            out.push_character(*character, origin);
            1
        } else {
            script(rest, &mut out).unwrap_or_else(|| symbol(rest, &mut out))
        };
        rest = &rest[used..];
    }
    out
}

/// What a raised dot between two digits is. One text does not use it both ways.
fn raised_dots(characters: &Characters) -> char {
    let text: String = characters.iter().map(|(character, _)| *character).collect();
    if !text.contains('·') || pattern!(r"\d·\d+[·⋅]|\d⋅\d|\.\d+·|·\d+\.\d|[\^_]\d+·\d|[^\s]·\D|[^\d ]·").is_match(&text)
    {
        return '*';
    }
    if pattern!(r"\b0·\d|\d·0\d|[×*⋅]| · ").is_match(&text) { RAISED_POINT } else { TIMES_DOT }
}

/// Or of no account, as quotation marks and currency signs are.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}')
        || matches!(character, '\u{61c}' | '\u{fdd0}'..='\u{fdef}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '“' | '”' | '£' | '€' | '¥' | '₹')
}

fn look_up((from, to): (&str, &str), character: char) -> Option<char> {
    from.chars().zip(to.chars()).find(|(found, _)| *found == character).map(|(_, plain)| plain)
}

/// The one character that this is another form of.
fn plain_form(character: char) -> char {
    let code = u32::from(character);
    let offset = |from: char, by: u32| char::from_u32(u32::from(from) + by).unwrap_or(character);
    match character {
        '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        _ if character.is_ascii() => character,
        _ if character.is_whitespace() => ' ',
        '\u{ff01}'..='\u{ff5e}' => offset('!', code - 0xff01),
        // Thirteen styles of A to Z and a to z, then five of Greek and five of the digits.
        '\u{1d400}'..='\u{1d6a3}' => match (code - 0x1d400) % 52 {
            capital @ ..26 => offset('A', capital),
            small => offset('a', small - 26),
        },
        '\u{1d6a8}'..='\u{1d7c9}' => match (code - 0x1d6a8) % 58 {
            small @ 26..=50 => offset('α', small - 26),
            52 => 'ε',
            53 => 'θ',
            55 => 'φ',
            _ => character,
        },
        '\u{1d7ce}'..='\u{1d7ff}' => offset('0', (code - 0x1d7ce) % 10),
        '\u{660}'..='\u{669}' | '\u{6f0}'..='\u{6f9}' => offset('0', code % 16),
        '‐'..='―' | '−' | '˗' | '➖' | '﹣' | '⁃' => '-',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '⨯' | '・' => '*',
        '∕' | '⁄' => '/',
        '➗' => '÷',
        '➕' | '﹢' => '+',
        '∶' => ':',
        '∣' | '│' | '❘' => '|',
        'º' | '˚' => '°',
        'ˆ' => '^',
        '′' | '’' | '‘' | 'ʹ' | '´' => '\'',
        '。' => '.',
        '、' => ',',
        '□' | '☐' | '▢' | '◻' => '?',
        _ => look_up(LOOKALIKES, character).unwrap_or(character),
    }
}

/// The plain form of the run of raised or lowered characters at the start.
fn run(characters: &Characters, table: (&str, &str)) -> String {
    let plain = |at: usize| look_up(table, characters.get(at)?.0);
    // There is no raised slash on most keyboards, so x¹/² has an ordinary one.
    let slash = |at: usize| (at > 0 && characters.get(at)?.0 == '/' && plain(at + 1).is_some()).then_some('/');
    (0..).map_while(|at| plain(at).or_else(|| slash(at))).collect()
}

/// Writes the superscript or subscript at the start, if there is one, and says how many characters it took.
fn script(characters: &Characters, out: &mut Source) -> Option<usize> {
    let (mark, script) = [('^', SUPERSCRIPTS), ('_', SUBSCRIPTS)]
        .into_iter()
        .map(|(mark, table)| (mark, run(characters, table)))
        .find(|(_, script)| !script.is_empty())?;
    let origin = |length: usize| characters[0].1.start..characters[length - 1].1.end;
    let (length, next) = (script.len(), characters.get(script.len()).map(|(next, _)| *next));
    if mark == '^' && next == Some('/') {
        let bottom = run(&characters[length + 1..], SUBSCRIPTS);
        if !bottom.is_empty() {
            let length = length + 1 + bottom.len();
            push_fraction(out, &format!("{script}/{bottom}"), &origin(length));
            return Some(length);
        }
    }
    let follows_operand = out.text().ends_with(|last: char| last.is_alphanumeric() || ")]}|".contains(last));
    if mark == '^' && next == Some('√') && !follows_operand {
        out.push(&format!("root_({script}) "), &origin(length + 1));
        return Some(length + 1);
    }
    let is_simple = length == 1 || script.bytes().all(|byte| byte.is_ascii_digit());
    let runs_on = next.is_some_and(|next| next.is_ascii_alphanumeric() || "(/π".contains(next));
    let written = if is_simple && !runs_on { format!("{mark}{script}") } else { format!("{mark}({script})") };
    out.push(&written, &origin(length));
    Some(length)
}

fn push_fraction(out: &mut Source, fraction: &str, origin: &Range<usize>) {
    let written = if out.ends_in_whole_number() { format!(" {fraction} ") } else { format!("({fraction})") };
    out.push(&written, origin);
}

/// Writes the symbol at the start, and says how many characters it took.
fn symbol(characters: &Characters, out: &mut Source) -> usize {
    let (character, origin) = &characters[0];
    let next = characters.get(1).map_or(' ', |(next, _)| *next);
    if let Some((_, fraction)) = FRACTIONS.0.chars().zip(FRACTIONS.1.split(' ')).find(|(found, _)| found == character) {
        push_fraction(out, fraction, origin);
    } else if let Some((name, _)) = GREEK.iter().chain(&[("pi", 'π'), ("inf", '∞')]).find(|(_, sign)| sign == character)
    {
        // The differential in d/dθ is one word.
        if out.text().ends_with('d') {
            out.push(name, origin)
        } else {
            out.push_name(name, origin)
        }
        out.push(if next.is_ascii_alphanumeric() { " " } else { "" }, origin);
    } else if let Some(name) = function_name(*character) {
        out.push_name(name, origin);
        let digits = characters[1..].iter().take_while(|(next, _)| next.is_ascii_digit() || *next == '.').count();
        // In √3 x and √3i, the root is of the number alone.
        if name.ends_with(' ')
            && digits > 0
            && matches!(characters.get(digits + 1), Some((' ' | 'i' | 'π', _)))
            && *character != '∫'
        {
            out.push("(", origin);
            characters[1..=digits].iter().for_each(|(digit, origin)| out.push_character(*digit, origin));
            out.push(")", &characters[digits].1);
            return digits + 1;
        }
    } else if let Some(letter) = u32::from(*character).checked_sub('ⓐ'.into()).filter(|index| *index < 26) {
        out.push(&format!("({}) ", char::from(b'a' + letter as u8)), origin);
    } else if let Some(spelling) = spelling(*character) {
        out.push(spelling, origin);
    } else {
        out.push_character(*character, origin);
    }
    1
}

fn function_name(character: char) -> Option<&'static str> {
    Some(match character {
        '√' => "sqrt ",
        '∛' => "cbrt ",
        '∜' => "root_4 ",
        '∫' => "int ",
        '⌊' => "floor(",
        '⌈' => "ceil(",
        _ => return None,
    })
}

fn spelling(character: char) -> Option<&'static str> {
    Some(match character {
        '≡' => "=",
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '≠' => " !=",
        '→' | '⟶' | '➝' => "->",
        '⌋' | '⌉' => ")",
        '∧' => " and ",
        '∨' => " or ",
        '⇒' | '⟹' => ";",
        '∈' => " in ",
        '″' => "''",
        '‴' => "'''",
        '…' | '⋯' => "...",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        _ => return None,
    })
}
