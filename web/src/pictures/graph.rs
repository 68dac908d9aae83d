//! A graph that can be panned and zoomed. It moves at once, and the solver then fills in the new window.

use leptos::ev;
use leptos::prelude::*;
use longhand_formats::words::translated;
use longhand_protocol::page::{Curve, Dot, Graph, Path, Window};
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::labels::Labels;
use super::scale::Scale;
use crate::math;

const WIDTH: f64 = 360.0;
const HEIGHT: f64 = 300.0;
/// With more dots than this, their labels would hide the graph.
const MOST_LABELS: usize = 7;

/// A shift along each axis as a share of the window, and a factor on its size.
type Motion = ([f64; 2], f64);

/// Each button's face, its name, its key and its motion.
const CONTROLS: [(&str, &str, &str, Motion); 6] = [
    ("+", english!("Zoom in"), "+", ([0.0, 0.0], 0.5)),
    ("−", english!("Zoom out"), "-", ([0.0, 0.0], 2.0)),
    ("←", english!("Move left"), "ArrowLeft", ([-0.25, 0.0], 1.0)),
    ("→", english!("Move right"), "ArrowRight", ([0.25, 0.0], 1.0)),
    ("↑", english!("of a graph": "Move up"), "ArrowUp", ([0.0, 0.25], 1.0)),
    ("↓", english!("of a graph": "Move down"), "ArrowDown", ([0.0, -0.25], 1.0)),
];

fn moved_by(window: Window, (shift, factor): Motion) -> Window {
    let along = |[low, high]: [f64; 2], shift: f64| {
        let (middle, half) = ((low + high) / 2.0 + shift * (high - low), (high - low) / 2.0 * factor);
        // Past these sizes, floating point cannot tell the places in the window apart.
        (half > 1e-9 * middle.abs().max(1.0) && half < 1e15).then_some([middle - half, middle + half])
    };
    along(window.x, shift[0]).zip(along(window.y, shift[1])).map_or(window, |(x, y)| Window { x, y })
}

pub(super) fn graph(graph: Memo<Graph>, moved: RwSignal<Option<Window>>) -> AnyView {
    let window = move || moved.get().unwrap_or(graph.read().window);
    let shift = move |motion| moved.set(Some(moved_by(window(), motion)));

    let grip = StoredValue::new(None::<[f64; 2]>);
    let place = |event: &ev::PointerEvent| [event.client_x(), event.client_y()].map(f64::from);
    let frame = |event: &ev::PointerEvent| event.current_target().map(JsCast::unchecked_into::<Element>);
    let take_hold = move |event: ev::PointerEvent| {
        grip.set_value(Some(place(&event)));
        frame(&event).inspect(|frame| _ = frame.set_pointer_capture(event.pointer_id()));
    };
    let drag = move |event: ev::PointerEvent| {
        let (Some([from_x, from_y]), Some(frame), [x, y]) = (grip.get_value(), frame(&event), place(&event)) else {
            return;
        };
        let size = frame.get_bounding_client_rect();
        grip.set_value(Some([x, y]));
        shift(([(from_x - x) / size.width(), (y - from_y) / size.height()], 1.0));
    };
    // A plain wheel scrolls the page. A pinch on a trackpad arrives with the control key.
    let wheel = move |event: ev::WheelEvent| {
        if event.ctrl_key() {
            event.prevent_default();
            shift(([0.0, 0.0], (event.delta_y().clamp(-30.0, 30.0) / 100.0).exp()));
        }
    };
    let on_key = move |event: ev::KeyboardEvent| {
        if let Some((.., motion)) = CONTROLS.into_iter().find(|control| control.2 == event.key() && !event.ctrl_key()) {
            event.prevent_default();
            shift(motion);
        }
    };
    let control = move |(face, name, _, motion): (&'static str, &'static str, &str, Motion)| {
        view! { <button class="quiet" aria-label=translated(name) on:click=move |_| shift(motion)>{face}</button> }
    };
    let labels = Memo::new(move |_| {
        let entry = |(index, curve): (usize, &Curve)| (curve_class(index, curve), curve.label.clone());
        graph.read().curves.iter().enumerate().map(entry).collect::<Vec<_>>()
    });
    let legend = move || {
        let entry = |(class, label): &(String, longhand_protocol::Math)| {
            view! {
                <li class="scrolls">
                    <svg viewBox="0 0 28 8" aria-hidden="true"><path class=class.clone() d="M1 4H27" /></svg>
                    {math::inline(&label.latex, &label.text)}
                </li>
            }
        };
        labels.read().iter().map(entry).collect_view()
    };

    view! {
        <figure class="picture">
            <svg
                class="graph"
                viewBox=format!("0 0 {WIDTH} {HEIGHT}")
                role="img"
                aria-label=t!("Graph")
                tabindex="0"
                on:pointerdown=take_hold
                on:pointermove=drag
                on:lostpointercapture=move |_| grip.set_value(None)
                on:wheel=wheel
                on:keydown=on_key
            >
                {move || drawing(&graph.read(), window())}
            </svg>
            <div class="graph-controls">
                {CONTROLS.map(control)}
                <button class="quiet" on:click=move |_| moved.set(None)>{t!("Reset")}</button>
            </div>
            <ul class="legend">{legend}</ul>
            <figcaption class="hint">{move || crate::math::sentence(&graph.read().description)}</figcaption>
        </figure>
    }
    .into_any()
}

/// Curves differ in their dashes as well as their colour.
fn curve_class(index: usize, curve: &Curve) -> String {
    let dashes = curve.is_dashed.map_or("", |is_dashed| if is_dashed { " dashed" } else { " solid" });
    format!("curve curve-{}{dashes}", index % 3)
}

fn drawing(graph: &Graph, window: Window) -> AnyView {
    let across = Scale { values: window.x, places: [0.0, WIDTH] };
    let up = Scale { values: window.y, places: [HEIGHT, 0.0] };
    let outline = |paths: &[Path]| -> String {
        let points = paths.iter().flat_map(|path| path.iter().enumerate());
        points
            .map(|(index, [x, y])| {
                format!("{}{} {}", if index == 0 { 'M' } else { 'L' }, across.place(*x), up.place(*y))
            })
            .collect()
    };

    // An axis that is out of view leaves its numbers along the nearest edge.
    let (origin_x, origin_y) = (across.place(0.0), up.place(0.0));
    let numbers_y = (origin_y + 14.0).clamp(14.0, HEIGHT - 5.0);
    let (numbers_x, anchor) =
        if origin_x < 40.0 { (origin_x.max(0.0) + 5.0, "start") } else { (origin_x.min(WIDTH) - 5.0, "end") };
    let column = |(x, label): (f64, String)| {
        let label = (label != "0" && (12.0..WIDTH - 12.0).contains(&x)).then_some(label);
        view! { <path class="grid" d=format!("M{x} 0V{HEIGHT}") /> <text x=x y=numbers_y text-anchor="middle">{label}</text> }
    };
    let row = |(y, label): (f64, String)| {
        let label = (label != "0" && (20.0..HEIGHT - 16.0).contains(&y)).then_some(label);
        view! { <path class="grid" d=format!("M0 {y}H{WIDTH}") /> <text x=numbers_x y=y + 4.0 text-anchor=anchor>{label}</text> }
    };
    let curve =
        |(index, curve): (usize, &Curve)| view! { <path class=curve_class(index, curve) d=outline(&curve.paths) /> };
    let centres: Vec<[f64; 2]> = graph.dots.iter().map(|dot| [across.place(dot.at[0]), up.place(dot.at[1])]).collect();
    let mut labels = Labels::new([WIDTH, HEIGHT], &centres, numbers_y);
    let dot = |(dot, &[x, y]): (&Dot, &[f64; 2])| {
        let place = (graph.dots.len() <= MOST_LABELS).then(|| labels.place(&dot.label, [x, y])).flatten();
        view! {
            <circle class="dot" class:open=dot.is_open cx=x cy=y r="4.5" />
            {place.map(|[x, y]| view! { <text class="label" x=x y=y text-anchor="middle">{dot.label.clone()}</text> })}
        }
    };

    view! {
        <path class="area" d=outline(&graph.areas) />
        {across.ticks().into_iter().map(column).collect_view()}
        {up.ticks().into_iter().map(row).collect_view()}
        <path class="axis" d=format!("M0 {origin_y}H{WIDTH}M{origin_x} 0V{HEIGHT}") />
        {graph.curves.iter().enumerate().map(curve).collect_view()}
        <text class="axis-name" x=WIDTH - 5.0 y=(origin_y - 7.0).clamp(30.0, HEIGHT - 20.0) text-anchor="end">{graph.axes[0].clone()}</text>
        <text class="axis-name" x=(origin_x + 7.0).clamp(7.0, WIDTH - 30.0) y="14">{graph.axes[1].clone()}</text>
        {graph.dots.iter().zip(&centres).map(dot).collect_view()}
    }
    .into_any()
}
