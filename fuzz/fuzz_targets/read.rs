//! Any text is read or refused. What is read prints as text that reads back, and an error's place is in the text.

#![no_main]

use longhand_syntax::{ErrorKind, label_length, parse, parse_problem};

libfuzzer_sys::fuzz_target!(|typed: &str| {
    assert!(typed.is_char_boundary(label_length(typed)));
    match parse_problem(typed) {
        // Without its definition, `f(x)` is a product.
        Ok(problem) if !problem.definitions.is_empty() => {}
        Ok(problem) => {
            let _ = (problem.body.to_latex(), problem.body.to_mathml());
            match parse(&problem.body.to_string()) {
                Ok(again) => assert_eq!(again.to_string(), problem.body.to_string()),
                // Printing adds spaces and brackets, which can pass a limit.
                Err(error) => assert_eq!(error.kind, ErrorKind::TooLarge, "{}", problem.body),
            }
        }
        Err(error) => assert!(error.span.start <= error.span.end && error.span.end <= typed.chars().count()),
    }
});
