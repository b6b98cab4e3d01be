# A V-belt drive.
roles:
  driving: {ru: ведущего шкива, en: of the driving pulley}
  driven: {ru: ведомого шкива, en: of the driven pulley}

words:
  Z: &Z {ru: Z(О), en: Z}
  A: &A {ru: A, en: A}
  B: &B {ru: B(Б), en: B}
  C: &C {ru: C(В), en: C}
  D: &D {ru: D(Г), en: D}

values:
  section: {symbol: none, ru: сечение ремня, en: belt section, ru_lead: Принимаем сечение ремня, en_lead: The belt's section is taken}
  slip: {symbol: ε, ru: коэффициент скольжения ремня, en: slip of the belt}
  d1_req:
    symbol: d′_1
    ru: ориентировочный диаметр ведущего шкива
    en: estimated diameter of the driving pulley
    ru_lead: Наименьший целесообразный диаметр ведущего шкива оцениваем по эмпирической формуле
    en_lead: The least sensible diameter of the driving pulley is estimated by the empirical formula
  W_p: {symbol: W_р, en_symbol: W_p, ru: расчётная ширина ремня, en: datum width of the belt}
  W: {ru: ширина большего основания ремня, en: top width of the belt}
  T: {ru_symbol: h_р, en_symbol: h_b, ru: высота сечения ремня, en: height of the belt}
  q: {ru: масса одного метра ремня, en: mass of a metre of the belt}
  d_min: {ru: наименьший диаметр шкива для этого сечения, en: least pulley for this section}
  d1:
    ru: расчётный диаметр ведущего шкива
    en: datum diameter of the driving pulley
    ru_lead: Принимаем расчётный диаметр ведущего шкива
    en_lead: The datum diameter of the driving pulley is taken
  d2_req:
    symbol: d′_2
    ru: требуемый диаметр ведомого шкива
    en: required diameter of the driven pulley
    ru_lead: Диаметр ведомого шкива с учётом скольжения ремня равен
    en_lead: With the belt's slip, the driven pulley's diameter is
  d2:
    ru: расчётный диаметр ведомого шкива
    en: datum diameter of the driven pulley
    ru_lead: Принимаем расчётный диаметр ведомого шкива
    en_lead: The datum diameter of the driven pulley is taken
  v: {ru: скорость ремня, en: belt speed, ru_lead: Скорость ремня равна, en_lead: The belt's speed is}
  L_req:
    symbol: L′
    ru: требуемая длина ремня
    en: required length of the belt
    ru_lead: Ему отвечает длина ремня
    en_lead: It needs a belt of the length
  L: {ru: расчётная длина ремня, en: datum length of the belt, ru_lead: Принимаем длину ремня, en_lead: The belt's length is taken}
  w:
    ru: полусумма длин окружностей шкивов
    en: mean circumference of the pulleys
    ru_lead: Полусумма длин расчётных окружностей шкивов равна
    en_lead: The mean circumference of the two pulleys is
  a:
    ru: межосевое расстояние
    en: centre distance
    ru_lead: Межосевое расстояние при принятой длине ремня равно
    en_lead: With this belt, the centre distance is
  alpha1:
    ru: угол обхвата ведущего шкива
    en: wrap of the driving pulley
    ru_lead: Угол обхвата ведущего шкива равен
    en_lead: The wrap of the driving pulley is
  runs:
    symbol: U
    ru: частота пробегов ремня
    en: runs of the belt per second
    ru_lead: Частота пробегов ремня равна
    en_lead: The belt runs round at the rate
  P0:
    ru: номинальная мощность одного ремня
    en: rated power of one belt
    ru_lead: Номинальную мощность, передаваемую одним ремнём, находим в строке ближайшего меньшего передаточного числа таблицы
    en_lead: The rated power of one belt is read, in the row of the next lower ratio, from the table
  area:
    symbol: A
    ru: площадь сечения ремня
    en: area of the belt's section
    ru_lead: Площадь сечения ремня с углом клина 40° равна
    en_lead: With its wedge of 40°, the belt's section has the area
  C_u:
    ru: коэффициент передаточного числа
    en: ratio factor
    ru_lead: Меньший изгиб ремня на ведомом шкиве учитываем коэффициентом
    en_lead: The belt bends less on the driven pulley, which gives the factor
  sigma_t:
    symbol: "[σ_t]"
    ru: допускаемое полезное напряжение
    en: allowable useful stress
    ru_lead: Допускаемое полезное напряжение в ремне равно
    en_lead: The allowable useful stress in the belt is
  P_base:
    symbol: P′_0
    ru: базовая мощность одного ремня
    en: basic power of one belt
    ru_lead: Мощность одного ремня базовой длины при равных шкивах находим
    en_lead: The power of one belt of the base length on equal pulleys is read from the table
  C_u_listed:
    symbol: C_u
    ru: коэффициент передаточного числа
    en: ratio factor
    ru_lead: Коэффициент передаточного числа
    en_lead: The ratio factor is read from the table
  L_base:
    symbol: L_0
    ru: базовая длина ремня этого сечения
    en: base length of a belt of this section
  L_share:
    symbol: k_L
    ru: относительная длина ремня
    en: relative length of the belt
    ru_lead: Относительная длина ремня равна
    en_lead: The belt's relative length is
  P0_by_stress:
    symbol: P_0
    ru: номинальная мощность одного ремня
    en: rated power of one belt
    ru_lead: Номинальная мощность, передаваемая одним ремнём, равна
    en_lead: The rated power of one belt is
  C_L:
    ru: коэффициент длины ремня
    en: length factor
    ru_lead: Коэффициент длины ремня находим по таблице
    en_lead: The length factor is read from the table
  C_alpha:
    ru: коэффициент угла обхвата
    en: wrap factor
    ru_lead: Коэффициент угла обхвата находим по таблице
    en_lead: The wrap factor is read from the table
  z0:
    ru: ожидаемое число ремней
    en: expected number of belts
    ru_lead: Задаёмся числом ремней в комплекте
    en_lead: A number of belts is assumed
  C_z:
    ru: коэффициент числа ремней
    en: factor of the number of belts
    ru_lead: Неравномерность нагрузки ремней учитываем коэффициентом
    en_lead: The uneven load on the belts gives the factor
  z_req:
    symbol: z′
    ru: требуемое число ремней
    en: required number of belts
    ru_lead: Требуемое число ремней равно
    en_lead: The required number of belts is
  z: {ru: число ремней, en: number of belts, ru_lead: Принимаем число ремней, en_lead: The number of belts is taken}
  F_t: {ru: окружная сила, en: effective pull, ru_lead: Окружная сила равна, en_lead: The effective pull is}
  F0:
    ru: предварительное натяжение ветви одного ремня
    en: pretension of a strand of one belt
    ru_lead: Предварительное натяжение ветви одного ремня равно
    en_lead: The pretension of a strand of one belt is
  a_in: {symbol: Δ_1, ru: ход для надевания ремней, en: travel to fit the belts}
  a_out: {symbol: Δ_2, ru: ход для натяжения ремней, en: travel to tension the belts}
  l_p: {symbol: l_р, en_symbol: l_p, ru: расчётная ширина канавки, en: datum width of a groove}
  b: {ru: глубина канавки над расчётной линией, en: depth above the datum line}
  h: {ru: глубина канавки под расчётной линией, en: depth below the datum line}
  e: {ru: шаг канавок, en: pitch of the grooves}
  f: {ru: расстояние от торца до оси канавки, en: distance from the face to the first groove}
  r: {ru: радиус скругления кромки канавки, en: radius of a groove's edge}
  phi: {ru: угол канавки, en: groove angle}
  B: {ru: ширина обода, en: width of the rim, ru_lead: Ширина обода со стандартными канавками равна, en_lead: The rim with its standard grooves has the width}
  d_e: {ru: наружный диаметр, en: outer diameter, ru_lead: Наружные диаметры шкивов равны, en_lead: The pulleys' outer diameters are}

checks:
  least_pulley:
    ru: диаметр ведущего шкива
    en: diameter of the driving pulley
    ru_lead: Диаметр шкива не должен быть меньше допускаемого для сечения
    en_lead: The pulley must be no smaller than the section allows
    ru_fail: Ремень будет быстро разрушаться от изгиба. Нужен больший шкив или меньшее сечение.
    en_fail: Bending will soon destroy the belt. Take a larger pulley or a smaller section.
  speed:
    ru: скорость ремня
    en: belt speed
    ru_lead: Сравниваем её с предельной для ремней нормальных сечений
    en_lead: It is compared with the limit for belts of normal sections
    ru_fail: Нужно уменьшить диаметр ведущего шкива.
    en_fail: Take a smaller driving pulley.
  a_least:
    ru: наименьшее межосевое расстояние
    en: least centre distance
    ru_lead: Сравниваем его с наименьшим рекомендуемым
    en_lead: It is compared with the least recommended one
    ru_fail: Следует взять более длинный ремень.
    en_fail: Take a longer belt.
  a_most:
    ru: наибольшее межосевое расстояние
    en: greatest centre distance
    ru_lead: Сравниваем его с наибольшим рекомендуемым
    en_lead: It is compared with the greatest recommended one
    ru_fail: Длинные ветви склонны к колебаниям.
    en_fail: Long strands tend to flap.
  fatigue:
    ru: частота пробегов ремня
    en: runs of the belt per second
    ru_lead: По условию долговечности ремня ограничиваем её
    en_lead: The belt's life limits it
    ru_fail: Срок службы ремня сократится. Следует взять более длинный ремень.
    en_fail: The belt's life will be short. Take a longer belt.
  capacity:
    ru: тяговая способность ремней
    en: capacity of the belts
    ru_lead: Проверяем тяговую способность комплекта
    en_lead: The set's capacity is checked
    ru_fail: Нужно увеличить число ремней, диаметры шкивов или сечение.
    en_fail: Take more belts, larger pulleys or a larger section.
  set:
    ru: число ремней в комплекте
    en: number of belts in the set
    ru_lead: Чтобы ремни нагружались равномерно, их число ограничивают
    en_lead: The number of belts is limited so that they share the load evenly
    ru_fail: Следует увеличить диаметры шкивов или сечение ремня.
    en_fail: Take larger pulleys or a larger section.

texts:
  geometry: {ru: Геометрия передачи, en: Geometry of the drive}
  belts: {ru: Число ремней, en: Number of belts}
  forces: {ru: Силы в передаче, en: Forces in the drive}
  pulleys: {ru: Ободья шкивов, en: Rims of the pulleys}
  trials:
    ru: Подбор сечения ремня и шкивов
    en: Choice of the section and the pulleys
    ru_lead: Ищем наименьший шкив, при котором достаточно небольшого числа ремней. Последние варианты приведены в таблице
    en_lead: The smallest pulley that needs only a few belts is sought. The last variants are listed in Table
  section_head: {ru: Сечение, en: Section}
  verdict: {ru: Вывод, en: Verdict}
  section_Z: *Z
  section_A: *A
  section_B: *B
  section_C: *C
  section_D: *D
  rejected_many: {ru: больше четырёх ремней, en: over four belts}
  rejected_capacity: {ru: ремней не хватает, en: too few belts}
  rejected_speed: {ru: велика скорость, en: too fast}
  rejected_least_pulley: {ru: мал шкив, en: too small a pulley}
  rejected_a_least: &short {ru: ремень короток, en: the belt is too short}
  rejected_wrap: *short
  rejected_a_most: {ru: ремень длинен, en: the belt is too long}
  odd_length:
    ru: Ремни этого сечения такой длины стандартом не предусмотрены.
    en: The standard has no belt of this section in this length.
  by_stress:
    ru: Таблицы номинальных мощностей этих условий не охватывают, поэтому мощность одного ремня находим
      по допускаемому полезному напряжению. Эмпирическая формула учитывает и длину ремня; в пределах таблиц она
      расходится с ними не более чем на 18 %.
    en: The tables of rated powers do not cover these conditions, so the power of one belt follows from the
      allowable useful stress. The empirical formula allows for the belt's length too; it differs from the tables
      by at most 18%.
  travel:
    ru: Натяжное устройство должно позволять уменьшить межосевое расстояние на $0,01L$ = {{ a_in.value }} для надевания
      ремней и увеличить его на $0,025L$ = {{ a_out.value }} для их натяжения.
    en: The tensioner must let the centre distance shrink by $0.01L$ = {{ a_in.value }} to fit the belts, and grow by
      $0.025L$ = {{ a_out.value }} to tension them.
  layout:
    ru: Схема клиноремённой передачи
    en: Layout of the V-belt drive
    ru_lead: Схема передачи показана на рисунке
    en_lead: The drive is laid out in Figure
  grooves:
    ru: Размеры канавок шкивов по ГОСТ 20889-88
    en: Grooves of the pulleys by GOST 20889-88
    ru_lead: Размеры канавок зависят от сечения ремня, а их угол – и от диаметра шкива. Они приведены в таблице
    en_lead: The grooves' sizes follow from the section, and their angle from the pulley's diameter too. They are listed in Table
  driving_head: {ru: Ведущий шкив, en: Driving pulley}
  driven_head: {ru: Ведомый шкив, en: Driven pulley}
  rim:
    ru: Обод ведущего шкива
    en: Rim of the driving pulley
    ru_lead: Сечение обода показано на рисунке
    en_lead: The rim's section is shown in Figure
  body:
    ru: >-
      Тело {{ of }} выполняем литым из чугуна СЧ20{% if web is defined %} с диском толщиной {{ web }} при внутреннем
      диаметре обода {{ inner }}{% else %} заодно со ступицей, без утонения диска{% endif %}.{% if holes is defined %}
      В диске предусматриваем отверстия: {{ holes }}, {{ hole }}, окружность центров {{ circle }}.{% endif %}
      Масса детали {{ weight }}.
    en: >-
      The body {{ of }} is cast in grey iron{% if web is defined %}, with a disc of {{ web }} inside a rim of
      {{ inner }}{% else %}, in one with the hub and at its full width{% endif %}.{% if holes is defined %} The disc has
      holes: {{ holes }}, {{ hole }}, on a circle of {{ circle }}.{% endif %} Its mass is {{ weight }}.
  pulley: {ru: Шкив, en: Pulley}
  pulley_title1: {ru: Шкив ведущий, en: Driving pulley}
  pulley_title2: {ru: Шкив ведомый, en: Driven pulley}
  detail: {ru: Б, en: B}
  balancing:
    ru: Балансировать статически. Остальные требования по ГОСТ 20889-88.
    en: Balance statically. Other requirements by GOST 20889-88.
