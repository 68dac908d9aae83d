//! Seeded random choices.

pub struct Chance(pub fastrand::Rng);

impl Chance {
    pub fn seeded(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn happens(&mut self, probability: f32) -> bool {
        self.0.f32() < probability
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.0.f32()
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.u32(..limit as u32) as usize
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }

    pub fn symbol(&mut self, symbols: &str) -> char {
        *self.pick(&symbols.chars().collect::<Vec<_>>())
    }

    /// Nearly normal, with mean 0 and standard deviation 1.
    pub fn normal(&mut self) -> f32 {
        let total: u32 = self.0.u32(..).to_le_bytes().into_iter().map(u32::from).sum();
        (total as f32 - 510.0) / 147.8
    }
}
