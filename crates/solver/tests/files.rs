//! Files of problems, as people save them.

use longhand::{Exercise, Request, Status, open_file, solve};

fn problems(text: &str) -> Vec<String> {
    Exercise::list(&open_file(text.as_bytes()).text).into_iter().map(|exercise| exercise.problem).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_list() {
    let text = "Révision\n\n6 × 2² – 1\n½ + 3\n";
    let utf16 = |bom: &str, bytes: fn(u16) -> [u8; 2]| format!("{bom}{text}").encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 9] = [
        text.into(),
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        b"R\xe9vision\n\n6 \xd7 2\xb2 \x96 1\n\xbd + 3".into(),
    ];
    for bytes in files {
        let file = open_file(&bytes);
        assert_eq!((&*file.title, &*file.text, file.message), ("Révision", "\n\n6 × 2² – 1\n½ + 3", None), "{bytes:?}");
    }
}

#[test]
fn equations_that_share_unknowns_are_one_system() {
    for (text, sizes) in [
        ("a + b = 9\na - b = 1", &[2][..]),
        ("a + b = 9,\na - b = 1.", &[2]),
        ("2x = 4\n3x = 9", &[1, 1]),
        ("2x = 4\n3y = 9", &[1, 1]),
        ("y = 3\nx + y = 5", &[2]),
        ("2x + 3 = 7\nx + y = 5\nx - y = 1\n3x = 9", &[1, 2, 1]),
        ("x + y + z = 6\ny + z = 5\nz = 3", &[3]),
        ("x + y = 5\nx - y = 1\n2x + y = 8", &[3]),
        ("x + y = 5\nx - y = 1\nx + y = 8\nx - y = 2", &[2, 2]),
        ("x + y = 5\n\nx - y = 1", &[1, 1]),
        ("1. x + y = 5\n2. x - y = 1", &[1, 1]),
        ("1. Solve x + y = 5\n   x - y = 1\n2. p + q = 5\n   p - q = 1", &[2, 2]),
        ("solve x + y = 5 for y\nsolve x - y = 1 for y", &[1, 1]),
        ("A = bh/2\nV = lwh", &[1, 1]),
        ("2x = 4;\n3y = 9\n5z = 5", &[2, 1]),
        ("1 + 1;\n2 + 2;", &[1, 1]),
        ("f(x) = 2x\ng(x) = x^2\nf(g(3))\n1 + 1", &[3, 1]),
        ("\\begin{cases}\nx + y = 5 \\\\\nx - y = 1\n\\end{cases}\n1 + 1", &[4, 1]),
    ] {
        let found: Vec<usize> = problems(text).iter().map(|problem| problem.lines().count()).collect();
        assert_eq!(found, sizes, "{text}");
    }
}

#[test]
fn an_instruction_reaches_the_problems_under_it() {
    let sheet = "Year 9 homework\nName: ______\n\nFactorise the following:\n1. x² - 9\n2. expand 2(x + 1)\n\
        Section B\n3. x + x\nSolve:\n4. 2x = 6";
    assert_eq!(open_file(sheet.as_bytes()).title, "Year 9 homework");
    assert_eq!(problems(sheet), ["1. Factorise the following: x² - 9", "2. expand 2(x + 1)", "3. x + x", "4. 2x = 6"]);
}

#[test]
fn a_heading_may_ask_wish_or_give_a_value_in_a_file_or_a_pasted_sheet() {
    let sheet = "Revision\nIntegrate with respect to x:\n1. x^2\n\nRound to 1 decimal place:\n2. 3.14159\n\
        Solve for 0 <= x <= 360:\n3. sin(x) = 1\nEvaluate when x = 3:\n4. 2x + 1\n5. x^2\n\
        Solve by elimination:\n6. x + y = 3;\nx - y = 1";
    for text in [open_file(sheet.as_bytes()).text, longhand::site::with_instructions(sheet)] {
        let listed = Exercise::list(&text);
        let answers: Vec<_> =
            listed.iter().map(|own| solve(&Request::new(&own.problem)).answer.unwrap().text).collect();
        assert_eq!(answers, ["x^3/3 + C", "3.1", "x = 90", "7", "9", "x = 2 and y = 1"]);
        assert_eq!((listed[0].lines, listed[5].lines), ([3, 3], [13, 14]));
    }
}

#[test]
fn an_instruction_counts_inside_any_sort_of_heading_and_ends_with_its_question() {
    let sheet = "## Factorise\nx^2 - 9\nRemember to look for a common factor first.\n2x^2 - 8\nMr Smith, Set 2\n\
        Part C - Differentiate\nx^3\nSection D: Solve for y\n2x + y = 7\n\
        1. Solve the simultaneous equations:\n3x + 2y = 12;\nx - y = -1\n2. 2x + 3x";
    for text in [open_file(sheet.as_bytes()).text, longhand::site::with_instructions(sheet)] {
        let answer = |own: Exercise| solve(&Request::new(&own.problem)).answer.unwrap().text;
        let answers: Vec<_> = Exercise::list(&text).into_iter().map(answer).collect();
        assert_eq!(answers, ["(x + 3)(x - 3)", "2(x + 2)(x - 2)", "3x^2", "y = 7 - 2x", "x = 2 and y = 3", "5x"]);
    }
}

#[test]
fn an_equation_is_no_stem_for_lettered_equations_and_a_heading_is_no_question() {
    let sheet = "Revision\n## Using y = mx + c\n1. 3x = 12\na) x + 1 = 4\nb) 2x = 9\nHand in by Friday 12/3";
    for text in [open_file(sheet.as_bytes()).text, longhand::site::with_instructions(sheet)] {
        let answer = |own: Exercise| solve(&Request::new(&own.problem)).answer.unwrap().text;
        assert_eq!(Exercise::list(&text).into_iter().map(answer).collect::<Vec<_>>(), ["x = 4", "x = 3", "x = 9/2"]);
    }
    assert_eq!(problems("# Week 1\n## Q1. Solve 2x = 4"), ["Q1. Solve 2x = 4"]);
}

#[test]
fn a_heading_that_cannot_be_followed_is_never_passed_over() {
    for heading in ["Halve these numbers", "## Square these numbers", "Negate each expression:"] {
        let sheet = format!("Round to 1 decimal place:\n1. 3.14159\n{heading}\n2. 48.26");
        let listed = Exercise::list(&longhand::site::with_instructions(&sheet));
        let answers: Vec<_> = listed.iter().map(|own| solve(&Request::new(&own.problem)).answer).collect();
        assert!(answers.len() == 2 && answers[0].is_some() && answers[1].is_none(), "{heading}: {listed:?}");
    }
}

#[test]
fn a_handout_keeps_times_signs_and_brackets_that_change_no_value() {
    for (text, wanted) in [
        ("Simplify 5 × p × q", r"5 \times p \times q"),
        ("Simplify √2 × √8", r"\sqrt{2} \times \sqrt{8}"),
        ("Work out 3 + (4 × 5)", r"3 + \left(4 \times 5\right)"),
        ("Work out (-3) - (-5)", r"\left(-3\right) - \left(-5\right)"),
        (r"Work out $\frac{1}{2} + \frac{1}{3}$", r"\frac{1}{2} + \frac{1}{3}"),
    ] {
        let request = longhand_protocol::page::WrittenRequest { texts: vec![text.into()] };
        let body = longhand::site::as_written(&request).remove(0).body;
        assert_eq!(body.iter().find_map(|piece| piece.latex.as_deref()), Some(wanted));
    }
}

#[test]
fn a_document_keeps_its_own_numbering_and_hides_its_comments() {
    for (name, text, wanted) in [
        (
            "a.md",
            "1. 2x = 4 <!-- x = 2 -->\n1. Find *all* of 3\n<!--\n14\n-->\n1. 3x = 6",
            "1. 2x = 4|2. Find all of 3|3. 3x = 6",
        ),
        ("a.txt", "3. Solve 2x = 8     4. Solve 3x = 12", "3. Solve 2x = 8|4. Solve 3x = 12"),
        (
            "a.tex",
            r"\begin{enumerate}\setcounter{enumi}{6}\item $1+1$\end{enumerate}\begin{enumerate}[resume]\item $1+2$
            \end{enumerate}\begin{enumerate}[label=(\alph*)]\item $1+3$\end{enumerate}",
            "7. $1+1$|8. $1+2$|(a) $1+3$",
        ),
    ] {
        let opened = longhand::site::open_as_sheet(text.as_bytes(), name).text;
        assert_eq!(opened.lines().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("|"), wanted);
    }
}

#[test]
fn an_operation_in_a_heading_is_done_or_declined_and_never_passed_over() {
    let sheet = "Revision\nIncrease by 10%:\nShow all your working.\n50\nHalve:\n18\nFind 10% of:\n80\nTruncate:\n7.6\n\
        Double brackets:\n(x + 1)(x + 2)\nMake y the subject:\n2x + y = 7\nx - y = 2";
    for text in [open_file(sheet.as_bytes()).text, longhand::site::with_instructions(sheet)] {
        let answer = |own: Exercise| solve(&Request::new(&own.problem)).answer.map(|answer| answer.text);
        let answers: Vec<_> = Exercise::list(&text).into_iter().map(answer).map(Option::unwrap_or_default).collect();
        assert_eq!(answers, ["55", "9", "8", "", "x^2 + 3x + 2", "y = 7 - 2x", "y = x - 2"]);
    }
}

#[test]
fn a_line_about_one_answer_ends_the_problem_above_it() {
    let sheet = "1. Solve x^2 = 7\nGive your answer to 2 decimal places.\n2. Solve 3x = 10\n\
        Give your answers to 1 decimal place.\n3. 2/3\nSimplify:\nGive your answer as a decimal.\n4. 1/8";
    for text in [open_file(sheet.as_bytes()).text, longhand::site::with_instructions(sheet)] {
        let answer = |own: Exercise| solve(&Request::new(&own.problem)).answer.unwrap().text;
        let answers: Vec<_> = Exercise::list(&text).into_iter().map(answer).collect();
        assert_eq!(answers, ["x = -2.65 or x = 2.65", "x = 10/3", "0.7", "0.125"]);
    }
}

#[test]
fn page_numbers_and_hints_are_no_problems_and_a_sketch_is_not_solved() {
    let sheet = "Revision\nTextbook pages 34-36\nSketch these graphs:\nHint: use a^2 - b^2\n1. y = x^2 - 4";
    assert_eq!(problems(sheet), ["1. Sketch these graphs: y = x^2 - 4"]);
    assert_eq!(solve(&Request::new(&problems(sheet)[0])).answer.unwrap().text, "y = x^2 - 4");
    assert!(open_file(b"<!DOCTYPE html><p>2 + 2</p>").message.unwrap().contains("not a plain text file"));
}

#[test]
fn pandoc_s_wrappings_are_no_problems() {
    let document = "\\hypertarget{a}{%\n\\section{Part A}\\label{a}}\n\\begin{enumerate}\n\
        \\def\\labelenumi{\\arabic{enumi}.}\n\\tightlist\n\\item\n  2 + 2\n\\end{enumerate}";
    assert_eq!(problems(document), ["1. 2 + 2"]);
}

#[test]
fn a_bad_line_is_never_dropped_as_a_title_or_a_heading() {
    for bad in ["sqr(4)", "simplify (3", "simplfy 3/4", "1. Tom has three apples", "How many apples are left?"] {
        assert_eq!(problems(&format!("{bad}\n1 + 1\n{bad}")), [bad, "1 + 1", bad]);
    }
}

#[test]
fn a_problem_keeps_its_line_numbers() {
    let listed = Exercise::list(&open_file(b"Quiz\n\n2 + (3\nx + y = 5\nx - y = 1").text);
    assert_eq!(listed.iter().map(|exercise| exercise.lines).collect::<Vec<_>>(), [[3, 3], [4, 5]]);
}

#[test]
fn what_is_not_a_list_of_problems_says_so() {
    for (bytes, words) in
        [(&b"PK\x03\x04\x14\x00"[..], "not a plain text"), (b"%PDF-1.7", "not a plain text"), (b"\n", "no problems")]
    {
        let file = open_file(bytes);
        assert!(file.message.unwrap().contains(words));
        assert_eq!(file.status, Some(Status::Invalid));
    }
}

#[test]
fn a_long_line_is_refused_and_is_never_solved_in_part() {
    for long in ["1".repeat(100_000), format!("1{}+ 2", " ".repeat(6000))] {
        let listed = problems(&format!("{long}\n2 + 2"));
        assert_eq!(solve(&Request::new(&listed[0])).status, Status::TooLarge);
        assert_eq!(listed[1], "2 + 2");
    }
}

#[test]
fn problems_past_the_most_are_left_out_with_a_message() {
    assert_eq!(open_file(("7\n".repeat(2000) + "\n\n").as_bytes()).message, None);
    let file = open_file("7\n".repeat(2001).as_bytes());
    assert_eq!((Exercise::list(&file.text).len(), file.status), (2000, Some(Status::TooLarge)));
    assert!(file.message.unwrap().contains("line 2001"));
}

#[test]
fn markup_is_no_part_of_a_problem() {
    let latex = "\\documentclass{article}\n\\title{Quiz}\n\\begin{document}\n\\maketitle\n% easy\n\
        \\begin{enumerate}\n\\item Solve $2x = 6$. \\vspace{2cm}\n\\item Work out\n\\[\n\\frac{1}{2} + 1\n\\]\n\
        \\item Factorise:\n\\begin{enumerate} \\item $x^2 - 1$ \\item $2x + 2$ \\end{enumerate}\n\\end{enumerate}\n\\end{document}";
    for (name, text, title, answers) in [
        ("", "- 2x = 6\n- 3 + 4", "", &["x = 3", "7"][..]),
        ("a.md", "- 2x = 6", "", &["x = 3"]),
        ("", "x + y = 3\n- x + y = 1", "", &["x = 1 and y = 2"]),
        ("", "# **Quiz**\n+ `2 + 2`\n- [ ] -3 + 1\n$$\n3x = 9\n$$", "Quiz", &["4", "-2", "x = 3"]),
        ("", "| No | Problem |\n|---|---|\n| 1 | 2x = 6 |", "", &["x = 3"]),
        ("a.csv", "5x = 20,4", "", &["x = 4"]),
        ("a.txt", "5x = 20,4", "", &["x = 4.08"]),
        ("", "No,Question,Answer\n1,\"mean of 3, 4 and 8\",5\n2,gcd(4, 6),2", "", &["5", "2"]),
        ("a.CSV", "1;2x = 1,5;0,75\n2;1 + 1;2", "", &["x = 0.75", "2"]),
        ("a.csv", "mean of 3, 4 and 8\n1 + 1", "", &["5", "2"]),
        ("a.csv", "Week 2,,\n,No,Question,Marks\n,1,2x = 6,2", "Week 2", &["x = 3"]),
        ("a.md", "1. 2x = 6 *(2 marks)*", "", &["x = 3"]),
        ("", "1. Differentiate:\n(a) x^3\n2. 2 + 3", "", &["3x^2", "5"]),
        ("", "1. Solve\na) 3(x - 2) = 12 (3)\n2. Find 15% of 240 (2)\n3. 4 (2)", "", &["x = 6", "36", "8"]),
        ("", "1. Factorise\n2. x^2 - 1\n3. 2x + 2", "", &["(x + 1)(x - 1)", "2(x + 1)"]),
        ("", "1. f(x) = 2x + 1\n(a) Find f(3)\n(b) Find f(0)\n2. 1 + 1", "", &["7", "1", "2"]),
        ("", "1. Round to 1 decimal place:\n(a) 3.14\n(b) 2.78", "", &["3.1", "2.8"]),
        ("", "1. 1 + 1\nExtension\n2. 2 + 2", "", &["2", "4"]),
        ("", "Work out:\n1. 25 + 17 (2)\n2. 48 ÷ 6 (2)\n3. 7 × 8 (3)", "", &["42", "8", "56"]),
        (
            "a.csv",
            "No,Task,Problem\n1,Factorise,x^2 - 9\n2,Round to 1 decimal place,4.678",
            "",
            &["(x + 3)(x - 3)", "4.7"],
        ),
        (
            "",
            "Quiz\nSimplify the ratio:\n1. 12:18\nWrite in words:\n2. 41\nFind the median:\n3. 4, 9, 5",
            "Quiz",
            &["2 : 3", "forty-one", "5"],
        ),
        ("", latex, "Quiz", &["x = 3", "3/2", "(x + 1)(x - 1)", "2(x + 1)"]),
        ("", "Name: ________  Date: ____\nFractions quiz\n1 + 1", "Fractions quiz", &["2"]),
    ] {
        let file = longhand::site::open_named(text.as_bytes(), name);
        let answer =
            |own: Exercise| solve(&Request::new(&own.problem)).answer.map_or(own.problem, |answer| answer.text);
        assert_eq!(Exercise::list(&file.text).into_iter().map(answer).collect::<Vec<_>>(), answers, "{text}");
        assert_eq!(file.title, title);
    }
}

#[test]
fn pasted_lines_are_grouped_and_keep_their_headings() {
    let pasted = "Week 2\nSolve by elimination:\n1. x + y = 5\nx - y = 1\n2. 2x = 4";
    assert_eq!(longhand::site::tidy_pasted(pasted), pasted.replace("= 5", "= 5;"));
}

#[test]
fn a_problem_is_typeset_in_its_writers_own_words() {
    longhand::site::install_all();
    for (text, label, expected) in [
        ("4b) Round 4567 to 2 significant figures. [2 marks]", "4b)", "Round 4567 to 2 significant figures. [2 marks]"),
        ("Solve by elimination: x+y=5\nx-y=1", "", "Solve by elimination: $x + y = 5$\n$x - y = 1$"),
        ("• Find the sum of 3 and 4", "", "Find the sum of 3 and 4"),
        ("2. Simplify $\\frac{6}{8}$.", "2.", "Simplify $\\frac{6}{8}$."),
        ("Tom pays $2 and $5 in the ratio 2:5", "", "Tom pays $2 and $5 in the ratio 2:5"),
        ("A box has 12 eggs. How many has Ann?", "", "A box has 12 eggs. How many has Ann?"),
        ("A bus takes 1 h 20 min. When is it 3 - 1 there?", "", "A bus takes 1 h 20 min. When is it $3 - 1$ there?"),
        ("(b) 0.3\u{305} + 1", "(b)", "0.3\u{305} + 1"),
        ("12 x 3.5 + 1", "", "$12 \\times 3.5 + 1$"),
        ("Due 12/10", "", "Due 12/10"),
        ("Textbook pages 34-36", "", "Textbook pages 34-36"),
        ("Hand it in by 12/10/2025", "", "Hand it in by 12/10/2025"),
        ("Year 10 Section A", "", "Year 10 Section A"),
        ("1.5 × 2.5", "", "$1.5 \\times 2.5$"),
        ("Solve \\begin{cases} x=5 \\\\ y=1 \\end{cases}", "", "Solve $x = 5$; $y = 1$"),
        ("Solve 2 + (3", "", "Solve 2 + (3"),
    ] {
        let request = longhand::page::WrittenRequest { texts: vec![text.into()] };
        let written = &longhand::site::as_written(&request)[0];
        let piece =
            |piece: &longhand::Piece| piece.latex.as_ref().map_or(piece.text.clone(), |latex| format!("${latex}$"));
        assert_eq!((&*written.label, &*written.body.iter().map(piece).collect::<String>()), (label, expected));
    }
}

#[test]
fn a_power_that_was_flattened_is_offered_back() {
    for (text, other) in [("x 2 − 5 x + 6 = 0", "x = 2 or x = 3"), ("(x + 3)2 = 16", "x = -7 or x = 1")] {
        let reply = solve(&Request::new(text));
        assert!(reply.notes[0].contains("power"), "{text}");
        assert_eq!(solve(&reply.offers[0].request).answer.unwrap().text, other);
    }
    let from_wikipedia = solve(&Request::new("{\\displaystyle x^{2}-5x+6=0\\,.}"));
    assert_eq!(from_wikipedia.answer.unwrap().text, "x = 2 or x = 3");
}

#[test]
fn a_numbered_line_that_leads_on_is_the_stem_of_its_parts() {
    let sheet = "1. Find the value of 5x - 2 when\na) x = 3\nb) x = -1\n2. Here is a list: 2, 9, 9, 12\na) Find the mode\n\
        b) Find the mean\nMixed questions\n3. 1.5 + 2.2\n4. Solve (x is positive):\na) x^2 = 36";
    for text in [open_file(sheet.as_bytes()).text, longhand::site::with_instructions(sheet)] {
        let answer =
            |own: Exercise| solve(&Request::new(&own.problem)).answer.map(|own| own.text).unwrap_or(own.problem);
        let answers: Vec<_> = Exercise::list(&text).into_iter().map(answer).collect();
        assert_eq!(answers, ["13", "-7", "9", "8", "3.7", "x = 6"]);
    }
}

#[test]
fn a_table_keeps_its_answers_and_a_document_its_own_commands() {
    let table = b"No,Question,Answer\n1,Name a shape with 6 sides,hexagon";
    assert_eq!(
        longhand::site::open_as_sheet(table, "a.csv").text.trim(),
        "1. Name a shape with 6 sides\nAnswer: hexagon"
    );
    assert_eq!(open_file(table).text.trim(), "1. Name a shape with 6 sides");
    let document =
        "\\newcommand{\\third}{\\frac{1}{3}}\n\\item Solve $\\third x = 2$\n\\item Find $5\\%$ of \\pounds 60.";
    let answer = |problem: &String| solve(&Request::new(problem)).answer.unwrap().text;
    assert_eq!(problems(document).iter().map(answer).collect::<Vec<_>>(), ["x = 6", "£3"]);
}

#[test]
fn a_handout_leaves_an_article_as_a_word() {
    let request =
        longhand::page::WrittenRequest { texts: vec!["A hat costs £12 after a 40% cut. Find the old price.".into()] };
    let written = longhand::site::as_written(&request).remove(0);
    assert!(
        written.body.iter().filter_map(|piece| piece.latex.as_ref()).all(|latex| !latex.contains('a')),
        "{written:?}"
    );
}
