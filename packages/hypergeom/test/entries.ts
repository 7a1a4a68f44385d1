import * as main from "@argand/hypergeom";
import * as real from "@argand/hypergeom/real";
import * as batch from "@argand/hypergeom/batch";
import * as big from "@argand/hypergeom/big";

export { main, real, batch, big };
export const entries = { main, real, batch, big };
