import { libraryPreset } from "@argand/build/tsup";

export default libraryPreset();
