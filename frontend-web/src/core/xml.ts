import { SaxesParser } from "saxes";
import { type Field, fields } from "./fields.ts";

/** An element, or a run of text if it has no name. */
interface XmlNode {
  name: string;
  text: string;
  line: number;
  attributes: [string, string][];
  children: XmlNode[];
}

function flatten({ name, text, line, attributes, children }: XmlNode): Field[] {
  return [name, text, line, attributes.length, ...attributes.flat(), children.length].concat(
    children.flatMap(flatten) as string[],
  );
}

/** The root element and all below it, depth first. A failure reads "LINE: FAULT". */
export function parseXml(document: Uint8Array, deepest: number): Uint8Array {
  const parser = new SaxesParser({ position: false });
  const node = (name: string, attributes: [string, string][] = []): XmlNode => ({
    name,
    text: "",
    line: parser.line,
    attributes,
    children: [],
  });
  const top = node("");
  const open: XmlNode[] = [];
  const siblings = (): XmlNode[] => (open.at(-1) ?? top).children;
  const addText = (text: string): void => {
    let run = siblings().at(-1);
    if (run?.name !== "") {
      siblings().push((run = node("")));
    }
    run.text += text;
  };

  parser.on("error", ({ message }) => {
    throw new Error(`${parser.line}: this is not valid XML: ${message.replace(/\.$/, "")}`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length >= deepest) {
      throw new Error(`${parser.line}: elements may be nested at most ${deepest} deep`);
    }
    const element = node(name, Object.entries(attributes as Record<string, string>));
    siblings().push(element);
    open.push(element);
  });
  parser.on("closetag", () => void open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(new TextDecoder().decode(document)).close();
  return fields(top.children.filter(({ name }) => name !== "").flatMap(flatten));
}
