package org.champ.report.internal.layout;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.champ.core.network.NodePosition;
import org.champ.report.internal.draw.Bounds;
import org.jspecify.annotations.Nullable;

/** A place in the plane for each node, which layouts change in place. */
public final class Positions {
    private static final int SEPARATION_ROUNDS = 200;

    final double[] x;
    final double[] y;
    private @Nullable Bounds frame;

    public Positions(int count) {
        x = new double[count];
        y = new double[count];
    }

    /** The given places of these names, with y turned to point down as in a drawing; NaN for a name without one. */
    public static Positions given(List<String> names, Map<String, NodePosition> byName) {
        Positions positions = new Positions(names.size());
        NodePosition nowhere = new NodePosition(Double.NaN, Double.NaN);
        for (int node = 0; node < names.size(); node++) {
            NodePosition place = byName.getOrDefault(names.get(node), nowhere);
            positions.set(node, place.x(), -place.y());
        }
        return positions;
    }

    public boolean isPlaced(int node) {
        return Double.isFinite(x[node]) && Double.isFinite(y[node]);
    }

    public int size() {
        return x.length;
    }

    public double x(int node) {
        return x[node];
    }

    public double y(int node) {
        return y[node];
    }

    public void set(int node, double newX, double newY) {
        x[node] = newX;
        y[node] = newY;
    }

    /** The places of some nodes, which fit into a box just as they do among all the nodes. */
    public Positions subset(int[] nodes) {
        Positions subset = new Positions(nodes.length);
        for (int position = 0; position < nodes.length; position++) {
            subset.set(position, x[nodes[position]], y[nodes[position]]);
        }
        subset.frame = extent();
        return subset;
    }

    /** A copy that is scaled, alike in both directions, to fill the box. */
    public Positions fittedTo(Bounds box) {
        Bounds extent = frame != null ? frame : extent();
        double scale = Math.min(box.width() / extent.width(), box.height() / extent.height());
        Positions fitted = new Positions(size());
        for (int node = 0; node < size(); node++) {
            fitted.x[node] = box.centreX() + (Double.isFinite(scale) ? scale * (x[node] - extent.centreX()) : 0);
            fitted.y[node] = box.centreY() + (Double.isFinite(scale) ? scale * (y[node] - extent.centreY()) : 0);
        }
        return fitted;
    }

    /**
     * A copy in which the nodes beyond a percentile of the distances from the middle keep their direction but come close, so that
     * the rest can fill a box.
     *
     * @param ring the width that is left to them, as a share of that distance
     */
    public Positions withOutliersNear(int percentile, double ring) {
        double middleX = Quantiles.median().compute(x);
        double middleY = Quantiles.median().compute(y);
        double[] distances = new double[size()];
        Arrays.setAll(distances, node -> StrictMath.hypot(x[node] - middleX, y[node] - middleY));
        double near = Quantiles.percentiles().index(percentile).compute(distances);
        Positions copy = new Positions(size());
        for (int node = 0; node < size(); node++) {
            double factor = distances[node] > near && near > 0
                    ? near / distances[node] * (1 + ring * (1 - near / distances[node]))
                    : 1;
            copy.set(node, factor * (x[node] - middleX), factor * (y[node] - middleY));
        }
        return copy;
    }

    /** Pushes discs of these radii apart until none overlap, or as far as the box allows. Takes quadratic time. */
    public void separate(double[] radii, Bounds box) {
        boolean moved = true;
        for (int round = 0; round < SEPARATION_ROUNDS && moved; round++) {
            moved = false;
            for (int node = 0; node < size(); node++) {
                for (int other = 0; other < node; other++) {
                    moved |= pushApart(node, other, radii[node] + radii[other]);
                }
            }
            for (int node = 0; node < size(); node++) {
                x[node] = Math.max(box.left() + radii[node], Math.min(box.right() - radii[node], x[node]));
                y[node] = Math.max(box.top() + radii[node], Math.min(box.bottom() - radii[node], y[node]));
            }
        }
    }

    /** Centres the nodes on the origin, and turns them so that their longest direction is level. */
    void level() {
        double meanX = 0;
        double meanY = 0;
        for (int node = 0; node < size(); node++) {
            meanX += x[node] / size();
            meanY += y[node] / size();
        }
        double excess = 0;
        double covariance = 0;
        for (int node = 0; node < size(); node++) {
            set(node, x[node] - meanX, y[node] - meanY);
            excess += x[node] * x[node] - y[node] * y[node];
            covariance += x[node] * y[node];
        }
        double angle = StrictMath.atan2(2 * covariance, excess) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (int node = 0; node < size(); node++) {
            set(node, cos * x[node] + sin * y[node], cos * y[node] - sin * x[node]);
        }
    }

    Bounds extent() {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < size(); node++) {
            if (!isPlaced(node)) {
                continue;
            }
            left = Math.min(left, x[node]);
            right = Math.max(right, x[node]);
            top = Math.min(top, y[node]);
            bottom = Math.max(bottom, y[node]);
        }
        return new Bounds(left, top, right, bottom);
    }

    private boolean pushApart(int node, int other, double wanted) {
        double dx = x[node] - x[other];
        double dy = y[node] - y[other];
        if (dx * dx + dy * dy >= 0.98 * wanted * wanted) {
            return false;
        }
        if (dx * dx + dy * dy < 1e-12) {
            dx = StrictMath.cos(node);
            dy = StrictMath.sin(node);
        }
        double push = (wanted / Math.sqrt(dx * dx + dy * dy) - 1) / 2;
        set(node, x[node] + push * dx, y[node] + push * dy);
        set(other, x[other] - push * dx, y[other] - push * dy);
        return true;
    }
}
