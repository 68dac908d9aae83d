//! `longhand read`, run as a user runs it.

use std::process::Command;

/// The exit code, standard output and standard error.
fn read(name: &str) -> (i32, String, String) {
    let path = format!("{}/../reader/tests/{name}", env!("CARGO_MANIFEST_DIR"));
    let output = Command::new(env!("CARGO_BIN_EXE_longhand")).args(["read", &path]).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn each_line_of_a_picture_is_printed() {
    let (code, out, _) = read("pictures/system.png");
    assert_eq!((code, &*out), (0, "x + y + z = 6\n2x - z = 1\n-3y + 2z = 0\n"));
}

#[test]
fn what_cannot_be_read_is_named_with_the_reason() {
    for (name, reason) in [
        ("pictures/prose.png", "I found no printed maths"),
        ("pictures.rs", "This is not a PNG, JPEG or WebP picture"),
        ("missing.png", "(os error 2)"),
    ] {
        let (code, out, errors) = read(name);
        assert_eq!((code, &*out), (2, ""));
        assert!(errors.contains(name) && errors.contains(reason), "{errors}");
    }
}
