K = Qp(7, 5)
name = "a \"quoted\" $name"
M = matrix(K, 2, 3, [
  K(3/7, 4), K(0, 4), K(2400, 4),
  K(49, 4), K(11, 4), K(5, 4)])
