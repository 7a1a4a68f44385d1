import { expect, test } from "vitest";
import { shell } from "./support/packed.js";
import { codeBlocks, PAGES, ROOT } from "./support/workspace.js";

const transcripts = PAGES.flatMap((page) => codeBlocks(page, "console")).flatMap(({ code }) =>
  code
    .split(/^\$ /m)
    .slice(1)
    .map((transcript) => transcript.split(/\n([^]*)/, 2)),
);

test.each(transcripts)("%s prints what the docs show", (command, printed) =>
  expect(shell(ROOT, "sh", "-c", command.replace(/^(argand|npm start --)/, "node tools/cli/dist/argand.js"))).toBe(
    printed,
  ),
);
