package org.hydroeta.engine.method;

import java.util.List;
import java.util.Optional;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.capability.CapabilityInput;
import org.hydroeta.engine.saturation.SaturationInput;
import org.hydroeta.engine.saturation.SaturationResult;
import org.hydroeta.engine.tender.OperatingPoints;
import org.hydroeta.engine.tender.OperatingPointsInput;

/** Every method. The stateless routes and their OpenAPI operations follow from this list. */
public final class Methods {

    public static final List<Method<?, ?>> ALL = List.of(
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
