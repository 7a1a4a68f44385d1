import { cylinder, Kind } from "./connection.js";

export const BESSEL_J = /* @__PURE__ */ cylinder("besselJ", Kind.J);
export const BESSEL_J_PRIME = /* @__PURE__ */ cylinder("besselJPrime", Kind.J);
export const BESSEL_Y = /* @__PURE__ */ cylinder("besselY", Kind.Y);
export const BESSEL_Y_PRIME = /* @__PURE__ */ cylinder("besselYPrime", Kind.Y);
export const BESSEL_I = /* @__PURE__ */ cylinder("besselI", Kind.I);
export const BESSEL_I_PRIME = /* @__PURE__ */ cylinder("besselIPrime", Kind.I);
export const BESSEL_K = /* @__PURE__ */ cylinder("besselK", Kind.K);
export const BESSEL_K_PRIME = /* @__PURE__ */ cylinder("besselKPrime", Kind.K);
export const HANKEL1 = /* @__PURE__ */ cylinder("hankel1", Kind.H1);
export const HANKEL1_PRIME = /* @__PURE__ */ cylinder("hankel1Prime", Kind.H1);
export const HANKEL2 = /* @__PURE__ */ cylinder("hankel2", Kind.H2);
export const HANKEL2_PRIME = /* @__PURE__ */ cylinder("hankel2Prime", Kind.H2);
