package org.hydroeta.engine.prediction;

/** A published model of a turbine's efficiency. */
public enum PredictionModel {
    GORDON("Gordon"),
    BRANDT_DOERING("Brandt and Doering"),
    CANMET("CANMET");

    private final String words;

    PredictionModel(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
