package org.trigpoint.text.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.text.Model;

/** A format that a CRS is written in. */
public enum Syntax {
    WKT2("WKT 2", "wkt2"),
    PROJJSON("PROJJSON", "wkt2"),
    ESRI("ESRI's WKT", "esri"),
    PROJ("A PROJ string", "proj");

    /** As many as a double is sure of, so that a value that came from grads or feet shows as it was published. */
    private static final MathContext FIGURES = new MathContext(15);

    final String title;

    /** The kind of its rows in {@code methods.tsv}. */
    final String rows;

    Syntax(String title, String rows) {
        this.title = title;
        this.rows = rows;
    }

    /** The files and programs that use the other two have the east first, whatever EPSG says. */
    boolean statesAxisOrder() {
        return this == WKT2 || this == PROJJSON;
    }

    String print(Model model, Consumer<String> warnings) throws FactoryException {
        return switch (this) {
            case WKT2 -> Wkt2Writer.crs(model).indented("");
            case PROJJSON -> ProjJsonWriter.write(model);
            case ESRI -> new EsriWriter(warnings).write(model);
            case PROJ -> new ProjWriter(warnings).write(model);
        };
    }

    /** A sentence, for an error or a warning. */
    String cannotHold(String what) {
        return title + " cannot hold " + what;
    }

    static String number(double value) {
        return new BigDecimal(value).round(FIGURES).stripTrailingZeros().toPlainString();
    }
}
