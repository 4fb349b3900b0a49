package org.hydroeta.engine.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hydroeta.engine.Inputs.input;
import static org.hydroeta.engine.Inputs.outcome;
import static org.hydroeta.engine.Inputs.with;
import static org.hydroeta.engine.Refusals.assertRefused;

import java.util.List;
import org.hydroeta.engine.evidence.Check.CheckOutcome;
import org.hydroeta.engine.surface.Thermogram.Isotherm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceHeatTest {

    /** Bortoni 4.2.3: a cover of 13.8 m at 46 °C, in air of 32 °C. */
    private static final Surface COVER = input(
            Surface.class,
            "model",
            "HORIZONTAL_UP",
            "areaM2",
            149.6,
            "temperatureC",
            46,
            "lengthM",
            3.45,
            "emissivity",
            0.9,
            "airSpeedMs",
            2,
            "diameterM",
            1,
            "speedRpm",
            150);

    private static SurfaceHeat of(Surface surface) {
        return SurfaceHeat.of(new SurfaceHeatInput(32, List.of(surface), null));
    }

    private static Surface imaged(Object... thermogram) {
        return with(
                COVER,
                "model",
                "IEC_NATURAL",
                "areaM2",
                null,
                "temperatureC",
                null,
                "thermogram",
                input(Thermogram.class, thermogram));
    }

    @Test
    void theCoverMatchesBortoni() {
        assertThat(of(COVER).surfaces().get(0).heatTransferWM2K()).isCloseTo(9.79, within(0.005));
    }

    /** By hand, without radiation. Gr·Pr is 1.0707·10⁹ per m³ of L³. */
    @ParameterizedTest
    @CsvSource({
        "IEC_NATURAL, 1, 15", "IEEE_115, 1, 12.4", "FORCED_EXTERNAL, 1, 17", "FORCED_INTERNAL, 1, 11",
        "HORIZONTAL_UP, 0.5, 3.148", "HORIZONTAL_DOWN, 0.5, 1.327", "HORIZONTAL_CYLINDER, 0.5, 3.090",
                "VERTICAL, 0.5, 3.440",
        "HORIZONTAL_CYLINDER, 2, 3.340", "VERTICAL, 2, 2.569", "SHAFT, 2, 17.58"
    })
    void everyModelHasItsCoefficient(SurfaceModel model, double lengthM, double coefficient) {
        assertThat(of(with(COVER, "model", model, "lengthM", lengthM, "emissivity", 0))
                        .totalKw())
                .isCloseTo(coefficient * 149.6 * 14 / 1000, withinPercentage(0.05));
    }

    @Test
    void pixelsAndIsothermsOfOneImageGiveTheSameHeat() {
        // At 90° each way and 1 m, the image is 2 m square.
        double kw = 15 * (3 * 10 + 20) / 1000.0;
        List<List<Double>> pixels = List.of(List.of(42.0, 42.0), List.of(42.0, 52.0));
        assertThat(of(imaged("distanceM", 1, "fovXDeg", 90, "fovYDeg", 90, "temperaturesC", pixels))
                        .totalKw())
                .isCloseTo(kw, within(1e-12));
        assertThat(of(imaged(
                                "distanceM",
                                2,
                                "fovXDeg",
                                90,
                                "fovYDeg",
                                90,
                                "imagePixels",
                                1600,
                                "isotherms",
                                List.of(new Isotherm(42, null, 300), new Isotherm(52, null, 100))))
                        .totalKw())
                .isCloseTo(kw, within(1e-12));
        assertThat(of(imaged("isotherms", List.of(new Isotherm(42, 3.0, null), new Isotherm(52, 1.0, null))))
                        .totalKw())
                .isCloseTo(kw, within(1e-12));
    }

    @Test
    void eachPixelHasItsOwnCoefficient() {
        Surface image = with(
                COVER,
                "areaM2",
                2 * 149.6,
                "temperatureC",
                null,
                "thermogram",
                input(Thermogram.class, "temperaturesC", List.of(List.of(32.0, 46.0))));
        assertThat(of(image).totalKw()).isCloseTo(9.79 * 149.6 * 14 / 1000, withinPercentage(0.05));
    }

    @Test
    void aLawOutsideItsRangeAndAColdSurfaceAreFlagged() {
        assertThat(outcome(of(COVER).checks(), "convection law")).isEqualTo(CheckOutcome.PASSED);
        assertThat(outcome(of(with(COVER, "lengthM", 0.01)).checks(), "convection law"))
                .isEqualTo(CheckOutcome.FAILED);
        assertThat(of(with(COVER, "temperatureC", 30)).warnings())
                .anyMatch(text -> text.contains("colder than the air"));
    }

    @Test
    void whatIsMissingOrGivenTwiceIsNamed() {
        assertRefused("surfaces[0].emissivity", () -> of(with(COVER, "emissivity", null)))
                .contains("HORIZONTAL_UP");
        assertRefused("temperatureC", () -> with(COVER, "lossKw", 3)).contains("one of");
        assertRefused("temperaturesC[1]", () -> imaged("temperaturesC", List.of(List.of(40.0, 41.0), List.of(40.0))))
                .contains("whole image");
        assertRefused("temperaturesC[0][0]", () -> imaged("temperaturesC", List.of(List.of(313.0))))
                .contains("°C");
    }
}
