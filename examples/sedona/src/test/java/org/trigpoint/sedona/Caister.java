package org.trigpoint.sedona;

import static org.junit.Assert.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.sedona.spark.SedonaContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The worked example in Ordnance Survey's guide, through ST_Transform on a local Spark. */
final class Caister {
    private static final double LATITUDE = 52.658007833;
    private static final double LONGITUDE = 1.716073972;
    private static final int ROWS = 1000;

    /** The point depends on the row, so that the tasks transform it and the query planner cannot. */
    private static final String QUERY =
            """
            SELECT ST_X(point), ST_Y(point) FROM (
              SELECT ST_Transform(ST_Point(651409.804D + id * 1e-9, 313177.450D), 'EPSG:27700', 'EPSG:4258') AS point
              FROM range(0, %d, 1, 4))
            """
                    .formatted(ROWS);

    private Caister() {}

    /** From OS's result. */
    static DoubleSummaryStatistics metresOff() {
        assertEquals(
                "Run this through Maven, which switches off Sedona's usage report",
                "true",
                System.getenv("SCARF_NO_ANALYTICS"));
        try (SparkSession spark = SedonaContext.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.log.level", "WARN")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .config("spark.sedona.crs.geotools", "all")
                .getOrCreate()) {
            List<Row> rows = SedonaContext.create(spark).sql(QUERY).collectAsList();
            assertEquals(ROWS, rows.size());
            DoubleSummaryStatistics metres =
                    rows.stream().mapToDouble(Caister::metresOff).summaryStatistics();
            System.out.printf("ST_Transform is %.4f m from OS's result%n", metres.getMax());
            return metres;
        }
    }

    private static double metresOff(Row row) {
        double east = (row.getDouble(0) - LONGITUDE) * Math.cos(Math.toRadians(LATITUDE));
        return 111_320 * Math.hypot(east, row.getDouble(1) - LATITUDE);
    }
}
