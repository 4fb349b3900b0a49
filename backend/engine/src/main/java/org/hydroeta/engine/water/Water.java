package org.hydroeta.engine.water;

import static org.hydroeta.engine.input.Figures.plain;

import java.util.List;
import org.hydroeta.engine.input.Fields;

/**
 * Pure liquid water at one state, from the Gibbs free energy of IAPWS-IF97's region 1. It holds from 0 to 350 °C, and
 * from the vapour pressure to 100 MPa.
 *
 * @param isothermalFactorM3Kg a = v·(1 − T·α): the change of enthalpy with pressure at constant temperature
 */
public record Water(double densityKgM3, double specificHeatJKgK, double isothermalFactorM3Kg) {

    public static final double ZERO_C_IN_K = 273.15;
    public static final double ATMOSPHERE_KPA = 101.325;

    private static final double GAS_CONSTANT_J_KG_K = 461.526;
    private static final double REDUCING_PRESSURE_PA = 16.53e6;
    private static final double REDUCING_TEMPERATURE_K = 1386;

    /** One term of the free energy: n·(7.1 − π)^i·(τ − 1.222)^j. */
    private record Term(int i, int j, double n) {}

    private static final List<Term> TERMS = List.of(
            new Term(0, -2, 0.14632971213167),
            new Term(0, -1, -0.84548187169114),
            new Term(0, 0, -3.756360367204),
            new Term(0, 1, 3.3855169168385),
            new Term(0, 2, -0.95791963387872),
            new Term(0, 3, 0.15772038513228),
            new Term(0, 4, -0.016616417199501),
            new Term(0, 5, 0.00081214629983568),
            new Term(1, -9, 0.00028319080123804),
            new Term(1, -7, -0.00060706301565874),
            new Term(1, -1, -0.018990068218419),
            new Term(1, 0, -0.032529748770505),
            new Term(1, 1, -0.021841717175414),
            new Term(1, 3, -5.283835796993e-05),
            new Term(2, -3, -0.00047184321073267),
            new Term(2, 0, -0.00030001780793026),
            new Term(2, 1, 4.7661393906987e-05),
            new Term(2, 3, -4.4141845330846e-06),
            new Term(2, 17, -7.2694996297594e-16),
            new Term(3, -4, -3.1679644845054e-05),
            new Term(3, 0, -2.8270797985312e-06),
            new Term(3, 6, -8.5205128120103e-10),
            new Term(4, -5, -2.2425281908e-06),
            new Term(4, -2, -6.5171222895601e-07),
            new Term(4, 10, -1.4341729937924e-13),
            new Term(5, -8, -4.0516996860117e-07),
            new Term(8, -11, -1.2734301741641e-09),
            new Term(8, -6, -1.7424871230634e-10),
            new Term(21, -29, -6.8762131295531e-19),
            new Term(23, -31, 1.4478307828521e-20),
            new Term(29, -38, 2.6335781662795e-23),
            new Term(30, -39, -1.1947622640071e-23),
            new Term(31, -40, 1.8228094581404e-24),
            new Term(32, -41, -9.3537087292458e-26));

    public static Water at(double temperatureC, double pressureKpaAbs) {
        Fields.require(
                temperatureC >= 0 && temperatureC <= 350,
                "",
                "Water at " + plain(temperatureC)
                        + " °C is outside the range of IAPWS-IF97 for a liquid, 0 to 350 °C. Check the temperature.");
        double boiling = vapourPressureKpaAbs(temperatureC);
        Fields.require(
                pressureKpaAbs >= boiling,
                "pressureKpaAbs",
                "Water at " + plain(temperatureC) + " °C boils below " + plain(boiling, 2)
                        + " kPa. Give the absolute pressure in kPa, and the temperature in °C.");
        double kelvin = temperatureC + ZERO_C_IN_K;
        double tau = REDUCING_TEMPERATURE_K / kelvin;
        double x = 7.1 - 1000 * pressureKpaAbs / REDUCING_PRESSURE_PA;
        double y = tau - 1.222;
        double byPressure = 0;
        double byTemperatureTwice = 0;
        double byBoth = 0;
        for (Term term : TERMS) {
            double energy = term.n * Math.pow(x, term.i) * Math.pow(y, term.j);
            byPressure -= energy * term.i / x;
            byTemperatureTwice += energy * term.j * (term.j - 1) / (y * y);
            byBoth -= energy * term.i * term.j / (x * y);
        }
        double volumeScale = GAS_CONSTANT_J_KG_K * kelvin / REDUCING_PRESSURE_PA;
        return new Water(
                1 / (volumeScale * byPressure),
                -GAS_CONSTANT_J_KG_K * tau * tau * byTemperatureTwice,
                volumeScale * tau * byBoth);
    }

    /** The saturation line of region 4. */
    public static double vapourPressureKpaAbs(double temperatureC) {
        double kelvin = temperatureC + ZERO_C_IN_K;
        double t = kelvin - 0.23855557567849 / (kelvin - 650.17534844798);
        double a = (t + 1167.0521452767) * t - 724213.16703206;
        double b = (-17.073846940092 * t + 12020.82470247) * t - 3232555.0322333;
        double c = (14.91510861353 * t - 4823.2657361591) * t + 405113.40542057;
        return 1000 * Math.pow(2 * c / (Math.sqrt(b * b - 4 * a * c) - b), 4);
    }
}
