//! The topics to practise, read from `topics.txt`.

/// `# area`, then `id: name`, then its templates, each after its level. See [`super::template`] for the braces.
const TOPICS: &str = include_str!("topics.txt");

pub(super) struct Subject {
    pub id: &'static str,
    pub name: &'static str,
    pub area: &'static str,
    pub levels: [Vec<&'static str>; 3],
}

pub(super) fn subjects() -> impl Iterator<Item = Subject> {
    let mut area = "";
    TOPICS.split("\n\n").filter_map(move |paragraph| {
        if let Some(heading) = paragraph.strip_prefix("# ") {
            area = heading;
            return None;
        }
        let (id, name) = paragraph.lines().next()?.split_once(": ")?;
        let levels =
            ["1 ", "2 ", "3 "].map(|level| paragraph.lines().filter_map(|line| line.strip_prefix(level)).collect());
        Some(Subject { id, name, area, levels })
    })
}
