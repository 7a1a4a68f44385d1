import { InvalidArgumentError, Option, type Command } from "commander";
import { examples, jsonOption } from "../options.js";
import type { PlotOptions } from "../plot/plot.js";

const SIDES = { least: 16, most: 4000 };

function readSize(text: string): [number, number] {
  const [width, height = width, ...rest] = text.split(/[x×]/).map(Number);
  const fits = (side: number): boolean => Number.isInteger(side) && side >= SIDES.least && side <= SIDES.most;
  if (fits(width) && fits(height) && rest.length === 0) return [width, height];
  throw new InvalidArgumentError(`It must be like 800x600, with sides from ${SIDES.least} to ${SIDES.most}.`);
}

export function declarePlot(program: Command): void {
  program
    .command("plot")
    .description("draw an expression over the complex plane, or along a real interval")
    .argument("<expression>", "in one variable, such as z")
    .requiredOption("-o, --out <file>", "the .png or .svg file to write")
    .option("--re <a,b>", "the real side of the plane (default: -5,5)")
    .option("--im <a,b>", "its imaginary side (default: as long as keeps the pixels square)")
    .addOption(new Option("--interval <a,b>", "draw curves along the real axis instead").conflicts(["re", "im"]))
    .option("--limits <a,b>", "the vertical range of the curves (default: fitted)")
    .option("--size <width>x<height>", "of the area inside the axes, in pixels (default: 720x540)", readSize)
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        'plot "gamma(z)" --out gamma.png',
        'plot "zeta(s)" --re -10,10 --im 0,40 --size 400x800 --out zeta.png',
        'plot "airyAi(x)" --interval -15,5 --out airy.svg',
      ),
    )
    .action(async (text: string, options: PlotOptions) => {
      // Loaded on demand, so that the other commands start quickly.
      const { writePlot } = await import("../plot/plot.js");
      await writePlot(text, options);
    });
}
