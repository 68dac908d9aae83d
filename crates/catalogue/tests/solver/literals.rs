//! The string literals of a Rust file, outside its tests and attributes, each with what stands round it.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub struct Literal {
    pub text: String,
    /// The function, macro or field that it is given to.
    pub receiver: String,
    /// Its place among the items in its brackets.
    pub index: usize,
    /// Whether it is a pattern, or a side of `==` or `!=`.
    pub is_compared: bool,
}

pub fn literals(source: &str) -> Vec<Literal> {
    let mut found = Vec::new();
    gather(source.parse().unwrap(), "", &mut found);
    found
}

fn gather(stream: TokenStream, outer: &str, found: &mut Vec<Literal>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let spelt = |at: usize| match tokens.get(at) {
        None | Some(TokenTree::Group(_)) => String::new(),
        Some(token) => token.to_string(),
    };
    let (mut index, mut field, mut is_test) = (0, None, false);
    for (at, token) in tokens.iter().enumerate() {
        let before = |back: usize| spelt(at.wrapping_sub(back));
        let receiver = field.clone().unwrap_or(outer.to_owned());
        match token {
            TokenTree::Group(group) if is_test => is_test = group.delimiter() != Delimiter::Brace,
            _ if is_test => is_test = spelt(at) != ";",
            TokenTree::Group(group) if before(1) == "#" || before(2) == "#" => {
                is_test = group.stream().to_string() == "cfg (test)";
            }
            TokenTree::Group(group) => {
                // Two names are also those of methods that take a sentence.
                let name = match [before(3), before(2), before(1)].each_ref().map(|own| &**own) {
                    [_, "write", "!"] => "write!".into(),
                    ["source", ".", "rewrite"] => "source.rewrite".into(),
                    [_, name, "!"] | [.., name] => String::from(name),
                };
                let is_call = group.delimiter() != Delimiter::Brace || before(1) == "!";
                let is_passed_on =
                    ["", "Some", "vec", "in"].contains(&&*name) || !name.starts_with(char::is_alphabetic);
                let inner = if is_call && !is_passed_on { name } else { receiver };
                if !["cases", "shelf", "shelf_of_tasks"].contains(&&*inner) {
                    gather(group.stream(), if is_call { &inner } else { "" }, found);
                }
            }
            TokenTree::Punct(sign) => match sign.as_char() {
                ',' | ';' => (index, field) = (index + 1, None),
                ':' if before(1) != ":" && spelt(at + 1) != ":" => field = Some(before(1)),
                _ => {}
            },
            TokenTree::Literal(literal) => {
                let Ok(text) = syn::parse_str::<syn::LitStr>(&literal.to_string()) else { continue };
                let (last, next) = (before(2) + &before(1), spelt(at + 1) + &spelt(at + 2));
                let is_compared =
                    ["==", "!="].contains(&&*last) || ["=>", "=="].contains(&&*next) || next.starts_with('|');
                found.push(Literal { text: text.value(), receiver, index, is_compared });
            }
            TokenTree::Ident(_) => {}
        }
    }
}
