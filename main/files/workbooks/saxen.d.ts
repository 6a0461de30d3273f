// The part of saxen's interface that is used here. The package has no types of its own.
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: "openTag",
      handle: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(event: "closeTag" | "cdata", handle: (value: string) => void): this;
    on(event: "text", handle: (value: string, decode: Decode) => void): this;
    on(event: "error", handle: (error: Error) => void): this;
    write(chunk: string): this;
    end(): unknown;
  }
}
