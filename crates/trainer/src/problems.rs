//! Random things to print: school maths, with its text in the notation, and jumbles of every symbol.

use std::sync::LazyLock;

use longhand_reader::Point;
use longhand_reader::training::{PRINTED, letters_of};
use longhand_syntax::parse;

use crate::chance::Chance;

/// The commonest words that the reader knows.
static WORDS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    include_str!("../../reader/models/words.txt").lines().take_while(|line| !line.is_empty()).collect()
});

#[derive(Clone)]
pub enum Node {
    Symbol(char),
    /// A letter, which most styles set in italics.
    Letter(char),
    /// A sign with space on both sides.
    Operator(char),
    /// Upright letters, which a font or a writer may join.
    Word(String),
    Space(f32),
    Row(Vec<Node>),
    Fraction(Box<[Node; 2]>),
    /// What is under the sign, and the index.
    Root(Box<Node>, Option<char>),
    Raised(Box<Node>),
    Lowered(Box<Node>),
    Bracketed(char, Box<Node>, char),
    /// A brace, a bracket or a large operator, drawn this many digits high.
    Tall(char, f32),
    /// A pen stroke through these points, which is no symbol.
    Scribble(Vec<Point>),
}

/// What is printed, and what it should be read as.
pub struct Maths(pub Node, pub String);

fn upright(text: &str) -> Maths {
    Maths(Node::Row(text.chars().map(Node::Symbol).collect()), text.into())
}

fn row(parts: impl IntoIterator<Item = Maths>) -> Maths {
    let (nodes, texts): (Vec<_>, Vec<_>) = parts.into_iter().map(|Maths(node, text)| (node, text)).unzip();
    Maths(Node::Row(nodes), texts.join(" "))
}

fn operator(sign: char) -> Maths {
    let text = match sign {
        '×' | '·' => "*".into(),
        '≤' => "<=".into(),
        '≥' => ">=".into(),
        '≠' => "!=".into(),
        _ => sign.to_string(),
    };
    Maths(Node::Operator(sign), text)
}

fn raised(base: Maths, power: Maths) -> Maths {
    Maths(Node::Row(vec![base.0, Node::Raised(power.0.into())]), format!("{}^({})", base.1, power.1))
}

fn bracketed(open: char, inner: Maths, close: char) -> Maths {
    let name = if open == '|' { "abs" } else { "" };
    Maths(Node::Bracketed(open, inner.0.into(), close), format!("{name}({})", inner.1))
}

fn fraction(top: Maths, bottom: Maths) -> Maths {
    Maths(Node::Fraction([top.0, bottom.0].into()), format!("(({})/({}))", top.1, bottom.1))
}

pub struct Author<'a> {
    chance: &'a mut Chance,
    letters: [char; 2],
}

impl<'a> Author<'a> {
    pub fn new(chance: &'a mut Chance) -> Self {
        let letters = [0; 2].map(|_| {
            let is_usual = chance.happens(0.8);
            chance.symbol(if is_usual { "xxxxxyyyzaabbcmnntt" } else { "dfghkpqrsuvwABCPRVθπe" })
        });
        Self { chance, letters }
    }

    /// One problem, of one to three lines.
    pub fn problem(&mut self) -> Vec<Maths> {
        match self.chance.below(10) {
            0 => (0..2 + self.chance.below(2)).map(|_| row([self.sum(0, 3), operator('='), self.number()])).collect(),
            1..=4 => vec![self.sum(2, 3)],
            _ => vec![row([self.sum(2, 2), operator(self.chance.symbol("======<>≤≥≤≥≠")), self.sum(1, 1)])],
        }
    }

    fn whole(&mut self) -> Maths {
        let limit = *self.chance.pick(&[9, 9, 99, 99, 99, 999]);
        upright(&(1 + self.chance.below(limit)).to_string())
    }

    fn number(&mut self) -> Maths {
        match self.chance.below(20) {
            0 | 1 => upright(&format!("{}.{}", self.chance.below(60), self.chance.below(100))),
            3 => upright(&format!("{}.{}", self.chance.below(10), self.chance.below(10))),
            2 => upright(&(10 * self.chance.below(11)).to_string()),
            _ => self.whole(),
        }
    }

    fn letter(&mut self, which: usize) -> Maths {
        let letter = self.letters[which];
        let name = match letter {
            'θ' => "theta".into(),
            'π' => "pi".into(),
            _ => letter.to_string(),
        };
        if self.chance.happens(0.04) && !"πe".contains(letter) {
            let index = self.chance.symbol("0123");
            let node = Node::Row(vec![Node::Letter(letter), Node::Lowered(Node::Symbol(index).into())]);
            return Maths(node, format!("{name}_{index}"));
        }
        Maths(Node::Letter(letter), name)
    }

    fn exponent(&mut self) -> Maths {
        let digit = upright(&self.chance.symbol("22222333445567890").to_string());
        match self.chance.below(18) {
            0 | 4 | 6 => row([upright("-"), digit]),
            5 => self.simple_fraction(),
            1 => self.letter(0),
            2 => row([self.letter(0), operator(self.chance.symbol("+-")), digit]),
            3 => self.whole(),
            _ => digit,
        }
    }

    fn simple_fraction(&mut self) -> Maths {
        let [top, bottom] = [0; 2].map(|_| upright(&self.chance.symbol("1112233456789").to_string()));
        fraction(top, bottom)
    }

    fn power(&mut self, which: usize) -> Maths {
        let base = self.letter(which);
        if self.chance.happens(0.4) { raised(base, self.exponent()) } else { base }
    }

    fn sum(&mut self, depth: usize, most_terms: usize) -> Maths {
        let mut parts = if self.chance.happens(0.12) { vec![upright("-")] } else { vec![] };
        parts.push(self.term(depth));
        for _ in 0..self.chance.below(most_terms + 1).min(most_terms - 1) {
            parts.extend([operator(self.chance.symbol("+-")), self.term(depth.saturating_sub(1))]);
        }
        row(parts)
    }

    fn term(&mut self, depth: usize) -> Maths {
        let inner = depth.saturating_sub(1 + self.chance.below(3));
        match self.chance.below(if depth == 0 { 9 } else { 25 }) {
            0..=2 => self.number(),
            3 | 4 => self.power(0),
            5 | 6 => row([self.number(), self.power(0)]),
            7 => row([self.number(), self.power(1)]),
            8 => row([self.whole(), self.power(0), self.power(1)]),
            9 => fraction(self.whole(), self.whole()),
            10 | 11 => fraction(self.sum(inner, 2), self.sum(inner, 2)),
            12 => row([self.whole(), self.group(inner)]),
            13 => row([self.group(0), self.group(inner)]),
            14 => raised(if self.chance.happens(0.7) { self.group(inner) } else { self.whole() }, self.exponent()),
            15 | 16 => {
                let Maths(node, text) = if self.chance.happens(0.3) { self.whole() } else { self.sum(inner, 2) };
                let index = self.chance.happens(0.25).then(|| self.chance.symbol("333344567"));
                let text = index.map_or(format!("sqrt({text})"), |index| format!("root({text}, {index})"));
                Maths(Node::Root(node.into(), index), text)
            }
            17 => bracketed('|', self.sum(0, 2), '|'),
            18 => row([self.number(), operator(self.chance.symbol("××÷÷·")), self.number()]),
            19 => self.simple_fraction(),
            20 => fraction(self.term(0), self.term(0)),
            21 => row([self.simple_fraction(), self.power(0)]),
            22 => bracketed('(', row([upright("-"), self.term(depth)]), ')'),
            _ => self.call(),
        }
    }

    fn group(&mut self, depth: usize) -> Maths {
        let inner = row([self.term(depth), operator(self.chance.symbol("+-")), self.term(0)]);
        if self.chance.happens(0.08) { bracketed('[', inner, ']') } else { bracketed('(', inner, ')') }
    }

    fn call(&mut self) -> Maths {
        let name = *self.chance.pick(&["sin", "cos", "tan", "ln", "log", "sin", "cos", "ln", "sec", "csc", "cot"]);
        let mut callee = Maths(Node::Word(name.into()), name.into());
        if name == "log" && self.chance.happens(0.5) {
            let base = self.whole();
            callee = Maths(Node::Row(vec![callee.0, Node::Lowered(base.0.into())]), format!("log_{}", base.1));
        } else if !name.starts_with('l') && self.chance.happens(0.15) {
            callee = raised(callee, upright("2"));
        }
        if self.chance.happens(0.3) {
            return row([callee, Maths(Node::Space(0.25), String::new()), self.letter(0)]);
        }
        let argument = bracketed('(', self.sum(0, 2), ')');
        Maths(Node::Row(vec![callee.0, argument.0]), callee.1 + &argument.1)
    }

    fn scribble(&mut self) -> Node {
        let (width, height) = (self.chance.between(0.8, 2.2), self.chance.between(1.0, 2.0));
        let points = 6 + self.chance.below(6);
        Node::Scribble(
            (0..points).map(|_| (self.chance.between(0.0, width), 0.3 - self.chance.between(0.0, height))).collect(),
        )
    }

    /// Two or three short lines of words, with numbers and maths among them. They need make no sense.
    pub fn paragraph(&mut self) -> Vec<Node> {
        let space = self.chance.between(0.33, 0.5);
        let lines = 2 + self.chance.below(2);
        let mut line = || Node::Row((0..4).flat_map(|_| [self.piece_of_prose(), Node::Space(space)]).collect());
        (0..lines).map(|_| line()).collect()
    }

    fn piece_of_prose(&mut self) -> Node {
        let mut word = self.chance.pick(&WORDS).to_string();
        if self.chance.happens(0.15) {
            word = word[..1].to_uppercase() + &word[1..];
        }
        let piece = match self.chance.below(20) {
            0 | 1 => self.number().0,
            2 => self.term(0).0,
            3 => Node::Row(vec![Node::Symbol(self.chance.symbol("$$$£€(")), self.number().0]),
            4 => Node::Word(format!("{},{:03}", self.chance.below(99), self.chance.below(1000))),
            5 => {
                Node::Word(word + *self.chance.pick(&["′s", "-of", "fi", "ff", "fl", "ón", "ás", "ía", "é", "ño", "ú"]))
            }
            _ => Node::Word(word),
        };
        let stop = self.chance.happens(0.25).then(|| Node::Symbol(self.chance.symbol("....,,,,??:;)%")));
        Node::Row([piece].into_iter().chain(stop).collect())
    }

    /// A line that is only for learning symbols from: words, rare signs, and pairs that no problem above has.
    pub fn jumble(&mut self) -> Node {
        let any: String =
            PRINTED.chars().skip(4).filter(|&symbol| symbol != '√' && letters_of(symbol).is_none()).collect();
        let mut nodes = Vec::new();
        for _ in 0..5 + self.chance.below(5) {
            let symbol = self.chance.symbol(&any);
            let rare = self.chance.symbol("÷·*/±≠<>≤≥{}[]|,,;:?!%°′^∫→∞πθαβλμφω.$£€¢≈∠∪∩Δ\"");
            nodes.extend(match self.chance.below(14) {
                0 => vec![Node::Word("log".into()), Node::Lowered(self.whole().0.into()), Node::Space(0.25)],
                1 | 2 => vec![self.term(0).0],
                3..=5 if "÷·±≠<>≤≥→".contains(rare) => vec![Node::Operator(rare), self.whole().0],
                3..=5 => vec![self.whole().0, Node::Symbol(rare)],
                6 => vec![self.letter(0).0, Node::Raised(Node::Letter(symbol).into())],
                7 | 8 => vec![Node::Symbol(symbol), Node::Symbol(self.chance.symbol(&any))],
                9 if self.chance.happens(0.2) => vec![Node::Tall('Σ', self.chance.between(1.3, 2.4))],
                9 if self.chance.happens(0.8) => {
                    vec![Node::Tall(self.chance.symbol("{{{∫∫∫}[]()|"), self.chance.between(1.6, 7.0))]
                }
                9 => vec![self.scribble()],
                10 => vec![self.letter(0).0, Node::Lowered(Node::Letter(self.chance.symbol("nnki0123456789")).into())],
                _ => vec![Node::Letter(symbol), Node::Letter(self.chance.symbol("abcdefghijklmnopqrstuvwxyz"))],
            });
        }
        Node::Row(nodes)
    }
}

/// Whether some lines are the same but for spaces and brackets that change nothing.
pub fn is_same(got: &[&str], wanted: &[String]) -> bool {
    let printed = |text: &str| parse(&text.replace('÷', "/")).map_or(text.replace(' ', ""), |tree| tree.to_string());
    got.iter().map(|line| printed(line)).eq(wanted.iter().map(|line| printed(line)))
}
