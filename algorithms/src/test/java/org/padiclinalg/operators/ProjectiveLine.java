package org.padiclinalg.operators;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** P^1(Z/N), numbered as the product of the lines over the prime powers in N. */
final class ProjectiveLine {
    /** The point (u : v). */
    record Point(long u, long v) {
        /** Multiplies on the right by the matrix [a b; c d]. */
        Point times(int a, int b, int c, int d) {
            return new Point(u * a + v * c, u * b + v * d);
        }
    }

    private final int level;
    private final Map<Integer, Integer> primePowers = new TreeMap<>();

    ProjectiveLine(int level) {
        this.level = level;
        int rest = level;
        for (int prime = 2; rest > 1; prime++) {
            for (; rest % prime == 0; rest /= prime) {
                primePowers.merge(prime, prime, Math::multiplyExact);
            }
        }
    }

    /** Returns the points in the order of their indices. Each has a representative whose u divides N. */
    List<Point> points() {
        Map<Integer, Point> points = new TreeMap<>();
        for (int u = 1; u <= level; u++) {
            for (int v = 0; level % u == 0 && v < level; v++) {
                Point point = new Point(u, v);
                if (contains(point)) {
                    points.putIfAbsent(index(point), point);
                }
            }
        }
        return new ArrayList<>(points.values());
    }

    boolean contains(Point point) {
        return LongMath.gcd(LongMath.gcd(Math.abs(point.u()), Math.abs(point.v())), level) == 1;
    }

    /** Over Z/q with q a power of r, a point is (x : 1) for one of q residues x, or (1 : ry) for one of q / r. */
    int index(Point point) {
        int index = 0;
        for (Map.Entry<Integer, Integer> factor : primePowers.entrySet()) {
            int r = factor.getKey();
            int q = factor.getValue();
            int local = point.v() % r != 0 ? ratio(point.u(), point.v(), q) : q + ratio(point.v(), point.u(), q) / r;
            index = index * (q + q / r) + local;
        }
        return index;
    }

    private static int ratio(long a, long b, int q) {
        return Math.floorMod(
                a * BigInteger.valueOf(b).modInverse(BigInteger.valueOf(q)).longValue(), q);
    }
}
