//! Books name a method for nearly every rule. This tells whether the working has used the one that was named.

use longhand_engine::Step;

/// Words of a method's name, and the start of the id of a rule that carries it out.
const RULES: [(&str, &str); 32] = [
    ("binomial squares", "square-binomial"),
    ("conjugates", "multiply-conjugates"),
    ("binomial theorem", "expand-binomial"),
    ("distributive", "distribute"),
    ("foil", "multiply-brackets"),
    ("product to a power", "distribute-exponent"),
    ("quotient to a power", "distribute-exponent"),
    ("power property", "multiply-exponents"),
    ("power property", "expand-log-of-power"),
    ("product property", "multiply-terms"),
    ("product property", "simplify-root"),
    ("product property", "expand-log-of-product"),
    ("quotient property", "cancel-factors"),
    ("quotient property", "split-root"),
    ("quotient property", "expand-log-of-quotient"),
    ("properties of logarithms", "expand-log"),
    ("addition property", "add-to-sides"),
    ("subtraction property", "subtract-from-sides"),
    ("multiplication property", "multiply-sides"),
    ("division property", "divide-sides"),
    ("zero product", "split-zero-product"),
    ("like bases", "equate-exponents"),
    ("ac method", "split-middle-term"),
    ("half-angle", "use-half-angle"),
    ("sum or difference", "use-sum-formula"),
    ("sum and difference", "use-sum-formula"),
    ("logarithmic differentiation", "differentiate-by-logarithms"),
    ("definition of common and natural", "undo-"),
    ("definition of common and natural", "evaluate-logarithm"),
    ("long multiplication", "multiply-in-columns"),
    ("change-of-base", "change-base"),
    ("direct substitution", "substitute-point"),
];

pub(super) fn is_used(name: &str, steps: &[Step]) -> bool {
    let name = name.to_ascii_lowercase();
    RULES.iter().any(|(words, rule)| name.contains(words) && has_rule(steps, rule))
}

fn has_rule(steps: &[Step], rule: &str) -> bool {
    steps.iter().any(|step| step.rule.starts_with(rule) || has_rule(&step.substeps, rule))
}
