package org.trigpoint.benchmarks.probe;

/** Goes round a workload's points, a batch at a time. */
final class Cursor {
    final double[] points;
    final double[] target;

    private int next;

    Cursor(double[] points, int ordinatesInBatch) {
        this.points = points;
        this.target = new double[ordinatesInBatch];
    }

    int advance() {
        int offset = next;
        int following = offset + target.length;
        next = following < points.length ? following : 0;
        return offset;
    }
}
