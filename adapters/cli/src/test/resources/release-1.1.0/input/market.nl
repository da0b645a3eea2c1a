g3 1 1 0	# problem market
 4 4 0 0 2 	# vars, constraints, objectives, ranges, eqns
 1 0 2 0 0 0	# nonlinear constrs, objs; ccons: lin, nonlin, nd, nzlb
 0 0	# network constraints: nonlinear, linear
 1 0 0 	# nonlinear vars in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arith, flags
 0 0 0 0 0 	# discrete variables: binary, integer, nonlinear (b,c,o)
 7 0 	# nonzeros in Jacobian, obj. gradient
 12 12	# max name lengths: constraints, variables
 0 0 0 0 0	# common exprs: b,c,o,c1,o1
C0	#clears.bc
o16	#-
o16	#-
o3	# /
n100
o5	#^
v0	#price
n2
C1	#no_profit.c
n0
C2	#no_profit.bc
n0
C3	#clears.c
n0
x1	# initial guess
0 1	#price
r	#4 ranges (rhs's)
4 0	#clears.bc
5 1 4	#no_profit.c
4 2	#no_profit.bc
5 1 1	#clears.c
b	#4 bounds (on variables)
2 0	#price
3	#no_profit.bv
3	#clears.bv
0 0 30	#supply
k3	#intermediate Jacobian column lengths
2
4
6
J0 3	#clears.bc
0 0
2 1
3 -1
J1 1	#no_profit.c
1 1
J2 2	#no_profit.bc
0 1
1 1
J3 1	#clears.c
2 1
