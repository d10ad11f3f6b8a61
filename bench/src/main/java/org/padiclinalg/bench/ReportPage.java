package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page with measured figures. Each section owns the lines between two comments that carry its name. */
record ReportPage(Path page) {
    /** Replaces one section, and prints it. */
    void replace(String section, String text) throws IOException {
        rewrite(section, text);
        System.out.println(text);
    }

    /** Replaces one section. */
    void rewrite(String section, String text) throws IOException {
        String old = Files.readString(page);
        String opening = "<!-- " + section + " -->\n";
        int start = old.indexOf(opening);
        int end = old.indexOf("<!-- /" + section + " -->");
        checkState(0 <= start && start < end, "%s has no section '%s'", page, section);
        Files.writeString(page, old.substring(0, start) + opening + text + old.substring(end));
    }

    /** Returns the place of a chart. */
    Path chart(String name) throws IOException {
        return Files.createDirectories(page.resolveSibling("charts")).resolve(name + ".svg");
    }
}
