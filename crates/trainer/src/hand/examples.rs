//! Training examples: the groups of marks that the reader tries in a written line, labelled by what was written.

use longhand_reader::training::hand::{NEAR_FEATURES, features, groups, layer_widths, standardised};
use longhand_reader::training::{NOT_A_SYMBOL, WRITTEN, letters_of};

use super::{Samples, Writer};
use crate::chance::Chance;
use crate::learn::Examples;
use crate::problems::{Author, Node};

pub fn examples(samples: &Samples, lines: u64, chance: &mut Chance) -> Examples {
    let mut examples = Examples::new(WRITTEN, layer_widths(), NEAR_FEATURES);
    for _ in 0..lines {
        let line = if chance.happens(0.5) { jumble(chance) } else { Author::new(chance).problem().remove(0).0 };
        let writing = Writer::new(samples, chance).write(&line);
        let (marks, _) = standardised(&writing.marks);
        for (symbol, group) in &writing.symbols {
            // Digits and signs would otherwise crowd out the letters, which are harder.
            if !"0123456789+-=()".contains(*symbol) || chance.happens(0.6) {
                examples.add(&features(&marks, group), *symbol);
            }
        }
        let scraps = Vec::from_iter(
            groups(&marks).into_iter().filter(|group| writing.symbols.iter().all(|symbol| symbol.1 != *group)),
        );
        for group in &scraps {
            // A part of a symbol, or two marks together, is the easiest scrap to mistake.
            if chance.happens([0.6, 0.35, 0.16, 0.13][group.len().min(4) - 1]) {
                examples.add(&features(&marks, group), NOT_A_SYMBOL);
            }
        }
    }
    examples
}

/// Letters and rare signs in any order, the commoner ones more often.
fn jumble(chance: &mut Chance) -> Node {
    let any: String = WRITTEN.chars().skip(1).filter(|&symbol| symbol != '√').collect();
    let length = 3 + chance.below(9);
    let mut node = || {
        let symbols = *chance.pick(&[&any, "abcdefghijkmnpqrstuvwxyzABπθ", "aabbcnnxxxyyzz012479", "+-=+-=×<>≤≥≠÷()/"]);
        let symbol = chance.symbol(symbols);
        match letters_of(symbol) {
            Some(name) => Node::Word(name.into()),
            None if symbol.is_alphanumeric() && chance.happens(0.15) => Node::Raised(Node::Symbol(symbol).into()),
            None => Node::Symbol(symbol),
        }
    };
    let mut nodes = Vec::from_iter((0..length).map(|_| node()));
    match chance.below(6) {
        0 => {
            let parts = [
                nodes.split_off(length - 1 - chance.below(2)),
                nodes.split_off(length.saturating_sub(3 + chance.below(2))),
            ];
            nodes.insert(0, Node::Fraction(parts.map(Node::Row).into()));
        }
        1 => {
            let inside = Node::Row(nodes.split_off(length - 1 - chance.below(3)));
            nodes.insert(0, Node::Root(inside.into(), None));
        }
        _ => {}
    }
    Node::Row(nodes)
}
