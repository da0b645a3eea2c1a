NAME rehearsal
ROWS
 N cost
 G need
 E mix
COLUMNS
 x cost 1 need 1
 x mix 1
 y cost 2 need 3
 y mix -1
RHS
 rhs need 4
BOUNDS
 UP bound x 9
QUADOBJ
 x x 1
ENDATA
