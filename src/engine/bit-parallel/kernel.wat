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
        (i32.lt_u (local.tee $group (i32.add (local.get $group) (i32.const 64))) (local.get $last)))))

  ;; Lemma 4: moves the marks in the places from $start to $end, for the rounds from $round to $to. The 32
  ;; rounds of a word of $flags are taken together, and that word is inverted where $side is -1.
  ;;
  ;; At $list are the stake, the number of marks, and the marks, foremost first. Each word of rounds adds the
  ;; recurrence's time to a budget, which never exceeds the time spent by more than the stake. No word is begun
  ;; over budget. Returns the round reached, rounded up to a word, and leaves the time spent in place of the stake.
  ;;
  ;; A round's mask is at $masks + $stride * $ids[round]. The $summary has a bit for every 8 bytes of the masks.
  (func (export "moveMarks") (param $list i32) (param $summary i32) (param $masks i32) (param $stride i32)
    (param $ids i32) (param $flags i32) (param $side i32) (param $start i32) (param $end i32)
    (param $round i32) (param $to i32) (result i32)
    (local $budget i32) (local $spent i32) (local $in i32) (local $out i32)
    (local $mask i32) (local $at i32) (local $bits i64)
    (local $last i32) (local $read i32) (local $write i32) (local $old i32) (local $new i32) (local $ahead i32)

    (local.set $budget (i32.load (local.get $list)))
    (local.set $last (i32.add (local.get $list) (i32.shl (i32.load offset=4 (local.get $list)) (i32.const 2))))
    (local.set $flags (i32.add (local.get $flags) (i32.shr_u (local.get $round) (i32.const 3))))
    (loop $word
      (local.set $in (i32.xor (i32.load (local.get $flags)) (local.get $side)))
      (local.set $out (local.get $side))
      (block $done (loop $rounds
        ;; Without marks, nothing happens until the next flag.
        (if (i32.eq (local.get $last) (local.get $list)) (then
          (br_if $done (i32.eqz (local.tee $new (i32.shr_u (local.get $in) (local.get $round)))))
          (local.set $round (i32.add (local.get $round) (i32.ctz (local.get $new))))))
        (br_if $done (i32.ge_u (local.get $round) (local.get $to)))
        ;; A flag starts a mark before the track.
        (i32.store offset=8 (local.get $last) (i32.sub (local.get $start) (i32.const 1)))
        (local.set $last (i32.add (local.get $last)
          (i32.shl (i32.and (i32.shr_u (local.get $in) (local.get $round)) (i32.const 1)) (i32.const 2))))
        ;; A move costs as much as 24 words of the recurrence, and so does the round itself.
        (local.set $spent (i32.add (local.get $spent)
          (i32.mul (i32.add (i32.const 4) (i32.sub (local.get $last) (local.get $list))) (i32.const 6))))
        (local.set $mask (i32.add (local.get $masks) (i32.mul (local.get $stride)
          (i32.load16_u (i32.add (local.get $ids) (i32.shl (local.get $round) (i32.const 1)))))))

        (local.set $ahead (local.get $end))
        (local.set $read (local.tee $write (local.get $list)))
        (loop $marks
          (local.set $new (i32.add (local.tee $old (i32.load offset=8 (local.get $read))) (i32.const 1)))
          (local.set $at (i32.add (local.get $mask) (i32.shr_u (local.get $new) (i32.const 3))))
          (local.set $bits (i64.shr_u (i64.load (local.get $at))
            (i64.extend_i32_u (i32.and (local.get $new) (i32.const 7)))))
          (if (i64.eqz (local.get $bits)) (then
            ;; The symbol is not near. A look at the summary covers the next 56 times 8 bytes.
            (local.set $at (i32.and (i32.add (local.get $at) (i32.const 8)) (i32.const -8)))
            (loop $look
              (local.set $bits (i64.ctz (i64.or (i64.const 0x100_0000_0000_0000) (i64.shr_u
                (i64.load (i32.add (local.get $summary) (i32.shr_u (local.get $at) (i32.const 6))))
                (i64.extend_i32_u (i32.and (i32.shr_u (local.get $at) (i32.const 3)) (i32.const 7)))))))
              (local.set $at (i32.add (local.get $at) (i32.shl (i32.wrap_i64 (local.get $bits)) (i32.const 3))))
              (local.set $new (i32.shl (i32.sub (local.get $at) (local.get $mask)) (i32.const 3)))
              (if (i64.eq (local.get $bits) (i64.const 56))
                (then (br_if $look (i32.lt_u (local.get $new) (local.get $ahead))))))
            (local.set $bits (i64.load (local.get $at)))))
          (local.set $new (i32.add (local.get $new) (i32.wrap_i64 (i64.ctz (local.get $bits)))))
          (local.set $new (select (local.get $new) (local.get $ahead) (i32.lt_u (local.get $new) (local.get $ahead))))
          ;; A mark at the end of the track has left, and the next takes its place in the list.
          (i32.store offset=8 (local.get $write) (local.get $new))
          (local.set $write (i32.add (local.get $write)
            (i32.shl (i32.ne (local.get $new) (local.get $end)) (i32.const 2))))
          (local.set $ahead (local.get $old))
          (br_if $marks (i32.ne (local.tee $read (i32.add (local.get $read) (i32.const 4))) (local.get $last))))

        (local.set $out (i32.xor (local.get $out)
          (i32.shl (i32.ne (local.get $write) (local.get $last)) (local.get $round))))
        (local.set $last (local.get $write))
        (br_if $done (i32.eq (i32.and (local.get $round) (i32.const 31)) (i32.const 31)))
        (local.set $round (i32.add (local.get $round) (i32.const 1)))
        (br $rounds)))

      (i32.store (local.get $flags) (local.get $out))
      (local.set $flags (i32.add (local.get $flags) (i32.const 4)))
      (local.set $round (i32.add (i32.or (local.get $round) (i32.const 31)) (i32.const 1)))
      (local.set $budget (i32.add (local.get $budget) (i32.sub (local.get $end) (local.get $start))))
      (local.set $new (i32.add (local.get $spent) (i32.load (local.get $list))))
      (local.set $budget (select (local.get $budget) (local.get $new) (i32.lt_u (local.get $budget) (local.get $new))))
      (br_if $word
        (i32.and (i32.lt_u (local.get $round) (local.get $to)) (i32.le_u (local.get $spent) (local.get $budget)))))
    (i32.store (local.get $list) (local.get $spent))
    (i32.store offset=4 (local.get $list) (i32.shr_u (i32.sub (local.get $last) (local.get $list)) (i32.const 2)))
    (local.get $round)))
