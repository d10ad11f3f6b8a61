package org.padiclinalg.method;

import org.junit.jupiter.api.Nested;
import org.padiclinalg.eigen.ClassicalEigenMethod;
import org.padiclinalg.eigen.LiftingEigenMethod;
import org.padiclinalg.eigen.PowerEigenMethod;
import org.padiclinalg.eigen.SchurEigenMethod;
import org.padiclinalg.method.contract.EigenMethodContract;
import org.padiclinalg.method.contract.SchurMethodContract;
import org.padiclinalg.schur.FastQrSchurMethod;
import org.padiclinalg.schur.LiftingSchurMethod;
import org.padiclinalg.schur.SimpleQrSchurMethod;

/** The contract, on each method that comes with the library. */
class BuiltInMethodsTest {
    @Nested
    class LiftingEigen extends EigenMethodContract {
        @Override
        protected EigenMethod method() {
            return new LiftingEigenMethod();
        }
    }

    @Nested
    class SchurEigen extends EigenMethodContract {
        @Override
        protected EigenMethod method() {
            return new SchurEigenMethod();
        }
    }

    @Nested
    class PowerEigen extends EigenMethodContract {
        @Override
        protected EigenMethod method() {
            return new PowerEigenMethod();
        }
    }

    @Nested
    class ClassicalEigen extends EigenMethodContract {
        @Override
        protected EigenMethod method() {
            return new ClassicalEigenMethod();
        }
    }

    @Nested
    class LiftingForm extends SchurMethodContract {
        @Override
        protected SchurMethod method() {
            return new LiftingSchurMethod();
        }
    }

    @Nested
    class FastQrForm extends SchurMethodContract {
        @Override
        protected SchurMethod method() {
            return new FastQrSchurMethod();
        }
    }

    @Nested
    class SimpleQrForm extends SchurMethodContract {
        @Override
        protected SchurMethod method() {
            return new SimpleQrSchurMethod();
        }
    }
}
