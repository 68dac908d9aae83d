//! The skills and the courses, which are data. `skills/README.md` has the format.

use std::sync::LazyLock;

macro_rules! files {
    ($($name:literal)*) => { [$(include_str!(concat!("../skills/", $name, ".txt"))),*] };
}

/// In the order in which they are taught.
const AREAS: [&str; 16] = files! {
    "numbers" "ratio-and-percent" "measures-and-shape" "data" "algebra" "equations" "word-problems" "lines" "functions"
    "trigonometry" "sequences-and-series" "matrices" "vectors" "calculus" "using-derivatives" "differential-equations"
};
const COURSES: &str = include_str!("../skills/courses.txt");

type Words = Vec<&'static str>;

pub struct Skill {
    pub id: &'static str,
    pub name: &'static str,
    pub area: &'static str,
    /// The kinds that answer its problems.
    pub kinds: Words,
    /// The skills to learn first.
    pub needs: Words,
    /// The slips that show it has not been learnt.
    pub mends: Words,
    /// Other names to search for it by.
    pub words: Words,
    /// For a broad topic, which has no templates of its own: the skills that it draws on.
    pub mixes: Words,
    pub levels: [Words; 3],
}

pub struct Course {
    pub id: &'static str,
    pub name: &'static str,
    /// Each unit's name and skills.
    pub units: Vec<(&'static str, Words)>,
}

pub fn skills() -> &'static [Skill] {
    static SKILLS: LazyLock<Vec<Skill>> = LazyLock::new(|| AREAS.into_iter().flat_map(read_area).collect());
    &SKILLS
}

pub fn skill(id: &str) -> Option<&'static Skill> {
    skills().iter().find(|skill| skill.id == id)
}

pub fn courses() -> impl Iterator<Item = Course> {
    paragraphs(COURSES).filter_map(|lines| {
        let mut pairs = lines.into_iter().filter_map(|line| line.split_once(": "));
        let (id, name) = pairs.next()?;
        Some(Course { id, name, units: pairs.map(|(name, ids)| (name, ids.split_whitespace().collect())).collect() })
    })
}

/// By lines, so that it makes no difference how a checkout ends them.
fn paragraphs(text: &'static str) -> impl Iterator<Item = Words> {
    let lines: Words = text.lines().collect();
    let all: Vec<Words> = lines.split(|line| line.is_empty()).map(<[_]>::to_vec).collect();
    all.into_iter()
}

fn read_area(text: &'static str) -> impl Iterator<Item = Skill> {
    let area = text.lines().next().unwrap_or_default().trim_start_matches("# ");
    paragraphs(text).filter_map(move |lines| {
        let (id, name) = lines.first()?.split_once(": ")?;
        let after = |key: &str| lines.iter().filter_map(|line| line.strip_prefix(key)).collect::<Words>();
        let ids = |key| after(key).into_iter().flat_map(str::split_whitespace).collect::<Words>();
        Some(Skill {
            id,
            name,
            area,
            kinds: Some(ids("kinds ")).filter(|kinds| !kinds.is_empty()).unwrap_or(vec![id]),
            needs: ids("needs "),
            mends: ids("mends "),
            words: after("words ").into_iter().flat_map(|line| line.split(", ")).collect(),
            mixes: ids("mixes "),
            levels: ["1 ", "2 ", "3 "].map(after),
        })
    })
}
