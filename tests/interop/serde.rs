use std::fmt::Debug;

use clifford_kit::{clifford, generic};
use rand::RngExt;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Cl3_0, cl1_3, cl3_0, cl3_0_1, cl6_0, seeded};

clifford!(6, 6);

type Generic = generic::Multivector<f64>;

#[track_caller]
fn assert_round_trips<V: Serialize + DeserializeOwned + PartialEq + Debug>(value: &V) {
    assert_eq!(&serde_json::from_str::<V>(&serde_json::to_string(value).unwrap()).unwrap(), value);
    // A `Value` sorts its keys.
    assert_eq!(&serde_json::from_value::<V>(serde_json::to_value(value).unwrap()).unwrap(), value);
    assert_eq!(&postcard::from_bytes::<V>(&postcard::to_allocvec(value).unwrap()).unwrap(), value);
}

#[track_caller]
fn assert_refused<V: DeserializeOwned + Debug>(json: &str, cause: &str) {
    let message = serde_json::from_str::<V>(json).unwrap_err().to_string();
    assert!(message.contains(cause), "{json}: {message}");
}

#[test]
fn the_stored_forms_stay_as_they_are() {
    type Stored = (Cl3_0, cl3_0_1::Vector<f32>, cl3_0::Rotor<f64>, cl3_0::Even<i64>, Generic);
    let signature = clifford_kit::Signature::from_metric(&[-1, 1]).unwrap().numbered_from_zero();
    let values: Stored = (
        Cl3_0::from_array([0.5, 0.0, -4.0, 2.0, 0.1, 0.0, 0.0, 1e-300]),
        cl3_0_1::Vector::new(1.0, 0.0, 0.0, -2.5),
        cl3_0::Rotor::from_even_unchecked(cl3_0::Even::new(0.6, -0.8, 0.0, 0.0)),
        cl3_0::Even::new(-7, 0, 300, 0),
        generic::Algebra::from(signature).multivector(vec![0.0, 1.5, 0.0, -2.0]).unwrap(),
    );
    let (json, bytes) = (include_str!("../data/serde-v1.json"), include_bytes!("../data/serde-v1.postcard"));
    assert_eq!(serde_json::from_str::<Stored>(json).unwrap(), values);
    assert_eq!(postcard::from_bytes::<Stored>(bytes).unwrap(), values);
    assert_eq!(serde_json::to_string(&values).unwrap(), json.split_whitespace().collect::<String>());
    assert_eq!(postcard::to_allocvec(&values).unwrap(), bytes);
}

#[test]
fn values_round_trip_exactly() {
    let mut rng = seeded(1);
    for _ in 0..20 {
        assert_round_trips(&rng.random::<(Cl3_0, cl3_0_1::Bivector<f32>, cl1_3::Odd<i64>)>());
        assert_round_trips(&rng.random::<(cl3_0_1::Rotor<f32>, cl1_3::Rotor<f64>, cl6_0::Rotor<f32>)>());
        assert_round_trips(&generic::Algebra::new(1, 1, 1).unwrap().from_fn(|_| rng.random::<f64>()));
    }
    assert_round_trips(&Cl3_0::ZERO);
    assert_round_trips(&cl3_0::Rotor::<i32>::IDENTITY);
}

#[test]
fn large_boosts_long_translations_and_drifted_rotors_round_trip() {
    let turn: cl1_3::Rotor<f64> = seeded(2).random();
    for rapidity in [1.0, 10.0, 30.0] {
        assert_round_trips(&(turn * (cl1_3::Multivector::E12 * rapidity).bivector_part().exp()));
    }
    let step: cl3_0_1::Rotor<f32> = seeded(3).random();
    assert_round_trips(&(step * (cl3_0_1::Multivector::E01 * 1e9_f32).bivector_part().exp()));
    assert_round_trips(&std::iter::repeat_n(step, 300).product::<cl3_0_1::Rotor<f32>>());
}

#[test]
fn a_bad_blade_or_number_is_named() {
    assert_refused::<Cl3_0>(r#"{"e4":1}"#, "unknown blade `e4`");
    assert_refused::<Cl3_0>(r#"{"e21":1}"#, "unknown blade `e21`");
    assert_refused::<Cl3_0>(r#"{"e1":0,"e1":1}"#, "`e1` is repeated");
    assert_refused::<Cl3_0>("[1,2]", "a map from blade names");
    assert_refused::<Cl3_0>(r#"{"e1":null}"#, "null");
    assert_refused::<cl3_0::Vector<f64>>(r#"{"e12":1}"#, "no blade `e12`");
    let too_large = serde_json::from_value::<cl3_0::Vector<f32>>(serde_json::json!({"e1": 1e300}));
    assert!(too_large.unwrap_err().to_string().contains("out of range"));
    assert!(postcard::from_bytes::<Cl3_0>(&[0; 63]).is_err());
}

#[test]
fn what_is_no_rotor_is_neither_read_nor_written() {
    for json in ["{}", r#"{"1":1.000001}"#, r#"{"1":1e154}"#, r#"{"1":1e300}"#] {
        assert_refused::<cl3_0::Rotor<f64>>(json, "not a rotor");
    }
    assert_refused::<cl3_0::Rotor<i32>>(r#"{"e12":-2147483648}"#, "overflows");
    assert_refused::<cl3_0_1::Rotor<f64>>(r#"{"1":1,"e0123":0.001}"#, "R·R̃ is not 1");
    assert_refused::<cl3_0_1::Rotor<f64>>(r#"{"1":2,"e01":1e30}"#, "R·R̃ is not 1");
    assert_refused::<cl1_3::Rotor<f64>>(r#"{"e12":1}"#, "R·R̃ is not 1");
    assert_refused::<cl1_3::Rotor<f64>>(r#"{"1":1e5,"e12":1e5}"#, "R·R̃ is not 1");
    assert_refused::<cl6_0::Rotor<f64>>(r#"{"1":0.6,"e123456":0.8}"#, "is not a vector");
    for scalar in [2.0, f64::NAN] {
        let even = cl3_0::Even::from(scalar);
        assert!(postcard::from_bytes::<cl3_0::Rotor<f64>>(&postcard::to_allocvec(&even).unwrap()).is_err());
        assert!(postcard::to_allocvec(&cl3_0::Rotor::from_even_unchecked(even)).is_err());
    }
}

#[test]
fn values_that_are_not_finite_are_kept_in_binary_and_refused_in_text() {
    let vector = cl3_0::Vector::new(-0.0, f64::NEG_INFINITY, f64::NAN);
    let back: cl3_0::Vector<f64> = postcard::from_bytes(&postcard::to_allocvec(&vector).unwrap()).unwrap();
    assert_eq!(back.map(f64::to_bits), vector.map(f64::to_bits));
    assert!(serde_json::to_string(&vector).unwrap_err().to_string().contains("`e2` is NaN or infinite"));
}

#[test]
fn a_generic_multivector_needs_a_sound_algebra() {
    let refuse = |fields: &str, cause| assert_refused::<Generic>(&format!("{{{fields}}}"), cause);
    refuse(r#""metric":[2],"first_index":1,"coefficients":{}"#, "1, -1 or 0");
    refuse(&format!(r#""metric":{:?},"first_index":1,"coefficients":{{}}"#, [1; 21]), "the limit is 20");
    refuse(r#""metric":[1],"first_index":2,"coefficients":{}"#, "0 or 1");
    refuse(r#""metric":[1],"first_index":1,"coefficients":{"e0":1}"#, "unknown blade `e0`");
    refuse(r#""metric":[1],"first_index":1,"coefficients":{"1":1,"1":1}"#, "repeated");
    refuse(r#""first_index":1,"coefficients":{}"#, "missing field `metric`");
    refuse(r#""metric":[1],"metric":[1]"#, "duplicate field `metric`");
    refuse(r#""signature":[1]"#, "unknown field `signature`");
    assert!(postcard::from_bytes::<Generic>(&[1, 1, 1, 0]).is_err());
}

#[test]
fn twelve_generators_fit_a_small_stack() {
    let job = || assert_round_trips(&Cl6_6::from_fn(|mask| mask as f64 - 0.5));
    std::thread::Builder::new().stack_size(1 << 20).spawn(job).unwrap().join().unwrap();
}

#[test]
fn a_point_is_its_coordinates() {
    let point = cl3_0_1::Point::new(1.0, -2.5, 0.0);
    assert_round_trips(&point);
    assert_eq!(serde_json::to_string(&point).unwrap(), "[1.0,-2.5,0.0]");
    assert_eq!(postcard::to_allocvec(&point).unwrap(), [1.0, -2.5, 0.0].map(f64::to_le_bytes).concat());
    assert_refused::<cl3_0_1::Point<f64>>("[1,2]", "length 2");
    assert!(serde_json::to_string(&cl3_0_1::Point::new(0.0, f64::NAN, 0.0)).is_err());
    assert_eq!(bytemuck::cast::<_, [f64; 3]>(point), [1.0, -2.5, 0.0]);
    approx::assert_abs_diff_eq!(point, cl3_0_1::Point::new(1.0, -2.5, 1e-20));
}
