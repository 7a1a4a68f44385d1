import { cylinder, Kind } from "../bessel/connection.js";

export const SPHERICAL_J = /* @__PURE__ */ cylinder("sphericalJ", Kind.J);
export const SPHERICAL_J_PRIME = /* @__PURE__ */ cylinder("sphericalJPrime", Kind.J);
export const SPHERICAL_Y = /* @__PURE__ */ cylinder("sphericalY", Kind.Y);
export const SPHERICAL_Y_PRIME = /* @__PURE__ */ cylinder("sphericalYPrime", Kind.Y);
export const SPHERICAL_I = /* @__PURE__ */ cylinder("sphericalI", Kind.I);
export const SPHERICAL_I_PRIME = /* @__PURE__ */ cylinder("sphericalIPrime", Kind.I);
export const SPHERICAL_K = /* @__PURE__ */ cylinder("sphericalK", Kind.K);
export const SPHERICAL_K_PRIME = /* @__PURE__ */ cylinder("sphericalKPrime", Kind.K);
export const SPHERICAL_H1 = /* @__PURE__ */ cylinder("sphericalH1", Kind.H1);
export const SPHERICAL_H1_PRIME = /* @__PURE__ */ cylinder("sphericalH1Prime", Kind.H1);
export const SPHERICAL_H2 = /* @__PURE__ */ cylinder("sphericalH2", Kind.H2);
export const SPHERICAL_H2_PRIME = /* @__PURE__ */ cylinder("sphericalH2Prime", Kind.H2);
