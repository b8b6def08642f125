//! The account of what a picture does not show.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::figure::Absence;
use super::item::Item;

/// For each cause, the indices of the items that it struck, each with how many of its elements.
#[derive(Default)]
pub struct Omissions(Vec<(Absence, Vec<(usize, usize)>)>);

impl Omissions {
    /// Items must come in order.
    pub fn add(&mut self, absence: Absence, item: usize) {
        match self.0.iter_mut().find(|(cause, _)| *cause == absence) {
            None => self.0.push((absence, [(item, 1)].into())),
            Some((_, struck)) => match struck.last_mut() {
                Some((last, count)) if *last == item => *count += 1,
                _ => struck.push((item, 1)),
            },
        }
    }

    /// One line for each cause.
    pub fn lines(&self, items: &[Item]) -> Vec<String> {
        const MOST_NAMED: usize = 3;
        let name = |&(index, count): &(usize, usize)| match items[index].figures.list.len() {
            1 => items[index].name(index),
            _ => format!("{count} of {}", items[index].name(index)),
        };
        let line = |(absence, struck): &(Absence, Vec<(usize, usize)>)| {
            let names = struck.iter().take(MOST_NAMED).map(name).collect::<Vec<_>>().join(", ");
            match struck.iter().skip(MOST_NAMED).map(|(_, count)| count).sum::<usize>() {
                0 => format!("Not drawn ({absence}): {names}"),
                more => format!("Not drawn ({absence}): {names} and {more} more"),
            }
        };
        self.0.iter().map(line).collect()
    }
}
