//! Pictures of the four models' elements, as SVG. The [manual](crate::manual::pictures) shows what each looks like.
//!
//! A [`Scene`] takes whatever is [`Draw`]. In a notebook, importing [`Notebook`] shows multivectors as LaTeX.

// An element becomes a `figure` in plain coordinates. The `stage` scales all figures to about unit size, `sketch`
// turns each into `mark`s, the `camera` and the `lens` take those to pixels, and the `canvas` writes them.
mod camera;
mod canvas;
mod color;
mod draw;
mod error;
mod figure;
mod grid;
mod item;
mod layout;
mod lens;
mod mark;
mod models;
mod notebook;
mod omissions;
mod painter;
mod render;
mod scene;
mod sketch;
mod stage;
mod text;
mod xyz;

#[doc(hidden)]
pub use draw::Figures;
pub use draw::{Draw, Motion};
pub use error::SceneError;
pub use item::Item;
pub use notebook::Notebook;
pub use scene::Scene;
