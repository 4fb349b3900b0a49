package org.hydroeta.engine.method;

/** What a method is for. Lists of methods are grouped by it. */
public enum Topic {
    GENERATOR("Generator tests"),
    TURBINE("Turbine and pump tests"),
    DISCHARGE("Discharge"),
    READINGS("Readings"),
    MODEL("Models and contracts");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
