# A series of reducers from the fewest gears, and the best train from a shelf.
roles:
  fast: {symbol: I, ru_symbol: б, ru: быстроходной ступени, en: of the fast stage}
  slow: {symbol: II, ru_symbol: т, ru: тихоходной ступени, en: of the slow stage}
  stage1: {ru: первой ступени, en: of the first stage}
  stage2: {ru: второй ступени, en: of the second stage}
  stage3: {ru: третьей ступени, en: of the third stage}

words:
  optimal: {ru: оптимизация, en: optimal}
  vertical: {ru: вертикальные линии, en: vertical lines}
  horizontal: {ru: горизонтальные линии, en: horizontal lines}
  equal: {ru: равная, en: equal}
  unequal: {ru: по соосности, en: by coaxiality}
  linear: {ru: линейная, en: linear}
  exponential: {ru: экспоненциальная, en: exponential}
  pinion: {ru: шестерня, en: pinion}
  wheel: {ru: колесо, en: wheel}
  fast_pinion: {ru: шестерня быстроходной ступени, en: pinion of the fast stage}
  fast_wheel: {ru: колесо быстроходной ступени, en: wheel of the fast stage}
  slow_pinion: {ru: шестерня тихоходной ступени, en: pinion of the slow stage}
  slow_wheel: {ru: колесо тихоходной ступени, en: wheel of the slow stage}

values:
  u_min: {ru: наименьшее передаточное число, en: least ratio}
  u_max: {ru: наибольшее передаточное число, en: greatest ratio}
  step: {symbol: δ, ru: шаг ряда, en: step of the series}
  row: {ru: ряд предпочтительных чисел, en: row of preferred numbers}
  z_min: {ru: наименьшее число зубьев, en: fewest teeth of a gear}
  z_max: {ru: наибольшее число зубьев, en: most teeth of a gear}
  selection: {ru: способ подбора колёс, en: way of selecting the gears}
  anchor: {symbol: z°, ru: число зубьев колеса опорной точки, en: teeth of a gear of the anchor}
  max_gears: {symbol: N_max, ru: наибольшее число колёс в комплекте, en: most gears in the stock}
  effort: {symbol: none, ru: кратность предела поиска, en: multiple of the search's limit}
  split: {ru: разбивка передаточного числа по ступеням, en: split of the ratio between the stages}
  u_last: {ru_symbol: "u_{посл}", symbol: u_last, ru: наибольшее передаточное число последней ступени, en: greatest ratio of the last stage}
  u_limit: {symbol: "[u]", ru: предельное передаточное число одной ступени, en: limit of one stage's ratio}
  m1: {ru: модуль быстроходной ступени, en: module of the fast stage}
  m2: {ru: модуль тихоходной ступени, en: module of the slow stage}
  beta1: {ru: угол наклона зубьев быстроходной ступени, en: helix angle of the fast stage}
  beta2: {ru: угол наклона зубьев тихоходной ступени, en: helix angle of the slow stage}
  a_tolerance: {symbol: "[Δa]", ru: допускаемая разность межосевых расстояний ступеней, en: allowed difference of the stages' centre distances}
  stages: {symbol: s, ru: число ступеней, en: number of stages}
  tolerance: {symbol: "[Δu]", ru: допускаемое отклонение передаточного числа, en: allowed error of a ratio}
  shelf: {symbol: z, ru: число зубьев имеющегося колеса, en: teeth of a gear on the shelf}
  u: {ru: требуемое передаточное число, en: wanted ratio}
  coaxial: {ru: соосная передача, en: the train is coaxial}

  q: &q
    symbol: q
    ru: знаменатель ряда
    en: common ratio of the series
    ru_lead: Номинальные передаточные числа образуют геометрическую прогрессию со знаменателем
    en_lead: The nominal ratios form a geometric progression with the common ratio
  q_of_row:
    <<: *q
    ru_lead: Номинальные передаточные числа берём из ряда {{ row.value }}, знаменатель которого
    en_lead: The nominal ratios are those of the row {{ row.value }}, whose common ratio is
  k: &k
    symbol: k
    ru: число членов ряда
    en: number of members
    ru_lead: Число членов ряда равно числу шагов, перекрывающих заданный диапазон
    en_lead: The series has as many members as there are steps across the range
  k_of_row: {<<: *k, ru_lead: Число членов ряда в заданном диапазоне, en_lead: The number of the row's members within the range is}
  u_top: &u_top {symbol: u_k, ru: старший член ряда, en: top member, ru_lead: Старший член ряда, en_lead: The top member is}
  u_top_of_row: *u_top
  u_nom: &u_nom
    symbol: u_nom
    ru_symbol: "u_{ном}"
    ru: номинальное передаточное число
    en: nominal ratio
    ru_lead: Его номинальное передаточное число
    en_lead: Its nominal ratio is
  u_nom_of_row: *u_nom
  j: {symbol: j, ru: номер члена ряда, en: number of the member}
  z1: {ru: число зубьев шестерни, en: teeth of the pinion}
  d: {ru: делительный диаметр, en: reference diameter}
  z:
    ru: число зубьев
    en: number of teeth
    ru_lead: Принимаем числа зубьев (нечётные индексы – у ведущих колёс, чётные – у ведомых)
    en_lead: The teeth adopted are (odd indices drive, even ones are driven)
  z1_max:
    symbol: "z_{1max}"
    ru: наибольшее число зубьев шестерни
    en: most teeth of a pinion
    ru_lead: Наибольшее число зубьев шестерни в рабочей области
    en_lead: The most teeth of a pinion in the working area are
  z2_min: {symbol: "z_{2min}", ru: наименьшее число зубьев колеса, en: fewest teeth of a wheel, ru_lead: Наименьшее число зубьев колеса в рабочей области, en_lead: The fewest teeth of a wheel in the working area are}

  u_equal: {symbol: u_1, ru: наибольшее передаточное число ступени, en: greatest ratio of a stage, ru_lead: Наибольшее передаточное число ступени, en_lead: The greatest ratio of a stage is}
  u_equal_min: {symbol: "u_{1min}", ru: наименьшее передаточное число ступени, en: least ratio of a stage, ru_lead: Наименьшее передаточное число ступени, en_lead: The least ratio of a stage is}
  u_stage1: {symbol: u_1, ru: передаточное число первой ступени, en: ratio of the first stage, ru_lead: На первую ступень остаётся, en_lead: The first stage takes the rest}
  u_stage2: {symbol: u_2, ru: передаточное число второй ступени, en: ratio of the second stage, ru_lead: Передаточное число второй ступени, en_lead: The ratio of the second stage is}
  u_stage3: {symbol: u_3, ru: передаточное число третьей ступени, en: ratio of the third stage, ru_lead: Передаточное число третьей ступени задано, en_lead: The ratio of the third stage is given}
  u_first_two: {symbol: "u_{12}", ru: передаточное число первых двух ступеней, en: ratio of the first two stages, ru_lead: На первые две ступени приходится, en_lead: The first two stages together give}
  u_run: {symbol: l, ru: расстояние между второй и третьей точками по оси абсцисс, en: run between the second and the third point, ru_lead: Вторая и третья точки отстоят по оси абсцисс на, en_lead: The run between the second and the third point is}
  slope_b:
    symbol: B
    ru: коэффициент квадратного уравнения
    en: coefficient of the quadratic
    ru_lead: Условие, что на той же прямой лежит и первая точка, даёт квадратное уравнение относительно наклона. Его коэффициент при первой степени
    en_lead: That the first point lies on the same line gives a quadratic in the slope. Its linear coefficient is
  slope: {symbol: c, ru: наклон прямой, en: slope of the line, ru_lead: Наклон прямой – положительный корень этого уравнения, en_lead: The slope is the positive root}
  exponent:
    symbol: c
    ru: показатель экспоненты
    en: rate of the exponential
    ru_lead: Показатель экспоненты, при котором она проходит через все три точки, находим делением отрезка пополам
    en_lead: The rate at which the exponential passes through all three points is found by bisection
  u_stage_low:
    symbol: "u_{3min}"
    ru: передаточное число третьей ступени младшего члена ряда
    en: ratio of the third stage of the lowest member
    ru_lead: Доли ступеней в логарифме общего передаточного числа сохраняем для всех членов ряда. Тогда наименьшее передаточное число ступени
    en_lead: Every member keeps the stages' shares of the logarithm of its ratio. The least ratio of a stage is then
  steps_down:
    symbol: p
    ru: число шагов ниже равной разбивки
    en: steps below the equal split
    ru_lead: Между ним и равной разбивкой младшего члена укладывается целых шагов
    en_lead: The whole steps between it and the equal split of the lowest member number
  u_stage_min: {symbol: "u′_min", ru: первый член ряда ступеней, en: first member of the stages' series, ru_lead: Первый член ряда ступеней, en_lead: The stages' series starts at}
  k_stage:
    symbol: k′
    ru: число членов ряда ступеней
    en: members of the stages' series
    ru_lead: Ряд ступеней должен доходить до $u_1$ и давать в произведениях старший член основного ряда. Число его членов
    en_lead: The stages' series must reach $u_1$, and its products must reach the top member. Its members number

  n_least: &n_least {symbol: N_min, ru: наименьшее число колёс, en: least number of gears, ru_lead: Отсюда наименьшее целое число колёс, en_lead: So the least whole number of gears is}
  n_least_sets: *n_least
  per_line: {symbol: r, ru: число членов ряда на одной линии, en: members on one line, ru_lead: Принимаем число членов ряда на одной линии, en_lead: The members on one line number}
  z_pinion: &z_pinion {symbol: z_p, ru_symbol: "z_{ш}", ru: число зубьев шестерни, en: teeth of a pinion, ru_lead: Числа зубьев шестерён, en_lead: The pinions have the teeth}
  z_wheel: &z_wheel {symbol: z_w, ru_symbol: "z_{к}", ru: число зубьев колеса, en: teeth of a wheel, ru_lead: Числа зубьев колёс, en_lead: The wheels have the teeth}
  z_fast_pinion: {<<: *z_pinion, ru_lead: Числа зубьев шестерён быстроходной ступени, en_lead: The fast stage's pinions have the teeth}
  z_fast_wheel: {<<: *z_wheel, ru_lead: Числа зубьев колёс быстроходной ступени, en_lead: The fast stage's wheels have the teeth}
  z_slow_pinion: {<<: *z_pinion, ru_lead: Числа зубьев шестерён тихоходной ступени, en_lead: The slow stage's pinions have the teeth}
  z_slow_wheel: {<<: *z_wheel, ru_lead: Числа зубьев колёс тихоходной ступени, en_lead: The slow stage's wheels have the teeth}
  n_pinions: {symbol: N_1, ru: число шестерён, en: number of pinions}
  n_wheels: {symbol: N_2, ru: число ведомых колёс, en: number of wheels}
  n_gears: {symbol: N, ru: число зубчатых колёс в комплекте, en: gears in the stock, ru_lead: Всего зубчатых колёс в комплекте, en_lead: The gears of the stock number}
  u_actual: {symbol: u_act, ru_symbol: "u_{ф}", ru: фактическое передаточное число, en: actual ratio, ru_lead: Фактическое передаточное число, en_lead: The actual ratio is}
  error: {symbol: Δu, ru: отклонение передаточного числа, en: error of the ratio}
  max_error: {symbol: Δu_max, ru: наибольшее отклонение передаточного числа, en: worst error of a ratio, ru_lead: Отклонение от номинального, en_lead: It differs from the nominal ratio by}
  miss: {symbol: Δu, ru: отклонение передаточного числа, en: error of the ratio, ru_lead: Отклонение от требуемого, en_lead: It differs from the wanted ratio by}
  a_w: {ru: межосевое расстояние, en: centre distance, ru_lead: Межосевое расстояние этой передачи при колёсах без смещения, en_lead: With unshifted gears its centre distance is}
  a_ws: {symbol: a_w, ru: межосевое расстояние, en: centre distance, ru_lead: Межосевые расстояния ступеней при колёсах без смещения, en_lead: With unshifted gears the stages' centre distances are}
  d_pinion: {symbol: d, ru: делительный диаметр шестерни, en: reference diameter of the pinion, ru_lead: Делительные диаметры его шестерён, en_lead: The reference diameters of its pinions are}
  u_coaxial:
    symbol: u_2
    ru: передаточное число второй ступени
    en: ratio of the second stage
    ru_lead: Решая оба уравнения совместно, находим передаточное число второй ступени
    en_lead: The two equations together give the ratio of the second stage
  z_lim:
    ru: наименьшее число зубьев без подрезания
    en: fewest teeth without undercut
    ru_lead: Наименьшее число зубьев шестерни {{ of }} по условию отсутствия подрезания
    en_lead: Without undercut, a pinion {{ of }} has at least the teeth

checks:
  split: {ru: точки разбивки лежат на одной линии, en: the split's points lie on one curve, ru_lead: "Проверяем, что первая точка лежит на той же линии", en_lead: The first point must lie on the same curve}
  gears:
    ru: число колёс в комплекте
    en: number of gears
    ru_lead: Число колёс не должно превышать заданного
    en_lead: The stock must not exceed the given number of gears
  error: &error
    ru: точность передаточных чисел
    en: accuracy of the ratios
    ru_lead: Отклонение не должно превышать допускаемого
    en_lead: The error must not exceed the tolerance
    ru_fail: Следует увеличить число колёс или расширить диапазон чисел зубьев.
    en_fail: More gears or a wider range of teeth are needed.
  error_step: {<<: *error, ru_lead: "Допуск не задан, поэтому отклонение ограничиваем шагом ряда", en_lead: "No tolerance is given, so the step of the series bounds the error"}
  train_error:
    <<: *error
    ru: точность передаточного числа
    en: accuracy of the ratio
    ru_fail: Из имеющихся колёс более точную передачу составить нельзя.
    en_fail: The gears on the shelf make no closer train.
  coaxial: &coaxial {ru: соосность ступеней, en: coaxiality of the stages, ru_lead: Условие соосности, en_lead: The stages are coaxial if}
  train_coaxial: *coaxial
  stage_ratio:
    ru: передаточное число одной ступени
    en: ratio of one stage
    ru_lead: Передаточное число одной ступени рекомендуется ограничивать
    en_lead: One stage's ratio should keep within its limit
    ru_fail: Старшие члены ряда лучше выполнить, увеличив число ступеней.
    en_fail: The top members are better made with more stages.
  undercut: &undercut
    ru: отсутствие подрезания зубьев шестерён
    en: no undercut of the pinions
    ru_lead: Проверяем наименьшую шестерню комплекта
    en_lead: The smallest pinion of the stock is checked
    ru_fail: Её нужно нарезать с положительным смещением; межосевое расстояние сохранится, если колесу дать такое же отрицательное.
    en_fail: It needs a positive shift; the centre distance stays if its wheel takes an equal negative one.
  undercut_of: {<<: *undercut, ru_lead: "Проверяем наименьшую шестерню {{ of }}", en_lead: "The smallest pinion {{ of }} is checked"}

texts:
  title: {ru: Подбор зубчатых колёс для ряда редукторов, en: Gears for a series of reducers}
  task:
    ru: >-
      {% if u_min is defined %}Требуется получить ряд передаточных чисел от {{ u_min.number }} до {{ u_max.number }} из
      возможно меньшего комплекта зубчатых колёс так, чтобы каждому члену ряда отвечало своё сочетание колёс.{% else %}Требуется
      составить из имеющихся зубчатых колёс передачу с передаточным числом, ближайшим к {{ u.number }}.{% endif %} Расчёт
      кинематический: прочность зубьев здесь не проверяется.
    en: >-
      {% if u_min is defined %}The task is to make a series of ratios from {{ u_min.number }} to {{ u_max.number }} from as
      small a stock of gears as possible, each member with a combination of its own.{% else %}The task is to make, from the
      gears on the shelf, the train whose ratio is nearest to {{ u.number }}.{% endif %} The calculation is kinematic: the
      strength of the teeth is not checked here.
  conclusion:
    ru: >-
      {% if u_min is defined %}Ряд передаточных чисел с числом членов {{ k }} получен из комплекта с числом зубчатых колёс
      {{ n_gears }}. Наибольшее отклонение от номинального значения {{ max_error }}.{% else %}Из имеющихся колёс составлена
      передача с передаточным числом {{ u_actual }}; отклонение от требуемого {{ max_error }}.{% endif %}
    en: >-
      {% if u_min is defined %}A series of {{ k }} ratios is made from a stock of {{ n_gears }} gears. The worst error against
      a nominal ratio is {{ max_error }}.{% else %}The gears on the shelf make a train with the ratio {{ u_actual }}, which
      differs from the wanted one by {{ max_error }}.{% endif %}

  nominal: {ru: Номинальный ряд, en: The nominal series}
  members:
    ru: Член ряда с номером $j$ равен произведению $u_min$ на $q$ в степени $j$ − 1. Верхняя граница диапазона отстоит от старшего члена не более чем на шаг.
    en: Member $j$ is $u_min$ times $q$ to the power $j$ − 1. The top of the range is at most one step above the top member.
  members_of_row:
    ru: За номинальные принимаем округлённые значения, приведённые в стандарте.
    en: The nominal ratios are the rounded values that the standard lists.

  splitting: {ru: Разбивка передаточного числа по ступеням, en: Split of the ratio between the stages}
  equal_two:
    ru: Обе ступени составляем из одинаковых пар колёс. Их межосевые расстояния равны, поэтому редуктор получается соосным.
    en: Both stages are made of the same pair. Their centre distances are equal, so the reducer is coaxial.
  equal_three: {ru: Все три ступени составляем из одинаковых пар колёс., en: All three stages are made of the same pair.}
  top_split: {ru: Разбивка наибольшего передаточного числа, en: Split of the greatest ratio}
  falling_split:
    ru: >-
      Момент растёт от ступени к ступени, поэтому их передаточные числа назначаем убывающими. По оси абсцисс откладываем
      передаточное число от входного вала до выхода ступени, по оси ординат – передаточное число самой ступени. Три точки
      должны лежать на одной {% if split.raw == 'linear' %}прямой{% else %}экспоненте{% endif %}, а произведение их ординат
      должно равняться $u_max$.
    en: >-
      The torque grows from stage to stage, so their ratios are made to fall. Each stage's own ratio is plotted against the
      ratio from the input shaft to that stage's output. The three points must lie on one
      {% if split.raw == 'linear' %}line{% else %}exponential{% endif %}, and their ordinates must multiply to $u_max$.
  split_plot: {ru: Разбивка передаточного числа, en: Split of the ratio, ru_lead: Разбивка показана на рисунке, en_lead: The split is shown in Figure}
  stage_series: {ru: Ряд передаточных чисел ступеней, en: The series of the stages' ratios}
  stage_series_plan:
    ru: Все ступени собираем из общего набора пар, передаточные числа которых образуют ряд с тем же знаменателем $q$. Его строим так, чтобы произведение трёх членов было членом основного ряда.
    en: All stages draw on one set of pairs, whose ratios form a series with the same $q$. It is placed so that the product of three of its members is a member of the main series.

  table: {ru: Таблица передаточных чисел, en: The table of ratios}
  working_area: {ru: Рабочая область, en: The working area}
  whole_table:
    ru: "Столбцы таблицы отвечают числам зубьев шестерни, строки – числам зубьев колеса, а в клетке стоит их отношение. Число клеток таблицы – {{ ratios }}, из них понижающих передач – {{ reducing }}. Равные передаточные числа лежат на лучах, выходящих из начала координат."
    en: "A column of the table is a pinion's teeth, a row is a wheel's, and a cell holds their ratio. The table has {{ ratios }} cells, of which {{ reducing }} reduce the speed. Equal ratios lie on rays from the origin."
  table_plot: {ru: Таблица передаточных чисел и её рабочая область (затенена), en: The table of ratios and its working area (shaded), ru_lead: Таблица и её рабочая область показаны на рисунке, en_lead: The table and its working area are shown in Figure}
  bands: {ru: Полосы равных передаточных чисел, en: Bands of equal ratios}
  bands_explained:
    ru: "Каждому члену ряда отвечает полоса: в неё входят пары, отклонение которых от этого члена меньше, чем от соседних. Число пар во всех полосах – {{ total }}. Пары старшей полосы называют опорными точками; их число – {{ anchors }}."
    en: "Each member has a band: the pairs that miss it by less than they miss its neighbours. All bands together hold {{ total }} pairs. The pairs of the top band are the anchors, and there are {{ anchors }} of them."
  coaxial_trains: {ru: Соосные сочетания колёс, en: Coaxial trains}
  coaxial_explained:
    ru: "Перебираем все сочетания четырёх колёс, у которых межосевые расстояния ступеней различаются не более чем на {{ a_tolerance.value }}, и относим каждое к ближайшему члену ряда. Число таких сочетаний – {{ total }}, из них дают старший член и служат опорными точками – {{ anchors }}."
    en: "All trains of four gears whose centre distances differ by at most {{ a_tolerance.value }} are listed, each under its nearest member. There are {{ total }} of them; {{ anchors }} give the top member, and are the anchors."
  anchors: {ru: Опорные точки, en: Anchors, ru_lead: Опорные точки перечислены в таблице, en_lead: The anchors are listed in Table}
  z2_from: {ru: $z_2$ от, en: $z_2$ from}
  z2_to: {ru: $z_2$ до, en: $z_2$ to}
  bands_plot: {ru: Полосы равных передаточных чисел и опорные точки, en: Bands of equal ratios and the anchors, ru_lead: Полосы показаны на рисунке, en_lead: The bands are shown in Figure}
  pairs_plot: {ru: Число пар в полосах, en: Pairs in each band, ru_lead: "Сколькими парами можно получить каждое передаточное число, видно из рисунка", en_lead: How many pairs realise each ratio is shown in Figure}
  trains_plot: {ru: Число соосных сочетаний для членов ряда, en: Coaxial trains for each member, ru_lead: "Сколькими сочетаниями можно получить каждый член ряда, видно из рисунка", en_lead: How many trains realise each member is shown in Figure}
  usage_plot: {ru: Применяемость чисел зубьев в парах, en: Use of each number of teeth in pairs, ru_lead: "В скольких парах участвует каждое число зубьев, видно из рисунка", en_lead: How many pairs use each number of teeth is shown in Figure}
  train_usage_plot: {ru: Применяемость чисел зубьев в сочетаниях, en: Use of each number of teeth in trains, ru_lead: "Сколько раз в них встречается каждое число зубьев, видно из рисунка", en_lead: How often they use each number of teeth is shown in Figure}
  as_pinion: {ru: в роли шестерни, en: as a pinion}
  as_wheel: {ru: в роли колеса, en: as a wheel}
  steps_and_overlap: {ru: Дискретность таблицы и коэффициент перекрытия, en: Steps of the table and the contact ratio}
  steps_explained:
    ru: Один зуб шестерни меняет передаточное число сильнее, чем один зуб колеса, и тем сильнее, чем меньше шестерня. Поэтому труднее всего точно получить старшие члены ряда.
    en: One tooth of the pinion changes the ratio more than one tooth of the wheel, and the more so the smaller the pinion. The top members are therefore the hardest to meet.
  steps_plot: {ru: Изменение передаточного числа на один зуб, en: Change of the ratio for one tooth, ru_lead: Это изменение показано на рисунке, en_lead: That change is shown in Figure}
  overlap_explained:
    ru: Коэффициент торцового перекрытия вычислен для колёс без смещения со стандартным исходным контуром; подрезание не учтено.
    en: The transverse contact ratio is computed for unshifted gears of the standard rack, with no allowance for undercut.
  overlap_plot:
    ru: Линии равного коэффициента перекрытия при {{ beta }}
    en: Lines of equal contact ratio at {{ beta }}
    ru_lead: Его значения при {{ beta }} приведены на рисунке
    en_lead: Its values at {{ beta }} are shown in Figure

  least: {ru: Наименьшее число колёс, en: The least number of gears}
  least_explained:
    ru: Из $N_1$ шестерён и $N_2$ колёс можно составить не более $N_1$·$N_2$ пар, а требуется {{ count }}. При заданном произведении сумма наименьшая, когда шестерён и колёс поровну.
    en: With $N_1$ pinions and $N_2$ wheels there are at most $N_1$·$N_2$ pairs, and {{ count }} are needed. For a given product the sum is least when the two are equal.
  least_sets:
    ru: Модули ступеней различны, поэтому общих колёс у них нет. Передачу составляем из двух сменных наборов по два колеса; нужно {{ count }} сочетаний. Наборов требуется меньше всего, когда обоих видов поровну.
    en: The stages differ, so they share no gears. A train is made of two exchangeable sets of two gears, and {{ count }} combinations are needed. The sets are fewest when both kinds are equally many.
  least_plot: {ru: Число колёс в комплекте, en: Gears in the stock, ru_lead: Эта зависимость показана на рисунке, en_lead: This is plotted in Figure}

  selecting: {ru: Подбор колёс, en: Selection of the gears}
  lines: {ru: Подбор по линиям таблицы, en: Selection by lines of the table}
  lines_explained:
    ru: Члены ряда, начиная со старшего, распределяем по линиям. Горизонтальная линия – это одно колесо с набором шестерён, вертикальная – одна шестерня с набором колёс. Набор строится от опорной точки с шагом ряда и служит всем линиям.
    en: The members are dealt out to lines, from the top one down. A horizontal line is one wheel with a run of pinions; a vertical line is one pinion with a run of wheels. The run starts at the anchor, goes by the step of the series, and serves all lines.
  lines_of_sets: {ru: Роль шестерни и колеса здесь играют сменные наборы из двух колёс., en: Here the exchangeable sets of two gears stand for the pinion and the wheel.}
  anchor_given: {ru: Опорная точка задана., en: The anchor is given.}
  anchor_found: {ru: "Перебором выбираем опорную точку, дающую наименьшее отклонение.", en: The anchor that gives the least error is found by trial.}
  no_horizontal: {ru: Горизонтальные линии в таблице не помещаются., en: No horizontal lines fit in the table.}
  no_vertical: {ru: Вертикальные линии в таблице не помещаются., en: No vertical lines fit in the table.}
  horizontal_drawn:
    ru: Горизонтальные линии проведены от опорной точки {{ teeth }}; число членов на линии – {{ length }}.
    en: The horizontal lines start at the anchor {{ teeth }}, with {{ length }} members to a line.
  vertical_drawn:
    ru: Вертикальные линии проведены от опорной точки {{ teeth }}; число членов на линии – {{ length }}.
    en: The vertical lines start at the anchor {{ teeth }}, with {{ length }} members to a line.
  search: {ru: Оптимизация комплекта, en: Optimisation of the stock}
  no_optimum: {ru: "Комплект, дающий каждому члену ряда своё сочетание при таком числе колёс, не найден.", en: No stock of so few gears was found that gives each member a train of its own.}
  aim_error:
    ru: "Ищем комплект с числом колёс не более {{ gears }}, у которого наибольшее отклонение минимально. Колёса комплекта по одному заменяем другими и запоминаем лучший результат; предельное число замен – {{ swaps }}."
    en: "The search is for the stock of at most {{ gears }} gears whose worst error is least. Gears are replaced one at a time and the best stock is kept, up to a limit of {{ swaps }} replacements."
  aim_fewest:
    ru: "Ищем наименьший комплект, укладывающийся в допуск. Для каждого пробного числа колёс заменяем их по одному и запоминаем лучший результат; предельное число замен – {{ swaps }}. Поиск закончен при числе колёс {{ gears }}."
    en: "The search is for the smallest stock within the tolerance. For each trial size, gears are replaced one at a time and the best stock is kept, up to a limit of {{ swaps }} replacements. The search ended at {{ gears }} gears."
  not_provable: {ru: "Перебор неполный: найденный комплект – лучший из рассмотренных, его оптимальность не доказана.", en: "The search is not exhaustive: the stock is the best one found, and is not proven optimal."}
  exhaustive_explained:
    ru: Затем пытаемся улучшить результат полным перебором с отсечениями; предельное число ветвлений – {{ branches }}.
    en: An exhaustive search with pruning then tries to better it, up to a limit of {{ branches }} branches.
  fewest_proven: {ru: "Доказано, что меньший комплект в допуск не укладывается.", en: It is proven that no smaller stock meets the tolerance.}
  fewest_unproven: {ru: "Меньший комплект не найден, но и не доказано, что его нет.", en: "No smaller stock was found, but none is ruled out."}
  error_proven:
    ru: Доказано, что при числе колёс {{ gears }} меньшего отклонения получить нельзя.
    en: It is proven that no stock of {{ gears }} gears errs less.
  error_unproven:
    ru: "Исчерпать все варианты не удалось: при числе колёс {{ gears }} найденный комплект – лучший из рассмотренных, его оптимальность не доказана."
    en: "Not every case was covered: the stock is the best one found with {{ gears }} gears, and is not proven optimal."
  comparison: {ru: Сравнение способов подбора, en: The selections compared, ru_lead: Результаты подбора сопоставлены в таблице, en_lead: The selections are compared in Table}
  head_selection: {ru: Способ, en: Selection}
  head_n_gears: {ru: Число колёс, en: Gears}
  head_max_error: {ru: Наибольшее отклонение, en: Worst error}
  head_mean_error: {ru: Среднее отклонение, en: Mean error}
  head_proven: {ru: Оптимум доказан, en: Proven optimal}
  errors_plot: {ru: Отклонения передаточных чисел, en: Errors of the ratios, ru_lead: Отклонения всех членов ряда показаны на рисунке, en_lead: The errors of all members are shown in Figure}

  result: {ru: Принятый ряд, en: The adopted series}
  stock: {ru: Комплект зубчатых колёс, en: The stock of gears, ru_lead: Комплект приведён в таблице, en_lead: The stock is listed in Table}
  adopted_optimal: {ru: "Принимаем комплект, найденный оптимизацией.", en: The optimised stock is adopted.}
  adopted_vertical: {ru: "Принимаем комплект, подобранный по вертикальным линиям.", en: The stock of the vertical lines is adopted.}
  adopted_horizontal: {ru: "Принимаем комплект, подобранный по горизонтальным линиям.", en: The stock of the horizontal lines is adopted.}
  one_distance:
    ru: Сменными наборами служат пары ступеней. Межосевое расстояние у всех пар общее, поэтому любая быстроходная пара сочетается с любой тихоходной.
    en: The exchangeable sets are the stages' pairs. All have one centre distance, so any fast pair goes with any slow one.
  matched_pinions:
    ru: Сменными наборами служат две шестерни и два колеса. Разность диаметров шестерён в наборе возмещается разностью диаметров колёс, поэтому соосность сохраняется.
    en: The exchangeable sets are the two pinions and the two wheels. The wheels' diameters differ by as much as the pinions' do the other way, so the stages stay coaxial.
  stock_pinned: {ru: "Часть колёс назначена конструктором, поэтому дальнейшие результаты отличаются от результатов подбора.", en: "The designer has set some gears, so what follows differs from the selection's results."}
  stock_proven: {ru: Комплекта с таким же числом колёс и меньшим отклонением не существует., en: No stock of as many gears errs less.}
  stock_fewest: {ru: "Меньшего комплекта, укладывающегося в допуск, не существует.", en: No smaller stock meets the tolerance.}
  gear: {ru: Деталь, en: Gear}
  uses: {ru: Число редукторов с этой деталью, en: Members that use it}
  series: {ru: Члены ряда, en: The members, ru_lead: Члены ряда приведены в таблице, en_lead: The members are listed in Table}
  series_explained:
    ru: Нечётные индексы чисел зубьев относятся к шестерням, чётные – к колёсам. Отклонение $Δu$ отсчитано от номинального передаточного числа, межосевые расстояния даны для колёс без смещения.
    en: Odd indices mark the pinions' teeth and even ones the wheels'. The error $Δu$ is taken against the nominal ratio, and the centre distances are those of unshifted gears.
  triples_explained:
    ru: Каждому члену ряда отвечают три пары, близкие к его разбивке; передаточные числа от ступени к ступени не возрастают.
    en: Each member has three pairs that are near to its split, and no stage's ratio exceeds that of the stage before.
  chosen_plot: {ru: Принятые пары в таблице передаточных чисел, en: The adopted pairs in the table of ratios, ru_lead: Принятые пары отмечены на рисунке, en_lead: The adopted pairs are marked in Figure}
  stages_plot: {ru: Передаточные числа ступеней, en: Ratios of the stages, ru_lead: Фактическая разбивка по ступеням показана на рисунке, en_lead: The actual split is shown in Figure}
  distances_plot: {ru: Межосевые расстояния, en: Centre distances, ru_lead: Межосевые расстояния показаны на рисунке, en_lead: The centre distances are shown in Figure}
  accuracy: {ru: Точность ряда, en: Accuracy of the series}
  worst_member: {ru: "Наибольшее отклонение имеет член ряда с номером {{ number }}.", en: "Member {{ number }} has the worst error."}
  coaxiality: {ru: Соосность, en: Coaxiality}
  coaxial_split:
    ru: Разбивку соосного редуктора задают условие соосности $d_1$·(1 + $u_1$) = $d_3$·(1 + $u_2$) и равенство $u_1$·$u_2$ = $u$. Проверим её на старшем члене ряда.
    en: The split of a coaxial reducer follows from $d_1$·(1 + $u_1$) = $d_3$·(1 + $u_2$) and $u_1$·$u_2$ = $u$. It is worked here for the top member.
  coaxial_real: {ru: "Целые числа зубьев дают соответственно $u_1$ = {{ first }} и $u_2$ = {{ second }}.", en: "Whole numbers of teeth give $u_1$ = {{ first }} and $u_2$ = {{ second }}."}
  widest_gap: {ru: "Сильнее всего межосевые расстояния различаются у члена ряда с номером {{ number }}.", en: "The centre distances differ most in member {{ number }}."}
  no_gap: {ru: "Межосевые расстояния ступеней совпадают у всех членов ряда; покажем это для члена с номером {{ number }}.", en: "The stages' centre distances agree in every member, as member {{ number }} shows."}
  cautions: {ru: Проверка рекомендаций, en: Recommendations}

  on_shelf: {ru: Имеющиеся колёса, en: The gears on the shelf}
  shelf_gears: {ru: Имеющиеся колёса, en: The gears on the shelf, ru_lead: Имеющиеся колёса перечислены в таблице, en_lead: The gears are listed in Table}
  copies: {ru: Количество, en: In stock}
  candidates: {ru: Перебор передач, en: Search for the train}
  shelf_search: {ru: "Перебираем все передачи, в которых каждое имеющееся колесо использовано не более одного раза.", en: Every train that uses each gear at most once is tried.}
  coaxial_search:
    ru: Перебираем все двухступенчатые передачи с равными суммами чисел зубьев ступеней; каждое имеющееся колесо используем не более одного раза.
    en: Every two-stage train with equal sums of teeth is tried, each gear serving at most once.
  trains: {ru: Ближайшие передачи, en: The nearest trains, ru_lead: Ближайшие к требуемой передачи приведены в таблице, en_lead: The nearest trains are listed in Table}
  train: {ru: Принятая передача, en: The adopted train}
  shortest_train: {ru: "Из передач, укладывающихся в допуск, выбираем передачу с наименьшим числом ступеней.", en: "Of the trains within the tolerance, the one with the fewest stages is taken."}
  closest_train: {ru: Выбираем передачу с наименьшим отклонением., en: The train with the least error is taken.}
  step_up: {ru: Одна из ступеней принятой передачи повышает частоту вращения., en: One stage of the adopted train raises the speed.}

  axis_pinion: {ru: Число зубьев шестерни $z_1$, en: Teeth of the pinion $z_1$}
  axis_wheel: {ru: Число зубьев колеса $z_2$, en: Teeth of the wheel $z_2$}
  axis_teeth: {ru: Число зубьев $z$, en: Teeth $z$}
  axis_member: {ru: Номер члена ряда $j$, en: Member $j$}
  axis_count: {ru: Количество, en: Count}
  axis_step: {ru: Изменение $u$, en: Change of $u$}
  axis_wheels: {ru: Число ведомых колёс $N_2$, en: Wheels $N_2$}
  axis_sets: {ru: Число наборов одного вида, en: Sets of one kind}
  axis_gears: {ru: Всего колёс $N$, en: Gears in all $N$}
  axis_error: {ru: "Отклонение $Δu$, %", en: "Error $Δu$, %"}
  axis_so_far: {ru: Передаточное число до выхода ступени, en: Ratio up to the stage's output}
  axis_stage: {ru: Передаточное число ступени, en: Ratio of the stage}
  axis_overall: {ru: Общее передаточное число, en: Overall ratio}
  axis_distance: {ru: "$a_w$, мм", en: "$a_w$, mm"}
  legend_anchors: {ru: опорные точки, en: anchors}
  legend_wheel_step: {ru: зуб колеса, en: a tooth of the wheel}
  legend_pinion_step: {ru: "зуб шестерни, $z_2$ = {{ teeth }}", en: "a tooth of the pinion, $z_2$ = {{ teeth }}"}
  legend_unrounded: {ru: без округления, en: unrounded}
  legend_rounded: {ru: целые числа, en: whole numbers}
  legend_least: {ru: наименьшее, en: least}
  legend_horizontal: {ru: горизонтальные, en: horizontal}
  legend_vertical: {ru: вертикальные, en: vertical}
  legend_optimal: {ru: оптимизация, en: optimal}
  legend_stage: {ru: "ступень {{ number }}", en: "stage {{ number }}"}
