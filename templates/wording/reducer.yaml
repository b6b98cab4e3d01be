# A drive's shafts and their layout.
roles:
  of_free1: {ru: выходного конца, en: of the output end}
  of_free2: {ru: входного конца, en: of the input end}
  of_coupling1: {ru: ведущей полумуфты, en: of the driving half-coupling}
  of_coupling2: {ru: ведомой полумуфты, en: of the driven half-coupling}
  of_belt1: {ru: ведущего шкива, en: of the driving pulley}
  of_belt2: {ru: ведомого шкива, en: of the driven pulley}
  of_chain1: {ru: ведущей звёздочки, en: of the driving sprocket}
  of_chain2: {ru: ведомой звёздочки, en: of the driven sprocket}
  of_cylindrical1: {ru: шестерни, en: of the pinion}
  of_cylindrical2: {ru: колеса, en: of the wheel}
  of_bevel1: {ru: конической шестерни, en: of the bevel pinion}
  of_bevel2: {ru: конического колеса, en: of the bevel wheel}
  of_worm1: {ru: червяка, en: of the worm}
  of_worm2: {ru: червячного колеса, en: of the worm wheel}
  of_planetary1: {ru: ведущего звена, en: of the planetary input link}
  of_planetary2: {ru: ведомого звена, en: of the planetary output link}
  of_harmonic1: {ru: генератора волн, en: of the wave generator}
  of_harmonic2: {ru: ведомого колеса, en: of the harmonic output wheel}
  second_end: {ru: второго конца, en: of the second end}
  case2: {ru: в случае 2, en: in case 2, ru_symbol: сл2, en_symbol: c2}
  case3: {ru: в случае 3, en: in case 3, ru_symbol: сл3, en_symbol: c3}
  case4: {ru: в случае 4, en: in case 4, ru_symbol: сл4, en_symbol: c4}

words:
  ball: {ru: шариковые радиальные, en: radial ball}
  angular: {ru: шариковые радиально-упорные, en: angular-contact ball}
  tapered: {ru: роликовые конические, en: tapered roller}
  roller: {ru: с короткими цилиндрическими роликами, en: cylindrical roller}

values:
  bearings:
    ru: тип подшипников всех валов
    en: "type of every shaft's bearings"
  bearing_type:
    symbol: none
    ru: тип подшипников
    en: type of the bearings
  d_twist:
    symbol: d′
    ru: диаметр по расчёту на кручение
    en: diameter that torsion requires
    ru_lead: Диаметр конца каждого вала, а у вала без выходных концов – диаметр под подшипником, оцениваем расчётом на кручение
    en_lead: Torsion gives the diameter of each shaft's end, or of its bearing seats if it has no free end
  d_end_least:
    ru_symbol: d″_в
    en_symbol: d″_e
    ru: наименьший диаметр конца вала по проверочному расчёту
    en: least diameter of the end that its checks allow
    ru_lead: "Чтобы шпонка и конец вала выдержали проверку, диаметр конца должен быть не меньше"
    en_lead: "For its key and the end itself to pass their checks, the diameter must be at least"
  d_end:
    ru_symbol: d_в
    en_symbol: d_e
    ru: диаметр конца
    en: diameter of the end
    ru_lead: "Принимаем диаметр конца {{ of_scope }}"
    en_lead: "The diameter of the end {{ of_scope }} is taken as"
  l_end:
    ru_symbol: l_в
    en_symbol: l_e
    ru: длина конца
    en: length of the end
    ru_lead: "Длину конца {{ of_scope }} назначаем по ступице"
    en_lead: "The end {{ of_scope }} is made as long as its hub"
  l_end_for_key:
    ru_symbol: l_в
    en_symbol: l_e
    ru: длина конца
    en: length of the end
    ru_lead: "Длину конца {{ of_scope }} назначаем по шпонке, способной передать момент"
    en_lead: "The end {{ of_scope }} is made long enough for a key that carries the torque"
  k_end:
    ru_symbol: k_к
    en_symbol: k_c
    ru: коэффициент консольной нагрузки
    en: factor of the overhung load
    ru_lead: "Деталь на конце {{ of_scope }} не задана, поэтому учитываем обычную для редукторов консольную нагрузку с коэффициентом"
    en_lead: "What sits on the end {{ of_scope }} is not given, so it takes a reducer's usual overhung load, with the factor"
  F_end:
    ru_symbol: F_к
    en_symbol: F_c
    ru: консольная нагрузка
    en: overhung load
    ru_lead: Эта нагрузка равна
    en_lead: That load is
  d_bearing_req:
    ru_symbol: d′_п
    en_symbol: d′_b
    ru: наименьший диаметр под подшипник
    en: least diameter of the bearing seats
    ru_lead: "Подшипник {{ of_scope }} должен свободно проходить над его концом, поэтому диаметр под ним не меньше"
    en_lead: "A bearing {{ of_scope }} must pass freely over its end, so the seat is at least"
  d_bearing_req_inner:
    ru_symbol: d′_п
    en_symbol: d′_b
    ru: наименьший диаметр под подшипник
    en: least diameter of the bearing seats
    ru_lead: "У {{ of_scope }} нет выходных концов, поэтому диаметр под подшипником не меньше найденного по кручению"
    en_lead: "The seats {{ of_scope }}, which has no free end, are as thick as torsion requires"
  d_seal:
    ru_symbol: d_у
    en_symbol: d_{"seal"}
    ru: диаметр под уплотнение
    en: diameter under the seal
    ru_lead: Диаметр между концом вала и подшипником
    en_lead: The diameter between the end and the bearing is
  d_seal_for_strength:
    ru_symbol: d_у
    en_symbol: d_{"seal"}
    ru: диаметр под уплотнение
    en: diameter under the seal
    ru_lead: Диаметр между концом вала и подшипником назначаем по прочности
    en_lead: Strength decides the diameter between the end and the bearing
  d_thread:
    ru_symbol: d_р
    en_symbol: d_t
    ru: диаметр резьбы под гайку
    en: "diameter of the nut's thread"
    ru_lead: Подшипники ставим «врастяжку» и регулируем гайкой с резьбой диаметром
    en_lead: "The bearings stand back to back, and are set by a nut whose thread has the diameter"
  l_thread:
    ru_symbol: l_р
    en_symbol: l_t
    ru: длина резьбы под гайку
    en: "length of the nut's thread"
  d_shoulder:
    ru_symbol: d_{бп}
    en_symbol: d_{"sh"}
    ru: диаметр заплечика подшипника
    en: "diameter of a bearing's shoulder"
    ru_lead: "Диаметр заплечика, в который упирается подшипник"
    en_lead: The shoulder that a bearing abuts has the diameter
  d_seat_least:
    ru_symbol: d′_к
    en_symbol: d′_s
    ru: наименьший диаметр под колесом по шпонке
    en: "least diameter of the wheel's seat that its key allows"
    ru_lead: "Чтобы шпонка выдержала проверку, диаметр под колесом должен быть не меньше"
    en_lead: "For the key to pass its check, the wheel's seat must be at least"
  d_seat:
    ru_symbol: d_к
    en_symbol: d_s
    ru: диаметр под колесом
    en: "diameter of the wheel's seat"
    ru_lead: Диаметр под колесом
    en_lead: "The wheel's seat has the diameter"
  d_collar:
    ru_symbol: d_{бк}
    en_symbol: d_c
    ru: диаметр буртика
    en: diameter of the collar
    ru_lead: "Диаметр буртика, в который упирается колесо"
    en_lead: The collar that the wheel abuts has the diameter
  d_neck:
    ru_symbol: d_ш
    en_symbol: d_n
    ru: диаметр шейки у зубьев
    en: diameter of the neck beside the teeth
    ru_lead: "Впадины лежат ниже заплечика, поэтому для выхода инструмента делаем шейку диаметром"
    en_lead: "The roots lie below the shoulder, so a neck lets the cutter out; its diameter is"
  d_lead:
    ru_symbol: d_ш
    en_symbol: d_n
    ru: диаметр участка перед консольной деталью
    en: diameter of the step before an overhung part
    ru_lead: Между подшипником и тонким концом вала делаем промежуточную ступень диаметром
    en_lead: Between the bearing and the thin end comes a step of the diameter
  d_relief:
    symbol: d_0
    ru: диаметр между подшипниками
    en: diameter between the bearings
  x_face:
    symbol: c
    ru: расстояние от точки приложения реакции до внутреннего торца подшипника
    en: "distance from a reaction to its bearing's inner face"
    ru_lead: От точки приложения реакции до внутреннего торца подшипника остаётся
    en_lead: "From the reaction to the bearing's inner face, that leaves"
  l_seat:
    ru_symbol: l_п
    en_symbol: l_b
    ru: длина посадочного места подшипника
    en: "length of a bearing's seat"
  gap:
    symbol: Δ
    ru: зазор между вращающейся деталью и стенкой
    en: gap between a turning part and a wall
    ru_lead: "Зазор между вращающимися деталями и стенками корпуса, а также между соседними колёсами"
    en_lead: "The gap between turning parts and the walls, and between neighbouring wheels, is"
  b_middle:
    ru_symbol: b_{ср}
    en_symbol: b_{"mid"}
    ru: ширина средней опоры
    en: width of the middle support
    ru_lead: Внутренние подшипники соосных валов размещаем в средней опоре шириной
    en_lead: "The coaxial shafts' inner bearings stand in a middle support of the width"
  W:
    symbol: W
    ru: расстояние между стенками корпуса
    en: "distance between the housing's walls"
    ru_lead: Расстояние между внутренними стенками корпуса складывается из ширин венцов или ступиц и зазоров
    en_lead: The rims or hubs and the gaps add up to the distance between the inner walls
  l_socket:
    ru_symbol: l_г
    en_symbol: l_h
    ru: длина гнезда подшипника
    en: "length of a bearing's socket"
    ru_lead: Длину гнезда подшипника определяет фланец корпуса или подшипник с крышкой
    en_lead: "The housing's flange, or the bearing and its cap, decide the length of a socket"
  l_inner:
    symbol: l_0
    ru: расстояние между внутренними торцами подшипников
    en: "distance between the bearings' inner faces"
    ru_lead: Расстояние между внутренними торцами подшипников
    en_lead: "The distance between the bearings' inner faces is"
  l_clear:
    symbol: l′_0
    ru: наименьшее расстояние между подшипниками червяка
    en: least distance between the worm's bearings
    ru_lead: Чтобы бобышки подшипников червяка не задевали колесо, между подшипниками должно быть не меньше
    en_lead: For their bosses to clear the wheel, the worm's bearings must lie apart by at least
  l_inner_worm:
    symbol: l_0
    ru: расстояние между внутренними торцами подшипников
    en: "distance between the bearings' inner faces"
    ru_lead: "Расстояние между внутренними торцами подшипников червяка"
    en_lead: "The inner faces of the worm's bearings lie apart by"
  overhang:
    ru_symbol: l_к
    en_symbol: l_c
    ru: вылет консоли
    en: overhang
    ru_lead: "Вылет консоли {{ of_scope }} от точки приложения реакции"
    en_lead: "From the nearer reaction, the overhang {{ of_scope }} is"
  l_inner_overhung:
    symbol: l_0
    ru: расстояние между внутренними торцами подшипников
    en: "distance between the bearings' inner faces"
    ru_lead: "Чтобы консоль была жёсткой, внутренние торцы подшипников разносим на расстояние"
    en_lead: "To keep the overhang stiff, the bearings' inner faces lie apart by"
  l_seal:
    ru_symbol: l_у
    en_symbol: l_{"seal"}
    ru: длина участка под уплотнение
    en: "length of the seal's step"
    ru_lead: "Длина участка {{ of_scope }} от подшипника до ступицы, проходящего через крышку"
    en_lead: "From the bearing through the cap to the hub, the step {{ of_scope }} has the length"
  l_neck:
    ru_symbol: l_ш
    en_symbol: l_n
    ru: длина участка перед консольной деталью
    en: length of the step before an overhung part
    ru_lead: "Длина участка {{ of_scope }} от подшипника до консольной детали в корпусе"
    en_lead: "From the bearing to the overhung part in the housing, the step {{ of_scope }} has the length"
  bearing_gap:
    ru_symbol: Δ_м
    en_symbol: Δ_m
    ru: перемычка между подшипниками соседних валов
    en: "wall between neighbouring shafts' bearings"
    ru_lead: Между подшипниками соседних валов остаётся перемычка
    en_lead: The bearings of neighbouring shafts leave a wall of
  wheel_gap:
    ru_symbol: Δ_к
    en_symbol: Δ_w
    ru: зазор между колесом и следующим валом
    en: gap between a wheel and the next shaft
    ru_lead: Зазор между колесом предыдущей ступени и следующим валом
    en_lead: "The gap between the earlier stage's wheel and the next shaft is"
  toe_gap:
    ru_symbol: Δ_ш
    en_symbol: Δ_p
    ru: зазор между конической шестернёй и валом колеса
    en: "gap between the bevel pinion and the wheel's shaft"
    ru_lead: Зазор между торцом конической шестерни и валом колеса
    en_lead: "The gap between the bevel pinion's face and the wheel's shaft is"
  L_X:
    symbol: L_x
    ru: "длина полости, занятой передачами"
    en: length of the cavity round the gears
  B_X:
    symbol: B_x
    ru: длина по стенкам и бобышкам
    en: length over the walls and bosses
  L_Y:
    symbol: L_y
    ru: "высота полости, занятой передачами"
    en: height of the cavity round the gears
  L_Z:
    symbol: L_z
    ru: "ширина полости, занятой передачами"
    en: width of the cavity round the gears
  B_Z:
    symbol: B_z
    ru: ширина по стенкам и бобышкам
    en: width over the walls and bosses
  spin:
    symbol: s
    ru: направление вращения
    en: sense of rotation
  phi:
    symbol: φ
    ru: "угол от оси $z$ к оси $y$, под которым приложена сила"
    en: angle of the force from $z$ towards $y$
    ru_lead: "Направление консольной силы заранее неизвестно. Направляем её так, чтобы она увеличивала реакцию дальней опоры и изгиб вала, то есть под углом к оси $z$"
    en_lead: "The overhung force may point any way. It is turned to add to the far support's reaction and to the bending, at this angle from $z$"
  F_x: {symbol: F_x, ru: осевая сила, en: axial force}
  F_y: {symbol: F_y, ru: вертикальная сила, en: vertical force}
  F_z: {symbol: F_z, ru: горизонтальная сила, en: horizontal force}
  mass_shafts:
    ru_symbol: m_в
    en_symbol: m_s
    ru: масса валов
    en: mass of the shafts
  mass_wheels:
    ru_symbol: m_к
    en_symbol: m_w
    ru: "масса колёс, шкивов и звёздочек"
    en: "mass of the wheels, pulleys and sprockets"
  mass_bearings:
    ru_symbol: m_п
    en_symbol: m_b
    ru: "масса подшипников, оценённая по габаритам"
    en: "mass of the bearings, estimated from their outlines"
  mass_sets:
    ru_symbol: m_з
    en_symbol: m_g
    ru: "масса планетарных и волновых передач, оценённая по габаритам"
    en: "mass of the planetary and harmonic sets, estimated from their outlines"

checks:
  seat_size:
    ru: проход подшипника над концом вала
    en: "passage of a bearing over the shaft's end"
    ru_lead: Проверяем диаметр под подшипником
    en_lead: "The bearing's seat is checked"
    ru_fail: Нужно увеличить диаметр под подшипником или уменьшить конец вала.
    en_fail: "The seat must be thicker, or the end thinner."
  bearing_gap:
    ru: перемычка между подшипниками
    en: wall between the bearings
    ru_lead: Она должна вместить стяжной болт
    en_lead: It must take a bolt
    ru_fail: Нужно увеличить межосевое расстояние ступени или взять подшипники меньшего диаметра.
    en_fail: "The stage needs a larger centre distance, or the shafts smaller bearings."
  wheel_gap:
    ru: зазор между колесом и следующим валом
    en: gap between a wheel and the next shaft
    ru_lead: Проверяем этот зазор
    en_lead: This gap is checked
    ru_fail: Нужно увеличить размеры этой ступени.
    en_fail: This stage must be made larger.
  toe_gap:
    ru: зазор у торца конической шестерни
    en: "gap at the bevel pinion's face"
    ru_lead: Проверяем этот зазор
    en_lead: This gap is checked
    ru_fail: Нужно увеличить размеры этой ступени.
    en_fail: This stage must be made larger.
  pinion_size:
    ru: "диаметр шестерни, нарезанной на валу"
    en: diameter of a pinion that is cut on its shaft
    ru_lead: "Зубья шестерни, нарезанной на валу, должны выступать над заплечиком подшипника"
    en_lead: "Teeth that are cut on the shaft should stand above the bearing's shoulder"
    ru_fail: Нужно увеличить размеры этой ступени.
    en_fail: This stage must be made larger.

texts:
  free1: {ru: выходной конец, en: output end}
  free2: {ru: входной конец, en: input end}
  coupling1: {ru: ведущая полумуфта, en: driving half-coupling}
  coupling2: {ru: ведомая полумуфта, en: driven half-coupling}
  belt1: {ru: ведущий шкив, en: driving pulley}
  belt2: {ru: ведомый шкив, en: driven pulley}
  chain1: {ru: ведущая звёздочка, en: driving sprocket}
  chain2: {ru: ведомая звёздочка, en: driven sprocket}
  cylindrical1: {ru: шестерня, en: pinion}
  cylindrical2: {ru: зубчатое колесо, en: wheel}
  bevel1: {ru: коническая шестерня, en: bevel pinion}
  bevel2: {ru: коническое колесо, en: bevel wheel}
  worm1: {ru: червяк, en: worm}
  worm2: {ru: червячное колесо, en: worm wheel}
  planetary1: {ru: ведущее звено планетарной передачи, en: planetary input link}
  planetary2: {ru: ведомое звено планетарной передачи, en: planetary output link}
  harmonic1: {ru: генератор волн, en: wave generator}
  harmonic2: {ru: ведомое колесо волновой передачи, en: harmonic output wheel}
  sizing_section: {ru: Проектный расчёт валов, en: "The shafts' first sizes"}
  ends_section: {ru: Концы валов, en: "The shafts' ends"}
  coupling: {ru: "Выбор муфты (ступень {{ number }})", en: "The coupling (stage {{ number }})"}
  seats_section: {ru: Подшипники и диаметры ступеней, en: "The bearings and the steps' diameters"}
  layout_section: {ru: Эскизная компоновка, en: The layout}
  keys_section: {ru: Шпоночные соединения, en: The keys}
  checks_section: {ru: Проверочный расчёт валов и подшипников, en: The check of the shafts and their bearings}
  common_section: {ru: Материал и условия работы, en: The steel and the service}
  shaft_section: {ru: "Расчёт {{ of_scope }}", en: "The check {{ of_scope }}"}
  wheels_section: {ru: Конструкция деталей передач, en: "The bodies of the transmissions' parts"}
  carries:
    ru: На валу {{ mark }} находятся {{ first }} и {{ second }}.
    en: Shaft {{ mark }} has the {{ first }} and the {{ second }}.
  keys_rule:
    ru: "Ступицы соединяем с валами призматическими шпонками. Подробно рассчитываем соединение с наибольшим диаметром: вал {{ mark }}, {{ part }}."
    en: "The hubs sit on parallel keys. The joint on the thickest seat is worked in full: shaft {{ mark }}, {{ part }}."
  keys:
    ru: Шпоночные соединения
    en: Keyed joints
    ru_lead: Остальные шпонки рассчитаны так же; результаты сведены в таблицу
    en_lead: The other keys are worked alike; the results are in Table
  steel:
    ru: "Валы, на которых не нарезаны зубья, изготовляем из стали {{ grade }}."
    en: "The shafts that have no teeth cut on them are of steel {{ grade }}."
  own_steel:
    ru: "Вал выполнен заодно с зубьями из стали {{ grade }}, для которой {{ strength }}; {{ bending }}; {{ torsion }}."
    en: "The shaft is one piece with its teeth, of steel {{ grade }}, which has {{ strength }}; {{ bending }}; {{ torsion }}."
  turning:
    ru: "Ось $x$ направляем по потоку мощности, от опоры $A$ к опоре $B$. Если смотреть навстречу ей, вал вращается {{ way }}."
    en: "The $x$ axis follows the power, from the support $A$ to $B$. Seen from its tip, the shaft turns {{ way }}."
  anticlockwise: {ru: против часовой стрелки, en: anticlockwise}
  clockwise: {ru: по часовой стрелке, en: clockwise}
  loads:
    ru: "Силы, действующие на детали {{ of_scope }}"
    en: "Forces on the parts {{ of_scope }}"
    ru_lead: "Проекции сил с учётом направления вращения, наклона зубьев и положения соседних валов приведены в таблице"
    en_lead: "With the sense of rotation, the teeth's hands and the places of the neighbouring shafts, the forces have the components in Table"
  cases:
    ru: "Случаи нагружения {{ of_scope }}"
    en: "Cases of loading {{ of_scope }}"
    ru_lead: "Выше рассчитан случай 1. Так же рассчитаны остальные, с другим направлением консольной силы или вращения; результаты приведены в таблице"
    en_lead: "Case 1 is worked above. The others, with another direction of the overhung force or of rotation, are worked alike; the results are in Table"
  rejected:
    ru: Отклонённые варианты валов
    en: Shafts that were rejected
    ru_lead: Размеры валов и подшипники найдены последовательными приближениями. Не прошедшие проверку варианты приведены в таблице
    en_lead: The shafts and their bearings were found by trial. Those that failed a check are in Table
  shaft: {ru: Вал, en: Shaft}
  point: {ru: Точка, en: Point}
  part_column: {ru: Деталь, en: Part}
  case: {ru: Случай, en: Case}
  worst_for: {ru: Сила догружает опору, en: The force adds at}
  bearing_column: {ru: Подшипник, en: Bearing}
  rejected_for: {ru: Не хватает, en: Falls short in}
  fails_key: {ru: прочности шпонки, en: "the key's strength"}
  fails_bearing: {ru: грузоподъёмности подшипника, en: "the bearing's rating"}
  fails_strength: {ru: прочности вала, en: strength}
  fails_stiffness: {ru: жёсткости вала, en: stiffness}
  seated:
    ru: "Ступень {{ number }}, {{ part }}. Ступицу сажаем на вал {{ mark }}: её отверстие {{ bore.value }}, длина {{ length.value }}."
    en: "Stage {{ number }}, {{ part }}. Its hub sits on shaft {{ mark }}, with a bore of {{ bore.value }} and a length of {{ length.value }}."
  step_pinned:
    ru: Длина одного из участков {{ of_scope }} задана отдельно от компоновки, а опоры и нагрузки остались на прежних местах. Положение деталей на валу нужно проверить.
    en: The length of a step {{ of_scope }} is pinned apart from the layout, and the supports and loads stay where they were. Check where the parts sit.
  replace_bearings:
    ru: Подшипники {{ of_scope }}, соразмерные с ним, не выдерживают всего срока службы. Их следует заменять через каждые {{ L_required.value }}.
    en: No bearings in proportion to the size {{ of_scope }} last the whole service life. Replace them every {{ L_required.value }}.
