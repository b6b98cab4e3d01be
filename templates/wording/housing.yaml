# A reducer's housing, its caps, seals and oil.
values:
  delta:
    symbol: δ
    ru: толщина стенки корпуса
    en: "thickness of the housing's wall"
    ru_lead: Толщину стенок литого корпуса и его крышки принимаем не менее 8 мм
    en_lead: The walls of the cast housing and its cover are at least 8 mm thick
  d_foot:
    ru_symbol: d_ф
    en_symbol: d_anc
    ru: диаметр фундаментных болтов
    en: diameter of the anchor bolts
    ru_lead: Диаметр резьбы фундаментных болтов
    en_lead: The thread of the anchor bolts is
  d_boss:
    ru_symbol: d_бп
    en_symbol: d_tie
    ru: диаметр стяжных болтов у подшипников
    en: diameter of the tie bolts at the bearings
    ru_lead: Диаметр резьбы стяжных болтов у подшипников
    en_lead: The thread of the tie bolts at the bearings is
  d_joint:
    ru_symbol: d_бр
    en_symbol: d_fl
    ru: диаметр болтов на фланце разъёма
    en: "diameter of the bolts on the joint's flange"
    ru_lead: Диаметр резьбы болтов на фланце разъёма
    en_lead: "The thread of the bolts on the joint's flange is"
  hole_foot: {ru_symbol: d_о.ф, en_symbol: d_h.anc, ru: диаметр отверстия для фундаментного болта, en: diameter of the hole for an anchor bolt}
  K_foot: {ru_symbol: K_ф, en_symbol: K_anc, ru: ширина фланца для фундаментного болта, en: width of the flange for an anchor bolt}
  c_foot:
    ru_symbol: c_ф
    en_symbol: c_anc
    ru: расстояние от стенки до оси фундаментного болта
    en: distance from the wall to the axis of an anchor bolt
  hole_boss: {ru_symbol: d_о.бп, en_symbol: d_h.tie, ru: диаметр отверстия для болта у подшипника, en: diameter of the hole for a tie bolt}
  K_boss:
    ru_symbol: K_бп
    en_symbol: K_tie
    ru: ширина фланца для болта у подшипника
    en: width of the flange for a tie bolt
    ru_lead: "Ширина фланца, на которой размещаются такой болт и гаечный ключ"
    en_lead: Such a bolt and its spanner need a flange of the width
  c_boss:
    ru_symbol: c_бп
    en_symbol: c_tie
    ru: расстояние от стенки до оси болта у подшипника
    en: distance from the wall to the axis of a tie bolt
  hole_joint: {ru_symbol: d_о.бр, en_symbol: d_h.fl, ru: диаметр отверстия для болта на фланце разъёма, en: diameter of the hole for a flange bolt}
  K_joint: {ru_symbol: K_бр, en_symbol: K_fl, ru: ширина фланца для болта на фланце разъёма, en: width of the flange for a flange bolt}
  c_joint:
    ru_symbol: c_бр
    en_symbol: c_fl
    ru: расстояние от стенки до оси болта на фланце разъёма
    en: distance from the wall to the axis of a flange bolt
  boss:
    ru_symbol: l_боб
    en_symbol: l_boss
    ru: длина подшипниковой бобышки
    en: "length of a bearing's boss"
    ru_lead: "Длина подшипниковой бобышки от внутренней стенки, с запасом 3 мм на литейный радиус"
    en_lead: "With 3 mm for the cast fillet, a bearing's boss reaches from the inner wall by"
  recess: {ru_symbol: Δ_п, en_symbol: Δ_b, ru: углубление подшипника от внутренней стенки, en: depth of a bearing from the inner wall}
  cap: {ru_symbol: l_кр, en_symbol: l_cap, ru: выступ крышки подшипника с винтами, en: "projection of a bearing's cap with its screws"}
  b:
    ru_symbol: b_фл
    en_symbol: b_fl
    ru: толщина фланцев разъёма
    en: "thickness of the joint's flanges"
    ru_lead: Толщина фланцев корпуса и крышки в плоскости разъёма
    en_lead: The flanges of the housing and its cover have the thickness
  p:
    symbol: p
    ru: толщина лап
    en: thickness of the feet
    ru_lead: Толщина лап
    en_lead: The feet have the thickness
  d_pin:
    ru_symbol: d_шт
    en_symbol: d_pin
    ru: диаметр штифтов
    en: diameter of the dowels
  d_screw: {ru_symbol: d_в, en_symbol: d_s, ru: диаметр винтов крышки подшипника, en: "diameter of the screws of a bearing's cap"}
  D_seal: {ru_symbol: D_м, en_symbol: D_ls, ru: наружный диаметр манжеты, en: outer diameter of the lip seal}
  h_seal: {ru_symbol: h_м, en_symbol: h_ls, ru: ширина манжеты, en: width of the lip seal}
  v_seal:
    ru_symbol: v_м
    en_symbol: v_ls
    ru: скорость скольжения под манжетой
    en: rubbing speed under the lip seal
    ru_lead: Наибольшая скорость скольжения под кромкой манжеты
    en_lead: "The greatest rubbing speed under a seal's lip is"
  nu_50:
    symbol: ν_50
    ru: кинематическая вязкость масла при 50 °C
    en: kinematic viscosity of the oil at 50 °C
    ru_lead: Для общей масляной ванны принимаем вязкость при 50 °C
    en_lead: The common bath gets an oil whose viscosity at 50 °C is
  nu_100:
    symbol: ν_100
    ru: кинематическая вязкость масла при 100 °C
    en: kinematic viscosity of the oil at 100 °C
    ru_lead: Для общей масляной ванны принимаем вязкость при 100 °C
    en_lead: The common bath gets an oil whose viscosity at 100 °C is
  oil:
    ru: марка масла
    en: grade of the oil
    ru_lead: Ближайшую вязкость имеет масло
    en_lead: The oil of the nearest viscosity is
  h_dip:
    ru_symbol: h_п
    en_symbol: h_d
    ru: глубина погружения в масло
    en: depth of dipping
    ru_lead: "Цилиндрическое колесо погружаем в масло на высоту зуба, но не менее чем на 10 мм, коническое — на всю длину зуба. Глубина погружения наибольшего колеса"
    en_lead: "A cylindrical wheel dips by the height of its teeth and at least 10 mm, and a bevel wheel by their whole length. The greatest wheel dips by"
  h_dip_worm:
    ru_symbol: h_п
    en_symbol: h_d
    ru: глубина погружения в масло
    en: depth of dipping
    ru_lead: Червяк погружаем в масло на высоту витка
    en_lead: The worm dips by the height of its thread
  q_oil:
    ru_symbol: q_м
    en_symbol: q_oil
    ru: объём масла на единицу мощности
    en: volume of oil for a unit of power
    ru_lead: Объём масла на единицу передаваемой мощности
    en_lead: The volume of oil for a unit of the transmitted power is
  V_req:
    ru_symbol: V′_м
    en_symbol: V′_oil
    ru: требуемый объём масла
    en: required volume of oil
    ru_lead: Требуемый объём масляной ванны
    en_lead: The bath has to hold
  b_floor:
    symbol: b_0
    ru: наименьшее расстояние от зубьев до дна
    en: least distance from the teeth to the floor
    ru_lead: Расстояние от зубьев до дна должно вместить этот объём и дать осесть продуктам износа
    en_lead: "The room between the teeth and the floor must take that volume, and let the debris settle"
  H_axis:
    symbol: H_0
    ru: высота оси выходного вала
    en: "height of the output shaft's axis"
    ru_lead: Высота оси выходного вала над опорной плоскостью
    en_lead: "The output shaft's axis stands above the feet by"
  H_oil:
    ru_symbol: H_м
    en_symbol: H_oil
    ru: уровень масла над дном
    en: level of the oil above the floor
    ru_lead: Уровень масла над дном корпуса
    en_lead: The oil stands above the floor by
  V_oil:
    ru_symbol: V_м
    en_symbol: V_oil
    ru: объём масляной ванны
    en: volume of the oil bath
    ru_lead: Объём масляной ванны
    en_lead: The bath holds
  h_pad: {ru_symbol: h_пр, en_symbol: h_pad, ru: высота приливов под стяжные болты, en: height of the pads for the tie bolts}
  l_boss_bolt: {ru_symbol: l_бп, en_symbol: l_tie, ru: длина стяжных болтов у подшипников, en: length of the tie bolts at the bearings}
  l_joint_bolt: {ru_symbol: l_бр, en_symbol: l_fl, ru: длина болтов на фланце разъёма, en: "length of the bolts on the joint's flange"}
  l_middle_screw: {ru_symbol: l_ср, en_symbol: l_mid, ru: длина винтов средней опоры, en: length of the screws of a middle support}
  l_pin: {ru_symbol: l_шт, en_symbol: l_pin, ru: длина штифтов, en: length of the dowels}
  A_foot:
    ru_symbol: A_ф
    en_symbol: A_anc
    ru: расстояние между крайними фундаментными болтами вдоль корпуса
    en: distance between the outer anchor bolts along the housing
    ru_lead: Расстояние между крайними фундаментными болтами вдоль корпуса
    en_lead: "Along the housing, the outer anchor bolts stand apart by"
  C_foot:
    ru_symbol: C_ф
    en_symbol: C_anc
    ru: расстояние между фундаментными болтами поперёк корпуса
    en: distance between the anchor bolts across the housing
    ru_lead: Расстояние между ними поперёк корпуса
    en_lead: Across the housing they stand apart by
  z_foot:
    ru_symbol: z_ф
    en_symbol: z_anc
    ru: число фундаментных болтов
    en: number of anchor bolts
    ru_lead: Число фундаментных болтов
    en_lead: The number of anchor bolts is
  B_foot: {ru_symbol: B_ф, en_symbol: B_anc, ru: ширина корпуса по лапам, en: width over the feet}
  V_walls:
    ru_symbol: V_ст
    en_symbol: V_w
    ru: объём стенок
    en: volume of the walls
    ru_lead: "Массу оцениваем по объёму чугуна. Стенки считаем прямоугольной коробкой, высота которой складывается из высот корпуса и крышки"
    en_lead: The mass is estimated from the volume of iron. The walls count as a box as high as the housing and its cover together
  V_flanges:
    ru_symbol: V_фл
    en_symbol: V_fl
    ru: объём фланцев и лап
    en: volume of the flanges and feet
  V_bosses:
    ru_symbol: V_боб
    en_symbol: V_boss
    ru: объём бобышек и крышек подшипников
    en: "volume of the bearings' bosses and caps"
  mass:
    ru_symbol: m_корп
    en_symbol: m_hous
    ru: масса корпуса с крышками
    en: mass of the housing with its caps
    ru_lead: Масса корпуса с крышками при плотности чугуна 7200 кг/м³
    en_lead: "With iron of 7200 kg/m³, the housing and its caps weigh"
  size: {ru_symbol: L_корп, en_symbol: L_hous, ru: наибольший размер корпуса без фланцев, en: greatest size of the housing without its flanges}
checks:
  seal_speed:
    ru: скорость скольжения под манжетой
    en: rubbing speed under the lip seal
    ru_lead: Сравниваем её с допускаемой для резиновых манжет
    en_lead: It is compared with the limit for rubber seals
    ru_fail: Следует применить бесконтактное уплотнение.
    en_fail: Use a seal without contact.
  oil_volume:
    ru: объём масляной ванны
    en: volume of the oil bath
    ru_lead: Объём ванны не должен быть меньше требуемого
    en_lead: The bath must hold what is required
    ru_fail: Следует увеличить высоту оси или уровень масла.
    en_fail: "Raise the axis or the oil's level."
texts:
  section: {ru: "Корпус редуктора, смазывание и уплотнения", en: "The reducer's housing, lubrication and seals"}
  casting_section: {ru: "Стенки, фланцы и болты", en: "Walls, flanges and bolts"}
  caps_section: {ru: Крышки подшипников и уплотнения, en: Bearing caps and seals}
  oil_section: {ru: Смазывание, en: Lubrication}
  size_section: {ru: Размеры и масса корпуса, en: Sizes and mass of the housing}
  fits_section: {ru: Посадки, en: Fits}
  material:
    ru: "Корпус и крышку отливаем из серого чугуна СЧ15; плоскость разъёма проходит через ось выходного вала. При компоновке приняты толщина стенок и рёбер {{ delta }}, фундаментные болты М{{ d_foot.number }} и стяжные болты у подшипников М{{ d_boss.number }}."
    en: "The housing and its cover are cast in grey iron СЧ15, and part in the plane of the output shaft's axis. The layout took walls and ribs of {{ delta }}, anchor bolts M{{ d_foot.number }} and tie bolts M{{ d_boss.number }} at the bearings."
  bolts:
    ru: Болты корпуса
    en: "The housing's bolts"
    ru_lead: "Место, которое болты занимают на фланцах, указано в таблице"
    en_lead: The room that the bolts take on their flanges is given in Table
  bolts_column: {ru: Болты, en: Bolts}
  thread: {ru: Резьба, en: Thread}
  d_hole: {ru: Отверстие, en: Hole}
  K: {ru: Ширина фланца $K$, en: "Flange's width $K$"}
  c: {ru: От стенки до оси $c$, en: Wall to axis $c$}
  foot_bolts: {ru: фундаментные, en: anchor}
  boss_bolts: {ru: у подшипников, en: at the bearings}
  joint_bolts: {ru: на фланце разъёма, en: "on the joint's flange"}
  caps_plain:
    ru: "Подшипниковые гнёзда закрываем привертными чугунными крышками; осевой зазор в подшипниках регулируем набором прокладок под их фланцами. Толщину стенки крышки и винты назначаем по диаметру гнезда $D$; фланец в 1,2 раза толще стенки, винты диаметром $d$ стоят на окружности $D$ + 2$d$, диаметр фланца равен $D$ + 4,4$d$."
    en: "Bolted iron caps close the bearings' bores, and shims under their flanges set the axial play. A cap's wall and screws go by the bore $D$; its flange is 1.2 times as thick as its wall, screws of the diameter $d$ stand on the circle $D$ + 2$d$, and the flange's diameter is $D$ + 4.4$d$."
  caps_with_cup:
    ru: Подшипники консольной шестерни ставим в стакане и регулируем гайкой; прокладками под фланцем стакана регулируем зацепление.
    en: "The overhung pinion's bearings stand in a cup and are set by a nut; shims under the cup's flange set the mesh."
  caps_of_worm:
    ru: Червяк вводят в корпус через подшипниковое гнездо, поэтому его гнёзда растачиваем шире витков, а крышки выполняем в виде стаканов, несущих подшипники.
    en: The worm goes in through a bearing's bore, so its bores are wider than its thread, and its caps are cups that hold the bearings.
  cap_sizes:
    ru: Крышки подшипников
    en: Bearing caps
    ru_lead: Размеры крышек приведены в таблице
    en_lead: "The caps' sizes are given in Table"
  shaft: {ru: Вал, en: Shaft}
  bore: {ru: Гнездо $D$, en: Bore $D$}
  wall: {ru: Стенка, en: Wall}
  flange: {ru: Фланец, en: Flange}
  D_screws: {ru: Окружность винтов, en: "Screws' circle"}
  D_cap: {ru: Диаметр фланца, en: "Flange's diameter"}
  screws: {ru: Винты, en: Screws}
  z_screws: {ru: Число винтов, en: Number of screws}
  screw: {ru: Диаметр винта, en: "Screw's diameter"}
  l_screw: {ru: Длина винта, en: "Screw's length"}
  d_seal: {ru: Диаметр вала, en: "Shaft's diameter"}
  caps: {ru: Крышки и манжеты, en: Caps and seals}
  seals:
    ru: Манжеты
    en: Lip seals
    ru_lead: Выходные концы валов уплотняем резиновыми армированными манжетами по ГОСТ 8752-79; их размеры приведены в таблице
    en_lead: "Reinforced rubber lip seals of GOST 8752-79 seal the shafts' ends; their sizes are given in Table"
  seals_to_confirm:
    ru: Наружный диаметр и ширину манжет перед заказом следует сверить со стандартом.
    en: "Check the seals' outer diameters and widths against the standard before ordering them."
  viscosities:
    ru: Вязкость масла для зацеплений
    en: Viscosity of the oil for the meshes
    ru_lead: "Зацепления смазываем окунанием. Чем выше контактное напряжение и ниже скорость, тем более вязкое нужно масло; принятые значения приведены в таблице"
    en_lead: The meshes dip in a bath. A higher contact stress and a lower speed call for a thicker oil; the adopted values are given in Table
  stages: {ru: Передачи редуктора, en: The reducer's pairs}
  stage: {ru: Ступень, en: Stage}
  mesh: {ru: Передача, en: Pair}
  stress: {ru: Контактное напряжение, en: Contact stress}
  speed: {ru: Скорость, en: Speed}
  needed: {ru: Вязкость, en: Viscosity}
  cylindrical_mesh: {ru: цилиндрическая, en: cylindrical}
  bevel_mesh: {ru: коническая, en: bevel}
  worm_mesh: {ru: червячная, en: worm}
  planetary_mesh: {ru: планетарная, en: planetary}
  harmonic_mesh: {ru: волновая, en: harmonic}
  out_of_oil:
    ru: "Колесо, которое не достаёт до этого уровня, смазывается маслом, разбрызгиваемым соседней ступенью."
    en: A wheel that does not reach this level is oiled by the splash of the stage beside it.
  splashed:
    ru: "Подшипники смазываются брызгами того же масла. Его заливают через смотровой люк, уровень проверяют маслоуказателем, сливают через отверстие с пробкой; отдушина в крышке люка выравнивает давление."
    en: "The splash of the same oil serves the bearings. It is poured in at the inspection hatch, read on a sight glass and let out at a plug; a vent in the hatch's lid evens the pressure."
  greased:
    ru: "При скорости в зацеплении менее 1 м/с брызги не достигают подшипников, поэтому в них закладываем пластичную смазку Литол-24 и закрываем их мазеудерживающими кольцами. Масло заливают через смотровой люк с отдушиной, уровень проверяют маслоуказателем, сливают через отверстие с пробкой."
    en: "Below 1 m/s in the mesh no splash reaches the bearings, so they are packed with the grease Литол-24 behind retaining rings. The oil is poured in at a vented inspection hatch, read on a sight glass and let out at a plug."
  overall:
    ru: Габаритные размеры редуктора
    en: Overall sizes of the reducer
    ru_lead: Размеры редуктора с выступающими концами валов приведены в таблице
    en_lead: "The reducer's sizes, with its shafts' ends, are given in Table"
  length: {ru: Длина, en: Length}
  width: {ru: Ширина, en: Width}
  height: {ru: Высота, en: Height}
  fits:
    ru: Посадки деталей редуктора
    en: "Fits of the reducer's parts"
    ru_lead: Назначенные посадки приведены в таблице
    en_lead: The chosen fits are given in Table
  joint: {ru: Соединение, en: Joint}
  fit: {ru: Посадка, en: Fit}
  hub_fit: {ru: колесо на валу, en: wheel on its shaft}
  end_fit: {ru: деталь на выходном конце вала, en: "part on a shaft's end"}
  inner_fit: {ru: внутреннее кольцо подшипника на валу, en: "bearing's inner ring on its shaft"}
  outer_fit: {ru: наружное кольцо подшипника в гнезде, en: "bearing's outer ring in its bore"}
  cup_fit: {ru: стакан в корпусе, en: cup in the housing}
  cap_fit: {ru: крышка подшипника в гнезде, en: "bearing's cap in its bore"}
  seal_fit: {ru: вал под манжетой, en: shaft under a lip seal}
  key_fit: {ru: шпонка в пазу вала, en: key in its shaft}
