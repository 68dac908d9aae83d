//! A technique that the question names. The search tries it first, on the integral that was asked for.

use longhand_engine::Work;
use longhand_syntax::Expr;

use super::search::{Integrand, Move};
use super::{parts, rational, substitution, trig_substitution};

#[derive(Clone, PartialEq)]
pub enum Technique {
    /// Perhaps with the new letter and what it stands for.
    Substitution(Option<[Expr; 2]>),
    /// Perhaps with the factor to differentiate.
    Parts(Option<Expr>),
    PartialFractions,
    TrigSubstitution,
    CompletingTheSquare,
}

impl Technique {
    pub(super) fn wished_for(work: &Work) -> Option<Self> {
        match work.wanted_method.as_deref()? {
            "substitution" => Some(Self::Substitution(None)),
            "substitute-trig-function" => Some(Self::TrigSubstitution),
            "integrate-by-parts" => Some(Self::Parts(None)),
            _ => None,
        }
    }

    pub(super) fn moves(&self, integrand: &Integrand) -> Vec<Move> {
        let methods: &[fn(&Integrand) -> Vec<Move>] = match self {
            Self::Substitution(Some([letter, inner])) => return substitution::as_given(letter, inner, integrand),
            Self::Parts(Some(u)) => return parts::as_given(u, integrand),
            Self::Substitution(None) => &[
                substitution::to_basic_integral,
                substitution::to_sum_of_powers,
                substitution::with_derivative_present,
            ],
            Self::Parts(None) => &[parts::going_round, parts::by_parts, parts::with_denominator_as_dv],
            Self::PartialFractions => &[rational::decompose_whole],
            Self::TrigSubstitution => &[trig_substitution::substitute],
            Self::CompletingTheSquare => &[rational::split_numerator, rational::complete_the_square],
        };
        methods.iter().flat_map(|method| method(integrand)).collect()
    }
}
