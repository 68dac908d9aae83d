//! Reading problems, workings and files that are not in English.

use std::collections::BTreeSet;
use std::fs;

use longhand::site::{REGISTRY, install_all, read};
use longhand::tutor::{Verdict, WorkRequest, mark};
use longhand::{Reply, Request, Status, in_language, open_file, solve};

fn solved(problem: &str, language: &str) -> Reply {
    let mut request = Request::new(problem);
    request.options.language = Some(language.into());
    solve(&request)
}

fn answer(problem: &str, language: &str) -> Option<String> {
    solved(problem, language).answer.map(|answer| answer.text)
}

#[test]
fn every_kind_has_an_example_in_every_language_with_the_answer_of_its_english() {
    install_all();
    for language in longhand_syntax::languages::all() {
        let path = format!("{}/../../languages/{}/examples.tsv", env!("CARGO_MANIFEST_DIR"), language.folder);
        let mut unread: BTreeSet<&str> = REGISTRY.kinds().map(|kind| kind.about().id).collect();
        let mut faults = Vec::new();
        for line in fs::read_to_string(path).unwrap().lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
        {
            let line = line.replace("\\n", "\n");
            let (problem, english) = line.split_once('\t').unwrap();
            let (reply, wanted) = (solved(problem, "en"), answer(english, "en"));
            let found = reply.answer.map(|answer| answer.text);
            if found.is_none() || found != wanted {
                faults.push(format!("{problem}: {:?}, and not {wanted:?}", found.or(reply.message)));
            }
            unread.remove(read(problem).map_or("", |own| own.kind.about().id));
        }
        assert!(faults.is_empty(), "{faults:#?}");
        assert_eq!(unread, ["story"].into(), "kinds with no example in {}", language.folder);
    }
}

#[test]
fn a_word_that_is_not_known_is_named_where_it_was_typed() {
    for (problem, word) in [
        ("Resuelve la ecuación diofántica 2x + 3y = 7", "diofántica"),
        ("Calcula la raíz cuadrada de 81 al revés", "revés"),
        ("Calcula dos mil más sen(30°) luz", "luz"),
        ("Simplfica la expresión 2x + 3x", "Simplfica"),
    ] {
        let reply = solved(problem, "en");
        let [start, end] = reply.span.unwrap();
        assert_eq!(String::from_iter(problem.chars().take(end).skip(start)), word);
        assert!(reply.status == Status::Invalid && reply.message.unwrap().contains(&format!("“{word}”")), "{problem}");
    }
    let corrected = &solved("Simplfica la expresión 2x + 3x", "en").offers[0].request.problem;
    assert_eq!(corrected, "simplifica la expresión 2x + 3x");
}

#[test]
fn a_note_quotes_what_was_typed() {
    let reply = solved("Resuelve x² = 9 usando la propiedad conmutativa", "en");
    assert!(reply.notes.iter().any(|note| note.contains("“usando la propiedad conmutativa”")), "{:?}", reply.notes);
}

#[test]
fn letters_are_not_taken_for_words() {
    for (problem, wanted) in [("Factor bc + de + be + cd", "en"), ("Simplify 2 y + 3 y", "es"), ("x y z + x y z", "es")]
    {
        assert_eq!(
            answer(problem, wanted).unwrap(),
            answer(&problem.replace(" y", "y").replace(" z", "z"), "en").unwrap()
        );
    }
    for (problem, english) in [
        ("Convierte a + b/c a notación postfija", "Convert a + b/c to postfix"),
        ("Resuelve 0 <= y <= 2 y y > 1", "Solve 0 <= y <= 2 and y > 1"),
        ("Halla P(Z > 1,76)", "Find P(Z > 1.76)"),
        ("Halla el determinante de [[1; 0; 2]; [4; 5; 0]; [1; 3; 3]]", "det [[1, 0, 2], [4, 5, 0], [1, 3, 3]]"),
    ] {
        assert_eq!(answer(problem, "es").unwrap(), answer(english, "en").unwrap(), "{problem}");
    }
    assert_eq!(answer("x + y = 5 y x - y = 1", "es").unwrap(), "x = 3 and y = 2");
}

#[test]
fn a_number_with_two_readings_follows_the_region_and_says_so() {
    for (problem, language, wanted, has_note) in [
        ("3,5 + 1,2", "es-ES", "4.7", false),
        ("3,5 + 1,2", "es-MX", "4.7", true),
        ("1,250 + 1", "es-ES", "2.25", false),
        ("1,250 + 1", "es-MX", "1251", true),
        ("Calcula 1.250 + 1", "es-ES", "1251", true),
        ("1.250 + 1", "es-ES", "2.25", true),
        ("Calcula 1.250 + 1", "es-MX", "2.25", false),
        ("Calcula 1.250 + 1", "en", "2.25", true),
        ("Calcula 1.250,5 + 1", "es-ES", "1251.5", false),
        ("Work out 1,250 + 1", "es-ES", "1251", true),
    ] {
        let reply = solved(problem, language);
        assert_eq!((&*reply.answer.unwrap().text, !reply.notes.is_empty()), (wanted, has_note), "{problem} {language}");
    }
    let other = solved("Calcula 1.250 + 1", "es-ES").offers.remove(0).request;
    assert_eq!(solve(&other).answer.unwrap().text, "2.25");
}

#[test]
fn a_story_is_left_for_the_student_to_set_up() {
    let story = "Ana tenía 14,50 € y compró tres cuadernos iguales. Le sobraron 7 €. ¿Cuánto cuesta cada cuaderno?";
    let reply = solved(story, "en");
    let said = String::from_iter(reply.steps.iter().map(|step| &*step.explanation));
    assert_eq!((reply.status, &reply.answer), (Status::Unsupported, &None));
    for words in ["“¿Cuánto cuesta cada cuaderno?”", "“14,50 €”", "“tres cuadernos”", "“7 €”"] {
        assert!(said.contains(words), "{said}");
    }
    let begun = &reply.offers[0].request.problem;
    assert!(begun.ends_with("\nSea x lo que se pregunta.\n"), "{begun}");
    assert_eq!(
        answer(&format!("{begun}14,50 - 3x = 7"), "es").unwrap(),
        answer("Sam had 14.5 and spent some. How much?\nLet x be it.\n14.5 - 3x = 7", "en").unwrap()
    );
}

#[test]
fn a_working_may_be_in_spanish() {
    for (language, work) in [
        ("en", &["Resuelve x² - 5x + 6 = 0", "entonces (x - 2)(x - 3) = 0", "por tanto x = 2 o x = 3"][..]),
        ("es", &["x + y = 5; x - y = 1", "luego x = 3 e y = 2", "Comprobación: 3 + 2 = 5"]),
        ("es", &["Solve 2x + 1 = 2x", "1 = 0", "sin solución"]),
        ("es-ES", &["4x = 4,5", "x = 4,5 / 4", "x = 1,125"]),
        ("es", &["Is 5a² − 2 a monomial, a binomial or a trinomial?", "Binomio"]),
        (
            "es",
            &[
                "Find the quotient and remainder when x² + 1 is divided by x − 1",
                "cociente: x + 1; resto: 2; resultado: x + 1 + 2/(x - 1)",
            ],
        ),
        ("es", &["Deriva cos(2x)", "-2sen(2x)"]),
    ] {
        let marking = in_language(language, || mark(&WorkRequest::new(work.iter().map(|&line| line.into()).collect())));
        assert!(marking.finished && marking.lines[1..].iter().all(|line| line.verdict == Verdict::Ok), "{marking:#?}");
    }
    let slip = mark(&WorkRequest::new(vec!["Resuelve x² - 5x + 6 = 0".into(), "luego x = 2 o x = 4".into()]));
    assert_eq!(slip.lines[1].verdict, Verdict::Wrong);
}

#[test]
fn the_instructions_of_a_file_reach_its_problems() {
    let file = "Ficha de repaso\nNombre: ______\n\nFactoriza:\n1. x² − 9\n\nRedondea a las décimas:\n2. 3,14\n\nTema 2\n3. 2x = 8";
    let opened = open_file(file.as_bytes());
    let answers = Vec::from_iter(opened.text.lines().filter(|line| !line.is_empty()).map(|line| answer(line, "en")));
    assert_eq!(opened.title, "Ficha de repaso");
    assert_eq!(answers, ["Factor x² − 9", "Round 3.14 to 1 decimal place", "2x = 8"].map(|own| answer(own, "en")));
}

#[test]
fn what_spanish_books_ask_is_answered_in_english_too() {
    for (problem, wanted) in [
        ("Halla el valor numérico de Q(x) = x² + 3x para x = 4", "28"),
        ("evaluate P(x) = x³ - 2x + 5 at x = 2", "9"),
        ("Find the distance traveled with velocity f(t) = 6t - 18 on [0, 7]", "75"),
        ("Expresa 2,5 dam en metros", "25 m"),
        ("Convert 3 hL to dL", "3000 dL"),
    ] {
        assert_eq!(answer(problem, "en").as_deref(), Some(wanted), "{problem}");
    }
}

#[test]
fn a_dot_may_be_the_sign_of_a_product() {
    for (problem, wanted) in [
        ("Simplifica 2x . 3x", "6x^2"),
        ("Simplifica x^2.x^3", "x^5"),
        ("Desarrolla (x+1).(x-1)", "x^2 - 1"),
        ("3. Calcula 1.5 + 1", "2.5"),
        ("Sea f(x) = x^2. Calcula f(3)", "9"),
    ] {
        assert_eq!(answer(problem, "en").as_deref(), Some(wanted), "{problem}");
    }
    assert_eq!(answer("Deriva f(x) = x^2. 3^x", "en"), answer("Differentiate x^2 * 3^x", "en"));
    assert_eq!(solved("Differentiate f(x) = x^2. 3^x", "en").status, Status::Invalid);
}

#[test]
fn what_an_instruction_quotes_as_a_help_is_not_the_question() {
    for (problem, wanted) in [
        ("Deriva usando la definición f'(x) = lím_{h→0} (f(x + h) - f(x))/h. f(x) = 5x^2 + 1", "10x"),
        (r"Find the derivative by the definition: \lim_{h \to 0} \frac{f(x+h)-f(x)}{h} f(x) = 3x^2", "6x"),
        ("Given that ∫_0^2 x dx = 2, evaluate the integrals. ∫_0^2 (1 + 3x) dx", "8"),
        ("Examine the shape of the graph, then evaluate ∫_0^2 |x - 1| dx", "1"),
        ("Evaluate the function f(x) = x + 1 at each input. Given f(x) = x^2, find f(3).", "9"),
    ] {
        assert_eq!(answer(problem, "en").as_deref(), Some(wanted), "{problem}");
    }
}
