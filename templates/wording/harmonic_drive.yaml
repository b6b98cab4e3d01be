# The wave drive with a flexspline. What it shares with the ball drive is in wave.yaml.
roles:
  flexspline: {ru: гибкого колеса, en: of the flexspline}
  rigid: {ru: жёсткого колеса, en: of the rigid wheel}
  fixed: {symbol: "′", ru: неподвижной пары, en: of the fixed pair}
  generator: {ru: генератора, en: of the generator}
  input: {ru: входного вала, en: of the input shaft}

words:
  cam: {ru: кулачковый, en: cam}
  disc: {ru: дисковый, en: discs}
  roller: {ru: роликовый, en: rollers}
  hob: {ru: червячная фреза, en: hob}
  shaper: {ru: долбяк, en: shaper cutter}
  improved: {ru: улучшение, en: quenched and tempered}
  peened: {ru: улучшение и наклёп, en: tempered and peened}
  nitrided: {ru: улучшение и азотирование, en: tempered and nitrided}
  as-delivered: {ru: состояние поставки, en: as delivered}

values:
  scheme: {ru: схема передачи, en: scheme of the drive}
  P_out: {ru_symbol: "P_{вых}", symbol: P_out, ru: мощность на выходном валу, en: power at the output}
  T_out: {ru_symbol: "T_{вых}", symbol: T_out, ru: момент на выходном валу, en: torque at the output}
  generator: {ru: генератор волн, en: wave generator}
  steel: {ru: сталь гибкого колеса, en: steel of the flexspline}
  treatment: {ru: упрочнение гибкого колеса, en: treatment of the flexspline}
  tool: {ru: инструмент для зубьев гибкого колеса, en: tool for the flexspline's teeth}

  K: &K {symbol: K, ru: коэффициент кратности, en: multiple of the waves, ru_lead: Коэффициент кратности выбираем по передаточному числу, en_lead: The multiple of the waves follows the ratio}
  K_finer: {<<: *K, ru_lead: "Для снижения напряжений изгиба принимаем коэффициент кратности", en_lead: "To lower the bending stress, the multiple of the waves is taken as"}
  delta_z: {symbol: Δz, ru: разность чисел зубьев колёс, en: difference of the wheels' teeth, ru_lead: По условию сборки разность чисел зубьев кратна двум волнам деформации, en_lead: "For assembly, the teeth differ by a multiple of the two waves"}
  eta_bearing: {ru_symbol: "η_{п}", symbol: η_b, ru: КПД пары подшипников, en: efficiency of a pair of bearings, ru_lead: КПД пары подшипников, en_lead: The efficiency of a pair of bearings is}
  eta_plan: {symbol: η′, ru: предварительный КПД, en: planned efficiency, ru_lead: КПД при требуемом передаточном числе с учётом двух пар подшипников, en_lead: "At the wanted ratio, with two pairs of bearings, the efficiency is"}
  eta: {ru: КПД, en: efficiency, ru_lead: КПД с учётом двух пар подшипников, en_lead: With two pairs of bearings the efficiency is}
  eta_mesh: {symbol: η, ru: КПД, en: efficiency, ru_lead: КПД передачи без подшипников её валов, en_lead: "Without the bearings of its shafts, the efficiency is"}
  T1: &T1 {symbol: T_1, ru: момент на генераторе, en: torque on the generator, ru_lead: Момент на генераторе, en_lead: The torque on the generator is}
  T1_needed: *T1
  T2: {ru: момент на выходном валу, en: torque at the output, ru_lead: Расчётный момент на выходном валу, en_lead: The design torque at the output is}
  T2_actual: {ru_symbol: "T_{2ф}", symbol: "T_{2act}", ru: фактический момент на выходном валу, en: actual torque at the output, ru_lead: Фактический момент на выходном валу, en_lead: The actual torque at the output is}
  T_max: {ru: наибольший момент, en: peak torque, ru_lead: Наибольший момент при перегрузке, en_lead: The peak torque is}
  z_g: &z_g {symbol: z_g, ru: число зубьев гибкого колеса, en: teeth of the flexspline, ru_lead: Принимаем число зубьев гибкого колеса, en_lead: The flexspline's teeth are taken as}
  z_g_by_ratio: *z_g
  z_g_double: {<<: *z_g, ru_lead: "Число зубьев венца $g$ подбираем так, чтобы целые числа зубьев давали передаточное число, ближайшее к требуемому", en_lead: The teeth of the rim $g$ are chosen so that whole numbers give the nearest ratio}
  z_b: {ru: число зубьев жёсткого колеса, en: teeth of the rigid wheel, ru_lead: Число зубьев жёсткого колеса $b$, en_lead: The rigid wheel $b$ has the teeth}
  step_req: {symbol: Δ′, ru: расчётная разность чисел зубьев двух пар, en: needed step between the two pairs, ru_lead: Числа зубьев второй пары должны быть больше на, en_lead: The second pair needs more teeth by}
  step: {symbol: Δ, ru: разность чисел зубьев двух пар, en: step between the two pairs, ru_lead: Принимаем, en_lead: The step is taken as}
  z_b_fixed: {symbol: "z′_b", ru: число зубьев неподвижного колеса, en: teeth of the fixed wheel, ru_lead: Число зубьев неподвижного колеса $b′$, en_lead: The fixed wheel $b′$ has the teeth}
  z_g_fixed: {symbol: "z′_g", ru: число зубьев второго венца, en: teeth of the second rim, ru_lead: Число зубьев венца $g′$, en_lead: The rim $g′$ has the teeth}

  sigma_minus1: {symbol: "σ_{−1}", ru: предел выносливости, en: endurance limit, ru_lead: Предел выносливости стали гибкого колеса, en_lead: The endurance limit of the flexspline's steel is}
  sigma_OF: &sigma_OF {symbol: "σ_{OF}", ru: предел выносливости зубчатого венца, en: endurance limit of the toothed rim, ru_lead: Предел выносливости зубчатого венца, en_lead: The endurance limit of the toothed rim is}
  sigma_OF_unlisted: {<<: *sigma_OF, ru_lead: "Для неупрочнённого венца предел выносливости не приведён, поэтому с запасом принимаем", en_lead: "No limit is listed for an untreated rim, so on the safe side"}
  K_sigma: {symbol: k_σ, ru: коэффициент концентрации напряжений, en: stress concentration factor, ru_lead: Коэффициент концентрации напряжений у ножки зуба, en_lead: The stress concentration at a tooth's root is}
  S_sigma: {symbol: "S′_σ", ru: проектный коэффициент запаса, en: safety factor for sizing, ru_lead: Проектный коэффициент запаса, en_lead: The safety factor for sizing is}
  Y_z: {ru: коэффициент влияния зубьев, en: factor of the teeth, ru_lead: Коэффициент влияния зубьев на прочность венца, en_lead: The teeth weaken the rim by the factor}
  psi_hd: {ru: коэффициент толщины венца, en: thickness factor of the rim, ru_lead: Коэффициент толщины венца, en_lead: The rim's thickness factor is}
  psi_bd: {ru: коэффициент ширины венца, en: width factor of the rim, ru_lead: Коэффициент ширины венца, en_lead: The rim's width factor is}
  E: {ru: модуль упругости, en: modulus of elasticity, ru_lead: Модуль упругости стали в проектном расчёте, en_lead: "For sizing, the modulus of elasticity is"}
  sigma_spare: {ru_symbol: "σ_{р}", symbol: σ_r, ru: напряжение на передачу момента, en: stress left for the torque, ru_lead: За вычетом изгиба стенки на передачу момента остаётся напряжение, en_lead: "The wall's bending leaves for the torque the stress"}
  d_k_req: {ru_symbol: "d′_{к}", symbol: "d′_k", ru: расчётный внутренний диаметр гибкого колеса, en: estimated bore of the flexspline, ru_lead: Внутренний диаметр гибкого колеса оцениваем по формуле, en_lead: The flexspline's bore is estimated as}
  bearing: {ru: гибкий подшипник, en: flexible bearing, ru_lead: Принимаем гибкий подшипник по ГОСТ 23179-78, en_lead: The flexible bearing of GOST 23179-78 is}
  d_k: &d_k {ru_symbol: "d_{к}", symbol: d_k, ru: внутренний диаметр гибкого колеса, en: bore of the flexspline, ru_lead: Принимаем внутренний диаметр гибкого колеса, en_lead: The flexspline's bore is taken as}
  d_k_of_bearing: {<<: *d_k, ru_lead: Внутренний диаметр гибкого колеса равен наружному диаметру подшипника, en_lead: The flexspline's bore is the bearing's outer diameter}
  d_k_of_roots: {<<: *d_k, ru_lead: Внутренний диаметр гибкого колеса назначаем по диаметру впадин и расчётной толщине стенки, en_lead: The flexspline's bore follows from its roots and the derived wall}
  h1_req: &h1_req {symbol: "h′_1", ru: расчётная толщина стенки под венцом, en: derived wall under the rim, ru_lead: "Толщина стенки под венцом, дающая наибольший запас выносливости", en_lead: The wall under the rim that resists fatigue best is}
  h1_req_by_pitch: {<<: *h1_req, ru_lead: "Толщину стенки под венцом, дающую наибольший запас выносливости, находим, приравняв внутренний диаметр делительному", en_lead: "With the reference diameter standing for the bore, the wall that resists fatigue best is"}
  h3: {ru: толщина оболочки, en: thickness of the shell, ru_lead: Толщина оболочки за венцом, en_lead: The shell beyond the rim has the thickness}
  b_w: {ru: ширина зубчатого венца, en: width of the toothed rim, ru_lead: Ширина зубчатого венца, en_lead: The toothed rim has the width}
  m: {ru: модуль, en: module, ru_lead: Принимаем модуль, en_lead: The module is taken as}

  d_g: {ru: делительный диаметр гибкого колеса, en: reference diameter of the flexspline, ru_lead: Делительный диаметр гибкого колеса, en_lead: The flexspline's reference diameter is}
  d_b: {ru: делительный диаметр жёсткого колеса, en: reference diameter of the rigid wheel, ru_lead: Делительный диаметр жёсткого колеса, en_lead: The rigid wheel's reference diameter is}
  G: {ru: модуль сдвига, en: shear modulus, ru_lead: Модуль сдвига стали, en_lead: The shear modulus of steel is}
  j_star: &j_star {symbol: "j^*", ru: боковой зазор на входе в зацепление в долях модуля, en: "backlash at entry, in modules", ru_lead: "Боковой зазор на входе в зацепление, нужный при закручивании венца, в долях модуля", en_lead: "The backlash that the rim's twist needs at entry, in modules, is"}
  j_star_multiple: {<<: *j_star, ru_lead: "Боковой зазор на входе в зацепление в долях модуля принимаем не меньше рекомендуемого для средненагруженных передач", en_lead: "The backlash at entry, in modules, is no less than is recommended for a medium load"}
  delta0_star: &delta0_star {symbol: "δ_0^*", ru: радиальная деформация в долях модуля, en: "radial deformation, in modules", ru_lead: Радиальная деформация гибкого колеса в долях модуля, en_lead: "The flexspline's radial deformation, in modules, is"}
  delta0_multiple: {<<: *delta0_star, ru_lead: Радиальная деформация в долях модуля равна полуразности чисел зубьев, en_lead: "The radial deformation, in modules, is half the difference of the teeth"}
  h_d_star: &h_d_star {symbol: "h_d^*", ru: глубина захода в долях модуля, en: "depth of engagement, in modules", ru_lead: "Глубина захода зубьев в долях модуля, не более двух", en_lead: "The depth of engagement, in modules and at most two, is"}
  h_d_star_req: {<<: *h_d_star, symbol: "h_{d0}^*"}
  h_d_found: {<<: *h_d_star, ru_lead: Глубину захода в долях модуля принимаем по графику взаимного положения зубьев, en_lead: "The depth of engagement, in modules, is taken from the plot of the teeth's positions"}
  alpha_mean: {ru_symbol: "α_{ср}", symbol: α_m, ru: средний угол профиля, en: mean profile angle, ru_lead: "Средний угол профиля принимаем наименьшим, при котором смещение не ниже рекомендуемого, а зазор на входе в зацепление достаточен", en_lead: The mean profile angle is the least that gives a recommended shift and enough backlash at entry}
  delta0: {ru: радиальная деформация, en: radial deformation, ru_lead: Радиальная деформация, en_lead: The radial deformation is}
  h_d: {ru: глубина захода зубьев, en: depth of engagement, ru_lead: Глубина захода, en_lead: The depth of engagement is}
  x_g: &x_g {symbol: x_g, ru: коэффициент смещения гибкого колеса, en: shift of the flexspline, ru_lead: Коэффициент смещения гибкого колеса, en_lead: The flexspline's shift is}
  x_g_req: {<<: *x_g, symbol: "x′_g"}
  x_g_by_plot: {<<: *x_g, ru_lead: Этому углу соответствует коэффициент смещения гибкого колеса, en_lead: That angle needs the flexspline's shift}
  x_b: {ru: коэффициент смещения жёсткого колеса, en: shift of the rigid wheel, ru_lead: Коэффициент смещения жёсткого колеса, en_lead: The rigid wheel's shift is}
  alpha: {ru: угол профиля, en: profile angle, ru_lead: "Зубья эвольвентные; коэффициент высоты головки исходного контура равен единице, а угол профиля", en_lead: "The teeth are involute; the basic rack has an addendum of one module, and the profile angle"}
  c_star: {symbol: "c^*", ru: коэффициент радиального зазора, en: clearance factor, ru_lead: Коэффициент радиального зазора, en_lead: The clearance factor is}
  z0: {ru: число зубьев долбяка, en: teeth of the cutter, ru_lead: Внутренние зубья нарезаем долбяком с числом зубьев, en_lead: The internal teeth are shaped by a cutter with the teeth}
  d_a0: &d_a0 {symbol: "d_{a0}", ru: диаметр вершин долбяка, en: tip diameter of the cutter, ru_lead: Диаметр вершин долбяка, en_lead: The cutter's tip diameter is}
  d_a0_computed: *d_a0
  h_a0_star: {symbol: "h_{a0}^*", ru: коэффициент высоты головки долбяка, en: addendum factor of the cutter, ru_lead: Коэффициент высоты головки его зуба, en_lead: Its addendum factor is}
  x0: &x0 {symbol: x_0, ru: коэффициент смещения долбяка, en: shift of the cutter, ru_lead: Коэффициент смещения долбяка, en_lead: The cutter's shift is}
  x0_listed: *x0
  alpha_a0: {symbol: "α_{a0}", ru: угол профиля на вершине долбяка, en: profile angle at the cutter's tip, ru_lead: Угол профиля на вершине зуба долбяка, en_lead: The profile angle at the cutter's tip is}
  rho0: {ru: коэффициент высоты скругления зуба фрезы, en: height factor of the hob's rounding, ru_lead: Коэффициент высоты скруглённой части зуба фрезы, en_lead: The height factor of the hob's rounded tip is}
  alpha_w0: {symbol: "α_{w0}", ru: угол станочного зацепления, en: angle of the cutting mesh, ru_lead: "Угол станочного зацепления {{ of }} с долбяком", en_lead: "The angle of the cutting mesh {{ of }} is"}
  a_w0: {symbol: "a_{w0}", ru: станочное межосевое расстояние, en: centre distance of the cutting mesh, ru_lead: Станочное межосевое расстояние, en_lead: The centre distance of the cutting mesh is}
  alpha_l: {ru: угол профиля в граничной точке, en: profile angle at the form point, ru_lead: "Угол профиля в граничной точке {{ of }}", en_lead: "The profile angle at the form point {{ of }} is"}
  d_l: {ru: диаметр окружности граничных точек, en: form diameter, ru_lead: "Диаметр окружности граничных точек {{ of }}", en_lead: "The form diameter {{ of }} is"}
  d_fg: &d_fg {symbol: "d_{fg}", ru: диаметр впадин гибкого колеса, en: root diameter of the flexspline, ru_lead: Диаметр впадин гибкого колеса при нарезании фрезой, en_lead: "Hobbed, the flexspline's root diameter is"}
  d_fg_shaped: {<<: *d_fg, ru_lead: Диаметр впадин гибкого колеса при нарезании долбяком, en_lead: "Shaped, the flexspline's root diameter is"}
  d_ag:
    ru: диаметр вершин гибкого колеса
    en: tip diameter of the flexspline
    ru_lead: Диаметр вершин гибкого колеса должен давать глубину захода с радиальным зазором и при этом целиком на эвольвенте
    en_lead: The flexspline's tips must give the depth of engagement with a clearance, and wholly on the involute
  d_fb: {ru: диаметр впадин жёсткого колеса, en: root diameter of the rigid wheel, ru_lead: Диаметр впадин жёсткого колеса, en_lead: The rigid wheel's root diameter is}
  d_ab: {ru: диаметр вершин жёсткого колеса, en: tip diameter of the rigid wheel, ru_lead: Диаметр вершин жёсткого колеса, en_lead: The rigid wheel's tip diameter is}
  radial_gap: {ru_symbol: "C_{к}", symbol: C_k, ru: радиальный зазор по большой оси, en: radial gap on the long axis, ru_lead: Зазор между вершиной зуба гибкого колеса и впадиной жёсткого по большой оси генератора, en_lead: "On the generator's long axis, the gap between the flexspline's tip and the rigid wheel's root is"}
  h1: {ru: толщина стенки под венцом, en: wall under the rim, ru_lead: Фактическая толщина стенки под венцом, en_lead: The actual wall under the rim is}

  phi_entry: {ru_symbol: "φ_{вх}", symbol: φ_e, ru: угол входа в зацепление, en: angle of entry, ru_lead: "Вершины зубьев встречаются на угле от большой оси, равном", en_lead: The tips of the teeth meet at an angle from the long axis of}
  lag: {symbol: ϑ, ru: угловое отставание зуба, en: angular lag of the tooth, ru_lead: "От изгиба стенки зуб здесь отстаёт на угол, в радианах", en_lead: "The wall's bending makes the tooth lag there by an angle, in radians, of"}
  v_entry: {ru_symbol: "v_{вх}", symbol: v_e, ru: смещение вершины зуба от оси впадины, en: offset of the tip from the groove's axis, ru_lead: "С учётом разности шагов и наклона зуба, втрое большего отставания, его вершина смещена от оси впадины на", en_lead: "With the difference of the pitches, and the tooth's lean of three times the lag, its tip is off the groove's axis by"}
  alpha_ag: {ru: угол профиля на вершине зуба гибкого колеса, en: profile angle at the flexspline's tip, ru_lead: Угол профиля на вершине зуба гибкого колеса, en_lead: The profile angle at the flexspline's tip is}
  s_ag: {ru: толщина зуба гибкого колеса по вершине, en: thickness of the flexspline's tip, ru_lead: Толщина зуба по вершине, en_lead: The tip has the thickness}
  alpha_ab: {ru: угол профиля на вершине зуба жёсткого колеса, en: profile angle at the rigid wheel's tip, ru_lead: Угол профиля на вершине зуба жёсткого колеса, en_lead: The profile angle at the rigid wheel's tip is}
  e_ab: {ru: ширина впадины жёсткого колеса по вершинам, en: width of the rigid wheel's groove at its tips, ru_lead: Ширина его впадины по окружности вершин, en_lead: "On the tip circle, its groove has the width"}
  j_entry: {ru_symbol: "j_{вх}", symbol: j_e, ru: зазор между вершинами на входе в зацепление, en: gap between the tips at entry, ru_lead: Зазор между вершинами на входе в зацепление, en_lead: The gap between the tips at entry is}
  u_rim: {ru_symbol: "u_{в}", symbol: u_r, ru: передаточное число одной пары, en: ratio of one pair, ru_lead: "Изгиб стенки зависит не от общего передаточного числа, а от передаточного числа одной пары", en_lead: "The wall's bending depends not on the whole ratio, but on that of one pair"}
  T_fixed: {symbol: "T′", ru: момент на неподвижном колесе, en: torque on the fixed wheel, ru_lead: Момент на неподвижном колесе, en_lead: The fixed wheel takes the torque}

  alpha_fg: {ru: угол профиля на окружности впадин, en: profile angle at the root, ru_lead: Угол профиля на окружности впадин, en_lead: The profile angle on the root circle is}
  s_fg: {ru: толщина зуба у основания, en: tooth thickness at the root, ru_lead: Толщина зуба у основания, en_lead: The tooth's thickness at its root is}
  K_s: {ru: коэффициент толщины зуба, en: tooth thickness factor, ru_lead: Её доля в шаге, en_lead: Its share of the pitch is}
  Y: {ru: коэффициент влияния зубчатого венца, en: factor of the toothed rim, ru_lead: "Коэффициент влияния зубчатого венца, с учётом участия зубьев в изгибе на высоту одного модуля", en_lead: "With the teeth bending to the height of one module, the rim's factor is"}
  r_mean: {ru_symbol: "r_{ср}", symbol: r_m, ru: средний радиус стенки, en: mean radius of the wall, ru_lead: Средний радиус стенки, en_lead: The wall's mean radius is}
  gamma: {ru: угол прилегания генератора, en: generator's angle of contact, ru_lead: Угол прилегания гибкого колеса к генератору, en_lead: The flexspline lies on the generator over the angle}
  C_sigma: &C_sigma {symbol: C_σ, ru: коэффициент напряжения, en: stress factor, ru_lead: Коэффициент напряжения, en_lead: The stress factor is}
  C_sigma_roller: *C_sigma
  K_bend: {ru_symbol: "K_{и}", symbol: K_b, ru: коэффициент искажения формы, en: distortion factor, ru_lead: Коэффициент роста напряжений при искажении формы под нагрузкой, en_lead: Distortion under load raises the stress by the factor}
  E_shell: {symbol: E_g, ru: модуль упругости гибкого колеса, en: modulus of the flexspline, ru_lead: Модуль упругости стали гибкого колеса в проверочном расчёте, en_lead: "For this check, the flexspline's modulus of elasticity is"}
  sigma_bend: {ru_symbol: "σ_{и}", symbol: σ_b, ru: напряжение изгиба стенки, en: bending stress in the wall, ru_lead: Напряжение изгиба стенки, en_lead: The bending stress in the wall is}
  K_twist: {ru_symbol: "K_{к}", symbol: K_t, ru: коэффициент неравномерности кручения, en: factor of uneven torsion, ru_lead: Коэффициент неравномерности напряжений кручения, en_lead: The factor of uneven torsion is}
  tau: {ru_symbol: "τ_{к}", symbol: τ_t, ru: напряжение кручения, en: torsional stress, ru_lead: Напряжение кручения, en_lead: The torsional stress is}
  sigma_minus1_rim: {ru_symbol: "σ_{−1в}", symbol: "σ_{−1r}", ru: предел выносливости упрочнённого венца при изгибе, en: endurance of a hardened rim in bending, ru_lead: Предел выносливости стали с упрочнённым венцом при изгибе, en_lead: "With a hardened rim, the steel's endurance limit in bending is"}
  tau_minus1_rim: {ru_symbol: "τ_{−1в}", symbol: "τ_{−1r}", ru: предел выносливости упрочнённого венца при кручении, en: endurance of a hardened rim in torsion, ru_lead: То же при кручении, en_lead: In torsion it is}
  tau_minus1: {symbol: "τ_{−1}", ru: предел выносливости при кручении, en: endurance limit in torsion, ru_lead: "Венец не азотирован, поэтому при изгибе сохраняем принятый ранее предел, а при кручении изменяем табличный в том же отношении", en_lead: "The rim is not nitrided, so the earlier limit holds in bending, and that in torsion is scaled alike"}
  psi_tau: {symbol: ψ_τ, ru: коэффициент асимметрии цикла, en: mean stress factor, ru_lead: Коэффициент чувствительности к асимметрии цикла, en_lead: The mean stress factor is}
  K_sigmaD: {ru_symbol: "K_{σд}", symbol: "K_{σD}", ru: эффективный коэффициент концентрации при изгибе, en: fatigue notch factor in bending, ru_lead: Эффективный коэффициент концентрации напряжений на краю венца, en_lead: The fatigue notch factor at the rim's edge is}
  K_tauD: {ru_symbol: "K_{τд}", symbol: "K_{τD}", ru: эффективный коэффициент концентрации при кручении, en: fatigue notch factor in torsion, ru_lead: При кручении он равен, en_lead: In torsion it is}
  S_bend: {symbol: S_σ, ru: запас по изгибу, en: safety factor in bending, ru_lead: Изгиб меняется по симметричному циклу; коэффициент запаса, en_lead: "Bending is fully reversed, and its safety factor is"}
  S_twist: &S_twist {symbol: S_τ, ru: запас по кручению, en: safety factor in torsion, ru_lead: Кручение меняется по отнулевому циклу; коэффициент запаса, en_lead: "Torsion pulsates from zero, and its safety factor is"}
  S_twist_reversing: {<<: *S_twist, ru_lead: "Передача реверсивная, поэтому кручение меняется по симметричному циклу; коэффициент запаса", en_lead: "The drive reverses, so torsion does too, and its safety factor is"}
  S: {ru: коэффициент запаса выносливости, en: safety factor against fatigue, ru_lead: Общий коэффициент запаса, en_lead: The overall safety factor is}
  S_P: {symbol: "[S]", ru: допускаемый коэффициент запаса, en: least safety factor, ru_lead: Допускаемый коэффициент запаса, en_lead: The least safety factor is}
  K_duty: {ru_symbol: "K_{р}", symbol: K_d, ru: коэффициент режима работы, en: duty factor, ru_lead: Коэффициент режима работы находим по перегрузке, en_lead: The duty factor follows the overload}
  psi_b: {ru: коэффициент ширины венца, en: width factor, ru_lead: Фактический коэффициент ширины венца, en_lead: The actual width factor is}
  sigma_crush: {ru_symbol: "σ_{см}", symbol: σ_c, ru: напряжение смятия, en: crushing stress, ru_lead: Напряжение смятия на зубьях, en_lead: The crushing stress on the teeth is}
  sigma_crush_P: {ru_symbol: "[σ]_{см}", symbol: "[σ]_c", ru: допускаемое напряжение смятия, en: allowable crushing stress, ru_lead: Допускаемое напряжение находим по ресурсу, en_lead: The allowable stress follows the life}
  l: {symbol: l_g, ru: длина гибкого колеса, en: length of the flexspline, ru_lead: Гибкое колесо выполняем стаканом; размеры берём по серединам рекомендуемых диапазонов. Длина стакана, en_lead: "The flexspline is a cup, sized at the middles of the recommended ranges. Its length is"}
  d1: {ru: диаметр фланца, en: diameter of the flange, ru_lead: Диаметр фланца дна, en_lead: The bottom's flange has the diameter}
  b1: {ru: ширина буртика, en: width of the lip, ru_lead: Ширина буртика перед венцом, en_lead: The lip before the rim has the width}
  b3: {ru: длина ступицы, en: length of the hub, ru_lead: Длина шлицевой ступицы, en_lead: The splined hub has the length}
  R_fillet: {ru_symbol: "R_{г}", symbol: R_f, ru: радиус галтелей, en: radius of the fillets, ru_lead: Радиус галтелей, en_lead: The fillets have the radius}

  K1: {ru: коэффициент перегрузки при пуске, en: starting overload factor, ru_lead: Коэффициент увеличения момента при пуске, en_lead: At the start the torque rises by the factor}
  deflection_P: {ru_symbol: "[δ_{деф}]", symbol: "[δ_r]", ru: допускаемое перемещение обода, en: allowed deflection of the rim, ru_lead: Допускаемое радиальное перемещение обода, en_lead: The rim may deflect by}
  deflection_unit: {symbol: δ_1, ru: перемещение обода при единичном отношении радиуса к толщине, en: deflection of a rim as thick as its radius, ru_lead: Перемещение пропорционально кубу отношения среднего радиуса обода к его толщине; коэффициент пропорциональности, en_lead: "The deflection goes with the cube of the rim's mean radius over its thickness, by the factor"}
  rim_ratio_req: {symbol: λ′, ru: наибольшее отношение радиуса обода к толщине, en: greatest ratio of the rim's radius to its thickness, ru_lead: "Это отношение берём обычным, если жёсткость не требует меньшего", en_lead: "That ratio is the usual one, unless stiffness needs less"}
  h2_req: {symbol: "h′_2", ru: расчётная толщина обода, en: needed thickness of the rim, ru_lead: Толщина обода, en_lead: The rim needs the thickness}
  h2: {ru: толщина обода жёсткого колеса, en: thickness of the rigid wheel's rim, ru_lead: Принимаем, en_lead: It is taken as}
  D_rigid: {symbol: D_2, ru: наружный диаметр жёсткого колеса, en: outer diameter of the rigid wheel, ru_lead: Наружный диаметр жёсткого колеса, en_lead: The rigid wheel's outer diameter is}
  b2: {ru: ширина венца жёсткого колеса, en: width of the rigid wheel, ru_lead: Венец жёсткого колеса делаем шире, en_lead: The rigid wheel is made wider}
  rim_ratio: {symbol: λ, ru: отношение радиуса обода к толщине, en: ratio of the rim's radius to its thickness, ru_lead: Фактическое отношение среднего радиуса обода к толщине, en_lead: The actual ratio of the rim's mean radius to its thickness is}
  deflection: {ru_symbol: "δ_{деф}", symbol: δ_r, ru: радиальное перемещение обода, en: deflection of the rim, ru_lead: Радиальное перемещение обода под нагрузкой, en_lead: Under load the rim deflects by}

  d_bearing: {ru_symbol: "d_{п}", symbol: d_B, ru: внутренний диаметр гибкого подшипника, en: bore of the flexible bearing, ru_lead: Внутренний диаметр гибкого подшипника, en_lead: The flexible bearing's bore is}
  B: {ru: ширина гибкого подшипника, en: width of the flexible bearing, ru_lead: Ширина гибкого подшипника, en_lead: The flexible bearing's width is}
  C: {symbol: C_r, ru: динамическая грузоподъёмность гибкого подшипника, en: dynamic rating of the flexible bearing, ru_lead: Его динамическая грузоподъёмность, en_lead: Its dynamic load rating is}
  C0: {symbol: "C_{0r}", ru: статическая грузоподъёмность гибкого подшипника, en: static rating of the flexible bearing, ru_lead: Его статическая грузоподъёмность, en_lead: Its static load rating is}
  C_v: {ru_symbol: "C_{в}", symbol: C_a, ru: коэффициент точности, en: accuracy factor, ru_lead: Переходим к кулачку. Коэффициент точности передачи общего назначения, en_lead: "For the cam, the accuracy factor of a general-purpose drive is"}
  delta_errors: {ru_symbol: "δ_{вер}", symbol: δ_a, ru: вероятное отклонение размерной цепи, en: probable error of the chain of sizes, ru_lead: Вероятное отклонение размерной цепи от генератора до гибкого колеса, en_lead: The probable error of the sizes from the generator to the flexspline is}
  delta_wear: {ru_symbol: "δ_{изн}", symbol: δ_w, ru: радиальный износ подшипника, en: radial wear of the bearing, ru_lead: Радиальный износ деталей подшипника за срок службы, en_lead: Over its life the bearing wears by}
  delta_sum: {symbol: δ_Σ, ru: деформация с учётом потерь, en: deformation with its allowances, ru_lead: "Генератор должен возместить податливость обода, погрешности и износ, то есть дать деформацию", en_lead: "To make up for the rim's give, the errors and the wear, the generator must deform by"}
  n_limit: {ru_symbol: "n_{пред}", symbol: n_lim, ru: предельная частота вращения подшипника, en: limiting speed of the bearing, ru_lead: Его предельная частота вращения, en_lead: Its limiting speed is}
  C_p: {ru_symbol: "C_{п}", symbol: C_e, ru: коэффициент упругого перемещения, en: factor of elastic displacement, ru_lead: Коэффициент упругого перемещения находим по ресурсу, en_lead: The factor of elastic displacement follows the life}
  a_cam: &a {symbol: a, ru: коэффициент эксцентриситета, en: eccentricity factor, ru_lead: Коэффициент эксцентриситета находим по ресурсу, en_lead: The eccentricity factor follows the life}
  a_disc: *a
  k1: {ru: первый коэффициент профиля, en: first factor of the profile, ru_lead: Первый коэффициент профиля кулачка, en_lead: The first factor of the cam's profile is}
  k2: {ru: второй коэффициент профиля, en: second factor of the profile, ru_lead: Второй коэффициент профиля, en_lead: The second factor is}
  delta_cam: &delta_cam {ru_symbol: "δ_{г}", symbol: δ_h, ru: радиальная деформация генератора, en: radial deformation of the generator, ru_lead: Радиальная деформация генератора, en_lead: The generator's radial deformation is}
  delta_cam_greater: {<<: *delta_cam, ru_lead: Радиальную деформацию генератора принимаем не меньше и упрощённой оценки, en_lead: The generator's radial deformation is also no less than the simplified estimate}
  e_cam: {ru_symbol: "e_{к}", symbol: e_k, ru: эксцентриситет кулачка, en: eccentricity of the cam, ru_lead: Рекомендуемый эксцентриситет кулачка, en_lead: The recommended eccentricity of the cam is}
  H: {ru: высота сечения подшипника, en: height of the bearing's section, ru_lead: Высота сечения подшипника, en_lead: The bearing's section has the height}
  R1: {ru: радиус кулачка у большой оси, en: cam's radius at the long axis, ru_lead: Радиус дуг кулачка у большой оси, en_lead: The cam's arcs at the long axis have the radius}
  R2: {ru: радиус кулачка у малой оси, en: cam's radius at the short axis, ru_lead: Радиус дуг у малой оси, en_lead: Those at the short axis have the radius}
  e_arcs: {ru_symbol: "e_{д}", symbol: e_a, ru: смещение центров дуг, en: offset of the arcs' centres, ru_lead: "Четыре дуги этих радиусов сопрягаются плавно и дают деформацию генератора, если их центры смещены от оси на", en_lead: "Four arcs of these radii join smoothly, and give the generator's deformation, if their centres are off the axis by"}
  K_m: {ru: коэффициент быстроходности, en: speed factor, ru_lead: Коэффициент быстроходности подшипника, en_lead: The bearing's speed factor is}
  A: {symbol: A_b, ru: коэффициент инструмента, en: tool factor, ru_lead: "Коэффициент, зависящий от зуборезного инструмента", en_lead: The factor of the cutting tool is}
  n_rated: {ru_symbol: "n_{доп}", symbol: n_r, ru: допустимая частота вращения генератора, en: rated speed of the generator, ru_lead: "Частота вращения, при которой подшипник под допустимым моментом служит 10 000 ч", en_lead: "The speed at which the bearing lasts 10 000 h under its rated torque is"}
  reserve: {symbol: k_T, ru: отношение допустимого момента к расчётному, en: ratio of the rated torque to the design one}
  T_rated: {ru_symbol: "T_{доп}", symbol: T_r, ru: допустимый по ресурсу подшипника момент, en: torque that uses up the flexible bearing's life}
  h_ring: {ru_symbol: "h_{к}", symbol: h_k, ru: толщина подкладного кольца, en: thickness of the backing ring, ru_lead: От раскатывания гибкое колесо защищает подкладное кольцо толщиной, en_lead: A backing ring keeps the flexspline from being rolled out; its thickness is}
  e_disc: {symbol: e, ru: эксцентриситет дисков, en: eccentricity of the discs, ru_lead: Эксцентриситет дисков, en_lead: The discs' eccentricity is}
  D_disc: {ru_symbol: "D_{д}", symbol: D_d, ru: диаметр дисков, en: diameter of the discs, ru_lead: Диаметр дисков, en_lead: The discs' diameter is}
  alpha_h: {ru: угол давления, en: pressure angle, ru_lead: Угол давления при номинальном моменте, en_lead: At the rated torque the pressure angle is}
  F_r: &F_r {symbol: F_r, ru: радиальная нагрузка подшипника, en: radial load on a bearing, ru_lead: Момент генератора передают два диска. Радиальная нагрузка подшипника диска, en_lead: Two discs pass the generator's torque. The load on a disc's bearing is}
  F_r_roller: {<<: *F_r, ru_lead: Ролик стоит на двух подшипниках; нагрузка каждого, en_lead: "A roller stands on two bearings, each of which takes"}
  n_bearing: &n_bearing {ru_symbol: "n_{р}", symbol: n_B, ru: частота вращения подшипника, en: speed of the bearing, ru_lead: Расчётная частота вращения подшипника, en_lead: The bearing's speed is}
  n_roller: {<<: *n_bearing, ru_lead: "Ролик катится по кольцу, поэтому на своей оси вращается с частотой", en_lead: "The roller runs on the ring, so on its own axle it turns at"}
  d_sleeve: {ru_symbol: "d_{вт}", symbol: d_s, ru: наименьший диаметр эксцентриковой втулки, en: least diameter of the eccentric sleeve, ru_lead: Подшипник сидит на эксцентриковой втулке со стенкой не тоньше 2 мм; её наименьший диаметр, en_lead: "The bearing sits on an eccentric sleeve with a wall of at least 2 mm, whose least diameter is"}
  D_max: {ru: наибольший наружный диаметр подшипника, en: greatest outer diameter of a bearing, ru_lead: "Чтобы у диска остался обод, наружный диаметр подшипника ограничиваем", en_lead: "To leave the disc a rim, the bearing's outer diameter is at most"}
  K_r: {ru: коэффициент радиальной нагрузки, en: radial load factor, ru_lead: Коэффициент радиальной нагрузки, en_lead: The radial load factor is}
  K_rE: {ru: коэффициент нагрузки с учётом режима, en: load factor with the load mode, ru_lead: С учётом переменного режима он равен, en_lead: With the varying load it is}
  d_ring: {ru_symbol: "d_{пк}", symbol: d_r, ru: внутренний диаметр подкладного кольца, en: bore of the backing ring, ru_lead: Внутренний диаметр кольца, en_lead: The ring's bore is}
  d_roller: {ru_symbol: "d_{р}", symbol: d_p, ru: диаметр ролика, en: diameter of a roller, ru_lead: Диаметр ролика берём наибольшим, en_lead: The roller is made as large as it may be}
  D_centres: {ru_symbol: "D_{ц}", symbol: D_c, ru: диаметр окружности центров роликов, en: diameter of the rollers' centres, ru_lead: Диаметр окружности центров роликов, en_lead: The rollers' centres lie on the diameter}
  l_axle: {ru_symbol: "l_{о}", symbol: l_o, ru: расстояние между опорами оси, en: span of a roller's axle, ru_lead: Между опорами оси должны поместиться венец и два подшипника, en_lead: The axle's span must take the rim's width and two bearings}
  F_roller: {symbol: F, ru: сила на ролике, en: force on a roller, ru_lead: Сила на ролике, en_lead: The force on a roller is}
  M_axle: {ru_symbol: "M_{и}", symbol: M_b, ru: изгибающий момент оси, en: bending moment of the axle, ru_lead: Изгибающий момент оси, en_lead: The axle's bending moment is}
  d_axle: {ru_symbol: "d_{о}", symbol: d_o, ru: наименьший диаметр оси, en: least diameter of the axle, ru_lead: Наименьший диаметр оси, en_lead: The axle's least diameter is}

  F_t: {ru: окружная сила, en: tangential force, ru_lead: Окружная сила в двух зонах зацепления вместе, en_lead: The two zones of engagement together carry the tangential force}
  F_radial: {symbol: F_R, ru: радиальная сила, en: radial force, ru_lead: Радиальная сила в этих зонах, en_lead: Their radial force is}
  k_unbalance:
    ru_symbol: "k_{н}"
    symbol: k_u
    ru: неуравновешенная доля сил
    en: unbalanced share of the forces
    ru_lead: Силы двух зон уравновешивают друг друга не полностью. По аналогии с центральным колесом планетарной передачи принимаем, что на валы передаётся их доля
    en_lead: The forces of the two zones do not quite cancel. As with the central gear of a planetary drive, the shafts are taken to bear the share
  F_input: {symbol: F_h, ru: сила на валу генератора, en: force on the generator's shaft, ru_lead: На вал генератора действует сила, en_lead: The generator's shaft takes the force}
  F_output: {ru_symbol: "F_{вых}", symbol: F_out, ru: сила на выходном валу, en: force on the output shaft, ru_lead: На выходной вал действует сила, en_lead: The output shaft takes the force}

checks:
  depth: {ru: глубина захода зубьев, en: depth of engagement, ru_lead: В силовой передаче глубина захода должна быть не меньше модуля, en_lead: A power drive needs a depth of at least one module, ru_fail: Следует увеличить радиальную деформацию., en_fail: A larger deformation is needed.}
  shift_range: {ru: коэффициент смещения гибкого колеса, en: shift of the flexspline, ru_lead: "Рекомендуется смещение от 2,5 до 6; сравниваем с ближайшей границей", en_lead: "A shift of 2.5 to 6 is recommended; the nearer bound gives", ru_fail: Допустимость такого смещения определяет проверка интерференции., en_fail: The check of interference decides whether such a shift will do.}
  interference: {ru: отсутствие интерференции вершин, en: no interference of the tips, ru_lead: Вершины зубьев не должны задевать друг друга, en_lead: The tips must not strike each other, ru_fail: Следует увеличить смещение или уменьшить глубину захода., en_fail: A larger shift or a smaller depth is needed.}
  entry_gap: {ru: зазор на входе в зацепление, en: gap at entry, ru_lead: Зазора должно хватать и при закручивании венца под нагрузкой, en_lead: The gap should also allow for the rim's twist under load, ru_fail: При перегрузке вершины зубьев могут задевать друг друга; следует увеличить смещение или уменьшить глубину захода., en_fail: "Under an overload the tips may touch; a larger shift or a smaller depth would prevent it."}
  tip_g: {ru: вершина зуба гибкого колеса на эвольвенте, en: flexspline's tip on the involute, ru_lead: По большой оси вершина зуба гибкого колеса не должна заходить за граничную точку жёсткого, en_lead: On the long axis the flexspline's tip must not pass the rigid wheel's form point}
  tip_b: {ru: вершина зуба жёсткого колеса на эвольвенте, en: rigid wheel's tip on the involute, ru_lead: Так же и вершина зуба жёсткого колеса, en_lead: Nor may the rigid wheel's tip pass that of the flexspline}
  radial_gap: {ru: радиальный зазор, en: radial gap, ru_lead: Зазор должен быть достаточным, en_lead: The gap must be enough, ru_fail: Нужен другой долбяк или меньшая высота зубьев., en_fail: Another cutter or lower teeth are needed.}
  wall_thin:
    ru: стенка не тоньше расчётной
    en: wall no thinner than derived
    ru_lead: Сравниваем её с расчётной
    en_lead: It is compared with the derived one
    ru_fail: Стенка получилась тоньше расчётной; проверка выносливости выполнена для фактической толщины.
    en_fail: The wall is thinner than the derived one; fatigue is checked for the actual wall.
  wall_thick: {ru: стенка не толще предельной, en: wall within its limit, ru_lead: "Слишком толстая стенка повышает напряжения изгиба, поэтому её ограничивают", en_lead: "Too thick a wall raises the bending stress, so it is limited"}
  shell: {ru: оболочка не толще венца, en: shell no thicker than the rim, ru_lead: Оболочка не должна быть толще стенки под венцом, en_lead: The shell must be no thicker than the wall under the rim}
  fatigue: {ru: выносливость гибкого колеса, en: fatigue of the flexspline, ru_lead: Условие выносливости, en_lead: The condition for fatigue is, ru_fail: Нужны больший диаметр или более выносливая сталь., en_fail: A larger bore or a stronger steel is needed.}
  crushing: {ru: прочность зубьев на смятие, en: crushing of the teeth, ru_lead: Условие прочности на смятие, en_lead: The condition for crushing is, ru_fail: Нужны больший диаметр или более широкий венец., en_fail: A larger bore or a wider rim is needed.}
  deflection: {ru: жёсткость обода жёсткого колеса, en: stiffness of the rigid wheel, ru_lead: Условие жёсткости, en_lead: The condition for stiffness is, ru_fail: Следует утолстить обод., en_fail: A thicker rim is needed.}
  bearing_speed: {ru: частота вращения гибкого подшипника, en: speed of the flexible bearing, ru_lead: Частота вращения генератора не должна превышать предельной, en_lead: The generator must not exceed the bearing's limiting speed}

texts:
  title: {ru: Расчёт волновой зубчатой передачи, en: Design of a harmonic drive}
  task:
    ru: >-
      Требуется {% if d_k is defined %}спроектировать волновую зубчатую передачу – определить размеры гибкого и жёсткого колёс
      {% if T_fixed is defined %}и проверить их прочность{% else %}и генератора, проверить их прочность и ресурс, подобрать подшипники валов{% endif %}{% else %}подобрать числа зубьев волновой передачи и определить её
      передаточное отношение и КПД{% endif %}. Индекс $g$ относится к гибкому колесу, индекс $b$ – к жёсткому.
    en: >-
      The task is to {% if d_k is defined %}design a harmonic drive – to size {% if T_fixed is defined %}its rims and wheels, and to check their
      strength{% else %}its flexspline, rigid wheel and generator, to check their strength and life, and to choose the bearings of its shafts{% endif %}{% else %}find the teeth, ratio and efficiency of a harmonic drive{% endif %}. Index $g$
      marks the flexspline and index $b$ the rigid wheel.
  conclusion:
    ru: >-
      Рассчитана волновая передача с числами зубьев {{ z_g }} и {{ z_b }}, передаточным числом {{ u_actual }} и КПД {{ eta }}.
      {% if d_k is defined %}Модуль {{ m }}, внутренний диаметр гибкого колеса {{ d_k }}, коэффициент запаса его выносливости
      {{ S }}.{% endif %}
    en: >-
      The drive has {{ z_g }} and {{ z_b }} teeth, the ratio {{ u_actual }} and the efficiency {{ eta }}.
      {% if d_k is defined %}Its module is {{ m }}; the flexspline has the bore {{ d_k }} and the safety factor {{ S }} against
      fatigue.{% endif %}
  kinematics: {ru: Схема и кинематический расчёт, en: Scheme and kinematics}
  scheme_1: {ru: "Генератор $h$ создаёт в гибком колесе $g$ две бегущие волны. Жёсткое колесо $b$ неподвижно, ведомым служит гибкое колесо.", en: "The generator $h$ drives two waves round the flexspline $g$. The rigid wheel $b$ is fixed, and the flexspline is the output."}
  scheme_2: {ru: "Генератор $h$ создаёт в гибком колесе $g$ две бегущие волны. Гибкое колесо неподвижно, ведомым служит жёсткое колесо $b$.", en: "The generator $h$ drives two waves round the flexspline $g$, which is fixed. The rigid wheel $b$ is the output."}
  scheme_5: {ru: "Генератор $h$ создаёт две бегущие волны в коротком гибком колесе с двумя венцами. Венец $g′$ зацепляется с неподвижным колесом $b′$, венец $g$ – с ведомым колесом $b$.", en: "The generator $h$ drives two waves round a short flexspline with two rims. The rim $g′$ meshes with the fixed wheel $b′$, and the rim $g$ with the driven wheel $b$."}
  diagram: {ru: Кинематическая схема передачи, en: Kinematic diagram of the drive, ru_lead: Схема показана на рисунке, en_lead: The scheme is shown in Figure}
  teeth: {ru: Числа зубьев и передаточное число, en: Teeth and ratio}
  kinematics_only: {ru: "Расчёт кинематический: размеры и прочность передачи не определялись.", en: "The calculation is kinematic: the drive's sizes and strength are not found."}
  estimate: {ru: Проектировочный расчёт, en: Sizing}
  search_cam:
    ru: Диаметр задаёт стандартный гибкий подшипник, а модуль и число зубьев должны оставить под венцом стенку нужной толщины и дать передаточное число в пределах допуска. Подшипники перебираем по возрастанию, выполняя для каждого сочетания полный расчёт.
    en: A standard flexible bearing sets the bore, and the module and teeth must leave a fit wall under the rim and give the ratio within its tolerance. The bearings are tried in rising order, each combination with the whole calculation.
  search_free:
    ru: Число зубьев задаёт передаточное число, а внутренний диаметр должен оставить под венцом стенку нужной толщины. Модули перебираем по возрастанию, выполняя для каждого сочетания полный расчёт.
    en: The ratio sets the teeth, and the bore must leave a fit wall under the rim. The modules are tried in rising order, each combination with the whole calculation.
  trials: {ru: Пробные варианты, en: Trial sizes, ru_lead: Лучшие варианты каждого размера приведены в таблице, en_lead: The best trial of each size is listed in Table}
  outcome: {ru: Вывод, en: Outcome}
  adopted: {ru: принят, en: adopted}
  trial_fatigue: {ru: мал запас выносливости, en: fails in fatigue}
  trial_crushing: {ru: смятие зубьев, en: teeth are crushed}
  trial_ratio: {ru: не то передаточное число, en: misses the ratio}
  trial_bearings: {ru: не подходят подшипники, en: no bearing lasts}
  trial_wall: {ru: не та толщина стенки, en: unfit wall}
  trial_geometry: {ru: нарушены другие условия, en: other checks fail}
  trial_speed: {ru: велика частота вращения, en: too fast for the bearing}
  trial_rejected: {ru: не проходит проверки, en: fails a check}
  finer_teeth:
    ru: Напряжение изгиба стенки почти не убывает с ростом диаметра. Поэтому, когда запас выносливости остаётся мал, вместо увеличения диаметра удваиваем число зубьев – мелкие зубья меньше увеличивают жёсткость венца.
    en: The wall's bending stress hardly falls as the bore grows. So where fatigue still fails, the teeth are doubled and the bore is not enlarged, since fine teeth stiffen the rim less.
  grown_fatigue:
    ru: Диаметр {{ bore }} намного больше оценки {{ d_k_req }}, так как меньшие размеры не проходят по выносливости. Передачу уменьшат более выносливая сталь или большее передаточное число.
    en: The bore {{ bore }} is far above the estimate {{ d_k_req }}, because smaller sizes fail in fatigue. A stronger steel or a larger ratio would make the drive smaller.
  grown_crushing:
    ru: Диаметр {{ bore }} намного больше оценки {{ d_k_req }}, так как меньшие размеры не проходят по смятию зубьев. Передачу уменьшат более широкий венец, меньшие перегрузка или ресурс.
    en: The bore {{ bore }} is far above the estimate {{ d_k_req }}, because the teeth of smaller sizes are crushed. A wider rim, a lower overload or a shorter life would make the drive smaller.
  grown_bearings:
    ru: Диаметр {{ bore }} намного больше оценки {{ d_k_req }}, так как в меньших размерах подшипники генератора не помещаются или не обеспечивают ресурса. Передачу уменьшат генератор другого типа, меньшие частота вращения или ресурс.
    en: The bore {{ bore }} is far above the estimate {{ d_k_req }}, because the generator's bearings do not fit or do not last in smaller sizes. Another kind of generator, a lower speed or a shorter life would make the drive smaller.
  grown_row: &grown_row
    ru: Диаметр {{ bore }} намного больше оценки {{ d_k_req }}, так как меньшие стандартные размеры не дают нужных передаточного числа и толщины стенки. Передачу уменьшат дисковый генератор, больший допуск передаточного числа или более мелкий модуль.
    en: The bore {{ bore }} is far above the estimate {{ d_k_req }}, because no smaller standard size gives the ratio and a fit wall. A disc generator, a wider tolerance of the ratio or a finer module would make the drive smaller.
  grown_wall: *grown_row
  grown_ratio: *grown_row
  grown_geometry: *grown_row
  by_plot:
    ru: С этими значениями смещение выходит из рекомендуемого диапазона либо зазор на входе в зацепление недостаточен. Уточняем их по графику взаимного положения зубьев.
    en: With these values the shift leaves its recommended range, or the backlash at entry is too small. They are refined by the plot of the teeth's positions.
  interference: {ru: Взаимное положение зубьев, en: Positions of the teeth}
  interference_model:
    ru: Считаем стенку нерастяжимой, а её радиальное перемещение – пропорциональным косинусу удвоенного угла $φ$ от большой оси генератора. Опаснее всего вход в зацепление, где вершины зубьев проходят одна мимо другой.
    en: The wall is taken not to stretch, and to move radially as the cosine of twice the angle $φ$ from the generator's long axis. The danger is greatest at entry, where the tips of the teeth pass each other.
  positions:
    ru: Положения зуба гибкого колеса во впадине жёсткого без нагрузки
    en: Positions of a flexspline's tooth in a groove of the rigid wheel, without load
    ru_lead: Зуб на большой оси и на входе в зацепление, его вершина через каждые 10° и траектории вершины и основания (штриховые линии) показаны на рисунке
    en_lead: The tooth on the long axis and at entry, its tip at every 10°, and the paths of its tip and root (dashed), are shown in Figure
  mesh:
    ru: Параметры зацепления
    en: The mesh
    ru_lead: Смещения и диаметры выбираем так, чтобы зубья входили в зацепление с зазором, а под венцом оставалась стенка нужной толщины. Результаты приведены в таблице
    en_lead: The shifts and diameters let the teeth enter with a gap, and leave a fit wall under the rim. They are listed in Table
  second_rim: {ru: Второй венец и неподвижное колесо, en: The second rim and the fixed wheel}
  rims:
    ru: Параметры двух пар
    en: The two pairs
    ru_lead: Вторую пару рассчитываем по тем же формулам с тем же модулем. Результаты приведены в таблице
    en_lead: The second pair is worked by the same formulas, at the same module. The results are in Table
  driven_pair: {ru: Пара $g$ – $b$, en: Pair $g$ – $b$}
  fixed_pair: {ru: Пара $g′$ – $b′$, en: Pair $g′$ – $b′$}
  double_limits:
    ru: Каждый венец проверен как венец одинарной передачи. Переход между венцами, двухступенчатый генератор и валы не рассчитаны; сдвоенная передача предназначена для кратковременной работы.
    en: Each rim is checked as that of a single drive. The step between the rims, the two-step generator and the shafts are not calculated; a double drive is meant for brief duty.
  double_unsized:
    ru: Ни один стандартный модуль не обеспечивает прочности венцов, поэтому расчёт ограничен кинематикой. Нужны более выносливая сталь, меньший момент или большее число зубьев.
    en: No standard module makes the rims strong enough, so the calculation is kinematic only. A stronger steel, a lower torque or more teeth are needed.
  sizes: {ru: Основные размеры и числа зубьев, en: Main sizes and teeth}
  toothing: {ru: Геометрия зацепления, en: Geometry of the mesh}
  deformation: {ru: Деформация и коэффициенты смещения, en: Deformation and shifts}
  diameters: {ru: Диаметры венцов, en: Diameters of the rims}
  clearances: {ru: Зазоры и толщина стенки, en: Gaps and the wall}
  flexspline_section: {ru: Прочность гибкого колеса, en: Strength of the flexspline}
  fatigue: {ru: Сопротивление усталости, en: Fatigue}
  crushing: {ru: Смятие зубьев, en: Crushing of the teeth}
  shape: {ru: Конструкция гибкого колеса, en: Construction of the flexspline}
  C_sigma_unlisted:
    ru: Для роликового генератора коэффициент напряжения в пособии не приведён; взято наибольшее из значений для других генераторов. Его следует уточнить.
    en: The guide lists no stress factor for a roller generator, so the greatest of the other generators' is taken. It should be confirmed.
  flexspline: {ru: Гибкое колесо (стенка и зубья утолщены), en: The flexspline (wall and teeth thickened), ru_lead: Гибкое колесо показано на рисунке, en_lead: The flexspline is shown in Figure}
  rigid_section: {ru: Жёсткое колесо, en: The rigid wheel}
  forces: {ru: Силы на валах, en: Forces on the shafts}
  cam_generator: {ru: Кулачковый генератор, en: The cam generator}
  disc_generator: {ru: Дисковый генератор, en: The disc generator}
  roller_generator: {ru: Роликовый генератор, en: The roller generator}
  cam: {ru: Профиль кулачка (деформация преувеличена), en: The cam (deformation exaggerated), ru_lead: Профиль кулачка показан на рисунке, en_lead: The cam is shown in Figure}
  discs: {ru: Диски в подкладном кольце (деформация преувеличена), en: The discs in the backing ring (deformation exaggerated), ru_lead: Генератор показан на рисунке, en_lead: The generator is shown in Figure}
  rollers: {ru: Ролики в подкладном кольце (деформация преувеличена), en: The rollers in the backing ring (deformation exaggerated), ru_lead: Генератор показан на рисунке, en_lead: The generator is shown in Figure}
