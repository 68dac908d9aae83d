use longhand_formats::export::{Exporter, Format, iframe};
use longhand_protocol::Reply;
use serde_json::json;

fn export(format: Format) -> String {
    let reply = json!({
        "status": "solved",
        "question": [{"text": "Solve "}, {"text": "2x = 1", "latex": "2x = 1"}],
        "answer": {"text": "x = 1/2", "latex": "x = \\frac{1}{2}"},
        "notes": ["<b>50%</b> \\input{a} [b](c)"],
        "steps": [{
            "sentence": [{"text": "Divide by "}, {"text": "2", "latex": "2"}, {"text": "."}],
            "result": {"text": "x = 1/2", "latex": "x = \\frac{1}{2}"},
            "highlight": {"before": "", "after": ""},
            "substeps": [{"explanation": "Cancel."}],
        }],
    });
    let reply: Reply = serde_json::from_value(reply).unwrap();
    Exporter { format, mathml: |latex| format!("<math>{latex}</math>") }.solution(&reply)
}

#[test]
fn text_is_numbered_and_indented() {
    let expected = "Solve 2x = 1\n\n1. Divide by 2.\n   1. Cancel.\n   x = 1/2\n\nAnswer: x = 1/2\n\n";
    assert!(export(Format::Text).starts_with(expected), "{}", export(Format::Text));
}

#[test]
fn words_stay_words_in_every_format() {
    for (format, escaped) in [
        (Format::Markdown, r"\<b\>50%\</b\> \\input{a} \[b\](c)"),
        (Format::Latex, r"<b>50\%</b> \textbackslash{}input\{a\} [b](c)"),
        (Format::MathMl, r"<p>&lt;b&gt;50%&lt;/b&gt; \input{a} [b](c)</p>"),
    ] {
        assert!(export(format).contains(escaped), "{}", export(format));
    }
    assert!(iframe("a&b", "\"><script>").starts_with(r#"<iframe src="a&amp;b" title="&quot;&gt;&lt;script&gt;""#));
}
