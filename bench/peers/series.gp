\\ PARI's own series arithmetic, printing as `treecalc series --format csv` does.

\\ The right side of (1.12) as a series in t, with tx, ty and tz for x, y and z. Everything in it is even in sqrt(2), so
\\ it is computed with rational numbers alone, at t for sqrt(2) t; the part of degree n is then multiplied by 2^(n/2).
lowertriangles(D) =
{
  my(u = 't + O('t^(D + 1)), x = varlower("x", 't), y = varlower("y", 't), z = varlower("z", 't), F);
  F = (cos(u*x) + cos(u*y)*cos(u*z)) / (2*cos(u*(x + y + z)/2)^2);
  print("x,y,z,coefficient");
  forstep(n = 0, D, 2,
    my(part = polcoef(F, n, 't) * 2^(n/2));
    forstep(i = n, 0, -1,
      my(row = polcoef(part, i, x));
      forstep(j = n - i, 0, -1,
        my(c = polcoef(polcoef(row, j, y), n - i - j, z));
        if(c, print(i, ",", j, ",", n - i - j, ",", c * i! * j! * (n - i - j)!)))));
}

printseries(F, D) =
{
  print("x,coefficient");
  for(n = 0, D, my(c = polcoef(F, n)); if(c, print(n, ",", c)));
}
