package org.trigpoint.cli.crs;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.Test;
import org.trigpoint.code.CodeEntry;
import org.trigpoint.code.CodeIndex;

public class UsualCrssTest {
    /** EPSG renames CRSs, and a name that is gone would silently drop a country's. */
    @Test
    public void everyLineNamesACurrentCrs() {
        List<String> current = CodeIndex.all().stream()
                .filter(entry -> entry.authority().equals("EPSG") && !entry.isDeprecated())
                .map(CodeEntry::name)
                .toList();
        for (Pattern name : UsualCrss.NAMES) {
            assertTrue(name.pattern(), current.stream().anyMatch(name.asMatchPredicate()));
        }
    }
}
