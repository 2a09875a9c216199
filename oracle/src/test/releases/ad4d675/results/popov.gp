\\ field: GF(7)
M = Mod(1, 7)*[s^2 + s, s; 3*s, s^3 + 2*s];
\\ pivot indices: 0, 1
\\ pivot degrees: 2, 3
transform = Mod(1, 7)*[1, 0; 0, 1];
