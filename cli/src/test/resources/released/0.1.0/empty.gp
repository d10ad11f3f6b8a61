M = matrix(0, 2) * O(5^3);
