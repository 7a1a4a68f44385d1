// Every special function at arguments drawn with no knowledge of its methods: the families' own tests crowd their borders.
import { FUNCTIONS } from "@argand/expression";
import { testAgainstBig, type Random } from "@argand/testing";

const WHOLE = /^(n|m|p)$/;
const NOT_NUMBERS = ["evaluatePoles", "hypPfq", "logHypPfq", "meijerG", "legendreChi", "inverseTangentIntegral"];

/** Up to `most` in size: often whole or half, or just beside that. */
function real(random: Random, most: number) {
  const size = random.sign() * random.logUniform(0.05, most);
  const half = Math.round(2 * size) / 2;
  return random.pick([size, size, size, half, Math.round(size), half + random.sign() * random.logUniform(1e-14, 1e-2)]);
}

/** Also on the axes, on either side of them, and just off them. */
function complex(random: Random, most: number) {
  const [x, slight] = [real(random, most), random.sign() * random.logUniform(1e-20, 1e-2)];
  const anywhere = random.ring(0.05, most);
  return random.pick([anywhere, anywhere, anywhere, x, { re: x, im: slight }, { re: slight, im: x }, { re: 0, im: x }]);
}

const REGIONS = {
  "real, of everyday size": (random: Random, isLast: boolean) => real(random, isLast ? 100 : 20),
  "complex, of everyday size": (random: Random, isLast: boolean) => complex(random, isLast ? 100 : 20),
  "a tiny or large variable": (random: Random, isLast: boolean) =>
    isLast ? random.pick([random.ring(1e-30, 0.1), random.ring(100, 1e5)]) : complex(random, 20),
  "large parameters": (random: Random) => complex(random, 300),
};

for (const { name, package: folder, parameters, batch } of FUNCTIONS.values()) {
  if (!batch || NOT_NUMBERS.includes(name)) continue;
  const [main, realEntry, batchEntry, big] = await Promise.all(
    ["", "/real", "/batch", "/big"].map((entry) => import(`@argand/${folder}${entry}`)),
  );
  const names = parameters.slice(0, -1).map((parameter) => parameter.name);
  const draw = (number) => (random: Random) =>
    names.map((parameter, k) =>
      WHOLE.test(parameter) && name !== "pochhammer"
        ? Math.floor(random.logUniform(1, 200)) - 1
        : number(random, k === names.length - 1),
    );
  const regions = Object.fromEntries(Object.entries(REGIONS).map(([region, number]) => [region, draw(number)]));
  testAgainstBig({ main, real: realEntry, batch: batchEntry, big }, name, regions, { count: 5, share: 0.2 });
}
