package org.hydroeta.engine.method;

import java.util.List;
import java.util.Optional;
import org.hydroeta.engine.calorimetry.Calorimetric;
import org.hydroeta.engine.calorimetry.CalorimetricInput;
import org.hydroeta.engine.capability.Capability;
import org.hydroeta.engine.capability.CapabilityInput;
import org.hydroeta.engine.compliance.Compliance;
import org.hydroeta.engine.compliance.ComplianceInput;
import org.hydroeta.engine.design.Comparison;
import org.hydroeta.engine.design.ComparisonInput;
import org.hydroeta.engine.design.RatingPlate;
import org.hydroeta.engine.design.TypicalNameplate;
import org.hydroeta.engine.discharge.Acoustic;
import org.hydroeta.engine.discharge.AcousticInput;
import org.hydroeta.engine.discharge.DilutionInput;
import org.hydroeta.engine.discharge.Gauging;
import org.hydroeta.engine.discharge.PressureTime;
import org.hydroeta.engine.discharge.PressureTimeInput;
import org.hydroeta.engine.discharge.ThrottleInput;
import org.hydroeta.engine.discharge.TransitInput;
import org.hydroeta.engine.discharge.VelocityArea;
import org.hydroeta.engine.discharge.VelocityAreaInput;
import org.hydroeta.engine.discharge.VolumetricInput;
import org.hydroeta.engine.discharge.WeirInput;
import org.hydroeta.engine.discharge.WinterKennedy;
import org.hydroeta.engine.discharge.WinterKennedyInput;
import org.hydroeta.engine.prediction.Calibration;
import org.hydroeta.engine.prediction.CalibrationInput;
import org.hydroeta.engine.prediction.TurbineCurve;
import org.hydroeta.engine.prediction.TurbineCurveInput;
import org.hydroeta.engine.readings.Readings;
import org.hydroeta.engine.readings.ReadingsInput;
import org.hydroeta.engine.retardation.Retardation;
import org.hydroeta.engine.retardation.RetardationInput;
import org.hydroeta.engine.saturation.SaturationInput;
import org.hydroeta.engine.saturation.SaturationResult;
import org.hydroeta.engine.sharing.Sharing;
import org.hydroeta.engine.sharing.SharingInput;
import org.hydroeta.engine.summation.Summation;
import org.hydroeta.engine.summation.SummationInput;
import org.hydroeta.engine.surface.SurfaceHeat;
import org.hydroeta.engine.surface.SurfaceHeatInput;
import org.hydroeta.engine.tender.OperatingPoints;
import org.hydroeta.engine.tender.OperatingPointsInput;
import org.hydroeta.engine.turbine.CycleEfficiency;
import org.hydroeta.engine.turbine.CycleInput;
import org.hydroeta.engine.turbine.EfficiencyInput;
import org.hydroeta.engine.turbine.ThermoCalorimetric;
import org.hydroeta.engine.turbine.ThermoCalorimetricInput;
import org.hydroeta.engine.turbine.Thermodynamic;
import org.hydroeta.engine.turbine.ThermodynamicInput;
import org.hydroeta.engine.turbine.TurbineEfficiency;
import org.hydroeta.engine.water.WaterInput;
import org.hydroeta.engine.water.WaterProperties;

/** Every method. The stateless routes and their OpenAPI operations follow from this list. */
public final class Methods {

    public static final List<Method<?, ?>> ALL = List.of(
            new Method<>(
                    "calorimetric",
                    Topic.GENERATOR,
                    "Calorimetric test",
                    "Separate losses, and the total on load, from the heat that coolants and surfaces carry away.",
                    CalorimetricInput.class,
                    Calorimetric.class,
                    Calorimetric::of),
            new Method<>(
                    "retardation",
                    Topic.GENERATOR,
                    "Retardation test",
                    "Inertia and separate losses from a no-load test and three coast-downs.",
                    RetardationInput.class,
                    Retardation.class,
                    Retardation::of),
            new Method<>(
                    "loss-summation",
                    Topic.GENERATOR,
                    "Summation of losses",
                    "Efficiency at each load, and weighted, from the separate losses and the windings' resistances.",
                    SummationInput.class,
                    Summation.class,
                    Summation::of),
            new Method<>(
                    "surface-heat",
                    Topic.GENERATOR,
                    "Heat from surfaces",
                    "Heat lost by convection and radiation, from temperatures, thermograms or isotherms.",
                    SurfaceHeatInput.class,
                    SurfaceHeat.class,
                    SurfaceHeat::of),
            new Method<>(
                    "turbine-efficiency",
                    Topic.TURBINE,
                    "Turbine or pump efficiency",
                    "Efficiency from a measured discharge, at specified conditions, with the curve through the points.",
                    EfficiencyInput.class,
                    TurbineEfficiency.class,
                    TurbineEfficiency::of),
            new Method<>(
                    "thermodynamic",
                    Topic.TURBINE,
                    "Thermodynamic test",
                    "Efficiency and discharge of a turbine or pump from the warming of the water.",
                    ThermodynamicInput.class,
                    Thermodynamic.class,
                    Thermodynamic::of),
            new Method<>(
                    "thermo-calorimetric",
                    Topic.TURBINE,
                    "Thermo-calorimetric test",
                    "Efficiency from water to wire, with the generator's coolers in the tailrace and its losses unknown.",
                    ThermoCalorimetricInput.class,
                    ThermoCalorimetric.class,
                    ThermoCalorimetric::of),
            new Method<>(
                    "cycle-efficiency",
                    Topic.TURBINE,
                    "Cycle efficiency",
                    "Energy generated over energy drawn, for one volume of pumped water.",
                    CycleInput.class,
                    CycleEfficiency.class,
                    CycleEfficiency::of),
            new Method<>(
                    "pressure-time",
                    Topic.DISCHARGE,
                    "Discharge by pressure-time",
                    "Discharge from the pressure rise while the gates close.",
                    PressureTimeInput.class,
                    PressureTime.class,
                    PressureTime::of),
            new Method<>(
                    "acoustic",
                    Topic.DISCHARGE,
                    "Discharge by acoustic paths",
                    "Discharge from transit times along chords of a round section, in one or two planes.",
                    AcousticInput.class,
                    Acoustic.class,
                    Acoustic::of),
            new Method<>(
                    "velocity-area",
                    Topic.DISCHARGE,
                    "Discharge by velocity-area",
                    "Discharge from current meters or Pitot tubes in a round or rectangular section.",
                    VelocityAreaInput.class,
                    VelocityArea.class,
                    VelocityArea::of),
            new Method<>(
                    "dilution",
                    Topic.DISCHARGE,
                    "Discharge by tracer dilution",
                    "Discharge from the dilution of a tracer injected at a constant rate.",
                    DilutionInput.class,
                    Gauging.class,
                    DilutionInput::gauge),
            new Method<>(
                    "transit-time",
                    Topic.DISCHARGE,
                    "Discharge by tracer transit time",
                    "Discharge from the time that a cloud of tracer takes through a known volume.",
                    TransitInput.class,
                    Gauging.class,
                    TransitInput::gauge),
            new Method<>(
                    "weir",
                    Topic.DISCHARGE,
                    "Discharge over a weir",
                    "Discharge from the head on a thin-plate weir.",
                    WeirInput.class,
                    Gauging.class,
                    WeirInput::gauge),
            new Method<>(
                    "differential-pressure",
                    Topic.DISCHARGE,
                    "Discharge by differential pressure",
                    "Discharge through an orifice, a nozzle or a Venturi tube.",
                    ThrottleInput.class,
                    Gauging.class,
                    ThrottleInput::gauge),
            new Method<>(
                    "volumetric",
                    Topic.DISCHARGE,
                    "Discharge by volumetric gauging",
                    "Discharge from the time taken to fill or drain a known volume.",
                    VolumetricInput.class,
                    Gauging.class,
                    VolumetricInput::gauge),
            new Method<>(
                    "winter-kennedy",
                    Topic.DISCHARGE,
                    "Discharge by Winter-Kennedy",
                    "Discharge from the spiral case's pressure difference: absolute if calibrated, and else only relative.",
                    WinterKennedyInput.class,
                    WinterKennedy.class,
                    WinterKennedy::of),
            new Method<>(
                    "readings",
                    Topic.READINGS,
                    "Repeated readings",
                    "Outliers, and random and total uncertainty, at one load or about a curve.",
                    ReadingsInput.class,
                    Readings.class,
                    Readings::of),
            new Method<>(
                    "water-properties",
                    Topic.READINGS,
                    "Properties of water",
                    "Density, specific heat and isothermal factor of liquid water, by IAPWS-IF97.",
                    WaterInput.class,
                    WaterProperties.class,
                    WaterProperties::of),
            new Method<>(
                    "compliance",
                    Topic.MODEL,
                    "Compliance with guarantees",
                    "Verdicts and amounts from guaranteed and measured figures, as CEA 7 and 10 have them.",
                    ComplianceInput.class,
                    Compliance.class,
                    Compliance::of),
            new Method<>(
                    "typical-nameplate",
                    Topic.MODEL,
                    "Typical nameplate",
                    "Assumed reactances and losses for a rating plate, and which of them to confirm first.",
                    RatingPlate.class,
                    TypicalNameplate.class,
                    TypicalNameplate::of),
            new Method<>(
                    "turbine-curve",
                    Topic.MODEL,
                    "Turbine prediction",
                    "A turbine's efficiency without a test, by Gordon, Brandt and Doering, or CANMET.",
                    TurbineCurveInput.class,
                    TurbineCurve.class,
                    TurbineCurve::of),
            new Method<>(
                    "turbine-calibration",
                    Topic.MODEL,
                    "Calibration of the prediction",
                    "Fits the propeller model's constants to your own tested turbines.",
                    CalibrationInput.class,
                    Calibration.class,
                    Calibration::of),
            new Method<>(
                    "load-sharing",
                    Topic.MODEL,
                    "Load sharing",
                    "Which units should run, and at what loads, to meet a demand with the least water.",
                    SharingInput.class,
                    Sharing.class,
                    Sharing::of),
            new Method<>(
                    "comparison",
                    Topic.MODEL,
                    "Comparison of designs",
                    "Designs or bids side by side on one set of weights, with their sizing and a map of the difference.",
                    ComparisonInput.class,
                    Comparison.class,
                    Comparison::of),
            new Method<>(
                    "operating-points",
                    Topic.MODEL,
                    "Operating points",
                    "Currents, losses and efficiency at stated loads, and their weighted average.",
                    OperatingPointsInput.class,
                    OperatingPoints.class,
                    OperatingPoints::of),
            new Method<>(
                    "saturation",
                    Topic.MODEL,
                    "Saturation",
                    "The air-gap line and saturation factors from an open-circuit test, or the curve from the factors.",
                    SaturationInput.class,
                    SaturationResult.class,
                    SaturationResult::of),
            new Method<>(
                    "capability",
                    Topic.MODEL,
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
