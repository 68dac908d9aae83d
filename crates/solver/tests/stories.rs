//! Word problems: what is answered, what is only suggested, and the student's own set-up.

mod common;

use common::Dice;
use longhand::{Reply, Request, Status, solve};

fn reply_to(problem: &str) -> Reply {
    solve(&Request::new(problem))
}

fn after_choosing(label: &str, reply: &Reply) -> Reply {
    let offer = reply.offers.iter().find(|offer| offer.label == label);
    solve(&offer.unwrap_or_else(|| panic!("no “{label}” in {reply:?}")).request)
}

fn numbers_in(reply: &Reply) -> Vec<usize> {
    let answer = reply.answer.as_ref().unwrap_or_else(|| panic!("{:?}", reply.message));
    answer.text.split(|next: char| !next.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

const NAMES: [&str; 5] = ["Imani", "Tobias", "Wen", "Zofia", "Rafael"];
const THINGS: [&str; 5] = ["beads", "acorns", "badges", "postcards", "widgets"];

#[test]
fn names_things_numbers_and_the_order_of_facts_can_change() {
    let mut dice = Dice(21);
    for _ in 0..20 {
        let (first, things) = (dice.below(4), THINGS[dice.below(5)]);
        let (one, other) = (NAMES[first], NAMES[first + 1]);
        let (a, b) = (3 + dice.below(40), 2 + dice.below(7));
        let stories = [
            (
                [
                    format!("The sum of two numbers is {}.", 2 * a + b),
                    format!("One number is {b} more than the other."),
                ],
                "Find the larger number.".to_string(),
                a + b,
            ),
            (
                [
                    format!("The length of a rectangle is {b} cm more than the width."),
                    format!("The perimeter of the rectangle is {} cm.", 4 * a + 2 * b),
                ],
                "Find the width.".to_string(),
                a,
            ),
            (
                [format!("{one} has {a} {things}."), format!("{other} has {b} more {things} than {one}.")],
                format!("How many {things} does {other} have?"),
                a + b,
            ),
            (
                [format!("{one} has {a} boxes."), format!("Each box holds {b} {things}.")],
                format!("How many {things} does {one} have?"),
                a * b,
            ),
            (
                [format!("A box of {things} costs ${}.", 20 * a), format!("The sales tax rate is {}%.", 5 * b)],
                "Find the sales tax.".to_string(),
                a * b,
            ),
            (
                [
                    format!("{one} has {} coins, all dimes and quarters.", a + b),
                    format!("The coins are worth ${}.{:02}.", (10 * a + 25 * b) / 100, (10 * a + 25 * b) % 100),
                ],
                "How many dimes are there?".to_string(),
                a,
            ),
        ];
        for (mut facts, question, expected) in stories {
            facts.rotate_left(dice.below(2));
            let story = format!("{} {question}", facts.join(" "));
            assert_eq!(numbers_in(&reply_to(&story)), [expected], "{story}");
        }
    }
}

/// The number in each part of an answer, without its label and unit.
fn values_in(answer: &str) -> Vec<f64> {
    let value = |part: &str| {
        let text = part.rsplit(": ").next()?.trim_start_matches('$');
        let number = text.split(|next: char| !next.is_ascii_digit() && !"-./".contains(next)).next()?;
        let (top, bottom) = number.split_once('/').unwrap_or((number, "1"));
        Some(top.parse::<f64>().ok()? / bottom.parse::<f64>().ok()?)
    };
    let mut values: Vec<f64> = answer.split("; ").filter_map(value).collect();
    longhand_syntax::Order::order_by(&mut values[..], f64::total_cmp);
    values
}

#[test]
fn plain_stories_are_answered_rightly_and_twisted_ones_never_wrongly() {
    let mut faults = Vec::new();
    for line in include_str!("stories.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let (story, expected) = line.split_once(" => ").unwrap();
        let (may_decline, expected) = (expected.ends_with('?'), values_in(expected));
        let answer = reply_to(story).answer.map(|own| own.text);
        let is_right = |text: &String| {
            let values = values_in(text);
            values.len() == expected.len()
                && values.iter().zip(&expected).all(|(own, other)| (own - other).abs() < 0.006)
        };
        if !answer.as_ref().map_or(may_decline, is_right) {
            faults.push(format!("{line}: {answer:?}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_doubtful_reading_names_its_doubt_and_is_answered_only_once_the_student_agrees() {
    for (story, doubt, expected) in [
        ("Priya had 51 stamps. To free up a page she gave away 14. How many are left?", "“free”", 37),
        ("A worker earning $20 per hour gets a 5% raise. How much more will she earn per hour?", "“more”", 1),
    ] {
        let reply = reply_to(story);
        assert_eq!((reply.status, &reply.answer), (Status::Unsupported, &None), "{story}");
        assert!(reply.message.as_ref().unwrap().contains(doubt), "{:?}", reply.message);
        assert_eq!(numbers_in(&after_choosing("Solve this set-up", &reply)), [expected], "{story}");
    }
}

#[test]
fn a_story_with_a_twist_is_not_taken_for_a_plain_one() {
    for story in [
        "The difference of two numbers is 50. If one of the numbers is 32, find the other number.",
        "A raft is 60 miles from the pier, drifting toward it at 2 miles per hour. Write an equation for its distance after t hours.",
        "Compute the lower and upper sums L_4 and U_4 for f(x) = 2 - |2 - x| on [1, 4]. Compute their average value and compare it with the area.",
        "The depth is D(t) = 5t^2 metres after t hours. How fast is the depth changing after 6 hours?",
        "A wire 36 cm long is bent to form a square. Find the area of the square.",
        "Imani walks 400 m to the shop. How many kilometres does she walk going there and back?",
        "A model is built to a scale of 1:20. It is 9 inches long. How many feet long is the real boat?",
    ] {
        assert_eq!(reply_to(story).answer, None, "{story}");
    }
}

#[test]
fn a_number_is_never_taken_out_of_its_amount() {
    for amount in ["3x", "2^3", "3√2", "3 pi", "3π", "sqrt 3", "π/3"] {
        let story = format!("Wen's square garden has a side of {amount} m. What is the area of the garden?");
        let answer = reply_to(&story).answer.map(|answer| answer.text);
        assert!(
            answer.as_ref().is_none_or(|own| !["9", "4"].contains(&own.trim_end_matches(" m^2"))),
            "{story}: {answer:?}"
        );
    }
    for (problem, answer) in [
        ("A circle has area 49π cm². Find its radius.", "7 cm"),
        ("A circle has circumference 10pi m. Find its area.", "25pi m^2"),
        ("A cone has volume 12π cm³ and radius 3 cm. Find its height.", "4 cm"),
    ] {
        assert_eq!(reply_to(problem).answer.map(|answer| answer.text).as_deref(), Some(answer), "{problem}");
    }
}

#[test]
fn a_pattern_is_answered_only_if_its_places_run_on_from_the_start() {
    let sales = |[a, b, c, asked]: [&str; 4]| {
        reply_to(&format!(
            "A shop sold 10 hats {a}, 13 hats {b} and 16 hats {c}. If this pattern continues, how many hats will it sell {asked}?"
        ))
    };
    assert_eq!(numbers_in(&sales(["on Monday", "on Tuesday", "on Wednesday", "on Friday"])), [22]);
    assert_eq!(sales(["on Monday", "on Wednesday", "on Friday", "on Sunday"]).answer, None);
    assert_eq!(
        sales(["in the third week", "in the fourth week", "in the fifth week", "in the sixth week"]).answer,
        None
    );
}

#[test]
fn a_value_is_not_money_unless_the_story_says_so() {
    let reply =
        reply_to("Evaluate the exponential functions for the indicated value of x. p(x) = (1/7)(2)^(x - 1) for p(4).");
    assert_eq!(reply.answer.unwrap().text, "8/7");
}

#[test]
fn a_students_own_set_up_is_solved_or_its_fault_is_named() {
    let story = "A puzzle took Wen from noon until 3 hours before dusk. How long did it take?";
    let begun = after_choosing("Set it up myself", &reply_to(story));
    assert!(begun.message.unwrap().contains("write your equations"));
    let with = |lines: &str| reply_to(&format!("{story}\nLet t be the hours.\n{lines}"));
    assert_eq!(numbers_in(&with("t + 3 = 8")), [5]);
    assert_eq!(numbers_in(&with("2t = 7\nFind t, rounded down.")), [3]);
    for (lines, cause) in [("t + 3", "no equals sign"), ("t + d = 8", "Say what d stands for")] {
        assert!(with(lines).message.unwrap().contains(cause), "{lines}");
    }
}

#[test]
fn no_jumble_of_a_story_panics() {
    let stories = std::fs::read_to_string(format!("{}/problems/word-problems.txt", common::SOLUTIONS)).unwrap();
    let stories: Vec<Vec<&str>> = stories.lines().map(|line| line.split(' ').collect()).collect();
    let mut dice = Dice(7);
    for _ in 0..600 {
        let mut words = stories[dice.below(stories.len())].clone();
        for _ in 0..=dice.below(3) {
            let (here, there) = (dice.below(words.len()), dice.below(words.len()));
            match dice.below(4) {
                0 => words.swap(here, there),
                1 => words.rotate_left(here),
                2 => words[here] = ["0", "1/0", "%", "$", "each", "?"][there % 6],
                _ => drop(words.remove(here)),
            }
        }
        let reply = reply_to(&words.join(" "));
        assert!(reply.answer.is_some() || reply.message.is_some(), "{words:?}");
    }
}

#[test]
fn a_questions_number_and_marks_are_no_part_of_its_story() {
    let story = "The sum of two consecutive integers is 47. Find the integers.";
    for typed in [format!("3. {story} [2]"), format!("Q3 {story} (2 marks)"), format!("(b) {story}")] {
        assert_eq!(numbers_in(&reply_to(&typed)), [23, 24], "{typed}");
    }
}

#[test]
fn a_list_is_averaged_without_its_count_and_rounded_as_the_story_says() {
    let answer = |story: &str| reply_to(story).answer.map(|own| own.text);
    let story = "Sam scored 3, 4, 4 and 6 goals in four games. Find the mean number of goals.";
    assert_eq!(answer(story).unwrap(), "4.25");
    assert_eq!(answer(&format!("{story} Round your answer to the nearest tenth.")).unwrap(), "4.3");
    assert_eq!(answer(&story.replace("four", "nine")), None);
}

#[test]
fn a_formula_for_a_motion_is_differentiated_or_integrated_as_asked() {
    for (story, wanted) in [
        ("The displacement of a bead after t seconds is s = t^3 - 3t^2 + 5t. Find its velocity when t = 2.", "5"),
        ("The velocity of a bead is v = 2t^2 - t m/s. Find its acceleration when t = 4.", "15"),
        (
            "A bead moves with velocity v(t) = 4t - t^2. Find the displacement of the bead during the first 3 seconds.",
            "9",
        ),
        ("A bead has position x(t) = t^2 - 8t + 1 for t ≥ 0. At what time is the bead at rest?", "t = 4"),
        ("The height in meters of a ball after t seconds is h = 30t -5t^2. Find the height after 2 seconds.", "40 m"),
    ] {
        assert_eq!(reply_to(story).answer.map(|own| own.text).as_deref(), Some(wanted), "{story}");
    }
}

#[test]
fn a_story_that_asks_for_more_than_its_reading_gives_is_not_answered() {
    for story in [
        "Oil leaks from a tank at a rate of r(t) = 2t + 1 litres per minute. How much oil leaks between t = 1 and t = 3?",
        "A bead has position x(t) = t^2 - 4t + 3 for t ≥ 0. When is the bead moving to the left?",
        "Find G'(x) if G(x) is the integral of sqrt(4 + t) dt from t = 0 to t = x^3.",
        "A cook needs 3 m of foil for one tray. How many trays can she line from 20 m of foil?",
        "Use the formula I = Prt. Solve for the principal, P for I = $900, r = 4%, t = 3 years",
        "One half of a number exceeds one sixth of it by 5. Find the number.",
        "The marks 5, 6, 7 were scored by 2, 9, 4 students. Calculate the mean.",
        "Find the largest number which divides 50 and 87, leaving remainders 2 and 3 respectively.",
        "A chord of length 24 cm is drawn in a circle of radius 13 cm. Find the distance of the chord from the centre.",
        "How many 2-digit odd numbers can be formed from the digits 1, 2, 3, 4 if no digit is repeated?",
    ] {
        assert_eq!(reply_to(story).answer.map(|own| own.text), None, "{story}");
    }
}
