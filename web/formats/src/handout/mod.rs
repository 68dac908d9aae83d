//! A worksheet for another program: LaTeX, Word or Moodle.

mod moodle;
mod omml;
mod tex;
mod word;
mod zip;

use longhand_protocol::page::Written;
use longhand_protocol::{Piece, Reply};
pub use moodle::moodle;
pub use tex::latex;
pub use word::word;

use crate::Detail;

/// One version of a sheet, with all that the solver has to say of it.
#[derive(Clone, Debug, Default)]
pub struct Handout {
    pub title: String,
    pub items: Vec<Item>,
    pub closing: Vec<Written>,
    /// Any more than the questions goes on a page of its own, as the key.
    pub detail: Detail,
}

#[derive(Clone, Debug, Default)]
pub struct Item {
    /// What the key and a quiz call it, since they have no headings to number a part.
    pub name: String,
    pub headings: Vec<Written>,
    /// The headings that it needs when it is shown alone, as in a quiz.
    pub context: Vec<Written>,
    pub question: Written,
    pub marks: u32,
    /// As the teacher wrote them, for the margin.
    pub written_marks: String,
    /// The teacher's own, which comes before Longhand's.
    pub answer: Option<Written>,
    pub reply: Reply,
}

impl Item {
    /// Empty if nobody has one.
    fn answer(&self) -> Vec<Piece> {
        let ours = self.reply.answer.iter().flat_map(|answer| {
            let asked = answer.forms.iter().filter(|form| form.asked).map(|form| &form.math);
            let beside = answer.decimal.iter().chain(asked).flat_map(|math| {
                [Piece::new(" (", None), Piece::new(&math.text, Some(math.latex.clone())), Piece::new(")", None)]
            });
            [Piece::new(&answer.text, Some(answer.latex.clone()))].into_iter().chain(beside)
        });
        self.answer.as_ref().map_or_else(|| ours.collect(), Written::all)
    }
}

fn escaped(text: &str) -> String {
    let is_allowed = |own: &char| !own.is_control() && !['\u{fffe}', '\u{ffff}'].contains(own) || *own == '\n';
    crate::export::escape_html(&text.chars().filter(is_allowed).collect::<String>())
}
