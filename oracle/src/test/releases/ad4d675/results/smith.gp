\\ field: GF(7)
factors = [Mod(1, 7)*(s), Mod(1, 7)*(s^4 + s^3 + 2*s^2 + 6*s)];
left = Mod(1, 7)*[0, 5; 4, s + 1];
right = Mod(1, 7)*[1, 2*s^2 + 4; 0, 1];
