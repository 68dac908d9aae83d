//! Draws what the solver plots.

mod graph;
mod labels;
mod number_line;
mod scale;

use leptos::prelude::*;
use longhand_protocol::page::{Graph, PlotRequest, Window};

use crate::solver::ask;
use crate::widgets::after_pause;

pub fn pictures(request: Memo<Option<PlotRequest>>) -> AnyView {
    // Where the user has panned or zoomed to, which belongs to the problem that was showing.
    let moved = RwSignal::new(None::<Window>);
    let shown = RwSignal::new(None);
    Effect::new(move || {
        let show = move |request| {
            moved.set(None);
            shown.set(request);
        };
        // A picture waits for the steps, and for the typing to pause. One that would give an answer away goes at once.
        match request.get() {
            None => show(None),
            wanted => after_pause(200, move || show(wanted)),
        }
    });
    let plot = ask(move || Some(PlotRequest { window: moved.get(), ..shown.get()? }));
    let graph = Memo::new(move |_| plot.answer()?.graph.clone());
    let number_line = Memo::new(move |_| plot.answer()?.number_line.clone());
    // A graph that is on its way out is drawn once more, and an empty one has no scale to draw it by.
    let newest_graph = move |before: Option<&Graph>| graph.get().or(before.cloned()).unwrap_or_default();
    view! {
        <Show when=move || graph.read().is_some() || number_line.read().is_some()>
            <div class="pictures">
                {move || number_line.get().map(number_line::number_line)}
                <Show when=move || graph.read().is_some()>
                    {graph::graph(Memo::new(newest_graph), moved)}
                </Show>
            </div>
        </Show>
    }
    .into_any()
}
