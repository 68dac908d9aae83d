//! One file a kind. The first that takes a question answers it.

mod between;
mod common_denominator;
mod common_factor;
mod compare;
mod complete_square;
mod counterpart;
mod divide;
pub(crate) mod endings;
mod factor;
mod like_terms;
mod polynomial;
mod postfix;
mod remainder;
mod rewrite;
mod simplify;
mod translate;

pub use remainder::zero_of;

/// In the first download.
pub mod first {
    use super::*;

    longhand_engine::shelf! { Algebra:
        simplify::Simplify => ["simplify", "solve", "add", "multiply", "divide", "square-root", "cube-root"],
    }
}

pub mod later {
    use super::*;

    longhand_engine::shelf! { Algebra:
        complete_square::CompleteSquare => ["complete-square", "perfect-square", "simplify"],
        common_factor::CommonFactor => ["common-factor", "common-multiple", "common-denominator", "simplify"],
        rewrite::EXPAND => ["expand", "multiply"],
        rewrite::CONDENSE => ["condense"],
        rewrite::PARTIAL_FRACTIONS => ["partial-fractions"],
        factor::Factor => ["factor"],
        divide::Divide => ["divide"],
        remainder::Remainder => ["remainder", "quotient-and-remainder", "condition"],
        compare::Compare => ["compare", "compare-sizes", "prove"],
        postfix::Postfix => ["postfix"],
        common_denominator::OverCommonDenominator => ["over-common-denominator"],
        polynomial::Polynomial => ["degree", "coefficient", "leading-coefficient", "leading-term", "constant-term", "terms", "count-terms", "name-polynomial"],
        like_terms::LikeTerms => ["like-terms"],
        counterpart::Counterpart => ["opposite", "reciprocal", "conjugate"],
        between::BetweenWholeNumbers => ["between-whole-numbers"],
        translate::Translate => ["translate"],
    }
}
