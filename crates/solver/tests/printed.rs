//! Homework as it is printed: its layout, its wishes, and what is said of a question that cannot be placed.

use longhand::{Reply, Request, Status, solve};

fn reply(typed: &str) -> Reply {
    solve(&Request::new(typed))
}

fn assert_answers(cases: &[(&str, &str)]) {
    let answer =
        |typed| reply(typed).answer.map_or_else(|| format!("{:?}", reply(typed).message), |answer| answer.text);
    let faults: Vec<_> = cases
        .iter()
        .filter(|(typed, wanted)| answer(typed) != *wanted)
        .map(|(typed, _)| (typed, answer(typed)))
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn to_name_a_factorial_does_not_ask_for_it_twice() {
    assert_answers(&[
        ("Evaluate the factorial 4!", "24"),
        ("Simplify the factorial 5!/3!", "20"),
        ("factorial 4", "24"),
    ]);
}

#[test]
fn labels_are_never_maths() {
    assert_answers(&[
        ("x + y = 7 (1); x - y = 1 (2)", "x = 4 and y = 3"),
        ("5 - 2 [2]", "3"),
        ("(a) 2x + 3x    (b) 4y - y", "(a): 5x; (b): 3y"),
        ("7\t2x + 3x", "5x"),
        ("4 Simplify 2p × 3p [1 mark]", "6p^2"),
        ("2 (b) Simplify 7a + 2b − 5b (2)", "7a - 3b"),
        ("Find each product.\n14. (w + 1)(w − 1)", "w^2 - 1"),
        ("Solve each equation. 9) 2n = 8", "n = 4"),
        ("Factorise 3a + 6\nAnswer __________ [1]", "3(a + 2)"),
        ("Work out 1/2 + 1/4\n(Total for Question 12 is 2 marks)", "3/4"),
        ("Section 2.1 Linear Equations\nSolve 3t = 12. (Hint: divide by 3.)", "t = 4"),
        ("Add. 1,250 + 3,005", "4255"),
    ]);
}

#[test]
fn parts_share_their_stem_and_may_build_on_each_other() {
    assert_answers(&[
        ("Given f(x) = 2x + 1, find (a) f(3) (b) f(-1)", "(a): 7; (b): -1"),
        ("Evaluate 3n − 1 when (a) n = 2 (b) n = 0", "(a): 5; (b): -1"),
        ("(a) Factorise x² − 4. (b) Hence solve x² − 4 = 0.", "(a): (x + 2)(x - 2); (b): x = -2 or x = 2"),
        ("(i) Solve 2k = 10. (ii) Hence find k² + 1.", "(i): k = 5; (ii): 26"),
        ("State the degree and the leading coefficient of 5 − 2x³.", "degree: 3; leading coefficient: -2"),
        ("Find p(0) and p(2) for p(t) = t² + 1.", "p(0): 1; p(2): 5"),
    ]);
    let hence = reply("(a) Factorise x² − 4. (b) Hence solve x² − 4 = 0.");
    assert!(hence.steps.iter().any(|step| step.rule == "use-earlier-result"));
    let half = reply("(a) Simplify 2x + x. (b) Sketch a kite.");
    assert_eq!((half.status, half.answer, &*half.partial[0].answer.text), (Status::Unsupported, None, "3x"));
}

#[test]
fn a_choice_is_named_after_the_working() {
    assert_answers(&[
        ("Which is equal to 2(x + 4)? A. 2x + 4 B. 2x + 8 C. x + 8 D. 8x", "choice: B; 2x + 8"),
        ("The solution of 3x = 12 is:\nA x = 3\nB x = 4\nC x = 9\nD x = 36", "choice: B; x = 4"),
        ("Which of these is a factor of x² − x − 6?\nF. x + 3\nG. x − 2\nH. x − 3", "choice: H"),
    ]);
    assert!(reply("Which is equal to 2 + 2? A. 3 B. 5 C. 6").notes[0].contains("any of the choices"));
}

#[test]
fn maths_in_words() {
    assert_answers(&[
        ("Translate: twice the difference of x and 5", "2(x - 5)"),
        ("Translate. Use y for the number. Three less than twice a number", "2y - 3"),
        ("What is two-fifths of one hundred and twenty?", "48"),
        ("Subtract 2x − 1 from 5x + 3.", "3x + 4"),
        ("From the sum of 3a and b, take away a − b.", "2a + 2b"),
        ("Find H(x) = f(x) g(x), where f(x) = 2x and g(x) = x + 1.", "2x^2 + 2x"),
        ("Find A(t) = p(t) + q(t), where p(t) = 2t and q(t) = t + 1.", "3t + 1"),
        ("solve k(x) = log(100) for x", "x = 2/k"),
        ("What is the difference between 3 and 10?", "7"),
        ("v = u + at\nu = 2, a = 3, t = 4\nWork out the value of v.", "v = 14"),
        ("List all the integers n such that 1 < 2n ≤ 6.", "n = 1 or n = 2 or n = 3"),
        ("Find the positive root of x² = x + 6.", "x = 3"),
    ]);
}

#[test]
fn a_wish_is_met() {
    assert_answers(&[
        ("Write 5/8 as a decimal.", "0.625"),
        ("Work out 3/4 + 2/3, giving your answer as a mixed number.", "1 5/12"),
        ("Round 4567 to the nearest hundred.", "4600"),
        ("Write sqrt(x^3) with a rational exponent.", "x^(3/2)"),
        ("Simplify sqrt(9x^2). Assume that all variables are positive.", "3x"),
        ("Write (1 + √2)² in the form a + b√2, where a and b are integers.", "3 + 2sqrt(2)"),
        ("Write sqrt(-9) in terms of i and simplify.", "3i"),
        ("inverse f(x) = 2x + 1 at x = 3", "1"),
        ("solve cos(x) = 0.3 to 2 d.p.", "x = 1.27 + 2pi k or x = 5.02 + 2pi k"),
    ]);
    for (typed, rule) in [
        ("Solve x^2 + 4x - 5 = 0 by completing the square.", "complete-the-square"),
        ("differentiate x^2 from first principles", "use-definition"),
        ("Use synthetic division to divide x^2 - 1 by x - 1.", "divide-synthetically"),
    ] {
        let reply = reply(typed);
        assert!(reply.notes.is_empty() && reply.steps.iter().any(|step| step.rule == rule), "{reply:#?}");
    }
    let asked = reply("Solve 2x > 6, in interval notation.").answer.unwrap().forms.into_iter().find(|form| form.asked);
    assert_eq!(asked.unwrap().math.text, "(3, ∞)");
}

#[test]
fn a_wish_that_is_not_met_is_noted() {
    for (typed, words) in [
        ("differentiate x^2 using the quotient rule", "quotient rule"),
        ("solve 2x = 4 by substitution", "by substitution"),
        ("Use a sign chart to solve x^2 < 4.", "Use a sign chart"),
        ("Write sqrt(2) as a fraction.", "as a fraction"),
    ] {
        assert!(reply(typed).notes.iter().any(|note| note.contains(words)), "{typed}: {:?}", reply(typed));
    }
}

#[test]
fn a_quadratic_with_no_real_root_shows_its_complex_ones() {
    let answer = reply("solve x^2 + 4 = 0").answer.unwrap();
    assert_eq!((&*answer.text, &*answer.latex), ("no solution", r"\text{no real solutions}"));
    assert_eq!(answer.forms[0].math.text, "x = -2i or x = 2i");
}

#[test]
fn a_refusal_names_the_word_and_offers_what_can_be_done() {
    for (typed, word, offered) in [
        ("Find the wobble of x^2 - 4.", "wobble", "Factor"),
        ("For the following exercises, find the curvature. y = x^2 - 4", "curvature", "Solve"),
        ("Find the sum of the cubes of the roots of x^2 - 3x + 1 = 0.", "sum", "Solve"),
        ("Is x^2 + 1/x a polynomial?", "Is", "Simplify"),
    ] {
        let reply = reply(typed);
        let message = reply.message.unwrap();
        assert!(
            message.contains(&format!("“{word}”"))
                && !message.contains("word problem")
                && !message.contains("put spaces"),
            "{message}"
        );
        assert!(
            reply.offers.iter().any(|offer| offer.label == offered && solve(&offer.request).status == Status::Solved),
            "{typed}"
        );
    }
}

#[test]
fn a_condition_is_never_dropped() {
    for typed in [
        "Differentiate ln y with respect to x. y = x^2",
        "Find the value of the function when x = 10.",
        "Find x and y if x + y = 3.",
        "Solve A = pi r^2 for pi.",
        "Divide f(x) = x^2 by g(x) = x + 1 and find q(x) and r(x).",
    ] {
        assert_ne!(reply(typed).status, Status::Solved, "{typed}");
    }
}

#[test]
fn reads_other_authors_wordings() {
    for (problem, wanted) in [
        ("How many grams are there in three eighths of a kilogram?", Some("375 g")),
        ("What is 2/5 of a century in years?", Some("40 years")),
        ("Convert 2.5 µs to nanoseconds", Some("2500 ns")),
        ("What is the units digit of 5827?", Some("7")),
        ("What is the distance between -4 and 2.5?", Some("6.5")),
        ("Put together 14 and -9.", Some("5")),
        (r"Find the difference quotient $\frac{f(x+h) - f(x)}{h}$ for $f(x) = 7x$", Some("7")),
        (r"Find the tangent line at the given $x$-value: $y = x^2$ at $x = 0$", Some("y = 0")),
        (r"Evaluate $\text{arctan} \left( 1 \right)$", Some("pi/4")),
        (r"$f(x) = x^6$; find $f^{(5)}(x)$", Some("720x")),
        ("Find the Maclaurin polynomial of degree 1 of e^x", Some("1 + x")),
        ("Find cos(60°). You may want the Even / Odd identities.", Some("1/2")),
        ("[[1, 2], [3, 4]]; multiply row 2 by 2 and add row 1 to it", Some("[[1, 2], [7, 10]]")),
        ("[[1, 2], [3, 4]]; swap rows 1 and 2 and subtract row 1", None),
        ("h(t) = 20t - 5t^2. Find the height when the velocity is 10", None),
        ("s(t) = t^3. Find the position and the velocity at t = 1", None),
        ("Solve y' = 2y, y(0) = 1, and find y'(1)", None),
        ("f(x) = x^9; find the 7th derivative", None),
    ] {
        let answer = longhand::solve(&longhand::Request::new(problem)).answer;
        assert_eq!(answer.as_ref().map(|own| &*own.text), wanted, "{problem}");
    }
}

#[test]
fn what_is_said_of_a_letter_is_never_passed_over() {
    assert_answers(&[
        ("For what value of x is 3x - 4 = 11?", "x = 5"),
        ("g(x) = 2x + 1. For what value of x is g(x) = 9?", "x = 4"),
        ("Solve x^2 = 9, where x is a positive constant", "x = 3"),
        ("Solve x^2 = 9, where x is a negative number", "x = -3"),
        ("Solve x^2 = 9, where x is a positive integer", "x = 3"),
        ("kx^2 + 8x + k = 0, where k is a positive constant, has a repeated root. Find k.", "k = 4"),
        ("Solve in R: x^2 = 9", "x = -3 or x = 3"),
        ("Solve z^2 = -9, where z ∈ C", "z = -3i or z = 3i"),
    ]);
    assert_eq!(reply("Work out the difference between -3 °C and 4 °C.").status, Status::Invalid);
}

#[test]
fn an_exam_paper_may_name_a_curve_before_it_asks_about_it() {
    assert_answers(&[
        (
            "The line L has equation x + 2y = 4. Find an equation of the line parallel to L that passes through (2, 5).",
            "y = -(1/2)x + 6",
        ),
        ("A circle C has equation x^2 + y^2 - 2x + 8y - 8 = 0. Find the radius of C.", "5"),
        ("The curve C has equation y = x^3. Find the equation of the tangent to C at x = 1.", "y = 3x - 2"),
        ("Given that a : b = 1 : 2 and b : c = 3 : 4, find a : b : c.", "3 : 6 : 8"),
        ("Find the general solution of dy/dx + y/x = x, x > 0.", "y = x^2/3 + C/x"),
        ("Find the principal value of arcsin(1/2).", "pi/6"),
    ]);
}
