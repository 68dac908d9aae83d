//! A question about an object, in words that read back as the same question.

use longhand_syntax::*;

/// The names that say what the object is.
const SHAPES: [&str; 11] = [
    "line",
    "circle",
    "parabola",
    "ellipse",
    "hyperbola",
    "conic",
    "polynomial",
    "exponential function",
    "sinusoidal function",
    "perpendicular bisector",
    "right triangle",
];

/// `wants_equation` says whether the subject took the wording to ask for one. `plural` is [`Subject::plural`].
///
/// [`Subject::plural`]: crate::subject::Subject::plural
pub(crate) fn restate(
    question: &Question,
    wants_equation: bool,
    plural: &dyn Fn(&str) -> Option<&'static str>,
) -> Sentence {
    let details = || question.details.iter().chain(&question.taken);
    let mut nouns: Vec<Value> =
        details().filter(|own| own.name == "wanted").flat_map(|own| own.values.clone()).collect();
    nouns.iter_mut().for_each(|noun| *noun = plural(&noun.to_string()).map_or(noun.clone(), Value::from));
    let has = |nouns: &[Value], name: &str| nouns.iter().any(|noun| noun.to_string() == name);
    if wants_equation && !has(&nouns, "equation") {
        nouns.insert(0, "equation".into());
    }
    let is_call = |given: &&Value| given.as_expression().is_some_and(Expr::has_calls) && has(&nouns, "value");
    let (calls, mut loose): (Vec<&Value>, Vec<&Value>) = question.givens.iter().partition(is_call);
    // The f of "where f is increasing" only says which function is meant.
    let is_named_by =
        |given: &Value, name: &Value| matches!(given, Value::Function(own) if *name == variable(&own.name).into());
    loose.retain(|value| !question.givens.iter().any(|given| is_named_by(given, value)));
    let is_a_test = nouns.iter().any(|noun| noun.to_string().starts_with("whether"));
    let (mut about, mut given) = (Sentence::default(), loose_givens(&loose, has(&nouns, "equation")));
    for detail @ Detail { name, values, .. } in details().filter(|own| own.name != "wanted") {
        let words = Sentence::from(*name);
        match &values[..] {
            [] if *name == "line" && is_a_test => {}
            [] if SHAPES.contains(name) && !nouns.is_empty() && !is_a_test => {
                about = say!("of the {words}", words).then(about)
            }
            // A complex number's form has a name of its own in some languages.
            [] if *name == "in rectangular form" && nouns.is_empty() && !matches!(&loose[..], [Value::Point(_)]) => {
                about = about.then(say!("in rectangular form{sense}", sense = Sentence::default()))
            }
            [] if SHAPES.contains(name) => given.push(say!("the {words}", words)),
            [] if ["in ", "of ", "as ", "with "].iter().any(|start| name.starts_with(start)) => {
                about = about.then(words)
            }
            // It belongs straight after the other pieces.
            [_] if *name == "otherwise" => given.insert(after_pieces(&loose), described(detail)),
            _ => given.push(described(detail)),
        }
    }
    let named = |noun: &Value| {
        if noun.to_string().starts_with("whether") { Sentence::of(noun) } else { say!("the {noun}", noun) }
    };
    let others = nouns.iter().filter(|noun| noun.to_string() != "value").map(named);
    let mut wanted: Vec<Sentence> = calls.iter().map(|call| Sentence::of(call)).chain(others).collect();
    // A form is that of the equation, which comes first.
    let place = if wants_equation { wanted.first_mut() } else { wanted.last_mut() };
    place.into_iter().for_each(|own| *own = own.clone().then(about.clone()));
    // Other languages can then say "the domain of f", where a list of facts needs a heading.
    let is_shape_named = details().any(|own| own.values.is_empty() && SHAPES.contains(&own.name));
    let is_of_one = given.len() == 1 && loose.len() == 1 && calls.is_empty() && about.is_empty();
    let is_all_equations = given.len() == loose.len()
        && loose.iter().all(|own| own.as_maths().is_some_and(|own| own.as_equation().is_some()));
    let given = Sentence::joined(&given, "; ");
    match &nouns[..] {
        [] if about.is_empty() => say!("Work with {given}", given),
        [] => say!("Write {about}: {given}", about, given),
        [only] if only.to_string() == "graph" && about.is_empty() => say!("Graph {given}", given),
        [_] if is_a_test => say!("Decide {wanted}: {given}", wanted, given),
        _ if is_of_one => say!("Find {wanted}, given {object}", wanted, object = given),
        [only] if only.to_string() == "points of intersection" && is_all_equations && about.is_empty() => {
            say!(
                "Find {wanted}, given {object}",
                wanted,
                object = loose.iter().map(|own| Sentence::of(own)).collect::<Vec<_>>()
            )
        }
        _ if is_all_equations && loose.len() == 1 && is_shape_named && !wants_equation => {
            say!("Find {wanted}, given {equation}", wanted, equation = given)
        }
        _ => say!("Find {wanted}, given {given}", wanted, given),
    }
}

/// How many of the loose givens' sentences there are up to the last piece of a function.
fn after_pieces(values: &[&Value]) -> usize {
    let last = values.iter().rposition(|own| own.as_maths().is_some_and(Expr::is_inequality));
    loose_givens(&values[..last.map_or(values.len(), |at| at + 1)], false).len()
}

fn loose_givens(values: &[&Value], are_points_named: bool) -> Vec<Sentence> {
    let mut all: Vec<Sentence> = Vec::new();
    for (index, value) in values.iter().enumerate() {
        let is_a_formula =
            |own: &&Value| matches!(own, Value::Function(_)) || own.as_expression().is_some_and(|own| !own.has_calls());
        let is_condition =
            value.as_maths().is_some_and(Expr::is_inequality) && values[..index].last().is_some_and(is_a_formula);
        match all.last_mut().filter(|_| is_condition) {
            Some(formula) => *formula = say!("{formula} for {value}", formula = *formula, value),
            None if are_points_named && matches!(value, Value::Point(_)) => all.push(say!("the point {value}", value)),
            None => all.push(Sentence::of(value)),
        }
    }
    all
}

fn described(Detail { name, values, .. }: &Detail) -> Sentence {
    let words = Sentence::from(*name);
    match (*name, &values[..]) {
        (_, []) => words,
        ("between", [Value::Point(_), _]) => Sentence::joined(values, "; "),
        ("between", [from, to]) => say!("the interval from {from} to {to}", from, to),
        ("between", [interval]) => say!("the interval {interval}", interval),
        ("vertex", [_, _]) => say!("the vertices {values}", values),
        ("focus", [_, _]) => say!("the foci {values}", values),
        ("leg", [journey @ Value::Point(_)]) => say!("leg {journey}", journey),
        ("otherwise", [formula]) => say!("{formula} otherwise", formula),
        ("x-intercepts", [Value::Maths(place)]) => say!("x-intercept {place}", place),
        ("y-intercept", [Value::Maths(height)]) => say!("y-intercept {height}", height),
        ("tangent", _) => say!("tangent to {values}", values),
        (_, [Value::Point(_), _]) if name.ends_with(" to") => say!("{words} the line through {values}", words, values),
        ("unknown", [letter, rest @ ..]) => say!("unknown {letter} when {rest}", letter, rest),
        _ => words.then(Sentence::joined(values, ", ")),
    }
}
