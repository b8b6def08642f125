//! `ga_generator`: plain unrolling.

macro_rules! algebra {
    ($name:ident, [$($elements:tt)*], { $($low:tt)* }, $($field:ident)*) => {
        /// The geometric product.
        pub fn $name() -> crate::timing::Timed {
            ga_generator::ga! {
                element_type = f64;
                scalar_name = s;
                elements = [$($elements)*];
                group Low = $($low)*;
                group Pairs = Low ^ Low;
                group Quads = Pairs ^ Pairs;
                group Full = Quads ^ Pairs;
                fn product(a: Full, b: Full) -> Full {
                    return a * b;
                }
            }
            let make = |values: &[f64]| {
                let mut values = values.iter().copied();
                Full { $($field: values.next().unwrap()),* }
            };
            let inputs = crate::timing::operands([$(stringify!($field)),*].len(), make);
            crate::timing::Timed::each(inputs, |[a, b]| product(*a, *b), |out| vec![$(out.$field),*])
        }
    };
}

algebra! {
    cl3_0, [e1 = positive_one, e2 = positive_one, e3 = positive_one],
    { s + e1 + e2 + e3 },
    s e1 e2 e1e2 e3 e1e3 e2e3 e1e2e3
}

algebra! {
    cl1_3, [e1 = positive_one, e2 = negative_one, e3 = negative_one, e4 = negative_one],
    { s + e1 + e2 + e3 + e4 },
    s e1 e2 e1e2 e3 e1e3 e2e3 e1e2e3 e4 e1e4 e2e4 e1e2e4 e3e4 e1e3e4 e2e3e4 e1e2e3e4
}

algebra! {
    cl4_1, [e1 = positive_one, e2 = positive_one, e3 = positive_one, e4 = positive_one, e5 = negative_one],
    { s + e1 + e2 + e3 + e4 + e5 },
    s e1 e2 e1e2 e3 e1e3 e2e3 e1e2e3 e4 e1e4 e2e4 e1e2e4 e3e4 e1e3e4 e2e3e4 e1e2e3e4 e5 e1e5 e2e5
    e1e2e5 e3e5 e1e3e5 e2e3e5 e1e2e3e5 e4e5 e1e4e5 e2e4e5 e1e2e4e5 e3e4e5 e1e3e4e5 e2e3e4e5
    e1e2e3e4e5
}

algebra! {
    cl6_0, [e1 = positive_one, e2 = positive_one, e3 = positive_one, e4 = positive_one, e5 = positive_one, e6 = positive_one],
    { s + e1 + e2 + e3 + e4 + e5 + e6 },
    s e1 e2 e1e2 e3 e1e3 e2e3 e1e2e3 e4 e1e4 e2e4 e1e2e4 e3e4 e1e3e4 e2e3e4 e1e2e3e4 e5 e1e5 e2e5
    e1e2e5 e3e5 e1e3e5 e2e3e5 e1e2e3e5 e4e5 e1e4e5 e2e4e5 e1e2e4e5 e3e4e5 e1e3e4e5 e2e3e4e5
    e1e2e3e4e5 e6 e1e6 e2e6 e1e2e6 e3e6 e1e3e6 e2e3e6 e1e2e3e6 e4e6 e1e4e6 e2e4e6 e1e2e4e6 e3e4e6
    e1e3e4e6 e2e3e4e6 e1e2e3e4e6 e5e6 e1e5e6 e2e5e6 e1e2e5e6 e3e5e6 e1e3e5e6 e2e3e5e6 e1e2e3e5e6
    e4e5e6 e1e4e5e6 e2e4e5e6 e1e2e4e5e6 e3e4e5e6 e1e3e4e5e6 e2e3e4e5e6 e1e2e3e4e5e6
}
