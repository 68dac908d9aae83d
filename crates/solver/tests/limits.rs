//! What is past a limit is refused, what is within one is not, and markup stays text.
//!
//! The worker's tests run this same file as wasm in a browser.

use longhand::{Exercise, Reply, Request, Status, Step, open_file, respond, solve};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

fn reply(problem: &str) -> Reply {
    solve(&Request::new(problem))
}

fn nested(open: &str, close: &str, depth: usize) -> String {
    format!("{}1{}", open.repeat(depth), close.repeat(depth))
}

fn sum_of(count: usize, term: impl Fn(usize) -> String) -> String {
    (1..=count).map(term).collect::<Vec<_>>().join("+")
}

#[test]
fn each_limit_is_named_when_it_is_passed() {
    for (problem, words) in [
        ("9^9^9^9", "10,000 digits"),
        ("1000000!", "10,000 digits"),
        ("(x+y+z)^500", "more working"),
        ("1e999999999", "exponent"),
        ("1e-999999999", "exponent"),
        ("x^1000000 = 2", "exponent"),
        (&"(".repeat(100_000), "5000 characters"),
        (&"(".repeat(4000), "100 levels"),
        ("factor 100000000000000000000000000324700000000000000000000000018183", "found all its primes"),
        ("factor x^400 + x + 1", "more working"),
        (&(1..200).map(|n| format!("x_{n} + x_{} = {n}", n + 1)).collect::<Vec<_>>().join(";"), "more working"),
        (&format!("{} = 7", sum_of(300, |n| format!("a_{n}/x"))), "more working"),
        (&sum_of(700, |_| "3000!".into()), "more working"),
        (&sum_of(100, |n| format!("1/{}^3000", n + 6)), "10,000 digits"),
        ("f(x) = x^2 + x; g(x) = f(f(f(f(x)))); h(x) = g(g(g(g(x)))); h(h(x))", "more working"),
    ] {
        let reply = reply(problem);
        assert_eq!(reply.status, Status::TooLarge, "{problem:.40}");
        assert!(reply.message.as_ref().unwrap().contains(words), "{problem:.40}: {:?}", reply.message);
        assert!(serde_json::to_string(&reply).unwrap().len() < 1_000_000, "{problem:.40}");
    }
}

#[test]
fn what_is_just_within_the_limits_is_solved() {
    assert_eq!(reply("10^9999").answer.unwrap().text.len(), 10_000);
    for (problem, answer) in [
        (format!("1{}+ 1", " ".repeat(4996)), "2"),
        (nested("(", ")", 100), "1"),
        (nested("sqrt(", ")", 100), "1"),
        (nested("1(2 - ", ")", 100), "1"),
        ("(-1)^1000001".into(), "-1"),
        ("factor 8x^3 - 27y^9".into(), "(2x - 3y^3)(4x^2 + 6xy^3 + 9y^6)"),
        ("gcd(3^9000 + 1, 3^9000 - 1)".into(), "2"),
        (sum_of(200, |n| n.to_string()), "20100"),
    ] {
        assert_eq!(reply(&problem).answer.map(|answer| answer.text).as_deref(), Some(answer), "{problem:.40}");
    }
}

#[test]
fn what_once_crashed_or_hung_gets_a_reply() {
    for problem in [
        &format!("differentiate {}x", "x^".repeat(30)),
        &format!("differentiate {}", nested("(", ")/2 + x", 48)),
        &format!("3000! + {}", sum_of(500, |n| n.to_string())),
        &format!("simplify {}", nested("sqrt(", ")", 98)),
        &format!("simplify {}", nested("1/(1 + ", ")", 48)),
        "integrate (x - 2)/((2x^x - (x + x))^2 (x - 1)) dx",
        "differentiate log(x, 1) - x^7",
        "partial fractions 3/(i^2 - 0)",
        "integrate 1/(x^2 - 1)^5 dx from 2 to inf",
        "solve d/x + 3 = d/0 - 2",
        "solve abs(2x^99999) = 5",
        "factor (x + 3)^2 - 0(x + 3) - 36",
        "integrate 1/(x^2 sqrt(root(x, 0) - x^2)) dx",
    ] {
        let reply = reply(problem);
        assert_ne!(reply.answer.is_some(), reply.message.is_some(), "{problem:.40}");
    }
}

#[test]
fn prose_has_the_same_limits() {
    assert_eq!(reply(&"Solve the equation. ".repeat(300)).status, Status::TooLarge);
    for piece in
        ["the sum of ", "twice ", "x and ", "(a) 1 ", "1 plus ", "find the ", "a ", "one hundred and ", "A. 1 "]
    {
        let reply = reply(&format!("Find {}2", piece.repeat(4900 / piece.len())));
        assert_ne!(reply.answer.is_some(), reply.message.is_some(), "{piece}");
    }
}

#[test]
fn a_vast_line_is_refused_in_a_request_and_in_a_file() {
    let request = format!("{{\"problem\": \"{}\"}}", "1+".repeat(25_000_000));
    assert!(respond(&request).contains("too_large"));
    let listed = Exercise::list(&open_file(&request.as_bytes()[13..]).text);
    assert_eq!(reply(&listed[0].problem).status, Status::TooLarge);
    // The memory of a wasm module never shrinks, so this is its peak.
    #[cfg(target_arch = "wasm32")]
    assert!(std::arch::wasm32::memory_size(0) * 65536 < 256_000_000);
}

#[test]
fn a_malformed_request_gets_a_reply() {
    for request in ["", "{\"problem\": ", "{\"problem\": 7}", "{}", &"[".repeat(100_000)] {
        assert!(respond(request).contains(r#""status":"invalid""#), "{request:.40}");
    }
}

#[test]
fn markup_is_refused_or_left_out_of_the_maths() {
    for problem in ["<img src=x onerror=alert(1)>", "<script>1</script>", r"\href{a}{1}", r"\input{a}", r"\def\x{\x}\x"]
    {
        let reply = reply(problem);
        assert_eq!((reply.status, reply.reading), (Status::Invalid, None), "{problem}");
    }
    fn latex(step: &Step) -> String {
        step.result.latex.clone() + &step.substeps.iter().map(latex).collect::<String>()
    }
    let styled = reply(r"\htmlClass{notice}{1} + \textcolor{notice}{2}");
    let typeset = styled.steps.iter().map(latex).collect::<String>() + &styled.reading.unwrap().latex;
    assert!(!typeset.contains("notice") && styled.answer.unwrap().text == "3", "{typeset}");
}
