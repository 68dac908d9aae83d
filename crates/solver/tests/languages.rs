//! Every kind is solved, marked, hinted and practised in each language: with the same answers, and no template absent.

use longhand::site::{REGISTRY, install_all, take_untranslated};
use longhand_syntax::languages;
use serde_json::{Value, json};

fn reply(tag: &str, mut request: Value) -> Value {
    request["options"] = json!({ "language": tag });
    serde_json::from_str(&longhand::respond(&request.to_string())).unwrap()
}

/// What no language may change.
fn outcome(reply: &Value) -> Value {
    let each = |list: &str, field: &str| -> Vec<Value> {
        reply[list].as_array().into_iter().flatten().map(|item| item.pointer(field).cloned().into()).collect()
    };
    let (steps, verdicts) = (each("steps", "/result/text"), each("lines", "/verdict"));
    json!([reply["status"], reply["answer"]["text"], reply["finished"], steps, verdicts])
}

/// Gives the replies in English.
fn assert_worded(requests: impl Iterator<Item = Value>) -> Vec<Value> {
    let (mut replies, mut faults) = (Vec::new(), Vec::new());
    for request in requests {
        let english = reply("en", request.clone());
        for language in languages::all() {
            let own = reply(language.folder, request.clone());
            let has_marks = own.to_string().contains(|next| ('\u{e000}'..'\u{e004}').contains(&next));
            if has_marks || outcome(&own) != outcome(&english) {
                faults.push(format!("differs in {}: {request}", language.folder));
            }
        }
        replies.push(english);
    }
    let has_words = |text: &&str| longhand_catalogue::has_words(text);
    faults.extend(take_untranslated().into_iter().filter(has_words).map(|english| format!("absent: {english}")));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    replies
}

fn examples() -> impl Iterator<Item = &'static (&'static str, &'static str)> {
    install_all();
    REGISTRY.kinds().flat_map(|kind| kind.about().examples)
}

#[test]
fn solutions_are_worded() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/solutions/problems")).unwrap();
    let files: String = folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let problems = files.lines().chain(examples().map(|(problem, _)| -> &str { problem }));
    assert_worded(problems.map(|problem| json!({ "problem": problem })));
}

#[test]
fn marks_and_hints_are_worded() {
    assert_worded(
        examples()
            .flat_map(|(problem, answer)| [json!({ "hint": [problem] }), json!({ "work": [problem, "17", answer] })]),
    );
}

#[test]
fn practice_is_worded() {
    install_all();
    let topics = longhand::tutor::topics().topics;
    let requests = topics.iter().filter(|topic| topic.mixes.is_empty()).flat_map(|topic| {
        (1..=3).map(|level| json!({ "practice": { "topic": topic.id, "level": level, "seed": level } }))
    });
    let problems = requests.flat_map(|request| {
        let problem = |tag| reply(tag, request.clone())["problem"].as_str().unwrap().to_owned();
        let (english, answer) = (problem("en"), |tag, problem: &str| solved(tag, problem)["answer"]["text"].clone());
        for language in languages::all() {
            let own = problem(language.folder);
            assert_eq!(answer(language.folder, &own), answer("en", &english), "{own}\n{english}");
        }
        [json!({ "problem": english }), request]
    });
    assert_worded(problems.chain([json!({ "topics": true })]));
}

#[test]
fn a_practice_problem_is_set_in_the_language() {
    install_all();
    let is_word = |run: &str| run.len() > 3 && run.chars().all(char::is_alphabetic);
    let mut left = Vec::new();
    for language in languages::all() {
        let topics = reply(language.folder, json!({ "topics": true }))["topics"].as_array().unwrap().clone();
        for (topic, level) in topics.iter().flat_map(|topic| (1..=3).map(move |level| (topic, level))) {
            let request = json!({ "practice": { "topic": topic["id"], "level": level, "seed": 1 } });
            let own = reply(language.folder, request);
            let question: String =
                own["question"].as_array().unwrap().iter().flat_map(|piece| piece["text"].as_str()).collect();
            let problem = own["problem"].as_str().unwrap();
            left.extend((problem != question && problem.split(' ').any(is_word)).then(|| problem.to_owned()));
        }
    }
    assert!(left.is_empty(), "{left:#?}");
}

fn solved(tag: &str, problem: &str) -> Value {
    reply(tag, json!({ "problem": problem }))
}

#[test]
fn maths_is_printed_as_the_region_writes_it() {
    let latex = |tag, problem| solved(tag, problem)["answer"]["latex"].as_str().unwrap().to_owned();
    let midpoint = "Find the midpoint of (0.2, 1) and (0.8, 3)";
    assert_eq!(latex("es-ES", "0.2 + 0.3"), "0{,}5");
    assert_eq!(latex("es-MX", "0.2 + 0.3"), "0.5");
    assert_eq!(latex("es-MX-x-comma", "0.2 + 0.3"), "0{,}5");
    let has_semicolons = |tag| solved(tag, midpoint)["question"].to_string().contains("{,}2;");
    assert!(has_semicolons("es-ES") && !has_semicolons("es-MX"));
    assert_eq!(latex("es-MX", "integrate cos(x) dx"), "\\operatorname{sen}(x) + C");
    assert_eq!(latex("es-ES", "integrate sec(x)^2 dx"), "\\operatorname{tg}(x) + C");
    assert_eq!(latex("es-ES-x-tan", "integrate sec(x)^2 dx"), "\\tan(x) + C");
    assert!(!latex("es-ES", "Find the midpoint of (2, 1) and (4, 3)").contains(';'));
    assert!(latex("es-ES", "[[1, 2], [3, 4]]^2").contains("pmatrix"));
    assert!(solved("es-MX", "Find the standard deviation of 1, 2, 6").to_string().contains("desviación estándar"));
    assert!(latex("es", "Convert 3 years to months").contains("\\text{meses}"));
    assert!(latex("es", "x^2 = 4").contains("\\text{ o }"));
    assert_eq!(solved("es", "x + y = 3; x - y = 1")["answer"]["text"], "x = 2 and y = 1");
    assert_eq!(solved("es-ES", "0.2 + 0.3")["answer"]["text"], "0.5");
}

#[test]
fn working_is_set_out_as_the_region_does_it() {
    let figure = |tag, problem| {
        let reply = solved(tag, problem);
        let mut pictures =
            reply["steps"].as_array().unwrap().iter().flat_map(|step| [&step["figure"], &step["drawing"]]);
        pictures.find_map(|own| own["text"].as_str()).unwrap().to_owned()
    };
    assert!(figure("es-ES", "1234 ÷ 27").starts_with("  1 2 3 4  |2 7\n"));
    assert!(figure("es-MX", "1234 ÷ 27").contains("2 7)1 2 3 4"));
    let polynomials = "Divide 2x^2 + 5x + 3 by 2x + 1 using long division";
    assert!(figure("es-ES", polynomials).starts_with("2x^2 + 5x + 3 | 2x + 1\n"));
    assert!(figure("es-MX", polynomials).contains("2x + 1 ) 2x^2"));

    let ellipse = "Find the vertices of x^2/81 + y^2/36 = 1";
    assert!(solved("es", ellipse)["notes"][0].as_str().unwrap().contains("(9, 0), (0, -6), (0, 6)"));
    assert!(solved("es", ellipse)["question"][0]["text"].as_str().unwrap().starts_with("Halla los vértices"));
    let has_mixed_number = |problem| solved("es", problem).to_string().contains("Número mixto");
    assert!(has_mixed_number("3/4 + 1/2") && !has_mixed_number("log_4(8)"));
}

#[test]
fn a_vector_has_an_arrow_and_a_number_has_none() {
    let reply = |tag| solved(tag, "a = ⟨1, k⟩ and b = ⟨4, 2⟩. Find k if a and b are perpendicular").to_string();
    assert!(reply("es").contains(r"\\vec{a}") && !reply("es").contains(r"\\vec{k}") && !reply("en").contains("vec{"));
    assert!(
        !solved("es", "Find the component form of the vector with magnitude 6 and direction 30°")
            .to_string()
            .contains("vec{r}")
    );
    let angle = solved("es", "Find the angle between ⟨4, 4⟩ and ⟨5, 3⟩")["steps"][0].to_string();
    assert!(angle.contains(r"\\vec{u} \\cdot \\vec{v}"), "{angle}");
}

#[test]
fn words_agree_with_what_follows_them() {
    use longhand_syntax::{Sentence, say, variable};
    let worded = |sentence: Sentence| longhand::in_language("es", || sentence.to_string());
    assert_eq!(worded(Sentence::of(&["x", "y"].map(variable).to_vec())), "x e y");
    assert_eq!(worded(Sentence::of(&["y", "z"].map(variable).to_vec())), "y y z");
    assert_eq!(worded(say!("The {label} is {value}.", label = "slope", value = 2u32)), "La pendiente es 2.");
    assert_eq!(worded("slope".into()), "pendiente");
    assert_eq!(worded(Sentence::verbatim("de el y iris")), "de el y iris");
}

#[test]
fn a_number_is_named_by_the_rules_of_the_language() {
    for (number, name) in [
        ("100", "cien"),
        ("131", "ciento treinta y uno"),
        ("21016", "veintiún mil dieciséis"),
        ("1001000000", "mil un millones"),
        ("-3.201", "menos tres con doscientas una milésimas"),
        ("0.1", "una décima"),
    ] {
        assert_eq!(solved("es", &format!("Write {number} in words"))["answer"]["latex"], format!("\\text{{{name}}}"));
    }
}

#[test]
fn a_partial_derivative_has_its_own_sign() {
    let steps = solved("es", "Find the first partial derivatives of f(x, y) = x^2 y + y")["steps"].to_string();
    assert!(steps.contains(r"\\partial x}") && !steps.contains("{dx}"), "{steps}");
}

#[test]
fn an_unknown_language_gives_english_and_english_terms_leave_spanish_alone() {
    let problem = "Find the slope of y = 2x + 1";
    let plain: Value = serde_json::from_str(&longhand::respond(&json!({ "problem": problem }).to_string())).unwrap();
    assert_eq!(solved("tlh", problem)["steps"], plain["steps"]);
    let british = json!({ "problem": problem, "options": { "language": "es", "setting": "british" } });
    let british: Value = serde_json::from_str(&longhand::respond(&british.to_string())).unwrap();
    assert_eq!(british["steps"], solved("es", problem)["steps"]);
    assert_ne!(british["steps"], plain["steps"]);
}
