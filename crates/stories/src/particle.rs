//! A story that gives a formula for a motion, retold as the question of calculus that it is.

use crate::draft::Draft;

/// These ask for more than one of the questions below.
const BEYOND: &str =
    "and|hit|average|initial|maximum|minimum|greatest|least|ground|reach|direction|left|right|increase|decrease";

pub fn read(draft: &Draft<'_>) -> Option<String> {
    let (story, question) = (draft.story, draft.question);
    let sides = || story.all().tokens().filter(|own| own.is_maths).filter_map(|own| own.text.split_once('='));
    let (times, formulas): (Vec<_>, Vec<_>) = sides().partition(|(name, _)| name.trim() == "t");
    let [(name, formula)] = formulas[..] else { return None };
    let told = story.all().until(question.start);
    let is_position = !name.starts_with(['v', 'a'])
        && story.has("position|height|distance|displacement")
        && !told.has("velocity|speed|rate");
    let is_velocity = name.starts_with('v') && told.has("velocity") && !told.has("acceleration");
    let is_of_time = name.trim().ends_with("(t)") || name.trim().len() == 1 && formula.contains('t');
    (is_of_time && !story.has("( a )") && !question.has(BEYOND)).then_some(())?;

    // The 0 of "for t ≥ 0" only says when the motion starts.
    let is_the_start = |at: &usize| *story.value(*at) == 0.into() && story.before(*at).is("≥|>|⩾");
    let is_the_formula_s = |at: usize| {
        story.all().tokens().filter_map(|own| own.unit.as_ref()).all(|own| !own.is_time() || own == story.unit(at))
    };
    let mut times = Vec::from_iter(times.iter().map(|(_, time)| time.trim().to_owned()));
    for at in draft.unused().into_iter().filter(|at| !is_the_start(at)) {
        (story.is_time(at) && is_the_formula_s(at) && question.contains(at)).then_some(())?;
        times.extend(story.before(at).is("first").then(|| "0".into()));
        times.push(story.amount(at).written.to_string());
    }
    let asked = Vec::from_iter(question.find_all("velocity|speed|acceleration|displacement|distance|rest"));
    let [asked] = asked[..] else { return None };
    let asks_when = question.has("what time / value of t") || question.starts("when");
    Some(match (&*story[asked.start].text, &times[..]) {
        ("rest", []) if is_position && asks_when => format!("When is the particle at rest if s(t) ={formula}"),
        _ if asks_when => return None,
        (rate @ ("velocity" | "speed" | "acceleration"), [time]) if is_position => {
            format!("Find the {rate} at t = {time} if s(t) ={formula}")
        }
        (rate @ ("velocity" | "acceleration"), []) if is_position && question.has("function|any") => {
            format!("Find the {rate} if s(t) ={formula}")
        }
        ("acceleration", [time]) if is_velocity => format!("Differentiate v ={formula} at t = {time}"),
        ("displacement", [from, to]) if is_velocity => {
            format!("Find the displacement from t = {from} to t = {to} if v(t) ={formula}")
        }
        ("distance", [from, to]) if is_velocity && question.has("travel|cover") => {
            format!("Find the distance traveled from t = {from} to t = {to} if v(t) ={formula}")
        }
        _ => return None,
    })
}
