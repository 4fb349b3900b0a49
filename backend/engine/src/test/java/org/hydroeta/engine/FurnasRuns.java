package org.hydroeta.engine;

import static org.hydroeta.engine.Inputs.input;

import java.util.List;
import org.hydroeta.engine.calorimetry.CalorimetricInput;
import org.hydroeta.engine.calorimetry.CoolingCircuit;
import org.hydroeta.engine.calorimetry.HeatRun;
import org.hydroeta.engine.surface.Surface;

/** Bortoni's tables 6.5 to 6.16. The bearing's share is the one that table 6.16 implies. */
public final class FurnasRuns {

    public static final HeatRun UNEXCITED = input(
            HeatRun.class,
            "kind",
            "UNEXCITED",
            "surfaces",
            heat(26.792),
            "circuits",
            List.of(
                    coolers(0.018209, 25.861, 34.885),
                    input(
                            CoolingCircuit.class,
                            "name",
                            "Thrust bearing",
                            "flowM3s",
                            0.032103,
                            "inletC",
                            24.122,
                            "outletC",
                            26.667,
                            "cools",
                            "BEARING",
                            "generatorSharePct",
                            45.9)));

    public static final HeatRun OPEN_CIRCUIT = input(
            HeatRun.class,
            "kind",
            "OPEN_CIRCUIT",
            "rotorCopperKw",
            182.58,
            "surfaces",
            heat(44.595),
            "circuits",
            List.of(coolers(0.036686, 25.861, 34.957)));

    public static final HeatRun SHORT_CIRCUIT = input(
            HeatRun.class,
            "kind",
            "SHORT_CIRCUIT",
            "rotorCopperKw",
            85.94,
            "statorCopperKw",
            355.93,
            "surfaces",
            heat(43.058),
            "circuits",
            List.of(coolers(0.041902, 25.451, 33.363)));

    public static final CalorimetricInput TEST =
            input(CalorimetricInput.class, "runs", List.of(UNEXCITED, OPEN_CIRCUIT, SHORT_CIRCUIT));

    private FurnasRuns() {}

    public static CoolingCircuit coolers(double flowM3s, double inletC, double outletC) {
        return input(
                CoolingCircuit.class, "name", "Air coolers", "flowM3s", flowM3s, "inletC", inletC, "outletC", outletC);
    }

    public static List<Surface> heat(double kw) {
        return List.of(input(Surface.class, "lossKw", kw));
    }
}
