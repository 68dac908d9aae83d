//! What can fill a slot of a sentence.

use num_bigint::BigInt;

use crate::sentence::{Filling, Sentence, Slot};
use crate::{Expr, Rational, Value, integer, rational};

impl Slot for Filling {
    fn filling(&self) -> Filling {
        self.clone()
    }
}

/// A term, such as "sine", which a catalogue holds as it does a sentence.
impl Slot for &'static str {
    fn filling(&self) -> Filling {
        Filling::Words((*self).into())
    }
}

impl Slot for Expr {
    fn filling(&self) -> Filling {
        // A lone `+ (-3)` term is just -3 in a sentence.
        let shown = if let [term] = self.terms() { term } else { self };
        Filling::Maths(shown.unmarked())
    }
}

impl Slot for Value {
    fn filling(&self) -> Filling {
        match self {
            Self::Maths(maths) => maths.filling(),
            Self::Function(function) => function.to_equation().filling(),
            Self::Words(words) => words.filling(),
            _ => Filling::Value(self.clone().into()),
        }
    }
}

impl Slot for crate::Unit {
    fn filling(&self) -> Filling {
        Value::from(self).filling()
    }
}

impl Slot for Rational {
    fn filling(&self) -> Filling {
        Filling::Maths(rational(self))
    }
}

impl Slot for BigInt {
    fn filling(&self) -> Filling {
        Filling::Maths(integer(self.clone()))
    }
}

impl Slot for u32 {
    fn filling(&self) -> Filling {
        Filling::Maths(integer(*self))
    }
}

/// A count or a position, which is not typeset.
impl Slot for usize {
    fn filling(&self) -> Filling {
        Filling::Verbatim(self.to_string())
    }
}

impl Slot for Sentence {
    fn filling(&self) -> Filling {
        Filling::Words(self.clone())
    }
}

impl<T: Slot> Slot for [T] {
    fn filling(&self) -> Filling {
        Filling::List(self.iter().map(Slot::filling).collect())
    }
}

impl<T: Slot> Slot for Vec<T> {
    fn filling(&self) -> Filling {
        self[..].filling()
    }
}

impl<T: Slot + ?Sized> Slot for &T {
    fn filling(&self) -> Filling {
        (**self).filling()
    }
}
