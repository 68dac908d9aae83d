//! Misspells every word and name that Longhand knows, and makes sure that none is then multiplied out as letters.

mod common;

use common::Dice;

const NAMES: &str = "sin cos tan sec csc cot sinh cosh tanh arcsin arccos arctan sqrt cbrt log exp abs floor ceil";

/// One slip of each sort, at a seeded place: a letter dropped, doubled, swapped with the next, and changed.
fn slips(word: &str, dice: &mut Dice) -> [String; 4] {
    std::array::from_fn(|sort| {
        let (mut letters, at) = (word.as_bytes().to_vec(), dice.below(word.len()));
        match sort {
            0 => drop(letters.remove(at)),
            1 => letters.insert(at, letters[at]),
            2 => letters.swap(at, if at + 1 < word.len() { at + 1 } else { at - 1 }),
            _ => letters[at] = b'a' + dice.below(26) as u8,
        }
        String::from_utf8(letters).unwrap()
    })
}

/// How each slip was read, if that has letters which the maths after it did not.
fn multiplied_out<'a>(words: impl Iterator<Item = &'a str>, maths: &str, rounds: usize) -> (usize, Vec<String>) {
    let (mut dice, mut tried, mut faults) = (Dice(1), 0, Vec::new());
    let known: Vec<&str> = longhand_language::words().chain(NAMES.split(' ')).collect();
    for word in words.filter(|word| word.len() > 2 && word.bytes().all(|byte| byte.is_ascii_lowercase())) {
        // Two letters are a product, and so are `abc` and a name with the x, y or t that is its argument.
        let is_maths = |slip: &str| {
            slip.len() < 3
                || slip.len() == 3 && slip.starts_with("ab")
                || NAMES
                    .split(' ')
                    .any(|name| ["x", "y", "t"].iter().any(|letter| slip.strip_suffix(letter) == Some(name)))
        };
        for slip in
            (0..rounds).flat_map(|_| slips(word, &mut dice)).filter(|slip| !is_maths(slip) && !known.contains(&&**slip))
        {
            tried += 1;
            let reading = common::problems(&format!("{slip}{maths}")).pop().map(|problem| problem.body);
            let is_multiplied = |maths: &longhand_syntax::Expr| {
                maths.variables().iter().any(|name| &**name != "Q")
                    || maths.any(&|node| matches!(node.op(), longhand_syntax::Op::Constant(_)) && maths.size() > 4)
            };
            faults.extend(reading.filter(is_multiplied).map(|text| format!("{slip} for {word}: {text}")));
        }
    }
    (tried, faults)
}

#[test]
fn a_misspelt_word_is_never_a_product() {
    for (half, maths) in [" (Q+1)(Q+2)", " Q^2 - 9"].into_iter().enumerate() {
        let (tried, faults) = multiplied_out(longhand_language::words().skip(half).step_by(2), maths, 1);
        assert!(tried > 1000 && faults.is_empty(), "{} of {tried}: {faults:#?}", faults.len());
    }
}

#[test]
fn a_misspelt_function_is_never_a_product() {
    for maths in ["(Q)", " Q"] {
        let (tried, faults) = multiplied_out(NAMES.split(' '), maths, 6);
        assert!(tried > 300 && faults.is_empty(), "{} of {tried}: {faults:#?}", faults.len());
    }
}
