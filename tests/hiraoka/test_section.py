import mpmath as mp
import pytest

import springline as sl

SIZES = ("depth", "flange_width", "web_thickness", "flange_thickness", "fillet_radius")


def by_quadrature(*sizes):
    with mp.workdps(50):
        depth, width, web, flange, radius = map(mp.mpf, sizes)
        inner, centre = depth / 2 - flange, depth / 2 - flange - radius
        strips = [
            (lambda z: web, 0, inner),
            (lambda z: 2 * (radius - mp.sqrt(abs(radius**2 - (z - centre) ** 2))), centre, inner),
            (lambda z: width, inner, depth / 2),
        ]
        return [
            2 * sum(mp.quad(lambda z, n=n, strip=strip: z**n * strip(z), ends) for strip, *ends in strips)
            for n in (0, 2)
        ]


@pytest.mark.parametrize(
    "sizes",
    [
        (400, 200, 8, 13, 13),
        (2000, 600, 12, 40, 0),
        (1, 1, 1e-9, 1e-9, 1e-9),
        (1, 1, 1e-9, 0.125, 0.375),
        (1, 2, 0.1, 0.5, 0),
    ],
)
def test_agrees_with_quadrature(sizes):
    result = sl.h_section(**dict(zip(SIZES, sizes, strict=True)))
    area, second_moment = by_quadrature(*sizes)
    exact = [float(value) for value in (area, second_moment, area * sizes[0] ** 2 / second_moment)]
    assert [result.area, result.second_moment, result.section_ratio] == pytest.approx(exact, rel=1e-12, abs=0)


def test_ipe_300_has_its_catalogue_values():
    result = sl.h_section(depth=30, flange_width=15, web_thickness=0.71, flange_thickness=1.07, fillet_radius=1.5)
    assert (round(result.area, 1), round(result.second_moment)) == (53.8, 8356)


@pytest.mark.parametrize(
    ("sizes", "cause"), [((100, 200, 8, 45, 10), "exceed the depth"), ((400, 30, 8, 13, 13), "wider")]
)
def test_plates_that_do_not_fit_are_refused(sizes, cause):
    with pytest.raises(sl.InputError, match=cause):
        sl.h_section(**dict(zip(SIZES, sizes, strict=True)))
