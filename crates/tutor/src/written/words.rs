//! The English that students put round their maths. Any other word is passed over.

/// A list of words, parted by spaces.
#[derive(Clone, Copy)]
pub(crate) struct Words(pub &'static str);

impl Words {
    pub fn has(self, word: &str) -> bool {
        self.0.split(' ').any(|own| own.eq_ignore_ascii_case(word))
    }

    pub fn has_any(self, words: &[String]) -> bool {
        words.iter().any(|word| self.has(word))
    }
}

/// Words that could also be read as a few letters multiplied together.
pub(super) const SHORT: Words = Words(
    "add all an and ans are as at bad be box but by can cv cvs do eg eq for get go has ie if in is it its let may me my \
     new no not now of off ok on one or our out put say see set so sub sum the to top try two up us use via we wrt yes",
);
/// What follows is the next thing that the student asserts.
pub(super) const THEN: Words = Words(
    "so then therefore hence thus gives giving give get gets getting become becomes means leaves leaving yields ie \
     implies obtain have but now also finally",
);
/// What follows is the value of what came before.
pub(super) const IS: Words = Words("is are equals equal be");
/// The value that follows is only being tried, or put in.
pub(super) const SUPPOSING: Words = Words(
    "when if at for put putting sub subbing substitute substituting plug plugging try trying test testing with \
     check checking let set setting take taking case using use choose pick where verify",
);
pub(super) const DEFINING: Words = Words("let where set put putting substitute substituting substitution sub call");
/// Another case is to come.
pub(super) const BRANCHING: Words = Words("case either or if when first option principal positive negative");
pub(super) const CHECKING: Words =
    Words("check checking checks verify verification verifying test testing try trying proof lhs rhs");
pub(super) const REJECTING: Words = Words("reject rejected rejecting extraneous discard discarded spurious");
/// The student knows that what they have just written is not true.
pub(super) const DENYING: Words = Words("false no not never contradiction wrong fails reject rejected extraneous");
/// Straight after maths, these leave it asserted. Any other word may be saying something about it.
pub(super) const CLOSING: Words = Words(
    "ok only ans answer required qed done true yes correct works valid accepted accept checks approx exactly twice repeated",
);
/// Straight before maths, these refer to it and do not assert it.
pub(super) const REFERRING: Words = Words(
    "into in from of to by than use using form like need needs want since as because not with that unless if when \
     for where on the recall remember know cant cannot",
);
/// Anywhere before maths, these show that it is about something other than the line above.
pub(crate) const ASIDE: Words = Words(
    "interval intervals region regions sign signs guess factors pairs pair numbers multiples restriction restrictions \
     formula rule identity general quadrant quadrants reference ref acute basic related period vertex axis range \
     top bottom numerator denominator upper lower limits bounds term terms inside outside inner outer since because \
     condition conditions note",
);
/// What follows is meant as the answer.
pub(crate) const ANSWERING: Words = Words("answer answers ans solution solutions result roots root final total domain");
/// An expression after one of these stands for the whole problem.
pub(super) const CARRYING_ON: Words = Words(
    "expand expanding expanded simplify simplifying simplified collect collecting combine combining factor factorise \
     factorize factoring factorising factored cancel cancelling canceling add adding distribute group grouping foil \
     rewrite substitute substituting about approx",
);
