//! Draws what the solver plots.

mod graph;
mod number_line;
mod scale;

use leptos::prelude::*;
use longhand_protocol::page::{PlotRequest, Window};

use crate::solver::ask;

pub fn pictures(request: Memo<Option<PlotRequest>>) -> AnyView {
    // Where the user has panned or zoomed to, which belongs to the problem that was showing.
    let moved = RwSignal::new(None::<Window>);
    Effect::new(move || {
        request.track();
        moved.set(None);
    });
    let plot = ask(move || Some(PlotRequest { window: moved.get(), ..request.get()? }));
    let graph = Memo::new(move |_| plot.answer()?.graph.clone());
    let number_line = Memo::new(move |_| plot.answer()?.number_line.clone());
    view! {
        <Show when=move || graph.read().is_some() || number_line.read().is_some()>
            <div class="pictures">
                {move || number_line.get().map(number_line::number_line)}
                <Show when=move || graph.read().is_some()>
                    {graph::graph(Memo::new(move |_| graph.get().unwrap_or_default()), moved)}
                </Show>
            </div>
        </Show>
    }
    .into_any()
}
