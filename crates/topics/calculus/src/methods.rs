//! Names the method inside a step whose substeps may be folded away.

use longhand_engine::{Sentence, Step, Work, say};

const NAMES: [(&str, &str); 7] = [
    ("use-chain-rule", "the chain rule"),
    ("use-product-rule", "the product rule"),
    ("use-quotient-rule", "the quotient rule"),
    ("integrate-by-parts", "integration by parts"),
    ("substitute", "a substitution"),
    ("substitute-trig-function", "a trigonometric substitution"),
    ("decompose-integrand", "partial fractions"),
];

/// Adds it to the sentence of the last step, if that step has this rule.
pub(super) fn name_method(work: &mut Work, rule: &str) {
    let name =
        |substep: &Step| NAMES.iter().find(|(rule, _)| *rule == substep.rule).map(|(_, name)| Sentence::from(*name));
    work.reword_last(|step| {
        let method = step.substeps.iter().find_map(name).filter(|_| step.rule == rule)?;
        Some(step.says.clone().then(say!("This takes {method}.", method)))
    });
}
