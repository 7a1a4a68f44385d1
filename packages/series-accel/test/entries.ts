import * as main from "@argand/series-accel";
import * as big from "@argand/series-accel/big";

export { main, big };
