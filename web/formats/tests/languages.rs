//! Links, worksheets and searches in a language other than English.

use longhand_formats::words::{self, Catalogue};
use longhand_formats::{Address, Paper, Query, Sheet};

fn speak_spanish() {
    let entries = &["Answer", "Respuesta", "words for a question's marks\u{4}marks mark points point pts", "puntos"];
    words::install(Catalogue { language: "es-MX", entries, plural_form: |count| usize::from(count != 1) });
}

#[test]
fn a_links_language_comes_first_and_changes_nothing_else() {
    let sheet = Sheet { title: "¿Sí?".into(), text: "1 + 1".into(), ..Sheet::default() };
    let link = sheet.address().in_language("en").in_language("es-MX").to_string();
    assert!(link.starts_with("#/sheet?v=1&lang=es-MX&title="), "{link}");
    assert_eq!(Sheet::read(&Address::parse(&link)), (sheet.clone(), None));
    assert_eq!(sheet.address().in_language(""), sheet.address());
}

#[test]
fn a_teachers_answer_is_stored_alike_in_every_language() {
    speak_spanish();
    let text = Sheet::stored_text("2 + 2 (3 puntos)\n respuesta : 4\nLa respuesta: no\n");
    assert_eq!(text, "2 + 2 (3 puntos)\nAnswer: 4\nLa respuesta: no\n");
    let question = &Paper::new(&text, "2 + 2 (3 puntos)").questions[0];
    assert_eq!((question.answer.as_deref(), question.marks), (Some("4"), 3));
    assert_eq!(Sheet { text, ..Sheet::default() }.shown_text(), "2 + 2 (3 puntos)\nRespuesta: 4\nLa respuesta: no\n");
}

#[test]
fn a_search_needs_no_accents() {
    assert!(Query::new("area tamano").matches(&["Área y tamaño"]));
    assert!(Query::new("RAÍZ").matches(&["La raiz"]));
    assert!(!Query::new("ángulo").matches(&["Área"]));
}
