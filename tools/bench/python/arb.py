"""Arb's double-precision wrappers, which raise their precision until the result is right, under Argand's names."""
import ctypes

LIBRARY = ctypes.CDLL("libflint-arb.so")

# The name after arb_fpwrap_cdouble_, then the wrapper's own switches: regularised, scaled, normalised or the kind of cut.
WRAPPERS = {
    "gamma": ("gamma",), "reciprocalGamma": ("rgamma",), "logGamma": ("lgamma",), "digamma": ("digamma",),
    "polygamma": ("polygamma",), "pochhammer": ("rising",), "zeta": ("zeta",), "hurwitzZeta": ("hurwitz_zeta",),
    "gammaLower": ("gamma_lower", 0), "gammaP": ("gamma_lower", 1), "gammaStar": ("gamma_lower", 2),
    "gammaUpper": ("gamma_upper", 0), "gammaQ": ("gamma_upper", 1),
    "erf": ("erf",), "erfc": ("erfc",), "erfi": ("erfi",), "fresnelS": ("fresnel_s", 1), "fresnelC": ("fresnel_c", 1),
    "expIntegralE": ("exp_integral_e",), "expIntegralEi": ("exp_integral_ei",), "dilog": ("dilog",),
    "sinIntegral": ("sin_integral",), "cosIntegral": ("cos_integral",),
    "sinhIntegral": ("sinh_integral",), "coshIntegral": ("cosh_integral",),
    "hyp0f1": ("hypgeom_0f1", 0), "hyp1f1": ("hypgeom_1f1", 0), "hypU": ("hypgeom_u",),
    "hyp2f1": ("hypgeom_2f1", 0), "hypPfq": ("hypgeom_pfq", 0),
    "ferrersP": ("legendre_p", 0), "ferrersQ": ("legendre_q", 0), "legendreP": ("legendre_p", 1), "legendreQ": ("legendre_q", 1),
    "besselJ": ("bessel_j",), "besselY": ("bessel_y",), "besselI": ("bessel_i",), "besselK": ("bessel_k",),
    "airyAi": ("airy_ai",), "airyAiPrime": ("airy_ai_prime",), "airyBi": ("airy_bi",), "airyBiPrime": ("airy_bi_prime",),
    "coulombF": ("coulomb_f",), "coulombG": ("coulomb_g",), "coulombHPlus": ("coulomb_hpos",), "coulombHMinus": ("coulomb_hneg",),
    "jacobiP": ("jacobi_p",), "gegenbauerC": ("gegenbauer_c",), "laguerreL": ("laguerre_l",), "hermiteH": ("hermite_h",),
    "chebyshevT": ("chebyshev_t",), "chebyshevU": ("chebyshev_u",),
}


class Pair(ctypes.Structure):
    _fields_ = [("re", ctypes.c_double), ("im", ctypes.c_double)]


def marshal(argument):
    if isinstance(argument, list):
        return [(Pair * len(argument))(*(Pair(z.real, z.imag) for z in argument)), ctypes.c_long(len(argument))]
    return [Pair(argument.real, argument.imag)]


def with_parameters(name, parameters, doublings=0):
    """The function of its last argument. It gives None where Arb fails within `doublings` of 64 bits (0: its own limit)."""
    wrapper, *switches = WRAPPERS[name]
    function = getattr(LIBRARY, "arb_fpwrap_cdouble_" + wrapper)
    leading = [part for parameter in parameters for part in marshal(parameter)]
    out = Pair()

    def at(z):
        failed = function(ctypes.byref(out), *leading, Pair(z.real, z.imag), *switches, doublings << 16)
        return None if failed else complex(out.re, out.im)

    return at
