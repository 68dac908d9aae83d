//! A worksheet's questions, and homework from its setting to the class's results.

use longhand::site;
use longhand::tutor::{WorkRequest, mark};
use longhand_formats::homework::{
    Answer, Cell, Classes, HandIn, Homework, Outcome, Receipt, Row, Rules, Summary, When, commonest_slips, csv, hardest,
};
use longhand_formats::{Address, Paper, Question, Sheet, decoded};

const TEXT: &str = "Solve:\n1. 2(x + 3) = 10 [3]\n2. 3x = 12\nFactorise:\n3. x^2 - 9 (2 marks)\n\
                    4. Explain why a square is never negative. [2]\nAnswer: Like signs make a plus.\nGood luck!";

fn paper(text: &str) -> Paper {
    site::install_all();
    Paper::new(text, &site::with_instructions(text))
}

fn homework(title: &str) -> Homework {
    Homework { sheet: Sheet { title: title.into(), text: TEXT.into(), ..Sheet::default() }, rules: Rules::default() }
}

fn answer(lines: &[&str]) -> Answer {
    let mut answer = Answer::default();
    answer.lines = lines.iter().map(ToString::to_string).collect();
    answer
}

fn link(name: &str, sheet: &Homework, at: u64) -> String {
    let answers = [(2, answer(&["2x + 6 = 10", "2x = 4", "x = 2"]))].into();
    let own = HandIn { name: name.into(), sheet: sheet.fingerprint(), title: sheet.sheet.title.clone(), at, answers };
    format!("https://example.org/{}", own.address())
}

fn classes_with(sheet: &Homework) -> (Classes, String) {
    let mut classes = Classes::default();
    let id = classes.set(sheet, std::slice::from_ref(sheet));
    (classes, id)
}

fn cell(question: &Question, answer: &Answer) -> Cell {
    let marked = |lines: &Vec<String>| {
        Summary::of(&mark(&WorkRequest::new([std::slice::from_ref(&question.problem), lines].concat())))
    };
    Cell::new(question, answer, &answer.attempts.iter().chain([&answer.lines]).map(marked).collect::<Vec<_>>())
}

#[test]
fn a_sheet_has_headings_marks_and_the_teachers_own_answers() {
    let Paper { questions, closing } = paper(TEXT);
    assert_eq!(questions.iter().map(|own| own.marks).collect::<Vec<_>>(), [3, 1, 2, 2]);
    assert_eq!(questions[2].headings, ["Factorise:"]);
    assert_eq!(questions[3].answer.as_deref(), Some("Like signs make a plus."));
    assert_eq!(questions.iter().map(Question::can_vary).collect::<Vec<_>>(), [true, true, true, false]);
    assert_eq!(closing, ["Good luck!"]);
    let marks: Vec<u32> = paper("1. 2 + 5 (3)\n2. 2 × (3)").questions.iter().map(|own| own.marks).collect();
    assert_eq!(marks, [3, 1]);
}

#[test]
fn lettered_parts_keep_their_labels() {
    let all = paper("1. Expand:\n(a) 2(x + 1) [1]\n(b) x(x - 4) [2]\n2. 1/2 + 1/3").questions;
    let named: Vec<_> = all.iter().map(|own| (own.name.clone(), own.marks)).collect();
    assert_eq!(named, [("1(a)".into(), 1), ("1(b)".into(), 2), ("2".into(), 1)]);
}

#[test]
fn a_question_moves_with_its_marks_its_answer_and_its_instruction() {
    let own = paper(TEXT);
    assert!(own.swapped(TEXT, 0).unwrap().starts_with("Solve:\n1. 3x = 12\n2. 2(x + 3) = 10 [3]\nFactorise:"));
    let moved = paper(&own.swapped(TEXT, 1).unwrap()).questions;
    let solved = |own: &Question| longhand::solve(&longhand::Request::new(&own.problem)).answer.unwrap().text;
    assert_eq!([&moved[1], &moved[2]].map(solved), ["(x + 3)(x - 3)", "x = 4"]);
    assert_eq!(paper(&own.swapped(TEXT, 2).unwrap()).questions[2].answer, own.questions[3].answer);
    assert_eq!(own.swapped(TEXT, 3), None);
}

const PARTS: &str = "1. 3x = 6 [1]\n2. Factorise:\n(a) x^2 - 1\n(b) x^2 - 4\n3. Solve the simultaneous equations [4]\n\
                     2x + y = 11;\nx - y = 1\n4. Find sqrt(2). [3]\nGive your answer to 1 decimal place.";

#[test]
fn what_comes_under_a_numbered_heading_has_its_number_and_its_marks() {
    let all = paper(PARTS).questions;
    let each: Vec<_> = all.iter().map(|own| (&*own.name, own.marks, own.context.len())).collect();
    assert_eq!(each, [("1", 1, 0), ("2(a)", 1, 1), ("2(b)", 1, 1), ("3", 4, 1), ("4", 3, 0)]);
}

#[test]
fn parts_move_within_their_question_or_all_together() {
    let moved = |index| paper(PARTS).swapped(PARTS, index).unwrap();
    assert!(moved(0).starts_with("1. Factorise:\n(a) x^2 - 1\n(b) x^2 - 4\n2. 3x = 6 [1]\n3. Solve"));
    assert!(moved(1).contains("2. Factorise:\n(a) x^2 - 4\n(b) x^2 - 1\n3."));
    assert!(moved(2).contains("2. Solve the simultaneous equations [4]\n2x + y = 11;\nx - y = 1\n3. Factorise:\n(a)"));
}

#[test]
fn a_number_is_the_teachers_answer_without_its_name_or_its_unit() {
    let is_right = |own: &str, line: &str| {
        let question = &paper(&format!("Guess it.\nAnswer: {own}")).questions[0];
        Cell::new(question, &answer(&[line]), &[]).outcome == Outcome::Right
    };
    for (own, line) in [("£68", "68"), ("£68", "£68.00"), ("7.7 cm", "x = 7.7cm"), ("x = -2", "-2"), ("Even.", "even")]
    {
        assert!(is_right(own, line), "{own} | {line}");
    }
    for (own, line) in
        [("£68", "$68"), ("7.7 cm", "7.7 m"), ("7x", "7"), ("2", "-2"), ("68", "68%"), ("5", "x + 1 = 5")]
    {
        assert!(!is_right(own, line), "{own} | {line}");
    }
}

#[test]
fn a_replaced_question_keeps_its_label_and_marks() {
    let own = paper(TEXT);
    let text = own.replaced(TEXT, &[(2, own.questions[2].bare.replace('9', "16"))]);
    assert_eq!(text, TEXT.replace("- 9", "- 16"));
}

#[test]
fn answers_that_are_never_to_show_are_not_in_the_students_link() {
    let teachers = Homework { rules: Rules { solutions: When::Never, ..Rules::default() }, ..homework("Week 1") };
    let (students, damage) = Homework::read(&teachers.students_address());
    assert_eq!((damage, students.rules, students.fingerprint()), (None, teachers.rules, teachers.fingerprint()));
    assert!(!students.sheet.text.contains("Like signs"));
    let lines = |own: &Homework| paper(&own.sheet.text).questions.iter().map(|own| own.lines).collect::<Vec<_>>();
    assert_eq!(lines(&students), lines(&teachers));
}

#[test]
fn lines_that_are_changed_become_an_attempt() {
    let mut own = Answer::default();
    for lines in [&["2x + 3 = 10"][..], &["2x + 3 = 10", "2x = 7"], &["2x + 6 = 10"], &["2x + 6 = 10", "x = 2"]] {
        own.lines = answer(lines).lines;
        own.enter();
    }
    assert_eq!(own.attempts, [["2x + 3 = 10", "2x = 7"]]);
}

#[test]
fn links_are_found_in_a_chat_log_a_column_and_a_saved_file() {
    let sheet = homework("Week 1");
    let [ann, bo, cy] = ["Ann O'Neil", "=1+1", "Zoë 李"].map(|name| link(name, &sheet, 1));
    let column = format!("Name,Link\r\n,\"{ann}\"\r\n,{bo}\r\n,{cy}");
    let in_utf16: Vec<u8> = format!("\u{feff}{column}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let chat =
        format!("[9:02] Ann: here it is ({ann}).\n[9:05] <a href=\"{}\">x</a> #late {cy}!", bo.replace('&', "&amp;"));
    for text in [chat, column, decoded(&in_utf16)] {
        let (mut classes, id) = classes_with(&sheet);
        classes.receive(&text).unwrap();
        let names: Vec<_> = classes.class(&id).unwrap().hand_ins.iter().map(|own| own.name.clone()).collect();
        assert_eq!(names, ["Ann O'Neil", "=1+1", "Zoë 李"], "{text}");
    }
    assert!(Classes::default().receive("See you on Monday").unwrap_err().contains("no hand-in"));
}

#[test]
fn a_second_hand_in_is_kept_beside_the_first() {
    let sheet = homework("Week 1");
    let (mut classes, class) = classes_with(&sheet);
    let receipts =
        classes.receive(&[("Ann", 2), ("ann", 1), ("Ann", 2)].map(|(name, at)| link(name, &sheet, at)).join(" "));
    assert!(matches!(receipts.unwrap()[..], [Receipt::Filed { .. }, Receipt::Second { .. }, Receipt::Repeated { .. }]));
    let counted = |classes: &Classes| {
        classes.classes[0].students().iter().map(|(own, all)| (own.at, all.len())).collect::<Vec<_>>()
    };
    assert_eq!(counted(&classes), [(2, 2)]);
    classes.class_mut(&class).unwrap().chosen.insert("ann".into(), 1);
    assert_eq!(counted(&classes), [(1, 2)]);
}

#[test]
fn work_for_another_sheet_waits_for_that_sheet() {
    let ((mut classes, _), other) = (classes_with(&homework("Week 1")), homework("Week 2"));
    let unknown = [Receipt::UnknownSheet { name: "Bo".into(), title: "Week 2".into() }];
    assert_eq!(classes.receive(&link("Bo", &other, 1)).unwrap(), unknown);
    assert_eq!(Classes::read(&classes.write()).waiting(), unknown);
    classes.receive(&other.students_address().to_string()).unwrap();
    assert_eq!((classes.class(&other.fingerprint()).unwrap().hand_ins.len(), classes.waiting()), (1, Vec::new()));
}

#[test]
fn a_link_cut_anywhere_after_the_name_is_named_and_never_marked() {
    let sheet = homework("Week 1");
    let whole = link("Cy", &sheet, 1);
    for end in whole.find("&sheet").unwrap()..whole.len() {
        let (mut classes, _) = classes_with(&sheet);
        assert_eq!(
            classes.receive(&whole[..end]).unwrap(),
            [Receipt::CutOff { name: "Cy".into() }],
            "{}",
            &whole[..end]
        );
        classes.receive(&whole).unwrap();
        assert_eq!((classes.classes[0].hand_ins.len(), classes.waiting()), (1, Vec::new()), "{}", &whole[..end]);
    }
}

#[test]
fn an_exported_class_is_imported_whole_and_only_once() {
    let sheet = homework("Week 1");
    let (mut classes, id) = classes_with(&sheet);
    classes.receive(&link("Ann", &sheet, 1)).unwrap();
    classes.class_mut(&id).unwrap().overrides.insert("ann".into(), [(3, 2)].into());
    let (file, mut elsewhere) = (Classes::export(&classes.classes[0]), Classes::default());
    for _ in 0..2 {
        elsewhere.receive(&file).unwrap();
        assert_eq!(elsewhere, classes);
    }
    assert!(elsewhere.receive(&file[..file.len() / 2]).unwrap_err().contains("cut off at line 1"));
    assert!(elsewhere.receive(&file.replace("classes.v1", "classes.v2")).unwrap_err().contains("newer"));
    assert_eq!(Homework::read(&Address::parse(&elsewhere.classes[0].versions[0])).0, sheet);
}

#[test]
fn the_results_come_from_marking_the_lines() {
    let questions = paper(TEXT).questions;
    let mut mended = answer(&["2x + 6 = 10", "x = 2"]);
    mended.attempts.push(vec!["2x + 3 = 10".into()]);
    let students = [("Ann", mended), ("=1+1", answer(&["2x + 3 = 10", "x = 3.5"])), ("Cy \"C\"", answer(&["2x = 4"]))];
    let mut rows = students.map(|(name, first)| {
        let in_words = Cell::new(&questions[3], &answer(&["It just is"]), &[]);
        let cells = vec![cell(&questions[0], &first), cell(&questions[1], &answer(&["x = 4"])), in_words];
        Row { name: name.into(), version: "Week 1".into(), hand_ins: 1, cells }
    });
    assert_eq!(
        rows.each_ref().map(|row| row.cells[0].outcome),
        [Outcome::RightAfterSlip, Outcome::Wrong, Outcome::Unfinished]
    );
    assert_eq!(hardest(&rows), [(0, 33)]);
    let [((_, slip), names)] = &commonest_slips(&rows)[..] else { panic!("{rows:?}") };
    assert_eq!(names, &["Ann", "=1+1"]);

    rows[0].cells[2].given = Some(1);
    let file = csv(&["1".into(), "2".into(), "4".into()], &rows);
    let wanted = [
        format!("\"Ann\",\"Week 1\",3,1,1,5,6,0,0,\"{slip}\""),
        format!("\"'=1+1\",\"Week 1\",0,1,,1,6,0,0,\"{slip}\""),
        "\"Cy \"\"C\"\"\",\"Week 1\",0,1,,1,6,0,0,\"\"".into(),
    ];
    assert_eq!(file.lines().skip(1).collect::<Vec<_>>(), wanted);
}
