- clause: 4.3.1/tensile-properties
  cites: 4.3.1; example 15.1
  title: {en: Tensile properties of an FRP system, es: Propiedades a tracción de un sistema de FRP}
  for: [beam, column]
  note:
    en: A value that the material does not give comes from its coupons. The standard deviation is that of a sample.
    es: Un valor que el material no declara se obtiene de sus probetas. La desviación estándar es la muestral.
  let:
    coupon_stress(m [frp], t [coupon]): {is: "t.load / (if m.form == 'nsm' then m.area else t.plies * m.tf * t.width)", symbol: f_t}
    mean_stress(m [frp]): {is: "mean(coupon_stress(m, t) for t in m.coupons)", symbol: f_mean}
    stress_scatter(m [frp], average [MPa]):
      symbol: sigma_f
      is: sqrt(sum((coupon_stress(m, t) - average)^2 for t in m.coupons) / (count(m.coupons) - 1))
    mean_strain(m [frp]): {is: mean(t.strain for t in m.coupons), symbol: eps_mean}
    strain_scatter(m [frp], average):
      symbol: sigma_eps
      is: sqrt(sum((t.strain - average)^2 for t in m.coupons) / (count(m.coupons) - 1))
    tested_strength(m [frp]): {is: "max(0, mean_stress(m) - 3 * stress_scatter(m, mean_stress(m)))", symbol: f_tested}
    tested_strain(m [frp]): {is: "max(0, mean_strain(m) - 3 * strain_scatter(m, mean_strain(m)))", symbol: eps_tested}
    tested_modulus(m [frp]): {is: mean(t.modulus for t in m.coupons), symbol: E_tested}
    system_strength(m [frp]): {is: if has(m.ffu) or not has(m.coupons) then m.ffu else tested_strength(m), symbol: "f*_fu"}
    system_strain(m [frp]): {is: if has(m.eps_fu) or not has(m.coupons) then m.eps_fu else tested_strain(m), symbol: "eps*_fu"}
    system_modulus(m [frp]): {is: if has(m.Ef) or not has(m.coupons) then m.Ef else tested_modulus(m), symbol: E_f}
  examples:
    - from: Computed independently; 0.95 of the mean less three deviations
      in: coupons.yaml
      then: {ffu: 3845.3 MPa, eps_fu: 0.016708, Ef: 230 GPa}

- clause: 4.3.1/coupon-strength
  cites: 4.3.1; example 15.1
  title: {en: Strength from coupon tests, es: Resistencia según ensayos de probetas}
  for: [each frp_system of beam, each frp_system of column]
  when: has(coupons)
  let:
    ffu_mean: {is: mean_stress(value), means: {en: mean strength on the area that tf gives, es: resistencia media sobre el área que da tf}}
    ffu_deviation: {is: "stress_scatter(value, ffu_mean)", means: {en: standard deviation of the strength, es: desviación estándar de la resistencia}}
    ffu_tested: {is: tested_strength(value), means: {en: mean strength less three deviations, es: resistencia media menos tres desviaciones}}
  examples:
    - {from: "ACI 440.2R-08, 15.1, net-fibre area", in: coupons.yaml, then: {ffu_mean: 650 ksi ± 1%}}
    - {from: Computed independently from Table 15.1, in: coupons.yaml, then: {ffu_deviation: 22.26 ksi, ffu_tested: 587.06 ksi}}

- clause: 15.1/gross-laminate
  cites: Example 15.1
  title: {en: Coupon strength on the gross laminate, es: Resistencia de las probetas sobre el laminado bruto}
  for: [each frp_system of beam, each frp_system of column]
  when: has(coupons) and form != 'nsm'
  let:
    ffu_mean_gross:
      is: mean(t.load for t in coupons) / mean(t.thickness * t.width for t in coupons)
      means: {en: mean strength on the cured thickness, es: resistencia media sobre el espesor curado}
    p_fu_mean: {is: mean(t.load / t.width for t in coupons), means: {en: mean strength of a coupon per unit width, es: resistencia media de la probeta por unidad de ancho}}
  examples:
    - {from: "ACI 440.2R-08, 15.1, which rounds both down", in: coupons.yaml, then: {ffu_mean_gross: 140 ksi ± 1.5%, p_fu_mean: 8.4 kip/in ± 1.5%}}

- clause: 4.3.1/coupon-tests
  cites: 4.3.1
  title: {en: Coupon tests of the FRP, es: Ensayos de probetas del FRP}
  for: [each frp_system of beam, each frp_system of column]
  topic: general
  when: has(coupons)
  require:
    - that: count(coupons) >= 20
      because:
        en: The statistics need at least 20 coupons. Test more, or leave them out and give the manufacturer's values.
        es: La estadística requiere al menos 20 probetas. Ensaye más, o retírelas y dé los valores del fabricante.
    - if: has(ffu)
      that: ffu <= ffu_tested
      because:
        en: The strength given is above the coupons' mean less three deviations. Lower it, or leave it out to use theirs.
        es: La resistencia declarada supera la media de las probetas menos tres desviaciones. Redúzcala u omítala para usar la de estas.
    - if: has(eps_fu) and any(has(t.strain) for t in coupons)
      that: eps_fu <= tested_strain(value)
      because:
        en: The rupture strain given is above the coupons' mean less three deviations. Lower it, or leave it out to use theirs.
        es: La deformación de rotura declarada supera la media de las probetas menos tres desviaciones. Redúzcala u omítala para usar la de estas.
    - if: has(Ef) and any(has(t.modulus) for t in coupons)
      that: Ef <= max(t.modulus for t in coupons)
      otherwise: review
      because:
        en: The modulus given is above that of every coupon. Check that both refer to the same thickness.
        es: El módulo declarado supera el de todas las probetas. Verifique que ambos se refieran al mismo espesor.
  examples:
    - {from: "Computed, 250 against 232", in: coupons.yaml, subject: twenty, with: {materials: {Twenty: {Ef: 250 GPa}}}, then: {verdict: review}}
    - {from: "ACI 440.2R-08, 15.1, which has only five", in: coupons.yaml, then: {verdict: fail, utilization: 4}}
    - {from: "Computed independently, 580 against 592.6", in: coupons.yaml, subject: twenty, with: {materials: {Twenty: {ffu: 580 ksi}}}, then: {verdict: pass}}
    - {from: "Computed independently, 650 against 592.6", in: coupons.yaml, subject: twenty, with: {materials: {Twenty: {ffu: 650 ksi}}}, then: {verdict: fail, utilization: 1.0969}}
    - {from: "Computed independently, 0.02 against 0.01775", in: coupons.yaml, subject: twenty, with: {materials: {Twenty: {eps_fu: 0.02}}}, then: {verdict: fail, utilization: 1.1266}}

- clause: 15.2/properties-per-width
  cites: Example 15.2
  title: {en: Strength and stiffness of a ply, es: Resistencia y rigidez de una capa}
  for: [each frp_system of beam, each frp_system of column]
  when: form != 'nsm'
  let:
    p_fu: {is: system_strength(value) * tf, means: {en: strength of a ply per unit width, es: resistencia de una capa por unidad de ancho}}
    k_f: {is: system_modulus(value) * tf, means: {en: stiffness of a ply per unit width, es: rigidez de una capa por unidad de ancho}}
  examples:
    - {from: "ACI 440.2R-08, 15.2, system A", in: coupons.yaml, subject: plate, with: {frp: {flexure: [{system: A, face: bottom}]}}, then: {p_fu: 7.15 kip/in, k_f: 429 kip/in}}

- clause: 15.2/comparison
  cites: Example 15.2
  title: {en: Comparison with another system, es: Comparación con otro sistema}
  for: [each frp_system of beam, each frp_system of column]
  when: form != 'nsm' and has(compare_with)
  note:
    en: Systems are to be compared by stiffness. Only a check of the member with the other system shows that it may replace this one.
    es: Los sistemas se comparan por su rigidez. Solo la verificación del elemento con el otro sistema demuestra que puede reemplazar a este.
  let:
    strength_ratio: {is: p_fu / (system_strength(compare_with) * compare_with.tf), means: {en: a ply's strength over that of the other system, es: resistencia de una capa sobre la del otro sistema}}
    stiffness_ratio: {is: k_f / (system_modulus(compare_with) * compare_with.tf), means: {en: a ply's stiffness over that of the other system, es: rigidez de una capa sobre la del otro sistema}}
    equivalent_plies: {is: ceil(stiffness_ratio), means: {en: plies of the other system that are as stiff as one of this, es: capas del otro sistema que igualan la rigidez de una de este}}
  examples:
    - from: ACI 440.2R-08, 15.2, step 3
      in: coupons.yaml
      subject: plate
      then: {p_fu: 19 kip/in, k_f: 1100 kip/in, strength_ratio: 2.66 ± 0.2%, stiffness_ratio: 2.56 ± 0.2%, equivalent_plies: 3}
