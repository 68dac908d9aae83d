//! From values on an axis to places in a drawing.

use longhand_formats::words::decimal_mark;

#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub values: [f64; 2],
    pub places: [f64; 2],
}

impl Scale {
    pub fn place(self, value: f64) -> f64 {
        let share = (value - self.values[0]) / (self.values[1] - self.values[0]);
        let place = self.places[0] + share * (self.places[1] - self.places[0]);
        (place.clamp(-1e6, 1e6) * 10.0).round() / 10.0
    }

    /// The place and the label of each round value in view.
    pub fn ticks(self) -> Vec<(f64, String)> {
        let [low, high] = self.values;
        let longest = format!("{:.0}", low.abs().max(high.abs())).len();
        let rough = (high - low) / if longest > 3 || high - low < 0.1 { 5.0 } else { 10.0 };
        if !rough.is_normal() {
            return vec![];
        }
        let magnitude = 10_f64.powf(rough.log10().floor());
        let gap = magnitude * [1.0, 2.0, 5.0].into_iter().find(|times| times * magnitude >= rough).unwrap_or(10.0);
        let decimals = (-gap.log10()).ceil().max(0.0) as usize;
        let values =
            (0..12).map(|count| ((low / gap).ceil() + f64::from(count)) * gap).take_while(|value| *value <= high);
        let label = |value: f64| {
            if value.abs() < gap / 2.0 {
                "0".into()
            } else {
                format!("{value:.decimals$}").replace('-', "−").replace('.', decimal_mark())
            }
        };
        values.map(|value| (self.place(value), label(value))).collect()
    }
}
