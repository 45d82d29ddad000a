const MOST_LINES = 20;
const PERIOD_MILLIS = 10_000;
const LONGEST = 1000;

/** A log that visitors can neither flood, nor use to send control codes to a terminal. */
export function limitedLog(write: (line: string) => void): (message: string) => void {
  let count = 0;
  function endPeriod() {
    if (count > MOST_LINES) write(`${count - MOST_LINES} more messages were left out`);
    count = 0;
  }
  return (message) => {
    if (count === 0) setTimeout(endPeriod, PERIOD_MILLIS).unref();
    if (++count <= MOST_LINES) write(message.slice(0, LONGEST).replace(/[^\P{Cc}\n]/gu, ' '));
  };
}
