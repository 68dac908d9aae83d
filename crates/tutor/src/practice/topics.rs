//! The topics to practise: those of `topics.txt`, and then those that the kinds bring.

use longhand_engine::Registry;

/// `# area`, then `id: name`, then its templates, each after its level. See [`super::template`] for the braces.
const TOPICS: &str = include_str!("topics.txt");

pub(super) struct Subject {
    pub id: &'static str,
    pub name: &'static str,
    pub area: &'static str,
    pub levels: [Vec<&'static str>; 3],
}

pub(super) fn subjects(registry: &'static Registry) -> Vec<Subject> {
    let mut all: Vec<Subject> = listed().collect();
    for about in registry.kinds().map(|kind| kind.about()) {
        let Some(practice) = about.practice else { continue };
        // The page shows each area's topics together.
        let place = all.iter().rposition(|subject| subject.area == practice.area).map_or(all.len(), |last| last + 1);
        all.insert(
            place,
            Subject {
                id: about.id,
                name: practice.name,
                area: practice.area,
                levels: practice.levels.map(<[_]>::to_vec),
            },
        );
    }
    all
}

fn listed() -> impl Iterator<Item = Subject> {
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
