import * as main from "@argand/gamma";
import * as batch from "@argand/gamma/batch";
import * as big from "@argand/gamma/big";
import * as real from "@argand/gamma/real";

export { batch, big, main, real };
export const entries = { main, real, batch, big };
