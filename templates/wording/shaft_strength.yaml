# A shaft's steel, its dangerous sections and its stiffness.
roles:
  section1: {ru: в сечении I, en: in section I, symbol: I}
  section2: {ru: в сечении II, en: in section II, symbol: II}
  section3: {ru: в сечении III, en: in section III, symbol: III}
  section4: {ru: в сечении IV, en: in section IV, symbol: IV}
  section5: {ru: в сечении V, en: in section V, symbol: V}
  section6: {ru: в сечении VI, en: in section VI, symbol: VI}
  section7: {ru: в сечении VII, en: in section VII, symbol: VII}

words:
  normalized: {ru: нормализация, en: normalized}
  improved: {ru: улучшение, en: quenched and tempered}
  hardened: {ru: объёмная закалка, en: through-hardened}
  induction: {ru: закалка ТВЧ, en: induction-hardened}
  nitrided: {ru: азотирование, en: nitrided}
  carburized: {ru: цементация и закалка, en: carburized and hardened}

values:
  sigma_B:
    ru_symbol: σ_в
    en_symbol: σ_u
    ru: предел прочности стали вала
    en: ultimate strength of the shaft's steel
    ru_lead: Предел прочности стали вала
    en_lead: The ultimate strength of the shaft's steel is
  sigma_T:
    ru_symbol: σ_т
    en_symbol: σ_y
    ru: предел текучести стали вала
    en: yield strength of the shaft's steel
    ru_lead: Предел текучести
    en_lead: The yield strength is
  D_lim: {ru_symbol: 'D_{пред}', en_symbol: 'D_{"lim"}', ru: предельный диаметр заготовки, en: largest diameter of the blank}
  sigma_minus1:
    symbol: 'σ_{−1}'
    ru: предел выносливости при изгибе
    en: endurance limit in bending
    ru_lead: Предел выносливости при изгибе оцениваем по пределу прочности
    en_lead: The endurance limit in bending is estimated from the ultimate strength
  tau_minus1:
    symbol: 'τ_{−1}'
    ru: предел выносливости при кручении
    en: endurance limit in torsion
    ru_lead: Предел выносливости при кручении равен
    en_lead: The endurance limit in torsion is
  psi_sigma:
    ru: коэффициент чувствительности к асимметрии цикла при изгибе
    en: mean stress sensitivity in bending
    ru_lead: Коэффициент чувствительности к асимметрии цикла при изгибе равен
    en_lead: The sensitivity to the mean stress in bending is
  psi_tau:
    ru: коэффициент чувствительности к асимметрии цикла при кручении
    en: mean stress sensitivity in torsion
    ru_lead: Такой же коэффициент при кручении равен
    en_lead: The same sensitivity in torsion is
  K_sigma_fit:
    ru_symbol: 'K_{σн}'
    en_symbol: 'K_{σp}'
    ru: коэффициент концентрации напряжений изгиба {of} от посадки с натягом
    en: stress concentration factor in bending at an interference fit
  K_tau_fit:
    ru_symbol: 'K_{τн}'
    en_symbol: 'K_{τp}'
    ru: коэффициент концентрации напряжений кручения {of} от посадки с натягом
    en: stress concentration factor in torsion at an interference fit
  K_sigma_keyway:
    ru_symbol: 'K_{σш}'
    en_symbol: 'K_{σk}'
    ru: коэффициент концентрации напряжений изгиба от шпоночного паза
    en: stress concentration factor in bending at a keyway
  K_tau_keyway:
    ru_symbol: 'K_{τш}'
    en_symbol: 'K_{τk}'
    ru: коэффициент концентрации напряжений кручения от шпоночного паза
    en: stress concentration factor in torsion at a keyway
  K_sigma_fillet:
    ru_symbol: 'K_{σг}'
    en_symbol: 'K_{σf}'
    ru: коэффициент концентрации напряжений изгиба в галтели
    en: stress concentration factor in bending at a fillet
  K_tau_fillet:
    ru_symbol: 'K_{τг}'
    en_symbol: 'K_{τf}'
    ru: коэффициент концентрации напряжений кручения в галтели
    en: stress concentration factor in torsion at a fillet
  K_dsigma: {symbol: K_dσ, ru: масштабный коэффициент при изгибе, en: size factor in bending}
  K_dtau: {symbol: K_dτ, ru: масштабный коэффициент при кручении, en: size factor in torsion}
  K_sigma_ratio:
    symbol: K_σ/K_dσ
    ru: коэффициент концентрации напряжений изгиба с учётом размеров сечения
    en: stress concentration factor in bending, size effect included
  K_tau_ratio:
    symbol: K_τ/K_dτ
    ru: коэффициент концентрации напряжений кручения с учётом размеров сечения
    en: stress concentration factor in torsion, size effect included
  d: {ru: диаметр сечения, en: diameter of the section}
  M: {ru: изгибающий момент, en: bending moment}
  T: {ru: крутящий момент, en: torque}
  x_cut:
    symbol: x
    ru: координата сечения
    en: position of the section
    ru_lead: Сечение лежит у конца шпоночного паза и имеет координату
    en_lead: The section lies at an end of the keyway, at
  M_xy_cut:
    symbol: 'M_{xy}'
    ru: изгибающий момент в вертикальной плоскости
    en: bending moment in the vertical plane
    ru_lead: Изгибающий момент в вертикальной плоскости равен
    en_lead: The bending moment in the vertical plane is
  M_xz_cut:
    symbol: 'M_{xz}'
    ru: изгибающий момент в горизонтальной плоскости
    en: bending moment in the horizontal plane
    ru_lead: Изгибающий момент в горизонтальной плоскости равен
    en_lead: The bending moment in the horizontal plane is
  M_cut:
    symbol: M
    ru: суммарный изгибающий момент в сечении
    en: resultant bending moment in the section
    ru_lead: Суммарный изгибающий момент равен
    en_lead: The resultant bending moment is
  W:
    ru: момент сопротивления изгибу
    en: section modulus in bending
    ru_lead: Момент сопротивления изгибу за вычетом шпоночного паза равен
    en_lead: The section modulus in bending, less the keyway, is
  W_p:
    ru_symbol: W_к
    ru: момент сопротивления кручению
    en: section modulus in torsion
    ru_lead: Момент сопротивления кручению за вычетом паза равен
    en_lead: The section modulus in torsion, less the keyway, is
  K_sigmaD:
    ru_symbol: K_σд
    en_symbol: K_σD
    ru: коэффициент снижения предела выносливости при изгибе
    en: fatigue strength reduction factor in bending
    ru_lead: Коэффициент снижения предела выносливости при изгибе равен
    en_lead: The fatigue strength reduction factor in bending is
  K_tauD:
    ru_symbol: K_τд
    en_symbol: K_τD
    ru: коэффициент снижения предела выносливости при кручении
    en: fatigue strength reduction factor in torsion
    ru_lead: Такой же коэффициент при кручении равен
    en_lead: The same factor in torsion is
  S_P:
    symbol: '[S]'
    ru: допускаемый коэффициент запаса
    en: least allowable safety factor
    ru_lead: Допускаемый коэффициент запаса по сопротивлению усталости
    en_lead: The least allowable safety factor against fatigue is
  sigma_a:
    ru: амплитуда напряжений изгиба
    en: bending stress amplitude
    ru_lead: Напряжения изгиба считаем изменяющимися по симметричному циклу с амплитудой
    en_lead: The bending stress is taken as fully reversed, with the amplitude
  sigma_m:
    ru: среднее нормальное напряжение
    en: mean normal stress
    ru_lead: Осевая сила создаёт среднее напряжение цикла
    en_lead: The axial force gives the mean stress
  tau_a:
    ru: амплитуда напряжений кручения
    en: torsional stress amplitude
    ru_lead: Напряжения кручения изменяются по отнулевому циклу, в котором среднее напряжение равно амплитуде
    en_lead: The torsional stress pulsates from zero, so its mean equals its amplitude
  tau_a_reversing:
    symbol: τ_a
    ru: амплитуда напряжений кручения
    en: torsional stress amplitude
    ru_lead: При реверсивной работе напряжения кручения изменяются по симметричному циклу с амплитудой
    en_lead: In a reversing drive the torsional stress is fully reversed, with the amplitude
  S_sigma:
    ru: коэффициент запаса по нормальным напряжениям
    en: safety factor in bending
    ru_lead: Коэффициент запаса по нормальным напряжениям находим согласно
    en_lead: The safety factor in bending is
  S_tau:
    ru: коэффициент запаса по касательным напряжениям
    en: safety factor in torsion
    ru_lead: Коэффициент запаса по касательным напряжениям находим согласно
    en_lead: The safety factor in torsion is
  S:
    ru: коэффициент запаса по сопротивлению усталости
    en: safety factor against fatigue
    ru_lead: Общий коэффициент запаса определяем согласно
    en_lead: The overall safety factor is
  S_alone:
    symbol: S
    ru: коэффициент запаса по сопротивлению усталости
    en: safety factor against fatigue
    ru_lead: Других напряжений в сечении нет, поэтому общий коэффициент запаса равен
    en_lead: The section has no other stress, so the overall safety factor is
  S_TP:
    ru_symbol: '[S]_т'
    en_symbol: '[S]_y'
    ru: допускаемый коэффициент запаса по текучести
    en: least allowable safety factor against yield
    ru_lead: Допускаемый коэффициент запаса по текучести
    en_lead: The least allowable safety factor against yield is
  sigma_max:
    ru: наибольшее эквивалентное напряжение
    en: greatest equivalent stress
    ru_lead: Эквивалентное напряжение при наибольшей нагрузке находим по энергетической теории прочности
    en_lead: The equivalent stress under the greatest load follows from the distortion energy
  S_T:
    ru_symbol: S_т
    en_symbol: S_y
    ru: коэффициент запаса по текучести
    en: safety factor against yield
    ru_lead: Коэффициент запаса по текучести равен
    en_lead: The safety factor against yield is
  E_shaft: {symbol: E, ru: модуль упругости стали, en: modulus of elasticity of steel}
  y: {ru: прогиб вала, en: deflection of the shaft}
  y_P: {symbol: '[y]', ru: допускаемый прогиб под зубчатым колесом, en: allowable deflection at a gear}
  theta: {ru: угол поворота сечения, en: slope of the shaft}
  theta_P: &slope {symbol: '[θ]', ru: допускаемый угол поворота в опоре, en: allowable slope at a support}
  theta_P_ball:
    <<: *slope
    ru_lead: Допускаемый угол поворота в шариковом подшипнике
    en_lead: The allowable slope in a ball bearing is
  theta_P_roller:
    <<: *slope
    ru_lead: Допускаемый угол поворота в роликовом подшипнике
    en_lead: The allowable slope in a roller bearing is
  theta_P_gear:
    ru_symbol: '[θ]_з'
    en_symbol: '[θ]_g'
    ru: допускаемый угол поворота под зубчатым колесом
    en: allowable slope at a gear

checks:
  fatigue:
    ru: сопротивление усталости
    en: resistance to fatigue
    ru_lead: Проверяем условие сопротивления усталости
    en_lead: The condition for resistance to fatigue is
    ru_fail: Следует увеличить диаметр, упрочнить поверхность или взять более прочную сталь.
    en_fail: Increase the diameter, harden the surface or take a stronger steel.
  static:
    ru: статическая прочность вала
    en: static strength of the shaft
    ru_lead: Проверяем условие статической прочности
    en_lead: The condition of static strength is
    ru_fail: Следует увеличить диаметр, взять более прочную сталь или ограничить перегрузку.
    en_fail: Increase the diameter, take a stronger steel or limit the overload.
  blank:
    ru: размер заготовки вала
    en: size of the shaft's blank
    ru_lead: Табличные свойства стали достижимы лишь в заготовке ограниченного диаметра
    en_lead: The steel reaches its tabulated strength only in a blank of limited diameter
    ru_fail: Следует взять сталь большей прокаливаемости или задать пределы прочности и текучести для такой заготовки.
    en_fail: Take a steel that hardens deeper, or give the ultimate and yield strengths of such a blank.
  deflection:
    ru: прогиб вала под зубчатым колесом
    en: deflection of the shaft at a gear
    ru_lead: Прогиб под зубчатым колесом сравниваем с допускаемым
    en_lead: The deflection at the gear is compared with the allowable one
    <<: &stiffer
      ru_fail: Целесообразно увеличить диаметр вала или сократить пролёт и консоли.
      en_fail: A thicker shaft, or a shorter span and overhangs, would serve better.
  gear_slope:
    <<: *stiffer
    ru: угол поворота вала под зубчатым колесом
    en: slope of the shaft at a gear
    ru_lead: Угол поворота под зубчатым колесом сравниваем с допускаемым
    en_lead: The slope at the gear is compared with the allowable one
  support_slope:
    <<: *stiffer
    ru: угол поворота вала в опоре
    en: slope of the shaft at a support
    ru_lead: Угол поворота в опоре сравниваем с допускаемым
    en_lead: The slope at the support is compared with the allowable one

texts:
  other_steel:
    ru: Стали {{ grade }} в таблицах нет, и её незаданные свойства приняты как для стали 45. Значения {{ sigma }} и {{ tau }}
      следует уточнить по справочнику.
    en: The tables have no steel {{ grade }}, and what is not given is taken as for steel 45. Check {{ sigma }} and {{ tau }}
      against a handbook.
  concentration:
    ru: 'При {{ strength }} эффективные коэффициенты концентрации напряжений равны: для посадки с натягом {{ K_sigma_fit }} и
      {{ K_tau_fit }} (с учётом размеров, при диаметре до 30 мм), для шпоночного паза {{ K_sigma_keyway }} и
      {{ K_tau_keyway }}, для галтели радиусом 0,05 диаметра {{ K_sigma_fillet }} и {{ K_tau_fillet }}.'
    en: 'At {{ strength }} the effective stress concentration factors are {{ K_sigma_fit }} and {{ K_tau_fit }} for an
      interference fit (size effect included, up to a diameter of 30 mm), {{ K_sigma_keyway }} and {{ K_tau_keyway }} for a
      keyway, and {{ K_sigma_fillet }} and {{ K_tau_fillet }} for a fillet whose radius is 0.05 of the diameter.'
  raiser:
    ru: '{{ {"fit": "Концентратором напряжений служит посадка детали на вал.", "keyway": "Концентратором напряжений служит
      шпоночный паз.", "fillet": "Концентратором напряжений служит галтель.", "teeth": "Впадины зубьев учитываем как шпоночный
      паз.", "smooth": "Концентраторов напряжений в сечении нет."}[kind] }}{% if sized is defined %} Масштабные коэффициенты для
      этого диаметра {{ K_dsigma }} и {{ K_dtau }}{% if kind == "fit" %}; коэффициенты концентрации увеличиваем во столько раз,
      во сколько они меньше, чем при диаметре 30 мм{% endif %}.{% endif %}'
    en: '{{ {"fit": "The stress raiser is a part fitted on the shaft.", "keyway": "The stress raiser is a keyway.", "fillet":
      "The stress raiser is a fillet.", "teeth": "The roots of the teeth are counted as a keyway.", "smooth": "The section has
      no stress raiser."}[kind] }}{% if sized is defined %} The size factors for this diameter are {{ K_dsigma }} and
      {{ K_dtau }}{% if kind == "fit" %}; the concentration factors grow as many times as these are below their values at
      30 mm{% endif %}.{% endif %}'
  fatigue_section:
    ru: 'Запас по сопротивлению усталости меньше всего в сечении {% if side == "left" %}слева от точки{% elif side == "right"
      %}справа от точки{% else %}в точке{% endif %} ${{ point }}$.'
    en: 'The margin against fatigue is least {% if side == "left" %}just left of{% elif side == "right" %}just right of{%
      else %}at{% endif %} the point ${{ point }}$.'
  sketch:
    ru: Эскиз {{ of_scope or "вала" }} с опорами и опасными сечениями
    en: Sketch {{ of_scope or "of the shaft" }} with its supports and dangerous sections
    ru_lead: Размеры участков вала и его опасные сечения, отмеченные римскими цифрами, показаны на рисунке
    en_lead: The sizes of the shaft's steps, and its dangerous sections in Roman numerals, are shown in Figure
  step_head: {ru: Участок, en: Step}
  d_head: {ru: '$d$, мм', en: '$d$, mm'}
  l_head: {ru: '$l$, мм', en: '$l$, mm'}
  worst_section:
    ru: Запас по сопротивлению усталости меньше всего в сечении {{ section }}{% if reverse is defined %} при обратном вращении{% endif %}.
    en: The margin against fatigue is least in section {{ section }}{% if reverse is defined %}, in reverse{% endif %}.
  sections:
    ru: Сопротивление усталости {{ of_scope or "вала" }} в опасных сечениях
    en: Fatigue in the dangerous sections {{ of_scope or "of the shaft" }}
    ru_lead: Результаты расчёта всех опасных сечений приведены в таблице
    en_lead: The results for all the dangerous sections are listed in Table
  section: {ru: №, en: No.}
  raiser_column: {ru: Концентратор, en: Raiser}
  fit: {ru: посадка, en: fit}
  keyway: {ru: паз, en: keyway}
  fillet: {ru: галтель, en: fillet}
  teeth: {ru: зубья, en: teeth}
  smooth: {ru: нет, en: none}
  most_stressed:
    ru: Статическую прочность проверяем в сечении {{ section }}, где напряжения наибольшие.
    en: The static strength is checked in section {{ section }}, where the stresses are greatest.
  static_result:
    ru: При наибольшей нагрузке эквивалентное напряжение в сечении {{ section }} достигает {{ sigma_max }}; коэффициент запаса по
      текучести {{ S_T }} при допускаемом {{ least }}.
    en: Under the greatest load the equivalent stress in section {{ section }} reaches {{ sigma_max }}; the safety factor against
      yield is {{ S_T }}, and the least allowable {{ least }}.
  elastic_line:
    ru: Прогибы $y$ и углы поворота $θ$ находим, дважды интегрируя по участкам кривизну $M$/($EI$) в каждой плоскости и
      складывая результаты геометрически; {{ E }}, $I$ = π$d$⁴/64{% if teeth is defined %}, на участке с зубьями – по диаметру
      впадин{% endif %}.{% if gears is defined %} Под зубчатым колесом допускаем прогиб до 0,02 модуля.{% endif %}
    en: The deflections $y$ and slopes $θ$ follow from integrating the curvature $M$/($EI$) twice, step by step in each plane,
      and adding the results as vectors; {{ E }}, $I$ = π$d$⁴/64{% if teeth is defined %}, at the root diameter where there
      are teeth{% endif %}.{% if gears is defined %} At a gear the deflection may reach 0.02 of the module.{% endif %}
  stiffness:
    ru: Прогибы и углы поворота {{ of_scope or "вала" }}
    en: Deflections and slopes {{ of_scope or "of the shaft" }}
    ru_lead: Перемещения в точках расчётной схемы приведены в таблице
    en_lead: The displacements at the points of the loading scheme are listed in Table
  point: {ru: Точка, en: Point}
  stiff_enough: {ru: Жёсткость вала достаточна., en: The shaft is stiff enough.}
