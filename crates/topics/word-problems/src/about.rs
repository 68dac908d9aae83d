//! The kind's examples, its entry in the reference, and its practice.

use longhand_engine::{About, Practice};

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
    practice: Some(Practice {
        name: "Word problems",
        area: "Word problems",
        levels: [
            &[
                "A rectangular garden is {A + B} m long and {A} m wide. What is its perimeter?",
                "The ratio of red beads to blue beads is {M} to {M + 1}. There are {A (2M + 1)} beads in all. How many red beads are there?",
            ],
            &[
                "The sum of two numbers is {2A + 2B + C}. One number is {C} more than the other. Find the numbers.",
                "The sum of three consecutive integers is {9A + 3B}. Find the integers.",
            ],
            &[
                "The length of a rectangle is {A} cm more than the width. The perimeter is {4B + 2A + 8} cm. Find the length and the width.",
                "The sum of two numbers is {(M + 1) (B + 10) - A}. One number is {A} less than {M} times the other. Find the numbers.",
            ],
        ],
    }),
};
