package org.hydroeta.engine.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the check values of IAPWS-IF97, tables 5 and 35. */
class WaterTest {

    private static final Percentage NINE_DIGITS = withinPercentage(1e-6);

    @ParameterizedTest
    @CsvSource({
        "300, 3, 0.100215168e-2, 4173.01218",
        "300, 80, 0.971180894e-3, 4010.08987",
        "500, 3, 0.120241800e-2, 4655.80682"
    })
    void volumeAndSpecificHeat(double kelvin, double mpa, double volume, double specificHeat) {
        Water water = Water.at(kelvin - 273.15, 1000 * mpa);
        assertThat(1 / water.densityKgM3()).isCloseTo(volume, NINE_DIGITS);
        assertThat(water.specificHeatJKgK()).isCloseTo(specificHeat, NINE_DIGITS);
    }

    @Test
    void vapourPressure() {
        assertThat(Water.vapourPressureKpaAbs(26.85)).isCloseTo(3.53658941, NINE_DIGITS);
        assertThat(Water.vapourPressureKpaAbs(226.85)).isCloseTo(2638.89776, NINE_DIGITS);
    }

    @Property(seed = "31")
    void theIsothermalFactorFollowsFromHowTheVolumeGrows(
            @ForAll @DoubleRange(min = 1, max = 90) double celsius,
            @ForAll @DoubleRange(min = 100, max = 20_000) double kpa) {
        DoubleUnaryOperator volume = at -> 1 / Water.at(at, kpa).densityKgM3();
        double growth = (volume.applyAsDouble(celsius + 0.01) - volume.applyAsDouble(celsius - 0.01)) / 0.02;
        assertThat(Water.at(celsius, kpa).isothermalFactorM3Kg())
                .isCloseTo(volume.applyAsDouble(celsius) - (celsius + 273.15) * growth, withinPercentage(1e-5));
    }

    @Test
    void steamIsRefused() {
        assertRefused("pressureKpaAbs", () -> Water.at(300, 101.325)).contains("°C");
    }
}
