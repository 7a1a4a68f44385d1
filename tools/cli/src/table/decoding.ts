// Bytes to text, in whichever encoding the file was saved.
import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { warn } from "../output.js";

const USUAL_CODE_PAGE = "windows-1252";

/** The wide encoding that a byte-order mark, or the zero bytes of Latin letters, give away. */
function wideEncoding(start: Buffer): string | undefined {
  const hex = start.toString("hex", 0, 4);
  if (/^(504b0304|d0cf11e0|1f8b)/.test(hex)) throw new Error("the input is a workbook or an archive: save it as CSV");
  if (/^(fffe0000|0000feff)/.test(hex)) return "utf-32";
  return /^(fffe|feff)/.test(hex) || start.subarray(0, 64).filter((byte) => byte === 0).length >= 3
    ? "utf-16"
    : undefined;
}

/** UTF-8, unless the first bytes beyond ASCII show that it is not. */
function narrowDecoder(): iconv.DecoderStream {
  let encoding: string | undefined;
  let held = Buffer.alloc(0);
  let line = 1;
  const decode = (bytes: Buffer): string => {
    if (!encoding && !isAscii(bytes)) {
      // Text that is mostly UTF-8 is damaged UTF-8, which a code page would turn to nonsense.
      const characters = bytes.toString().match(/\P{ASCII}/gu)!;
      encoding =
        characters.filter((character) => character === "�").length * 2 < characters.length ? "utf-8" : USUAL_CODE_PAGE;
      if (encoding !== "utf-8") warn(`the input is not UTF-8; reading it as ${encoding} (--encoding names another)`);
    }
    const text = iconv.decode(bytes, encoding ?? "utf-8");
    if (encoding === "utf-8" && !isUtf8(bytes)) {
      const row = line + text.slice(0, text.indexOf("�")).split("\n").length - 1;
      throw new Error(`row ${row} is not UTF-8, though other text in the file is: give --encoding`);
    }
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) line++;
    return text;
  };
  return {
    write(chunk) {
      // A character may straddle two chunks, but never an ASCII byte.
      const bytes = Buffer.concat([held, chunk]);
      const end = bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
      const whole = bytes[end] < 0x80 ? end + 1 : end < 0 ? bytes.length : end;
      held = bytes.subarray(whole);
      return decode(bytes.subarray(0, whole));
    },
    end: () => decode(held),
  };
}

export async function* decodeText(chunks: AsyncIterable<Buffer>, encoding: string | undefined): AsyncGenerator<string> {
  if (encoding && !iconv.encodingExists(encoding)) throw new Error(`unknown encoding ${JSON.stringify(encoding)}`);
  let decoder: iconv.DecoderStream | undefined;
  for await (const chunk of chunks) {
    const known = decoder ? undefined : (encoding ?? wideEncoding(chunk));
    decoder ??= known ? iconv.getDecoder(known as iconv.Encoding) : narrowDecoder();
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? "";
}
