K = Qp(5, 3)
M = matrix(K, 0, 2) * K(0, 3)
