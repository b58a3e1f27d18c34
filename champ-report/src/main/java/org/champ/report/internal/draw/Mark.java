package org.champ.report.internal.draw;

import java.awt.geom.Line2D;
import java.util.List;

/** One thing in a drawing. Coordinates are pixels from the top left corner. */
sealed interface Mark {
    record Shape(Outline outline, Style style, Tag tag) implements Mark {}

    /** Separate straight lines, which are quicker to paint one by one than as one shape. */
    record Segments(List<Line2D> lines, Style style) implements Mark {}

    record Disc(double x, double y, double radius, Style style, Tag tag) implements Mark {}

    /** Text whose middle height is at y. */
    record Label(double x, double y, String text, Lettering lettering, Tag tag) implements Mark {
        double baseline() {
            return y + 0.35 * lettering.size();
        }
    }
}
