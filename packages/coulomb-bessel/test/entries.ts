import * as main from "@argand/coulomb-bessel";
import * as real from "@argand/coulomb-bessel/real";
import * as batch from "@argand/coulomb-bessel/batch";
import * as big from "@argand/coulomb-bessel/big";

export { main, real, batch, big };
export const entries = { main, real, batch, big };
