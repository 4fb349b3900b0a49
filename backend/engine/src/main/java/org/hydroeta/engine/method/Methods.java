package org.hydroeta.engine.method;

import java.util.List;
import java.util.Optional;
import org.hydroeta.engine.calorimetry.Calorimetric;
import org.hydroeta.engine.calorimetry.CalorimetricInput;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.capability.CapabilityInput;
import org.hydroeta.engine.design.Comparison;
import org.hydroeta.engine.design.ComparisonInput;
import org.hydroeta.engine.retardation.Retardation;
import org.hydroeta.engine.retardation.RetardationInput;
import org.hydroeta.engine.saturation.SaturationInput;
import org.hydroeta.engine.saturation.SaturationResult;
import org.hydroeta.engine.summation.Summation;
import org.hydroeta.engine.summation.SummationInput;
import org.hydroeta.engine.surface.SurfaceHeat;
import org.hydroeta.engine.surface.SurfaceHeatInput;
import org.hydroeta.engine.tender.OperatingPoints;
import org.hydroeta.engine.tender.OperatingPointsInput;
import org.hydroeta.engine.water.WaterInput;
import org.hydroeta.engine.water.WaterProperties;

/** Every method. The stateless routes and their OpenAPI operations follow from this list. */
public final class Methods {

    public static final List<Method<?, ?>> ALL = List.of(
            new Method<>(
                    "calorimetric",
                    "Calorimetric test",
                    "Separate losses, and the total on load, from the heat that coolants and surfaces carry away.",
                    CalorimetricInput.class,
                    Calorimetric.class,
                    Calorimetric::of),
            new Method<>(
                    "retardation",
                    "Retardation test",
                    "Inertia and separate losses from a no-load test and three coast-downs.",
                    RetardationInput.class,
                    Retardation.class,
                    Retardation::of),
            new Method<>(
                    "loss-summation",
                    "Summation of losses",
                    "Efficiency at each load, and weighted, from the separate losses and the windings' resistances.",
                    SummationInput.class,
                    Summation.class,
                    Summation::of),
            new Method<>(
                    "surface-heat",
                    "Heat from surfaces",
                    "Heat lost by convection and radiation, from temperatures, thermograms or isotherms.",
                    SurfaceHeatInput.class,
                    SurfaceHeat.class,
                    SurfaceHeat::of),
            new Method<>(
                    "water-properties",
                    "Properties of water",
                    "Density, specific heat and isothermal factor of liquid water, by IAPWS-IF97.",
                    WaterInput.class,
                    WaterProperties.class,
                    WaterProperties::of),
            new Method<>(
                    "comparison",
                    "Comparison of designs",
                    "Designs or bids side by side on one set of weights, with their sizing and a map of the difference.",
                    ComparisonInput.class,
                    Comparison.class,
                    Comparison::of),
            new Method<>(
                    "operating-points",
                    "Operating points",
                    "Currents, losses and efficiency at stated loads, and their weighted average.",
                    OperatingPointsInput.class,
                    OperatingPoints.class,
                    OperatingPoints::of),
            new Method<>(
                    "saturation",
                    "Saturation",
                    "The air-gap line and saturation factors from an open-circuit test, or the curve from the factors.",
                    SaturationInput.class,
                    SaturationResult.class,
                    SaturationResult::of),
            new Method<>(
                    "capability",
                    "Capability chart",
                    "The reactive range at each active power, the limit that binds, and short overload times.",
                    CapabilityInput.class,
                    Capability.class,
                    Capability::of));

    private Methods() {}

    public static Optional<Method<?, ?>> named(String name) {
        return ALL.stream().filter(method -> method.name().equals(name)).findFirst();
    }
}
