package org.champ.report.internal.draw;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;

/** A path of straight and cubic pieces, built by chained calls. */
public final class Outline {
    private final Path2D path = new Path2D.Double();
    private boolean empty = true;

    public static Outline segment(double x1, double y1, double x2, double y2) {
        return new Outline().moveTo(x1, y1).lineTo(x2, y2);
    }

    /** A triangle whose tip is at (x, y), pointing along (dx, dy), which is not zero. */
    public static Outline arrowhead(double x, double y, double dx, double dy, double length) {
        double scale = length / Math.sqrt(dx * dx + dy * dy);
        double backX = dx * scale;
        double backY = dy * scale;
        return new Outline()
                .moveTo(x, y)
                .lineTo(x - backX - 0.42 * backY, y - backY + 0.42 * backX)
                .lineTo(x - backX + 0.42 * backY, y - backY - 0.42 * backX)
                .close();
    }

    public static Outline star(double x, double y, double radius) {
        Outline star = new Outline();
        for (int corner = 0; corner < 10; corner++) {
            double reach = corner % 2 == 0 ? radius : 0.45 * radius;
            double angle = corner * Math.PI / 5;
            star.lineTo(x + reach * StrictMath.sin(angle), y - reach * StrictMath.cos(angle));
        }
        return star.close();
    }

    /** A slice of a disc between two fractions of a turn, clockwise from the top. */
    public static Outline slice(double x, double y, double radius, double from, double to) {
        Outline slice = new Outline().moveTo(x, y);
        slice.path.append(
                new Arc2D.Double(
                        x - radius, y - radius, 2 * radius, 2 * radius, 90 - 360 * from, 360 * (from - to), Arc2D.OPEN),
                true);
        return slice.close();
    }

    @CanIgnoreReturnValue
    public Outline moveTo(double x, double y) {
        path.moveTo(x, y);
        return reached(x, y);
    }

    /** Draws a line to a point, or starts there if the outline is empty. */
    @CanIgnoreReturnValue
    public Outline lineTo(double x, double y) {
        if (empty) {
            return moveTo(x, y);
        }
        path.lineTo(x, y);
        return reached(x, y);
    }

    @CanIgnoreReturnValue
    public Outline curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        path.curveTo(x1, y1, x2, y2, x, y);
        return reached(x, y);
    }

    @CanIgnoreReturnValue
    public Outline close() {
        path.closePath();
        return this;
    }

    @CanIgnoreReturnValue
    public Outline add(Bounds box) {
        return moveTo(box.left(), box.top())
                .lineTo(box.right(), box.top())
                .lineTo(box.right(), box.bottom())
                .lineTo(box.left(), box.bottom())
                .close();
    }

    public boolean isEmpty() {
        return empty;
    }

    Path2D path() {
        return path;
    }

    private Outline reached(double x, double y) {
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("cannot draw the point (" + x + ", " + y + ")");
        }
        empty = false;
        return this;
    }
}
