import { MAX_LINE_LENGTH } from '../limits.js';

/** Lines are offered together in blocks of about this many characters. */
const BLOCK_LENGTH = 8 * 1024;

interface LineTaker {
  /** Takes whole lines at once, each with its LF, and says how many they were. After 0 they come one by one. */
  readonly onBlock: (block: string, firstNumber: number) => number;
  readonly onLine: (text: string, number: number) => void;
  readonly onLongLine: (number: number) => void;
}

/** Cuts a stream of text at LF, CRLF and lone CR, wherever its chunks happen to end. */
export class LineSplitter {
  #number = 1;
  #partial = '';
  #afterCarriageReturn = false;

  constructor(private readonly taker: LineTaker) {}

  write(chunk: string): void {
    if (chunk === '') return;
    let text = this.#afterCarriageReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    this.#afterCarriageReturn = chunk.endsWith('\r');
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');

    const firstEnd = text.indexOf('\n');
    if (firstEnd < 0) {
      this.#partial = this.#shorten(this.#partial + text);
      return;
    }
    this.#handOver(this.#partial + text.slice(0, firstEnd));
    const linesEnd = text.lastIndexOf('\n') + 1;
    for (let start = firstEnd + 1; start < linesEnd;) {
      const end = text.indexOf('\n', start + BLOCK_LENGTH) + 1 || linesEnd;
      this.#offer(text, start, end);
      start = end;
    }
    this.#partial = this.#shorten(text.slice(linesEnd));
  }

  end(): void {
    if (this.#partial !== '') this.taker.onLine(this.#partial, this.#number);
    this.#partial = '';
  }

  #offer(text: string, from: number, to: number): void {
    const taken = this.taker.onBlock(text.slice(from, to), this.#number);
    this.#number += taken;
    for (let start = taken > 0 ? to : from; start < to;) {
      const end = text.indexOf('\n', start);
      this.#handOver(text.slice(start, end));
      start = end + 1;
    }
  }

  #handOver(line: string): void {
    this.taker.onLine(line.length > MAX_LINE_LENGTH ? this.#shorten(line) : line, this.#number++);
  }

  /** Hands over full-length pieces of a line that is too long, and returns what is left of it. */
  #shorten(line: string): string {
    let rest = line;
    while (rest.length > MAX_LINE_LENGTH) {
      this.taker.onLongLine(this.#number);
      this.taker.onLine(rest.slice(0, MAX_LINE_LENGTH), this.#number);
      rest = rest.slice(MAX_LINE_LENGTH);
    }
    return rest;
  }
}
