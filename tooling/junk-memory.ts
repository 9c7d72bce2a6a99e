// Has `allocate` fill every array with junk, as uncleared memory may be, however small the array.
Object.assign(globalThis, { [Symbol.for("harpstring.junk")]: true });
