K.<a> = Qp(3, 5).extension(ZZ['x']([1, 0, 1]))
M = matrix(K, 2, 2, [
  K(a + 1, 5), K(3, 5),
  K(a, 5), K(3*a + 6, 5)])
