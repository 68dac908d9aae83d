//! The solver as wasm in a real browser's worker, where the stack and the memory are smaller than the command's.

#![cfg(target_arch = "wasm32")]

use serde_json::{Value, json};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

fn solve(problem: &str) -> Value {
    serde_json::from_str(&longhand_worker::respond(&json!({ "problem": problem }).to_string())).unwrap()
}

#[wasm_bindgen_test]
fn problems_are_solved_with_checked_steps() {
    for (problem, answer) in [("5/6 - 1/4", "7/12"), ("3(x - 2) = 12", "x = 6"), ("2^70", "1180591620717411303424")] {
        let reply = solve(problem);
        assert_eq!(reply["answer"]["text"], answer);
        assert_eq!(reply["steps"][0]["check"], "proved");
    }
}

#[wasm_bindgen_test]
fn what_is_past_a_limit_is_refused_in_little_memory() {
    let (brackets, long_line) = ("(".repeat(100_000), "1+".repeat(25_000_000));
    for problem in ["9^9^9^9", "1000000!", "expand (x+y+z)^500", "1e999999999", "x^1000000 = 2", &brackets] {
        assert_eq!(solve(problem)["status"], "too_large", "{problem:.20}");
    }
    let request = format!("{{\"problem\": \"{long_line}\"}}");
    drop(long_line);
    assert!(longhand_worker::respond(&request).contains("too_large"));
    // The memory of a wasm module never shrinks, so this is its peak.
    assert!(std::arch::wasm32::memory_size(0) * 65536 < 256_000_000);
}

#[wasm_bindgen_test]
fn the_deepest_nesting_fits_the_stack() {
    for (open, close) in [("(", ")"), ("2(1 - ", ")"), ("sqrt(", ")"), ("1/(1 + ", ")")] {
        let reply = solve(&format!("{}1{}", open.repeat(99), close.repeat(99)));
        assert_ne!(reply["status"], "invalid", "{open}");
    }
}

#[wasm_bindgen_test]
fn a_malformed_request_gets_a_reply() {
    let reply: Value = serde_json::from_str(&longhand_worker::respond("{\"problem\": ")).unwrap();
    assert_eq!(reply["status"], "invalid");
}
