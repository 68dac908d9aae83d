//! A small fully connected network, which classifies.

struct Layer {
    /// A row for each input, so that the many inputs that are 0 cost nothing.
    weights: Vec<f32>,
    biases: Vec<f32>,
}

pub(crate) struct Network(Vec<Layer>);

impl Network {
    /// `file` has, for each layer and each of its outputs, a scale and a bias (little-endian `f32`), then an `i8` for
    /// each input.
    pub(crate) fn of(mut file: &[u8], widths: &[usize]) -> Self {
        let read_layer = |widths: &[usize]| {
            let (inputs, outputs) = (widths[0], widths[1]);
            let mut layer = Layer { weights: vec![0.0; inputs * outputs], biases: Vec::new() };
            for output in 0..outputs {
                let record = file.split_off(..8 + inputs).expect("the model was trained for these layer widths");
                let number = |at: usize| f32::from_le_bytes(std::array::from_fn(|byte| record[at + byte]));
                layer.biases.push(number(4));
                for (input, &weight) in record[8..].iter().enumerate() {
                    layer.weights[input * outputs + output] = number(0) * f32::from(weight.cast_signed());
                }
            }
            layer
        };
        Self(widths.windows(2).map(read_layer).collect())
    }

    /// The chance of each class.
    pub(crate) fn classify(&self, features: Vec<f32>) -> Vec<f32> {
        let mut scores = self.0.iter().fold(features, |inputs, layer| {
            let mut outputs = layer.biases.clone();
            // Leaving out the negative inputs is the activation function.
            let rows = inputs.iter().zip(layer.weights.chunks(outputs.len()));
            for (input, row) in rows.filter(|(input, _)| **input > 0.0) {
                outputs.iter_mut().zip(row).for_each(|(output, weight)| *output += input * weight);
            }
            outputs
        });
        softmax(&mut scores);
        scores
    }
}

/// Turns scores into chances that add up to 1.
pub fn softmax(scores: &mut [f32]) {
    let highest = scores.iter().copied().fold(f32::MIN, f32::max);
    // The floor keeps clear of subnormal numbers, which are slow.
    scores.iter_mut().for_each(|score| *score = (*score - highest).max(-30.0).exp());
    let total: f32 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= total);
}
