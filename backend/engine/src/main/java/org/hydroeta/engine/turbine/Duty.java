package org.hydroeta.engine.turbine;

/** What a turbine or pump does at one point. */
public record Duty(double dischargeM3s, double netHeadM, double shaftPowerMw) {}
