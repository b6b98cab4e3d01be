# The whole drive. Its transmissions, shafts and housing are worded in their own files.
roles:
  stage1: {ru: ступени 1, en: of stage 1, symbol: "(1)"}
  stage2: {ru: ступени 2, en: of stage 2, symbol: "(2)"}
  stage3: {ru: ступени 3, en: of stage 3, symbol: "(3)"}
  stage4: {ru: ступени 4, en: of stage 4, symbol: "(4)"}
  stage5: {ru: ступени 5, en: of stage 5, symbol: "(5)"}
  stage6: {ru: ступени 6, en: of stage 6, symbol: "(6)"}
  stage7: {ru: ступени 7, en: of stage 7, symbol: "(7)"}
  stage8: {ru: ступени 8, en: of stage 8, symbol: "(8)"}
  shaft0: {ru: вала двигателя, en: of the motor's shaft}
  shaft1: {ru: вала I, en: of shaft I}
  shaft2: {ru: вала II, en: of shaft II}
  shaft3: {ru: вала III, en: of shaft III}
  shaft4: {ru: вала IV, en: of shaft IV}
  shaft5: {ru: вала V, en: of shaft V}
  shaft6: {ru: вала VI, en: of shaft VI}
  shaft7: {ru: вала VII, en: of shaft VII}
  shaft8: {ru: вала VIII, en: of shaft VIII}
  housing: {ru: редуктора, en: of the reducer}
  housing2: {ru: второго редуктора, en: of the second reducer}
  housing3: {ru: третьего редуктора, en: of the third reducer}
  housing4: {ru: четвёртого редуктора, en: of the fourth reducer}
  intermediate: {ru: промежуточного вала, en: of the intermediate shaft}
  fast: {ru: быстроходной пары, en: of the fast pair, ru_symbol: б, en_symbol: f}
  slow: {ru: тихоходной пары, en: of the slow pair, ru_symbol: т, en_symbol: s}
  of_coupling: {ru: муфты, en: of the coupling}
  of_belt: {ru: клиноремённой передачи, en: of the V-belt drive}
  of_chain: {ru: цепной передачи, en: of the chain drive}
  of_cylindrical: {ru: цилиндрической передачи, en: of the cylindrical gear pair}
  of_bevel: {ru: конической передачи, en: of the bevel gear pair}
  of_worm: {ru: червячной передачи, en: of the worm gear}
  of_planetary: {ru: планетарной передачи, en: of the planetary gear}
  of_harmonic: {ru: волновой передачи, en: of the harmonic drive}
  of_fast: {ru: быстроходной ступени, en: of the fast stage}
  of_slow: {ru: тихоходной ступени, en: of the slow stage}

words:
  coupling: {ru: муфта, en: coupling}
  belt: {ru: клиноремённая передача, en: V-belt drive}
  chain: {ru: цепная передача, en: chain drive}
  cylindrical: {ru: цилиндрическая передача, en: cylindrical gear pair}
  bevel: {ru: коническая передача, en: bevel gear pair}
  worm: {ru: червячная передача, en: worm gear}
  planetary: {ru: планетарная передача, en: planetary gear}
  harmonic: {ru: волновая передача, en: harmonic drive}
  coaxial: {ru: соосный редуктор, en: coaxial reducer}
  right: {ru: правое, en: right}
  left: {ru: левое, en: left}

values:
  F: {symbol: F, ru: окружная сила на барабане, en: pull on the drum}
  v: {symbol: v, ru: скорость тягового органа, en: speed of the belt or rope}
  D: {ru_symbol: D_б, en_symbol: D_d, ru: диаметр барабана, en: diameter of the drum}
  stages: {ru: ступени привода от двигателя, en: "stages, from the motor on"}
  kind: {ru: вид ступени, en: kind of stage}
  n_sync: {ru: "синхронная частота вращения двигателя, мин⁻¹", en: "synchronous speed of the motor, rpm"}
  u_given: {symbol: u, ru: заданное передаточное число, en: wanted ratio}
  angle: {symbol: θ, ru: угол наклона линии центров, en: slope of the line of centres}
  hand: {ru: направление зуба или витка ведущего звена, en: hand of the driving member}
  n_out:
    ru_symbol: n_вых
    en_symbol: n_{"out"}
    ru: частота вращения выходного вала
    en: speed of the output shaft
    ru_lead: Частоту вращения выходного вала находим по скорости тягового органа
    en_lead: The speed of the output shaft follows from that of the belt
  P_out:
    ru_symbol: P_вых
    en_symbol: P_{"out"}
    ru: мощность на выходном валу
    en: power at the output shaft
    ru_lead: Мощность на выходном валу равна
    en_lead: The power at the output shaft is
  T_out:
    ru_symbol: T_вых
    en_symbol: T_{"out"}
    ru: вращающий момент на выходном валу
    en: torque at the output shaft
    ru_lead: Вращающий момент на выходном валу равен
    en_lead: The torque at the output shaft is
  eta_stage:
    symbol: η
    ru: КПД
    en: efficiency
    ru_lead: Принимаем КПД ступеней без учёта потерь в подшипниках
    en_lead: The stages' efficiencies, without their bearings, are taken as
  eta_bearing:
    ru_symbol: η_п
    en_symbol: η_b
    ru: КПД пары подшипников качения
    en: efficiency of a pair of rolling bearings
    ru_lead: Каждый вал после двигателя стоит на паре подшипников качения, КПД которой принимаем
    en_lead: Each shaft after the motor's runs in a pair of rolling bearings, whose efficiency is taken as
  eta:
    ru: общий КПД привода
    en: efficiency of the drive
    ru_lead: Общий КПД привода равен произведению частных
    en_lead: The drive's efficiency is the product of its parts'
  P_req:
    ru_symbol: P_тр
    en_symbol: P_{"req"}
    ru: требуемая мощность двигателя
    en: required power of the motor
    ru_lead: Требуемая мощность двигателя равна
    en_lead: The motor must give
  u:
    ru: требуемое передаточное число привода
    en: required ratio of the drive
    ru_lead: Требуемое передаточное число привода равно
    en_lead: The drive's ratio must be
  u_plan:
    symbol: u′
    ru: намеченное передаточное число
    en: planned ratio
    ru_lead: Распределяя передаточное число привода по ступеням, намечаем
    en_lead: Of this ratio, the stages are planned to take
  u_rest:
    symbol: u′
    ru: намеченное передаточное число
    en: planned ratio
    ru_lead: На долю {{ of }} остаётся
    en_lead: That leaves as the ratio {{ of }}
  u_stage:
    symbol: u
    ru: фактическое передаточное число
    en: real ratio
    ru_lead: Стандартные размеры и целые числа зубьев, найденные в следующих разделах, дают
    en_lead: The standard sizes and whole numbers of teeth that the next sections find give
  shaft_n:
    symbol: n
    ru: частота вращения
    en: speed
    ru_lead: Частота вращения {{ of }} равна
    en_lead: The speed {{ of }} is
  shaft_P:
    symbol: P
    ru: мощность
    en: power
    ru_lead: Мощность {{ of }} равна
    en_lead: The power {{ of }} is
  shaft_omega:
    symbol: ω
    ru: угловая скорость
    en: angular speed
    ru_lead: Угловая скорость {{ of }} равна
    en_lead: The angular speed {{ of }} is
  shaft_T:
    symbol: T
    ru: вращающий момент
    en: torque
    ru_lead: Вращающий момент {{ of }} равен
    en_lead: The torque {{ of }} is
  speed_error:
    symbol: Δn
    ru: отклонение частоты вращения выходного вала
    en: error of the output speed
    ru_lead: Частота вращения выходного вала отличается от заданной на
    en_lead: The output speed differs from the task's by
  T_design:
    ru_symbol: T_р
    en_symbol: T_d
    ru: расчётный момент на ведомом валу
    en: design torque of the driven shaft
    ru_lead: Момент на ведомом валу зависит от округления чисел зубьев, поэтому расчёт ведём по наибольшему из возможных
    en_lead: The driven shaft's torque depends on how the teeth are rounded, so the stage is sized for the greatest
  a_min:
    symbol: a_{min}
    ru: наименьшее межосевое расстояние по условию компоновки
    en: least centre distance that the layout allows
    ru_lead: Чтобы разместить соседние детали, межосевое расстояние должно быть не меньше
    en_lead: To leave room for the parts around it, the centre distance must be at least
  u_actual:
    ru_symbol: u_ф
    en_symbol: u_r
    ru: фактическое передаточное число привода
    en: real ratio of the drive
    ru_lead: Фактическое передаточное число привода равно
    en_lead: The drive's real ratio is
  mass:
    symbol: m
    ru: масса привода без двигателя и муфт
    en: mass of the drive without its motor and couplings
    ru_lead: Масса привода без двигателя и муфт приблизительно равна
    en_lead: Without its motor and couplings, the drive weighs about
  size: {symbol: L, ru: наибольший размер корпуса без фланцев или открытой передачи, en: "greatest size of the housing without its flanges, or else of an open stage"}
  life_column: {symbol: L′_h, ru: требуемый ресурс, en: required life}

checks:
  output_speed:
    ru: отклонение частоты вращения выходного вала
    en: error of the output speed
    ru_lead: Проверяем отклонение частоты вращения
    en_lead: The error of the speed is checked
    ru_fail: Нужно изменить передаточное число одной из ступеней.
    en_fail: The ratio of one stage must be changed.

texts:
  title: {ru: Привод, en: The whole drive}
  task:
    ru: Требуется спроектировать привод от асинхронного электродвигателя, а именно выбрать двигатель, рассчитать передачи, валы, подшипники, шпонки и муфты, назначить размеры корпуса и смазку.
    en: A drive from an induction motor is to be designed. That takes in the motor, the transmissions, the shafts with their bearings, keys and couplings, the housing and the lubrication.
  conclusion:
    ru: Спроектирован привод с двигателем {{ motor.value }} мощностью {{ P_motor.value }}. Его передаточное число {{ u_actual }}, КПД {{ eta }}; частота вращения выходного вала отличается от заданной на {{ speed_error.value }}. Запасы приведены в предыдущем разделе.
    en: The drive has the motor {{ motor.value }} of {{ P_motor.value }}. Its ratio is {{ u_actual }} and its efficiency {{ eta }}; the output speed differs from the task's by {{ speed_error.value }}. The section before gives the margins.
  scheme_section: {ru: Схема привода и условия работы, en: The scheme and the duty}
  scheme:
    ru: "Кинематическая схема привода: М – электродвигатель{% for stage in [stage1, stage2, stage3, stage4, stage5, stage6, stage7, stage8] %}{% if stage is defined %}; {{ loop.index }} – {{ stage.kind.value }}{% endif %}{% endfor %}"
    en: "Kinematic scheme of the drive: M – motor{% for stage in [stage1, stage2, stage3, stage4, stage5, stage6, stage7, stage8] %}{% if stage is defined %}; {{ loop.index }} – {{ stage.kind.value }}{% endif %}{% endfor %}"
    ru_lead: Ступени пронумерованы от двигателя арабскими цифрами, валы – римскими. Схема привода показана на рисунке
    en_lead: Stages are numbered from the motor in Arabic numerals, and shafts in Roman ones. The drive is shown in Figure
  motor_mark: {ru: М, en: M}
  kinematics: {ru: Выбор двигателя и кинематический расчёт, en: The motor and the kinematics}
  shaft: {ru: Вал, en: Shaft}
  shafts:
    ru: Мощности, частоты вращения и моменты на валах
    en: Powers, speeds and torques of the shafts
    ru_lead: Остальные валы рассчитаны так же; вал двигателя обозначен нулём. Результаты сведены в таблицу
    en_lead: The other shafts are worked alike, and the motor's is shaft 0. The results are in Table
  section_belt: {ru: "Расчёт клиноремённой передачи (ступень {{ number }})", en: "The V-belt drive (stage {{ number }})"}
  section_chain: {ru: "Расчёт цепной передачи (ступень {{ number }})", en: "The chain drive (stage {{ number }})"}
  section_cylindrical: {ru: "Расчёт цилиндрической передачи (ступень {{ number }})", en: "The cylindrical gear pair (stage {{ number }})"}
  section_bevel: {ru: "Расчёт конической передачи (ступень {{ number }})", en: "The bevel gear pair (stage {{ number }})"}
  section_worm: {ru: "Расчёт червячной передачи (ступень {{ number }})", en: "The worm gear (stage {{ number }})"}
  section_planetary: {ru: "Расчёт планетарной передачи (ступень {{ number }})", en: "The planetary gear (stage {{ number }})"}
  section_harmonic: {ru: "Расчёт волновой передачи (ступень {{ number }})", en: "The harmonic drive (stage {{ number }})"}
  section_fast: {ru: "Расчёт быстроходной ступени (ступень {{ number }})", en: "The fast stage (stage {{ number }})"}
  section_slow: {ru: "Расчёт тихоходной ступени (ступень {{ number }})", en: "The slow stage (stage {{ number }})"}
  section_open_cylindrical: {ru: "Расчёт открытой цилиндрической передачи (ступень {{ number }})", en: "The open cylindrical gear pair (stage {{ number }})"}
  section_open_bevel: {ru: "Расчёт открытой конической передачи (ступень {{ number }})", en: "The open bevel gear pair (stage {{ number }})"}
  summary: {ru: Техническая характеристика привода, en: Characteristics of the drive}
  characteristics:
    ru: Техническая характеристика привода
    en: Characteristics of the drive
    ru_lead: Основные показатели привода приведены в таблице
    en_lead: The drive's main figures are in Table
  shaft_margins:
    ru: Подшипники валов и коэффициенты запаса
    en: The shafts' bearings and safety factors
    ru_lead: Ресурс подшипников и наименьшие коэффициенты запаса валов по усталости и по текучести приведены в таблице
    en_lead: The bearings' lives, and the shafts' least safety factors against fatigue and yield, are in Table
