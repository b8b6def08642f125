//! Working memory that lies on the stack for every generated algebra.

/// Runs `task` on `len` copies of `fill`.
///
/// Up to 4,096 items, the coefficients of the largest generated type, they lie on the stack.
/// Only the generic path asks for more, and it has a heap.
pub fn with<U: Copy, R>(len: usize, fill: U, task: impl FnOnce(&mut [U]) -> R) -> R {
    let mut task = Some(task);
    let mut result = None;
    lend(len, fill, &mut |buffer| result = task.take().map(|task| task(buffer)));
    result.expect("the buffer is lent exactly once")
}

fn lend<U: Copy>(len: usize, fill: U, task: &mut dyn FnMut(&mut [U])) {
    match len {
        0..=16 => on_stack::<U, 16>(len, fill, task),
        17..=64 => on_stack::<U, 64>(len, fill, task),
        65..=512 => on_stack::<U, 512>(len, fill, task),
        513..=4096 => on_stack::<U, 4096>(len, fill, task),
        #[cfg(feature = "alloc")]
        _ => task(&mut alloc::vec![fill; len]),
        #[cfg(not(feature = "alloc"))]
        _ => unreachable!("only the generic path, which needs `alloc`, has larger algebras"),
    }
}

// Never inlined, so that a small request does not reserve the frame of a large one.
#[inline(never)]
fn on_stack<U: Copy, const CAPACITY: usize>(len: usize, fill: U, task: &mut dyn FnMut(&mut [U])) {
    task(&mut [fill; CAPACITY][..len]);
}
