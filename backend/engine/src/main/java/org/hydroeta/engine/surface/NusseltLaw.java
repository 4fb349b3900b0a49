package org.hydroeta.engine.surface;

/** Natural convection as Nu = a·(Gr·Pr)^b, and the range in which that holds (Bortoni table 4.2). */
record NusseltLaw(double factor, double exponent, double lowest, double highest) {

    static final double TURBULENT = 1e9;

    /** Where air is trapped against a surface, one law holds on past the usual change. */
    static final double ONE_LAW_UP_TO = 1e11;

    /** The table's exponent 0.55 for a surface that faces up is a misprint for 0.25. */
    static NusseltLaw of(SurfaceModel shape, boolean warmerThanAir, double rayleigh) {
        boolean laminar = rayleigh < TURBULENT;
        return switch (shape) {
            case VERTICAL -> laminar ? laminar(0.59) : turbulent(0.10);
            case HORIZONTAL_CYLINDER -> laminar ? laminar(0.53) : turbulent(0.13);
            // Air leaves a warm floor as freely as a cold ceiling.
            default ->
                warmerThanAir != (shape == SurfaceModel.HORIZONTAL_UP)
                        ? new NusseltLaw(0.58, 0.2, 1e5, ONE_LAW_UP_TO)
                        : laminar ? laminar(0.54) : turbulent(0.14);
        };
    }

    private static NusseltLaw laminar(double factor) {
        return new NusseltLaw(factor, 0.25, 1e4, TURBULENT);
    }

    private static NusseltLaw turbulent(double factor) {
        return new NusseltLaw(factor, 0.33, TURBULENT, 1e13);
    }

    double nusselt(double rayleigh) {
        return factor * Math.pow(rayleigh, exponent);
    }

    boolean holdsAt(double rayleigh) {
        return rayleigh >= lowest && rayleigh <= highest;
    }
}
