package org.padiclinalg.text.dialect;

import java.util.List;
import java.util.Set;

/** Python, with IPython, NumPy and SymPy. */
final class Python implements Dialect {
    @Override
    public List<String> inputPrompts() {
        return List.of(">>>", "In [#]:", "In[#]:");
    }

    @Override
    public List<String> outputPrompts() {
        return List.of("Out[#]:", "Out [#]:");
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("array", "Matrix");
    }

    @Override
    public Set<String> queries() {
        return Set.of("det", "trace", "rank", "eigenvals", "charpoly");
    }
}
