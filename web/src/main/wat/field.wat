;; The sums of JavaDropSums.java, for four points at a time. The operations and their order are the same as there.
;; `scripts/generate wasm` assembles this file into site/field.wasm, and site/field.js fills the memory. It holds three
;; rows of 2,048 floats for the points' x, y and z, three more rows for the results, and then the drops.
(module
  (memory (export "memory") 2)

  ;; The functions take the number of bytes in use in a row, and in the drops. There must be at least one drop.
  (func (export "values") (param $rowBytes i32) (param $dropBytes i32)
    (local $point i32) (local $drop i32)
    (local $x v128) (local $y v128) (local $z v128) (local $dx v128) (local $dy v128) (local $dz v128) (local $sum v128)
    (loop $points
      (local.set $x (v128.load offset=0 (local.get $point)))
      (local.set $y (v128.load offset=8192 (local.get $point)))
      (local.set $z (v128.load offset=16384 (local.get $point)))
      (local.set $sum (v128.const f32x4 0 0 0 0))
      (local.set $drop (i32.const 0))
      (loop $drops
        (local.set $dx (f32x4.sub (local.get $x) (v128.load32_splat offset=49152 (local.get $drop))))
        (local.set $dy (f32x4.sub (local.get $y) (v128.load32_splat offset=49156 (local.get $drop))))
        (local.set $dz (f32x4.sub (local.get $z) (v128.load32_splat offset=49160 (local.get $drop))))
        (local.set $sum (f32x4.add (local.get $sum) (f32x4.div
          (v128.load32_splat offset=49164 (local.get $drop))
          (f32x4.add
            (f32x4.add (f32x4.mul (local.get $dx) (local.get $dx)) (f32x4.mul (local.get $dy) (local.get $dy)))
            (f32x4.mul (local.get $dz) (local.get $dz))))))
        (br_if $drops (i32.lt_u (local.tee $drop (i32.add (local.get $drop) (i32.const 16))) (local.get $dropBytes))))
      (v128.store offset=24576 (local.get $point) (local.get $sum))
      (br_if $points (i32.lt_u (local.tee $point (i32.add (local.get $point) (i32.const 16))) (local.get $rowBytes)))))

  (func (export "gradients") (param $rowBytes i32) (param $dropBytes i32)
    (local $point i32) (local $drop i32)
    (local $dx v128) (local $dy v128) (local $dz v128) (local $squared v128) (local $slope v128)
    (local $sumX v128) (local $sumY v128) (local $sumZ v128)
    (loop $points
      (local.set $sumX (local.tee $sumY (local.tee $sumZ (v128.const f32x4 0 0 0 0))))
      (local.set $drop (i32.const 0))
      (loop $drops
        (local.set $dx (f32x4.sub (v128.load offset=0 (local.get $point)) (v128.load32_splat offset=49152 (local.get $drop))))
        (local.set $dy (f32x4.sub (v128.load offset=8192 (local.get $point)) (v128.load32_splat offset=49156 (local.get $drop))))
        (local.set $dz (f32x4.sub (v128.load offset=16384 (local.get $point)) (v128.load32_splat offset=49160 (local.get $drop))))
        (local.set $squared (f32x4.add
          (f32x4.add (f32x4.mul (local.get $dx) (local.get $dx)) (f32x4.mul (local.get $dy) (local.get $dy)))
          (f32x4.mul (local.get $dz) (local.get $dz))))
        (local.set $slope (f32x4.div
          (f32x4.mul (v128.const f32x4 -2 -2 -2 -2) (v128.load32_splat offset=49164 (local.get $drop)))
          (f32x4.mul (local.get $squared) (local.get $squared))))
        (local.set $sumX (f32x4.add (local.get $sumX) (f32x4.mul (local.get $slope) (local.get $dx))))
        (local.set $sumY (f32x4.add (local.get $sumY) (f32x4.mul (local.get $slope) (local.get $dy))))
        (local.set $sumZ (f32x4.add (local.get $sumZ) (f32x4.mul (local.get $slope) (local.get $dz))))
        (br_if $drops (i32.lt_u (local.tee $drop (i32.add (local.get $drop) (i32.const 16))) (local.get $dropBytes))))
      (v128.store offset=24576 (local.get $point) (local.get $sumX))
      (v128.store offset=32768 (local.get $point) (local.get $sumY))
      (v128.store offset=40960 (local.get $point) (local.get $sumZ))
      (br_if $points (i32.lt_u (local.tee $point (i32.add (local.get $point) (i32.const 16))) (local.get $rowBytes)))))

  ;; A box's second corner is in the rows for the results, and its sum replaces the x of that corner.
  (func (export "overGaps") (param $rowBytes i32) (param $dropBytes i32)
    (local $point i32) (local $drop i32)
    (local $centre v128) (local $dx v128) (local $dy v128) (local $dz v128) (local $sum v128)
    (loop $points
      (local.set $sum (v128.const f32x4 0 0 0 0))
      (local.set $drop (i32.const 0))
      (loop $drops
        (local.set $centre (v128.load32_splat offset=49152 (local.get $drop)))
        (local.set $dx (f32x4.pmax (v128.const f32x4 0 0 0 0) (f32x4.pmax
          (f32x4.sub (v128.load offset=0 (local.get $point)) (local.get $centre))
          (f32x4.sub (local.get $centre) (v128.load offset=24576 (local.get $point))))))
        (local.set $centre (v128.load32_splat offset=49156 (local.get $drop)))
        (local.set $dy (f32x4.pmax (v128.const f32x4 0 0 0 0) (f32x4.pmax
          (f32x4.sub (v128.load offset=8192 (local.get $point)) (local.get $centre))
          (f32x4.sub (local.get $centre) (v128.load offset=32768 (local.get $point))))))
        (local.set $centre (v128.load32_splat offset=49160 (local.get $drop)))
        (local.set $dz (f32x4.pmax (v128.const f32x4 0 0 0 0) (f32x4.pmax
          (f32x4.sub (v128.load offset=16384 (local.get $point)) (local.get $centre))
          (f32x4.sub (local.get $centre) (v128.load offset=40960 (local.get $point))))))
        (local.set $sum (f32x4.add (local.get $sum) (f32x4.div
          (v128.load32_splat offset=49164 (local.get $drop))
          (f32x4.add
            (f32x4.add (f32x4.mul (local.get $dx) (local.get $dx)) (f32x4.mul (local.get $dy) (local.get $dy)))
            (f32x4.mul (local.get $dz) (local.get $dz))))))
        (br_if $drops (i32.lt_u (local.tee $drop (i32.add (local.get $drop) (i32.const 16))) (local.get $dropBytes))))
      (v128.store offset=24576 (local.get $point) (local.get $sum))
      (br_if $points (i32.lt_u (local.tee $point (i32.add (local.get $point) (i32.const 16))) (local.get $rowBytes))))))
