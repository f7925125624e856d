"""The motor-spring sheet in efficalc and in handcalcs: the same data, steps and checks as Calcsheet's."""

import math
from math import ceil, log10, pi, sqrt

import efficalc as ef
from efficalc import Calculation, Comparison, Heading, Input, Table, TextBlock, Title
from efficalc.report_builder import ReportBuilder
from handcalcs.decorator import handcalc

FREQUENCIES, LIMITS = (10, 15, 20, 25), (93, 92, 92, 92)
WIRES = (2, 2.2, 2.5, 2.8, 3, 3.5, 4, 5)
COILS = (20, 21, 22, 24, 25, 26, 28, 30, 32, 34, 36)


def round_up(value, series):
    return next(size for size in series if size >= value - 1e-9)


def efficalc_sheet(mass, levels):
    """The report, and the smallest margin in dB."""
    margins = []
    report = ReportBuilder(lambda: margins.append(_efficalc(mass, levels))).get_html_as_str()
    return report, margins[0]


def _efficalc(mass, levels):
    Title("Пружинные виброизоляторы электродвигателя")
    TextBlock("Рассчитать стальные пружины, снижающие вибрацию до допустимых уровней, и проверить их.")
    Heading("Исходные данные")
    M, n = Input("M", mass, "kg", "Масса установки"), Input("n", 4, "", "Число виброизоляторов")
    C, k = Input("C", 7, "", "Индекс пружины"), Input("k", 1.24, "", "Коэффициент кривизны витка")
    g, pi_ = Input("g", 9.81, "m/s^2", "Ускорение свободного падения"), Input(r"\pi", math.pi)
    G = Input("G", 7.83e10, "Pa", "Модуль сдвига", "табл. 5")
    tau_allow = Input(r"[\tau]", 3.73e8, "Pa", "Допускаемое напряжение", "табл. 5")
    d_max = Input("d_{max}", 8, "mm", "Наибольший диаметр прутка", "табл. 5")
    f = [Input(f"f_{i}", value, "Hz", "Частота") for i, value in enumerate(FREQUENCIES, 1)]
    L = [Input(f"L_{i}", value, "dB", "Уровень виброскорости") for i, value in enumerate(levels, 1)]
    allowed = [Input(f"L_{{a{i}}}", value, "dB", "Допустимый уровень") for i, value in enumerate(LIMITS, 1)]
    rows = range(len(f))

    Heading("Необходимое снижение вибрации")
    dL = [Calculation(rf"\Delta L_{i + 1}", L[i] - allowed[i], "dB", "Снижение уровня", "(7)") for i in rows]
    K = [Calculation(f"K_{i + 1}", 1 / 10 ** (dL[i] / 20), "", "Коэффициент передачи", "(8)") for i in rows]
    K_min = Calculation("K_{min}", ef.minimum(*K), "", "Наименьший коэффициент передачи")
    f_d = Calculation("f", f[min(rows, key=lambda i: K[i].result())], "Hz", "Расчётная частота")
    f_0 = Calculation("f_0", f_d / ef.sqrt(1 / K_min + 1), "Hz", "Требуемая собственная частота", "(9)")

    Heading("Жёсткость и нагрузка")
    X = Calculation("X_{st}", g / ef.brackets(2 * pi_ * f_0) ** 2, "m", "Статическая осадка", "(10)")
    q_0 = Calculation("q_0", M * g / X, "N/m", "Суммарная жёсткость", "(10)")
    q_1 = Calculation("q_1", q_0 / n, "N/m", "Жёсткость одного виброизолятора", "(11)")
    P_1 = Calculation("P_1", M * g / n, "N", "Нагрузка на одну пружину", "(12)")

    Heading("Размеры пружины")
    d_c = Calculation("d_c", 1600 * ef.sqrt(k * P_1 * C / tau_allow), "mm", "Расчётный диаметр прутка", "(13)")
    d = Calculation("d", round_up(d_c.result(), WIRES), "mm", "Диаметр прутка", "табл. 3")
    D_c = Calculation("D_c", C * d, "mm", "Расчётный диаметр пружины", "(15)")
    D = Calculation("D", round_up(D_c.result(), COILS), "mm", "Средний диаметр пружины", "табл. 4")
    i_c = Calculation("i_c", G * d / (8000 * q_1 * C**3), "", "Расчётное число рабочих витков", "(16)")
    i_1 = Calculation("i_1", ceil(i_c.result()), "", "Число рабочих витков")
    i_2 = Calculation("i_2", 2 if i_1.result() >= 7 else 1.5, "", "Число нерабочих витков")
    i_sum = Calculation(r"i_\Sigma", i_1 + i_2, "", "Полное число витков", "(17)")
    h = Calculation("h", 0.25 * D, "mm", "Шаг витка", "(18)")
    H_0 = Calculation("H_0", i_1 * h + ef.brackets(i_2 - 0.5) * d, "mm", "Высота пружины", "(19)")

    Heading("Поверочный расчёт принятой пружины")
    C_a = Calculation("C_a", D / d, "", "Фактический индекс пружины", "(14)")
    tau = Calculation(r"\tau", 2.56 * k * P_1 * C_a / ef.brackets(d / 1000) ** 2, "Pa", "Напряжение в прутке")
    q_a = Calculation("q_a", G * d / (8000 * i_1 * C_a**3), "N/m", "Фактическая жёсткость пружины")
    X_a = Calculation("X_a", 1000 * P_1 / q_a, "mm", "Фактическая осадка")
    f_a = Calculation("f_a", 1 / (2 * pi_) * ef.sqrt(n * q_a / M), "Hz", "Фактическая собственная частота")
    gains = [20 * ef.log10(ef.absolute(ef.brackets(f[i] / f_a) ** 2 - 1)) for i in rows]
    L_a = [Calculation(f"L_{{f{i + 1}}}", L[i] - gains[i], "dB", "Уровень с виброизоляцией") for i in rows]
    margins = [Calculation(rf"\delta_{i + 1}", allowed[i] - L_a[i], "dB", "Запас до допустимого уровня") for i in rows]
    margin = Calculation(r"\delta_{min}", ef.minimum(*margins), "dB", "Наименьший запас")

    Heading("Проверки")
    Comparison(d, "<=", d_max, description="Диаметр прутка для выбранной стали")
    Comparison(H_0, "<=", Calculation("H_{max}", 2 * D, "mm"), description="Устойчивость пружины")
    Comparison(tau, "<=", tau_allow, description="Прочность прутка")
    Comparison(margin, ">=", 0, description="Уровень вибрации на всех частотах")
    Comparison(C_a, ">=", 4, description="Индекс пружины")
    Comparison(C_a, "<=", 10, description="Индекс пружины")
    Comparison(i_1, ">=", 3, description="Число рабочих витков")
    Comparison(X_a, "<=", Calculation("s", i_1 * ef.brackets(h - d), "mm"), description="Зазор между витками")

    Heading("Вывод")
    closing = (K_min, f_0, X, q_0, q_1, P_1, d, D, i_sum, h, H_0)
    Table([[item.description, f"{item.result():.4g}"] for item in closing], ["Величина", "Значение"])
    return margin.result()


@handcalc()
def _handcalcs(M, L_1, L_2, L_3, L_4, n, C, k, g, G, tau_allow, f_1, f_2, f_3, f_4, A_1, A_2, A_3, A_4):
    Delta_L_1 = L_1 - A_1
    Delta_L_2 = L_2 - A_2
    Delta_L_3 = L_3 - A_3
    Delta_L_4 = L_4 - A_4
    K_1 = 1 / 10 ** (Delta_L_1 / 20)
    K_2 = 1 / 10 ** (Delta_L_2 / 20)
    K_3 = 1 / 10 ** (Delta_L_3 / 20)
    K_4 = 1 / 10 ** (Delta_L_4 / 20)
    K_min = min(K_1, K_2, K_3, K_4)
    f_0 = f_1 / sqrt(1 / K_min + 1)
    X_st = g / (2 * pi * f_0) ** 2
    q_0 = M * g / X_st
    q_1 = q_0 / n
    P_1 = M * g / n
    d_c = 1600 * sqrt(k * P_1 * C / tau_allow)
    d = round_up(d_c, WIRES)
    D_c = C * d
    D = round_up(D_c, COILS)
    i_c = G * d / (8000 * q_1 * C**3)
    i_1 = ceil(i_c)
    i_2 = 2
    i_sum = i_1 + i_2
    h = 0.25 * D
    H_0 = i_1 * h + (i_2 - 0.5) * d
    C_a = D / d
    tau = 2.56 * k * P_1 * C_a / (d / 1000) ** 2
    q_a = G * d / (8000 * i_1 * C_a**3)
    X_a = 1000 * P_1 / q_a
    f_a = 1 / (2 * pi) * sqrt(n * q_a / M)
    B_1 = L_1 - 20 * log10(abs((f_1 / f_a) ** 2 - 1))
    B_2 = L_2 - 20 * log10(abs((f_2 / f_a) ** 2 - 1))
    B_3 = L_3 - 20 * log10(abs((f_3 / f_a) ** 2 - 1))
    B_4 = L_4 - 20 * log10(abs((f_4 / f_a) ** 2 - 1))
    delta_1 = A_1 - B_1
    delta_2 = A_2 - B_2
    delta_3 = A_3 - B_3
    delta_4 = A_4 - B_4
    delta_min = min(delta_1, delta_2, delta_3, delta_4)
    return delta_min, i_sum, H_0, tau, X_a


def handcalcs_sheet(mass, levels):
    """handcalcs has no tables and no checks, so this is the steps alone."""
    latex, results = _handcalcs(mass, *levels, 4, 7, 1.24, 9.81, 7.83e10, 3.73e8, *FREQUENCIES, *LIMITS)
    return latex, results[0]
