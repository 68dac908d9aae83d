//! The solver as wasm in a real browser's worker, where the stack and the memory are smaller than the command's.

#![cfg(target_arch = "wasm32")]

#[path = "../../solver/tests/limits.rs"]
mod limits;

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
