//! A worksheet as a Moodle XML quiz. Moodle can mark only a number, so any other question is an essay.

use longhand_protocol::Piece;

use super::{Handout, Item, escaped};

pub fn moodle(versions: &[Handout]) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    for handout in versions {
        let category = escaped(&format!("$course$/top/{}", handout.title.replace('/', "//")));
        xml += &format!("<question type=\"category\"><category><text>{category}</text></category></question>\n");
        for item in &handout.items {
            let text = item.context.iter().map(|own| paragraph(&own.all())).chain([paragraph(&item.question.body)]);
            xml += &question(&format!("{} {}", handout.title, item.name), &text.collect::<String>(), item);
        }
    }
    xml + "</quiz>\n"
}

fn question(name: &str, text: &str, item: &Item) -> String {
    let html = |tag: &str, html: &str| format!("  <{tag} format=\"html\"><text>{}</text></{tag}>\n", escaped(html));
    let answer = paragraph(&item.answer());
    let (kind, marking) = match number(item) {
        Some((value, tolerance)) => (
            "numerical",
            format!("  <answer fraction=\"100\"><text>{value}</text><tolerance>{tolerance}</tolerance></answer>\n"),
        ),
        None => ("essay", format!("  <responseformat>editor</responseformat>\n{}", html("graderinfo", &answer))),
    };
    let (name, marks) = (escaped(name.trim()), item.marks);
    let (text, feedback) = (html("questiontext", text), html("generalfeedback", &answer));
    format!(
        "<question type=\"{kind}\">\n  <name><text>{name}</text></name>\n{text}{feedback}  <defaultgrade>{marks}</defaultgrade>\n\
         {marking}</question>\n"
    )
}

/// The answer and how far off may be allowed, if it is one whole number or decimal. A fraction is an exercise in its form.
fn number(item: &Item) -> Option<(String, f64)> {
    let text: String = match &item.answer {
        Some(own) => own.all().iter().map(|piece| &*piece.text).collect(),
        None => item.reply.answer.as_ref()?.text.clone(),
    };
    let value = text.split_once(" = ").filter(|(letter, _)| letter.len() == 1).map_or(&*text, |(_, value)| value);
    let value = value.trim_start_matches(['£', '$', '€']);
    let is_digits = value.trim_start_matches('-').chars().all(|own| own.is_ascii_digit() || own == '.');
    value.parse::<f64>().ok().filter(|_| is_digits)?;
    let places = value.split_once('.').map_or(0, |(_, places)| places.len());
    let is_rounded = item.answer.is_none() && item.reply.answer.as_ref()?.approximate;
    Some((value.into(), if is_rounded { 0.5 / 10f64.powi(places as i32) } else { 0.0 }))
}

fn paragraph(pieces: &[Piece]) -> String {
    let html = |piece: &Piece| match &piece.latex {
        Some(latex) => escaped(&format!("\\({}\\)", crate::latex::portable(latex))),
        None => escaped(&piece.text).replace('\n', "<br>"),
    };
    format!("<p>{}</p>", pieces.iter().map(html).collect::<String>())
}
