use num_complex::Complex;
use num_rational::BigRational;

use crate::space;

#[test]
fn format_options_apply() {
    let a = space().parse::<f64>("1/3 - e12").unwrap();
    assert_eq!(format!("{a:.2}"), "0.33 - 1.00*e12");
    assert_eq!(format!("{a:_^+13.0}"), "__+0 - e12___");
    assert_eq!(format!("{:4}|{:.1}", space().one::<i32>(), space().scalar(-0.0)), "   1|0.0");
    assert_eq!(space().scalar(f64::NAN).to_string(), "NaN");
}

#[test]
fn complex_coefficients_are_in_parentheses() {
    let a = space().parse::<Complex<f64>>("-2 - (1 + 1e-9i) e1").unwrap();
    assert_eq!(a.to_string(), "-2 + (-1-1e-9i)*e1");
}

#[test]
fn latex_has_fractions_and_powers_of_ten() {
    let exact = space().parse::<BigRational>("-1/2 + e13").unwrap();
    assert_eq!(exact.latex().to_string(), r"-\frac{1}{2} + e_{13}");
    let float = space().parse::<f64>("1.5e-7 e1 - inf e2").unwrap();
    assert_eq!(float.latex().to_string(), r"1.5 \cdot 10^{-7} e_{1} - \infty e_{2}");
}
