//! Fits the network to the examples, by AdamW on the cross-entropy.

use longhand_reader::training::softmax;
use ndarray::{Array2, Axis, Zip};

use crate::chance::Chance;

const BATCH: usize = 256;
const PEAK_RATE: f32 = 0.002;
const WEIGHT_DECAY: f32 = 0.05;
/// Inputs are centred on this while learning, which is quicker; the first biases take it up afterwards.
const CENTRE: f32 = 0.25;

/// Features are kept as bytes, with this many steps to 1.
const FEATURE_STEPS: f32 = 127.0;

/// What a network is to learn, and from what.
pub struct Examples {
    alphabet: Vec<char>,
    layer_widths: [usize; 4],
    /// How many of the features, at the end, show a symbol's surroundings.
    surroundings: usize,
    features: Vec<u8>,
    /// Places in the alphabet.
    labels: Vec<usize>,
}

impl Examples {
    pub fn new(alphabet: &str, layer_widths: [usize; 4], surroundings: usize) -> Self {
        Self { alphabet: alphabet.chars().collect(), layer_widths, surroundings, features: vec![], labels: vec![] }
    }

    pub fn add(&mut self, features: &[f32], label: char) {
        self.features.extend(features.iter().map(|value| (value * FEATURE_STEPS + 0.5) as u8));
        let place = self.alphabet.iter().position(|&symbol| symbol == label);
        self.labels.push(place.unwrap_or_else(|| panic!("{label} is not in the alphabet")));
    }
}

/// Numbers to learn, with Adam's running mean and mean square of their gradients.
struct Parameters {
    values: Array2<f32>,
    mean: Array2<f32>,
    square: Array2<f32>,
}

impl Parameters {
    fn new(values: Array2<f32>) -> Self {
        Self { mean: Array2::zeros(values.dim()), square: Array2::zeros(values.dim()), values }
    }

    fn descend(&mut self, gradient: &Array2<f32>, rate: f32) {
        Zip::from(&mut self.values).and(&mut self.mean).and(&mut self.square).and(gradient).for_each(
            |value, mean, square, &gradient| {
                // The tiny terms keep an idle unit's averages clear of subnormal numbers, which are slow.
                *mean = 0.9 * *mean + 0.1 * gradient + 1e-20;
                *square = 0.99 * *square + 0.01 * gradient * gradient + 1e-20;
                *value -= rate * (*mean / (square.sqrt() + 1e-6) + WEIGHT_DECAY * *value);
            },
        );
    }
}

struct Layer {
    weights: Parameters,
    biases: Parameters,
}

/// The contents of a model's file.
pub fn learn(examples: &Examples, epochs: usize, chance: &mut Chance) -> Vec<u8> {
    let new_layer = |widths: &[usize]| {
        let spread = (2.0 / widths[0] as f32).sqrt();
        let weights = Array2::from_shape_simple_fn((widths[0], widths[1]), || spread * chance.normal());
        Layer { weights: Parameters::new(weights), biases: Parameters::new(Array2::zeros((1, widths[1]))) }
    };
    let mut layers: Vec<Layer> = examples.layer_widths.windows(2).map(new_layer).collect();
    let mut order: Vec<usize> = (0..examples.labels.len()).collect();
    let batches = order.len() / BATCH;
    eprintln!("{} examples", order.len());
    for epoch in 0..epochs {
        chance.0.shuffle(&mut order);
        let mut loss = 0.0;
        for (number, batch) in order.chunks_exact(BATCH).enumerate() {
            let done = (epoch * batches + number) as f32 / (epochs * batches) as f32;
            let labels: Vec<usize> = batch.iter().map(|&example| examples.labels[example]).collect();
            loss +=
                step(&mut layers, inputs(examples, batch, chance), &labels, PEAK_RATE * (done / 0.03).min(1.0 - done));
        }
        eprintln!("epoch {}: loss {:.4}", epoch + 1, loss / batches as f32);
    }
    let shift = CENTRE * layers[0].weights.values.sum_axis(Axis(0));
    layers[0].biases.values -= &shift;
    layers.iter().flat_map(to_bytes).collect()
}

fn inputs(examples: &Examples, batch: &[usize], chance: &mut Chance) -> Array2<f32> {
    let width = examples.layer_widths[0];
    let noise: Vec<f32> = (0..4 * width).map(|_| 0.06 * chance.normal() - CENTRE).collect();
    let mut values = Vec::with_capacity(batch.len() * width);
    for &example in batch {
        // Hiding the rest of the line now and then keeps the network looking at the shape.
        let shown = if chance.happens(0.15) { width - examples.surroundings } else { width };
        let noisy = examples.features[example * width..][..shown].iter().zip(&noise[chance.below(3 * width)..]);
        values.extend(noisy.map(|(&feature, noise)| f32::from(feature) / FEATURE_STEPS + noise));
        values.extend(std::iter::repeat_n(-CENTRE, width - shown));
    }
    Array2::from_shape_vec((batch.len(), width), values).expect("each example has all the features")
}

/// Learns from one batch, and gives its mean loss.
fn step(layers: &mut [Layer], inputs: Array2<f32>, labels: &[usize], rate: f32) -> f32 {
    let mut seen = Vec::new();
    let mut signal = inputs;
    for (depth, layer) in layers.iter().enumerate() {
        if depth > 0 {
            signal.mapv_inplace(|value| value.max(0.0));
        }
        let next = signal.dot(&layer.weights.values) + &layer.biases.values;
        seen.push(std::mem::replace(&mut signal, next));
    }
    let mut loss = 0.0;
    for (mut scores, &label) in signal.rows_mut().into_iter().zip(labels) {
        softmax(scores.as_slice_mut().expect("rows are contiguous"));
        loss -= scores[label].ln();
        scores[label] -= 1.0;
    }
    for (depth, (layer, input)) in layers.iter_mut().zip(seen).enumerate().rev() {
        let gradient = input.t().dot(&signal);
        layer.biases.descend(&signal.sum_axis(Axis(0)).insert_axis(Axis(0)), rate);
        if depth > 0 {
            signal = signal.dot(&layer.weights.values.t());
            signal.zip_mut_with(&input, |error, &input| *error = if input > 0.0 { *error } else { 0.0 });
        }
        layer.weights.descend(&gradient, rate);
    }
    loss / labels.len() as f32
}

fn to_bytes(layer: &Layer) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (weights, bias) in layer.weights.values.columns().into_iter().zip(&layer.biases.values) {
        let scale = weights.fold(f32::MIN_POSITIVE, |most, weight| most.max(weight.abs())) / 127.0;
        bytes.extend([scale.to_le_bytes(), bias.to_le_bytes()].concat());
        bytes.extend(weights.iter().map(|weight| ((weight / scale).round() as i8).cast_unsigned()));
    }
    bytes
}
