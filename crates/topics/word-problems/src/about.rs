//! The kind's examples, and its entry in the reference.

use longhand_engine::About;

pub const ABOUT: About = About {
    id: "story",
    needs: "For a word problem I need the whole story, and then its question.",
    uses_values: false,
    examples: &[
        ("The sum of three consecutive even integers is 114. Find the integers.", "first: 36; second: 38; third: 40"),
        (
            "Priya gave away 14 stamps and now has 23. How many did she have?\nLet x be the stamps she had.\nx - 14 = 23",
            "37",
        ),
    ],
    reference: &[
        "read-the-story name-the-unknowns make-a-table write-an-equation find-an-unknown drop-senseless-root \
        work-out-the-answer round-to-fit check-in-the-story answer-the-question",
        "Word problems",
        "Say what is asked, and give each unknown a letter. Write an equation for each fact that links them, and solve. \
        Drop what makes no sense, check in the story, and answer in a sentence.",
        "“Six more than a number is 20” gives $n + 6 = 20$, so the number is $14$.",
    ],
};
