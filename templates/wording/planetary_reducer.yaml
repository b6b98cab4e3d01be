# The planetary reducer. Its kinematics, meshes, shafts and bearings are worded in their own files.
roles:
  axle: {ru: оси сателлита, en: of the planet's axle}
  input: {ru: входного вала, en: of the input shaft, symbol: I}
  output: {ru: выходного вала, en: of the output shaft, symbol: II}

words:
  none: {ru: нет, en: none}
  one: {ru: одно, en: one}
  two: {ru: два, en: two}
  ball: {ru: шариковые радиальные, en: radial ball}
  spherical: {ru: роликовые сферические, en: spherical roller}
  roller: {ru: с цилиндрическими роликами, en: cylindrical roller}

values:
  floating: {ru: плавающие центральные колёса, en: floating central gears}
  planet_bearing: {ru: подшипники сателлитов, en: type of the planets' bearings}
  K_c: &K_c
    symbol: K_c
    ru: коэффициент неравномерности нагрузки сателлитов
    en: factor of uneven load on the planets
    ru_lead: Из-за погрешностей сателлиты нагружены неодинаково. Коэффициент неравномерности принимаем по числу плавающих колёс
    en_lead: Errors load the planets unequally. The factor for this is taken by the number of floating gears
  K_c_single: {<<: *K_c, ru_lead: Единственный сателлит несёт всю нагрузку, en_lead: The only planet carries the whole load}
  z_a_least:
    symbol: z′_a
    ru: наименьшее число зубьев солнечного колеса
    en: fewest teeth of the sun
    ru_lead: Наименьшее число зубьев солнечного колеса назначаем по его твёрдости
    en_lead: The sun's hardness sets its fewest teeth
  C_crowns:
    symbol: C
    ru: рекомендуемое отношение чисел зубьев венцов
    en: recommended ratio of the crowns' teeth
    ru_lead: Рекомендуемое отношение $z_g/z_f$ находим по передаточному отношению
    en_lead: The recommended $z_g/z_f$ follows from the ratio
  z_f_least:
    symbol: z′_f
    ru: наименьшее число зубьев венца $f$
    en: fewest teeth of the crown $f$
    ru_lead: Чтобы венец $g$ мало выступал за корончатое колесо, число зубьев венца $f$ берём не меньше целой части величины
    en_lead: For the crown $g$ to reach little beyond the ring, the crown $f$ has at least the whole part of
  k_least:
    symbol: k′
    ru: наименьшее отношение $z_b/z_a$
    en: least $z_b/z_a$
    ru_lead: Потери растут с передаточным отношением от водила к колесу $e$. Чтобы оно по возможности не превышало 8, отношение $z_b/z_a$, но не большее 6, принимаем равным
    en_lead: The losses grow with the ratio from the carrier to the ring $e$. To keep that near 8 where it can be, $z_b/z_a$, up to 6, is taken as
  z_g_least:
    symbol: z′_g
    ru: наименьшее число зубьев венца $g$
    en: fewest teeth of the crown $g$
    ru_lead: Тогда число зубьев венца $g$ берём не меньше целой части величины
    en_lead: The crown $g$ then has at least the whole part of
  contacts:
    symbol: c
    ru: число нагружений зуба за оборот
    en: contacts of a flank in a revolution
    ru_lead: Оба центральных колеса нагружают одну и ту же сторону зубьев венца $g$, поэтому число нагружений за оборот
    en_lead: Both central gears load the same flank of the crown $g$, so its contacts in a revolution number
  T_planet:
    symbol: T′
    ru: доля момента {of}, приходящаяся на наиболее нагруженный сателлит
    en: torque {of} on the most loaded planet
    ru_lead: На наиболее нагруженный сателлит приходятся следующие доли моментов центральных колёс
    en_lead: The most loaded planet takes these parts of the central gears' torques
  T2_est: {symbol: "T′_2", ru: момент на большем колесе пары, en: torque on the larger gear, ru_lead: Момент на большем колесе пары, en_lead: The torque on the pair's larger gear is}
  psi_bd:
    ru: отношение ширины венца к его диаметру
    en: ratio of the crown's width to its diameter
    ru_lead: Межосевое расстояние здесь мало по сравнению с колёсами, поэтому ширину венца задаём в долях его диаметра
    en_lead: The centre distance is small against the gears, so the crown's width is set as a share of its diameter
  psi_ba: &psi_ba {symbol: "ψ_{ba}", ru: коэффициент ширины венца, en: width factor, ru_lead: Принимаем коэффициент ширины венца, en_lead: The width factor is taken as}
  psi_ba_internal: {<<: *psi_ba, ru_lead: Коэффициент ширины венца по межосевому расстоянию, en_lead: The width factor by the centre distance is}
  psi_ba_req: &psi_ba_req
    symbol: "ψ′_{ba}"
    ru: рекомендуемый коэффициент ширины венца
    en: recommended width factor
    ru_lead: Коэффициент ширины венца по межосевому расстоянию оцениваем по формуле
    en_lead: The width factor by the centre distance is estimated as
  psi_ba_narrow:
    <<: *psi_ba_req
    ru_lead: Коэффициент ширины венца оцениваем так, чтобы ни один венец не был шире своего диаметра
    en_lead: The width factor is estimated so that no crown is wider than its diameter
  m_req: {symbol: m′, ru: расчётный модуль, en: estimated module, ru_lead: "Модуль у зацеплений общий, поэтому берём наибольший из требуемых", en_lead: "The meshes share one module, so the greatest that any needs is taken"}
  m: {ru: модуль, en: module, ru_lead: По результатам проб принимаем стандартный модуль, en_lead: The trials lead to the standard module}
  b: {ru_symbol: "b_{с}", symbol: b_p, ru: ширина венца сателлита, en: face width of the planet, ru_lead: Принимаем ширину венца сателлита, en_lead: The planet's face width is taken as}
  b_central:
    ru_symbol: "b_{ц}"
    symbol: b_c
    ru: ширина венцов центральных колёс
    en: face width of the central gears
    ru_lead: Центральные колёса делаем шире сателлитов, чтобы осевой сдвиг не сокращал контакт
    en_lead: The central gears are made wider than the planets, so that an axial offset does not shorten the contact

  density: {symbol: ρ, ru: плотность стали, en: density of steel, ru_lead: Плотность стали, en_lead: The density of steel is}
  mass:
    ru_symbol: "M_{с}"
    symbol: M_p
    ru: масса сателлита
    en: mass of the planet
    ru_lead: Массу сателлита с подшипниками оцениваем, считая каждый венец сплошным цилиндром делительного диаметра
    en_lead: The mass of a planet with its bearings is estimated with each crown as a solid cylinder of its reference diameter
  F_c: {ru_symbol: "F_{ц}", symbol: F_c, ru: центробежная сила, en: centrifugal force, ru_lead: Центробежная сила сателлита, en_lead: The planet's centrifugal force is}
  F_y: {ru: радиальная составляющая нагрузки, en: radial part of the load, ru_lead: "Радиальная составляющая нагрузки {{ of }}", en_lead: "The radial part of the load {{ of }} is"}
  F_z: {ru: окружная составляющая нагрузки, en: tangential part of the load, ru_lead: "Окружная составляющая нагрузки {{ of }}", en_lead: "The tangential part of the load {{ of }} is"}
  side_gap: {symbol: δ, ru: зазор между сателлитом и щекой водила, en: gap between the planet and a cheek, ru_lead: Зазор между торцом сателлита и щекой водила, en_lead: The gap between the planet's face and the carrier's cheek is}
  cheek:
    ru_symbol: "s_{щ}"
    symbol: s_c
    ru: толщина щеки водила
    en: thickness of the carrier's cheek
    ru_lead: Толщину щеки назначаем по ширине сателлита, но не менее 10 мм
    en_lead: The cheek's thickness follows the planet's width, and is at least 10 mm
  l_crown: {symbol: l_1, ru: расстояние от опоры до середины венца, en: distance from a support to a crown, ru_lead: Опорами оси считаем середины щёк. Расстояние от опоры до середины венца, en_lead: The axle is supported at the middles of the cheeks. From a support to the middle of a crown is}
  l_between: {symbol: l_2, ru: расстояние между серединами венцов, en: distance between the crowns, ru_lead: Между венцами оставляем канавку шириной пять модулей; расстояние между их серединами, en_lead: A groove of five modules parts the crowns; the distance between their middles is}
  l_axle: {ru_symbol: "l_{о}", symbol: l_o, ru: расстояние между опорами оси, en: span of the axle, ru_lead: Расстояние между опорами оси, en_lead: The axle's span is}
  D_max:
    ru: наибольший наружный диаметр подшипника
    en: greatest outer diameter of a bearing
    ru_lead: Подшипники стоят внутри сателлита. Под зубьями оставляем обод толщиной 2,25 модуля, поэтому наружный диаметр подшипника не должен превышать
    en_lead: The bearings sit inside the planet. A rim of 2.25 modules is left under the teeth, so their outer diameter may not exceed
  bearings:
    ru_symbol: "n_{п}"
    symbol: n_B
    ru: число подшипников сателлита
    en: bearings in a planet
    ru_lead: Если одного подшипника недостаточно, ставим два рядом. Принимаем число подшипников в сателлите
    en_lead: Where one bearing is not enough, two stand side by side. The bearings in a planet number
  F_bearing: &F_bearing {ru_symbol: "F_{п}", symbol: F_B, ru: радиальная нагрузка подшипника, en: radial load on a bearing, ru_lead: Радиальная нагрузка подшипника, en_lead: The radial load on a bearing is}
  F_bearing_double:
    <<: *F_bearing
    ru_lead: Под каждым венцом ставим по одному подшипнику. Нагрузка более нагруженного из них
    en_lead: One bearing stands under each crown. The load on the worse one is
  B_max: {ru: наибольшая ширина подшипника, en: greatest width of a bearing, ru_lead: Ширина одного подшипника не должна превышать, en_lead: The width of one bearing may not exceed}
  rim: {ru_symbol: "Δ_{об}", symbol: Δ_r, ru: толщина обода сателлита, en: thickness of the planet's rim, ru_lead: Толщина обода сателлита, en_lead: The planet's rim has the thickness}

  gap: {symbol: Δ, ru: зазор между звеном и подшипником, en: gap between a link and its bearing, ru_lead: Зазор между торцом звена и подшипником, en_lead: The gap between a link's face and its bearing is}
  F_link: &F_link
    ru_symbol: "F_{н}"
    symbol: F_u
    ru: неуравновешенная сила
    en: unbalanced force
    ru_lead: Силы сателлитов взаимно уравновешиваются, и вал изгибает лишь разница между ними
    en_lead: The planets' forces balance each other, and only their difference bends the shaft
  F_carrier: *F_link
  F_link_single:
    <<: *F_link
    ru_lead: Сателлит один, поэтому его силы не уравновешены и целиком передаются на валы
    en_lead: With one planet its forces are unbalanced, and pass to the shafts in full
  u_stage: {symbol: u, ru: передаточное число, en: ratio, ru_lead: Передаточное число ступени привода, en_lead: As a stage of the drive it has the ratio}
  F_y_net:
    symbol: F′_y
    ru: радиальная нагрузка вала от действия {of}
    en: radial load on the shaft from the action {of}
    ru_lead: Центробежную силу воспринимают противовесы, поэтому из радиальной нагрузки вала её исключаем
    en_lead: The counterweights take the centrifugal force, so it is left out of the shaft's radial load
  l_gear: {ru_symbol: "l_{з}", symbol: l_g, ru: вылет звена, en: overhang of the link, ru_lead: Расстояние от начала отсчёта до ближайшей опоры, en_lead: From the origin to the nearer support is}
  l_span:
    ru_symbol: "l_{п}"
    symbol: l_s
    ru: расстояние между подшипниками
    en: distance between the bearings
    ru_lead: Для жёсткости подшипники разносим на 2,2 вылета, но не менее чем на два диаметра конца вала
    en_lead: For stiffness the bearings stand 2.2 overhangs apart, and at least two diameters of the shaft's end

  ring_wall: {ru_symbol: "S_{к}", symbol: S_r, ru: толщина обода корончатого колеса, en: thickness of the ring's rim, ru_lead: Толщина обода корончатого колеса, en_lead: The ring's rim has the thickness}
  d_coupling: {ru_symbol: "d_{м}", symbol: d_m, ru: наружный диаметр втулки муфты, en: outer diameter of the coupling's sleeve, ru_lead: Наружный диаметр втулки муфты должен быть не менее, en_lead: The sleeve's outer diameter is at least}
  b_coupling: {ru_symbol: "b_{м}", symbol: b_m, ru: ширина зубьев муфты, en: width of the coupling's teeth, ru_lead: Ширину зубьев муфты берём по середине рекомендуемого диапазона, en_lead: The width of the coupling's teeth is taken at the middle of its range}
  l_sun:
    symbol: l_a
    ru: длина зубчатого венца солнечного колеса
    en: length of the sun's teeth
    ru_lead: Зубья солнечного колеса служат и зубьями муфты, поэтому их длина равна
    en_lead: The sun's teeth serve the coupling too, so their length is
  hoop:
    ru_symbol: "s_{к}"
    symbol: s_r
    ru: толщина сечения корончатого колеса
    en: thickness of the ring's section
    ru_lead: Заготовка корончатого колеса – кольцо. Меньший из размеров его сечения, с учётом высоты зуба, равен
    en_lead: A ring's blank is a hoop. With the depth of the teeth, the lesser size of its section is
  d_swept:
    ru_symbol: "D_{с}"
    symbol: D_p
    ru: диаметр, описываемый вершинами сателлитов
    en: diameter that the planets' tips sweep
    ru_lead: Венец $g$ вращается рядом с корончатым колесом, и его вершины описывают окружность диаметром
    en_lead: The crown $g$ runs beside the ring, and its tips sweep the diameter
  d_outer: &d_outer
    ru_symbol: "D_{к}"
    symbol: D_r
    ru: наружный диаметр корончатого колеса
    en: outer diameter of the ring
    ru_lead: Наружный диаметр корончатого колеса
    en_lead: The ring's outer diameter is
  d_outer_over_crowns:
    <<: *d_outer
    ru_lead: Наружный диаметр корончатого колеса назначаем так, чтобы в расточке корпуса под него венцы вращались с зазором не менее трёх модулей
    en_lead: The ring is made so large that the crowns run in the housing's bore for it with a clearance of three modules at least
  F_th:
    symbol: "F_{th}"
    ru: окружная сила на водиле
    en: tangential force on the carrier
    ru_lead: Ось наиболее нагруженного сателлита действует на водило с окружной силой
    en_lead: The axle of the most loaded planet acts on the carrier with the tangential force
  d_carrier:
    symbol: D_h
    ru: наружный диаметр водила
    en: outer diameter of the carrier
    ru_lead: Щёки должны перекрывать подшипники сателлитов, поэтому наружный диаметр водила
    en_lead: The cheeks cover the planets' bearings, so the carrier's outer diameter is
  sigma_cheek:
    ru_symbol: "σ_{см}"
    symbol: "σ_{cr}"
    ru: напряжение смятия в щеке водила
    en: crushing stress in the carrier's cheek
    ru_lead: Наибольшая из реакций оси сминает стенку отверстия в щеке с напряжением
    en_lead: The greater of the axle's reactions bears on its hole in the cheek with the stress
  sigma_cheekP:
    ru_symbol: "[σ]_{см}"
    symbol: "[σ]_{cr}"
    ru: допускаемое напряжение смятия
    en: allowable crushing stress
    ru_lead: Допускаемое напряжение смятия принимаем как для неподвижного соединения стальных деталей
    en_lead: The allowable crushing stress is taken as for a fixed joint of steel parts
  M_tie:
    ru_symbol: "M_{прм}"
    symbol: "M_{tie}"
    ru: изгибающий момент в перемычке
    en: bending moment in a tie
    ru_lead: Круглая перемычка между каждыми двумя сателлитами защемлена в обеих щеках и передаёт от одной к другой окружную реакцию
      оси. Пренебрегая помощью самих осей, находим изгибающий момент в заделке
    en_lead: A round tie between each two planets is built into both cheeks, and carries the axle's tangential reaction from one to
      the other. With no help from the axles themselves, the bending moment at its ends is
  sigma_tieP:
    ru_symbol: "[σ]_{прм}"
    symbol: "[σ]_{tie}"
    ru: допускаемое напряжение изгиба перемычки
    en: allowable bending stress of a tie
    ru_lead: Допускаемое напряжение изгиба перемычки принимаем как для оси
    en_lead: A tie's allowable bending stress is taken as for an axle
  d_tie_req:
    ru_symbol: "d'_{прм}"
    symbol: "d'_{tie}"
    ru: требуемый диаметр перемычки
    en: required diameter of a tie
    ru_lead: Из условия прочности при изгибе диаметр перемычки должен быть не меньше
    en_lead: For its strength in bending, a tie's diameter must be at least
  d_tie:
    ru_symbol: "d_{прм}"
    symbol: "d_{tie}"
    ru: диаметр перемычки
    en: diameter of a tie
    ru_lead: Диаметр перемычки назначаем не меньше требуемого и не меньше толщины щеки
    en_lead: A tie is made no thinner than that, nor than a cheek
  R_tie:
    ru_symbol: "R_{прм}"
    symbol: "R_{tie}"
    ru: радиус расположения перемычек
    en: radius of the ties' centres
    ru_lead: Перемычки ставим у края щёк, на радиусе
    en_lead: The ties stand at the cheeks' edge, on the radius
  tie_gap:
    ru_symbol: "Δ_{прм}"
    symbol: "Δ_{tie}"
    ru: зазор между перемычкой и сателлитом
    en: gap between a tie and a planet
    ru_lead: Зазор между перемычкой и вершинами зубьев сателлита равен
    en_lead: The gap between a tie and a planet's tips is
  b_carrier: {symbol: B_h, ru: ширина водила, en: width of the carrier, ru_lead: Габаритная ширина водила равна, en_lead: The carrier's overall width is}
  R_weight:
    ru_symbol: "R_{пр}"
    symbol: R_w
    ru: радиус противовеса
    en: radius of a counterweight
    ru_lead: Противовес должен проходить сквозь корончатое колесо, поэтому его радиус
    en_lead: A counterweight has to pass through the ring, so its radius is
  s_weight:
    ru_symbol: "s_{пр}"
    symbol: s_w
    ru: толщина противовеса
    en: thickness of a counterweight
    ru_lead: Статический момент полудиска равен $2ρsR^3/3$. Приравнивая момент двух противовесов моменту сателлита, находим их толщину
    en_lead: A half disc has the static moment $2ρsR^3/3$. Setting that of both counterweights equal to the planet's gives their thickness
  P_in: {ru_symbol: "P_{вх}", symbol: P_in, ru: мощность на входном валу, en: power at the input, ru_lead: Мощность на входном валу, en_lead: The power at the input is}
  oil_per_kW: {symbol: q, ru: объём масла на единицу мощности, en: oil for a unit of power, ru_lead: Объём масла на единицу передаваемой мощности, en_lead: The oil for a unit of power is}
  oil: {ru_symbol: "V_{м}", symbol: V_o, ru: объём масляной ванны, en: volume of the oil bath, ru_lead: Объём масляной ванны, en_lead: The oil bath holds}
  oil_gap: &oil_gap
    ru_symbol: "h_{м}"
    symbol: h_o
    ru: расстояние до дна масляной ванны
    en: clearance to the bottom of the bath
    ru_lead: Расстояние от вращающихся деталей до дна ванны должно быть не менее
    en_lead: The clearance between the turning parts and the bottom of the bath is at least
  oil_gap_coarse: *oil_gap

checks:
  crown_clearance:
    ru: осевой зазор между рядами колёс
    en: axial gap between the rows of gears
    ru_lead: Венец сателлита не должен задевать торцы центральных колёс соседнего ряда
    en_lead: A crown must clear the faces of the other row's central gears
    ru_fail: Следует увеличить расстояние между венцами.
    en_fail: The crowns should stand further apart.
  cheek_crushing:
    ru: прочность щеки водила на смятие
    en: strength of the carrier's cheek against crushing
    ru_lead: Напряжение смятия не должно превышать допускаемого
    en_lead: The crushing stress must not exceed the allowable one
    ru_fail: Следует увеличить толщину щеки.
    en_fail: The cheeks should be thicker.
  tie_bending:
    ru: прочность перемычек водила
    en: strength of the carrier's ties
    ru_lead: Принятый диаметр не должен быть меньше требуемого
    en_lead: The adopted diameter must not be less than the required one
    ru_fail: Следует увеличить диаметр перемычек.
    en_fail: The ties should be thicker.
  tie_room:
    ru: размещение перемычек между сателлитами
    en: room for the ties between the planets
    ru_lead: Этот зазор должен быть не меньше торцового
    en_lead: That gap should be no less than the one at the planet's face
    ru_fail: Следует увеличить диаметр водила либо выполнить перемычки по форме промежутка между сателлитами.
    en_fail: The carrier should be larger, or its ties shaped to the space between the planets.
  crowns_inside:
    ru: размещение венцов в расточке корпуса
    en: room for the crowns in the housing's bore
    ru_lead: Венцы сателлитов должны помещаться в этой расточке
    en_lead: The planets' crowns must fit in that bore
    ru_fail: Следует увеличить наружный диаметр корончатого колеса.
    en_fail: The ring's outer diameter should be greater.
  rim:
    ru: толщина обода
    en: thickness of the rim
    ru_lead: Рекомендуемая толщина обода
    en_lead: The recommended rim is
    ru_fail: Следует увеличить модуль или число зубьев сателлита.
    en_fail: A larger module or a planet of more teeth is needed.

texts:
  title: {ru: Расчёт планетарного редуктора, en: Design of a planetary reducer}
  task:
    ru: Требуется спроектировать планетарный редуктор с прямозубыми колёсами – подобрать числа зубьев, определить размеры
      зацеплений по условиям прочности, рассчитать оси сателлитов и валы с их подшипниками и выбрать способ смазывания. Буквенные
      индексы обозначают звенья по кинематической схеме; две буквы – зацепление этих звеньев.
    en: The task is to design a planetary reducer with spur gears – to find its teeth, size its meshes for strength, calculate
      the planets' axles and the shafts with their bearings, and choose the lubrication. A letter as an index marks a link of
      the kinematic diagram, and two letters mark the mesh of two links.
  conclusion:
    ru: >-
      Рассчитан планетарный редуктор с передаточным отношением {{ u_actual }}, КПД {{ eta }} и моментом на выходном валу
      {{ T_out }}. {% if fast is defined %}Модули быстроходной и тихоходной ступеней – {{ fast.m.value }} и {{ slow.m.value }},
      ширина сателлитов – {{ fast.b.value }} и {{ slow.b.value }}{% else %}Модуль зацеплений {{ m }}, ширина венцов сателлита
      {{ b }}{% endif %}. Диаметры концов входного и выходного валов – {{ input.d_end.value }} и {{ output.d_end.value }}.
    en: >-
      The reducer has the ratio {{ u_actual }}, the efficiency {{ eta }} and the output torque {{ T_out }}.
      {% if fast is defined %}The modules of its fast and slow stages are {{ fast.m.value }} and {{ slow.m.value }}, and their
      planets are {{ fast.b.value }} and {{ slow.b.value }} wide{% else %}Its module is {{ m }}, and the planet's face width is
      {{ b }}{% endif %}. The ends of the input and output shafts measure {{ input.d_end.value }} and {{ output.d_end.value }}.
  duty: {ru: Срок службы и режим нагружения, en: Life and duty}
  larger_blank:
    ru: Более высокая твёрдость при полученных размерах заготовок недостижима, поэтому принята твёрдость для заготовок большего сечения.
    en: Blanks of the size that results cannot reach the higher hardness, so that of larger blanks is taken.
  allowables_in_brief:
    ru: Пределы выносливости находим по твёрдости, коэффициенты долговечности – по эквивалентным числам циклов. Допускаемые
      напряжения равны $[σ]_H = σ_{Hlim}·K_{HL}/S_H$ и $[σ]_F = σ_{Flim}·K_{FL}·Y_A/S_F$; для зацепления расчётным служит
      меньшее из допускаемых контактных напряжений двух колёс.
    en: The endurance limits follow from the hardness, and the life factors from the equivalent cycles. The allowable stresses
      are $[σ]_H = σ_{Hlim}·K_{HL}/S_H$ and $[σ]_F = σ_{Flim}·K_{FL}·Y_A/S_F$; a mesh is held to the lower contact stress of its two gears.
  allowed: {ru: "Допускаемые напряжения колёс {{ of_scope }}", en: "Allowable stresses of the gears {{ of_scope }}", ru_lead: Результаты приведены в таблице, en_lead: The results are listed in Table}
  weakest_mesh:
    ru: Расчёт приводим для напряжений {{ of_scope }}, которое определяет размеры передачи.
    en: The working is shown for the stresses {{ of_scope }}, which sets the size of the drive.
  meshes:
    ru: Силы и напряжения в зацеплениях {{ of_scope }}
    en: Forces and stresses in the meshes {{ of_scope }}
    ru_lead: Все зацепления рассчитаны по одним и тем же формулам; результаты, включая напряжения изгиба центрального колеса $σ_{Fц}$ и сателлита $σ_{Fс}$, приведены в таблице
    en_lead: All the meshes are calculated by the same formulas. The results, with the bending stresses $σ_{Fc}$ of the central gear and $σ_{Fp}$ of the planet, are listed in Table
  pair: {ru: Пара, en: Pair}
  pair_ag: {ru: $a$–$g$, en: $a$–$g$}
  pair_gb: {ru: $g$–$b$, en: $g$–$b$}
  pair_fb: {ru: $f$–$b$, en: $f$–$b$}
  pair_fe: {ru: $f$–$e$, en: $f$–$e$}
  F_t: {ru: $F_t$, en: $F_t$}
  F_r: {ru: $F_r$, en: $F_r$}
  V: {ru: $V$, en: $V$}
  K_H: {ru: $K_H$, en: $K_H$}
  K_F: {ru: $K_F$, en: $K_F$}
  sigma_H: {ru: $σ_H$, en: $σ_H$}
  sigma_HP: {ru: "$[σ]_H$", en: "$[σ]_H$"}
  sigma_F_central: {ru: "$σ_{Fц}$", en: "$σ_{Fc}$"}
  sigma_F_crown: {ru: "$σ_{Fс}$", en: "$σ_{Fp}$"}
  axle_in_brief:
    ru: Ось рассматриваем как балку на двух опорах в серединах щёк водила. При пролёте {{ span }} наибольший изгибающий момент {{ moment }},
      и при {{ sigma_bP }} требуемый диаметр оси {{ needed }}.
    en: The axle is a beam on two supports at the middles of the carrier's cheeks. With the span {{ span }}, its greatest bending moment is {{ moment }},
      and at {{ sigma_bP }} it needs the diameter {{ needed }}.
  ball_bearings:
    ru: Сателлит устанавливаем на шариковых подшипниках. Условия их работы в сателлите учитывают коэффициентом $a_{23}$ от 0,5 до 0,6.
    en: The planet runs on ball bearings. Their service in a planet is allowed for by a factor $a_{23}$ of 0.5 to 0.6.
  roller_bearings:
    ru: Сателлит устанавливаем на роликовых подшипниках, которые при тех же размерах грузоподъёмнее шариковых. Условия их работы в
      сателлите учитывают коэффициентом $a_{23}$ от 0,3 до 0,4.
    en: The planet runs on roller bearings, which carry more than ball bearings of their size. Their service in a planet is allowed
      for by a factor $a_{23}$ of 0.3 to 0.4.
  carrier:
    ru: Водило выполняем с двумя щеками, соединёнными перемычками; оси сателлитов запрессованы в щёки.
    en: The carrier has two cheeks joined by ties, and the planets' axles are pressed into them.
  counterweights:
    ru: Единственный сателлит уравновешиваем двумя одинаковыми стальными полудисками, закреплёнными на щеках водила напротив него.
      Тогда уравновешены и центробежная сила, и её момент.
    en: The only planet is balanced by two alike steel half discs, fixed to the carrier's cheeks opposite it. Both the
      centrifugal force and its moment are then balanced.
  more_teeth:
    ru: При наименьших числах зубьев размеры передачи задают подшипники, которые должны поместиться внутри сателлита. Поэтому
      расчёт повторён с увеличенным числом зубьев сателлитов, и принят вариант с наименьшим габаритом колёс.
    en: With the fewest teeth, the bearings that must fit inside the planet set the size of the drive. The calculation was
      therefore repeated for planets of more teeth, and the variant whose gears take the least room was adopted.
  passes: {ru: Варианты чисел зубьев, en: Variants of the teeth, ru_lead: Варианты сопоставлены в таблице, en_lead: The variants are compared in Table}
  fewest: {ru: Зубьев у венца не менее, en: Fewest teeth of a crown}
  counts: {ru: Числа зубьев, en: Teeth}
  diameter: {ru: Диаметр по вершинам сателлитов, en: Diameter over the planets' tips}
  verdict: {ru: Вывод, en: Outcome}
  allowables: {ru: Допускаемые напряжения и нагрузки зацеплений, en: Allowable stresses and loads of the meshes}
  cycles:
    ru: Зубья нагружаются при движении колёс относительно водила, поэтому числа циклов находим по относительным частотам
      вращения, в том числе у неподвижного колеса. Зуб центрального колеса за относительный оборот встречает каждый сателлит.
    en: Teeth are loaded as the gears turn relative to the carrier, so the cycles follow from the relative speeds, those of the
      fixed gear too. In one relative turn a central gear's tooth meets every planet.
  sizing: {ru: Проектировочный расчёт, en: Sizing}
  estimate_mesh: {ru: "Оцениваем межосевое расстояние {{ of_scope }}.", en: "The centre distance {{ of_scope }} is estimated first."}
  search:
    ru: Оценку уточняем пробами с полным проверочным расчётом. Ищем наименьший модуль, при котором ни одно зацепление не перегружено и в
      сателлите помещаются подшипники нужного ресурса, а затем убираем лишнюю ширину.
    en: Trials with the full verification refine the estimate. They seek the least module at which no mesh is overloaded
      and lasting bearings fit in the planet, and then take off needless width.
  trials: {ru: Пробные варианты, en: Trial sizes, ru_lead: Пробы с наибольшими по всем зацеплениям отношениями напряжений приведены в таблице, en_lead: "The trials, with the worst ratios of stress in any mesh, are listed in Table"}
  trial_teeth: {ru: зубья перегружены, en: teeth overloaded}
  trial_overload: {ru: перегрузка до 5 %, en: overloaded by up to 5 %}
  trial_bearings: {ru: нет места подшипникам, en: no room for bearings}
  trial_bulky: {ru: есть вариант лучше, en: bettered}
  trial_adopted: {ru: принят, en: adopted}
  verification: {ru: Проверка прочности зубьев, en: Strength of the teeth}
  planet: {ru: Ось и подшипники сателлита, en: The planet's axle and bearings}
  axle_loads: {ru: Нагрузки и размеры, en: Loads and lengths}
  force_senses:
    ru: Радиальную составляющую считаем положительной в направлении от оси передачи, окружную – в направлении окружной силы
      первого зацепления. Окружные силы двух зацеплений сонаправлены, если моменты их центральных колёс имеют один знак.
    en: The radial part is positive away from the drive's axis, and the tangential part along the first mesh's force. Two meshes
      push the same way if the torques of their central gears have one sign.
  axle: {ru: Прочность оси, en: Strength of the axle}
  planet_bearings: {ru: Подшипники сателлита, en: The planet's bearings}
  shafts: {ru: Валы и их подшипники, en: Shafts and their bearings}
  layout_rule:
    ru: Каждый вал стоит на двух подшипниках; на одной консоли находится его звено, на другой – муфта. Крышке с уплотнением
      отводим длину $2Δ$, концу вала – полтора его диаметра. Силу от муфты направляем навстречу силе на звене, что даёт наибольшую
      реакцию. Подшипник задаёт положение опор, поэтому его назначаем сразу, а затем проверяем.
    en: Each shaft stands on two bearings, with its link overhung at one end and the coupling at the other. The cover and seal take
      $2Δ$, and the shaft's end is one and a half diameters long. The coupling's force opposes the link's, which gives the greatest
      reaction. The bearing sets where the supports lie, so it is adopted first and checked after.
  one_planet_carrier:
    ru: Сателлит один, поэтому его силы не уравновешены и целиком изгибают вал водила. Координаты отсчитываем от дальней щеки.
    en: With one planet its forces are unbalanced, and bend the carrier's shaft in full. Positions are measured from the far cheek.
  one_planet_gear:
    ru: Сателлит один, поэтому силы в зацеплении не уравновешены и целиком изгибают вал.
    en: With one planet the mesh's forces are unbalanced, and bend the shaft in full.
  as_a_stage: {ru: Габариты и нагрузки на валы, en: Overall sizes and loads on the shafts}
  construction: {ru: Конструктивные размеры, en: Construction sizes}
  coupling:
    ru: Плавающее солнечное колесо соединяем с его валом зубчатой муфтой того же делительного диаметра.
    en: The floating sun is joined to its shaft by a toothed coupling of the same reference diameter.
  lubrication: {ru: Смазывание, en: Lubrication}
  splash:
    ru: Скорость в зацеплении с корончатым колесом {{ of_scope }} равна {{ speed.value }}, то есть не менее 3 м/с. Колёса смазываем окунанием, а подшипники – разбрызгиванием масла.
    en: The speed in the mesh with the ring {{ of_scope }} is {{ speed.value }}, which is at least 3 m/s. The gears dip in oil, and its splash reaches the bearings.
  grease:
    ru: Скорость в зацеплении с корончатым колесом {{ of_scope }} равна {{ speed.value }}, то есть менее 3 м/с. Колёса смазываем окунанием, а в подшипники закладываем пластичную смазку и закрываем их мазеудерживающими шайбами.
    en: The speed in the mesh with the ring {{ of_scope }} is {{ speed.value }}, which is under 3 m/s. The gears dip in oil; the bearings are packed with grease and closed by retaining washers.
