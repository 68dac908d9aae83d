//! Bullets, emphasis, code and tables.

use longhand_syntax::{Source, pattern};

use super::csv;

pub(super) fn strip(lines: &mut [String], is_named_so: bool) {
    // One dash alone is a minus sign, as in the second line of a system.
    let is_dashed = |line: &&String| line.starts_with("- ");
    let written: Vec<&String> = lines.iter().filter(|line| !line.is_empty()).collect();
    let has_bullets = is_named_so
        || written.iter().any(|line| pattern!(r"^#+ ").is_match(line))
        || written.windows(2).any(|pair| pair.iter().all(is_dashed));
    take_tables(lines);
    for line in lines.iter_mut().filter(|line| line.contains(['-', '+', '*', '`', '>', '_'])) {
        let Ok(mut source) = Source::typed(line) else { continue };
        source.rewrite(pattern!(r"^```\w*$|^> "), "");
        source.rewrite(pattern!(r"`([^`]+)`"), "$1");
        source.rewrite(pattern!(r"(^|\s)\*\*([^\s*][^*]*)\*\*(\s|[:.]|$)"), "$1$2$3");
        if has_bullets {
            source.rewrite(pattern!(r"(^|\s)[*_]([(\[][^*_]*[)\]]|\w{3}[^*_=]*[\w.:])[*_](\s|[:.]|$)"), "$1$2$3");
            source.rewrite(pattern!(r"^[-+*] +(?:\[[ x]\] +)?"), "• ");
            source.rewrite(pattern!(r"^• (\(?\w{1,2}[.)] )"), "$1");
        }
        *line = source.text().into();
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
