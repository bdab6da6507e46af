# Twenty closed-form clauses for the benchmark. They resemble a code's but are none; Clauses.cs has the same ones.
- clause: 1/names
  cites: Benchmark
  title: Short names
  for: beam
  let:
    b: section.b
    h: section.h
    fc: concrete.fc
    As: first(bars).area
    d: first(bars).depth
    fy: first(bars).steel.fy
    Av: stirrups.area
    s: stirrups.spacing
    n: first(frp.flexure).plies
    tf: first(frp.flexure).system.tf
    Ef: first(frp.flexure).system.Ef
  examples: [{from: Stated, given: {section.b: 1 m}, then: {b: 1 m}}]
- &check
  clause: 1/flexure
  cites: Benchmark
  title: A check
  for: each demand of beam
  topic: general
  examples: [{from: Stated, then: {verdict: missing-data}}]
  require: abs(M) <= 0.9 * As * fy * (d - As * fy / (1.7 * fc * b))
- <<: *check
  clause: 1/flexure-with-frp
  require: abs(M) <= 0.9 * (As * fy * 0.9 * d + 0.85 * n * tf * b * Ef * 0.004 * 0.9 * h)
- <<: *check
  clause: 1/debonding
  require: abs(M) / (0.9 * h * (As * 200000 MPa + n * tf * b * Ef)) <= 0.41 * sqrt(fc[MPa] / (n * Ef[MPa] * tf[mm]))
- <<: *check
  clause: 1/steel-stress
  require: 0.7 * abs(M) / (As * 0.875 * d) <= 0.8 * fy
- <<: *check
  clause: 1/concrete-stress
  require: 0.7 * abs(M) / (0.16 * b * d * d) <= 0.45 * fc
- <<: *check
  clause: 1/cracking
  require: 0.2 * abs(M) <= 0.62 MPa * sqrt(fc[MPa]) * b * h * h / 6
- <<: *check
  clause: 1/concrete-shear
  require: abs(V) <= 0.75 * 0.17 MPa * sqrt(fc[MPa]) * b * d
- <<: *check
  clause: 1/stirrup-shear
  require: abs(V) <= 0.75 * (0.17 MPa * sqrt(fc[MPa]) * b * d + Av * fy * d / s)
- <<: *check
  clause: 1/wrapped-shear
  require: abs(V) <= 0.75 * (0.17 MPa * sqrt(fc[MPa]) * b * d + Av * fy * d / s + 0.95 * 2 * n * tf * Ef * 0.004 * d)
- <<: *check
  clause: 1/shear-cap
  require: abs(V) <= 0.75 * 0.83 MPa * sqrt(fc[MPa]) * b * d
- <<: *check
  clause: 1/shear-with-axial
  require: abs(V) <= 0.75 * (1 + P / (14 MPa * b * h)) * 0.17 MPa * sqrt(fc[MPa]) * b * d + Av * fy * d / s
- <<: *check
  clause: 1/shear-friction
  require: abs(V) <= 0.75 * 0.6 * (As * fy + P)
- <<: *check
  clause: 1/axial
  require: P <= 0.52 * (0.85 * fc * (b * h - As) + fy * As)
- <<: *check
  clause: 1/axial-as-beam
  require: P <= 0.1 * fc * b * h
- <<: *check
  clause: 1/interaction
  require: P / (0.55 * fc * b * h) + abs(M) / (0.8 * As * fy * d) <= 1
- <<: *check
  clause: 1/eccentricity
  require: abs(M) <= 4 * h * P + 0.5 * As * fy * d
- <<: *check
  clause: 1/tension-shift
  require: abs(M) / (0.9 * d) + abs(V) / 2 <= As * fy
- <<: *check
  clause: 1/bond
  require: abs(V) / (0.9 * d * b) <= min(0.2 MPa * sqrt(fc[MPa]), 1.2 MPa)
- <<: *check
  clause: 1/anchorage
  require: abs(V) <= 0.67 * 0.17 MPa * sqrt(fc[MPa]) * b * d + 2 * n * tf * Ef * 0.001 * d
- <<: *check
  clause: 1/principal-stress
  require: sqrt((P / (b * h)) * (P / (b * h)) + 4 * (V / (b * h)) * (V / (b * h))) <= max(0.08 * fc, 2 MPa)
