//! Writing a table as text, Markdown or LaTeX.

use clap::ValueEnum;
use clifford_kit_core::Signature;
use clifford_kit_core::blade::BladeName;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// Aligned columns
    Text,
    /// Tables with pipes, as GitHub reads them
    Markdown,
    /// Displayed arrays, which need no package
    Latex,
}

/// The first cell of a row names it.
pub struct Table {
    pub title: String,
    pub heading: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy)]
pub enum Cell {
    /// A blade's mask, and its factor 1, -1 or 0.
    Term(usize, i8),
    Sign {
        is_negative: bool,
    },
    Mask(u64),
    Word(&'static str),
}

impl Cell {
    fn print(self, signature: Signature, format: Format) -> String {
        let is_latex = format == Format::Latex;
        match self {
            Self::Term(_, 0) => "0".into(),
            Self::Term(mask, ..0) => format!("-{}", Self::Term(mask, 1).print(signature, format)),
            Self::Term(mask @ 1.., _) if is_latex => {
                format!("e_{{{}}}", String::from_iter(BladeName::new(signature, mask).indices()))
            }
            Self::Term(mask, _) => BladeName::new(signature, mask).to_string(),
            Self::Sign { is_negative } => if is_negative { "-" } else { "+" }.into(),
            Self::Mask(bits) if is_latex => format!("\\mathtt{{{bits:#x}}}"),
            Self::Mask(bits) => format!("{bits:#x}"),
            Self::Word(word) if is_latex && !word.is_empty() => format!("\\textrm{{{word}}}"),
            Self::Word(word) => word.into(),
        }
    }
}

impl Table {
    /// The columns are aligned in every format, so that the source reads as a table too.
    pub fn print(&self, signature: Signature, format: Format) -> String {
        let rows = [&self.heading].into_iter().chain(&self.rows);
        let rows: Vec<Vec<String>> =
            rows.map(|row| row.iter().map(|cell| cell.print(signature, format)).collect()).collect();
        let width = |column: usize| rows.iter().map(|row| row[column].len()).fold(2, usize::max);
        let widths: Vec<usize> = (0..self.heading.len()).map(width).collect();

        let line = |row: &Vec<String>| {
            let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}"));
            let cells: Vec<String> = cells.collect();
            match format {
                Format::Text => format!("{} | {}\n", cells[0], cells[1..].join(" ")),
                Format::Markdown => format!("| {} |\n", cells.join(" | ")),
                Format::Latex => format!("{} \\\\\n", cells.join(" & ")),
            }
        };
        let (title, heading, body) =
            (&self.title, line(&rows[0]), String::from_iter(rows[1..].iter().map(line)));
        match format {
            Format::Text => {
                let rule = heading.trim_end().chars().map(|c| if c == '|' { '+' } else { '-' });
                format!("{title}\n\n{heading}{}\n{body}", String::from_iter(rule))
            }
            Format::Markdown => {
                let rule = line(&widths.iter().map(|&width| format!("{:->width$}", ':')).collect());
                format!("{title}:\n\n{heading}{rule}{body}")
            }
            Format::Latex => {
                let columns = "r".repeat(widths.len() - 1);
                format!(
                    "{title}:\n\\[\n\\begin{{array}}{{r|{columns}}}\n{heading}\\hline\n{body}\\end{{array}}\n\\]\n"
                )
            }
        }
    }
}
