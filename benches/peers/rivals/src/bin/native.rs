//! Prints the nanoseconds of `geometric_algebra`'s products. The comparison builds it for the native CPU.

fn main() {
    for nanoseconds in rivals::timing::race(rivals::pga::products()) {
        println!("{nanoseconds}");
    }
}
