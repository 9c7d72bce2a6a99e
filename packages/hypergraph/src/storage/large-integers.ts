// A label of the open-hypergraphs crate may hold a 64-bit integer, of which `JSON.parse` would lose digits.
// While it is here, such an integer is wrapped, as {"harpstring.integer":"18446744073709551615"}.

const isLarge = (token: string): boolean =>
  /^-?[1-9]\d{15,}$/.test(token) && !Number.isSafeInteger(Number(token));

export function wrapLargeIntegers(text: string): string {
  if (typeof text !== "string" || !/\d{16}/.test(text)) return text;
  let isInString = false;
  return text.replace(/\\.|"|[-\d][\d.eE+-]*/g, (token) => {
    if (token === '"') isInString = !isInString;
    return !isInString && isLarge(token) ? `{"harpstring.integer":"${token}"}` : token;
  });
}

/** Inside a JSON string a quote is escaped, so this finds nothing there. */
export function unwrapLargeIntegers(text: string): string {
  return text.replace(/\{"harpstring\.integer":"([-\d]+)"\}/g, (whole, digits: string) =>
    isLarge(digits) ? digits : whole,
  );
}
