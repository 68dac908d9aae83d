//! One file a kind. The first that takes a question answers it.

mod classify;
mod constants;
pub(crate) mod discriminant;
mod domain;
mod equate;
mod excluded;
mod from_condition;
mod graph;
mod inverse;
mod is_solution;
mod selected;
mod solve;

/// In the first download.
pub mod first {
    use super::*;

    longhand_engine::shelf! { Algebra:
        solve::Solve => ["simplify", "solve", "zeros", "whether", "complete-square", "graph"],
    }
}

pub mod later {
    use super::*;

    longhand_engine::shelf! { Algebra:
        graph::Graph => ["graph"],
        inverse::Inverse => ["inverse"],
        domain::Domain => ["domain"],
        excluded::ExcludedValues => ["excluded-values", "restrictions"],
        constants::Constants => ["condition", "perfect-square"],
        is_solution::IsSolution => ["condition", "whether"],
        discriminant::Discriminant => ["discriminant", "count-solutions", "nature-of-roots"],
        classify::Classify => ["classify", "count-solutions"],
        selected::Selected => ["simplify", "solve", "zeros"],
        equate::Equate => ["simplify", "solve"],
        from_condition::FromCondition => ["simplify", "prove"],
    }
}
