//! Defined functions that are combined before they are applied: `(f + g)(2)`, `(f∘g)(x)`, `(fg)(x)`.

use super::source::Source;

pub(super) fn write_out_combinations(source: &mut Source) {
    let text = source.text();
    let is_defined = |name: char| {
        text.lines().any(|line| line.starts_with(name) && line[1..].trim_start().starts_with('(') && line.contains('='))
    };
    let (mut edits, mut done) = (Vec::new(), 0);
    for (at, _) in text.match_indices('(').filter(|_| text.contains('=')) {
        let Some((inside, after)) =
            text[at + 1..].split_once(')').filter(|(inside, _)| at >= done && inside.len() < 12)
        else {
            continue;
        };
        let (first, sign, second) = match inside.chars().filter(|next| *next != ' ').collect::<Vec<_>>()[..] {
            [first @ 'a'..='z', second @ 'a'..='z'] => (first, '*', second),
            [first @ 'a'..='z', sign @ ('+' | '-' | '*' | '/' | '÷' | '∘' | '°' | 'o'), second @ 'a'..='z'] => {
                (first, sign, second)
            }
            _ => continue,
        };
        let input = after.trim_start().split_inclusive(')').next().unwrap_or("");
        if input.starts_with('(')
            && input.ends_with(')')
            && !input[1..].contains(['(', '\n'])
            && is_defined(first)
            && is_defined(second)
        {
            done = text.len() - after.trim_start().len() + input.len();
            edits.push(match sign {
                '∘' | '°' | 'o' => (at..done, format!("{first}({second}{input})")),
                _ => (at..done, format!("({first}{input} {sign} {second}{input})")),
            });
        }
    }
    if !edits.is_empty() {
        source.edit(edits);
    }
}
