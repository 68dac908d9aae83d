//! Any bytes give a list of problems, or a message.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = longhand::open_file(bytes);
    assert!(file.message.is_some() || !file.text.is_empty());
    assert!(longhand::Exercise::list(&file.text).len() <= longhand::Exercise::MOST);
});
