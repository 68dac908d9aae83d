//! Statistics, counting and probability.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod binomial;
mod charts;
mod counting;
mod data_set;
mod events;
mod experiment;
mod mean;
mod normal;
mod probability;
mod regression;
mod statistic;
mod tail;
mod weighted_mean;

longhand_engine::shelf! { Data:
    mean::Mean => ["mean"],
}

/// The kinds that the everyday reader asks for.
pub mod everyday {
    use super::*;

    longhand_engine::shelf_of_tasks! { Data:
        statistic::Statistic => [
            "average", "median", "mode", "range", "lower-quartile", "upper-quartile", "quartiles", "interquartile-range", "box-plot",
            "variance", "standard-deviation", "mean-deviation"
        ],
        weighted_mean::WeightedMean => ["weighted-mean", "average"],
        regression::Regression => ["regression", "correlation"],
        counting::Counting => ["combinations", "permutations", "arrangements", "subsets"],
        probability::Probability => ["probability"],
        events::Events => [
            "chance-of-a", "chance-of-b", "chance-of-not-a", "chance-of-not-b", "chance-of-a-and-b", "chance-of-a-or-b", "chance-of-a-given-b",
            "chance-of-b-given-a"
        ],
        binomial::Binomial => ["distribution", "expectation", "average", "variance", "standard-deviation"],
        normal::Normal => ["distribution", "z-table"],
    }
}

pub fn install() {
    stock();
    everyday::stock();
}
