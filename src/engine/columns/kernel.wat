;; The bit-parallel recurrence of band.ts in 128-bit vectors: u = v & mask; v = (v + u) | (v ^ u).
;;
;; A tile of rows is cut into two stripes, one for each 64-bit lane, and a sweep down the stripes adds
;; four columns. The lower stripe needs the carries of the upper, so it lags by one sweep.
;;
;; The band lies at address 0. A column is 16 bytes: the address of its mask, and at 8 its carry, which
;; comes from the tile above and goes to the tile below. A group is four columns. The first and the
;; last group must have empty masks, since one lane is idle in the first sweep and in the last.
(module
  (import "engine" "memory" (memory 1))

  ;; Adds the groups from $group to $last. The stripes start $top bytes down, and are $height high.
  (func (export "addTile") (param $group i32) (param $last i32) (param $top i32) (param $height i32)
    (local $at i32) (local $end i32) (local $v v128) (local $u v128) (local $sum v128)
    (local $upper0 i32) (local $lower0 i32) (local $carry0 v128)
    (local $upper1 i32) (local $lower1 i32) (local $carry1 v128)
    (local $upper2 i32) (local $lower2 i32) (local $carry2 v128)
    (local $upper3 i32) (local $lower3 i32) (local $carry3 v128)

    (local.set $end (i32.add (local.get $top) (local.get $height)))
    (loop $sweep
      ;; Lane 1, the lower stripe, takes this group, and lane 0 the next.
      (local.set $lower0 (i32.add (i32.load offset=0 (local.get $group)) (local.get $height)))
      (local.set $upper0 (i32.load offset=64 (local.get $group)))
      (local.set $carry0 (v128.load64_lane offset=8 1 (local.get $group)
        (v128.load64_zero offset=72 (local.get $group))))
      (local.set $lower1 (i32.add (i32.load offset=16 (local.get $group)) (local.get $height)))
      (local.set $upper1 (i32.load offset=80 (local.get $group)))
      (local.set $carry1 (v128.load64_lane offset=24 1 (local.get $group)
        (v128.load64_zero offset=88 (local.get $group))))
      (local.set $lower2 (i32.add (i32.load offset=32 (local.get $group)) (local.get $height)))
      (local.set $upper2 (i32.load offset=96 (local.get $group)))
      (local.set $carry2 (v128.load64_lane offset=40 1 (local.get $group)
        (v128.load64_zero offset=104 (local.get $group))))
      (local.set $lower3 (i32.add (i32.load offset=48 (local.get $group)) (local.get $height)))
      (local.set $upper3 (i32.load offset=112 (local.get $group)))
      (local.set $carry3 (v128.load64_lane offset=56 1 (local.get $group)
        (v128.load64_zero offset=120 (local.get $group))))

      (local.set $at (local.get $top))
      (loop $word
        (local.set $v (v128.load64_lane 1 (i32.add (local.get $height) (local.get $at))
          (v128.load64_zero (local.get $at))))

        (local.set $u (v128.and (local.get $v)
          (v128.load64_lane 1 (i32.add (local.get $lower0) (local.get $at))
            (v128.load64_zero (i32.add (local.get $upper0) (local.get $at))))))
        (local.set $sum (i64x2.add (i64x2.add (local.get $v) (local.get $u)) (local.get $carry0)))
        (local.set $carry0 (i64x2.shr_u
          (v128.or (local.get $u) (v128.andnot (local.get $v) (local.get $sum))) (i32.const 63)))
        (local.set $v (v128.or (local.get $sum) (v128.xor (local.get $v) (local.get $u))))

        (local.set $u (v128.and (local.get $v)
          (v128.load64_lane 1 (i32.add (local.get $lower1) (local.get $at))
            (v128.load64_zero (i32.add (local.get $upper1) (local.get $at))))))
        (local.set $sum (i64x2.add (i64x2.add (local.get $v) (local.get $u)) (local.get $carry1)))
        (local.set $carry1 (i64x2.shr_u
          (v128.or (local.get $u) (v128.andnot (local.get $v) (local.get $sum))) (i32.const 63)))
        (local.set $v (v128.or (local.get $sum) (v128.xor (local.get $v) (local.get $u))))

        (local.set $u (v128.and (local.get $v)
          (v128.load64_lane 1 (i32.add (local.get $lower2) (local.get $at))
            (v128.load64_zero (i32.add (local.get $upper2) (local.get $at))))))
        (local.set $sum (i64x2.add (i64x2.add (local.get $v) (local.get $u)) (local.get $carry2)))
        (local.set $carry2 (i64x2.shr_u
          (v128.or (local.get $u) (v128.andnot (local.get $v) (local.get $sum))) (i32.const 63)))
        (local.set $v (v128.or (local.get $sum) (v128.xor (local.get $v) (local.get $u))))

        (local.set $u (v128.and (local.get $v)
          (v128.load64_lane 1 (i32.add (local.get $lower3) (local.get $at))
            (v128.load64_zero (i32.add (local.get $upper3) (local.get $at))))))
        (local.set $sum (i64x2.add (i64x2.add (local.get $v) (local.get $u)) (local.get $carry3)))
        (local.set $carry3 (i64x2.shr_u
          (v128.or (local.get $u) (v128.andnot (local.get $v) (local.get $sum))) (i32.const 63)))
        (local.set $v (v128.or (local.get $sum) (v128.xor (local.get $v) (local.get $u))))

        (v128.store64_lane 0 (local.get $at) (local.get $v))
        (v128.store64_lane 1 (i32.add (local.get $height) (local.get $at)) (local.get $v))
        (br_if $word
          (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))

      (v128.store64_lane offset=8 1 (local.get $group) (local.get $carry0))
      (v128.store64_lane offset=72 0 (local.get $group) (local.get $carry0))
      (v128.store64_lane offset=24 1 (local.get $group) (local.get $carry1))
      (v128.store64_lane offset=88 0 (local.get $group) (local.get $carry1))
      (v128.store64_lane offset=40 1 (local.get $group) (local.get $carry2))
      (v128.store64_lane offset=104 0 (local.get $group) (local.get $carry2))
      (v128.store64_lane offset=56 1 (local.get $group) (local.get $carry3))
      (v128.store64_lane offset=120 0 (local.get $group) (local.get $carry3))
      (br_if $sweep
        (i32.lt_u (local.tee $group (i32.add (local.get $group) (i32.const 64))) (local.get $last))))))
