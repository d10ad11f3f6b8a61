K = Qp(2, 2)
M = matrix(K, 1, 1, [
  K(1/8, -1)])
