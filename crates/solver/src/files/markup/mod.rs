//! Markdown, CSV and LaTeX documents as plain lines. Each problem stays on the line where it starts.

mod csv;
mod latex;
mod markdown;

pub(super) fn strip(lines: &mut Vec<String>, name: &str) {
    let extension = name.rsplit_once('.').map_or(String::new(), |(_, extension)| extension.to_ascii_lowercase());
    if latex::is_document(lines) {
        latex::strip(lines);
    } else if let Some(rows) = csv::rows(lines, matches!(&*extension, "csv" | "tsv")) {
        csv::take_problems(lines, &rows);
    } else {
        markdown::strip(lines, matches!(&*extension, "md" | "markdown"));
    }
    join_displays(lines);
}

/// Maths between lines of `$$`, or of `\[` and `\]`, belongs to the line of words before it.
fn join_displays(lines: &mut [String]) {
    let mut at = 0;
    while at < lines.len() {
        let closer = [("$$", "$$"), ("\\[", "\\]")].into_iter().find(|(opener, _)| lines[at] == *opener);
        let length = closer.and_then(|(_, closer)| lines[at + 1..].iter().take(20).position(|line| line == closer));
        if let Some(length) = length {
            let is_led_in = at > 0
                && longhand_language::label_length(&lines[at - 1]) > 0
                && !lines[at - 1].contains(['$', '=', '+']);
            let (first, last) = (at - usize::from(is_led_in), at + length + 1);
            lines[first] = lines[first..=last].iter_mut().map(std::mem::take).collect::<Vec<_>>().join(" ");
            at = last;
        }
        at += 1;
    }
}
