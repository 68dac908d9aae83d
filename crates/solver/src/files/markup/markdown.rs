//! Bullets, emphasis, code and tables.

use longhand_syntax::{Source, pattern};

use super::csv;

pub(super) fn strip(lines: &mut [String], is_named_so: bool) {
    drop_comments(lines);
    // One dash alone is a minus sign, as in the second line of a system.
    let is_dashed = |line: &&String| line.starts_with("- ");
    let written: Vec<&String> = lines.iter().filter(|line| !line.is_empty()).collect();
    let has_bullets = is_named_so
        || written.iter().any(|line| pattern!(r"^#+ ").is_match(line))
        || written.windows(2).any(|pair| pair.iter().all(is_dashed));
    take_tables(lines);
    lines.iter_mut().for_each(unmark_question);
    if has_bullets {
        number_lists(lines);
    }
    for line in lines.iter_mut().filter(|line| line.contains(['-', '+', '*', '`', '>', '_'])) {
        let Ok(mut source) = Source::typed(line) else { continue };
        source.rewrite(pattern!(r"^```\w*$|^> "), "");
        source.rewrite(pattern!(r"`([^`]+)`"), "$1");
        source.rewrite(pattern!(r"(^|\s)\*\*([^\s*][^*]*)\*\*(\s|[:.]|$)"), "$1$2$3");
        if has_bullets {
            source.rewrite(
                pattern!(r"(^|\s)[*_]([(\[][^*_]*[)\]]|(?:\w{3}|[a-z])[^*_=]*[\w.:])[*_](\s|[:.]|$)"),
                "$1$2$3",
            );
            source.rewrite(pattern!(r"^[-+*] +(?:\[[ x]\] +)?"), "• ");
            source.rewrite(pattern!(r"^• (\(?\w{1,2}[.)] )"), "$1");
        }
        *line = source.text().into();
    }
}

fn drop_comments(lines: &mut [String]) {
    let mut is_open = false;
    for line in lines {
        if !is_open && !line.contains("<!--") {
            continue;
        }
        let (mut kept, mut rest) = (String::new(), &line[..]);
        while let Some((before, after)) = rest.split_once(if is_open { "-->" } else { "<!--" }) {
            kept += if is_open { "" } else { before };
            (rest, is_open) = (after, !is_open);
        }
        *line = (kept + if is_open { "" } else { rest }).trim().into();
    }
}

/// `## Q1. Solve 2x = 4` is a question, though it is set as a heading.
fn unmark_question(line: &mut String) {
    let bare = line.trim_start_matches('#');
    let is_marked = line.starts_with('#') && bare.starts_with(' ') && line.len() <= longhand_syntax::MAX_LENGTH;
    if is_marked && longhand_language::label_length(bare.trim()) > 0 && bare.contains(['=', '+', '^', '$']) {
        *line = bare.trim().into();
    }
}

/// In Markdown, every item of a numbered list may be written as "1.".
fn number_lists(lines: &mut [String]) {
    let mut count = 0;
    for line in lines.iter_mut().filter(|line| !line.is_empty()) {
        count = if line.starts_with("1. ") { count + 1 } else { 0 };
        if count > 1 {
            line.replace_range(..1, &count.to_string());
        }
    }
}

fn take_tables(lines: &mut [String]) {
    let is_row = |line: &String| line.starts_with('|') && line.ends_with('|');
    for table in lines.chunk_by_mut(|line, next| is_row(line) && is_row(next)) {
        if table.get(1).is_some_and(|rule| rule.contains("--") && rule.chars().all(|next| "|-: ".contains(next))) {
            table[1].clear();
            let cells = |line: &String| {
                let inside = line.strip_prefix('|').and_then(|line| line.strip_suffix('|')).unwrap_or("");
                inside.split(" | ").map(|cell| cell.trim().into()).collect()
            };
            csv::take_problems(table, &table.iter().map(cells).collect::<Vec<_>>());
        }
    }
}
