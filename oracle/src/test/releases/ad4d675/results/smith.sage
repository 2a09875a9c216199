R.<s> = GF(7)[]
factors = [R(s), R(s^4 + s^3 + 2*s^2 + 6*s)]
left = matrix(R, [
    [0, 5],
    [4, s + 1]])
right = matrix(R, [
    [1, 2*s^2 + 4],
    [0, 1]])
