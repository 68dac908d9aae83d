//! The maths of a question about an object, piece by piece.

use longhand_syntax::{Doubt, Expr, Head, Op, Pieces, Source, SyntaxError, Value, negative, pattern, say, variable};

use crate::cover::{Item, Piece};
use crate::draft::is_definition;

/// Stands for a function's inverse while the grammar reads it.
const INVERSE: &str = "Z";

/// The values in each item.
pub(super) fn read(
    source: &Source,
    typed: &str,
    items: &[Item],
    doubts: &mut Vec<Doubt>,
) -> Result<Vec<Vec<Value>>, SyntaxError> {
    let all: Vec<&Piece> = items.iter().flat_map(|item| item.letters.iter().chain(&item.maths)).collect();
    let is_call = |piece: &&&Piece| pattern!(r"^[fgh]'* ?\(").is_match(piece.notation.text());
    let named = all.iter().filter(|piece| is_definition(piece) || is_call(piece));
    let mut names: Vec<char> = named.filter_map(|piece| piece.notation.text().chars().next()).collect();
    // Inside a limit, an integral or a sum of functions, too.
    let called = pattern!(r"(?:^|[^a-z])([fg])\([a-z]\)|\)([gh])\([a-z]\)| (h)\(x\)").capture_all(source.text());
    names.extend(called.iter().filter_map(|found| [&found[1], &found[2], &found[3]].concat().chars().next()));
    let inverted =
        pattern!(r"\b([fgh]) ?\^ ?[({]?-1").captures(source.text()).and_then(|found| found[1].chars().next());
    names.extend(inverted);
    names.extend(
        ['f', 'g']
            .into_iter()
            .filter(|name| all.iter().any(|piece| piece.notation.text().contains(&format!("({name}(")))),
    );
    let parameter = all
        .iter()
        .find(|piece| is_definition(piece))
        .and_then(|piece| Some(piece.notation.text().split(['(', ')']).nth(1)?.trim().to_owned()));
    let parameter = parameter.unwrap_or("x".into());
    let written: Vec<Source> = all.iter().map(|piece| with_calls(piece, &names, &parameter, doubts)).collect();
    let pieces = Pieces::new(&written, typed);
    let heads = names.iter().map(char::to_string).chain(inverted.map(|_| INVERSE.into()));
    let parameters: Vec<Expr> = parameter.split(',').map(|own| variable(own.trim())).collect();
    let heads: Vec<Head> = heads.map(|name| (name.into(), parameters.clone())).collect();
    let value = |index: usize| match pieces.head(index).filter(|head| &*head.0 != INVERSE) {
        Some(head) => {
            // The t of `t(x)` may be the letter of another formula, and `a(x - 1)` a product in this one.
            let others: Vec<Head> = heads.iter().filter(|other| other.0 != head.0).cloned().collect();
            pieces.definition(index, head, &others).map(Value::Function)
        }
        None => pieces.value(index, &heads).or_else(|error| pieces.value(index, &[]).map_err(|_| error)),
    };
    let mut indices = 0..;
    let mut of_item = |item: &Item| {
        let own = indices.by_ref().take(item.letters.len() + item.maths.len());
        let values = own.map(value).collect::<Result<Vec<Value>, SyntaxError>>()?;
        Ok(values.into_iter().flat_map(|value| both_signs(named_inverse(value, inverted))).collect())
    };
    let values = items.iter().map(&mut of_item).collect();
    // Their other readings are of the respelled text.
    for doubt in pieces.doubts() {
        let doubt = Doubt::remark(doubt.note);
        doubts.extend((!doubts.contains(&doubt)).then_some(doubt));
    }
    values
}

/// `f + g`, `f ∘ g` and `fg(4)` as calls.
fn with_calls(piece: &Piece, names: &[char], parameter: &str, doubts: &mut Vec<Doubt>) -> Source {
    let mut source = piece.notation.clone();
    if names.is_empty() {
        return source;
    }
    let are_names = |text: &str| text.chars().filter(char::is_ascii_alphabetic).all(|own| names.contains(&own));
    let nested = |text: &str, input: &str| {
        text.chars()
            .rev()
            .filter(char::is_ascii_alphabetic)
            .fold(input.to_owned(), |inner, name| format!("{name}({inner})"))
    };
    source.rewrite(pattern!(r"^([fgh] ?\^ ?(?:\(-1\)|\{-1\}|-1))$"), &format!("$1({parameter})"));
    source.rewrite(pattern!(r"\b[fgh] ?\^ ?(?:\(-1\)|\{-1\}|-1) ?\("), &format!("{INVERSE}("));
    source.rewrite_with(pattern!(r"^\(?([a-z](?: ?∘ ?[a-z])+)\)?(?: ?\((.*)\))?$"), |found| {
        are_names(&found[1]).then(|| nested(&found[1], if found[2].is_empty() { parameter } else { &found[2] }))
    });
    source.rewrite_with(pattern!(r"^\(?([a-z]) ?([-+*/÷·]?) ?([a-z])\)?$"), |found| {
        let sign = if found[2].is_empty() { "*" } else { &found[2] };
        are_names(&found[0]).then(|| format!("$1({parameter}) {sign} $3({parameter})"))
    });
    let is_composed = source.rewrite_with(pattern!(r"\b([a-z][a-z][a-z]?)\(([^()]*)\)"), |found| {
        are_names(&found[1]).then(|| nested(&found[1], &found[2]))
    });
    let doubt =
        Doubt::remark(say!("I read functions side by side as one after the other. For a product, write (fg)(x)."));
    doubts.extend((is_composed && !doubts.contains(&doubt)).then_some(doubt));
    source
}

fn named_inverse(value: Value, name: Option<char>) -> Value {
    fn renamed(maths: &Expr, name: char) -> Expr {
        maths.replace(&|node| {
            let inputs = || node.args().iter().map(|input| renamed(input, name)).collect();
            node.is(Op::Call(INVERSE.into())).then(|| Expr::new(Op::Call(format!("{name}^-1").into()), inputs()))
        })
    }
    name.and_then(|name| value.map_entries(&|maths| Some(renamed(maths, name)))).unwrap_or(value)
}

/// `(±3, 0)` is two points, and `±2` two numbers.
fn both_signs(value: Value) -> Vec<Value> {
    let has_both = value.entries().iter().any(|entry| entry.any(&|node| node.is(Op::PlusMinus)));
    let with_sign = |is_minus: bool| {
        value.map_entries(&|entry| {
            Some(entry.replace(&|node| {
                node.as_op(Op::PlusMinus).map(|[size]| if is_minus { negative(size) } else { size.clone() })
            }))
        })
    };
    let is_curve = |line: &Expr| {
        line.as_equation().is_some()
            && line.nodes().any(|node| {
                node.as_op(Op::PlusMinus).is_some_and(|[size]| {
                    size.is(Op::Function(longhand_syntax::Function::Root)) && size.has_variables()
                })
            })
    };
    if has_both && !value.as_maths().is_some_and(is_curve) {
        [false, true].into_iter().filter_map(with_sign).collect()
    } else {
        vec![value]
    }
}
