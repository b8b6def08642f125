//! The progress bar.

use clifford_kit_core::Signature;
use indicatif::{ProgressBar, ProgressStyle};

use super::print::heading;
use super::sink::Part;

/// What is being computed.
#[derive(Clone, Copy)]
pub enum Stage {
    /// The table for this step of the recursion.
    Table(usize),
    /// One polynomial.
    Terms(Part),
    /// All characteristic coefficients.
    Coefficients,
}

/// A bar on standard error that fills once for each stage, and is cleared when dropped.
pub struct Progress {
    bar: Option<ProgressBar>,
    signature: Signature,
}

impl Progress {
    pub fn new(visible: bool, signature: Signature) -> Self {
        let style = ProgressStyle::with_template("{elapsed_precise} {msg:16} {wide_bar} {percent:>3}%")
            .expect("the template is well formed");
        Self { bar: visible.then(|| ProgressBar::new(1).with_style(style)), signature }
    }

    pub fn begin(&self, stage: Stage, length: usize) {
        let Some(bar) = &self.bar else { return };
        bar.set_position(0);
        bar.set_length(length as u64);
        bar.set_message(match stage {
            Stage::Table(step) => format!("recursion step {step}"),
            Stage::Terms(part) => heading(self.signature, part),
            Stage::Coefficients => "coefficients".into(),
        });
    }

    pub fn reach(&self, position: usize) {
        if let Some(bar) = &self.bar {
            bar.set_position(position as u64);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
