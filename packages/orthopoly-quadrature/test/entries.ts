import * as main from "@argand/orthopoly-quadrature";
import * as real from "@argand/orthopoly-quadrature/real";
import * as batch from "@argand/orthopoly-quadrature/batch";
import * as big from "@argand/orthopoly-quadrature/big";

export { main, real, batch, big };
export const entries = { main, real, batch, big };
