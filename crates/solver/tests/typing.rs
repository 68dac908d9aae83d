//! Problems as people type and paste them.

use longhand::{OfferKind, Reply, Request, solve};

fn reply(typed: &str) -> Reply {
    solve(&Request::new(typed))
}

/// The first line of the working, and the answer.
fn read(typed: &str) -> (String, Option<String>) {
    let reply = reply(typed);
    (
        reply.reading.unwrap_or_else(|| panic!("{typed}: {:?}", reply.message)).text,
        reply.answer.map(|answer| answer.text),
    )
}

fn other_readings(typed: &str) -> Vec<String> {
    let is_reading = |offer: &longhand::Offer| offer.kind == OfferKind::Reading && !offer.label.contains("complex");
    reply(typed).offers.into_iter().filter(is_reading).map(|offer| offer.request.problem).collect()
}

/// Each is read just as its clean form is, and leaves no doubt.
fn assert_same(cases: &[(&str, &str)]) {
    for (typed, clean) in cases {
        assert_eq!((read(typed), other_readings(typed)), (read(clean), other_readings(clean)), "{typed}");
    }
}

#[test]
fn unicode() {
    assert_same(&[
        ("7 − 2 – 1 — (−4)", "7 - 2 - 1 - (-4)"),
        ("2×3·4⋅5", "2*3*4*5"),
        ("y² + 2ˣ⁺¹ + 10⁻³ + x₁", "y^2 + 2^(x + 1) + 10^-3 + x_1"),
        ("½y + 2¾ + ¹⁄₈", "(1/2)y + 2 3/4 + 1/8"),
        ("2√3 + ∛8 + ⁵√32 + √(y + 1)", "2sqrt(3) + cbrt(8) + root(32, 5) + sqrt(y + 1)"),
        ("1 ≤ 2θ ≠ π", "1 <= 2theta != pi"),
        ("sin²𝑡 + tan⁻¹(1) + cos 60º", "sin(t)^2 + atan(1) + cos(60°)"),
        ("５（ｙ－１）", "5(y - 1)"),
        ("\u{feff}2\u{2062}y\u{a0}+\u{200b} 1", "2y + 1"),
        ("₹4.50 + ₹2", "4.50 + 2"),
        ("∫₀² t² dt", "integrate t^2 dt from 0 to 2"),
    ]);
}

#[test]
fn latex_and_markdown() {
    assert_same(&[
        (r"$$\tfrac{y+1}{2}\cdot\sqrt[3]{8}$$", "(y + 1)/2 * cbrt(8)"),
        (r"**Solve:** \(2y \le 7\)", "2y <= 7"),
        (r"Solve $2y+3=7$ for $y$.", "solve 2y + 3 = 7 for y"),
        (r"\frac12+2\frac{1}{3}+y^\frac12", "1/2 + 2 1/3 + y^(1/2)"),
        (r"\log_28+\ln\left|y\right|", "log(8, 2) + ln(abs(y))"),
        (r"\begin{aligned} a + b &= 5 \\ a - b &= 1 \end{aligned}", "a + b = 5; a - b = 1"),
        (r"\left\{\begin{array}{l}a+b=5\\a-b=1\end{array}\right.", "a + b = 5; a - b = 1"),
        (r"\int \frac{dt}{t^2+1}", "integrate 1/(t^2 + 1) dt"),
        (r"\displaystyle\lim_{t\to0^+}\ln t", "limit ln(t) as t -> 0+"),
        (r"\left.\frac{d}{dx}x^2\right|_{x=3}", "differentiate x^2 at x = 3"),
    ]);
}

#[test]
fn what_other_programs_write() {
    assert_same(&[
        ("2\u{2064}3/5 + 6\u{2062}7", "2 3/5 + 6 * 7"),
        ("gcd(4\u{2063}6)", "gcd(4, 6)"),
        (r"\operatorname{t a n} y + \mathrm{l n}(y) + \lg y", "tan(y) + ln(y) + log(y)"),
        (r"{y + 2 \over 3} + {6 \choose 2}", "(y + 2)/3 + 6!/(2! * (6 - 2)!)"),
        (r"\frac { 1 2 } { 3 . 5 }", "12/3.5"),
        (r"\log_{}\left(y\right)", "log(y)"),
        (r"\int_{}^{}y\,\mathrm{d}y", "int(y, y)"),
        (r"\displaylines{a+b=5\\ a-b=1}", "a + b = 5; a - b = 1"),
        (r"\sin\left(60\circ\right) + \cos 60\deg", "sin(60°) + cos(60°)"),
        (r"y^12 + \int_0^12 y dy", "y^12 + int(y, y, 0, 12)"),
        ("tan 45^o + ctg(y) + arctg(y)", "tan(45°) + cot(y) + atan(y)"),
        ("cos(59°59'60\")", "cos((59 + 59/60 + 60/3600)°)"),
        ("log(0,001)", "log(0.001)"),
        ("2i + sqrt(-9)", "2i + sqrt(-9) over the complex numbers"),
    ]);
}

#[test]
fn wording() {
    assert_same(&[
        ("Question 3: Simplify 2y + 3y (2 marks)", "2y + 3y"),
        ("12) Factorise fully 6y + 9.", "factor 6y + 9"),
        ("Expand and simplify (y+1)(y+2)", "expand (y + 1)(y + 2)"),
        ("Make r the subject of the formula V = πr²h", "solve V = pi r^2 h for r"),
        ("Rearrange v = u + at to make t the subject", "solve v = u + at for t"),
        ("If 2y + 1 = 7, what is y?", "solve 2y + 1 = 7 for y"),
        ("2y + 1 = 7, y = ?", "solve 2y + 1 = 7 for y"),
        ("Evaluate 2a + b if a = 1, b = 2", "evaluate 2a + b at a = 1, b = 2"),
        ("Work out 3/4 of 60 =", "3/4 * 60"),
        ("What percent of 60 is 15?", "p% * 60 = 15"),
        ("Write 3/8 as a percentage", "p% = 3/8"),
        ("what is six times seven?", "6 * 7"),
        ("Multiply 6 by 7", "6 * 7"),
        ("LCM of 4, 6 and 10", "lcm(4, 6, 10)"),
        ("Solve the inequality 2y => 7 and graph the solution", "2y >= 7"),
        ("{a + b = 5, a - b = 1}", "a + b = 5; a - b = 1"),
        ("solve cos t = 0 on [0, 2π)", "cos(t) = 0 and 0 <= t < 2pi"),
        ("Given f(x) = 2x and g(x) = x^2, find (f∘g)(3)", "f(x) = 2x; g(x) = x^2; f(g(3))"),
        ("limit of 1/t as t approaches 0 from the right", "limit 1/t as t -> 0+"),
        ("Find the slope of y = x^3 at 2", "d/dx(x^3) at x = 2"),
        ("Solve cos t = 0 for 0° ≤ t ≤ 180°", "cos(t) = 0 and 0° <= t <= 180°"),
        ("y = x^4 + x, find dy/dx when x = 1", "differentiate x^4 + x at x = 1"),
        ("Find the inverse of f(x) = x^2, x >= 0", "inverse f(x) = x^2 assuming x >= 0"),
        ("log2 32 + log10 y + log2 1/8", "log(32, 2) + log(y) + log(1, 2)/8"),
        ("log2 + log5", "log(2) + log(5)"),
        ("1 000 000 + 2,000", "1000000 + 2000"),
    ]);
}

#[test]
fn a_kind_of_number_or_a_property_that_is_only_mentioned_is_not_the_question() {
    for (typed, answer) in [
        ("Simplify the rational number 21/28", "3/4"),
        ("Work out the real number 3/4 + 1/2", "5/4"),
        ("Use the associative property to simplify 5(2x)", "10x"),
        ("Is 21/28 a rational number?", "yes"),
    ] {
        assert_eq!(reply(typed).answer.unwrap().text, answer, "{typed}");
    }
}

#[test]
fn a_word_that_changes_the_question_is_followed_or_declined() {
    for (typed, answer) in [
        ("Write 3/8 as a percentage and a decimal", Some("as a decimal: 0.375; as a percentage: 37.5%")),
        ("50 increased by 10%", Some("55")),
        ("12 : 4", Some("3")),
        ("Find the domain of the inverse of f(x) = sqrt(x)", Some("x >= 0")),
        ("Find the zeros of the derivative of x^3 - 3x", None),
        ("Find the derivative of the derivative of x^3", None),
        ("Find the slope of the tangent to y = x^2 at x = 1", Some("2")),
        ("The mean of 4, 7, x and 10 is 8. Find x.", Some("x = 11")),
        ("The median of 2, 5, x, 11 is 7. Find x.", None),
        ("Find the median of these 5 numbers: 9, 8, 10, 12, 14", Some("10")),
        ("Find the median of these 4 numbers: 9, 8, 10, 12, 14", None),
        ("Round 45.67% to 1 decimal place", Some("45.7%")),
        ("Find the supplement of the complement of 35°", None),
        ("The complement of an angle is 35°. Find its supplement.", None),
        ("Find the product of the HCF and LCM of 12 and 18", None),
        ("Write three hundred and seven thousandths in decimal form", Some("300.007")),
        ("Write 300 + 40 + 5 in standard form", Some("345")),
        ("Simplify 12 : 4", Some("3 : 1")),
        ("Half of a number minus two is eight. Find the number.", Some("n = 20")),
        ("A number is 3 times the difference between the number and 4. Find the number.", Some("n = 6")),
        ("30% more than a number is 26. What is the number?", Some("n = 20")),
        ("A sum of £200 is reduced by 10% each year. Find the new amount.", None),
        ("Round 4,812 up to the nearest hundred", None),
        ("5 pens cost £3.50 each. How much do 8 pens cost?", None),
        ("The price is £360 including VAT at 20%. Find the total cost.", None),
        ("Score: 1, 2, 3. Cumulative frequency: 3, 8, 16. Find the mean.", None),
        ("Score: 1, 2, 3. Frequency: 3, 5, 8. Find the mean frequency.", None),
    ] {
        assert_eq!(reply(typed).answer.map(|own| own.text).as_deref(), answer, "{typed}");
    }
    assert!(reply("Estimate the sum of 412 and 289").notes[0].contains("as an estimate"));
    assert!(reply("4. A pen costs $3 and a book costs $5. Find the total.").partial.is_empty());
}

#[test]
fn calculus_and_words_that_are_also_products() {
    for (typed, body, answer) in [
        ("Find the equation of the tangent line to y = x^2 at x = 1", "y = x^2", "y = 2x - 1"),
        ("find dy/dx for x^2 + y^2 = 25 at (3, 4)", "x^2 + y^2 = 25", "d/dx(y) = -3/4"),
        ("find dy/dx of y = x^2", "d/dx(x^2)", "2x"),
        ("solve v = u + at for t", "v = u + at", "t = (v - u)/a"),
        ("evaluate ax + by at x = 2, y = -1", "ax + by", "2a - b"),
        ("integrate x e^x dx from 0 to 1", "int(x e^x, x, 0, 1)", "1"),
        ("integrate t x from 0 to 2 dt", "int(tx, t, 0, 2)", "2x"),
        ("integrate sin(theta) dtheta", "int(sin(theta), theta)", "-cos(theta) + C"),
        ("limit 1/x as x -> 0 from below", "lim(1/x, x, 0-)", "-inf"),
        ("limit_(x->0) sin(x)/x", "lim(sin(x)/x, x, 0)", "1"),
        ("f(x) = 2x; g(x) = f(x)^2; f(g(3))", "f(g(3))", "72"),
    ] {
        assert_eq!(read(typed), (body.into(), Some(answer.into())));
    }
}

#[test]
fn where_two_readings_are_plausible_the_other_is_offered() {
    for (typed, taken, other) in [
        ("1/2y", "(1/2)y", "1/(2y)"),
        ("8/2(2+2)", "(8/2)(2 + 2)", "8/(2(2 + 2))"),
        ("e^3t", "e^3 t", "e^(3t)"),
        ("y2 + 1", "y_2 + 1", "y^2 + 1"),
        ("5 x 6", "5 * 6", "5x * 6"),
        ("2p x 5q", "2p * 5q", "2p*x*5q"),
        ("π x 3^2", "pi * 3^2", "pi*x*3^2"),
        ("√3 x √12", "sqrt(3) * sqrt(12)", "sqrt(3)*x*sqrt(12)"),
        ("b^2 x b^5", "b^2*x*b^5", "b^2 * b^5"),
        ("10y^4 ÷ 5y", "10y^4 ÷ (5y)", "(10y^4 ÷ 5)y"),
        ("6√10 ÷ -3√5", "6sqrt(10) ÷ (-3sqrt(5))", "(6sqrt(10) ÷ -3) sqrt(5)"),
        ("y/2 ÷ 3y/4", "y/2 ÷ (3y/4)", "(y/2 ÷ 3) * y/4"),
        ("8 ÷ 2(2 + 2)", "(8 ÷ 2)(2 + 2)", "8 ÷ (2(2 + 2))"),
        ("2,345 + 1", "2345 + 1", "2.345 + 1"),
        ("Y + 2y", "Y + 2y", "y + 2y"),
        ("√2y", "sqrt(2y)", "sqrt(2) y"),
        ("17 % 5", "17% * 5", "mod(17, 5)"),
        ("60 + 5%", "60 + 5%", "60 + 5% * 60"),
        ("- 2y + 1", "-2y + 1", "2y + 1"),
        ("(c) y + 1", "y + 1", "cy + 1"),
        ("0·25 × 12", "0.25 * 12", "0 * 25 * 12"),
        ("3·7 + 1", "3 * 7 + 1", "3.7 + 1"),
        ("lg y", "log(y)", "l g y"),
        ("tg(2y)", "tan(2y)", "t g (2y)"),
        ("3acosC", "3a cos(C)", "3arccos(C)"),
        ("asiny", "arcsin(y)", "a sin(y)"),
        ("asin(t) + bcos(t)", "a sin(t) + b cos(t)", "arcsin(t) + b cos(t)"),
        ("8C2", "8!/(2! * (8 - 2)!)", "8 * C_2"),
        ("⁶P₂", "6!/(6 - 2)!", "6 * P_2"),
        ("9 × 10^7 ÷ 3 × 10^-2", "9 * 10^7 ÷ (3 * 10^-2)", "(9 * 10^7 ÷ 3) * 10^-2"),
        ("log(3,5)", "log(3, 5)", "log(3.5)"),
        ("sin 2(y + 1)", "sin(2(y + 1))", "sin(2) * (y + 1)"),
        (r"\int_0^12\left(x+1\right)dx", "int(2(x + 1), x, 0, 1)", "int(x + 1, x, 0, 12)"),
    ] {
        let [offered] = &other_readings(typed)[..] else { panic!("{typed}: {:?}", other_readings(typed)) };
        assert_eq!(
            (read(typed), read(offered), other_readings(offered)),
            (read(taken), read(other), vec![]),
            "{typed}"
        );
    }
}

#[test]
fn everyday_spellings_raise_no_doubt() {
    for typed in
        ["x^2y", "x^2/3", "1/2 x", "5^7/5^3", "x1 + x2", "v = u + at", "gcd(12,180)", "mgh", "a^2 x y", "3 x y"]
    {
        assert!(other_readings(typed).is_empty(), "{typed}");
    }
}

#[test]
fn a_slip_is_corrected() {
    for (typed, meant) in [
        ("1 + sqr(9)", "1 + sqrt(9)"),
        ("slove 2y = 4", "solve 2y = 4"),
        ("In(y)", "ln(y)"),
        ("expnd (y+1)(y+2)", "expand (y+1)(y+2)"),
        ("factr y^2-9", "factor y^2-9"),
        ("sinn(y)", "sin(y)"),
        ("solve 4e + 1 = 9", "solve 4x + 1 = 9"),
    ] {
        assert_eq!(other_readings(typed), [meant]);
    }
}

#[test]
fn words_are_never_multiplied_and_errors_mark_what_was_typed() {
    for (typed, message, cause) in [
        ("Ann has 3 cats and buys 4 more", "word problem", "Ann has 3 cats and buys 4 more"),
        ("factor us + ut", "the word", "us"),
        ("sum 1/n^2", "series", "1/n^2"),
        ("y^2 at 3", "at x = 3", "at 3"),
        ("solve x + 1 = 2 for y", "no y in this", "x + 1 = 2"),
        ("Find the variance of y^2", "can't do", "variance"),
        ("1 + 0.(3)", "recurring", "0.(3)"),
        (r"0.\overline{3} + 1", "recurring", r"0.\overline{3"),
        ("4. Solve for y: 𝑦² + (3 = 1", "never closed", "("),
        (r"\frac{1}{2} + \href{a}{b}", "LaTeX command", r"\href"),
    ] {
        let Reply { message: Some(said), span: Some([start, end]), .. } = reply(typed) else {
            panic!("{typed} is not refused")
        };
        assert!(said.contains(message), "{typed}: {said}");
        assert_eq!(typed.chars().take(end).skip(start).collect::<String>(), cause);
    }
}
