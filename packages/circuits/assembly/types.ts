// AssemblyScript's version of src/kernels/types.ts. An array is the address of its first entry.

export type Int = i32;

@unmanaged
export class Ints {
  @inline
  @operator("[]")
  get(i: i32): i32 {
    return load<i32>(changetype<usize>(this) + (i << 2));
  }

  @inline
  @operator("[]=")
  set(i: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (i << 2), value);
  }
}

@unmanaged
export class Bytes {
  @inline
  @operator("[]")
  get(i: i32): i32 {
    return load<u8>(changetype<usize>(this) + i);
  }

  @inline
  @operator("[]=")
  set(i: i32, value: i32): void {
    store<u8>(changetype<usize>(this) + i, value);
  }
}
