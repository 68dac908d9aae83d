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
        ("pictures/scrawl.png", "I found no maths"),
        ("pictures.rs", "This is not a PNG, JPEG or WebP picture"),
        ("missing.png", "(os error 2)"),
    ] {
        let (code, out, errors) = read(name);
        assert_eq!((code, &*out), (2, ""));
        assert!(errors.contains(name) && errors.contains(reason), "{errors}");
    }
}

#[test]
fn a_file_of_strokes_is_read_as_handwriting() {
    let (code, out, _) = read("strokes/problem.json");
    assert_eq!((code, &*out), (0, "2x + 3 = 11\n"));
}

#[test]
fn a_bad_file_of_strokes_is_refused_with_its_reason() {
    let path = format!("{}/strokes.json", env!("CARGO_TARGET_TMPDIR"));
    for (content, reason) in [
        ("", "line 1 column 0"),
        ("{\"strokes\":\n[[1, \"2\"]]}", "line 2"),
        ("\u{feff}{\"strokes\": [[1, 2, 3]]}", "an x with no y"),
        ("{\"strokes\": [[]]}", "no points"),
        ("{\"strokes\": [[1e38, 0]]}", "too far away"),
        ("{\"strokes\": []}", "Nothing is written"),
    ] {
        std::fs::write(&path, content).unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_longhand")).args(["read", &path]).output().unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && errors.contains(reason), "{content}: {errors}");
    }
}
