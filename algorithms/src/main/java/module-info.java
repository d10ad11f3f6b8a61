/** Linear algebra over the p-adic numbers at finite precision. Start at {@link org.padiclinalg.PadicMatrix}. */
@SuppressWarnings("requires-automatic")
module org.padiclinalg {
    requires transitive org.padiclinalg.arithmetic;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires it.unimi.dsi.fastutil.core;
    requires rings;

    uses org.padiclinalg.method.EigenMethod;
    uses org.padiclinalg.method.SchurMethod;

    provides org.padiclinalg.method.EigenMethod with
            org.padiclinalg.eigen.LiftingEigenMethod,
            org.padiclinalg.eigen.SchurEigenMethod,
            org.padiclinalg.eigen.PowerEigenMethod,
            org.padiclinalg.eigen.ClassicalEigenMethod;
    provides org.padiclinalg.method.SchurMethod with
            org.padiclinalg.schur.LiftingSchurMethod,
            org.padiclinalg.schur.FastQrSchurMethod,
            org.padiclinalg.schur.SimpleQrSchurMethod;

    exports org.padiclinalg;
    exports org.padiclinalg.method;
    exports org.padiclinalg.number;
    exports org.padiclinalg.progress;
    exports org.padiclinalg.qr;
    exports org.padiclinalg.similarity;
    exports org.padiclinalg.text;
}
