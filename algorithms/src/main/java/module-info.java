/** Linear algebra over the p-adic numbers at finite precision. Start at {@link org.padiclinalg.PadicMatrix}. */
@SuppressWarnings("requires-automatic")
module org.padiclinalg {
    requires transitive org.padiclinalg.arithmetic;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires rings;

    exports org.padiclinalg;
    exports org.padiclinalg.number;
}
