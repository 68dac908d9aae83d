//! Any problem gets an answer or a message, within the work budget.

#![no_main]

libfuzzer_sys::fuzz_target!(|typed: &str| {
    let reply = longhand::solve(&longhand::Request::new(typed));
    assert_eq!(reply.answer.is_some(), reply.status == longhand::Status::Solved);
    assert_ne!(reply.answer.is_some(), reply.message.is_some());
});
