// For the rare file whose encoding is guessed wrongly.
import type { VNode } from "preact";
import { phrase } from "../phrases";
import type { PhraseKey } from "../phrases/en";
import { ChoiceField, type Choices } from "./controls";

const encodings: [string, PhraseKey, string][] = [
  ["1250", "centralEuropean", "Windows-1250"],
  ["iso-8859-2", "centralEuropean", "ISO 8859-2"],
  ["1251", "cyrillic", "Windows-1251"],
  ["koi8-r", "cyrillic", "KOI8-R"],
  ["1252", "western", "Windows-1252"],
  ["1253", "greek", "Windows-1253"],
  ["1254", "turkish", "Windows-1254"],
  ["1255", "hebrew", "Windows-1255"],
  ["1256", "arabic", "Windows-1256"],
  ["1257", "baltic", "Windows-1257"],
  ["gb18030", "simplifiedChinese", "GB 18030"],
  ["big5", "traditionalChinese", "Big5"],
  ["shift_jis", "japanese", "Shift JIS"],
  ["euc-kr", "korean", "EUC-KR"],
];

export function EncodingField(props: { label: string; value: string; take: (encoding: string) => unknown }): VNode {
  const named: Choices = encodings.map(([value, script, name]) => [value, `${phrase(script)} (${name})`]);
  return <ChoiceField {...props} choices={[["", phrase("guessEncoding")], ...named]} />;
}
