package org.example.plugin;

import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.contract.BackendContract;

class WrappingBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new WrappingBackend();
    }
}
