const pressureBytes = 2 ** 27;

/**
 * Each frame leaves browser objects that only a full garbage collection frees, and V8 puts off its first one until
 * 60 MB of them have piled up. A large buffer brings it forward, and takes no real memory as long as it is untouched.
 */
export function inviteCollection(): ArrayBuffer {
  return new ArrayBuffer(pressureBytes);
}
