//! Any text is read or refused. What is read prints as text that reads back, and an error's place is in the text.

#![no_main]

use longhand_language::{label_length, read};
use longhand_syntax::{ErrorKind, Value, parse};

libfuzzer_sys::fuzz_target!(|typed: &str| {
    assert!(typed.is_char_boundary(label_length(typed)));
    let parts = read(typed).map_or_else(|refusal| vec![Err(refusal)], |paper| paper.parts.into_iter().map(|part| part.questions).collect());
    for part in parts {
        match part {
            Ok(questions) => {
                // Without its definition, `f(x)` is a product.
                let plain = questions.iter().filter(|question| question.definitions.is_empty());
                for maths in plain.flat_map(|question| &question.givens).filter_map(Value::as_maths).filter(|maths| !maths.has_calls()) {
                    let _ = (maths.to_latex(), maths.to_mathml());
                    match parse(&maths.to_string()) {
                        Ok(again) => assert_eq!(again.to_string(), maths.to_string()),
                        // Printing adds spaces and brackets, which can pass a limit.
                        Err(error) => assert_eq!(error.kind, ErrorKind::TooLarge, "{maths}"),
                    }
                }
            }
            Err(refusal) => {
                let span = refusal.error.span;
                assert!(span.start <= span.end && span.end <= typed.chars().count());
            }
        }
    }
});
