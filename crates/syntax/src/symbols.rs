//! The fixed vocabulary of the notation: names, constants, functions and relations.

use std::cmp::Ordering;
use std::rc::Rc;

/// A variable or a defined function: one letter or a Greek name, then perhaps `_` and a subscript.
pub type Name = Rc<str>;

pub(crate) const GREEK: [(&str, char); 14] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("theta", 'θ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Pi,
    E,
    I,
    Infinity,
}

impl Constant {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pi => "pi",
            Self::E => "e",
            Self::I => "i",
            Self::Infinity => "inf",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Trig {
    Sin,
    Cos,
    Tan,
    Sec,
    Csc,
    Cot,
}

impl Trig {
    pub const ALL: [Self; 6] = [Self::Sin, Self::Cos, Self::Tan, Self::Sec, Self::Csc, Self::Cot];

    pub fn name(self) -> &'static str {
        ["sin", "cos", "tan", "sec", "csc", "cot"][self as usize]
    }

    pub fn reciprocal(self) -> Self {
        [Self::Csc, Self::Sec, Self::Cot, Self::Cos, Self::Sin, Self::Tan][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    /// Radicand, then index: `sqrt(x)` is `root(x, 2)`.
    Root,
    /// Argument, then base: `ln(x)` is `log(x, e)`.
    Log,
    Abs,
    Factorial,
    Percent,
    Degrees,
    Floor,
    Ceil,
    Mod,
    Gcd,
    Lcm,
    Trig(Trig),
    InverseTrig(Trig),
    Hyperbolic(Trig),
    InverseHyperbolic(Trig),
}

impl Function {
    pub fn name(self) -> String {
        match self {
            Self::Root => "root".into(),
            Self::Log => "log".into(),
            Self::Abs => "abs".into(),
            Self::Factorial => "fac".into(),
            Self::Percent => "percent".into(),
            Self::Degrees => "deg".into(),
            Self::Floor => "floor".into(),
            Self::Ceil => "ceil".into(),
            Self::Mod => "mod".into(),
            Self::Gcd => "gcd".into(),
            Self::Lcm => "lcm".into(),
            Self::Trig(trig) => trig.name().into(),
            Self::InverseTrig(trig) => format!("arc{}", trig.name()),
            Self::Hyperbolic(trig) => format!("{}h", trig.name()),
            Self::InverseHyperbolic(trig) => format!("a{}h", trig.name()),
        }
    }

    /// The sign written after the argument, for the functions that have one.
    pub fn suffix(self) -> Option<&'static str> {
        match self {
            Self::Factorial => Some("!"),
            Self::Percent => Some("%"),
            Self::Degrees => Some("°"),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    pub fn symbol(self) -> &'static str {
        ["=", "!=", "<", "<=", ">", ">="][self as usize]
    }

    /// The relation once the sides have changed places.
    pub fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::LessOrEqual => Self::GreaterOrEqual,
            Self::Greater => Self::Less,
            Self::GreaterOrEqual => Self::LessOrEqual,
            symmetric => symmetric,
        }
    }

    /// Whether the relation is true when the left side compares to the right as `order` says.
    pub fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }

    pub fn is_inequality(self) -> bool {
        self != self.reversed()
    }
}

/// The notations of first-year college, which only their own strands work with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    /// Term, index, first value, last value.
    Sigma,
    /// The entries, row by row. An augmented matrix has `bar` columns after its bar.
    Matrix {
        columns: usize,
        bar: usize,
    },
    Vector,
    Cross,
    /// A dot product that shows its dot, as a product of two letters would not.
    Dot,
}

/// Where a limit's variable comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Both,
    Left,
    Right,
}

impl Side {
    pub fn suffix(self) -> &'static str {
        ["", "-", "+"][self as usize]
    }
}

/// An answer that is said in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Word {
    NoSolution,
    AllReals,
    AllComplex,
    DoesNotExist,
    Diverges,
    Equal,
    NotEqual,
}

impl Word {
    pub const ALL: [Self; 7] = [
        Self::NoSolution,
        Self::AllReals,
        Self::AllComplex,
        Self::DoesNotExist,
        Self::Diverges,
        Self::Equal,
        Self::NotEqual,
    ];

    pub fn text(self) -> &'static str {
        match self {
            Self::NoSolution => "no solution",
            Self::AllReals => "all real numbers",
            Self::AllComplex => "all complex numbers",
            Self::DoesNotExist => "does not exist",
            Self::Diverges => "diverges",
            Self::Equal => "equal",
            Self::NotEqual => "not equal",
        }
    }
}
