package org.hydroeta.engine.surface;

/** How a surface's heat transfer coefficient is found. */
public enum SurfaceModel {
    /** 15 W/m²K, for still air (CEA 8.1.8.5). */
    IEC_NATURAL,
    /** 12.4 W/m²K, as Bortoni 4.2.2 quotes it. */
    IEEE_115,
    FORCED_EXTERNAL,
    FORCED_INTERNAL,
    /** A level surface that faces up. */
    HORIZONTAL_UP,
    HORIZONTAL_DOWN,
    HORIZONTAL_CYLINDER,
    /** A wall, or an upright cylinder. */
    VERTICAL,
    /** A rotating cylinder. */
    SHAFT,
    /** A coefficient that the parties agreed. */
    STATED
}
