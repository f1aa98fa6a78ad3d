import { type Sign, signLike } from '../search/signs.js';

const TROUBLE =
  /Exception|Error|ERROR|FATAL|SEVERE|Throwable|Traceback|Failure|FetchFailed|JobFailed|"Attempt":[1-9]|"Removed Reason|"errorMessage":"[^"]|Caused by|Serialization [st]|not serializable|- (?:field|object|array) \(|File[ \xa0]\\?"|at[ \xa0][\w$./<>\\-]{1,400}\(|\[[A-Z][A-Z\d]{1,40}\\?_[A-Z]|\[_LEGACY|\.\.\. \d{1,9} more/;
const TROUBLE_HERE = new RegExp(TROUBLE, 'y');

const OPENINGS = `Exception|Error|ERROR|FATAL|SEVERE|Throwable|Traceback|Failure|FetchFailed|JobFailed|"Attempt":|"Removed Reason|"errorMessage":"|Caused by|Serialization s|Serialization t|not serializable|- field (|- object (|- array (`;
/** No stack lacks a frame from one of these, and `at` alone is everywhere in a healthy log. */
const FRAME_OPENINGS = ['at org.', 'at com.', 'at java', 'at scala.', 'at jdk.', 'at sun.', 'File "', 'File \\"'];

/** What starts an episode, besides an error condition: the kinds of trouble that have fixed words. */
export const TROUBLE_SIGNS: readonly Sign[] = [
  ...OPENINGS.split('|'),
  ...FRAME_OPENINGS.flatMap((words) => [words, words.replace(' ', '\xa0')]),
].map((words) => signLike(words, TROUBLE_HERE));

const RECORD =
  /(?:INFO|WARN|ERROR|DEBUG|TRACE)(?: {1,2}[\w.$]{1,200}(?::| -) (?!std(?:out|err):)|","(?:msg|message|logger)")|^\{"Event":/;
const FRAME_OR_ELISION = /^\s+(?:at |\.\.\. \d)/;
const TRACE_START = /^(?:Exception in thread |Traceback \(|[a-z][\w.$]{1,200}(?:Exception|Error)\b)/;

/** Whether a line, still in its wrapping, may belong to a failure. */
export function looksLikeTrouble(text: string): boolean {
  return TROUBLE.test(text);
}

/** Whether a line surely starts a log record, rather than carrying on a message. */
export function startsRecord(text: string): boolean {
  return RECORD.test(text);
}

/** Whether one trace ends and another starts between two lines. */
export function separatesTraces(previous: string, text: string): boolean {
  return FRAME_OR_ELISION.test(previous) && TRACE_START.test(text);
}
