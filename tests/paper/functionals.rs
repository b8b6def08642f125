//! Section 3: the closed forms of the determinant and the adjugate for n ≤ 6.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use crate::notation::{assert_identity, common_value, evaluate, samples};

/// Asserts that `count` different formulas all give the determinant that the recursion does.
#[track_caller]
fn assert_determinants(dimensions: RangeInclusive<usize>, count: usize, chain: &str) {
    assert_eq!(chain.split('=').map(str::trim).collect::<HashSet<_>>().len(), count);
    for u in samples(dimensions) {
        let expected = u.faddeev_leverrier().determinant;
        assert_eq!(common_value(chain, &u, &[]), u.algebra().scalar(expected));
        assert_eq!(u.determinant(), expected);
    }
}

#[track_caller]
fn assert_adjugates(n: usize, chain: &str) {
    for u in samples(n..=n) {
        let adjugate = common_value(chain, &u, &[]);
        assert_eq!(adjugate, u.faddeev_leverrier().adjugate);
        assert_eq!(adjugate, u.adjugate());
        assert_eq!(&u * (adjugate / u.determinant()), u.algebra().one());
    }
}

#[test]
fn norms_have_two_quaternion_types() {
    for u in samples(0..=8) {
        for (formula, other) in [("UR", 1), ("RU", 1), ("UC", 3), ("CU", 3)] {
            let norm = evaluate(formula, &u);
            assert_eq!(norm.quaternion_type(0) + norm.quaternion_type(other), norm);
        }
    }
}

#[test]
fn forms_for_one_and_two_generators() {
    assert_determinants(1..=1, 2, "UG = GU");
    assert_adjugates(1, "G");
    assert_determinants(2..=2, 4, "UC = CU = GR = RG");
    assert_adjugates(2, "C");
}

#[test]
fn sixteen_forms_for_three_generators() {
    let chain = "URGC = UCGR = UGRC = UCRG = GRUC = GRCU = GUCR = GCUR
               = RGUC = RGCU = RUCG = RCUG = CUGR = CURG = CGRU = CRGU";
    assert_determinants(3..=3, 16, chain);
    assert_adjugates(3, "RGC = GRC = CGR = CRG");
}

#[test]
fn twenty_four_forms_for_four_generators() {
    let chain = "UR(GC)' = UC(GR)' = R(GC)'U = C(GR)'U = (GC)'UR = (GR)'UC
               = GC(UR)' = C(UR)'G = (UR)'GC = GR(UC)' = (UC)'GR = R(UC)'G
               = U(CG)'R = U(RG)'C = (CG)'RU = (RG)'CU = RU(CG)' = CU(RG)'
               = G(RU)'C = (RU)'CG = CG(RU)' = G(CU)'R = (CU)'RG = RG(CU)'";
    assert_determinants(4..=4, 24, chain);
    assert_adjugates(4, "R(GC)' = C(GR)' = (CG)'R = (RG)'C");
}

#[test]
fn both_forms_for_five_generators() {
    assert_determinants(5..=5, 2, "UR(GC)'(UR(GC)')' = UCGR(GRUC)'");
    assert_adjugates(5, "R(GC)'(UR(GC)')' = CGR(GRUC)'");
}

#[test]
fn triangle_form_for_six_generators() {
    assert_identity(6..=6, "H(H^'(H^'H')')' = H((H'H^')'H^')'");
    assert_determinants(
        6..=6,
        2,
        "(HH^(H^H)' + 2H(H^'(H^'H')')')/3 = URGC(GCUR)'/3 + 2UR((GC)'((GC)'(UR)')')'/3",
    );
    assert_adjugates(6, "RGC(GCUR)'/3 + 2R((GC)'((GC)'(UR)')')'/3");
}

#[test]
fn bar_form_for_six_generators() {
    assert_identity(6..=6, "H(H_(H_H_)_)_ = H((H_H_)_H_)_");
    assert_determinants(6..=6, 1, "(HH(HH)_ + 2H(H_(H_H_)_)_)/3");
    assert_adjugates(6, "RUR(URUR)_/3 + 2R((UR)_((UR)_(UR)_)_)_/3");
}

#[test]
fn bar_forms_up_to_five_generators() {
    assert_determinants(1..=2, 1, "J");
    assert_determinants(3..=4, 2, "JJ_ = HH_");
    assert_determinants(5..=5, 1, "JJ^(JJ^)_");
}

#[test]
fn the_other_eight_orders_are_scalar_only_in_pairs() {
    let chain = "URCG + RUGC = UGCR + GURC = CRUG + RCGU = GCRU + CGUR";
    for u in samples(3..=3) {
        let sum = common_value(chain, &u, &[]);
        assert_eq!(sum, sum.grade(0));
    }
    for order in chain.split(['+', '=']) {
        let product = evaluate(order, &samples(3..=3)[0]);
        assert_ne!(product, product.grade(0), "{order}");
    }
}
