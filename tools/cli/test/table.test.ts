import { spawn } from "node:child_process";
import { once } from "node:events";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { COMMAND, failure, output, run } from "./run.js";

const SUM = ["table", "x + y"];
const CLEAN = "x,y,name\n1.5,150,Müller\n-0.25,1234.5,b\n";
const TABLE = "x,y,name,value_re,value_im\n1.5,150,Müller,151.5,0\n-0.25,1234.5,b,1234.25,0\n";

describe("ranges", () => {
  test("step in decimal, the last one fastest", () =>
    expect(output(["table", "x*i + k", "--range", "x=0.2:0.3:0.1", "--range", "k=2:1:-1"])).toBe(
      "x,k,value_re,value_im\n0.2,2,2,0.2\n0.2,1,1,0.2\n0.3,2,2,0.3\n0.3,1,1,0.3\n",
    ));

  test("are read exactly under --digits", () =>
    expect(JSON.parse(output(["table", "3*x", "--range", "x=0.1:0.1", "--digits", "20", "--json"]))).toEqual([
      { x: "0.1", value_re: "0.30000000000000000000", value_im: "0" },
    ]));

  test("keep their order on worker threads", () => {
    const lines = output(["table", "2*k", "--range", "k=1:20000", "--threads", "3"]).trim().split("\n").slice(1);
    expect(lines).toEqual(Array.from({ length: 20000 }, (_, k) => `${k + 1},${2 * k + 2},0`));
  });

  test.each([
    ["x=0:1:0", /does not lead to the stop/],
    ["x=0:1e9:1", /past the limit of 100000000/],
    ["x=0:1e999999999:1", /takes a name and decimals/],
    ["y=0:1", /x has no values/],
  ])("%s is refused", (range, message) => expect(failure(["table", "x", "--range", range])).toMatch(message));

  test("a closed pipe ends the table quietly", async () => {
    const child = spawn(process.execPath, [COMMAND, "table", "x", "--range", "x=1:1e8"]);
    const errors = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "exit"))[0], await errors]).toEqual([0, []]);
  });
});

describe("files", () => {
  test.each([
    ["a clean file", CLEAN],
    ["a byte-order mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", iconv.encode(CLEAN.replaceAll(",", "\t"), "utf-16")],
    ["big-endian UTF-16 without a mark", iconv.encode(CLEAN, "utf-16be")],
    ["a Windows code page and bare CR", iconv.encode(CLEAN.replaceAll("\n", "\r"), "windows-1252")],
    ["semicolons and decimal commas", "sep=;\nx;y;name\n1,5;150;Müller\n-0,25;1.234,5;b"],
    [
      "a title, blank lines and padding",
      'Values of x, "2026\n\n, X , Y ,name,\n,,,,\n, 1.50 ,１５０,Müller,\n\n,−0.25,"1,234.5", b,\n',
    ],
    ["Fortran's columns", "#  x   y   name\n  1.5D+00  0.15D+03 Müller\n -2.5d-1 1234.5 b\n"],
  ])("%s gives the same table", (_, input) => expect(output(SUM, input)).toBe(TABLE));

  test("--encoding, --delimiter and --decimal settle what cannot be detected", () => {
    const input = iconv.encode("x:y:имя\n1.234:0,5:а\n", "windows-1251");
    expect(output([...SUM, "--encoding", "windows-1251", "--delimiter", ":", "--decimal", ","], input)).toBe(
      "x,y,имя,value_re,value_im\n1234,0.5,а,1234.5,0\n",
    );
  });

  test("cells may be complex, and pick the side of a cut", () =>
    expect(output(["table", "sqrt(z)"], "z\tk\n-4-0j\t1\n(3, 4)\t2\n")).toBe(
      `z,k,value_re,value_im\n'-4-0j,1,0,-2\n"(3, 4)",2,2,1\n`,
    ));

  test.each([
    ["x,y\n1,2\n\n3,abc\n", /row 4, column 2 \(y\): "abc" is not a number/],
    ["x,y\n1,\n", /row 2, column 2 \(y\): the cell is empty/],
    ["x;y\n1.234;2\n", /row 2, column 1 \(x\): 1.234 may be 1.234 or 1234/],
    ["x,y\n(1.5),2\n", /accountant's negative/],
    ["x,y\n1,5,2\n", /row 2, column 3: "2" has no heading/],
    ['x,y\n1,2\n3,"4\n5,6\n', /row 3, column 2: a quote is never closed/],
    ["x,X,y,y\n1,2,3,4\n", /columns 3 and 4 are both named y/],
    ["x,yy\n1,2\n", /no header names the column y/],
    ["", /the input is empty/],
    ["PK\x03\x04", /workbook/],
  ])("%j is refused with its cause", (input, message) => expect(failure(SUM, input)).toMatch(message));

  test("damaged UTF-8 is not taken for a code page", () =>
    expect(failure(SUM, Buffer.concat([Buffer.from("x,y,t\n1,2,éé\n3,4,"), Buffer.of(0xe9, 10)]))).toMatch(
      /row 3 is not UTF-8/,
    ));

  test("a column may not hide a constant", () =>
    expect(failure(["table", "i*x"], "i,x\n1,2\n")).toMatch(/both a column and a constant/));

  test("the rows before a bad one are printed, and --on-error nan goes on", () => {
    const input = "x,y\n1,2\n?,3\n4,5\n";
    expect(run(SUM, input).stdout).toBe("x,y,value_re,value_im\n1,2,3,0\n");
    expect(run([...SUM, "--on-error", "nan"], input)).toMatchObject({
      stdout: "x,y,value_re,value_im\n1,2,3,0\n?,3,NaN,NaN\n4,5,9,0\n",
      stderr: expect.stringContaining("row 3, column 1"),
    });
  });

  test("text that is passed on cannot become a formula", () =>
    expect(output(["table", "x"], 'x,=note\n-1,=1+1\n2,"@a;=b"\n3,-5\n')).toBe(
      `x,'=note,value_re,value_im\n-1,'=1+1,-1,0\n2,"'@a;=b",2,0\n3,-5,3,0\n`,
    ));

  test("a file larger than the heap streams through", () => {
    const input = `x,note\n${`0.5,${"é".repeat(500)}\n`.repeat(100_000)}`;
    const { status, stdout } = run(["table", "2*x"], input, ["--max-old-space-size=40"]);
    expect([status, stdout.length]).toEqual([0, "x,note,value_re,value_im\n".length + 100_000 * 509]);
  });
});
