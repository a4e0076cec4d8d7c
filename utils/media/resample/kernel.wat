;; The inner loops of shrink.ts. Pixels are 4 bytes. Weights are 16-bit, sum to 2^14, and are taken two at a time.
(module
  (import "host" "memory" (memory 1))

  ;; Writes the weighted sum of the rows that begin at $source, 16 bytes at a time.
  (func (export "mixRows")
    (param $source i32) (param $rowBytes i32) (param $weights i32) (param $weightBytes i32) (param $target i32)
    (local $x i32) (local $at i32) (local $w i32) (local $pair v128) (local $upper v128) (local $lower v128)
    (local $mixed v128) (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (loop $columns
      ;; Starting from a half makes the last shift round.
      (local.set $a (local.tee $b (local.tee $c (local.tee $d (v128.const i32x4 8192 8192 8192 8192)))))
      (local.set $at (i32.add (local.get $source) (local.get $x)))
      (local.set $w (i32.const 0))
      (loop $rows
        (local.set $pair (v128.load32_splat (i32.add (local.get $weights) (local.get $w))))
        (local.set $upper (v128.load (local.get $at)))
        (local.set $lower (v128.load (i32.add (local.get $at) (local.get $rowBytes))))

        (local.set $mixed (i8x16.shuffle 0 16 1 17 2 18 3 19 4 20 5 21 6 22 7 23 (local.get $upper) (local.get $lower)))
        (local.set $a (i32x4.add (local.get $a)
          (i32x4.dot_i16x8_s (i16x8.extend_low_i8x16_u (local.get $mixed)) (local.get $pair))))
        (local.set $b (i32x4.add (local.get $b)
          (i32x4.dot_i16x8_s (i16x8.extend_high_i8x16_u (local.get $mixed)) (local.get $pair))))

        (local.set $mixed
          (i8x16.shuffle 8 24 9 25 10 26 11 27 12 28 13 29 14 30 15 31 (local.get $upper) (local.get $lower)))
        (local.set $c (i32x4.add (local.get $c)
          (i32x4.dot_i16x8_s (i16x8.extend_low_i8x16_u (local.get $mixed)) (local.get $pair))))
        (local.set $d (i32x4.add (local.get $d)
          (i32x4.dot_i16x8_s (i16x8.extend_high_i8x16_u (local.get $mixed)) (local.get $pair))))

        (local.set $at (i32.add (local.get $at) (i32.shl (local.get $rowBytes) (i32.const 1))))
        (br_if $rows (i32.lt_u (local.tee $w (i32.add (local.get $w) (i32.const 4))) (local.get $weightBytes))))

      (v128.store (i32.add (local.get $target) (local.get $x))
        (i8x16.narrow_i16x8_u
          (i16x8.narrow_i32x4_s
            (i32x4.shr_s (local.get $a) (i32.const 14)) (i32x4.shr_s (local.get $b) (i32.const 14)))
          (i16x8.narrow_i32x4_s
            (i32x4.shr_s (local.get $c) (i32.const 14)) (i32x4.shr_s (local.get $d) (i32.const 14)))))
      (br_if $columns (i32.lt_u (local.tee $x (i32.add (local.get $x) (i32.const 16))) (local.get $rowBytes)))))

  ;; Writes each pixel from $target to $end as a weighted sum of the pixels of $row, from its entry in $starts.
  (func (export "mixColumns")
    (param $row i32) (param $starts i32) (param $weights i32) (param $weightBytes i32) (param $target i32) (param $end i32)
    (local $at i32) (local $nextWeights i32) (local $sum v128) (local $byChannel v128)
    ;; Two pixels become red, red, green, green and so on, in 16 bits each. An index of -1 gives a zero.
    (local.set $byChannel (v128.const i8x16 0 -1 4 -1 1 -1 5 -1 2 -1 6 -1 3 -1 7 -1))
    (loop $pixels
      (local.set $sum (v128.const i32x4 8192 8192 8192 8192))
      (local.set $at (i32.add (local.get $row) (i32.shl (i32.load (local.get $starts)) (i32.const 2))))
      (local.set $nextWeights (i32.add (local.get $weights) (local.get $weightBytes)))
      (loop $pairs
        (local.set $sum (i32x4.add (local.get $sum)
          (i32x4.dot_i16x8_s
            (i8x16.swizzle (v128.load64_zero (local.get $at)) (local.get $byChannel))
            (v128.load32_splat (local.get $weights)))))
        (local.set $at (i32.add (local.get $at) (i32.const 8)))
        (br_if $pairs
          (i32.lt_u (local.tee $weights (i32.add (local.get $weights) (i32.const 4))) (local.get $nextWeights))))

      (local.set $sum (i32x4.shr_s (local.get $sum) (i32.const 14)))
      (local.set $sum (i16x8.narrow_i32x4_s (local.get $sum) (local.get $sum)))
      (v128.store32_lane 0 (local.get $target) (i8x16.narrow_i16x8_u (local.get $sum) (local.get $sum)))
      (local.set $starts (i32.add (local.get $starts) (i32.const 4)))
      (br_if $pixels (i32.lt_u (local.tee $target (i32.add (local.get $target) (i32.const 4))) (local.get $end))))))
