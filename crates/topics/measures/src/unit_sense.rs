//! Whether a thing is measured in linear, square or cubic units.

use longhand_check::proved;
use longhand_engine::{About, Claim, Conclusion, Givens, Glossary, Outcome, Rewrite, Task, Verdict, Work};
use longhand_syntax::{Expr, Question, Sentence, integer, say};

/// The answer, what it measures, why, and the words that show it.
const SORTS: [(&str, &str, &str, &[&str]); 3] = [
    (
        "linear",
        "length",
        "A length runs along one line, so it takes linear units, such as cm or ft.",
        &["length", "width", "height", "perimeter", "circumference", "radius", "diameter"],
    ),
    ("square", "area", "An area covers a surface, so it takes square units, such as cm² or ft².", &["area", "surface"]),
    ("cubic", "volume", "A volume fills a space, so it takes cubic units, such as cm³ or ft³.", &["volume"]),
];

/// An index into those.
pub(crate) struct KindOfUnit(usize);

impl Task for KindOfUnit {
    const DETAILS: &'static [&'static str] = &[
        "measures",
        "shape",
        "length",
        "width",
        "height",
        "perimeter",
        "circumference",
        "radius",
        "diameter",
        "area",
        "surface",
        "volume",
    ];

    fn about() -> About {
        About {
            id: "kind-of-unit",
            needs: "I can't tell from these words whether that is a length, an area or a volume.",
            examples: &[("Would you measure it in linear, square or cubic units? The area of a lawn", "square")],
            reference: &[
                "choose-kind-of-unit",
                "Linear, square and cubic units",
                "Lengths take linear units, areas take square units, and volumes take cubic units.",
                "A fence is measured in $\\text{m}$, a floor in $\\text{m}^2$ and a tank in $\\text{m}^3$.",
            ],
            ..About::default()
        }
    }

    /// The first word that names a measurement decides, and failing that the first that hints at one.
    fn read(question: &Question) -> Option<Self> {
        let named =
            question.taken.iter().find_map(|detail| SORTS.iter().position(|sort| sort.3.contains(&detail.name)));
        named
            .or_else(|| {
                SORTS.iter().position(|sort| question.words("measures").first().is_some_and(|word| word == sort.0))
            })
            .map(Self)
    }

    fn body(&self) -> Expr {
        integer(self.0 + 1)
    }

    fn restate(&self) -> Sentence {
        say!("Choose linear, square or cubic units for the {measurement}", measurement = SORTS[self.0].1)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        work.perform(Rewrite::group("choose-kind-of-unit", SORTS[self.0].2).claiming(Claim::Reading))?;
        Ok(Conclusion::of(SORTS[self.0].0))
    }

    /// It rests on the reading alone, so its step is not labelled as checked.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        proved(answer.says(SORTS[self.0].0))
    }

    fn goal(&self) -> Sentence {
        say!("Does it run along a line, cover a surface, or fill a space?")
    }

    fn glossary(&self, _: &Conclusion) -> Glossary {
        Glossary { vocabulary: "linear square cubic units", ..Glossary::default() }
    }
}
