import * as main from "@argand/hershey-integrals";
import * as real from "@argand/hershey-integrals/real";
import * as batch from "@argand/hershey-integrals/batch";
import * as big from "@argand/hershey-integrals/big";

export { main, real, batch, big };
export const entries = { main, real, batch, big };
