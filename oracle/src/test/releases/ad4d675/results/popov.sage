R.<s> = GF(7)[]
M = matrix(R, [
    [s^2 + s, s],
    [3*s, s^3 + 2*s]])
# pivot indices: 0, 1
# pivot degrees: 2, 3
transform = matrix(R, [
    [1, 0],
    [0, 1]])
